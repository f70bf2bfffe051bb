//! A torus tiling. That of a machine has two layers: the machine's, and the background's.

use std::fmt;

use itertools::Itertools;
use jeandel::{Cell, Kind, MachineTiles, Tile};
use wang::{TileId, Tileset, Torus};

use super::drawing::{Drawing, Label};
use super::grid::{Grid, LEFT, window};
use super::palette::{PAPER, grey_ramp, ramp};
use super::picture::{Key, Medium, Picture};
use super::tape::{Look, RIGHT, Tape};
use super::tiles::Painter;
use crate::input::Subject;
use crate::words::grouped;

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Layer {
    #[default]
    Machine,
    Background,
    Both,
}

impl Layer {
    pub const ALL: &[Self] = &[Self::Machine, Self::Background, Self::Both];
}

impl fmt::Display for Layer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Machine => "machine",
            Self::Background => "background",
            Self::Both => "both",
        })
    }
}

/// The most different tiles in one picture. The report describes each of them.
const MAX_DIFFERENT: usize = 1000;

/// The most tile numbers that a legend lists.
const MAX_KEYS: usize = 24;

/// The part of a torus that is drawn.
pub(crate) struct View<'a> {
    subject: &'a Subject,
    torus: &'a Torus,
    layer: Layer,
    /// Its last column may be column 0 again.
    pub(crate) grid: Grid,
}

impl<'a> View<'a> {
    pub(crate) fn new(
        subject: &'a Subject,
        torus: &'a Torus,
        layer: Layer,
        medium: Medium,
    ) -> Self {
        let (m, n) = (torus.width() as i64, torus.height() as i64);
        let tile = |(i, j): (usize, usize)| {
            subject
                .simulation()
                .map(|simulation| simulation.tiles.tiles()[torus.tile(i, j).index()])
        };
        // TeX's memory holds a few thousand shapes. The machine's layer has long runs of one colour.
        let is_plain = subject.simulation().is_some() && layer == Layer::Machine;
        let most = medium.pick([450, 225], if is_plain { [260, 130] } else { [100, 60] });
        // A cropped picture keeps the start of the run.
        let (i, j) = torus
            .positions()
            .find(|&at| tile(at).is_some_and(Tile::starts_run))
            .map_or((0, 0), |(i, j)| (i as i64, j as i64));
        let crop = |[width, height]: [i64; 2]| Grid {
            columns: window(0..m, i, width),
            rows: window(0..n, j + height / 2, height),
            cell: [0.0; 2],
        };
        let mut view = Self { subject, torus, layer, grid: crop(most) };
        if view.tiles().len() > MAX_DIFFERENT {
            view.grid = crop([40, MAX_DIFFERENT as i64 / 40]);
        }

        let grid = &mut view.grid;
        if grid.columns == (0..m) && tile((0, 0)).map(Tile::kind) == Some(Kind::Wall) {
            grid.columns.end += 1;
        }
        let largest = if subject.tileset().is_some() { 96.0 } else { 44.0 };
        let room = medium.pick(medium.width(), medium.width() - LEFT - RIGHT);
        let longest = (grid.columns.end - grid.columns.start).max(grid.rows.end - grid.rows.start);
        // On a screen, cells of whole pixels are all the same size.
        let grain = medium.pick(1.0, 0.5);
        grid.cell = [((room / longest as f32 / grain).floor() * grain).clamp(2.0, largest); 2];
        view
    }

    pub(crate) fn tile(&self, i: i64, j: i64) -> TileId {
        self.torus.tile(i as usize % self.torus.width(), j as usize)
    }

    /// The tiles that are in view, ascending.
    pub(crate) fn tiles(&self) -> Vec<TileId> {
        self.grid.cells().map(|(i, j)| self.tile(i, j)).unique().sorted().collect()
    }

    pub(crate) fn picture(&self) -> Picture {
        let (m, n, grid) = (self.torus.width() as i64, self.torus.height() as i64, &self.grid);
        let is_cropped = grid.columns.start > 0 || grid.columns.end < m || grid.rows != (0..n);
        let [columns, rows] = [(&grid.columns, m), (&grid.rows, n)]
            .map(|(shown, all)| format!("{} to {}", shown.start, shown.end.min(all) - 1));
        let mut notes = vec![match is_cropped {
            true => format!("Cropped to columns {columns} and rows {rows}."),
            false => "Opposite edges of the torus are joined.".to_owned(),
        }];
        if grid.columns.end > m {
            notes[0] += " The wall in column 0 is drawn again at the right.";
        }
        let (layers, legend, up, right) = match (self.subject.simulation(), self.subject.tileset())
        {
            (Some(simulation), _) => {
                let (layers, legend) = self.machine(&simulation.tiles, &mut notes);
                (layers, legend, "row j, time →", RIGHT)
            }
            (_, Some(tileset)) if grid.cell[0] >= 56.0 => {
                notes.push("Each tile has its number in the middle, and its four colours.".into());
                (vec![self.coloured(tileset)], Vec::new(), "row j", 8.0)
            }
            _ => {
                let tiles = self.tiles().into_iter().map(TileId::index).collect_vec();
                let number = |i, j| Some(self.tile(i, j).index());
                let ([fills, labels], legend) = self.numbered(&tiles, "tile", number, &mut notes);
                (vec![fills, grid.ruled(), labels], legend, "row j", 8.0)
            }
        };
        Picture {
            title: format!("A tiling of the {} × {} torus", grouped(m), grouped(n)),
            body: grid.framed(layers, ["column i", up], |i| i % m, right),
            legend,
            notes,
        }
    }

