//! Forcing on F_n as clauses: one SAT variable for each subformula at each world.

use super::{MAX_INSTANCE, TooLarge, size};
use crate::{Countermodel, Failures, Formula, Node, NodeId, PointSet};

/// The distinct subformulas.
pub(super) struct Subformulas {
    merged: Formula,
    /// Operands come first, and the whole formula last.
    list: Vec<NodeId>,
    /// The place of each node in that list.
    places: Vec<u32>,
}

impl Subformulas {
    pub(super) fn of(merged: Formula) -> Self {
        let list = merged.reached(|_| true);
        let mut places = vec![0; merged.nodes().len()];
        (0..).zip(&list).for_each(|(place, id)| places[id.index()] = place);
        Self { merged, list, places }
    }

    fn nodes(&self) -> impl Iterator<Item = (NodeId, Node<'_>)> {
        self.list.iter().map(|&id| (id, self.merged.node(id)))
    }

    /// A conjunction counts as the binary ones that it stands for.
    fn count(&self) -> usize {
        let binary = |node| if let Node::And(parts) = node { parts.len().max(2) - 1 } else { 1 };
        self.nodes().map(|(_, node)| binary(node)).sum()
    }
}

/// A world is the nonzero bit mask of its points. Literals are numbered as in DIMACS.
pub(super) struct Encoding<'a> {
    subformulas: &'a Subformulas,
    points: u32,
    /// The mask of K, which is also the number of worlds.
    carrier: u32,
}

impl<'a> Encoding<'a> {
    pub(super) fn new(subformulas: &'a Subformulas, points: u32) -> Result<Self, TooLarge> {
        let count = subformulas.count();
        if size(points, count).is_none_or(|size| size > MAX_INSTANCE) {
            return Err(TooLarge { points, subformulas: count, is_exact: true });
        }
        Ok(Self { subformulas, points, carrier: (1 << points) - 1 })
    }

    pub(super) fn variable_count(&self) -> usize {
        self.subformulas.list.len() * self.carrier as usize
    }

    fn forces(&self, world: u32, subformula: NodeId) -> i32 {
        (self.subformulas.places[subformula.index()] * self.carrier + world) as i32
    }

    /// The worlds that are one point smaller.
    fn successors(&self, world: u32) -> impl Iterator<Item = u32> + use<> {
        (0..self.points).map(move |k| world & !(1 << k)).filter(move |&y| y != world && y != 0)
    }

    /// No clause has a SAT variable twice, since some solvers and proof checkers refuse that.
    pub(super) fn clauses(&self, add: &mut dyn FnMut(&[i32])) {
        let mut long: Vec<i32> = Vec::new();
        for (s, subformula) in self.subformulas.nodes() {
            for x in 1..=self.carrier {
                let (here, at_x) = (self.forces(x, s), |operand: NodeId| self.forces(x, operand));
                let above = || self.successors(x).map(|y| self.forces(y, s));
                long.clear();
                match subformula {
                    Node::False => add(&[-here]),
                    Node::Variable(_) => above().for_each(|there| add(&[-here, there])),
                    Node::And(parts) => {
                        parts.iter().for_each(|&part| add(&[-here, at_x(part)]));
                        long.extend(parts.iter().map(|&part| -at_x(part)).chain([here]));
                        add(&long);
                    }
                    Node::Or(a, b) if a == b => {
                        add(&[-here, at_x(a)]);
                        add(&[here, -at_x(a)]);
                    }
                    Node::Or(a, b) => {
                        add(&[-here, at_x(a), at_x(b)]);
                        add(&[here, -at_x(a)]);
                        add(&[here, -at_x(b)]);
                    }
                    Node::Implies(a, b) if a == b => add(&[here]),
                    // X forces a → b iff it holds classically at X, and is forced one point up.
                    Node::Implies(a, b) => {
                        add(&[-here, -at_x(a), at_x(b)]);
                        above().for_each(|there| add(&[-here, there]));
                        add(&[here, -at_x(b)]);
                        long.extend(above().map(|there| -there).chain([here, at_x(a)]));
                        add(&long);
                    }
                }
            }
        }
        // By persistence, a formula that fails anywhere fails at K.
        match self.carrier {
            0 => add(&[]),
            carrier => add(&[-self.forces(carrier, self.subformulas.merged.root())]),
        }
    }

    /// Once F_(n−1) is cleared, every proper subset of K forces the formula.
    pub(super) fn smaller_frames_hold(&self, add: &mut dyn FnMut(&[i32])) {
        self.successors(self.carrier)
            .for_each(|y| add(&[self.forces(y, self.subformulas.merged.root())]));
    }

    /// Each variable of the formula, with the number to which a world is added.
    pub(super) fn bases(&self) -> impl Iterator<Item = (&str, i32)> {
        let names = self.subformulas.merged.variables();
        self.subformulas.nodes().filter_map(|(s, subformula)| match subformula {
            Node::Variable(variable) => Some((&*names[variable], self.forces(0, s))),
            Node::False | Node::And(_) | Node::Or(..) | Node::Implies(..) => None,
        })
    }

    /// The valuation in a solution, by the least worlds at which each variable fails.
    pub(super) fn decode(&self, is_true: impl Fn(i32) -> bool) -> Countermodel {
        let fails = self.bases().map(|(variable, base)| {
            let holds = |world: u32| is_true(base + world as i32);
            let least = (1..=self.carrier).filter(|&x| !holds(x) && self.successors(x).all(holds));
            let set = |x: u32| {
                PointSet::from_ranges(
                    (0..self.points).filter(|k| x >> k & 1 == 1).map(|k| k..k + 1),
                )
            };
            (variable.to_owned(), Failures::new(least.map(set).collect(), PointSet::default()))
        });
        Countermodel::new(self.points, fails)
            .expect("the variables are distinct, and fail within K")
    }
}
