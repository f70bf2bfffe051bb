//! The search for both answers, against `refute` and against forcing by its definition.

use std::cell::Cell;
use std::time::Duration;

use fastrand::Rng;
use itertools::Itertools;
use medvedev::decide::{Decision, Derivation, Limit, Limits, MAX_SUBFORMULAS, Named, Rule, decide};
use medvedev::search::{self, Outcome, refute};
use medvedev::{Formula, MAX_NESTING};

use crate::plain::{NAMES, Tree};

/// A busy computer must not change an answer.
pub(crate) fn decided(text: &str) -> Decision {
    let limits = Limits::default().time(Duration::from_secs(120));
    decide(&Formula::parse(text).unwrap(), &limits, &|_| ())
}

pub(crate) fn proof(text: &str) -> Derivation {
    let Decision::InMl(derivation) = decided(text) else { panic!("{text}") };
    derivation
}

pub(crate) fn instances(derivation: &Derivation) -> usize {
    derivation.steps.iter().filter(|step| matches!(step.rule, Rule::Union(_))).count()
}

/// How many turns a proof takes. The first has a fixed amount of work, and each has twice the last's.
pub(crate) fn turns_to_prove(text: &str) -> usize {
    let (limits, turns) = (Limits::default().time(Duration::from_secs(120)), Cell::new(0));
    let count = |_| {
        turns.set(turns.get() + 1);
        assert!(turns.get() <= 7, "{text}");
    };
    let decision = decide(&Formula::parse(text).unwrap(), &limits, &count);
    assert!(matches!(decision, Decision::InMl(_)), "{text}");
    turns.get()
}

/// Kreisel–Putnam, Scott, su and Andrews's axiom. None is a theorem of intuitionistic logic.
pub(crate) const AXIOMS: [&str; 4] = [
    "(~A -> B | C) -> (~A -> B) | (~A -> C)",
    "((~~A -> A) -> A | ~A) -> ~A | ~~A",
    "((~A -> B) & (~B -> A) -> C | D) -> (A -> C) | (B -> D)",
    "((~A -> B) -> C | D) -> ((~A -> B) -> C) | (~~A -> D)",
];

fn substituted(schema: &str, rng: &mut Rng, variables: usize) -> String {
    let random =
        |text: String, letter| text.replace(letter, &Tree::random(rng, 2, variables).text());
    ['A', 'B', 'C', 'D'].into_iter().fold(schema.to_owned(), random)
}

/// Under every valuation of two variables. Bit x of a set stands for the world with the mask x.
fn assert_each_clause_holds_on_f3(derivation: &Derivation) {
    const WORLDS: u8 = 0b1111_1110;
    let interior = |set: u8| {
        let has_subsets = |&x: &u8| (1..=x).all(|y| y & x != y || set >> y & 1 == 1);
        (1..8).filter(has_subsets).map(|x| 1 << x).sum::<u8>()
    };
    let upsets = (0..=u8::MAX).filter(|&set| interior(set) == set).collect_vec();
    assert_eq!(upsets.len(), 19);
    for (&p, &q) in upsets.iter().cartesian_product(&upsets) {
        let mut forcing = vec![0];
        for formula in &derivation.formulas {
            forcing.push(match *formula {
                Named::False => 0,
                Named::Variable(ref name) => [q, p][usize::from(name == NAMES[0])],
                Named::And(a, b) => forcing[a as usize] & forcing[b as usize],
                Named::Or(a, b) => forcing[a as usize] | forcing[b as usize],
                Named::Implies(a, b) => interior(!forcing[a as usize] | forcing[b as usize]),
            });
        }
        let truth = |&l: &i32| if l > 0 { forcing[l as usize] } else { !forcing[-l as usize] };
        for step in &derivation.steps {
            let worlds = step.clause.iter().map(truth).fold(0, |any, set| any | set);
            assert_eq!(worlds & WORLDS, WORLDS, "{step:?} in {derivation:?}");
        }
    }
}

#[test]
fn random_formulas_get_an_answer_that_f3_bears_out() {
    let mut rng = Rng::with_seed(20);
    let (mut intuitionistic, mut by_su, mut refuted) = (0, 0, 0);
    // The last two are like the axioms, but are not in ML.
    let others = ["(A -> B | C) -> (A -> B) | (A -> C)", "A | (A -> B | ~B)"];
    for schema in AXIOMS.iter().chain(&others).cycle().take(900) {
        for text in [Tree::random(&mut rng, 5, 2).text(), substituted(schema, &mut rng, 2)] {
            let (formula, limits) = (Formula::parse(&text).unwrap(), search::Limits::default());
            match decided(&text) {
                Decision::InMl(derivation) => {
                    let outcome = refute(&formula, &limits.points(4), &|_| ());
                    assert!(matches!(outcome, Outcome::Unknown { cleared: 4, .. }), "{text}");
                    assert_each_clause_holds_on_f3(&derivation);
                    *[&mut intuitionistic, &mut by_su][instances(&derivation).min(1)] += 1;
                }
                Decision::NotInMl(model) => {
                    let outcome = refute(&formula, &limits.points(model.points()), &|_| ());
                    assert!(matches!(outcome, Outcome::Refuted(_)), "{text}");
                    refuted += 1;
                }
                Decision::InMlByPoints(_) | Decision::Unknown { .. } | _ => panic!("{text}"),
            }
        }
    }
    assert!(
        intuitionistic > 300 && by_su > 30 && refuted > 300,
        "{intuitionistic} {by_su} {refuted}"
    );
}

