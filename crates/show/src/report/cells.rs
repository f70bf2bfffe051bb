//! What the page's script needs in order to describe any cell of the torus.
//!
//! Listing the sets of every cell would take tens of megabytes. But a state's role and blocks depend
//! only on the cell's tile, and each blocklist only on its column or only on its row, by (4.5)-(4.7).
//! So [`Construction`] is asked once for each tile, column and row, and the script joins the answers.

use std::collections::BTreeMap;

use itertools::Itertools;
use jeandel::{Cell, Kind, MachineTiles};
use serde::Serialize;
use wang::Axis::{Horizontal as H, Vertical as V};
use wang::{TileId, Torus};
use wmcode::{Construction, Role, Site, State};

use super::comparison::Panel;
use super::parts::stem;
use crate::input::Subject;
use crate::pictures::text::{name, printable};
use crate::pictures::torus::View;
use crate::words::cut;

/// A cell is compared with those up to this far to its right and above it, which may not be drawn.
const MARGIN: i64 = 2;

#[derive(Serialize)]
pub(super) struct Cells {
    /// The torus's m and n.
    period: [usize; 2],
    /// The lowest column and row in the picture.
    origin: [i64; 2],
    /// The cell that is selected at first.
    first: [usize; 2],
    side: f32,
    /// The columns and the rows in the picture.
    drawn: [usize; 2],
    /// The tiles in the picture and its margin, by row from the bottom.
    rows: Vec<Vec<TileId>>,
    tiles: BTreeMap<TileId, About>,
    /// For the neighbour on the right and for the one above, if there are sets to compare.
    panels: Option<[Panel; 2]>,
    /// |J|.
    markers: Option<u32>,
    /// By state and then by block: the blocklists in each column and in each row of `rows`.
    blocklists: [Vec<Vec<Vec<Blocklist>>>; 2],
}

#[derive(Serialize)]
struct About {
    /// West, south, north, east.
    edges: Option<[String; 4]>,
    meaning: String,
    rule: String,
    states: Vec<Shape>,
}

/// What a state's set has in common with those of the other cells of its tile.
#[derive(Serialize)]
struct Shape {
    stem: String,
    /// The indices that follow the stem in its name: 0 for the column, and 1 for the row.
    indices: &'static [usize],
    role: String,
    /// The Max-role, its first point, and the index that its blocklist depends on.
    blocks: Vec<(String, u32, usize)>,
}

/// Each marker, with its place in a block.
type Blocklist = Vec<(String, u32)>;

/// The cell's own states, and those of its column and its row.
fn states(i: usize, j: usize) -> [State; 9] {
    use State::{Candidate, Cell, Expected, Position, Source};
    let at = Site::At(i, j);
    [
        Position(H, i),
        Position(V, j),
        Cell(at),
        Source(H, at),
        Candidate(H, at),
        Expected(H, at),
        Source(V, at),
        Candidate(V, at),
        Expected(V, at),
    ]
}

impl Cells {
    pub(super) fn new(
        subject: &Subject,
        torus: &Torus,
        view: &View<'_>,
        construction: Option<&Construction<'_>>,
    ) -> Self {
        let (grid, m, n) = (&view.grid, torus.width(), torus.height());
        let columns = || (grid.columns.start..grid.columns.end + MARGIN).map(|i| i as usize % m);
        let rows = || (grid.rows.start..grid.rows.end + MARGIN).map(|j| j as usize % n);
        let cells = || rows().flat_map(|j| columns().map(move |i| (i, j)));
        let about = |(i, j): (usize, usize)| {
            let shapes = |construction| states(i, j).map(|state| shape(construction, state));
            let states = construction.into_iter().flat_map(shapes).collect();
            (torus.tile(i, j), About { states, ..about(subject, torus.tile(i, j)) })
        };
        let lists = |i: usize, j: usize| {
            let all = |construction| states(i, j).map(|state| blocklists(construction, state));
            construction.into_iter().flat_map(all).collect()
        };
        let panels = |construction| {
            [H, V].map(|axis| Panel::new(subject.code(), construction, torus, view, axis))
        };
        let first = cells().find(|&(i, j)| applies_a_rule(subject, torus.tile(i, j)));
        let origin = [grid.columns.start, grid.rows.start];
        Self {
            period: [m, n],
            origin,
            first: first.map_or(origin.map(|k| k as usize), Into::into),
            side: grid.cell[0],
            drawn: [grid.columns.clone().count(), grid.rows.clone().count()],
            rows: rows().map(|j| columns().map(|i| torus.tile(i, j)).collect()).collect(),
            tiles: cells().unique_by(|&(i, j)| torus.tile(i, j)).map(about).collect(),
            panels: construction.map(panels),
            markers: construction.map(Construction::marker_count),
            blocklists: [
                columns().map(|i| lists(i, 0)).collect(),
                rows().map(|j| lists(0, j)).collect(),
            ],
        }
    }
}