    fn machine(&self, d: &MachineTiles, notes: &mut Vec<String>) -> (Vec<Drawing>, Vec<Key>) {
        let tile = |i, j| d.tiles()[self.tile(i, j).index()];
        let look = |i, j| match (tile(i, j).kind(), d.cells(self.tile(i, j))[1]) {
            (Kind::Wall, _) => Look::Wall,
            (Kind::Erase, _) => Look::Erase,
            (Kind::Floor, _) => Look::Floor,
            (_, Some(Cell::Head(q, a))) => Look::Head(q, a),
            (Kind::Start, _) => Look::Start,
            (_, Some(Cell::Symbol(a))) => Look::Symbol(a),
            _ => Look::Void,
        };
        let tape = Tape { grid: &self.grid, table: d.table(), look };
        let is_both = self.layer == Layer::Both;
        let (mut under, mut over, mut legend) = (Vec::new(), Vec::new(), Vec::new());
        if self.layer != Layer::Background {
            let opacity = is_both.then_some(0.8);
            under.push(Drawing { opacity, ..tape.fills().class("machine fills") });
            over.push(tape.marks().class("machine"));
            legend
                .extend(tape.legend().into_iter().map(|key| Key { layer: Some("machine"), ..key }));
            notes
                .push("A cell shows what its tile passes upward: the tape after that step.".into());
        }
        if self.layer != Layer::Machine {
            let all = (0..d.background().tileset().tiles().len()).collect_vec();
            let number = |i, j| tile(i, j).background();
            let ([fills, labels], keys) = self.numbered(&all, "background tile", number, notes);
            under.insert(0, fills.class("background"));
            over.push(labels.class("background"));
            legend.extend(keys.into_iter().map(|key| Key { layer: Some("background"), ..key }));
            if !is_both {
                let bare = d.tiles().iter().filter(|tile| tile.background().is_none());
                let kinds = bare.map(|tile| tile.kind()).dedup().join(", ");
                legend.push(Key::new(PAPER, format!("none: {kinds}")));
            }
        }
        under.push(self.grid.ruled());
        under.append(&mut over);
        (under, legend)
    }

    /// Fills and labels for cells that each hold one of the ascending numbers `all`.
    fn numbered(
        &self,
        all: &[usize],
        noun: &str,
        number: impl Fn(i64, i64) -> Option<usize>,
        notes: &mut Vec<String>,
    ) -> ([Drawing; 2], Vec<Key>) {
        let (grid, side) = (&self.grid, self.grid.cell[0]);
        // The machine's layer takes the colours, and the middle of each cell.
        let is_under = self.layer == Layer::Both && self.subject.simulation().is_some();
        let ramp = if is_under { grey_ramp } else { ramp };
        let colour = |k: usize| ramp(all.partition_point(|&other| other < k), all.len());
        let fills = grid.filled(|i, j| number(i, j).map(colour));
        let mut labels = grid.blank();
        if side >= if is_under { 28.0 } else { 14.0 } {
            for (i, j, k) in grid.cells().filter_map(|(i, j)| Some((i, j, number(i, j)?))) {
                let [x, y] = grid.centre(i, j);
                let label = |size: f32| Label::name(&k.to_string(), size, side - 2.0);
                match is_under {
                    true => {
                        labels.label([x + side / 2.0 - 3.0, y + side / 2.0 - 7.0], label(9.0).end())
                    }
                    false => labels.label([x, y], label((side / 2.0).clamp(9.0, 14.0))),
                }
            }
            if is_under {
                notes
                    .push("In the background's layer, the corner of a cell has its number.".into());
            }
        }
        let keys = all.iter().step_by(all.len().div_ceil(MAX_KEYS)).enumerate();
        let key = |(place, &k): (usize, &usize)| match place {
            0 => Key::new(colour(k), format!("{noun} {k}")),
            _ => Key::new(colour(k), k.to_string()),
        };
        ([fills, labels], keys.map(key).collect())
    }

    fn coloured(&self, tileset: &Tileset) -> Drawing {
        let (mut drawing, mut painter) = (self.grid.blank(), Painter::of(tileset));
        for (i, j) in self.grid.cells() {
            let t = self.tile(i, j).index();
            let square = painter.square(&tileset.tiles()[t], t, self.grid.cell[0]);
            drawing.place(self.grid.corner(i, j), square);
        }
        drawing
    }
}
