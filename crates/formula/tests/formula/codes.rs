//! α of plain codes, against the paper, the fast printer and `decide`.

use std::time::Duration;

use fastrand::Rng;
use formula::plain::{Alpha, countermodel};
use formula::{Form, Names, Syntax};
use itertools::{Itertools, iproduct};
use medvedev::decide::{self, Decision, decide};
use medvedev::{Formula, Verdict, check};
use wmcode::plain::Code;
use wmcode::plain::search::{Limits, Outcome, search};

use crate::paper::{alpha_of_code, unfold};
use crate::systems::{self, coloured};

/// A busy computer must not change an answer.
pub(crate) const TIME: Duration = Duration::from_secs(120);

pub(crate) fn text(alpha: &Alpha<'_>) -> String {
    let mut bytes = Vec::new();
    alpha.write(&mut bytes).unwrap();
    assert_eq!(bytes.len() as u128, alpha.size());
    String::from_utf8(bytes).unwrap()
}

/// A code with so many Mid-roles, and the formula that is printed for it, which must be the paper's.
fn random(rng: &mut Rng, mid_roles: usize) -> (Code, Formula) {
    let (mid, max) =
        (&["a", "b", "c", "d", "e"][..mid_roles], &["s", "t", "u", "v"][..rng.usize(1..5)]);
    let mut support = || {
        let mask = rng.u32(1..1 << max.len());
        (0..max.len()).filter(|k| mask >> k & 1 == 1).map(|k| max[k]).collect_vec()
    };
    let supports = mid.iter().map(|&role| (role, support())).collect_vec();
    let density = rng.u8(1..8);
    let pairs = mid.iter().copied().array_combinations().filter(|_| rng.u8(..8) < density);
    let demands: Vec<[&str; 2]> = pairs.collect();
    let code = Code::new(&supports, &demands).unwrap();

    let formula = Formula::parse(&text(&Alpha::new(&code))).unwrap();
    let row = |(role, support): &(&str, Vec<&str>)| {
        [role].into_iter().chain(support).map(|&name| name.to_owned()).collect()
    };
    let demands = demands.iter().map(|pair| pair.join(" ")).collect_vec();
    let expected = alpha_of_code(&supports.iter().map(row).collect_vec(), &demands);
    assert_eq!(unfold(&formula, formula.root(), &str::to_owned), expected);
    (code, formula)
}

/// Whether α is in ML, by the searches on the code. Their evidence is checked.
fn in_ml(code: &Code, formula: &Formula) -> bool {
    match search(code, &Limits::default().time(TIME)) {
        Outcome::Realization(found) => {
            found.check(code).unwrap();
            let model = countermodel(code, &found, Names::Roles).unwrap();
            assert!(matches!(check(formula, &model, &|_, _| ()), Verdict::Refutes { .. }));
            false
        }
        Outcome::Argument(argument) => {
            argument.check(code).unwrap();
            true
        }
        other @ (Outcome::Unknown(_) | _) => panic!("{other:?} for {code:?}"),
    }
}

#[test]
fn on_random_codes_alpha_is_the_papers_and_the_verdict_is_that_of_decide() {
    let (mut rng, mut answers) = (Rng::with_seed(1), Vec::new());
    for mid_roles in (2..=5).cycle().take(88) {
        let (code, formula) = random(&mut rng, mid_roles);
        let in_ml = in_ml(&code, &formula);
        let decision = decide(&formula, &decide::Limits::default().time(TIME), &|_| ());
        assert!(!matches!(decision, Decision::Unknown { .. }), "{code:?}");
        assert_eq!(matches!(decision, Decision::NotInMl(_)), !in_ml, "{code:?}");
        answers.push((mid_roles, in_ml));
    }
    // With two Mid-roles the root responds. With more, both answers occur.
    assert_eq!(answers.iter().unique().count(), 7);
}

/// The two differ only in their headers, in the order of the clauses, and in TPTP's labels.
#[test]
fn for_a_wang_system_it_is_the_expanded_form_in_every_syntax() {
    let system = coloured(&mut Rng::with_seed(2), 3, 3);
    let (fast, code) = (wmcode::Code::new(&system), Code::of(wmcode::Code::new(&system)).unwrap());
    let entries = |text: String| {
        let text = text.replace("\\wedge\n", "\\wedge");
        let lines = text.lines().filter(|line| !line.contains("Sizes: "));
        let unlabelled = lines.map(|line| line.split_once(", axiom, ").map_or(line, |it| it.1));
        unlabelled.map(str::to_owned).sorted().collect_vec()
    };
    for (&syntax, &names) in iproduct!(Syntax::ALL, Names::ALL) {
        // Only the fast printer knows the paper's symbols for the roles.
        if (syntax, names) != (Syntax::Latex, Names::Roles) {
            let expanded =
                formula::Alpha::new(fast).form(Form::Expanded).syntax(syntax).names(names);
            let plain = Alpha::new(&code).syntax(syntax).names(names);
            assert!(plain.clauses() == expanded.clauses() && plain.clauses() > 200);
            assert!(entries(text(&plain)) == entries(systems::text(&expanded)), "{syntax} {names}");
        }
    }
}

#[test]
fn odd_names_stay_apart() {
    let names =
        ["a", "A", "a_", "a__", "_a", "_", "0", "00", "r", "e_a", "false", "let", "a_1", "a1"];
    let code = Code::new(&names.map(|name| (name, vec!["s"])), &[["a_", "_"]]).unwrap();
    let expected = code.roles().map(|role| format!("e_{}", code.name(role))).collect_vec();
    for syntax in [Syntax::Text, Syntax::Tptp] {
        let formula = Formula::parse(&text(&Alpha::new(&code).syntax(syntax))).unwrap();
        assert_eq!(formula.variables(), expected);
    }
    let latex = text(&Alpha::new(&code).syntax(Syntax::Latex));
    assert!(latex.contains(r"\entry $e_{\mathsf{a\_\_}} \to e_{\mathsf{root}}$"));
}

/// The reasons for two refusals of the reader. A set with a Mid-role needs two points or more.
#[test]
fn theorem_5_8_fails_for_an_empty_support_and_for_a_max_role_in_no_support() {
    let is_refuted_on = |text: &str, points: u32| {
        let limits = medvedev::search::Limits::default().points(points).time(TIME);
        let outcome = medvedev::search::refute(&Formula::parse(text).unwrap(), &limits, &|_| ());
        matches!(outcome, medvedev::search::Outcome::Refuted(_))
    };
    // The Mid-role a has an empty support. With no Max-role, (H0) allows no realization at all.
    assert!(is_refuted_on("~(r & a) & (a -> r) & ((r -> a) -> a) -> r", 2));
    // The supports of a and b are {s} and {t}, and u is in neither. A realization needs five points.
    let unsupported = "~(r & a & b & s & t & u) & (a -> r) & (s -> a) & (b -> r) & (t -> b)
        & ((r & b & t & u -> a) -> a) & ((r & a & s & u -> b) -> b)
        & ((r & a & b & t & u -> s) -> s) & ((r & a & b & s & u -> t) -> t)
        & ((r & a & b & s & t -> u) -> u) -> r";
    assert!(is_refuted_on(unsupported, 4));
}
