//! Proofs by sets and points that are written out here, and those with one fault each. Both
//! checkers get them: ours in `points.rs`, and Coq's in the tests of the binary.

use itertools::chain;
use medvedev::Formula;
use medvedev::decide::PointRule::{
    Choice, Classical, Definition, Leastness, Part, Persistence, Propagation, Singleton,
    Transitivity,
};
use medvedev::decide::Statement::{Fails, Inside};
use medvedev::decide::Term::{Frame, Least, Point};
use medvedev::decide::{Flaw, Named, PointProof, PointRule, PointStep, Statement, subformulas};

/// Its subformulas are 1: ⊥, 2: p, 3: ¬p, 4: p ∧ ¬p, 5: p ∨ ¬p, and 6: itself.
const FORMULA: &str = "p & ~p -> p | ~p";

fn step(clause: &[i32], rule: PointRule) -> PointStep {
    PointStep { clause: clause.to_vec(), rule }
}

/// Term 2 forces p ∧ ¬p and not p ∨ ¬p. The other terms are for the steps that a test puts in.
fn proof() -> PointProof {
    PointProof {
        formulas: subformulas(&Formula::parse(FORMULA).unwrap()),
        terms: vec![
            Frame,
            Least(6, vec![1]),
            Least(5, vec![1, 2]),
            Point(2, vec![3]),
            Point(3, vec![]),
        ],
        statements: vec![
            Fails(6, vec![1]),
            Fails(6, vec![2]),
            Fails(4, vec![2]),
            Fails(5, vec![2]),
            Fails(2, vec![2]),
        ],
        steps: vec![
            step(&[-1, 2], Choice(2)),
            step(&[-2, -3], Choice(2)),
            step(&[-2, 4], Definition(6, vec![2])),
            step(&[-4, 5], Definition(5, vec![2])),
            step(&[-5, 3], Definition(4, vec![2])),
            step(&[-1], Propagation(vec![1, 2, 3, 4, 5])),
        ],
    }
}

/// If all of `all` are true, so is one of `any`, by this rule.
#[derive(Debug, Clone)]
struct Claim {
    all: Vec<Statement>,
    any: Vec<Statement>,
    rule: PointRule,
}

fn claim(all: &[Statement], any: &[Statement], rule: PointRule) -> Claim {
    Claim { all: all.to_vec(), any: any.to_vec(), rule }
}

/// The proof with this as its step 6.
fn with(Claim { all, any, rule }: &Claim) -> PointProof {
    let mut proof = proof();
    let signs = all.iter().map(|_| -1).chain(any.iter().map(|_| 1));
    let clause = signs.zip(6..).map(|(sign, number)| sign * number).collect();
    proof.statements.extend(all.iter().chain(any).cloned());
    proof.steps.insert(5, PointStep { clause, rule: rule.clone() });
    proof
}

fn fails(name: u32, world: &[u32]) -> Statement {
    Fails(name, world.to_vec())
}

fn inside(term: u32, world: &[u32]) -> Statement {
    Inside(term, world.to_vec())
}

/// Every clause of every rule.
fn right_claims() -> Vec<Claim> {
    let at = |names: &[u32]| names.iter().map(|&name| fails(name, &[3, 4])).collect::<Vec<_>>();
    let defines =
        |name, all: &[u32], any: &[u32]| claim(&at(all), &at(any), Definition(name, vec![3, 4]));
    vec![
        defines(1, &[], &[1]),
        defines(4, &[2], &[4]),
        defines(4, &[3], &[4]),
        defines(4, &[4], &[2, 3]),
        defines(5, &[5], &[2]),
        defines(5, &[5], &[3]),
        defines(5, &[2, 3], &[5]),
        defines(6, &[6], &[5]),
        defines(6, &[5], &[4, 6]),
        claim(&[fails(6, &[4]), fails(4, &[4])], &[], Classical(6, 4)),
        claim(
            &[fails(2, &[3, 4]), inside(4, &[3, 5])],
            &[fails(2, &[3, 5])],
            Persistence(2, vec![3, 4], vec![3, 5]),
        ),
        claim(&[], &[inside(3, &[1, 2])], Choice(3)),
        claim(&[fails(5, &[1, 2])], &[fails(5, &[3])], Choice(3)),
        claim(&[fails(6, &[2]), fails(4, &[2])], &[], Choice(2)),
        claim(&[], &[inside(4, &[2])], Choice(4)),
        claim(&[inside(4, &[3])], &[inside(2, &[3])], Choice(4)),
        claim(
            &[fails(5, &[4, 5]), inside(4, &[2]), inside(5, &[2])],
            &[inside(2, &[4, 5])],
            Leastness(2, vec![4, 5]),
        ),
        claim(&[fails(5, &[4]), inside(4, &[3])], &[inside(3, &[4])], Leastness(3, vec![4])),
        claim(
            &[inside(2, &[3, 4]), inside(3, &[5]), inside(4, &[5])],
            &[inside(2, &[5])],
            Transitivity(2, vec![3, 4], vec![5]),
        ),
        claim(&[inside(4, &[3, 5])], &[inside(4, &[3]), inside(4, &[5])], Part(4, vec![3, 5])),
        claim(&[inside(3, &[4])], &[inside(4, &[3])], Singleton(4, 3)),
    ]
}

