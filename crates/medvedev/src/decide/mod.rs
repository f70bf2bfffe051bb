//! Both answers for a formula: a proof that it is in ML, or a countermodel.
//!
//! ML has no complete calculus (Corollary 6.4), so the answer may also be "unknown".
//!
//! ```
//! use medvedev::{Formula, decide::{Decision, Limits, decide}};
//!
//! let kreisel_putnam = Formula::parse("(~p -> q | r) -> (~p -> q) | (~p -> r)")?;
//! let Decision::InMl(proof) = decide(&kreisel_putnam, &Limits::default(), &|_| ()) else { panic!() };
//! assert_eq!(proof.check(&kreisel_putnam), Ok(()));
//! # Ok::<(), medvedev::ParseError>(())
//! ```
//!
//! Only `derivation.rs`, `point_proof.rs` and [`check`](crate::check()) are trusted. The rest is the search.
//!
//! | file | job |
//! |---|---|
//! | `literal.rs`, `names.rs` | a name for each formula |
//! | `solver/` | a SAT solver that records its steps |
//! | `meaning.rs` | the clauses of the connectives, and what a world must bear out |
//! | `worlds.rs`, `trim.rs` | a derivation, or else a Kripke model |
//! | `kripke.rs` | from that model to a countermodel |
//! | `union.rs`, `choice.rs`, `fewest.rs` | or else to an instance of su that rules the model out |
//! | `prover.rs` | the rounds of all this, with a further instance in each |
//! | `points/` | the search for a proof by sets and points, which reaches what su does not |
//! | `lanes.rs` | the turns that these two take with the search through F_1, F_2, … |

mod choice;
mod derivation;
mod fewest;
mod kripke;
mod lanes;
mod literal;
mod meaning;
mod names;
mod point_proof;
mod points;
mod prover;
mod solver;
mod trim;
mod union;
mod worlds;

use std::time::Duration;

use crate::turn::Over;
use crate::{Countermodel, Formula};
pub use derivation::{Derivation, Flaw, Literal, Name, Named, Rule, Step};
pub use names::subformulas;
pub use point_proof::{PointProof, PointRule, PointStep, Statement, Term, TermName};

/// The most distinct subformulas of a formula that is searched.
pub const MAX_SUBFORMULAS: usize = 100_000;

/// The bytes of steps, worlds and terms that each search may hold.
pub const MAX_MEMORY: usize = 1 << 30;

/// When to stop.
#[derive(Debug, Clone)]
pub struct Limits {
    time: Duration,
}

/// After ten seconds.
impl Default for Limits {
    fn default() -> Self {
        Self { time: Duration::from_secs(10) }
    }
}

impl Limits {
    /// The time for the whole search.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { time }
    }

    /// What [`Self::time`] has set.
    pub fn max_time(&self) -> Duration {
        self.time
    }
}

/// Why a search ended without an answer.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The time ran out.
    Time,
    /// The search has reached [`MAX_MEMORY`].
    Memory,
    /// The formula has more than [`MAX_SUBFORMULAS`], and was not searched.
    Subformulas,
    /// No further instance of su was found, no further term can be used, and the next frame is past [`MAX_INSTANCE`](crate::search::MAX_INSTANCE).
    Frames,
    /// The search gave an answer that its checker did not confirm.
    Unconfirmed,
}

/// Why a search has stopped without an answer.
enum Stop {
    /// It can go on in its next turn.
    TurnOver,
    /// It cannot go on.
    Ended(Limit),
}

impl From<Over> for Stop {
    fn from(_: Over) -> Self {
        Self::TurnOver
    }
}

/// Whether a formula is in ML.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decision {
    /// It is. The derivation has passed [`Derivation::check`].
    InMl(Derivation),
    /// It is, by a proof that names sets and points. That has passed [`PointProof::check`].
    InMlByPoints(PointProof),
    /// It is not. The countermodel has passed [`check`](crate::check()). A smaller frame may have one too.
    NotInMl(Countermodel),
    /// No frame up to F_`cleared` refutes the formula, and no proof was found.
    Unknown {
        /// The last frame that was decided.
        cleared: u32,
        /// What ended the search.
        limit: Limit,
    },
}

/// How far a search has come.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The steps that it has derived.
    pub steps: usize,
    /// The instances of su that it has taken up.
    pub instances: usize,
    /// No frame up to F_`cleared` refutes the formula.
    pub cleared: u32,
}

/// Searches for a proof of `formula` and for a countermodel. `progress` is told of each turn.
pub fn decide(formula: &Formula, limits: &Limits, progress: &dyn Fn(Progress)) -> Decision {
    lanes::take_turns(formula, limits.time, progress)
}
