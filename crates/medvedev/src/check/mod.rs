//! Exact forcing on F(K), without visiting its 2^|K| − 1 worlds.
//!
//! The worlds at which φ fails are closed under supersets, so a list W(φ) of sets describes them:
//! φ fails at X iff X contains one. The manual's `docs/witnesses.md` gives W(φ) for each connective.
//! Start with `plain.rs`, which computes just that. The other files reach the same verdict while
//! making few of the lists, and each uses only those above it here.
//!
//! | file | job |
//! |---|---|
//! | `tree.rs` | sets in a tree, which finds those inside a world |
//! | `list.rs` | one list W(φ) |
//! | `valuation.rs` | the variables that fail at a world |
//! | `fatal.rs` | the variables whose failure makes a subformula fail |
//! | `forcing.rs` | whether one world forces a subformula |
//! | `unions.rs` | the unions X ∪ Y that force an antecedent |
//! | `implication.rs` | W(φ → ψ), set by set |
//! | `plan.rs`, `listing.rs` | which lists are needed, and making them |
//! | this one | the verdict |
//! | `account.rs` | why a formula fails, for people |

pub(crate) mod account;
mod fatal;
mod forcing;
mod implication;
mod list;
mod listing;
#[cfg(test)]
mod plain;
mod plan;
#[cfg(test)]
mod tests;
mod tree;
mod unions;
mod valuation;

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use crate::formula::Occurrence;
use crate::{Countermodel, Formula, Node, NodeId, PointSet};
use forcing::{Forcing, GiveUp};
use implication::{Entry, each_entry, each_failure, parts};
pub use list::MAX_LISTED;
use list::TooLarge;
use listing::make_lists;
use unions::RecentObstacles;

/// Whether a countermodel refutes a formula.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Verdict {
    /// It does.
    Refutes {
        /// A world at which the formula fails.
        world: PointSet,
    },
    /// It does not: every world forces the formula.
    Holds(Reason),
    /// Unknown: the lists would pass [`MAX_LISTED`].
    TooLarge,
}

/// Why every world forces a formula, read as Γ → goal. Γ is empty if it is no implication.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// Every world forces the goal.
    GoalHolds,
    /// Wherever the goal fails, so does some conjunct of Γ. Here is the first such pair.
    ClauseFails {
        /// The byte offset of the conjunct in the text of the formula.
        offset: usize,
        /// A world at which the conjunct fails.
        world: PointSet,
        /// A world that contains it, at which the goal fails.
        goal_world: PointSet,
    },
}