#[test]
fn the_known_axioms_need_su_and_intuitionistic_theorems_do_not() {
    let rose = AXIOMS[1].replace('A', "(~p | ~q)");
    let [some, each] = ["~q#", "(~p -> ~q#)"]
        .map(|part| (1..=8).map(|k| part.replace('#', &k.to_string())).join(" | "));
    for text in AXIOMS.into_iter().chain([&*rose, &format!("(~p -> {some}) -> {each}")]) {
        assert!(instances(&proof(text)) > 0, "{text}");
    }
    for text in ["true", "p -> p", "p & p -> p | p", "~~(p | ~p)", "~~~p -> ~p", "false -> p"] {
        assert_eq!(instances(&proof(text)), 0, "{text}");
    }
}

#[test]
fn an_axiom_is_proved_whatever_stands_for_its_variables() {
    let mut rng = Rng::with_seed(21);
    let needing_su = |schema: &&&str| instances(&proof(&substituted(schema, &mut rng, 3))) > 0;
    assert!(AXIOMS.iter().cycle().take(600).filter(needing_su).count() > 50);
}

/// The formulas of Rieger and Nishimura repeat their parts, and one of them is Scott's axiom.
#[test]
fn a_formula_that_repeats_its_parts_costs_no_more_work_than_they_do() {
    let mut ladder = vec!["~p".to_owned(), "(p | ~p)".to_owned(), "(~p -> p)".to_owned()];
    for _ in 0..10 {
        let [.., or, implies] = &ladder[..] else { panic!() };
        let wider = format!("({implies} | {})", ladder[ladder.len() - 3]);
        let next = format!("({implies} -> {or})");
        ladder.extend([wider, next]);
    }
    assert_eq!(turns_to_prove(ladder.last().unwrap()), 1);
}

#[test]
fn no_step_of_a_derivation_can_be_dropped() {
    for text in AXIOMS {
        let (formula, whole) = (Formula::parse(text).unwrap(), proof(text));
        for dropped in 0..whole.steps.len() {
            // Another valid step takes its place, so that the numbers of the rest stay right.
            let mut spoilt = whole.clone();
            let bottom = whole.formulas.len() as u32 + 1;
            spoilt.formulas.push(Named::False);
            assert_eq!(spoilt.check(&formula), Ok(()));
            spoilt.steps[dropped].clause = vec![-(bottom as i32)];
            spoilt.steps[dropped].rule = Rule::Definition(bottom);
            assert!(spoilt.check(&formula).is_err(), "{text}: {dropped}");
        }
    }
}

#[test]
fn depth_20_is_refuted_on_its_least_frame() {
    let bd = (1..=20).fold("false".to_owned(), |inner, n| format!("p{n} | (p{n} -> {inner})"));
    let Decision::NotInMl(model) = decided(&bd) else { panic!() };
    assert_eq!(model.points(), 21);
}

/// The axiom of Gabbay and de Jongh fails on a root with 17 leaves, onto which no F_n maps.
#[test]
fn bounded_branching_is_refuted() {
    let all_but = |i: usize| (0..17).filter(|&j| j != i).map(|j| format!("p{j}")).join(" | ");
    let premises = (0..17).map(|i| format!("((p{i} -> {0}) -> {0})", all_but(i))).join(" & ");
    assert!(matches!(decided(&format!("{premises} -> {}", all_but(17))), Decision::NotInMl(_)));
}

/// With Peirce's law nested n deep, no frame below F_(n+1) helps.
#[test]
fn formulas_without_disjunction_are_decided() {
    let mut rng = Rng::with_seed(22);
    let mut refuted = 0;
    for _ in 0..300 {
        let inner = Tree::random(&mut rng, 6, 3).text().replace('|', "->");
        let peirce = |inner: String, n| format!("((x{n} -> {inner}) -> x{n}) -> x{n}");
        let is_theorem = matches!(decided(&inner), Decision::InMl(_));
        match decided(&(0..24).fold(inner.clone(), peirce)) {
            Decision::InMl(derivation) => assert!(is_theorem && instances(&derivation) == 0),
            Decision::NotInMl(model) => {
                assert!(!is_theorem && model.points() > 24, "{inner}");
                refuted += 1;
            }
            Decision::InMlByPoints(_) | Decision::Unknown { .. } | _ => panic!("{inner}"),
        }
    }
    assert!((50..250).contains(&refuted), "{refuted}");
}

/// This takes thousands of conflicts, so the solver restarts and forgets clauses.
#[test]
fn nine_pigeons_do_not_fit_into_eight_holes() {
    let housed = |pigeons: usize| {
        let each =
            (0..pigeons).map(|p| format!("({})", (0..8).map(|h| format!("o{p}_{h}")).join(" | ")));
        let pairs = (0..8).cartesian_product((0..pigeons).array_combinations());
        let mut shared = pairs.map(|(h, [p, q])| format!("o{p}_{h} & o{q}_{h}"));
        format!("{} -> {}", each.format(" & "), shared.join(" | "))
    };
    assert!(proof(&housed(9)).steps.len() > 2000);
    assert!(matches!(decided(&housed(8)), Decision::NotInMl(_)));
}

#[test]
fn limits_are_not_verdicts() {
    let no_time = Limits::default().time(Duration::ZERO);
    let decision = decide(&Formula::parse(AXIOMS[0]).unwrap(), &no_time, &|_| ());
    assert_eq!(decision, Decision::Unknown { cleared: 0, limit: Limit::Time });
    let deepest = "~".repeat(MAX_NESTING) + "p";
    assert_eq!(decided(&deepest), Decision::Unknown { cleared: 0, limit: Limit::Subformulas });
}

#[test]
fn depth_costs_no_call_stack() {
    let chain = "q -> ".repeat(MAX_SUBFORMULAS - 10);
    assert!(matches!(decided(&format!("{chain} p")), Decision::NotInMl(_)));
    assert!(matches!(decided(&format!("p -> {chain} p")), Decision::InMl(_)));
}
