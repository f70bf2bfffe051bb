//! The lists W(φ) of the subformulas that need one.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::MAX_LISTED;
use super::evaluate::Summaries;
use super::family::Family;
use super::implication::Witnesses;
use super::index::SetIndex;
use super::plan::Plan;
use crate::formula::Occurrence;
use crate::{Countermodel, Formula, Node, NodeId, PointSet};

/// The lists would pass [`MAX_LISTED`].
#[derive(Debug)]
pub(super) struct TooLarge;

pub(super) struct Lists<'a> {
    pub(super) formula: &'a Formula,
    pub(super) carrier: PointSet,
    pub(super) summaries: Summaries,
    /// Over the sets of the variables; an owner is a variable's number.
    pub(super) index: SetIndex,
    variables: Vec<Family>,
    others: FxHashMap<NodeId, Family>,
    weight: AtomicUsize,
}

impl<'a> Lists<'a> {
    /// Lists W(goal), and all that is needed to stream or evaluate the clauses.
    pub(super) fn new(
        formula: &'a Formula,
        model: &Countermodel,
        clauses: &[Occurrence],
        goal: NodeId,
    ) -> Result<Self, TooLarge> {
        let plan = Plan::new(formula, clauses, goal);
        let carrier = PointSet::run(0, model.points());
        let family = |name: &String| {
            model.failures(name).map(|failures| Family::of_variable(failures, &carrier))
        };
        let variables: Vec<Family> =
            formula.variables().iter().map(|v| family(v).unwrap_or_default()).collect();
        let mut lists = Self {
            formula,
            carrier,
            summaries: Summaries::new(formula, &plan.evaluated),
            index: SetIndex::new(&variables),
            variables,
            others: FxHashMap::default(),
            weight: AtomicUsize::new(0),
        };
        for round in plan.rounds {
            let compound =
                round.into_par_iter().filter(|&id| !matches!(formula.node(id), Node::Variable(_)));
            let listed: Vec<(NodeId, Family)> =
                compound.map(|id| Ok((id, lists.list(id)?))).collect::<Result<_, _>>()?;
            lists.others.extend(listed);
        }
        Ok(lists)
    }

    /// W(φ), for a variable or a node that the plan lists.
    pub(super) fn of(&self, id: NodeId) -> &Family {
        match self.formula.node(id) {
            Node::Variable(number) => &self.variables[number],
            _ => &self.others[&id],
        }
    }

    fn list(&self, id: NodeId) -> Result<Family, TooLarge> {
        let family = match self.formula.node(id) {
            Node::False => Family::new(self.carrier.clone(), Vec::new()),
            Node::Variable(_) => self.of(id).clone(),
            Node::And(_) => {
                let conjuncts = self.formula.flatten(Occurrence { node: id, offset: 0 });
                let parts = || conjuncts.iter().map(|conjunct| self.of(conjunct.node));
                let singletons =
                    PointSet::from_ranges(parts().flat_map(|part| part.singletons.ranges()));
                Family::new(singletons, parts().flat_map(|part| part.sets.clone()).collect())
            }
            Node::Or(x, y) => self.implication(Formula::TRUE, x, Some(y))?,
            Node::Implies(a, b) => match self.formula.node(b) {
                Node::Or(x, y) => self.implication(a, x, Some(y))?,
                _ => self.implication(a, b, None)?,
            },
        };
        let weight = family.weight();
        if self.weight.fetch_add(weight, Ordering::Relaxed) + weight > MAX_LISTED {
            return Err(TooLarge);
        }
        Ok(family)
    }

    /// W(a → x), or W(a → x ∨ y).
    fn implication(&self, a: NodeId, x: NodeId, y: Option<NodeId>) -> Result<Family, TooLarge> {
        // A set costs a few runs beyond its own, for its allocation.
        const OVERHEAD: usize = 4;
        let (mut points, mut sets, mut weight) =
            (Vec::<std::ops::Range<u32>>::new(), FxHashSet::default(), 0);
        let mut keep = |set: PointSet| {
            match (set.runs(), points.last_mut()) {
                (&[(start, end)], Some(last)) if end - start == 1 && last.end == start => {
                    last.end = end
                }
                (&[(start, end)], _) if end - start == 1 => {
                    weight += 1;
                    points.push(start..end);
                }
                (runs, _) => {
                    let cost = runs.len() + OVERHEAD;
                    weight += if sets.insert(set) { cost } else { 0 };
                }
            }
            if weight > MAX_LISTED { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        };
        let flow = match y {
            Some(y) => {
                self.unions(a, [x, y], &self.carrier, &mut Witnesses::default(), &mut keep)?
            }
            None => self.filtered(a, x, &self.carrier, &mut keep),
        };
        if flow.is_break() {
            return Err(TooLarge);
        }
        let family = Family::new(PointSet::from_ranges(points), sets.into_iter().collect());
        // Without this, nested disjunctions would multiply the lengths of their lists.
        Ok(if y.is_some() { family.minimal() } else { family })
    }
}
