//! The format `realization`, for JSON and RON.

use std::fmt::Display;

use serde::Serialize;
use wang::TileId;
use wmcode::{Construction, Level, Marker, Role, State, Subset};

use super::trial::{self, Alpha};
use super::view::View;
use crate::output::Streamed;
use crate::views::edge;
use crate::words::explain;

#[derive(Serialize)]
struct Realization<S> {
    format: &'static str,
    version: u32,
    points: u32,
    markers: u32,
    blocks: Vec<String>,
    states: S,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sets: Vec<Ranges>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    responses: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    cell: Option<(usize, usize)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    tile: Option<TileId>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    edges: Vec<Edge>,
    #[serde(skip_serializing_if = "Option::is_none")]
    trial: Option<Trial>,
}

/// A set of points, as half-open ranges.
type Ranges = Vec<(u32, u32)>;

type Blocklist = (String, Vec<String>);

#[derive(Serialize)]
struct Entry {
    state: String,
    role: String,
    blocklists: Vec<Blocklist>,
    set: Ranges,
}

#[derive(Serialize)]
struct Edge {
    side: String,
    tiles: [TileId; 2],
    /// Two states and their response.
    steps: Vec<[String; 3]>,
    neighbour: Comparison,
    others: Vec<Comparison>,
}

#[derive(Serialize)]
struct Comparison {
    states: [String; 2],
    demanded: bool,
    lacking: Vec<Blocklist>,
    response: Option<String>,
}

#[derive(Serialize)]
struct Trial {
    replaced: TileId,
    fits: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    unmet: Option<Unmet>,
    /// Absent if a limit was reached.
    #[serde(skip_serializing_if = "Option::is_none")]
    refutes: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    clause: Option<Clause>,
    #[serde(skip_serializing_if = "Option::is_none")]
    limit: Option<String>,
}

#[derive(Serialize)]
struct Unmet {
    family: String,
    roles: [String; 2],
    states: [String; 2],
}

#[derive(Serialize)]
struct Clause {
    line: usize,
    text: String,
    states: [String; 2],
    world: Ranges,
}

pub(super) fn realization(view: &View<'_>) -> impl Serialize {
    let (construction, cell) = (view.construction, view.cell());
    Realization {
        format: "realization",
        version: 1,
        points: construction.points(),
        markers: construction.marker_count(),
        blocks: view.code.level(Level::Max).map(|chi| chi.to_string()).collect(),
        states: Streamed(move || view.states.iter().map(move |&a| entry(construction, a))),
        sets: view.sets().iter().map(ranges).collect(),
        responses: view.responses.iter().map(|(b, d)| (b.to_string(), d.to_string())).collect(),
        cell: cell.map(|cell| (cell.at.i, cell.at.j)),
        tile: cell.map(|cell| cell.tile),
        edges: cell.iter().flat_map(|cell| &cell.edges).map(edge).collect(),
        trial: cell.and_then(|cell| Some(trial(&cell.edges, cell.trial.as_ref()?))),
    }
}

fn names<const N: usize>(items: [impl Display; N]) -> [String; N] {
    items.map(|item| item.to_string())
}

fn ranges(set: &Subset) -> Ranges {
    set.ranges().iter().map(|range| (range.start, range.end)).collect()
}

fn blocklist(chi: Role, list: &[Marker]) -> Blocklist {
    (chi.to_string(), list.iter().map(ToString::to_string).collect())
}

fn entry(construction: &Construction<'_>, a: State) -> Entry {
    let blocklists = construction.blocklists(a);
    Entry {
        state: a.to_string(),
        role: construction.role(a).to_string(),
        blocklists: blocklists.iter().map(|(chi, list)| blocklist(*chi, list)).collect(),
        set: ranges(&construction.set(a)),
    }
}

fn edge(edge: &edge::Edge) -> Edge {
    let comparison = |it: &edge::Comparison| Comparison {
        states: names(it.states),
        demanded: it.is_demanded,
        lacking: it.shared.iter().map(|block| blocklist(block.chi, &block.lacking)).collect(),
        response: it.response.map(|d| d.to_string()),
    };
    let step = |step: &edge::Step| names([step.inputs[0], step.inputs[1], step.response]);
    Edge {
        side: edge.side.to_string(),
        tiles: edge.tiles,
        steps: edge.steps.iter().map(step).collect(),
        neighbour: comparison(&edge.neighbour),
        others: edge.others.iter().map(comparison).collect(),
    }
}

fn trial(edges: &[edge::Edge], trial: &trial::Trial) -> Trial {
    let unmet = |edge: &edge::Edge| Unmet {
        family: edge.family().to_string(),
        roles: names(edge.neighbour.roles),
        states: names(edge.neighbour.states),
    };
    let failing = |clause: &trial::Clause| Clause {
        line: clause.line,
        text: clause.text.clone(),
        states: names(edges[clause.edge].neighbour.states),
        world: clause.world.ranges().map(|range| (range.start, range.end)).collect(),
    };
    let (refutes, clause, limit) = match &trial.alpha {
        Alpha::Refuted => (Some(true), None, None),
        Alpha::Holds(clause) => (Some(false), Some(failing(clause)), None),
        Alpha::Unchecked(limit) => (None, None, Some(explain::limit(*limit))),
    };
    Trial {
        replaced: trial.replaced,
        fits: trial.fits(),
        unmet: trial.blamed.map(|edge| unmet(&edges[edge])),
        refutes,
        clause,
        limit,
    }
}
