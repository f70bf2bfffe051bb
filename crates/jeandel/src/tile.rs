//! The tiles of D_M in both constructions, and the colours of their edges. Time runs upward.

use tm::{StateId, SymbolId, Table};

use crate::background::Background;
use crate::step::Side::{Left, Right};
use crate::step::{Cell, Side, Signal, Step};

/// A tile of D_M. Each `usize` is a tile of the background, or one of its colours.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Tile {
    /// One cell of one step, over a tile of the background.
    Step(Step, usize),
    /// Erases a cell, and the background's colour below it.
    Erase(Side, SymbolId, usize),
    /// Erases a head that has no rule.
    EraseHead(StateId, SymbolId, usize),
    /// Writes `void`, and any colour of the background.
    Start(Side, usize),
    /// Writes the start state on a blank.
    StartHead(usize),
    /// A wall between two step rows, with the background's colours on its west and its east.
    StepWall(usize, usize),
    /// A wall between two erase rows.
    EraseWall,
    /// A wall between two start rows.
    StartWall,
    /// In the small construction, `void` on all four edges, over a tile of the background.
    Outside(usize),
    /// In the small construction, one cell of one step, with no background.
    Bare(Step),
    /// In the small construction, erases a finished cell and writes `void`.
    Floor,
    /// In the small construction, erases a finished cell and writes the start state on a blank.
    FloorHead,
}

/// The kinds of tile. Up to `Wall`, they are in the order in which the coloured D_M lists them.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// [`Step::Outside`].
    Outside,
    /// [`Step::Grow`].
    Grow,
    /// [`Step::Copy`].
    Copy,
    /// [`Step::Rule`].
    Rule,
    /// [`Step::Arrive`].
    Arrive,
    /// The tiles of an erase row.
    Erase,
    /// The tiles of a start row, or the tile that starts the head in a floor row.
    Start,
    /// Walls.
    Wall,
    /// [`Tile::Floor`].
    Floor,
}

/// The machine's layer of an edge.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Colour {
    /// East or west, in a step row.
    Signal(Signal),
    /// The small construction's one signal for both sides of the tape.
    Void,
    Erase(Side),
    Start(Side),
    /// North or south.
    Cell(Cell),
    /// South: any cell that [is finished](Cell::is_finished).
    Finished,
    Floor,
    Wall,
}

/// An edge's colour in the machine's layer, and in the background's if it has one.
pub(crate) type Edge = (Colour, Option<usize>);

impl Tile {
    /// West, south, north, east.
    #[rustfmt::skip]
    pub(crate) fn edges(self, table: &Table, background: &Background) -> wang::Tile<Edge> {
        use Colour::{Erase, Finished, Floor, Start, Wall};
        let tile = wang::Tile::new;
        let (cell, side) = (|cell, d| (Colour::Cell(cell), Some(d)), |side, c| (Colour::Signal(Signal::Void(side)), Some(c)));
        let (start, bare) = (Cell::Head(StateId::START, SymbolId::BLANK), |colour| (colour, None));
        let behind = |b: usize| background.numbered[b].map(|&c| Some(c));
        // Having no walls, the small construction need not tell the two sides of the tape apart.
        let merged = |signal| if let Signal::Void(_) = signal { Colour::Void } else { Colour::Signal(signal) };
        match self {
            Self::Step(step, b)      => step.over(behind(b), Colour::Signal, table),
            Self::Erase(side, a, d)  => tile(bare(Erase(side)), cell(Cell::Symbol(a), d),  bare(Floor),         bare(Erase(side))),
            Self::EraseHead(q, a, d) => tile(bare(Erase(Left)), cell(Cell::Head(q, a), d), bare(Floor),         bare(Erase(Right))),
            Self::Start(side, d)     => tile(bare(Start(side)), bare(Floor),               cell(Cell::Void, d), bare(Start(side))),
            Self::StartHead(d)       => tile(bare(Start(Left)), bare(Floor),               cell(start, d),      bare(Start(Right))),
            Self::StepWall(c, c2)    => tile(side(Right, c),     bare(Wall), bare(Wall), side(Left, c2)),
            Self::EraseWall          => tile(bare(Erase(Right)), bare(Wall), bare(Wall), bare(Erase(Left))),
            Self::StartWall          => tile(bare(Start(Right)), bare(Wall), bare(Wall), bare(Start(Left))),

            Self::Outside(b) => Step::Outside(Left).over(behind(b), merged, table),
            Self::Bare(step) => step.over(wang::Tile::new(None, None, None, None), merged, table),
            Self::Floor      => tile(bare(Floor), bare(Finished), bare(Colour::Cell(Cell::Void)), bare(Floor)),
            Self::FloorHead  => tile(bare(Floor), bare(Finished), bare(Colour::Cell(start)),      bare(Floor)),
        }
    }

    /// What kind of tile this is.
    pub fn kind(self) -> Kind {
        match self {
            Self::Step(step, _) | Self::Bare(step) => match step {
                Step::Outside(_) => Kind::Outside,
                Step::Grow(_) => Kind::Grow,
                Step::Copy(..) => Kind::Copy,
                Step::Rule(..) => Kind::Rule,
                Step::Arrive(..) => Kind::Arrive,
            },
            Self::Outside(_) => Kind::Outside,
            Self::Erase(..) | Self::EraseHead(..) => Kind::Erase,
            Self::Start(..) | Self::StartHead(_) | Self::FloorHead => Kind::Start,
            Self::StepWall(..) | Self::EraseWall | Self::StartWall => Kind::Wall,
            Self::Floor => Kind::Floor,
        }
    }

    /// The tile of the background that lies behind this one, if any does.
    pub fn background(self) -> Option<usize> {
        if let Self::Step(_, b) | Self::Outside(b) = self { Some(b) } else { None }
    }

    /// Whether a run begins above this tile, with the start state on a blank.
    pub fn starts_run(self) -> bool {
        matches!(self, Self::StartHead(_) | Self::FloorHead)
    }
}

impl Step {
    /// The step's edges, paired with those of the background.
    fn over(
        self,
        behind: wang::Tile<Option<usize>>,
        colour: impl Fn(Signal) -> Colour,
        table: &Table,
    ) -> wang::Tile<Edge> {
        let (west, south, north, east) = self.edges(table);
        wang::Tile::new(
            (colour(west), behind.west),
            (Colour::Cell(south), behind.south),
            (Colour::Cell(north), behind.north),
            (colour(east), behind.east),
        )
    }
}
