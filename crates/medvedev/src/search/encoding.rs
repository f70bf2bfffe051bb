//! Forcing on F_n as clauses: one SAT variable for each subformula at each world.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::{MAX_INSTANCE, TooLarge, size};
use crate::{Countermodel, Failures, Formula, Node, PointSet};

#[derive(Clone, PartialEq, Eq, Hash)]
enum Subformula {
    False,
    Variable(usize),
    And(Vec<usize>),
    Or(usize, usize),
    Implies(usize, usize),
}

/// The distinct subformulas, operands first and the whole formula last.
pub(super) struct Subformulas(Vec<Subformula>);

impl Subformulas {
    pub(super) fn of(formula: &Formula) -> Self {
        let (mut list, mut numbers, mut number) =
            (Vec::new(), FxHashMap::default(), vec![0; formula.nodes().len()]);
        for id in formula.reached(|_| true) {
            let subformula = match formula.node(id) {
                Node::False => Subformula::False,
                Node::Variable(variable) => Subformula::Variable(variable),
                Node::And(parts) => Subformula::And(
                    parts.iter().map(|part| number[part.index()]).unique().collect(),
                ),
                Node::Or(a, b) => Subformula::Or(number[a.index()], number[b.index()]),
                Node::Implies(a, b) => Subformula::Implies(number[a.index()], number[b.index()]),
            };
            number[id.index()] = *numbers.entry(subformula).or_insert_with_key(|new| {
                list.push(new.clone());
                list.len() - 1
            });
        }
        Self(list)
    }

    /// A conjunction counts as the binary ones that it stands for.
    fn count(&self) -> usize {
        let binary = |s: &Subformula| {
            if let Subformula::And(parts) = s { parts.len().max(2) - 1 } else { 1 }
        };
        self.0.iter().map(binary).sum()
    }
}

/// A world is the nonzero bit mask of its points. Literals are numbered as in DIMACS.
pub(super) struct Encoding<'a> {
    subformulas: &'a [Subformula],
    points: u32,
    /// The mask of K, which is also the number of worlds.
    carrier: u32,
}

impl<'a> Encoding<'a> {
    pub(super) fn new(subformulas: &'a Subformulas, points: u32) -> Result<Self, TooLarge> {
        let count = subformulas.count();
        if size(points, count).is_none_or(|size| size > MAX_INSTANCE) {
            return Err(TooLarge { points, subformulas: count });
        }
        Ok(Self { subformulas: &subformulas.0, points, carrier: (1 << points) - 1 })
    }

    pub(super) fn variable_count(&self) -> usize {
        self.subformulas.len() * self.carrier as usize
    }

    fn forces(&self, world: u32, subformula: usize) -> i32 {
        (subformula as u32 * self.carrier + world) as i32
    }

    /// The worlds that are one point smaller.
    fn successors(&self, world: u32) -> impl Iterator<Item = u32> + use<> {
        (0..self.points).map(move |k| world & !(1 << k)).filter(move |&y| y != world && y != 0)
    }

    /// No clause has a SAT variable twice, since some solvers and proof checkers refuse that.
    pub(super) fn clauses(&self, add: &mut dyn FnMut(&[i32])) {
        let mut long: Vec<i32> = Vec::new();
        for (s, subformula) in self.subformulas.iter().enumerate() {
            for x in 1..=self.carrier {
                let (here, at_x) = (self.forces(x, s), |operand: &usize| self.forces(x, *operand));
                let above = || self.successors(x).map(|y| self.forces(y, s));
                long.clear();
                match subformula {
                    Subformula::False => add(&[-here]),
                    Subformula::Variable(_) => above().for_each(|there| add(&[-here, there])),
                    Subformula::And(parts) => {
                        parts.iter().for_each(|part| add(&[-here, at_x(part)]));
                        long.extend(parts.iter().map(|part| -at_x(part)).chain([here]));
                        add(&long);
                    }
                    Subformula::Or(a, b) if a == b => {
                        add(&[-here, at_x(a)]);
                        add(&[here, -at_x(a)]);
                    }
                    Subformula::Or(a, b) => {
                        add(&[-here, at_x(a), at_x(b)]);
                        add(&[here, -at_x(a)]);
                        add(&[here, -at_x(b)]);
                    }
                    Subformula::Implies(a, b) if a == b => add(&[here]),
                    // X forces a → b iff it holds classically at X, and is forced one point up.
                    Subformula::Implies(a, b) => {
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
            carrier => add(&[-self.forces(carrier, self.subformulas.len() - 1)]),
        }
    }

    /// Once F_(n−1) is cleared, every proper subset of K forces the formula.
    pub(super) fn smaller_frames_hold(&self, add: &mut dyn FnMut(&[i32])) {
        self.successors(self.carrier)
            .for_each(|y| add(&[self.forces(y, self.subformulas.len() - 1)]));
    }

    /// Each variable of the formula, with the number to which a world is added.
    pub(super) fn bases(&self) -> impl Iterator<Item = (usize, i32)> + '_ {
        self.subformulas.iter().enumerate().filter_map(|(s, subformula)| match subformula {
            Subformula::Variable(variable) => Some((*variable, self.forces(0, s))),
            Subformula::False
            | Subformula::And(_)
            | Subformula::Or(..)
            | Subformula::Implies(..) => None,
        })
    }

    /// The valuation in a solution, by the least worlds at which each variable fails.
    pub(super) fn decode(&self, formula: &Formula, is_true: impl Fn(i32) -> bool) -> Countermodel {
        let fails = self.bases().map(|(variable, base)| {
            let holds = |world: u32| is_true(base + world as i32);
            let least = (1..=self.carrier).filter(|&x| !holds(x) && self.successors(x).all(holds));
            let set = |x: u32| {
                PointSet::from_ranges(
                    (0..self.points).filter(|k| x >> k & 1 == 1).map(|k| k..k + 1),
                )
            };
            (
                formula.variables()[variable].clone(),
                Failures::new(least.map(set).collect(), PointSet::default()),
            )
        });
        Countermodel::new(self.points, fails)
            .expect("the variables are distinct, and fail within K")
    }
}
