//! Proposition 6.2: a formula is outside ML iff some F_n refutes it, so try F_1, F_2, … in turn.
//!
//! A SAT solver takes the place of the paper's enumeration of valuations.
//!
//! ```
//! use medvedev::{Formula, search::{Limits, Outcome, refute}};
//!
//! let peirce = Formula::parse("((p -> q) -> p) -> p")?;
//! let Outcome::Refuted(model) = refute(&peirce, &Limits::default(), &|_| ()) else { panic!() };
//! assert_eq!(model.points(), 2);
//! # Ok::<(), medvedev::ParseError>(())
//! ```

mod encoding;
mod smallest;

use std::io::{self, Write};
use std::marker::PhantomData;
use std::time::Duration;

use batsat::{BasicCallbacks, BasicSolver, Lit, SolverInterface, SolverOpts, lbool};
use web_time::Instant;

use crate::turn::{Over, Turn};
use crate::{Countermodel, Formula, Verdict, check};
use encoding::{Encoding, Subformulas};
pub use smallest::{Smallest, smallest};

/// The most worlds times subformulas in one instance.
pub const MAX_INSTANCE: u128 = 2_000_000;

/// When to stop.
#[derive(Debug, Clone)]
pub struct Limits {
    points: u32,
    time: Duration,
}

/// Up to F_7, for a minute.
impl Default for Limits {
    fn default() -> Self {
        Self { points: 7, time: Duration::from_secs(60) }
    }
}

impl Limits {
    /// The last frame to try.
    #[must_use]
    pub fn points(self, points: u32) -> Self {
        Self { points, ..self }
    }

    /// The time for all the frames together.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { time, ..self }
    }

    /// What [`Self::points`] has set.
    pub fn max_points(&self) -> u32 {
        self.points
    }

    /// What [`Self::time`] has set.
    pub fn max_time(&self) -> Duration {
        self.time
    }
}

/// The time for the smaller frames, if the last one is out of reach.
const BEFORE_REFUSAL: Duration = Duration::from_millis(500);

/// An instance past [`MAX_INSTANCE`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(
    "the instance for F_{points} has {} worlds times {}{subformulas} subformulas{}, past the limit of {MAX_INSTANCE}",
    worlds(*points).map_or(format!("2^{points} - 1"), |worlds| worlds.to_string()),
    if *is_exact { "" } else { "at least " },
    size(*points, *subformulas).filter(|_| *is_exact).map_or(String::new(), |size| format!(" = {size}"))
)]
pub struct TooLarge {
    points: u32,
    subformulas: usize,
    is_exact: bool,
}

/// Refuses a formula of which so many distinct subformulas have been seen that no frame is in reach.
fn has_room(points: u32, subformulas: usize) -> Result<(), TooLarge> {
    let is_past = subformulas as u128 > MAX_INSTANCE && points > 0;
    if is_past { Err(TooLarge { points, subformulas, is_exact: false }) } else { Ok(()) }
}

fn worlds(points: u32) -> Option<u128> {
    1_u128.checked_shl(points).map(|subsets| subsets - 1)
}

fn size(points: u32, subformulas: usize) -> Option<u128> {
    worlds(points)?.checked_mul(subformulas as u128)
}

/// Why a search ended without an answer.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The last frame was tried.
    Points,
    /// The time ran out.
    Time,
    /// The last frame's instance is too large to build.
    Size(TooLarge),
    /// The solver gave a valuation that [`check`] did not confirm.
    Unconfirmed,
}

/// The result of a search. It never says that a formula is in ML.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A countermodel on the least frame that has one. It has passed [`check`].
    Refuted(Countermodel),
    /// No frame up to F_`cleared` refutes the formula. A larger one may.
    Unknown {
        /// The last frame that was decided.
        cleared: u32,
        /// What ended the search.
        limit: Limit,
    },
}

/// Searches for the least F_n that refutes `formula`. `progress` is told each n as it starts.
///
/// If the last frame is out of reach, the smaller ones get half a second before the refusal.
pub fn refute(formula: &Formula, limits: &Limits, progress: &dyn Fn(u32)) -> Outcome {
    let started = Instant::now();
    let left = || limits.time.saturating_sub(started.elapsed());
    let merged = formula.merged_while(|seen| {
        has_room(limits.points, seen).map_err(Limit::Size)?;
        if left().is_zero() { Err(Limit::Time) } else { Ok(()) }
    });
    let mut frames = match merged {
        Ok(merged) => Frames { formula, subformulas: Subformulas::of(merged), cleared: 0 },
        Err(limit) => return Outcome::Unknown { cleared: 0, limit },
    };
    let refusal = Encoding::new(&frames.subformulas, limits.points).err();
    let time = if refusal.is_some() { left().min(BEFORE_REFUSAL) } else { left() };
    let (turn, free) = (Turn::new(u64::MAX, time), Prices { cell: 0, decision: 0 });
    let limit = match frames.run(limits.points, &turn, free, progress) {
        Ok(End::Refuted(model)) => return Outcome::Refuted(model),
        Ok(End::Unconfirmed) => Limit::Unconfirmed,
        Ok(End::NoFrameLeft) => refusal.map_or(Limit::Points, Limit::Size),
        Err(Over) => refusal.map_or(Limit::Time, Limit::Size),
    };
    Outcome::Unknown { cleared: frames.cleared, limit }
}

