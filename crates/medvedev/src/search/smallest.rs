//! From a countermodel to one on the least frame, where that takes little work.

use std::cell::Cell;
use std::rc::Rc;
use std::time::{Duration, Instant};

use super::Frames;
use crate::{Countermodel, Formula};

/// The work that may be spent. It is counted and not timed, so that every computer gives the same frame.
const WORK: usize = 8_000 * CELL;

/// The work of setting up one node of the formula, or one subformula at one world.
const CELL: usize = 64;

/// The smallest countermodel that was found.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Smallest {
    /// The one that was given, or a smaller one that has passed [`check`](crate::check()).
    pub model: Countermodel,
    /// Whether every smaller frame was cleared. If not, one of them may refute the formula too.
    pub is_least: bool,
}

/// Spends a small, fixed amount of work, and no more than `time`, on the frames that are smaller than that of
/// `model`, which must refute `formula`.
pub fn smallest(formula: &Formula, model: Countermodel, time: Duration) -> Smallest {
    let budget = Budget { spent: Rc::default(), deadline: Instant::now().checked_add(time) };
    let nodes = formula.nodes().len();
    if model.points() == 1 || !budget.allows(nodes.saturating_mul(CELL)) {
        return Smallest { is_least: model.points() == 1, model };
    }
    // The solver gets fewer decisions for a larger formula, where each has more consequences.
    let decision = nodes.max(CELL);
    let mut frames = Frames::new(formula);
    while frames.cleared + 1 < model.points()
        && frames.next_size().is_some_and(|size| budget.allows(size * CELL))
    {
        let budget = budget.clone();
        match frames.try_next(move || !budget.allows(decision)) {
            Ok(None) => {}
            Ok(Some(model)) => return Smallest { model, is_least: true },
            Err(_) => break,
        }
    }
    Smallest { is_least: frames.cleared + 1 == model.points(), model }
}

/// Its clones draw on the same work.
#[derive(Clone)]
struct Budget {
    spent: Rc<Cell<usize>>,
    deadline: Option<Instant>,
}

impl Budget {
    /// Charges `work`, and says whether it may still be done.
    fn allows(&self, work: usize) -> bool {
        self.spent.set(self.spent.get().saturating_add(work));
        self.spent.get() <= WORK && self.deadline.is_none_or(|deadline| Instant::now() < deadline)
    }
}