/// Whether the tile makes a step of the machine's own, and not one of its padding.
fn applies_a_rule(subject: &Subject, t: TileId) -> bool {
    let Some(simulation) = subject.simulation() else { return false };
    let [Some(Cell::Head(q, _)), _] = simulation.tiles.cells(t) else { return false };
    simulation.tiles.tiles()[t.index()].kind() == Kind::Rule && q.index() as u64 >= simulation.lead
}

fn shape(construction: &Construction<'_>, state: State) -> Shape {
    let role = construction.role(state);
    let block = |chi: Role| {
        let index = usize::from(matches!(chi, Role::Same(V) | Role::Next(V)));
        Some((chi.paper_name(), construction.block(chi)?.start, index))
    };
    Shape {
        stem: stem(state),
        indices: if let State::Position(axis, _) = state { axis.pick(&[0], &[1]) } else { &[0, 1] },
        role: role.paper_name(),
        blocks: role.support().into_iter().filter_map(block).collect(),
    }
}

/// The place of a marker is read off the set: it is a point of the block that the set lacks.
fn blocklists(construction: &Construction<'_>, state: State) -> Vec<Blocklist> {
    let set = construction.set(state);
    let ends = set.ranges().iter().flat_map(|range| [range.start, range.end]);
    let gaps = [0].into_iter().chain(ends).chain([u32::MAX]).tuples::<(u32, u32)>().collect_vec();
    let list = |(chi, markers): (Role, Vec<wmcode::Marker>)| {
        let block = construction.block(chi)?;
        let lacking = gaps.iter().flat_map(|&(from, to)| from.max(block.start)..to.min(block.end));
        Some(
            markers.iter().map(ToString::to_string).zip(lacking.map(|k| k - block.start)).collect(),
        )
    };
    construction.blocklists(state).into_iter().filter_map(list).collect()
}

fn about(subject: &Subject, t: TileId) -> About {
    let edges =
        |tile: &wang::Tile| [&tile.west, &tile.south, &tile.north, &tile.east].map(|c| name(c));
    let (edges, meaning, rule) = match (subject.simulation(), subject.tileset()) {
        (Some(simulation), _) => {
            let d = &simulation.tiles;
            let meaning = printable(&cut(&d.meaning(t), 200)).replace("->", "→");
            (Some(edges(&d.colours(t))), meaning, rule(d, t))
        }
        (_, Some(tileset)) => {
            (Some(edges(&tileset.tiles()[t.index()])), String::new(), String::new())
        }
        _ => {
            let [right, above] = [H, V].map(|axis| {
                cut(&subject.system().relation(axis).successors(t).iter().take(40).join(", "), 60)
                    .into_owned()
            });
            (
                None,
                String::new(),
                format!("Allowed to its right: {right}. Allowed above it: {above}."),
            )
        }
    };
    About { edges, meaning, rule, states: Vec::new() }
}

/// Why the tile is in D_M.
fn rule(d: &MachineTiles, t: TileId) -> String {
    let table = d.table();
    let (state, symbol) = (|q| name(table.state_name(q)), |a| name(table.symbol_name(a)));
    let tile = d.tiles()[t.index()];
    let why = match (tile.kind(), d.cells(t)) {
        (Kind::Rule, [Some(Cell::Head(q, a)), _]) => {
            table.rule(q, a).map_or_else(String::new, |rule| {
                let movement = match rule.movement {
                    tm::Move::L => "move left",
                    tm::Move::S => "stay",
                    tm::Move::R => "move right",
                };
                let [q, a, b, p] = [state(q), symbol(a), symbol(rule.write), state(rule.next)];
                format!("In state {q}, reading {a}: write {b}, {movement}, and enter state {p}.")
            })
        }
        (Kind::Arrive, _) => "The rule in the next cell sends the head here.".into(),
        (Kind::Copy, _) => "No rule applies here: the cell keeps its symbol.".into(),
        (Kind::Grow, _) => "The tape gains a blank at each end in every step.".into(),
        (Kind::Outside, _) => "The tape has not grown this far.".into(),
        (Kind::Erase, [Some(Cell::Head(q, a)), _]) => {
            format!("State {} has no rule for {}, so the machine has halted.", state(q), symbol(a))
        }
        (Kind::Erase, _) => "The run is over, and the tape is erased.".into(),
        (Kind::Floor, _) => {
            "The run is over. This tile erases any symbol, or any head that has no rule.".into()
        }
        (Kind::Start, _) => "The run starts, with one head on a blank.".into(),
        (Kind::Wall, _) => "A wall fills its column, and cuts the background.".into(),
        _ => String::new(),
    };
    match tile.background() {
        Some(b) => format!("{why} Behind it is background tile {b}."),
        None => format!("{why} It has no background tile."),
    }
}
