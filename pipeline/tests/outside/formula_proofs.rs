//! Coq checks what `pipeline prove --formula` writes, and refuses evidence that is wrong.

use std::convert::Infallible;

use itertools::Itertools;
use medvedev::decide::{Decision, Derivation, Flaw, Limits, Rule, Step, decide, subformulas};
use medvedev::{Countermodel, Failures, Formula, PointSet, Verdict, check};
use proof::FormulaProof;

use crate::coq::{make, refuses, with_library};
use crate::harness::Folder;

const CLASSIC: &str = r"Axioms: Classical_Prop.classic : forall P : Prop, P \/ ~ P";
const KREISEL_PUTNAM: &str = "(~p -> q | r) -> (~p -> q) | (~p -> r)";
const SU: &str = "((~p -> q) & (~q -> p) -> r | s) -> (p -> r) | (q -> s)";
const FOURTEEN: &str =
    "((p -> q) | (((p -> r) -> s | ~s) -> (s -> p) | (r -> s)) -> r | q) -> r | q";
const CERTIFICATE: &str = "Data/Certificate.v";

#[track_caller]
fn proves(folder: &Folder, formula: &str, verdict: &str) {
    let args = ["prove", "--formula", "-", "--dir", "proof", "--max-time", "300"];
    folder.run_with(&args, formula.as_bytes()).ends(0);
    let printed = make(folder).ends(0);
    assert_eq!(printed.out.split_whitespace().join(" "), format!("verdict : {verdict} {CLASSIC}"));
    assert_eq!(printed.err, "");
}

/// Gives Coq all the proofs in one file, with each `true` or `false` as the answer of its checker.
#[track_caller]
fn checker_answers<'a>(cases: impl IntoIterator<Item = (FormulaProof<'a>, bool)>) {
    let mut all = "From Coq Require Import List NArith ZArith.\n\
        From Medvedev Require Import Statement.\n\
        From Medvedev.Decide Require Import Worlds Countermodel Names Derivation PointProof.\n"
        .to_owned();
    for (number, (proof, answer)) in cases.into_iter().enumerate() {
        let mut case = String::new();
        let Ok(()) = proof.files(|path, text| {
            let text = text.lines().filter(|line| !line.starts_with("From ")).join("\n");
            if path == CERTIFICATE {
                case += &format!("Module Certificate.\n{text}\nEnd Certificate.\n");
            } else if path == "Result.v" {
                case += text.split_once(" = true.").unwrap().0;
            }
            Ok::<(), Infallible>(())
        });
        all += &format!(
            "Module M{number}.\n{case} = {answer}.\nProof. now vm_compute. Qed.\nEnd M{number}.\n"
        );
    }
    let folder = with_library();
    folder.write("proof/All.v", all);
    folder.shell("cd proof && timeout 900 coqc -Q . Medvedev All.v").ends(0);
}

#[test]
#[ignore = "needs Coq"]
fn one_folder_proves_both_answers_and_then_serves_a_machine() {
    let folder = with_library();
    let bd_20 = (1..=20).fold("false".to_owned(), |bd, k| format!("p{k} | (p{k} -> {bd})"));
    let rose = "((~~(~p | ~q) -> ~p | ~q) -> (~p | ~q) | ~(~p | ~q)) -> ~(~p | ~q) | ~~(~p | ~q)";
    let names = "fof(a, conjecture, '*) Axiom a : False. (* \"' => $true).";
    for theorem in [rose, names] {
        proves(&folder, theorem, "ML phi");
    }
    for refuted in ["false", &bd_20] {
        proves(&folder, refuted, "~ ML phi");
    }
    folder.ok("prove machines/wang/one.ron --max-formula 0 --dir proof");
    make(&folder).ends(0).says(&["~ ML alpha"]);
}

#[test]
#[ignore = "needs Coq"]
fn deep_and_repeated_parts_are_never_written_out() {
    let folder = with_library();
    // Written out, this has 2^60 symbols.
    let repeated = (0..60).fold("p".to_owned(), |inner, _| format!("(q <-> {inner})"));
    let deep = format!("{}p", "~".repeat(500));
    for (formula, verdict) in [
        (format!("{repeated} -> {repeated}"), "ML phi"),
        (repeated, "~ ML phi"),
        (format!("{deep} -> p"), "~ ML phi"),
        (format!("p -> {deep}"), "ML phi"),
    ] {
        proves(&folder, &formula, verdict);
        assert!(folder.read("proof/Result.v").contains("phi : formula := written_out "));
    }
    refuses(&folder, "Result.v", ["~ Var 0)", "Var 0)"], "derives_shared");
}