/// The work of setting up one subformula at one world of a frame, and of one decision there.
#[derive(Clone, Copy)]
pub(crate) struct Prices {
    pub(crate) cell: usize,
    pub(crate) decision: usize,
}

/// How the search through the frames has ended.
pub(crate) enum End {
    /// The countermodel has passed [`check`].
    Refuted(Countermodel),
    /// The last frame is cleared, or the next is past [`MAX_INSTANCE`].
    NoFrameLeft,
    Unconfirmed,
}

/// The search, one frame at a time.
pub(crate) struct Frames<'a> {
    formula: &'a Formula,
    subformulas: Subformulas,
    /// No frame up to this one refutes the formula.
    pub(crate) cleared: u32,
}

impl<'a> Frames<'a> {
    pub(crate) fn new(formula: &'a Formula) -> Self {
        Self { formula, subformulas: Subformulas::of(formula.merged()), cleared: 0 }
    }

    /// One turn, from the first frame that is not yet cleared up to F_`last`.
    pub(crate) fn run(
        &mut self,
        last: u32,
        turn: &Turn,
        prices: Prices,
        progress: &dyn Fn(u32),
    ) -> Result<End, Over> {
        while self.cleared < last
            && let Ok(encoding) = Encoding::new(&self.subformulas, self.cleared + 1)
        {
            progress(self.cleared + 1);
            turn.spend(prices.cell * encoding.variable_count())?;
            if let Some(model) = solve(&encoding, turn, prices.decision)? {
                let verdict = check(self.formula, &model, &|_, _| ());
                let refutes = matches!(verdict, Verdict::Refutes { .. });
                return Ok(if refutes { End::Refuted(model) } else { End::Unconfirmed });
            }
            self.cleared += 1;
        }
        Ok(End::NoFrameLeft)
    }
}

/// A countermodel on the frame of `encoding`, if there is one. Every smaller frame must be cleared.
fn solve(
    encoding: &Encoding<'_>,
    turn: &Turn,
    decision: usize,
) -> Result<Option<Countermodel>, Over> {
    // A large frame takes seconds to set up, so the clock is read after this many clauses.
    const BATCH: usize = 1 << 16;
    turn.spend(decision)?;
    let (mut callbacks, for_solver) = (BasicCallbacks::new(), turn.clone());
    callbacks.set_stop(move || for_solver.spend(decision).is_err());
    let mut solver = BasicSolver::new(SolverOpts::default(), callbacks);
    let variables: Vec<_> =
        (0..encoding.variable_count()).map(|_| solver.new_var_default()).collect();
    let literal = |number: i32| Lit::new(variables[number.unsigned_abs() as usize - 1], number > 0);
    let (mut literals, mut added, mut is_late) = (Vec::new(), 0, false);
    let mut add = |clause: &[i32]| {
        added += 1;
        is_late = is_late || (added % BATCH == 0 && turn.spend(decision).is_err());
        if !is_late {
            literals.clear();
            literals.extend(clause.iter().map(|&number| literal(number)));
            solver.add_clause_reuse(&mut literals);
        }
    };
    encoding.clauses(&mut add);
    encoding.smaller_frames_hold(&mut add);
    if is_late {
        return Err(Over);
    }
    match solver.solve_limited(&[]) {
        answer if answer == lbool::FALSE => Ok(None),
        answer if answer == lbool::TRUE => {
            Ok(Some(encoding.decode(|number| solver.value_lit(literal(number)) == lbool::TRUE)))
        }
        _ => Err(Over),
    }
}

/// A SAT instance that is satisfiable iff one frame refutes a formula.
pub struct Instance<'a> {
    /// The lifetime is part of the public type.
    formula: PhantomData<&'a Formula>,
    subformulas: Subformulas,
    points: u32,
}

impl<'a> Instance<'a> {
    /// The instance for F_`points`. With no points there is no world, and it is unsatisfiable.
    pub fn new(formula: &'a Formula, points: u32) -> Result<Self, TooLarge> {
        let subformulas = Subformulas::of(formula.merged_while(|seen| has_room(points, seen))?);
        Encoding::new(&subformulas, points)?;
        Ok(Self { formula: PhantomData, subformulas, points })
    }

    /// Writes it in DIMACS CNF, with comments that say how to read a solution.
    pub fn write_dimacs(&self, mut out: impl Write) -> io::Result<()> {
        let encoding = Encoding::new(&self.subformulas, self.points).map_err(io::Error::other)?;
        writeln!(
            out,
            "c Satisfiable iff the Medvedev frame F_{} refutes the formula.",
            self.points
        )?;
        writeln!(
            out,
            "c A world is the bit mask w of its points. It forces a variable iff base + w is true."
        )?;
        for (variable, base) in encoding.bases() {
            writeln!(out, "c base {base} {}", variable.escape_debug())?;
        }
        let mut count = 0_u64;
        encoding.clauses(&mut |_| count += 1);
        writeln!(out, "p cnf {} {count}", encoding.variable_count())?;
        let mut result = Ok(());
        encoding.clauses(&mut |clause| {
            if result.is_ok() {
                result = clause
                    .iter()
                    .try_for_each(|n| write!(out, "{n} "))
                    .and_then(|()| writeln!(out, "0"));
            }
        });
        result
    }
}
