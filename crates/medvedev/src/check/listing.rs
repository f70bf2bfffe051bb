//! Making the lists that the plan asks for, within [`MAX_LISTED`].

use std::ops::{ControlFlow, Range};
use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::forcing::{Forcing, GiveUp};
use super::implication::{Entry, each_entry, each_failure, parts};
use super::list::{List, MAX_LISTED, TooLarge};
use super::plan::Plan;
use super::unions::RecentObstacles;
use crate::{Countermodel, Formula, Node, NodeId, PointSet};

/// Makes W(`goal`), and every list that is needed to decide `clauses` at a world.
pub(super) fn make_lists<'a>(
    formula: &'a Formula,
    model: &Countermodel,
    clauses: &[NodeId],
    goal: NodeId,
    give_up: GiveUp<'a>,
) -> Result<Forcing<'a>, TooLarge> {
    let plan = Plan::new(formula, clauses, goal);
    let mut forcing = Forcing::new(formula, model, &plan.evaluated, give_up);
    let kept_ranges = AtomicUsize::new(0);
    for round in plan.rounds {
        let made = round.into_par_iter().with_max_len(16).map(|id| {
            let list = match formula.node(id) {
                Node::False => Arc::new(List::new(forcing.carrier.clone(), [])),
                // A disjunction ψ has the list of ⊤ → ψ.
                Node::Or(..) => implication(&forcing, [Formula::TRUE, id], &kept_ranges)?,
                Node::Implies(a, b) => implication(&forcing, [a, b], &kept_ranges)?,
                Node::Variable(_) | Node::And(_) => unreachable!("the plan leaves these out"),
            };
            Ok((id, list))
        });
        let made: Vec<_> = made.collect::<Result<_, _>>()?;
        forcing.lists.extend(made);
    }
    Ok(forcing)
}

/// W(a → b). Its ranges are added to `kept_ranges`.
fn implication(
    forcing: &Forcing<'_>,
    [a, b]: [NodeId; 2],
    kept_ranges: &AtomicUsize,
) -> Result<Arc<List>, TooLarge> {
    let is_disjunction = matches!(forcing.formula.node(b), Node::Or(..));
    // If the sets come from one list and all of them force a, that list serves here too.
    if !is_disjunction
        && let [part] = parts(forcing, b, a)[..]
        && all_force(forcing, forcing.list(part), a)
    {
        return Ok(Arc::clone(forcing.list(part)));
    }
    let (mut draft, mut obstacles) = (Draft::default(), RecentObstacles::default());
    let mut add = |entry| draft.add(entry);
    if each_failure(forcing, [a, b], &forcing.carrier, &mut obstacles, &mut add)?.is_break() {
        return Err(TooLarge);
    }
    let singletons = PointSet::from_ranges(draft.singletons);
    let mut larger: Vec<PointSet> = draft.larger.into_iter().collect();
    if is_disjunction {
        // Without this, nested disjunctions would multiply the lengths of their lists.
        larger = minimal(forcing, &singletons, larger)?;
    }
    let ranges: usize = larger.iter().chain([&singletons]).map(|set| set.ranges().len()).sum();
    if kept_ranges.fetch_add(ranges, Ordering::Relaxed) + ranges > MAX_LISTED {
        return Err(TooLarge);
    }
    Ok(Arc::new(List::new(singletons, larger)))
}

/// The minimal sets among `larger`. A world that contains any set of a list contains a minimal one.
fn minimal(
    forcing: &Forcing<'_>,
    singletons: &PointSet,
    larger: Vec<PointSet>,
) -> Result<Vec<PointSet>, TooLarge> {
    let all = List::new(singletons.clone(), larger.iter().cloned());
    let mut minimal = Vec::new();
    for set in larger {
        forcing.go_on()?;
        if all.is_minimal(&set) {
            minimal.push(set);
        }
    }
    Ok(minimal)
}

fn all_force(forcing: &Forcing<'_>, list: &List, id: NodeId) -> bool {
    let mut forces = |entry: Entry| match forcing.evaluate(id, &entry.world()).holds() {
        true => ControlFlow::Continue(()),
        false => ControlFlow::Break(()),
    };
    each_entry(forcing, list, &forcing.carrier, &mut forces).is_continue()
}

/// A list in the making.
#[derive(Default)]
struct Draft {
    singletons: Vec<Range<u32>>,
    larger: FxHashSet<PointSet>,
    /// The memory that it takes, in ranges.
    weight: usize,
}

impl Draft {
    /// What a set costs beyond its own ranges, for its allocation.
    const OVERHEAD: usize = 4;

    /// Breaks off once the draft alone is past the limit.
    fn add(&mut self, entry: Entry) -> ControlFlow<()> {
        self.weight += match entry {
            Entry::Singletons(points) => {
                self.singletons.push(points);
                1
            }
            Entry::Larger(set) => {
                let cost = set.ranges().len() + Self::OVERHEAD;
                if self.larger.insert(set) { cost } else { 0 }
            }
        };
        if self.weight > MAX_LISTED { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    }
}
