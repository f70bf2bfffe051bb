//! Both answers for a code: a realization, or an argument that there is none.
//!
//! The codes of Wang systems are among these, so no method settles them all (Corollary 6.4).
//!
//! Both searches name sets and never points, since the facts Z ⊆ X ∪ Y determine the points. Give
//! each set B, for each Max-role χ of its support, a point of the role χ that B omits, and that no
//! other set omits unless it must: Z omits what both X and Y omit. These are the markers and
//! blocklists of §4. If one set then lies inside another, it does so whatever the points are.
//!
//! | file | job |
//! |---|---|
//! | `instance.rs` | a SAT instance for the realizations with at most k sets of each Mid-role |
//! | `trim.rs` | from its solution to a realization that has nothing to spare |
//! | `sketch.rs` | named sets, and the points that they must omit |
//! | `cases.rs` | responses up to a depth, with a case for each role, until every case is closed |
//! | `budget.rs`, this one | the turns that the two searches take |

mod budget;
mod cases;
mod instance;
mod sketch;
mod trim;

use std::time::Duration;

use super::{Argument, Code, Realization, RoleId};
use budget::{Budget, Pause};
use cases::Cases;
use instance::Instance;

/// The work of each search in its first turn. Each later turn has twice as much.
const FIRST_TURN: u64 = 1 << 16;

/// When to stop.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Limits {
    time: Duration,
}

/// After a minute.
impl Default for Limits {
    fn default() -> Self {
        Self { time: Duration::from_secs(60) }
    }
}

impl Limits {
    /// The time for both searches together.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { time }
    }
}

/// Why the searches ended without an answer.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The time ran out.
    Time,
    /// Each search would need more room than it is given.
    Size,
}

/// How far the searches came.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unknown {
    /// What ended them.
    pub limit: Limit,
    /// No realization has at most this many sets of each Mid-role.
    pub sets: usize,
}

/// What was found. It is for the caller to check it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A realization. Unless the time ran out first, it can spare no point and no set.
    Realization(Realization),
    /// An argument that there is none. It names no set that it does not use.
    Argument(Argument),
    /// Neither was found.
    Unknown(Unknown),
}

/// A demand, with its admissible roles.
struct Row {
    demand: [RoleId; 2],
    responses: Vec<RoleId>,
}

/// Searches for a realization of `code`, and for an argument that there is none.
///
/// Turns are counted in work and not in time, so that every computer gives the same answer.
pub fn search(code: &Code, limits: &Limits) -> Outcome {
    let budget = Budget::new(limits.time);
    let row = |demand: [RoleId; 2]| Row { demand, responses: code.admissible(demand) };
    let table: Vec<Row> = code.demands().iter().map(|demand| row(demand.roles)).collect();
    let mut instance = Some(Instance::new(code, &table, 1, &budget));
    let mut cases = Some(Cases::new(code, &table));
    let (mut sets, mut work) = (0, FIRST_TURN);
    loop {
        budget.grant(work);
        while let Some(current) = &mut instance {
            match current.solve() {
                Ok(Some(found)) => return Outcome::Realization(trim::trim(code, found, &budget)),
                Ok(None) => {
                    sets += 1;
                    instance = Some(Instance::new(code, &table, sets + 1, &budget));
                }
                Err(Pause::Turn) => break,
                Err(Pause::Over) => instance = None,
            }
        }
        budget.grant(work);
        match cases.as_mut().map(|cases| cases.close(&budget)) {
            Some(Ok(argument)) => return Outcome::Argument(argument),
            Some(Err(Pause::Over)) => cases = None,
            Some(Err(Pause::Turn)) | None => {}
        }
        if instance.is_none() && cases.is_none() {
            return Outcome::Unknown(Unknown { limit: Limit::Size, sets });
        }
        if budget.is_late() {
            return Outcome::Unknown(Unknown { limit: Limit::Time, sets });
        }
        work = work.saturating_mul(2);
    }
}
