//! Exact forcing on F(K), without visiting its 2^|K| − 1 worlds.
//!
//! The worlds at which φ fails are closed under supersets, so a list W(φ) of sets describes them:
//! φ fails at X iff X contains one.
//!
//! | φ | W(φ) |
//! |---|---|
//! | a variable | its sets in the countermodel |
//! | ⊥ | the singletons |
//! | φ ∧ ψ | W(φ) together with W(ψ) |
//! | φ ∨ ψ | the unions of one set from each |
//! | φ → ψ | the sets of W(ψ) that force φ |
//!
//! The last row is (5.1) with persistence: if Y forces φ and contains S ∈ W(ψ), then S forces φ.

mod evaluate;
mod family;
mod implication;
mod index;
mod lists;
mod plan;
mod valuation;

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering};

use rayon::prelude::*;

use crate::formula::Occurrence;
use crate::{Countermodel, Formula, Node, NodeId, PointSet};
use implication::Witnesses;
use lists::{Lists, TooLarge};

/// The most runs of points that the checker keeps in its lists before it gives up.
pub const MAX_LISTED: usize = 50_000_000;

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
    let verdict = match formula.node(formula.root()) {
        Node::Implies(gamma, goal) => implication(formula, model, gamma, goal, progress),
        _ => at_the_carrier(formula, model),
    };
    verdict.unwrap_or(Verdict::TooLarge)
}

/// By persistence it is enough to ask K. There ∧ and ∨ are classical, so their lists are not needed.
fn at_the_carrier(formula: &Formula, model: &Countermodel) -> Result<Verdict, TooLarge> {
    let is_lattice = |id: NodeId| matches!(formula.node(id), Node::And(_) | Node::Or(..));
    let nodes = formula.reached(is_lattice);
    let leaves = nodes.iter().filter(|&&id| !is_lattice(id));
    let leaves: Vec<Occurrence> = leaves.map(|&node| Occurrence { node, offset: 0 }).collect();
    let lists = Lists::new(formula, model, &leaves, Formula::TRUE)?;
    let (mut holds, mut witnesses) = (vec![true; formula.nodes().len()], Witnesses::default());
    for node in nodes {
        holds[node.index()] = match formula.node(node) {
            Node::And(conjuncts) => conjuncts.iter().all(|conjunct| holds[conjunct.index()]),
            Node::Or(a, b) => holds[a.index()] || holds[b.index()],
            _ => failure(&lists, node, &lists.carrier, &mut witnesses)?.is_none(),
        };
    }
    Ok(match holds[formula.root().index()] {
        true => Verdict::Holds(Reason::GoalHolds),
        false => Verdict::Refutes { world: lists.carrier },
    })
}

/// Γ → goal fails iff some set of W(goal) forces every clause of Γ.
fn implication(
    formula: &Formula,
    model: &Countermodel,
    gamma: NodeId,
    goal: NodeId,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Verdict, TooLarge> {
    let clauses = formula.flatten(Occurrence { node: gamma, ..formula.root });
    let lists = Lists::new(formula, model, &clauses, goal)?;
    let mut reason = Reason::GoalHolds;
    for goal_world in lists.of(goal).within(&lists.carrier) {
        let goal_world = goal_world.into_owned();
        match first_failing(&lists, &clauses, &goal_world, progress)? {
            None => return Ok(Verdict::Refutes { world: goal_world }),
            Some((offset, world)) if reason == Reason::GoalHolds => {
                reason = Reason::ClauseFails { offset, world, goal_world };
            }
            Some(_) => {}
        }
    }
    Ok(Verdict::Holds(reason))
}

/// The offset of the first clause that `scope` does not force, and a subset at which it fails.
fn first_failing(
    lists: &Lists<'_>,
    clauses: &[Occurrence],
    scope: &PointSet,
    progress: &(dyn Fn(u64, u64) + Sync),
) -> Result<Option<(usize, PointSet)>, TooLarge> {
    // Small batches keep every thread busy, since the costly clauses stand together.
    const BATCH: usize = 64;
    let done = AtomicU64::new(0);
    let batches = clauses.par_chunks(BATCH).with_max_len(1);
    let found = batches.find_map_first(|batch| {
        let mut witnesses = Witnesses::default();
        let found = batch.iter().find_map(|clause| {
            let world = failure(lists, clause.node, scope, &mut witnesses).transpose()?;
            Some(world.map(|world| (clause.offset as usize, world)))
        });
        let size = batch.len() as u64;
        progress(done.fetch_add(size, Ordering::Relaxed) + size, clauses.len() as u64);
        found
    });
    found.transpose()
}

/// A subset of `scope` at which the clause fails, if there is one.
fn failure(
    lists: &Lists<'_>,
    clause: NodeId,
    scope: &PointSet,
    witnesses: &mut Witnesses,
) -> Result<Option<PointSet>, TooLarge> {
    Ok(match lists.formula.node(clause) {
        Node::Implies(a, b) => {
            lists.stream(a, b, scope, witnesses, &mut ControlFlow::Break)?.break_value()
        }
        _ => (!lists.evaluate(clause, scope).holds()).then(|| scope.clone()),
    })
}
