//! One turn of a search. It is measured in work and not in time, so that the same search wins on
//! every computer. A unit of work is about one literal that the solver makes true.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Instant;

use super::Limit;

/// The work of the first turn. Each later one has twice as much.
pub(super) const FIRST: usize = 1 << 18;

/// The search through the frames gets one part in this many.
pub(super) const SHARE: usize = 4;

/// The work of setting up one subformula at one world of a frame, and of one decision there.
pub(super) const CELL: usize = 20;
pub(super) const DECISION: usize = 50;

/// The work of setting up one name for a new search.
pub(super) const NAME: usize = 10;

/// The work that is spent on doing without some of the instances of su in a derivation.
pub(super) const THRIFT: usize = 1 << 21;

/// The work of one step of `check`.
pub(super) const CHECK_STEP: usize = 8;

/// Its clones draw on the same work.
#[derive(Clone)]
pub(super) struct Turn {
    pub(super) work: usize,
    spent: Arc<AtomicUsize>,
    deadline: Option<Instant>,
}

impl Turn {
    pub(super) fn new(work: usize, deadline: Option<Instant>) -> Self {
        Self { work, spent: Arc::default(), deadline }
    }

    /// A turn with work of its own, and the same deadline.
    pub(super) fn another(&self, work: usize) -> Self {
        Self::new(work, self.deadline)
    }

    /// Gives [`Limit::Time`] once the turn is over.
    pub(super) fn spend(&self, work: usize) -> Result<(), Limit> {
        let spent = self.spent.fetch_add(work, Ordering::Relaxed) + work;
        if spent > self.work || self.is_late() { Err(Limit::Time) } else { Ok(()) }
    }

    /// Whether the time for the whole search is up, so that no turn will follow.
    pub(super) fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
