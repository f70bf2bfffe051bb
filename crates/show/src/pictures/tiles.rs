//! A tileset: squares with labelled edges, grouped by kind. A system without colours is two matrices.

use std::collections::HashMap;

use itertools::Itertools;
use jeandel::{Kind, MachineTiles};
use wang::{Axis, System, Tile, TileId, Tileset};

use super::drawing::{Drawing, Label, Shape, Stroke};
use super::grid::Grid;
use super::palette::{self, Colour, INK, MUTED, PAPER, SYMBOLS};
use super::picture::{Key, Medium, Picture};
use super::text::{name, printable, wrapped};
use crate::input::Subject;
use crate::words::{counted, cut, grouped};

const SIDE: f32 = 120.0;
const GAP: f32 = 14.0;

/// The side of the largest matrix.
const MAX_MATRIX: usize = 64;

/// Gives equal colours of a tileset equal fills.
#[derive(Default)]
pub(super) struct Painter(HashMap<String, usize>);

impl Painter {
    /// One whose fills are those of the tileset's own picture.
    pub(super) fn of(tileset: &Tileset) -> Self {
        let mut painter = Self::default();
        for tile in tileset.tiles() {
            for colour in [&tile.north, &tile.south, &tile.west, &tile.east] {
                painter.fill(colour);
            }
        }
        painter
    }

    fn fill(&mut self, colour: &str) -> Colour {
        let next = self.0.len();
        palette::light(*self.0.entry(colour.to_owned()).or_insert(next))
    }

    /// The four triangles of a tile, around its number.
    pub(super) fn square(&mut self, tile: &Tile, number: usize, side: f32) -> Drawing {
        let mut square = Drawing::new(side, side);
        let (half, inset, size) =
            (side / 2.0, (side / 11.0).max(7.0), (side / 8.0).clamp(9.0, 12.0));
        let edges = [
            (&tile.north, [[0.0, 0.0], [side, 0.0]], [half, inset]),
            (&tile.south, [[0.0, side], [side, side]], [half, side - inset]),
            (&tile.west, [[0.0, 0.0], [0.0, side]], [inset, half]),
            (&tile.east, [[side, 0.0], [side, side]], [side - inset, half]),
        ];
        for (colour, [a, b], _) in edges {
            let fill = self.fill(colour);
            square.shapes.push(Shape::Polygon(vec![a, b, [half; 2]], fill, Stroke(MUTED, 0.7)));
        }
        for (colour, _, at) in edges {
            let label = Label::name(&name(colour), size, side - 2.0 * inset - size);
            let is_turned = at[1] == half && label.text.chars().count() > 1;
            square.label(at, if is_turned { label.turned() } else { label });
        }
        let number = number.to_string();
        let width = super::text::width(&number, size) + 6.0;
        let plate = [half - width / 2.0, half - 0.7 * size, width, 1.4 * size];
        square.rectangle(plate, PAPER, Stroke(MUTED, 0.7));
        square.label([half; 2], Label::name(&number, size, side));
        square
    }

    fn card(&mut self, tile: &Tile, number: usize, side: f32, caption: &[String]) -> Card {
        let mut drawing = Drawing::new(side + 2.0, 1.0);
        drawing.append(1.0, self.square(tile, number, side));
        drawing.height += 3.0;
        for line in caption.iter().flat_map(|text| wrapped(text, 10.5, side - 4.0, 3)) {
            drawing.label([1.0 + side / 2.0, drawing.height + 7.0], Label::prose(&line, 10.5));
            drawing.height += 13.0;
        }
        let Tile { west, south, north, east } = tile.map(|colour| name(colour));
        let edges = format!("west {west}, south {south}, north {north}, east {east}");
        Card { description: format!("Tile {number}: {edges}"), drawing }
    }
}

pub(crate) struct Card {
    pub(crate) description: String,
    pub(crate) drawing: Drawing,
}

pub(crate) struct Group {
    /// It says so if the group was cropped.
    pub(crate) heading: String,
    /// The kind of its tiles, if they are a machine's.
    pub(crate) kind: Option<Kind>,
    pub(crate) cards: Vec<Card>,
}

/// A tileset in pieces, which the report lays out by itself.
pub(crate) struct Sheet {
    title: String,
    pub(crate) groups: Vec<Group>,
    pub(crate) legend: Vec<Key>,
    pub(crate) notes: Vec<String>,
}

impl Sheet {
    /// Without `all`, a machine's tiles that differ only in the background are drawn once.
    pub(crate) fn new(subject: &Subject, medium: Medium, all: bool) -> Self {
        let budget = if all { medium.pick(3000, 540) } else { medium.pick(160, 100) };
        match (subject.simulation(), subject.tileset()) {
            (Some(simulation), _) => of_machine(&simulation.tiles, budget, all),
            (_, Some(tileset)) => Self {
                title: title("tileset", subject.system()),
                groups: vec![plain("T", tileset, budget)],
                legend: Vec::new(),
                notes: vec![MATCHING.to_owned()],
            },
            _ => Self::of_relations(subject.system()),
        }
    }

