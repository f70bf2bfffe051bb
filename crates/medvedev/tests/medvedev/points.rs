//! Theorems that need sets and points, and the checker of their proofs.

use fastrand::Rng;
use medvedev::Formula;
use medvedev::decide::{Decision, Flaw, PointProof, PointRule, Statement, Term};

use crate::decide::decided;
use crate::point_proofs::cases;

const FOURTEEN: &str =
    "((A -> B) | (((A -> C) -> D | ~D) -> (D -> A) | (C -> D)) -> C | B) -> C | B";
const PAIRS: &str = "((A -> ~D | ~~D) -> B | C) & ((B -> ~D | ~~D) -> A | C) & ((C -> ~D | ~~D) -> A | B) \
    & (A & B | B & C | A & C -> ~D | ~~D) -> A | B | C";

fn proof(text: &str) -> PointProof {
    let Decision::InMlByPoints(proof) = decided(text) else { panic!("{text}") };
    proof
}

#[test]
fn each_rule_is_accepted_and_each_single_fault_is_refused() {
    let (formula, cases) = cases();
    for (proof, expected) in cases {
        assert_eq!(proof.check(&formula), expected, "{proof:?}");
    }
}

#[test]
fn a_number_that_names_nothing_is_a_flaw() {
    let (formula, cases) = cases();
    for number in [0, 99, u32::MAX] {
        let spoilt = |spoil: &dyn Fn(&mut PointProof)| {
            let mut proof = cases[0].0.clone();
            spoil(&mut proof);
            proof.check(&formula)
        };
        assert_eq!(spoilt(&|p| p.terms[1] = Term::Least(number, vec![1])), Err(Flaw::Term(2)));
        assert_eq!(spoilt(&|p| p.terms[3] = Term::Point(2, vec![number])), Err(Flaw::Term(4)));
        for statement in [
            Statement::Fails(number, vec![1]),
            Statement::Inside(number, vec![1]),
            Statement::Inside(1, vec![number]),
        ] {
            assert_eq!(spoilt(&|p| p.statements[1] = statement.clone()), Err(Flaw::Statement(2)));
        }
        assert_eq!(spoilt(&|p| p.steps[0].rule = PointRule::Choice(number)), Err(Flaw::Step(1)));
    }
    for literal in [0, 99, i32::MIN] {
        let mut proof = cases[0].0.clone();
        proof.steps[0].clause.push(literal);
        assert_eq!(proof.check(&formula), Err(Flaw::Step(1)));
    }
}

#[test]
fn a_proof_is_of_its_own_formula_and_has_nothing_that_it_does_not_use() {
    for text in [FOURTEEN, PAIRS] {
        let proof = proof(text);
        assert_eq!(proof.check(&Formula::parse(text).unwrap()), Ok(()));
        let other = Formula::parse(&text.replacen("~D", "D", 1)).unwrap();
        assert_eq!(proof.check(&other), Err(Flaw::Conclusion));

        let (mut steps, mut statements, mut terms) =
            (vec![proof.steps.len() as u32], vec![], vec![]);
        for step in &proof.steps {
            statements.extend(step.clause.iter().map(|literal| literal.unsigned_abs()));
            if let PointRule::Propagation(hints) = &step.rule {
                assert!(hints.len() <= 30, "a reader can follow {step:?}");
                steps.extend(hints);
            }
        }
        for statement in &proof.statements {
            if let Statement::Fails(_, world) | Statement::Inside(_, world) = statement {
                terms.extend(world);
            }
            if let Statement::Inside(term, _) = statement {
                terms.push(*term);
            }
        }
        let counts = [proof.steps.len(), proof.statements.len(), proof.terms.len()];
        for (used, count) in [steps, statements, terms].iter().zip(counts) {
            assert!((1..=count as u32).all(|number| used.contains(&number)), "{text}");
        }
    }
}

/// The least set at which the whole consequent fails is then of no use.
#[test]
fn an_idle_disjunct_does_not_hide_the_proof() {
    let text = format!("{FOURTEEN} | z");
    assert_eq!(proof(&text).check(&Formula::parse(&text).unwrap()), Ok(()));
}

#[test]
fn a_theorem_is_proved_whatever_connective_stands_for_its_variables() {
    let (mut rng, mut by_points) = (Rng::with_seed(23), 0);
    for schema in [FOURTEEN, PAIRS].iter().cycle().take(12) {
        let substitute = |text: String, letter: char| {
            let shape = ["#1", "~#1", "(#1 & #2)", "(#1 | #2)", "(#1 -> #2)"][rng.usize(..5)];
            text.replace(letter, &shape.replace('#', &letter.to_lowercase().to_string()))
        };
        let text = ['A', 'B', 'C', 'D'].into_iter().fold(schema.to_string(), substitute);
        let decision = decided(&text);
        assert!(matches!(decision, Decision::InMl(_) | Decision::InMlByPoints(_)), "{text}");
        by_points += usize::from(matches!(decision, Decision::InMlByPoints(_)));
    }
    assert!(by_points >= 4, "{by_points}");
}
