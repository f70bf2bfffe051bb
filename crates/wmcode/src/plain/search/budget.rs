//! The work that is left of a turn, and the time that is left of the search.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

/// The work between two looks at the clock.
const WORK_PER_LOOK: u64 = 1 << 14;

/// Why a search stops without an answer.
pub(super) enum Pause {
    /// Its turn is over, and it can go on from there.
    Turn,
    /// It cannot go on.
    Over,
}

/// Its clones draw on the same work. A unit is about one literal of a clause, or one look at a set.
#[derive(Clone)]
pub(super) struct Budget {
    left: Rc<Cell<u64>>,
    /// None if it is further off than the clock can count.
    deadline: Option<Instant>,
}

impl Budget {
    pub(super) fn new(time: Duration) -> Self {
        Self { left: Rc::default(), deadline: Instant::now().checked_add(time) }
    }

    /// Starts a turn.
    pub(super) fn grant(&self, work: u64) {
        self.left.set(work);
    }

    pub(super) fn spend(&self, work: u64) -> Result<(), Pause> {
        let (before, after) = (self.left.get(), self.left.get().saturating_sub(work));
        let is_late = before / WORK_PER_LOOK != after / WORK_PER_LOOK && self.is_late();
        self.left.set(if is_late { 0 } else { after });
        if self.left.get() == 0 { Err(Pause::Turn) } else { Ok(()) }
    }

    pub(super) fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}
