//! A machine as it looks from one side. From the right it is mirrored, so the search need only
//! know how to read from the left.

use crate::run::automata::Side;
use crate::{Machine, Move, Rule, SymbolId};

/// A rule, in plain numbers.
#[derive(Clone, Copy)]
pub(super) struct Action {
    pub(super) write: usize,
    pub(super) movement: Move,
    pub(super) next: usize,
}

pub(super) struct View {
    pub(super) side: Side,
    pub(super) states: usize,
    pub(super) symbols: usize,
    /// By state, then by symbol.
    pub(super) rules: Vec<Option<Action>>,
    /// The letters of the input word before the head.
    pub(super) behind: Vec<usize>,
    /// The rest of the word.
    pub(super) ahead: Vec<usize>,
}

impl View {
    pub(super) fn new(machine: &Machine, side: Side) -> Self {
        let (table, word, head) = (machine.table(), machine.input(), machine.head());
        let action = |Rule { write, movement, next }| {
            let movement = match (side, movement) {
                (Side::Right, Move::L) => Move::R,
                (Side::Right, Move::R) => Move::L,
                _ => movement,
            };
            Action { write: write.index(), movement, next: next.index() }
        };
        let letters = word.iter().copied().map(SymbolId::index);
        let (behind, ahead) = match side {
            Side::Left => (letters.clone().take(head).collect(), letters.skip(head).collect()),
            Side::Right => (
                letters.clone().skip(head + 1).rev().collect(),
                letters.take(head + 1).rev().collect(),
            ),
        };
        let rules = table.cells().iter().map(|cell| cell.map(action)).collect();
        let (states, symbols) = (table.state_count(), table.symbol_count());
        Self { side, states, symbols, rules, behind, ahead }
    }
}