#[test]
#[ignore = "needs Coq"]
fn make_fails_if_the_formula_or_the_evidence_is_changed() {
    let folder = with_library();
    proves(&folder, KREISEL_PUTNAM, "ML phi");
    refuses(&folder, "Result.v", ["((~ Var 0 ->", "((Var 0 ->"], "derives");
    let first = folder.read(&format!("proof/{CERTIFICATE}"));
    let first = first.lines().find(|line| line.starts_with("  Step ")).unwrap();
    let (clause, _) = first.split_once("%Z").unwrap();
    refuses(&folder, CERTIFICATE, [clause, "  Step []"], "derives");

    proves(&folder, "p | ~p", "~ ML phi");
    refuses(&folder, "Result.v", [r"Var 0 \/", r"~ Bot \/"], "refutes");
    let sets = folder.read(&format!("proof/{CERTIFICATE}"));
    refuses(&folder, CERTIFICATE, [sets.lines().last().unwrap(), "[]]."], "refutes");
}

#[test]
#[ignore = "needs Coq"]
fn a_proof_by_sets_and_points_is_checked_and_cannot_be_changed() {
    let folder = with_library();
    proves(&folder, FOURTEEN, "ML phi");
    refuses(&folder, "Result.v", ["~ Var 3", "Var 3"], "proves");
    // A least set becomes a point, and a step loses its reason.
    refuses(&folder, CERTIFICATE, ["Frame;\n  Least", "Frame;\n  Point"], "proves");
    refuses(&folder, CERTIFICATE, ["(Leastness ", "(Part "], "proves");
    // What stands for q is too long to be written out each time, so the formula has definitions.
    let long = (0..60).map(|k| format!("q{k}")).join(" & ");
    proves(&folder, &FOURTEEN.replace('q', &format!("({long})")), "ML phi");
    assert!(folder.read("proof/Result.v").contains("PointProof.proves_shared"));
}

#[test]
#[ignore = "needs Coq"]
fn each_rule_of_sets_and_points_is_accepted_and_each_single_fault_is_refused() {
    let (formula, cases) = crate::point_proofs::cases();
    checker_answers(
        cases.iter().map(|(proof, it)| (FormulaProof::by_points(&formula, proof), it.is_ok())),
    );
}

/// The steps are written by hand, over the subformulas of `text`.
fn by_hand(text: &str, steps: &[(&[i32], Rule)]) -> (Formula, Derivation) {
    let formula = Formula::parse(text).unwrap();
    let step =
        |(clause, rule): &(&[i32], Rule)| Step { clause: clause.to_vec(), rule: rule.clone() };
    let derivation =
        Derivation { formulas: subformulas(&formula), steps: steps.iter().map(step).collect() };
    (formula, derivation)
}

#[test]
#[ignore = "needs Coq"]
fn a_derivation_with_one_fault_is_refused() {
    // 1 is p, 2 is q, and 3 is p → q. The third step carries a positive literal to the successors.
    let carried = [
        (&[4, -1][..], Rule::Definition(4)),
        (&[4, -3], Rule::Definition(4)),
        (&[4, 3], Rule::Implication { name: 3, from: 1 }),
        (&[4], Rule::Propagation(vec![2, 3])),
    ];
    // Here 3 is p ∧ q, and the second step loses the hypothesis q.
    let lost =
        [(&[3, -1, -2][..], Rule::Definition(3)), (&[4], Rule::Implication { name: 4, from: 1 })];
    let k = [(&[3, -1][..], Rule::Definition(3)), (&[4], Rule::Implication { name: 4, from: 1 })];
    let mut cases = vec![
        (by_hand("p | (p -> q)", &carried), false),
        (by_hand("p -> p & q", &lost), false),
        (by_hand("p -> (q -> p)", &k), true),
    ];
    for ((formula, derivation), step) in cases.iter().map(|case| &case.0).zip([3, 2]) {
        assert_eq!(derivation.check(formula), Err(Flaw::Step(step)));
    }
    // A derivation of the search, and the same without what any one step says. A step that is true
    // but of no use takes its place, so that the others keep their numbers.
    let formula = Formula::parse(KREISEL_PUTNAM).unwrap();
    let Decision::InMl(whole) = decide(&formula, &Limits::default(), &|_| ()) else { panic!() };
    let goal = whole.steps.last().unwrap().clause[0];
    let idle = Step {
        clause: (1..=goal).flat_map(|name| [name, -name]).collect(),
        rule: Rule::Definition(goal as u32),
    };
    for place in 0..whole.steps.len() {
        let mut derivation = whole.clone();
        derivation.steps[place] = idle.clone();
        match derivation.check(&formula) {
            Err(Flaw::Step(later)) => assert!(later > place + 1),
            other => assert_eq!((other, place + 1), (Err(Flaw::Conclusion), whole.steps.len())),
        }
        cases.push(((formula.clone(), derivation), false));
    }
    cases.push(((formula, whole), true));
    // su, and su with any one symbol changed.
    let changes =
        [('p', "q"), ('q', "p"), ('r', "s"), ('s', "r"), ('~', ""), ('&', "|"), ('|', "&")];
    let near_misses = changes.into_iter().flat_map(|(old, new)| {
        SU.match_indices(old).map(move |(at, _)| format!("{}{new}{}", &SU[..at], &SU[at + 1..]))
    });
    for text in near_misses.chain([SU.replacen("~p", "(p -> t)", 1), SU.to_owned()]) {
        let name = subformulas(&Formula::parse(&text).unwrap()).len() as u32;
        cases.push((by_hand(&text, &[(&[name as i32], Rule::Union(name))]), text == SU));
    }
    checker_answers(cases.iter().map(|((f, d), answer)| (FormulaProof::derived(f, d), *answer)));
}

