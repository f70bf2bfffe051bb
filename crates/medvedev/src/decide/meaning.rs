//! What it takes for a formula to hold or to fail at a world.
//!
//! A subformula is asked to hold or to fail according to its *polarity*: the side of each → that it
//! stands on. The solver gets only the clauses for that polarity, as in Plaisted and Greenbaum's encoding.

use fixedbitset::FixedBitSet;

use super::names::Names;
use super::solver::Solver;
use super::{Literal, Name, Named, Rule};

/// All that may be asked for the sake of `roots`, outermost first: a name to hold, or its negation to fail.
pub(super) fn polarities(names: &Names, roots: impl IntoIterator<Item = Literal>) -> Vec<Literal> {
    let mut to_hold = FixedBitSet::with_capacity(names.formulas.len() + 1);
    let mut to_fail = to_hold.clone();
    let mut is_new = |&literal: &Literal| {
        let seen = if literal > 0 { &mut to_hold } else { &mut to_fail };
        !seen.put(literal.unsigned_abs() as usize)
    };
    let mut literals: Vec<Literal> = roots.into_iter().filter(&mut is_new).collect();
    let mut done = 0;
    while let Some(&literal) = literals.get(done) {
        done += 1;
        let like = |name: Name| literal.signum() * name as Literal;
        let operands = match names[literal.unsigned_abs()] {
            Named::False | Named::Variable(_) => continue,
            Named::And(a, b) | Named::Or(a, b) => [like(a), like(b)],
            Named::Implies(a, b) => [-like(a), like(b)],
        };
        literals.extend(operands.into_iter().filter(&mut is_new));
    }
    literals
}

/// Gives the solver the clauses that say what follows from `literal`.
pub(super) fn define(literal: Literal, names: &Names, solver: &mut Solver) {
    let name = literal.unsigned_abs();
    let i = name as Literal;
    let [a, b] = names[name].operands().unwrap_or_default().map(|x| x as Literal);
    let clauses: &[&[Literal]] = match (&names[name], literal > 0) {
        (Named::False, _) => &[&[-i]],
        (Named::Variable(_), _) => &[],
        (Named::And(..), true) => &[&[-i, a], &[-i, b]],
        (Named::And(..), false) => &[&[i, -a, -b]],
        (Named::Or(..), true) => &[&[-i, a, b]],
        (Named::Or(..), false) => &[&[i, -a], &[i, -b]],
        (Named::Implies(..), true) => &[&[-i, -a, b]],
        (Named::Implies(..), false) if a == b => return prove_identity(name, a, solver),
        (Named::Implies(..), false) => &[&[i, -b]],
    };
    for clause in clauses {
        solver.add(clause.to_vec(), Rule::Definition(name));
    }
}

/// Proves a → a at once, since the solver cannot be asked for a world that has a and lacks a.
fn prove_identity(name: Name, a: Literal, solver: &mut Solver) {
    let i = name as Literal;
    let hints = [vec![i, -a], vec![-i, -a, a]].map(|it| solver.record(it, Rule::Definition(name)));
    let from = solver.record(vec![-a, a], Rule::Propagation(hints.to_vec()));
    solver.add(vec![i], Rule::Implication { name, from });
}

/// The part of the solver's model that a world has to bear out. The rest is ignored.
#[derive(Default)]
pub(super) struct Needs {
    /// The further names that must hold.
    pub(super) kept: Vec<Literal>,
    /// The implications that must fail, and can do so only at a successor.
    pub(super) open: Vec<Name>,
}

/// Follows the solver's model down from its assumptions.
pub(super) fn needs(names: &Names, solver: &Solver) -> Needs {
    let holds = |name: Name| solver.holds(name as Literal);
    let mut pending: Vec<Name> = solver.assumptions().iter().map(|l| l.unsigned_abs()).collect();
    let mut seen = FixedBitSet::with_capacity(names.formulas.len() + 1);
    seen.extend(pending.iter().map(|&name| name as usize));
    let mut needs = Needs::default();
    while let Some(name) = pending.pop() {
        // Of two operands that would do, one that is needed anyway costs nothing.
        let will_do = |operand: Name| holds(operand) == holds(name);
        let either = |a: Name, b: Name| {
            let b_costs_nothing = will_do(b) && seen[b as usize];
            if will_do(a) && !b_costs_nothing { [a, a] } else { [b, b] }
        };
        // The operands that give the formula its value. If one is enough, it stands here twice.
        let operands = match (&names[name], holds(name)) {
            (Named::False | Named::Variable(_), _) => continue,
            (&Named::And(a, b), true) | (&Named::Or(a, b), false) => [a, b],
            (&Named::And(a, b), false) | (&Named::Or(a, b), true) => either(a, b),
            (&Named::Implies(a, b), true) => [if holds(b) { b } else { a }; 2],
            (&Named::Implies(a, b), false) if holds(a) => [a, b],
            (Named::Implies(..), false) => {
                needs.open.push(name);
                continue;
            }
        };
        for operand in operands.into_iter().filter(|&operand| !seen.put(operand as usize)) {
            pending.push(operand);
            needs.kept.extend(holds(operand).then_some(operand as Literal));
        }
    }
    needs
}
