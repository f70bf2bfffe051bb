//! Configurations, and the plain definition of a step.

use std::collections::VecDeque;
use std::ops::RangeInclusive;

use crate::{Machine, StateId, SymbolId, Table};

/// A state, a head position and a tape. Two are equal if they agree on these, cell for cell.
#[derive(Debug, Clone)]
pub struct Configuration {
    state: StateId,
    head: i64,
    /// The position of `cells[0]`. Everything outside `cells` is blank.
    first: i64,
    cells: VecDeque<SymbolId>,
}

impl Configuration {
    pub(crate) fn new(state: StateId, head: i64, first: i64, cells: Vec<SymbolId>) -> Self {
        Self { state, head, first, cells: cells.into() }
    }

    /// Where a machine starts: its word begins at position 0, and its head is at [`Machine::head`].
    pub fn start(machine: &Machine) -> Self {
        Self::new(StateId::START, machine.head() as i64, 0, machine.input().to_vec())
    }

    /// State 0 at position 0 of the empty tape.
    pub fn blank() -> Self {
        Self::new(StateId::START, 0, 0, Vec::new())
    }

    /// The state.
    pub fn state(&self) -> StateId {
        self.state
    }

    /// The head's position. Positions grow to the right.
    pub fn head(&self) -> i64 {
        self.head
    }

    /// The symbol at any position.
    pub fn symbol(&self, position: i64) -> SymbolId {
        let offset = position.checked_sub(self.first).and_then(|at| usize::try_from(at).ok());
        offset.and_then(|at| self.cells.get(at)).copied().unwrap_or(SymbolId::BLANK)
    }

    /// The least range that holds the head and every non-blank cell.
    pub fn extent(&self) -> RangeInclusive<i64> {
        let written = |&symbol: &SymbolId| symbol != SymbolId::BLANK;
        let position = |at: Option<usize>| at.map_or(self.head, |at| self.first + at as i64);
        let left = position(self.cells.iter().position(written));
        let right = position(self.cells.iter().rposition(written));
        left.min(self.head)..=right.max(self.head)
    }

    /// Applies the rule for the state and the symbol under the head, or returns `false` if there
    /// is none.
    pub fn step(&mut self, table: &Table) -> bool {
        let Some(rule) = table.rule(self.state, self.symbol(self.head)) else { return false };
        *self.cell_under_head() = rule.write;
        self.head += rule.movement.offset();
        self.state = rule.next;
        true
    }

    fn cell_under_head(&mut self) -> &mut SymbolId {
        while self.head < self.first {
            self.cells.push_front(SymbolId::BLANK);
            self.first -= 1;
        }
        let offset = (self.head - self.first) as usize;
        if offset >= self.cells.len() {
            self.cells.resize(offset + 1, SymbolId::BLANK);
        }
        &mut self.cells[offset]
    }
}

impl PartialEq for Configuration {
    fn eq(&self, other: &Self) -> bool {
        (self.state, self.head, self.extent()) == (other.state, other.head, other.extent())
            && self.extent().all(|position| self.symbol(position) == other.symbol(position))
    }
}

impl Eq for Configuration {}
