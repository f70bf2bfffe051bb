//! Which subformulas need a list W, and which are only evaluated at single worlds.

use itertools::Itertools;

use crate::formula::Occurrence;
use crate::{Formula, Node, NodeId};

#[derive(Clone, Copy, Default)]
struct Needs {
    /// Its list is kept.
    listed: bool,
    /// It is a conjunct of something listed.
    conjunct: bool,
    /// It is an implication whose list is produced, kept or not.
    streamed: bool,
    /// It stands in an antecedent.
    evaluated: bool,
}

pub(super) struct Plan {
    /// The nodes to list. A round needs the lists of earlier rounds only.
    pub(super) rounds: Vec<Vec<NodeId>>,
    /// The nodes to evaluate, operands first.
    pub(super) evaluated: Vec<NodeId>,
}

impl Plan {
    pub(super) fn new(formula: &Formula, clauses: &[Occurrence], goal: NodeId) -> Self {
        let needs = needs(formula, clauses, goal);
        let mut heights: Vec<u32> = Vec::with_capacity(needs.len());
        for id in formula.nodes() {
            let below = formula.operands(id).map(|operand| heights[operand.index()]).max();
            heights.push(below.unwrap_or(0) + u32::from(needs[id.index()].listed));
        }
        let height = |id: &NodeId| heights[id.index()];
        let listed = formula.nodes().filter(|id| needs[id.index()].listed).sorted_by_key(height);
        Self {
            rounds: listed.chunk_by(height).into_iter().map(|(_, round)| round.collect()).collect(),
            evaluated: formula.nodes().filter(|id| needs[id.index()].evaluated).collect(),
        }
    }
}

fn needs(formula: &Formula, clauses: &[Occurrence], goal: NodeId) -> Vec<Needs> {
    let mut needs = vec![Needs::default(); formula.nodes().len()];
    needs[goal.index()].listed = true;
    for clause in clauses {
        let need = &mut needs[clause.node.index()];
        match formula.node(clause.node) {
            Node::Implies(..) => need.streamed = true,
            _ => need.evaluated = true,
        }
    }
    for id in formula.nodes().rev() {
        let (node, need) = (formula.node(id), &mut needs[id.index()]);
        need.listed |= match node {
            Node::And(_) => false,
            Node::Implies(..) => need.conjunct || need.evaluated,
            _ => need.conjunct,
        };
        let need = *need;
        match node {
            Node::And(conjuncts) => {
                for conjunct in conjuncts {
                    needs[conjunct.index()].conjunct |= need.listed || need.conjunct;
                    needs[conjunct.index()].evaluated |= need.evaluated;
                }
            }
            Node::Or(a, b) => {
                for disjunct in [a, b] {
                    needs[disjunct.index()].listed |= need.listed;
                    needs[disjunct.index()].evaluated |= need.evaluated;
                }
            }
            Node::Implies(a, b) if need.listed || need.streamed => {
                needs[a.index()].evaluated = true;
                // The unions of a disjunctive consequent are never kept.
                let sides = if let Node::Or(x, y) = formula.node(b) { [x, y] } else { [b, b] };
                for side in sides {
                    needs[side.index()].listed = true;
                }
            }
            _ => {}
        }
    }
    needs
}
