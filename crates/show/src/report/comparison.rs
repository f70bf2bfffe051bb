//! How the sets of a cell check its neighbour: the panel, and all that `comparison.js` shows in it.
//!
//! The panel serves every cell, with any tile as its neighbour, and yet it lists no cells. The
//! responses are the same all over the torus, and a shared block depends only on the column or only
//! on the row. So the words are written once, with holes, and the blocks once for each line.

use itertools::Itertools;
use maud::{Markup, html};
use serde::Serialize;
use wang::{Axis, TileId, Torus};
use wmcode::{Code, Construction, Marker, Role, State};

use super::parts::stem;
use crate::input::Subject;
use crate::pictures::torus::View;
use crate::views::edge::{self, Comparison, Edge, Offset, Place, SharedBlock, Side};
use crate::words::explain;

/// Words with holes. The selected cell is (`$i`, `$j`) with the tile `$t`, and the cell that it is
/// compared with is (`$k`, `$l`) with the tile `$u`.
type Template = String;

const TILES: [&str; 2] = ["$t", "$u"];

/// The panel for one axis.
#[derive(Serialize)]
pub(super) struct Panel {
    /// H or V: classes of tiles, with the tiles that may follow them.
    relation: Vec<[Vec<TileId>; 2]>,
    /// Whether the period is 1, so that a tile that is tried stands beside itself.
    is_own_neighbour: bool,
    /// The first is that of the neighbour.
    pictures: Vec<Picture>,
    blocks: [Block; 2],
    conclusion: ByTiles<Template>,
    /// What follows the conclusion while a tile is tried.
    advice: &'static str,
}

/// What is shown if `$u` may follow `$t`, and if it may not.
#[derive(Serialize)]
struct ByTiles<T> {
    allowed: T,
    forbidden: T,
}

/// A [`Comparison`], for whichever cell is selected.
#[derive(Serialize)]
struct Picture {
    offset: Offset,
    title: Template,
    states: [Template; 2],
    /// Which of the blocks is whole in the union.
    whole: Option<usize>,
    found: String,
    demand: Template,
    need: ByTiles<Need>,
}

/// What follows the demand.
#[derive(Serialize)]
struct Need {
    words: &'static str,
    is_unmet: bool,
}

#[derive(Serialize)]
struct Block {
    name: String,
    /// 0 if it depends on the column, and 1 if on the row.
    index: usize,
    /// One for each of the columns, or of the rows, that are drawn.
    lines: Vec<Line>,
}

#[derive(Serialize)]
struct Line {
    /// Those that some set leaves out, in the order of J.
    markers: Vec<String>,
    /// For each picture: which of them the Expected, the Candidate and their union lack.
    lacking: Vec<[Vec<usize>; 3]>,
}

impl Panel {
    pub(super) fn new(
        code: Code<'_>,
        construction: &Construction<'_>,
        torus: &Torus,
        view: &View<'_>,
        axis: Axis,
    ) -> Self {
        let side = axis.pick(Side::East, Side::North);
        let edge = Edge::new(code, construction, torus, Place::ORIGIN, side);
        // A seed has no offset, and so it gets no picture.
        let pictures = edge::compared(axis, torus).into_iter().zip(edge.comparisons());
        let block = |chi: Role, along: Axis| {
            let line = |k: i64| {
                let first = Place::ORIGIN.moved(edge::ahead(along, k as usize), torus);
                Line::new(construction, torus, axis, chi, first)
            };
            let lines = along.pick(&view.grid.columns, &view.grid.rows).clone().map(line).collect();
            Block { name: chi.paper_name(), index: along.pick(0, 1), lines }
        };
        let [next, same] = &edge.neighbour.shared;
        let classes = code.system().relation(axis).classes().iter();
        Self {
            relation: classes.map(|it| [it.members(), it.successors()].map(Vec::from)).collect(),
            is_own_neighbour: edge.cells[0] == edge.cells[1],
            pictures: pictures.map(|(offset, it)| Picture::new(&edge, offset, it)).collect(),
            blocks: [block(next.chi, axis), block(same.chi, axis.other())],
            conclusion: conclusion(&edge),
            advice: " This is one edge of the changed cell. To check all four, give \
                     \"pipeline realization\" the options --cell $k,$l --tile $u.",
        }
    }
}

