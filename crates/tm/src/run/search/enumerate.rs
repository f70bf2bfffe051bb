//! Trying every δ with one state, then every δ with two, and so on.
//!
//! An entry is chosen only once the machine needs it, and states are numbered in the order in which
//! they appear, so no δ comes up twice under other names.

use std::rc::Rc;

use super::budget::{Budget, Spent};
use super::reach::{Mark, Reach, Status};
use super::view::View;

/// An entry of δ whose other values are still to be tried.
struct Choice {
    mark: Mark,
    state: usize,
    symbol: usize,
    value: usize,
    /// The states of δ that had appeared before it.
    used: usize,
}

pub(super) struct Enumeration {
    reach: Reach,
    choices: Vec<Choice>,
    /// The states that δ may have in this pass, and in the last pass.
    size: usize,
    most: usize,
    /// Whether `size` has ruled out a value in this pass. If not, a larger size is no better.
    cramped: bool,
}

impl Enumeration {
    pub(super) fn new(view: Rc<View>, most: usize) -> Self {
        Self { reach: Reach::new(view, most), choices: Vec::new(), size: 1, most, cramped: false }
    }

    /// Goes on until δ is closed, or all have failed. It can be called again after [`Spent`].
    pub(super) fn advance(&mut self, budget: &mut Budget) -> Result<Option<&Reach>, Spent> {
        loop {
            match self.reach.settle(budget)? {
                Status::Closed => return Ok(Some(&self.reach)),
                Status::Needs(state, symbol) => {
                    let used = self.choices.last().map_or(1, |last| last.used.max(last.value + 1));
                    self.cramped |= used == self.size;
                    let mark = self.reach.mark();
                    self.choices.push(Choice { mark, state, symbol, value: 0, used });
                    self.reach.define(state, symbol, 0);
                }
                Status::Halts if self.backtrack() => {}
                Status::Halts => return Ok(None),
            }
        }
    }

    /// Moves on to the next δ, if there is one.
    fn backtrack(&mut self) -> bool {
        while let Some(mut choice) = self.choices.pop() {
            choice.value += 1;
            if choice.value < self.size.min(choice.used + 1) {
                self.reach.undo(choice.mark);
                self.reach.define(choice.state, choice.symbol, choice.value);
                self.choices.push(choice);
                return true;
            } else if self.choices.is_empty() && self.cramped && self.size < self.most {
                self.reach.undo(choice.mark);
                (self.size, self.cramped) = (self.size + 1, false);
                return true;
            }
        }
        false
    }
}
