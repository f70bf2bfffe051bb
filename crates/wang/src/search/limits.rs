//! The limits of a search, and the accounts that enforce them.

use std::cell::Cell;
use std::fmt;
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

/// When a search gives up. The defaults are height 256, 60 seconds and 2 GiB.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Limits {
    pub(super) height: usize,
    time: Duration,
    memory: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { height: 256, time: Duration::from_secs(60), memory: 2 << 30 }
    }
}

impl Limits {
    /// The thickest strip to try, along either axis. A torus that is found has at least one side
    /// within this limit.
    #[must_use]
    pub fn height(self, height: usize) -> Self {
        Self { height, ..self }
    }

    /// What [`Self::height`] has set.
    pub fn max_height(&self) -> usize {
        self.height
    }

    /// The time allowed, by the wall clock.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { time, ..self }
    }

    /// What [`Self::time`] has set.
    pub fn max_time(&self) -> Duration {
        self.time
    }

    /// The bytes that the search may hold at once, apart from the system itself.
    #[must_use]
    pub fn memory(self, bytes: usize) -> Self {
        Self { memory: bytes, ..self }
    }

    /// What [`Self::memory`] has set.
    pub fn max_memory(&self) -> usize {
        self.memory
    }
}

/// One of the [`Limits`]. It is displayed as `height limit`, `time limit` or `memory limit`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// [`Limits::height`].
    Height,
    /// [`Limits::time`].
    Time,
    /// [`Limits::memory`], or the most that the system gives.
    Memory,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Height => "height limit",
            Self::Time => "time limit",
            Self::Memory => "memory limit",
        })
    }
}

/// The steps between two looks at the clock: well under a millisecond of work.
const STEPS_PER_LOOK: u64 = 1 << 14;

/// The time and memory that are left. Every long loop spends, and every large allocation claims.
pub(super) struct Budget {
    /// `None` if it is further off than the clock can count.
    deadline: Option<Instant>,
    steps: Cell<u64>,
    next_look: Cell<u64>,
    free: Rc<Cell<usize>>,
}

impl Budget {
    pub(super) fn new(limits: &Limits) -> Self {
        Self {
            deadline: Instant::now().checked_add(limits.time),
            steps: Cell::new(0),
            next_look: Cell::new(0),
            free: Rc::new(Cell::new(limits.memory.min(isize::MAX as usize))),
        }
    }

    /// The work done so far. Unlike time, it is the same on every run.
    pub(super) fn steps(&self) -> u64 {
        self.steps.get()
    }

    /// Counts a visit to a state and to this many transitions.
    #[inline]
    pub(super) fn spend(&self, transitions: usize) -> Result<(), Limit> {
        self.steps.set(self.steps() + 1 + transitions as u64);
        if self.steps() < self.next_look.get() { Ok(()) } else { self.look() }
    }

    #[cold]
    fn look(&self) -> Result<(), Limit> {
        if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            return Err(Limit::Time);
        }
        self.next_look.set(self.steps() + STEPS_PER_LOOK);
        Ok(())
    }

    /// Sets aside room for `count` things of `size` bytes, before they are allocated.
    pub(super) fn claim(&self, count: usize, size: usize) -> Result<Claim, Limit> {
        let mut claim = Claim { bytes: 0, free: Rc::clone(&self.free) };
        claim.add(count, size)?;
        Ok(claim)
    }

    /// Sorts and removes repeats, in pieces small enough for the time limit to hold.
    pub(super) fn sort_unique<T: Ord + Copy>(&self, items: &mut [T]) -> Result<usize, Limit> {
        self.sort(items)?;
        let mut kept = 0;
        for i in 0..items.len() {
            if kept == 0 || items[kept - 1] != items[i] {
                items[kept] = items[i];
                kept += 1;
            }
        }
        Ok(kept)
    }

    fn sort<T: Ord>(&self, items: &mut [T]) -> Result<(), Limit> {
        self.spend(items.len())?;
        if items.len() <= 1 << 18 {
            items.sort_unstable();
            return Ok(());
        }
        let (low, _, high) = items.select_nth_unstable(items.len() / 2);
        self.sort(low)?;
        self.sort(high)
    }
}

/// Whether the system would give this much, and room for the small allocations that go with it.
/// Its own limit may be below ours, and an allocation that fails would abort the process.
fn system_has(bytes: usize) -> bool {
    const SMALL: usize = 64 << 10;
    let mut probe = Vec::<u8>::new();
    let given = bytes < SMALL || probe.try_reserve_exact(bytes + bytes / 2 + (8 << 20)).is_ok();
    std::hint::black_box(probe);
    given
}

/// Memory set aside. Dropping it gives the memory back to its [`Budget`].
pub(super) struct Claim {
    bytes: usize,
    free: Rc<Cell<usize>>,
}

impl Claim {
    /// Sets aside more. Whatever is claimed at once can be numbered in 32 bits.
    pub(super) fn add(&mut self, count: usize, size: usize) -> Result<(), Limit> {
        let bytes = count.saturating_mul(size);
        if bytes > self.free.get() || count >= u32::MAX as usize || !system_has(bytes) {
            return Err(Limit::Memory);
        }
        self.free.set(self.free.get() - bytes);
        self.bytes += bytes;
        Ok(())
    }

    /// Makes room for `more` items in a list whose final length is not known.
    pub(super) fn reserve<T>(&mut self, list: &mut Vec<T>, more: usize) -> Result<(), Limit> {
        let needed = list.len().saturating_add(more);
        if needed > list.capacity() {
            let capacity = needed.max(list.capacity() + list.capacity() / 2);
            u32::try_from(capacity).map_err(|_| Limit::Memory)?;
            self.add(capacity - list.capacity(), size_of::<T>())?;
            list.try_reserve_exact(capacity - list.len()).map_err(|_| Limit::Memory)?;
        }
        Ok(())
    }
}

impl Drop for Claim {
    fn drop(&mut self) {
        self.free.set(self.free.get() + self.bytes);
    }
}
