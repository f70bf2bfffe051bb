//! Both answers for a formula: a derivation that it is in ML, or a countermodel.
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
//! Only `derivation.rs` and [`check`](crate::check()) are trusted. The rest is the search.
//!
//! | file | job |
//! |---|---|
//! | `names.rs` | a name for each formula |
//! | `solver/` | a SAT solver that records its steps |
//! | `meaning.rs` | the clauses of the connectives, and what a world must bear out |
//! | `worlds.rs`, `trim.rs` | a derivation, or else a Kripke model |
//! | `kripke.rs` | from that model to a countermodel |
//! | `union.rs`, `choice.rs`, `fewest.rs` | or else to an instance of su that rules the model out |
//! | `prover.rs` | the rounds of all this, with a further instance in each |
//! | this one, `turn.rs` | the turns that this takes with the search through F_1, F_2, … |

mod choice;
mod derivation;
mod fewest;
mod kripke;
mod meaning;
mod names;
mod prover;
mod solver;
mod trim;
mod turn;
mod union;
mod worlds;

use std::time::{Duration, Instant};

use crate::search::{self, Frames};
use crate::{Countermodel, Formula};
pub use derivation::{Derivation, Flaw, Literal, Name, Named, Rule, Step};
use names::Names;
pub use names::subformulas;
use prover::Prover;
use turn::Turn;

/// The most distinct subformulas of a formula that is searched.
pub const MAX_SUBFORMULAS: usize = 100_000;

/// The bytes of steps and worlds that a search may hold.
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
    /// No further instance of su was found, and the next frame is past [`search::MAX_INSTANCE`].
    Frames,
    /// The search gave an answer that its checker did not confirm.
    Unconfirmed,
}

/// Whether a formula is in ML.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Decision {
    /// It is. The derivation has passed [`Derivation::check`].
    InMl(Derivation),
    /// It is not. The countermodel has passed [`check`](crate::check()). A smaller frame may have one too.
    NotInMl(Countermodel),
    /// No frame up to F_`cleared` refutes the formula, and no derivation was found.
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

/// Searches for a derivation of `formula` and for a countermodel. `progress` is told of each turn.
pub fn decide(formula: &Formula, limits: &Limits, progress: &dyn Fn(Progress)) -> Decision {
    let deadline = Instant::now().checked_add(limits.time);
    let Some(names) = Names::of(formula, MAX_SUBFORMULAS) else {
        return Decision::Unknown { cleared: 0, limit: Limit::Subformulas };
    };
    let (mut prover, mut frames) = (Prover::new(formula, names), Frames::new(formula));
    // Each of the two holds the limit that ended it, or `Time` while it can go on.
    let (mut by_worlds, mut by_frames) = (Limit::Time, Limit::Time);
    let mut work = turn::FIRST;
    let limit = loop {
        let (steps, instances) = (prover.search.steps(), prover.chosen.len());
        progress(Progress { steps, instances, cleared: frames.cleared });
        let turn = Turn::new(work, deadline);
        if by_worlds == Limit::Time {
            match prover.run(&turn) {
                Ok(decision) => return decision,
                Err(limit) => by_worlds = limit,
            }
        }
        if by_frames == Limit::Time {
            match through_frames(&mut frames, &turn.another(work / turn::SHARE)) {
                Ok(model) => return Decision::NotInMl(model),
                Err(limit) => by_frames = limit,
            }
        }
        let is_late = turn.is_late();
        match (&by_worlds, &by_frames) {
            (Limit::Unconfirmed, _) | (_, Limit::Unconfirmed) => break Limit::Unconfirmed,
            // Neither can go on.
            (Limit::Frames | Limit::Memory, Limit::Frames) => break by_worlds,
            (Limit::Memory, _) if is_late => break Limit::Memory,
            _ if is_late => break Limit::Time,
            _ => work = work.saturating_mul(2),
        }
    };
    Decision::Unknown { cleared: frames.cleared, limit }
}

/// One turn of the search through F_1, F_2, …, from the first frame that is not yet cleared.
fn through_frames(frames: &mut Frames<'_>, turn: &Turn) -> Result<Countermodel, Limit> {
    loop {
        turn.spend(turn::CELL * frames.next_size().ok_or(Limit::Frames)?)?;
        let turn = turn.clone();
        match frames.try_next(move || turn.spend(turn::DECISION).is_err()) {
            Ok(None) => {}
            Ok(Some(model)) => return Ok(model),
            Err(search::Limit::Time) => return Err(Limit::Time),
            Err(search::Limit::Points | search::Limit::Size(_)) => return Err(Limit::Frames),
            Err(search::Limit::Unconfirmed) => return Err(Limit::Unconfirmed),
        }
    }
}
