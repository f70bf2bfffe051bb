//! A tape through time. A run is this alone, and a torus adds the tiles that end and start it.

use itertools::Itertools;
use tm::{StateId, SymbolId, Table};

use super::drawing::{Drawing, Label, Stroke};
use super::grid::Grid;
use super::palette::{Colour, ERASE, HEAD, INK, MUTED, PAPER, START, SYMBOLS};
use super::picture::Key;
use super::text::name;

/// The room for the name beside each row.
pub(super) const RIGHT: f32 = 78.0;

/// What a cell shows. They are in the order of the legend.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Look {
    Wall,
    Start,
    Erase,
    Floor,
    Void,
    Symbol(SymbolId),
    Head(StateId, SymbolId),
}

impl Look {
    fn colour(self) -> Option<Colour> {
        match self {
            Self::Wall => Some(INK),
            Self::Start => Some(START),
            Self::Erase | Self::Floor => Some(ERASE),
            Self::Void => None,
            Self::Symbol(a) => Some(SYMBOLS[a.index().min(SYMBOLS.len() - 1)]),
            Self::Head(..) => Some(HEAD),
        }
    }

    fn symbol(self) -> Option<SymbolId> {
        if let Self::Symbol(a) | Self::Head(_, a) = self { Some(a) } else { None }
    }

    fn state(self) -> Option<StateId> {
        if let Self::Head(q, _) = self { Some(q) } else { None }
    }
}

pub(super) struct Tape<'a, F> {
    pub(super) grid: &'a Grid,
    pub(super) table: &'a Table,
    pub(super) look: F,
}

impl<F: Fn(i64, i64) -> Look> Tape<'_, F> {
    pub(super) fn fills(&self) -> Drawing {
        self.grid.filled(|i, j| (self.look)(i, j).colour())
    }

    /// All that does not rest on colour: the tape's outline, the head, and the labels.
    pub(super) fn marks(&self) -> Drawing {
        let (grid, look) = (self.grid, &self.look);
        let mut marks = grid.blank();
        marks.segments(grid.boundary(|i, j| look(i, j).symbol().is_some()), Stroke(MUTED, 0.8));
        let is_head = |i: i64, j: i64| grid.contains(i, j) && look(i, j).state().is_some();
        let heads = grid.cells().filter(|&(i, j)| is_head(i, j));
        if grid.is_roomy() {
            let [w, h] = grid.cell;
            for [x, y] in heads.map(|(i, j)| grid.corner(i, j)) {
                marks.rectangle([x + 1.0, y + 1.0, w - 2.0, h - 2.0], HEAD, Stroke(INK, 2.0));
            }
            for (i, j) in grid.cells() {
                if let (Some(a), Some(fill)) = (look(i, j).symbol(), look(i, j).colour()) {
                    let size = (0.6 * w.min(h)).clamp(9.0, 14.0);
                    let label = Label::name(&name(self.table.symbol_name(a)), size, w - 2.0);
                    marks.label(grid.centre(i, j), label.colour(fill.ink()));
                }
            }
        } else {
            let step = |(i, j): (i64, i64)| {
                let next = (i - 1..=i + 1).find(|&k| is_head(k, j + 1))?;
                Some([grid.centre(i, j), grid.centre(next, j + 1)])
            };
            marks.segments(heads.filter_map(step), Stroke(INK, 1.3));
        }
        self.name_rows(&mut marks);
        marks
    }

    fn name_rows(&self, marks: &mut Drawing) {
        let grid = self.grid;
        let row = |j: i64| grid.columns.clone().map(move |i| (self.look)(i, j));
        let x = marks.width + 6.0;
        // Where rows are thin, an erase row's name makes way for that of the start row above it.
        let nudge = if grid.is_roomy() { 0.0 } else { 5.0 };
        let named = [
            (Look::Start, "start row", -nudge),
            (Look::Erase, "erase row", nudge),
            (Look::Floor, "floor row", 0.0),
        ];
        for (look, text, nudge) in named {
            let rows = grid.rows.clone().filter(|&j| row(j).contains(&look));
            for j in rows.take(if grid.is_roomy() { usize::MAX } else { 1 }) {
                marks.label([x, grid.centre(0, j)[1] + nudge], Label::prose(text, 12.0).start());
            }
        }
        let has_name = |j: i64| named.iter().any(|(look, ..)| row(j).contains(look));
        for j in grid.rows.clone().filter(|&j| grid.is_roomy() && !has_name(j)) {
            let states = row(j).filter_map(Look::state).unique();
            let names = states.map(|q| name(self.table.state_name(q))).join(" ");
            if !names.is_empty() {
                let label = Label::name(&names, 12.0, RIGHT - 8.0);
                marks.label([x, grid.centre(0, j)[1]], label.start());
            }
        }
    }

    pub(super) fn legend(&self) -> Vec<Key> {
        let looks = self.grid.cells().map(|(i, j)| (self.look)(i, j)).unique().sorted();
        let meaning = |look: Look| match look {
            Look::Wall => "wall".to_owned(),
            Look::Start => "start row".to_owned(),
            Look::Erase => "erase row".to_owned(),
            Look::Floor => "floor row".to_owned(),
            Look::Void => "no tape yet".to_owned(),
            Look::Symbol(a) if a.index() + 1 >= SYMBOLS.len() && self.has_many_symbols() => {
                "other symbols".to_owned()
            }
            Look::Symbol(a) => {
                let kind = if a == SymbolId::BLANK { "blank" } else { "symbol" };
                format!("{kind} {}", name(self.table.symbol_name(a)))
            }
            Look::Head(..) if self.grid.is_roomy() => {
                "head, boxed; its state is at the right".into()
            }
            Look::Head(..) => "head, joined by a line".to_owned(),
        };
        let key = |look: Look| Key::new(look.colour().unwrap_or(PAPER), meaning(look));
        looks.map(key).dedup_by(|a, b| a.colour == b.colour).collect()
    }

    fn has_many_symbols(&self) -> bool {
        self.table.symbol_count() > SYMBOLS.len()
    }
}
