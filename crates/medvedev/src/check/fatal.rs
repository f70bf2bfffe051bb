//! The variables that are *fatal* to a subformula: wherever one of them fails, the subformula fails.
//!
//! A conjunction of thousands of variables is then decided by the few that fail at a world. Only
//! what is claimed here has to be true. To claim nothing of a node is always safe, and only slower.

use crate::{Formula, Node, NodeId, PointSet};

/// The default claims nothing.
#[derive(Clone, Default)]
struct Claim {
    /// The numbers of some fatal variables.
    variables: PointSet,
    /// The node is just their conjunction, so it fails nowhere else.
    is_all: bool,
}

pub(super) struct Fatal(Vec<Claim>);

impl Fatal {
    /// The intervals that a node may always copy from each operand, which keeps the work linear.
    const FREE_INTERVALS: usize = 32;
    /// The intervals beyond those, for all nodes together. Nothing is claimed of a node past this.
    /// The unit tests have few, so that they meet such nodes.
    const EXTRA_INTERVALS: usize = if cfg!(test) { 100 } else { 20_000_000 };

    /// For the nodes of `evaluated`, in which operands come first.
    pub(super) fn new(formula: &Formula, evaluated: &[NodeId]) -> Self {
        let mut extra = Self::EXTRA_INTERVALS;
        let mut claims = vec![Claim::default(); formula.nodes().len()];
        for &id in evaluated {
            let of = |operand: NodeId| &claims[operand.index()];
            let beyond =
                |operand| of(operand).variables.ranges().len().saturating_sub(Self::FREE_INTERVALS);
            let Some(left) = extra.checked_sub(formula.operands(id).map(beyond).sum()) else {
                continue;
            };
            extra = left;
            claims[id.index()] = match formula.node(id) {
                Node::Variable(number) => {
                    Claim { variables: PointSet::point(number as u32), is_all: true }
                }
                // A conjunction fails where any conjunct does.
                Node::And(conjuncts) => Claim {
                    variables: PointSet::from_ranges(
                        conjuncts.iter().flat_map(|&conjunct| of(conjunct).variables.ranges()),
                    ),
                    is_all: conjuncts.iter().all(|&conjunct| of(conjunct).is_all),
                },
                // A disjunction fails where both sides do. Two variables may bring that about too.
                Node::Or(a, b) => Claim {
                    variables: of(a).variables.intersection(&of(b).variables),
                    is_all: false,
                },
                Node::False | Node::Implies(..) => continue,
            };
        }
        Self(claims)
    }

    /// The numbers of some variables that are fatal to the node.
    pub(super) fn to(&self, id: NodeId) -> &PointSet {
        &self.0[id.index()].variables
    }

    /// Whether the node is known to hold wherever all of those do.
    pub(super) fn is_all(&self, id: NodeId) -> bool {
        self.0[id.index()].is_all
    }
}