    pub(crate) fn of_relations(system: &System) -> Self {
        let shown = system.tile_count().min(MAX_MATRIX);
        let side = (320 / shown).min(32) as f32;
        let grid = Grid { columns: 0..shown as i64, rows: 0..shown as i64, cell: [side; 2] };
        let allowed = SYMBOLS[2];
        let group = |axis: Axis| {
            let allows = |u: i64, t: i64| {
                system.relation(axis).allows(TileId::new(t as u32), TileId::new(u as u32))
            };
            let layers = [grid.filled(|u, t| allows(u, t).then_some(allowed)), grid.ruled()];
            let heading = axis.pick("H: u may stand to the right of t", "V: u may stand above t");
            let drawing = grid.framed(layers, ["tile u", "tile t"], |u| u, 12.0);
            Group {
                heading: heading.into(),
                kind: None,
                cards: vec![Card { description: heading.into(), drawing }],
            }
        };
        let mut notes = vec!["Each square is a pair (t, u) of tiles.".to_owned()];
        if shown < system.tile_count() {
            notes.push(format!(
                "Cropped to the first {shown} of {} tiles.",
                grouped(system.tile_count())
            ));
        }
        let legend = vec![Key::new(allowed, "allowed (dark)"), Key::new(PAPER, "forbidden")];
        Self {
            title: title("Wang system", system),
            groups: Axis::BOTH.map(group).into(),
            legend,
            notes,
        }
    }

    pub(crate) fn picture(self, medium: Medium) -> Picture {
        let Self { title, groups, legend, notes } = self;
        let across = |group: &Group| group.cards.iter().map(|card| card.drawing.width + GAP).sum();
        let widest = groups.iter().map(across).fold(560.0, f32::max);
        let mut body = Drawing::new(widest.min(medium.width()), 0.0);
        for group in groups {
            body.paragraph(&group.heading, 14.0, INK);
            body.height += 3.0;
            body.flow(group.cards.into_iter().map(|card| card.drawing), [GAP, 10.0]);
        }
        Picture { title, body, legend, notes }
    }
}

fn title(kind: &str, system: &System) -> String {
    format!("A {kind} of {}", counted(system.tile_count(), "tile"))
}

const MATCHING: &str = "The number of a tile is in its middle. Edges match when their labels do.";

/// What the labels mean that stand for several colours, if the tiles have such labels.
pub(crate) fn wildcards(d: &MachineTiles) -> Vec<String> {
    let sentences = [
        "A tile with no background has * in that layer, which matches every colour there.",
        "\"any finished\" matches every symbol, and every head that has no rule.",
    ];
    if d.construction().is_coloured() { Vec::new() } else { sentences.map(String::from).into() }
}

fn heading(name: &str, total: usize, shown: usize, wanted: usize) -> String {
    let heading = format!("{name}: {}", counted(total, "tile"));
    match shown < wanted {
        true => format!("{heading}, cropped to {}", counted(shown, "picture")),
        false => heading,
    }
}

fn plain(name: &str, tileset: &Tileset, most: usize) -> Group {
    let (mut painter, total) = (Painter::default(), tileset.tiles().len());
    let tiles = tileset.tiles().iter().take(most);
    let is_short = |colour: &String| colour.chars().count() <= 5;
    let are_short = |t: &Tile| [&t.north, &t.east, &t.south, &t.west].into_iter().all(is_short);
    let side = if tiles.clone().all(are_short) { 68.0 } else { SIDE };
    let cards = tiles.enumerate().map(|(t, tile)| painter.card(tile, t, side, &[])).collect_vec();
    Group { heading: heading(name, total, cards.len(), total), kind: None, cards }
}

fn of_machine(d: &MachineTiles, budget: usize, all: bool) -> Sheet {
    // The tiles of each kind, in families that differ only in the background.
    let mut kinds: Vec<(Kind, Vec<(TileId, usize)>)> = Vec::new();
    for (kind, tiles) in &d.system().tiles().chunk_by(|t| d.tiles()[t.index()].kind()) {
        let families =
            tiles.map(|t| (t, d.meaning(t))).dedup_by_with_count(|a, b| !all && a.1 == b.1);
        kinds.push((kind, families.map(|(count, (t, _))| (t, count)).collect()));
    }
    let drawn = |most: usize| kinds.iter().map(|(_, list)| list.len().min(most)).sum::<usize>();
    let ceiling = if all { budget } else { 32 };
    let most = (1..=ceiling).take_while(|&most| drawn(most) <= budget).last().unwrap_or(1);

    let mut painter = Painter::default();
    let group = |(kind, families): &(Kind, Vec<(TileId, usize)>)| {
        let card = |&(t, count): &(TileId, usize)| {
            let meaning = printable(&cut(&d.meaning(t), 120)).replace("->", "→");
            let family = (count > 1).then(|| format!("tiles {t} to {}", t.index() + count - 1));
            let caption = [meaning].into_iter().chain(family).collect_vec();
            painter.card(&d.colours(t), t.index(), SIDE, &caption)
        };
        let cards = families.iter().take(most).map(card).collect_vec();
        let total = families.iter().map(|&(_, count)| count).sum();
        Group {
            heading: heading(&kind.to_string(), total, cards.len(), families.len()),
            kind: Some(*kind),
            cards,
        }
    };
    let mut groups = kinds.iter().map(group).collect_vec();
    groups.push(plain("for reference, the background alone", d.background().tileset(), 32));
    let mut notes = vec![format!(
        "{MATCHING} Time runs upward. A label in brackets is (the machine's layer, the background's)."
    )];
    notes.extend(wildcards(d));
    if !all {
        notes.push(
            "Of tiles that differ only in the background's layer, the first is drawn.".into(),
        );
    }
    let kind = if d.construction().is_coloured() { "tileset" } else { "Wang system" };
    Sheet { title: title(kind, d.system()), groups, legend: Vec::new(), notes }
}