/// Each is a right claim with one literal left out, or moved to the other side, or at another world.
fn spoilt_claims() -> Vec<Claim> {
    let mut spoilt = Vec::new();
    for right in right_claims() {
        for place in 0..right.all.len() + right.any.len() {
            let (mut without, in_any) = (right.clone(), place.checked_sub(right.all.len()));
            let taken = match in_any {
                Some(place) => without.any.remove(place),
                None => without.all.remove(place),
            };
            let mut elsewhere = taken.clone();
            if let Fails(_, world) | Inside(_, world) = &mut elsewhere {
                *world = vec![1, 5];
            }
            let (mut turned, mut moved) = (without.clone(), without.clone());
            if in_any.is_some() { &mut turned.all } else { &mut turned.any }.push(taken);
            if in_any.is_some() { &mut moved.any } else { &mut moved.all }.push(elsewhere);
            spoilt.extend([without, turned, moved]);
        }
    }
    spoilt
}

/// Each has the shape of its rule, and breaks a side condition.
fn unfounded_claims() -> Vec<Claim> {
    vec![
        // A set is called a point.
        claim(&[fails(6, &[3]), fails(4, &[3])], &[], Classical(6, 3)),
        claim(&[inside(2, &[3, 5])], &[inside(2, &[3]), inside(2, &[5])], Part(2, vec![3, 5])),
        claim(&[inside(3, &[2])], &[inside(2, &[3])], Singleton(2, 3)),
        claim(&[inside(3, &[1])], &[inside(1, &[3])], Singleton(1, 3)),
        // A disjunction is called an implication, and a variable is defined.
        claim(&[fails(5, &[4]), fails(2, &[4])], &[], Classical(5, 4)),
        claim(&[fails(5, &[3]), fails(2, &[3])], &[], Choice(3)),
        claim(&[fails(3, &[4]), inside(4, &[3])], &[inside(3, &[4])], Leastness(3, vec![4])),
        claim(&[], &[fails(2, &[2])], Definition(2, vec![2])),
        // The frame is called a least set, and a least set is said to be least for its antecedent.
        claim(&[fails(5, &[4]), inside(4, &[1])], &[inside(1, &[4])], Leastness(1, vec![4])),
        claim(&[fails(4, &[4]), inside(4, &[2])], &[inside(2, &[4])], Leastness(2, vec![4])),
        claim(&[], &[fails(6, &[1])], Choice(1)),
        // A term gets the choice of another, or of none.
        claim(&[], &[inside(5, &[2])], Choice(4)),
        claim(&[], &[inside(5, &[2])], Choice(5)),
        claim(&[], &[inside(4, &[2])], Choice(6)),
        // A step cites nothing, or itself, or a later one.
        claim(&[], &[], Propagation(vec![])),
        claim(&[], &[], Propagation(vec![6])),
        claim(&[], &[], Propagation(vec![7])),
    ]
}

/// A proof, with what the checker must say of it.
type Case = (PointProof, Result<(), Flaw>);

pub(crate) fn cases() -> (Formula, Vec<Case>) {
    type Spoil = fn(&mut PointProof);
    let faults: [(Spoil, Flaw); 14] = [
        (|p| p.steps.clear(), Flaw::Conclusion),
        (|p| p.steps.truncate(5), Flaw::Conclusion),
        (|p| p.steps[5].clause = vec![-1, 5], Flaw::Conclusion),
        (|p| p.steps[5] = step(&[-2], Propagation(vec![2, 3, 4, 5])), Flaw::Conclusion),
        (|p| p.terms[0] = Point(1, vec![]), Flaw::Term(1)),
        // A term is used before it is named.
        (|p| p.terms[1] = Least(6, vec![2]), Flaw::Term(2)),
        (|p| p.terms.swap(0, 1), Flaw::Term(1)),
        // Naming a term twice gives another term, of which nothing is known that was said of the first.
        (|p| (p.terms[2], p.steps[1].rule) = (Least(6, vec![1]), Choice(3)), Flaw::Step(2)),
        (|p| p.statements[4] = Fails(2, vec![]), Flaw::Statement(5)),
        (|p| p.steps[5].rule = Propagation(vec![1, 2, 3, 4]), Flaw::Step(6)),
        (|p| p.steps[5].rule = Propagation(vec![5, 4, 3, 2, 1]), Flaw::Step(6)),
        (|p| p.steps[0].clause = vec![-1, 6], Flaw::Step(1)),
        (|p| p.formulas[4] = Named::Or(3, 2), Flaw::Conclusion),
        (|p| p.formulas[3] = Named::And(2, 4), Flaw::Operand(4)),
    ];
    let faulty = faults.into_iter().map(|(spoil, flaw)| {
        let mut proof = proof();
        spoil(&mut proof);
        (proof, Err(flaw))
    });
    // No term may be chosen by itself, or from no world.
    let circular = [
        (Point(6, vec![]), claim(&[], &[inside(6, &[6])], Choice(6))),
        (Point(1, vec![6]), claim(&[inside(6, &[6])], &[inside(1, &[6])], Choice(6))),
        (Least(5, vec![]), claim(&[], &[inside(6, &[])], Choice(6))),
    ];
    let circular = circular.into_iter().map(|(term, claim)| {
        let mut proof = with(&claim);
        proof.terms.push(term);
        (proof, Err(Flaw::Term(6)))
    });
    let empty = claim(&[], &[fails(1, &[])], Definition(1, vec![]));
    let wrong = [spoilt_claims(), unfounded_claims()].concat();
    let cases = chain!(
        [(proof(), Ok(())), (with(&empty), Err(Flaw::Statement(6)))],
        right_claims().iter().map(|claim| (with(claim), Ok(()))).collect::<Vec<_>>(),
        wrong.iter().map(|claim| (with(claim), Err(Flaw::Step(6)))),
        faulty,
        circular,
    );
    (Formula::parse(FORMULA).unwrap(), cases.collect())
}
