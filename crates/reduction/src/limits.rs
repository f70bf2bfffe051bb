//! How much work may be done, and which limit was reached.

use formula::Form;
use wang::search;

/// When to give up. Start from the default, and set the fields that should differ.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The most steps of a run.
    pub steps: u64,
    /// The most cells of tape that a run may use.
    pub tape: usize,
    /// For the search for automata which show that a machine never halts.
    pub effort: tm::Effort,
    /// The most work for the check that a strip has no tiling, in tiles and pairs of them.
    pub strip: u32,
    /// For the search for a torus, or for a rectangle of the background. Its time is also that of
    /// the searches on a plain code.
    pub search: search::Limits,
    /// The most cells of a torus that is laid out or used.
    pub cells: u64,
    /// The most bytes of a formula that is printed into memory to be checked.
    pub formula: u128,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            steps: tm::DEFAULT_STEPS,
            tape: tm::DEFAULT_TAPE,
            effort: tm::Effort::default(),
            strip: 30_000_000,
            search: search::Limits::default(),
            cells: 500_000,
            formula: 1 << 30,
        }
    }
}

/// The limit that ended some work. It says nothing of what the answer would have been.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The machine is still running at [`Limits::steps`].
    #[non_exhaustive]
    Steps {
        /// The steps that it has made.
        steps: u64,
        /// What ended the search for automata, if there was one.
        search: Option<tm::SearchLimit>,
    },
    /// The machine is still running, and has passed [`Limits::tape`].
    #[non_exhaustive]
    Tape {
        /// The steps that it has made.
        steps: u64,
        /// The cells allowed.
        cells: usize,
        /// What ended the search for automata, if there was one.
        search: Option<tm::SearchLimit>,
    },
    /// To replay the caller's certificate would pass [`Limits::steps`].
    #[non_exhaustive]
    Replay {
        /// The steps that it takes.
        steps: u64,
        /// The steps allowed.
        limit: u64,
    },
    /// The search for a torus reached [`Limits::search`].
    #[non_exhaustive]
    Search {
        /// Which of its limits.
        limit: search::Limit,
        /// No torus has this height or a smaller one.
        heights: usize,
        /// No torus has this width or a smaller one.
        widths: usize,
    },
    /// The search for a rectangle of the background reached [`Limits::search`].
    Background(search::Limit),
    /// The torus has more than this many cells, which is [`Limits::cells`].
    Cells(u64),
    /// The countermodel would have more than [`medvedev::MAX_POINTS`] points.
    Points,
    /// The formula is longer than [`Limits::formula`].
    #[non_exhaustive]
    Formula {
        /// The form that was asked for.
        form: Form,
        /// Its length.
        bytes: u128,
        /// The length allowed.
        limit: u128,
    },
    /// The checker's lists would pass [`medvedev::MAX_LISTED`].
    Lists,
    /// The searches on a plain code reached the time of [`Limits::search`], or their own bounds.
    Code(wmcode::plain::search::Unknown),
}

impl Limits {
    pub(crate) fn allow_cells(&self, width: u64, height: u64) -> Result<(), Limit> {
        let cells = u128::from(width) * u128::from(height);
        if cells > self.cells.into() { Err(Limit::Cells(self.cells)) } else { Ok(()) }
    }

    pub(crate) fn allow_formula(&self, form: Form, bytes: u128) -> Result<(), Limit> {
        let limit = self.formula;
        if bytes > limit { Err(Limit::Formula { form, bytes, limit }) } else { Ok(()) }
    }
}
