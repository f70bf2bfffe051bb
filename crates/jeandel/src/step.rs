//! One step of the machine as a row of tiles. Both constructions are built around these rows.

use std::collections::BTreeSet;

use itertools::{Itertools, chain, iproduct};
use tm::{Configuration, Move, StateId, SymbolId, Table};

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

/// What passes along a step row, from each tile to its neighbour.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Signal {
    Void(Side),
    Tape(Side),
    /// The head moves to this side, and enters this state.
    Head(Side, StateId),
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

    /// The steps that move the head, in the order of their tiles: the rules, then the arrivals.
    pub(crate) fn moves(table: &Table) -> Vec<Self> {
        let signals: BTreeSet<_> = table
            .rules()
            .filter_map(|(.., rule)| Some((Side::of(rule.movement)?, rule.next)))
            .collect();
        chain![
            table.rules().map(|(q, a, _)| Self::Rule(q, a)),
            iproduct!(signals, table.symbols()).map(|((side, p), a)| Self::Arrive(side, p, a)),
        ]
        .collect()
    }

    /// The rows of the first `s` steps of a padded machine, each over the cells −s to s.
    pub(crate) fn rows(table: &Table, s: i64) -> impl Iterator<Item = Vec<Self>> {
        let mut now = Configuration::blank();
        (1..=s).map(move |reach| {
            let before = now.clone();
            now.step(table);
            let step = |x: i64| match x.abs() {
                distance if distance > reach => Self::Outside(Side::at(x, 0)),
                distance if distance == reach => Self::Grow(Side::at(x, 0)),
                _ if x == before.head() => Self::Rule(before.state(), before.symbol(x)),
                _ if x == now.head() => {
                    Self::Arrive(Side::at(x, before.head()), now.state(), before.symbol(x))
                }
                _ => Self::Copy(Side::at(x, before.head()), before.symbol(x)),
            };
            (-s..=s).map(step).collect_vec()
        })
    }
}

impl Cell {
    /// Whether the cell can be part of a halted machine: a symbol, or a head that has no rule.
    pub(crate) fn is_finished(self, table: &Table) -> bool {
        match self {
            Self::Void => false,
            Self::Symbol(_) => true,
            Self::Head(q, a) => table.rule(q, a).is_none(),
        }
    }
}

impl Side {
    pub(crate) const BOTH: [Self; 2] = [Left, Right];

    /// Where a move takes the head, if anywhere.
    fn of(movement: Move) -> Option<Self> {
        match movement {
            Move::L => Some(Left),
            Move::S => None,
            Move::R => Some(Right),
        }
    }

    /// The side of cell `head` on which cell `x` lies.
    pub(crate) fn at(x: i64, head: i64) -> Self {
        if x < head { Left } else { Right }
    }
}
