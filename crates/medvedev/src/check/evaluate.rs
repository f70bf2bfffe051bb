//! Forcing of an antecedent at one world, from the variables that fail there.

use rustc_hash::FxHashMap;

use super::index::Found;
use super::lists::Lists;
use crate::{Formula, Node, NodeId, PointSet};

pub(super) enum Value {
    Holds,
    /// It fails here, and at every world that contains this set of a variable.
    FailsBy(Found),
    Fails,
}

impl Value {
    pub(super) fn holds(&self) -> bool {
        matches!(self, Self::Holds)
    }
}

/// What can be said of a node without walking it.
#[derive(Clone, Default)]
struct Summary {
    /// The numbers of some variables whose failure alone makes the node fail.
    fatal: PointSet,
    /// The node is just the conjunction of those variables.
    exact: bool,
}

pub(super) struct Summaries(Vec<Summary>);

impl Summaries {
    /// The runs that a node may always draw from each operand, which keeps the work linear.
    const FREE_RUNS: usize = 32;
    /// The runs beyond those, for all nodes together. After that a large node gets no summary.
    const EXTRA_RUNS: usize = 20_000_000;

    pub(super) fn new(formula: &Formula, evaluated: &[NodeId]) -> Self {
        let mut extra = Self::EXTRA_RUNS;
        let mut all = vec![Summary::default(); formula.nodes().len()];
        all[Formula::TRUE.index()].exact = true;
        for &id in evaluated {
            let beyond = |operand: NodeId| {
                all[operand.index()].fatal.runs().len().saturating_sub(Self::FREE_RUNS)
            };
            let Some(left) = extra.checked_sub(formula.operands(id).map(beyond).sum()) else {
                continue;
            };
            extra = left;
            all[id.index()] = match formula.node(id) {
                Node::Variable(number) => {
                    Summary { fatal: PointSet::point(number as u32), exact: true }
                }
                Node::And(conjuncts) => {
                    let mut parts = conjuncts.iter().map(|conjunct| &all[conjunct.index()]);
                    let fatal =
                        PointSet::from_ranges(parts.clone().flat_map(|part| part.fatal.ranges()));
                    Summary { fatal, exact: parts.all(|part| part.exact) }
                }
                Node::Or(a, b) => Summary {
                    fatal: all[a.index()].fatal.intersection(&all[b.index()].fatal),
                    exact: false,
                },
                Node::False | Node::Implies(..) => continue,
            };
        }
        Self(all)
    }

    /// Whether the node is known to fail wherever this variable does.
    pub(super) fn fails_with(&self, id: NodeId, variable: u32) -> bool {
        self.0[id.index()].fatal.contains(variable)
    }

    fn is_exact(&self, id: NodeId) -> bool {
        self.0[id.index()].exact
    }
}

impl Lists<'_> {
    /// Whether `world` forces a node that the plan evaluates.
    pub(super) fn evaluate(&self, id: NodeId, world: &PointSet) -> Value {
        let value = |holds: bool| if holds { Value::Holds } else { Value::Fails };
        match self.formula.node(id) {
            Node::False => return Value::Fails,
            Node::And([]) => return Value::Holds,
            Node::Variable(_) | Node::Implies(..) => return value(!self.of(id).reaches(world)),
            Node::And(_) | Node::Or(..) => {}
        }
        let mut failing: Vec<u32> = Vec::new();
        for found in self.index.within(world) {
            if self.summaries.fails_with(id, found.owner) {
                return Value::FailsBy(found);
            }
            failing.push(found.owner);
        }
        value(self.summaries.is_exact(id) || self.walk(id, world, failing))
    }

    /// The forcing clauses for ∧ and ∨, down to nodes that a summary or a list decides.
    fn walk(&self, top: NodeId, world: &PointSet, failing: Vec<u32>) -> bool {
        let failing =
            PointSet::from_ranges(failing.into_iter().map(|variable| variable..variable + 1));
        let mut forced: FxHashMap<NodeId, bool> = FxHashMap::default();
        let mut stack = vec![(top, false)];
        while let Some((id, operands_done)) = stack.pop() {
            if forced.contains_key(&id) {
                continue;
            }
            let summary = &self.summaries.0[id.index()];
            let holds = match self.formula.node(id) {
                _ if summary.fatal.common_runs(&failing).next().is_some() => false,
                _ if summary.exact => true,
                Node::False => false,
                Node::Variable(_) | Node::Implies(..) => !self.of(id).reaches(world),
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
