//! Whether one world forces a subformula.

use std::sync::Arc;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::fatal::Fatal;
use super::list::{List, TooLarge};
use super::valuation::{Obstacle, Valuation, listed};
use crate::{Countermodel, Formula, Node, NodeId, PointSet};

/// Asked before each costly step. A yes ends the check as if the lists were too large.
pub(super) type GiveUp<'a> = &'a (dyn Fn() -> bool + Sync);

pub(super) enum Value {
    Holds,
    /// It fails because the world contains this set, whose variable is fatal to it.
    FailsBy(Obstacle),
    Fails,
}

impl Value {
    pub(super) fn holds(&self) -> bool {
        matches!(self, Self::Holds)
    }
}

/// A formula under a valuation, with the lists that have been made so far.
pub(super) struct Forcing<'a> {
    pub(super) formula: &'a Formula,
    pub(super) carrier: PointSet,
    pub(super) valuation: Valuation,
    pub(super) fatal: Fatal,
    variables: Vec<Arc<List>>,
    /// W(φ) for subformulas that are neither variables nor conjunctions.
    pub(super) lists: FxHashMap<NodeId, Arc<List>>,
    give_up: GiveUp<'a>,
}

impl<'a> Forcing<'a> {
    /// With the lists of the variables only. `evaluated` has the nodes that will be evaluated.
    pub(super) fn new(
        formula: &'a Formula,
        model: &Countermodel,
        evaluated: &[NodeId],
        give_up: GiveUp<'a>,
    ) -> Self {
        let carrier = PointSet::interval(0, model.points());
        // A variable that the countermodel does not list fails nowhere.
        let of = |name: &String| model.failures(name).map(|failures| listed(failures, &carrier));
        let sets: Vec<_> = formula.variables().iter().map(|v| of(v).unwrap_or_default()).collect();
        let list = |(singletons, larger)| Arc::new(List::new(singletons, larger));
        let variables = sets.par_iter().cloned().map(list).collect();
        let (valuation, fatal) =
            rayon::join(|| Valuation::new(sets), || Fatal::new(formula, evaluated));
        Self { formula, carrier, valuation, fatal, variables, lists: FxHashMap::default(), give_up }
    }

    /// Whether the caller has time for another step.
    pub(super) fn go_on(&self) -> Result<(), TooLarge> {
        if (self.give_up)() { Err(TooLarge) } else { Ok(()) }
    }

    /// W(φ), for a variable or a node whose list has been made.
    pub(super) fn list(&self, id: NodeId) -> &Arc<List> {
        match self.formula.node(id) {
            Node::Variable(number) => &self.variables[number],
            Node::False | Node::And(_) | Node::Or(..) | Node::Implies(..) => &self.lists[&id],
        }
    }

    /// Whether `world` forces a node. An implication in it is decided by its list.
    pub(super) fn evaluate(&self, id: NodeId, world: &PointSet) -> Value {
        let holds = match self.formula.node(id) {
            Node::False => false,
            Node::And([]) => true,
            Node::Variable(_) | Node::Implies(..) => !self.list(id).fails_at(world),
            Node::And(_) | Node::Or(..) => {
                let mut failing = Vec::new();
                let is_fatal = |variable| {
                    failing.push(variable..variable + 1);
                    self.fatal.to(id).contains(variable)
                };
                if let Some(obstacle) = self.valuation.find_failing(world, is_fatal) {
                    return Value::FailsBy(obstacle);
                }
                // The search did not stop, so it has met every failing variable, and none is fatal.
                self.fatal.is_all(id) || self.walk(id, world, &PointSet::from_ranges(failing))
            }
        };
        if holds { Value::Holds } else { Value::Fails }
    }

    /// The definition of forcing for ∧ and ∨, given all the variables that fail at `world`.
    ///
    /// Formulas are deep and share their parts, so it keeps its own stack and visits a node once.
    fn walk(&self, top: NodeId, world: &PointSet, failing: &PointSet) -> bool {
        let mut forced: FxHashMap<NodeId, bool> = FxHashMap::default();
        let mut stack = vec![(top, false)];
        while let Some((id, operands_done)) = stack.pop() {
            if forced.contains_key(&id) {
                continue;
            }
            let holds = match self.formula.node(id) {
                // What is known of its fatal variables may decide a node without its operands.
                _ if failing.common_intervals(self.fatal.to(id)).next().is_some() => false,
                _ if self.fatal.is_all(id) => true,
                Node::False => false,
                Node::Variable(_) | Node::Implies(..) => !self.list(id).fails_at(world),
                Node::And(conjuncts) if operands_done => {
                    conjuncts.iter().all(|conjunct| forced[conjunct])
                }
                Node::Or(a, b) if operands_done => forced[&a] || forced[&b],
                Node::And(_) | Node::Or(..) => {
                    stack.push((id, true));
                    stack.extend(self.formula.operands(id).map(|operand| (operand, false)));
                    continue;
                }
            };
            forced.insert(id, holds);
        }
        forced[&top]
    }
}
