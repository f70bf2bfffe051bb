//! The work that one turn of the search may do. Work is counted in steps, so that every search
//! takes the same course, and the clock decides only when to give up.

/// The turn is over.
pub(super) struct Spent;

/// The steps that are left.
pub(super) struct Budget(u64);

impl Budget {
    pub(super) fn new(steps: u64) -> Self {
        Self(steps)
    }

    /// Counts one step and this many more, after they have been made.
    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Result<(), Spent> {
        self.0 = self.0.checked_sub(1 + steps as u64).ok_or(Spent)?;
        Ok(())
    }
}
