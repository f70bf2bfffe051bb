//! What it takes for a formula to hold or to fail at a world.
//!
//! A subformula is asked to hold or to fail according to its *polarity*: the side of each → that it
//! stands on. The solver gets only the clauses for that polarity, as in Plaisted and Greenbaum's encoding.

use fixedbitset::FixedBitSet;

use super::literal::{Id, Lit};
use super::names::{Names, Shape};
use super::solver::{Reason, Solver};

/// All that may be asked for the sake of `roots`, outermost first: a name to hold, or its negation to fail.
pub(super) fn polarities(names: &Names, roots: impl IntoIterator<Item = Lit>) -> Vec<Lit> {
    let mut to_hold = FixedBitSet::with_capacity(names.formulas.len() + 1);
    let mut to_fail = to_hold.clone();
    let mut is_new = |&literal: &Lit| {
        let seen = if literal.is_negated() { &mut to_fail } else { &mut to_hold };
        !seen.put(literal.variable())
    };
    let mut literals: Vec<Lit> = roots.into_iter().filter(&mut is_new).collect();
    let mut done = 0;
    while let Some(&literal) = literals.get(done) {
        done += 1;
        let operands = match names[literal.id()] {
            Shape::False | Shape::Variable(_) => continue,
            Shape::And(a, b) | Shape::Or(a, b) => [literal.with(a), literal.with(b)],
            Shape::Implies(a, b) => [-literal.with(a), literal.with(b)],
        };
        literals.extend(operands.into_iter().filter(&mut is_new));
    }
    literals
}

/// Gives the solver the clauses that say what follows from `literal`.
pub(super) fn define(literal: Lit, names: &Names, solver: &mut Solver) {
    let name = literal.id();
    let i = name.yes();
    let [a, b] = names[name].operands().unwrap_or_default().map(Id::yes);
    let clauses: &[&[Lit]] = match (&names[name], !literal.is_negated()) {
        (Shape::False, _) => &[&[-i]],
        (Shape::Variable(_), _) => &[],
        (Shape::And(..), true) => &[&[-i, a], &[-i, b]],
        (Shape::And(..), false) => &[&[i, -a, -b]],
        (Shape::Or(..), true) => &[&[-i, a, b]],
        (Shape::Or(..), false) => &[&[i, -a], &[i, -b]],
        (Shape::Implies(..), true) => &[&[-i, -a, b]],
        (Shape::Implies(..), false) if a == b => return prove_identity(name, a, solver),
        (Shape::Implies(..), false) => &[&[i, -b]],
    };
    for clause in clauses {
        solver.add(clause.to_vec(), Reason::Definition(name));
    }
}

/// Proves a → a at once, since the solver cannot be asked for a world that has a and lacks a.
fn prove_identity(name: Id, a: Lit, solver: &mut Solver) {
    let i = name.yes();
    let hints =
        [vec![i, -a], vec![-i, -a, a]].map(|it| solver.record(it, Reason::Definition(name)));
    let from = solver.record(vec![-a, a], Reason::Propagation(hints.to_vec()));
    solver.add(vec![i], Reason::Implication { name, from });
}

/// The part of the solver's model that a world has to bear out. The rest is ignored.
#[derive(Default)]
pub(super) struct Needs {
    /// The further names that must hold.
    pub(super) kept: Vec<Id>,
    /// The implications that must fail, and can do so only at a successor.
    pub(super) open: Vec<Id>,
}

/// Follows the solver's model down from its assumptions.
pub(super) fn needs(names: &Names, solver: &Solver) -> Needs {
    let holds = |name: Id| solver.holds(name.yes());
    let mut pending: Vec<Id> = solver.assumptions().iter().map(|l| l.id()).collect();
    let mut seen = FixedBitSet::with_capacity(names.formulas.len() + 1);
    seen.extend(pending.iter().map(|name| name.index()));
    let mut needs = Needs::default();
    while let Some(name) = pending.pop() {
        // Of two operands that would do, one that is needed anyway costs nothing.
        let will_do = |operand: Id| holds(operand) == holds(name);
        let either = |a: Id, b: Id| {
            let b_costs_nothing = will_do(b) && seen[b.index()];
            if will_do(a) && !b_costs_nothing { [a, a] } else { [b, b] }
        };
        // The operands that give the formula its value. If one is enough, it stands here twice.
        let operands = match (&names[name], holds(name)) {
            (Shape::False | Shape::Variable(_), _) => continue,
            (&Shape::And(a, b), true) | (&Shape::Or(a, b), false) => [a, b],
            (&Shape::And(a, b), false) | (&Shape::Or(a, b), true) => either(a, b),
            (&Shape::Implies(a, b), true) => [if holds(b) { b } else { a }; 2],
            (&Shape::Implies(a, b), false) if holds(a) => [a, b],
            (Shape::Implies(..), false) => {
                needs.open.push(name);
                continue;
            }
        };
        for operand in operands.into_iter().filter(|&operand| !seen.put(operand.index())) {
            pending.push(operand);
            needs.kept.extend(holds(operand).then_some(operand));
        }
    }
    needs
}
