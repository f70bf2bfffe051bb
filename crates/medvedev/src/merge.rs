//! Making one node of equal subformulas (hash consing).
//!
//! The checker makes a list for each node, and the search through the frames has SAT variables for
//! each. But a formula that is written out may repeat a few subformulas a million times.

use std::convert::Infallible;

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::formula::{Occurrence, Stored};
use crate::{Formula, Node, NodeId};

/// A subformula whose operands have been merged.
#[derive(PartialEq, Eq, Hash)]
enum Key<'a> {
    Variable(&'a str),
    And(Vec<NodeId>),
    Or(NodeId, NodeId),
    Implies(NodeId, NodeId),
}

impl Formula {
    /// The same formula, in which the root reaches no two nodes that are equal, and no conjunction
    /// repeats a conjunct. It has no places in a text.
    pub(crate) fn merged(&self) -> Self {
        let Ok(merged) = self.merged_while(|_| Ok::<_, Infallible>(()));
        merged
    }

    /// The same, for as long as `go_on` allows. Now and then it is told how many nodes are distinct.
    pub(crate) fn merged_while<E>(
        &self,
        go_on: impl Fn(usize) -> Result<(), E>,
    ) -> Result<Self, E> {
        let mut merged = Self::new();
        let mut known = FxHashMap::default();
        let mut images = vec![Self::FALSE; self.nodes().len()];
        for (count, id) in (1_usize..).zip(self.reached(|_| true)) {
            if count.is_multiple_of(1 << 14) {
                go_on(known.len())?;
            }
            let image = |operand: NodeId| images[operand.index()];
            let mut node = |key| *known.entry(key).or_insert_with_key(|key| merged.add(key));
            images[id.index()] = match self.node(id) {
                Node::False => Self::FALSE,
                Node::Variable(number) => node(Key::Variable(&self.variables()[number])),
                Node::And(parts) => {
                    node(Key::And(parts.iter().copied().map(image).unique().collect()))
                }
                Node::Or(a, b) => node(Key::Or(image(a), image(b))),
                Node::Implies(a, b) => node(Key::Implies(image(a), image(b))),
            };
        }
        merged.root.node = images[self.root().index()];
        Ok(merged)
    }

    fn add(&mut self, key: &Key<'_>) -> NodeId {
        match *key {
            Key::Variable(name) => self.push_variable(name),
            Key::And(ref parts) => {
                let unplaced = |&node: &NodeId| Occurrence { node, offset: 0 };
                self.push_and(&parts.iter().map(unplaced).collect::<Vec<_>>())
            }
            Key::Or(a, b) => self.push(Stored::Or(a, b)),
            Key::Implies(a, b) => self.push(Stored::Implies(a, b)),
        }
    }
}