impl Picture {
    fn new(edge: &Edge, offset: Offset, comparison: &Comparison) -> Self {
        let Comparison { states, roles: [o, b], site, ref shared, response, .. } = *comparison;
        let which = if site == edge.neighbour.site { "The neighbour" } else { "Not the neighbour" };
        let whole = shared.iter().position(|block| block.lacking.is_empty());
        let (found, if_forbidden) = match whole.zip(response) {
            Some((block, d)) => (
                format!("The block {} is whole: the response {d}.", shared[block].chi.paper_name()),
                Need { words: "is a demand, and it is met.", is_unmet: false },
            ),
            None => (
                "Neither block is whole: there is no response.".to_owned(),
                Need { words: "is a demand, and it is not met.", is_unmet: true },
            ),
        };
        Self {
            offset,
            title: format!("{which}: cell ($k, $l), tile $u"),
            states: names(states),
            whole,
            found,
            demand: explain::demand([o.with(TILES[0]), b.with(TILES[1])]),
            need: ByTiles {
                allowed: Need { words: "is no demand, so none is needed.", is_unmet: false },
                forbidden: if_forbidden,
            },
        }
    }
}

impl Line {
    /// The block `chi` in the comparisons of the cell `first`.
    fn new(
        construction: &Construction<'_>,
        torus: &Torus,
        axis: Axis,
        chi: Role,
        first: Place,
    ) -> Self {
        let lists = |offset: Offset| {
            let states = edge::states(axis, first, first.moved(offset, torus).site());
            let SharedBlock { blocklists: [ours, theirs], lacking, .. } =
                SharedBlock::new(construction, chi, states);
            [ours, theirs, lacking]
        };
        let lists = edge::compared(axis, torus).into_iter().map(lists).collect_vec();
        // One block has only x_i or only y_j, and z comes after those.
        let order = |marker: &Marker| match *marker {
            Marker::Coordinate(_, k) => k,
            Marker::Z | Marker::Seed(_) => usize::MAX,
        };
        let markers = lists.iter().flatten().flatten().copied().unique();
        let markers = markers.sorted_by_key(order).collect_vec();
        let places = |list: Vec<Marker>| markers.iter().positions(|it| list.contains(it)).collect();
        Self {
            markers: markers.iter().map(Marker::to_string).collect(),
            lacking: lists.into_iter().map(|rows| rows.map(places)).collect(),
        }
    }
}

fn names([o, b]: [State; 2]) -> [Template; 2] {
    [stem(o) + "_$i_$j", stem(b) + "_$k_$l"]
}

fn conclusion(edge: &Edge) -> ByTiles<Template> {
    let gap = explain::no_response(names(edge.neighbour.states));
    ByTiles {
        allowed: format!("{gap} None is demanded, since {}.", explain::allowed(edge.axis, TILES)),
        forbidden: format!(
            "{gap} But {}, so ({}) demands one. These sets are no realization, and their \
             valuation does not refute α.",
            explain::forbidden(edge.axis, TILES),
            edge.family()
        ),
    }
}

/// The frame that `comparison.js` fills.
pub(super) fn frame(subject: &Subject) -> Markup {
    html! {
        h3 { "How its sets check the neighbour" }
        p {
            "The cell gives its Source, which with the step gives Expected. The neighbour gives its \
             Candidate. These sets have two blocks in common, and a response to them can only be \
             one of those blocks, whole (§3). Each pair of tiles that may not be neighbours is a \
             demand for such a response."
        }
        div.controls {
            label { input #right type="radio" name="axis" checked autocomplete="off"; " to the right" }
            label { input #above type="radio" name="axis" autocomplete="off"; " above" }
            label {
                "the neighbour's tile "
                input #neighbour type="number" min="0" max=(subject.system().tile_count() - 1);
            }
            button #misfit type="button" { "Try one that does not fit" }
            button #restore type="button" { "Put it back" }
        }
        div #comparisons .cards {}
        p.muted {
            "A filled box is a point of the set, and a cross is a marker that it leaves out. The box \
             under … stands for all the other markers. The blocks of keys are not shown: each lacks z."
        }
        div.verdict aria-live="polite" { p #conclusion {} }
    }
}
