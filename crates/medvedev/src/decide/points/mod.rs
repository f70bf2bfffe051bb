//! The search for a proof by sets and points, by *counterexample-guided refinement*.
//!
//! The solver finds an assignment to the statements so far. We try to build a real model from it,
//! and add the clause or the term on which the two disagree. So the search ends when the clauses
//! have no assignment, or in a countermodel, or not at all.
//!
//! | file | job |
//! |---|---|
//! | `clauses.rs`, `rules.rs` | the terms, the statements and their clauses |
//! | `play.rs`, `tree.rs` | the terms that one assignment needs |
//! | `model.rs` | the real model on their points |
//! | `replay.rs` | where that model and the assignment disagree |
//! | `proof.rs`, `lemmas.rs` | the proof, in short steps and with nothing that it does not use |

mod clauses;
mod lemmas;
mod model;
mod play;
mod proof;
mod replay;
mod rules;
#[cfg(test)]
mod tests;
mod tree;

use super::names::Names;
use super::{Decision, Limit, Stop};
use crate::check::check_unless;
use crate::turn::Turn;
use crate::{Formula, Verdict};
use clauses::Clauses;

/// The work that is spent on doing without some of the clauses of a proof.
const THRIFT: u64 = 1 << 21;

pub(super) struct Points<'a> {
    formula: &'a Formula,
    clauses: Clauses,
}

impl<'a> Points<'a> {
    pub(super) fn new(formula: &'a Formula, subformulas: Names) -> Self {
        Self { formula, clauses: Clauses::new(subformulas) }
    }

    /// One turn. The terms and clauses remain for the next.
    pub(super) fn run(&mut self, turn: &Turn) -> Result<Decision, Stop> {
        loop {
            self.clauses.settle(turn)?;
            if let Some(last) = self.clauses.solver.solve(0, turn)? {
                let proof = proof::thriftiest(&self.clauses, last, &turn.another(THRIFT));
                proof.check(self.formula).map_err(|_| Stop::Ended(Limit::Unconfirmed))?;
                return Ok(Decision::InMlByPoints(proof));
            }
            if let Some(model) = replay::replay(&mut self.clauses, turn)? {
                return match check_unless(&self.formula.merged(), &model, &|_, _| (), &|| {
                    turn.is_late()
                }) {
                    Verdict::Refutes { .. } => Ok(Decision::NotInMl(model)),
                    Verdict::Holds(_) => Err(Stop::Ended(Limit::Unconfirmed)),
                    Verdict::TooLarge if turn.is_late() => Err(Stop::TurnOver),
                    Verdict::TooLarge => Err(Stop::Ended(Limit::Memory)),
                };
            }
        }
    }
}