/// Decides whether `model` refutes `formula`.
///
/// `progress` is told how many conjuncts of the antecedent are done, out of how many.
pub fn check(
    formula: &Formula,
    model: &Countermodel,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Verdict {
    check_unless(formula, model, progress, &|| false)
}

/// [`check`], for a search that has only so much time.
pub(crate) fn check_unless(
    formula: &Formula,
    model: &Countermodel,
    progress: &(dyn Fn(u64, u64) + Sync),
    give_up: GiveUp<'_>,
) -> Verdict {
    let verdict = match formula.node(formula.root()) {
        Node::Implies(gamma, goal) => implication(formula, model, gamma, goal, progress, give_up),
        Node::False | Node::Variable(_) | Node::And(_) | Node::Or(..) => {
            at_the_carrier(formula, model, give_up)
        }
    };
    verdict.unwrap_or(Verdict::TooLarge)
}

/// A formula that fails anywhere fails at K, by persistence. At one world ∧ and ∨ are classical, so
/// the outermost ones need no lists.
fn at_the_carrier(
    formula: &Formula,
    model: &Countermodel,
    give_up: GiveUp<'_>,
) -> Result<Verdict, TooLarge> {
    let is_lattice = |id: NodeId| matches!(formula.node(id), Node::And(_) | Node::Or(..));
    let nodes = formula.reached(is_lattice);
    let clauses: Vec<NodeId> = nodes.iter().copied().filter(|&id| !is_lattice(id)).collect();
    let forcing = make_lists(formula, model, &clauses, Formula::TRUE, give_up)?;
    let mut obstacles = RecentObstacles::default();
    let mut holds = vec![true; formula.nodes().len()];
    for node in nodes {
        holds[node.index()] = match formula.node(node) {
            Node::And(conjuncts) => conjuncts.iter().all(|conjunct| holds[conjunct.index()]),
            Node::Or(a, b) => holds[a.index()] || holds[b.index()],
            Node::False | Node::Variable(_) | Node::Implies(..) => {
                failure(&forcing, node, &forcing.carrier, &mut obstacles)?.is_none()
            }
        };
    }
    Ok(match holds[formula.root().index()] {
        true => Verdict::Holds(Reason::GoalHolds),
        false => Verdict::Refutes { world: forcing.carrier },
    })
}

/// Γ → goal fails iff some set of W(goal) forces every clause of Γ.
fn implication(
    formula: &Formula,
    model: &Countermodel,
    gamma: NodeId,
    goal: NodeId,
    progress: &(dyn Fn(u64, u64) + Sync),
    give_up: GiveUp<'_>,
) -> Result<Verdict, TooLarge> {
    let clauses = formula.flatten(Occurrence { node: gamma, ..formula.root });
    let nodes: Vec<NodeId> = clauses.iter().map(|clause| clause.node).collect();
    let forcing = make_lists(formula, model, &nodes, goal, give_up)?;
    let mut reason = None;
    let mut try_world = |entry: Entry| {
        let goal_world = entry.world();
        match first_failing(&forcing, &clauses, &goal_world, progress) {
            Ok(None) => ControlFlow::Break(Ok(Verdict::Refutes { world: goal_world })),
            Ok(Some((offset, world))) => {
                reason.get_or_insert(Reason::ClauseFails { offset, world, goal_world });
                ControlFlow::Continue(())
            }
            Err(limit) => ControlFlow::Break(Err(limit)),
        }
    };
    // Nothing is fatal to ⊤, so no list of the goal is left out.
    let ended = parts(&forcing, goal, Formula::TRUE).into_iter().try_for_each(|id| {
        each_entry(&forcing, forcing.list(id), &forcing.carrier, &mut try_world)
    });
    ended.break_value().unwrap_or(Ok(Verdict::Holds(reason.unwrap_or(Reason::GoalHolds))))
}

/// The offset of the first clause that `scope` does not force, and a subset at which it fails.
fn first_failing(
    forcing: &Forcing<'_>,
    clauses: &[Occurrence],
    scope: &PointSet,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Option<(usize, PointSet)>, TooLarge> {
    // Small batches keep every thread busy, since the costly clauses stand together.
    const BATCH: usize = 64;
    let done = AtomicU64::new(0);
    let batches = clauses.par_chunks(BATCH).with_max_len(1);
    // This is `None` only once every batch has been checked, and else it is from the earliest.
    let found = batches.find_map_first(|batch| {
        let mut obstacles = RecentObstacles::default();
        let found = batch.iter().find_map(|clause| {
            let world = failure(forcing, clause.node, scope, &mut obstacles).transpose()?;
            Some(world.map(|world| (clause.offset as usize, world)))
        });
        let size = batch.len() as u64;
        progress(done.fetch_add(size, Ordering::Relaxed) + size, clauses.len() as u64);
        found
    });
    found.transpose()
}

/// A subset of `scope` at which the clause fails. There is one iff the clause fails at `scope`.
fn failure(
    forcing: &Forcing<'_>,
    clause: NodeId,
    scope: &PointSet,
    obstacles: &mut RecentObstacles,
) -> Result<Option<PointSet>, TooLarge> {
    Ok(match forcing.formula.node(clause) {
        Node::Implies(a, b) => {
            let mut first = |entry: Entry| ControlFlow::Break(entry.world());
            each_failure(forcing, [a, b], scope, obstacles, &mut first)?.break_value()
        }
        Node::False | Node::Variable(_) | Node::And(_) | Node::Or(..) => {
            (!forcing.evaluate(clause, scope).holds()).then(|| scope.clone())
        }
    })
}
