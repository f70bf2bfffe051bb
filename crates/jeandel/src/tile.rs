//! The tiles of D_M, and the colours of their edges. Time runs upward.

use tm::{Move, StateId, SymbolId, Table};

use crate::Background;

/// Left or right of the head.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Side {
    /// Towards the west.
    Left,
    /// Towards the east.
    Right,
}

/// What one column holds between two rows.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Cell {
    /// The tape has not grown this far.
    Void,
    /// A cell of the tape.
    Symbol(SymbolId),
    /// The cell under the head.
    Head(StateId, SymbolId),
}

/// The machine's layer of a step tile.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Step {
    /// Beyond the end of the tape.
    Outside(Side),
    /// The tape gains a blank. This is the clock.
    Grow(Side),
    /// A cell that the head neither leaves nor enters.
    Copy(Side, SymbolId),
    /// The rule for this state and symbol is applied.
    Rule(StateId, SymbolId),
    /// The head, having moved to this side, enters a cell in this state.
    Arrive(Side, StateId, SymbolId),
}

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
}

/// The kinds of tile, in the order in which D_M lists them.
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
    /// The tiles of a start row.
    Start,
    /// Walls.
    Wall,
}

/// What passes along a step row.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Signal {
    Void(Side),
    Tape(Side),
    /// The head moves to this side, and enters this state.
    Head(Side, StateId),
}

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Colour {
    /// East or west, with the background's colour.
    Step(Signal, usize),
    Erase(Side),
    Start(Side),
    /// North or south, with the background's colour.
    Cell(Cell, usize),
    Floor,
    Wall,
}

use Side::{Left, Right};

impl Step {
    /// West, south, north, east.
    #[rustfmt::skip]
    pub(crate) fn edges(self, table: &Table) -> (Signal, Cell, Cell, Signal) {
        use Cell::{Head, Symbol, Void};
        let (left, right, blank) = (Signal::Tape(Left), Signal::Tape(Right), Symbol(SymbolId::BLANK));
        match self {
            Self::Outside(side)       => (Signal::Void(side),     Void,      Void,       Signal::Void(side)),
            Self::Grow(Left)          => (Signal::Void(Left),     Void,      blank,      left),
            Self::Grow(Right)         => (right,                  Void,      blank,      Signal::Void(Right)),
            Self::Copy(side, a)       => (Signal::Tape(side),     Symbol(a), Symbol(a),  Signal::Tape(side)),
            Self::Arrive(Right, p, a) => (Signal::Head(Right, p), Symbol(a), Head(p, a), right),
            Self::Arrive(Left, p, a)  => (left,                   Symbol(a), Head(p, a), Signal::Head(Left, p)),
            Self::Rule(q, a) => {
                let rule = table.rule(q, a).expect("a rule tile is made from a rule");
                let (b, p) = (rule.write, rule.next);
                match rule.movement {
                    Move::S => (left,                  Head(q, a), Head(p, b), right),
                    Move::R => (left,                  Head(q, a), Symbol(b),  Signal::Head(Right, p)),
                    Move::L => (Signal::Head(Left, p), Head(q, a), Symbol(b),  right),
                }
            }
        }
    }
}

impl Tile {
    #[rustfmt::skip]
    pub(crate) fn edges(self, table: &Table, background: &Background) -> wang::Tile<Colour> {
        use Colour::{Erase, Floor, Start, Wall};
        let (tile, cell, signal) = (wang::Tile::new, Colour::Cell, Colour::Step);
        let start = Cell::Head(StateId::START, SymbolId::BLANK);
        match self {
            Self::Step(step, b) => {
                let ((west, south, north, east), b) = (step.edges(table), background.numbered[b]);
                tile(signal(west, b.west), cell(south, b.south), cell(north, b.north), signal(east, b.east))
            }
            Self::Erase(side, a, d)  => tile(Erase(side), cell(Cell::Symbol(a), d), Floor, Erase(side)),
            Self::EraseHead(q, a, d) => tile(Erase(Left), cell(Cell::Head(q, a), d), Floor, Erase(Right)),
            Self::Start(side, d)     => tile(Start(side), Floor, cell(Cell::Void, d), Start(side)),
            Self::StartHead(d)       => tile(Start(Left), Floor, cell(start, d), Start(Right)),
            Self::StepWall(c, c2)    => tile(signal(Signal::Void(Right), c), Wall, Wall, signal(Signal::Void(Left), c2)),
            Self::EraseWall          => tile(Erase(Right), Wall, Wall, Erase(Left)),
            Self::StartWall          => tile(Start(Right), Wall, Wall, Start(Left)),
        }
    }

    /// What kind of tile this is.
    pub fn kind(self) -> Kind {
        match self {
            Self::Step(Step::Outside(_), _) => Kind::Outside,
            Self::Step(Step::Grow(_), _) => Kind::Grow,
            Self::Step(Step::Copy(..), _) => Kind::Copy,
            Self::Step(Step::Rule(..), _) => Kind::Rule,
            Self::Step(Step::Arrive(..), _) => Kind::Arrive,
            Self::Erase(..) | Self::EraseHead(..) => Kind::Erase,
            Self::Start(..) | Self::StartHead(_) => Kind::Start,
            Self::StepWall(..) | Self::EraseWall | Self::StartWall => Kind::Wall,
        }
    }
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Left, Right];

    /// Where a move takes the head, if anywhere.
    pub(crate) fn of(movement: Move) -> Option<Self> {
        match movement {
            Move::L => Some(Left),
            Move::S => None,
            Move::R => Some(Right),
        }
    }
}
