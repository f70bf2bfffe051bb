//! The choice of instances of su: few of them, and little work, however a theorem is disguised.

use fastrand::Rng;
use itertools::Itertools;
use medvedev::decide::{Derivation, Named, Rule};

use crate::decide::{AXIOMS, instances, proof, turns_to_prove};
use crate::plain::Tree;

/// Kreisel–Putnam's axiom with any number of disjuncts.
fn distribution(disjuncts: &[String]) -> String {
    let each = disjuncts.iter().map(|it| format!("(~A -> {it})")).join(" | ");
    format!("(~A -> {}) -> {each}", disjuncts.join(" | "))
}

/// With formulas for its variables, and with further premises and disjuncts, which only weaken it.
fn disguised(schema: &str, rng: &mut Rng) -> String {
    let mut depth = 0;
    let closes_premise = |c: char| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        depth == 0
    };
    let (premise, rest) = schema.split_at(schema.find(closes_premise).unwrap() + 1);
    let (premise, conclusion) = (premise.to_owned(), rest.replacen(" -> ", "", 1));
    let mut among = |part: String, most: usize, sign: &str| {
        let others = (0..rng.usize(..=most)).map(|_| Tree::random(rng, 3, 3).text());
        let mut parts = others.map(|it| format!("({it})")).chain([part]).collect_vec();
        rng.shuffle(&mut parts);
        parts.join(sign)
    };
    let weakened = format!("{} -> {}", among(premise, 2, " & "), among(conclusion, 5, " | "));
    let literal = |text: String, letter: char| {
        let variable = letter.to_ascii_lowercase();
        let inner = Tree::random(rng, 2, 3).text();
        let forms = [
            format!("{variable}"),
            format!("~{variable}"),
            format!("({variable} | ({inner}))"),
            format!("({variable} & ({inner}))"),
            format!("(({inner}) -> {variable})"),
        ];
        text.replace(letter, &rng.choice(forms).unwrap())
    };
    "ABCDEF".chars().fold(weakened, literal)
}

#[test]
fn a_disguised_theorem_takes_little_work() {
    let four = distribution(&["B", "C", "D", "E"].map(String::from));
    let both = "((~A -> B | C) & (~D -> E | F)) -> (~A -> B) & (~D -> E) | (~A -> B) & (~D -> F) \
        | (~A -> C) & (~D -> E) | (~A -> C) & (~D -> F)";
    let schemas = [&AXIOMS[..], &[&four, both]].concat();
    let mut rng = Rng::with_seed(26);
    let texts = schemas.iter().cycle().take(600).map(|schema| disguised(schema, &mut rng));
    let turns = texts.map(|text| turns_to_prove(&text)).collect_vec();
    let at_once = turns.iter().filter(|&&turns| turns == 1).count();
    assert!(at_once >= 540, "{at_once}");
}

#[test]
fn disjuncts_that_do_not_matter_cost_no_instance() {
    let su = "((~p -> q) & (~q -> p) -> r | s) -> (p -> r) | # | (q -> s)";
    for idle in ["(a# -> b#)", "~a# | ~~a#", "(a# | (a# -> b# | ~b#))"] {
        let idle = (0..12).map(|k| idle.replace('#', &k.to_string())).join(" | ");
        let text = su.replace('#', &idle);
        assert!(turns_to_prove(&text) <= 3, "{text}");
        assert_eq!(instances(&proof(&text)), 1, "{text}");
    }
    let weakened = "((~u -> t) -> r | s | p | q) -> (t -> r) | (u -> p | q | s) | s | (~t -> r)";
    assert_eq!(instances(&proof(weakened)), 1);
}

/// No union of two worlds is impossible at first here, so the search has to build larger ones.
#[test]
fn each_further_disjunct_of_kreisel_and_putnam_takes_one_instance() {
    for form in ["q#", "~q#"] {
        let disjuncts = (0..10).map(|k| form.replace('#', &k.to_string())).collect_vec();
        assert_eq!(instances(&proof(&distribution(&disjuncts))), 9, "{form}");
    }
}

#[test]
fn su_is_derived_from_itself() {
    let derivation = proof(AXIOMS[2]);
    let unions = derivation.steps.iter().filter(|step| matches!(step.rule, Rule::Union(_)));
    let Rule::Union(name) = unions.exactly_one().unwrap().rule else { panic!() };
    let letters = derivation.su(name).unwrap().map(|part| derivation.named(part).unwrap().clone());
    let variables = |names: [&str; 4]| names.map(|name| Named::Variable(name.to_owned()));
    assert!([["A", "B", "C", "D"], ["B", "A", "D", "C"]].map(variables).contains(&letters));
}

#[test]
fn no_instance_of_a_derivation_can_be_done_without() {
    let mut rng = Rng::with_seed(25);
    let four = distribution(&["B", "C", "D", "E"].map(String::from));
    let mut tried = 0;
    for _ in 0..40 {
        let text = disguised(&four, &mut rng);
        let derivation = proof(&text);
        let used = derivation.steps.iter().filter(|step| matches!(step.rule, Rule::Union(_)));
        let used = used.map(|step| spelt(&derivation, step.clause[0] as u32)).collect_vec();
        for others in used.iter().combinations(used.len().saturating_sub(1)) {
            let question =
                format!("{} -> ({text})", others.iter().chain([&&"true".into()]).join(" & "));
            assert_eq!(instances(&proof(&question)) > 0, !used.is_empty(), "{question}");
            tried += usize::from(used.len() > 1);
        }
    }
    assert!(tried > 20, "{tried}");
}

fn spelt(derivation: &Derivation, name: u32) -> String {
    let (sign, a, b) = match *derivation.named(name).unwrap() {
        Named::False => return "false".to_owned(),
        Named::Variable(ref variable) => return variable.clone(),
        Named::And(a, b) => ("&", a, b),
        Named::Or(a, b) => ("|", a, b),
        Named::Implies(a, b) => ("->", a, b),
    };
    format!("({} {sign} {})", spelt(derivation, a), spelt(derivation, b))
}
