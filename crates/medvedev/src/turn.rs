//! One turn of a search. It is measured in work and not in time, so that the same search wins on
//! every computer. A unit of work is about one literal that a solver makes true.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Duration;

use web_time::Instant;

/// The turn is over: its work is spent, or the time for the whole search is up.
pub(crate) struct Over;

/// Its clones draw on the same work.
#[derive(Clone)]
pub(crate) struct Turn {
    pub(crate) work: u64,
    spent: Arc<AtomicU64>,
    deadline: Option<Instant>,
}

impl Turn {
    /// The first turn of a search that has this much `time` from now on.
    pub(crate) fn new(work: u64, time: Duration) -> Self {
        Self { work, spent: Arc::default(), deadline: Instant::now().checked_add(time) }
    }

    /// A turn with work of its own, and the same deadline.
    pub(crate) fn another(&self, work: u64) -> Self {
        Self { work, spent: Arc::default(), deadline: self.deadline }
    }

    /// One charge is the size of something in memory, but their sum may be past any `usize`.
    pub(crate) fn spend(&self, work: usize) -> Result<(), Over> {
        let work = work as u64;
        let spent = self.spent.fetch_add(work, Ordering::Relaxed) + work;
        if spent > self.work || self.is_late() { Err(Over) } else { Ok(()) }
    }

    /// Whether the time for the whole search is up, so that no turn will follow.
    pub(crate) fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
