//! What is being worked on, for a caller that wants to show it.

use wang::search;

/// A piece of work. [`Stage::Torus`] to [`Stage::RunBack`] are the steps of the round trip, in order.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stage {
    /// The machine is run, and any certificate that it never halts is checked.
    Run,
    /// A halting run is laid out as a torus (Theorem 6.1).
    Layout,
    /// A torus is searched for.
    Search,
    /// The torus is checked (Definition 2.2).
    Torus,
    /// Its realization is built and checked (Theorem 4.5).
    Realization,
    /// The countermodel is built, written and read back (Proposition 5.3).
    Countermodel,
    /// α is printed and parsed back.
    Formula,
    /// The countermodel is checked against α.
    Refutation,
    /// A realization is read out of the countermodel (Proposition 5.6).
    RealizationBack,
    /// A torus is read out of that realization (Theorem 3.3).
    TorusBack,
    /// The run is read out of that torus, and replayed (Theorem 6.1).
    RunBack,
    /// A realization of a plain code is searched for, or an argument that there is none.
    CodeSearch,
}

/// News of the work in hand. It may come from any thread.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// A stage begins.
    Started(Stage),
    /// So much of the stage is done, out of so much.
    Counted(u64, u64),
    /// The search for a torus has ended a round.
    Searched(search::Progress),
    /// The stage is over, whatever its result.
    Finished,
}

pub(crate) type Report<'a> = &'a (dyn Fn(Progress) + Sync);

impl Stage {
    /// Does `work` as this stage.
    pub(crate) fn during<T>(self, progress: Report<'_>, work: impl FnOnce() -> T) -> T {
        progress(Progress::Started(self));
        let result = work();
        progress(Progress::Finished);
        result
    }
}
