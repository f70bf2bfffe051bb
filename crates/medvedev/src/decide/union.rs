//! Instances of su that are made of subformulas, and the worlds at which they fail.
//!
//! su is ((¬p → q) ∧ (¬q → p) → r ∨ s) → (p → r) ∨ (q → s). Its antecedent is called its *premise* here.

use itertools::Itertools;

use super::kripke::{Kripke, Worlds};
use super::literal::Id;
use super::names::{Names, Shape};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Letter {
    P,
    Q,
    R,
    S,
}

/// A conjunct of p or of q, or a disjunct of r or of s.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub(super) letter: Letter,
    pub(super) name: Id,
}

/// What stands for p, q, r and s.
fn letters(parts: &[Part]) -> [Vec<Id>; 4] {
    [Letter::P, Letter::Q, Letter::R, Letter::S].map(|letter| {
        parts.iter().filter(|part| part.letter == letter).map(|part| part.name).sorted().collect()
    })
}

/// Names the instance that has these parts.
pub(super) fn instance(parts: &[Part], names: &mut Names) -> Id {
    let [p, q, r, s] = letters(parts);
    let bottom = names.name(Shape::False);
    let [p, q] = [p, q].map(|conjuncts| names.conjunction(conjuncts.into_iter()));
    let [r, s] = [r, s].map(|disjuncts| {
        disjuncts.into_iter().reduce(|a, b| names.name(Shape::Or(a, b))).unwrap_or(bottom)
    });
    let [first, second] = [(p, q), (q, p)].map(|(x, y)| {
        let negation = names.name(Shape::Implies(x, bottom));
        names.name(Shape::Implies(negation, y))
    });
    let both = names.name(Shape::And(first, second));
    let either = names.name(Shape::Or(r, s));
    let left = names.name(Shape::Implies(p, r));
    let right = names.name(Shape::Implies(q, s));
    let premise = names.name(Shape::Implies(both, either));
    let conclusion = names.name(Shape::Or(left, right));
    names.name(Shape::Implies(premise, conclusion))
}

/// The worlds that force the premise of the instance and not its conclusion.
///
/// `forcing` has the worlds that force each name.
pub(super) fn failing_worlds(parts: &[Part], model: &Kripke, forcing: &[Worlds]) -> Worlds {
    let [p, q, r, s] = letters(parts);
    let (nowhere, everywhere) = (model.those(|_| false), model.those(|_| true));
    let [p, q] = [p, q].map(|conjuncts| {
        let mut all = everywhere.clone();
        conjuncts.into_iter().for_each(|name| all &= &forcing[name.index()]);
        all
    });
    let [r, s] = [r, s].map(|disjuncts| {
        let mut any = nowhere.clone();
        disjuncts.into_iter().for_each(|name| any |= &forcing[name.index()]);
        any
    });
    let implies = |a: &Worlds, b: &Worlds| {
        let against = without(a.clone(), b);
        model.those(|world| model.up[world].is_disjoint(&against))
    };
    let not = |a: &Worlds| implies(a, &nowhere);
    let both = &implies(&not(&p), &q) & &implies(&not(&q), &p);
    let premise = implies(&both, &(&r | &s));
    let conclusion = &implies(&p, &r) | &implies(&q, &s);
    without(premise, &conclusion)
}

fn without(mut worlds: Worlds, others: &Worlds) -> Worlds {
    worlds.difference_with(others);
    worlds
}