fn random_formula(rng: &mut fastrand::Rng, depth: u32) -> String {
    if depth == 0 || rng.u8(..6) == 0 {
        return ["p", "q", "r", "p", "q", "false"][rng.usize(..6)].to_owned();
    }
    let sign = ["&", "|", "->", "->"][rng.usize(..4)];
    format!("({} {sign} {})", random_formula(rng, depth - 1), random_formula(rng, depth - 1))
}

#[test]
#[ignore = "needs Coq"]
fn coq_and_check_agree_on_random_countermodels_and_with_a_set_removed() {
    let mut rng = fastrand::Rng::with_seed(62);
    let mut cases = Vec::new();
    for _ in 0..100 {
        let formula = Formula::parse(&random_formula(&mut rng, 4)).unwrap();
        let points = rng.u32(1..10);
        let mut set =
            || PointSet::from_ranges((0..points).filter(|_| rng.u8(..3) == 0).map(|k| k..k + 1));
        let fails = ["p", "q"].map(|name| (name, vec![set(), set()], set()));
        for kept in [2, 1] {
            let failures = fails.iter().map(|(name, sets, singletons)| {
                (name.to_string(), Failures::new(sets[..kept].to_vec(), singletons.clone()))
            });
            let model = Countermodel::new(points, failures).unwrap();
            let refutes = matches!(check(&formula, &model, &|_, _| ()), Verdict::Refutes { .. });
            cases.push((formula.clone(), model, refutes));
        }
    }
    let kinds = cases.chunks(2).map(|pair| [pair[0].2, pair[1].2]).counts();
    assert!([[true, true], [true, false], [false, false]].iter().all(|it| kinds.contains_key(it)));
    checker_answers(cases.iter().map(|(f, m, answer)| (FormulaProof::refuted(f, m), *answer)));
}

#[test]
#[ignore = "needs Coq"]
fn proposition_6_2_and_corollary_6_4_need_no_choice() {
    let folder = with_library();
    folder.write(
        "proof/Claims.v",
        "From Medvedev Require Import Statement.
         From Medvedev.Decide Require Import Derivation Soundness Countermodel UpperBound Undecidability.
         Definition halting := exists h : machine -> bool, forall M, h M = true <-> halts M.
         Definition claims := (
           derives_sound : forall f d, derives f d = true -> ML f,
           refutes_complete : forall f, ~ ML f <-> exists m, refutes f m = true,
           upper_bound : forall f, ~ ML f <-> exists k : nat, refuted_at f k = true,
           ML_undecidable : (exists d, forall f, d f = true <-> ML f) -> halting,
           ML_not_enumerable : (exists e, forall f, ML f <-> exists k : nat, e k = Some f) -> halting,
           no_complete_calculus).
         Print Assumptions claims.",
    );
    let printed = folder.shell("cd proof && coqc -Q . Medvedev Claims.v").ends(0).out;
    assert_eq!(printed.split_whitespace().join(" "), CLASSIC);
}
