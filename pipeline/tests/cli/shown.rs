//! What `decide` shows is read back: the formula, the sequents, and the table of a countermodel.

use fastrand::Rng;
use itertools::Itertools;
use medvedev::Formula;
use medvedev::decide::subformulas;
use medvedev::search::{Limit, Limits, Outcome, refute};
use serde_json::{Value, json};

use crate::harness::Folder;

const KREISEL_PUTNAM: &str = "(~p->q|r)->(~p->q)|(~p->r)";
const SCOTT: &str = "((~~p->p)->p|~p)->~p|~~p";

/// Brackets are left out at random, and `A` is a name that a letter must avoid.
fn random(rng: &mut Rng, depth: u32) -> String {
    if depth == 0 || rng.u8(..8) == 0 {
        return rng
            .choice(["p", "p", "q", "q^{n}′", "A", r"\alpha_{i, j}", "true", "false"])
            .unwrap()
            .into();
    }
    let [a, b] = [(); 2].map(|()| random(rng, depth - 1));
    match rng.choice(["~", "&", "|", "->", "->", "<->"]).unwrap() {
        "~" => format!("~{a}"),
        sign if sign != "<->" && rng.bool() => format!("{a} {sign} {b}"),
        sign => format!("({a} {sign} {b})"),
    }
}

fn decide(folder: &Folder, formula: &str, options: &[&str]) -> String {
    folder.run_with(&[&["decide", formula], options].concat(), b"").ends(0).out
}

fn read_as(text: &str) -> &str {
    text.lines().find_map(|line| line.strip_prefix("Read as: ")).expect(text)
}

/// A formula of a saved derivation, in full.
fn in_full(formulas: &Value, name: i64) -> String {
    let Some(formula) = formulas[name as usize - 1].as_object() else { return "false".into() };
    let (kind, parts) = formula.iter().next().unwrap();
    let sign = match kind.as_str() {
        "variable" => return parts.as_str().unwrap().into(),
        "and" => "&",
        "or" => "|",
        _ => "->",
    };
    let [a, b] = [0, 1].map(|k| in_full(formulas, parts[k].as_i64().unwrap()));
    format!("({a} {sign} {b})")
}

fn is_same(a: &str, b: &str) -> bool {
    let [a, b] = [a, b].map(|text| {
        let formulas = subformulas(&Formula::parse(text).expect(text));
        in_full(&json!(formulas), formulas.len() as i64)
    });
    a == b
}

#[test]
fn the_formula_as_read_parses_back_to_itself() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(25));
    for _ in 0..200 {
        let formula = random(&mut rng, 4);
        let text = decide(&folder, &formula, &["--all"]);
        assert!(text.starts_with("The formula is ") && is_same(read_as(&text), &formula), "{text}");
    }
}

#[test]
fn the_formula_as_read_needs_no_table_of_precedence() {
    let folder = Folder::new();
    for (typed, read) in [
        ("~p -> q | r => s", "¬p → ((q ∨ r) → s)"),
        ("p & q & r | ~~s | ~(p | q)", "(p ∧ q ∧ r) ∨ ¬¬s ∨ ¬(p ∨ q)"),
        ("(p & q) & r | (p | q)", "((p ∧ q) ∧ r) ∨ (p ∨ q)"),
        ("p <-> true & false", "(p → (⊤ ∧ ⊥)) ∧ ((⊤ ∧ ⊥) → p)"),
        ("fof(a,axiom,'p & q'). fof(c,conjecture,'true' | 'r').", r#""p & q" → ("true" ∨ r)"#),
    ] {
        let refuted = folder.run_with(&["refute", typed, "--format", "text"], b"").ends(0).out;
        let proved = folder.run_with(&["prove", "--formula", typed, "--dir", "p"], b"").ends(0).out;
        let data: Value =
            serde_json::from_str(&decide(&folder, typed, &["--format", "json"])).unwrap();
        assert_eq!(
            [read_as(&decide(&folder, typed, &[])), read_as(&refuted), read_as(&proved)],
            [read; 3]
        );
        assert_eq!(data["read_as"], read);
    }
    folder.run("refute p->p").ends(3).says(&["Read as: p → p"]);
    folder.run("decide p|~p --max-time 0").ends(3).says(&["Read as: p ∨ ¬p"]);
}

#[test]
fn an_exponentially_long_formula_is_cut() {
    let folder = Folder::new();
    let doubled = (1..=80).map(|k| format!("let d{k} = d{0} | d{0} & q;", k - 1)).join(" ");
    folder.write("long.formula", doubled + "d80 & d79 -> d80");
    let text = folder.ok("decide long.formula");
    assert!(read_as(&text).ends_with('…') && text.len() < 5000, "{text}");
    assert_eq!(folder.json("decide long.formula")["read_as"], read_as(&text));
    let all = folder.ok("decide long.formula --all");
    assert!(text.contains("more letters") && !all.contains("more letters") && all.len() < 500_000);
}

/// A line of a derivation, with its letters replaced by definitions in the text syntax.
struct Line {
    left: Vec<String>,
    right: Vec<String>,
    reason: String,
}

fn lines(text: &str) -> Vec<Line> {
    let table = || text.lines().filter_map(|line| line.strip_prefix("  "));
    let letters =
        table().filter(|line| !line.contains('⊢')).map(|line| format!("let {line}; ")).join("");
    let side = |list: &str| {
        let formulas = list.trim().split(", ").filter(|formula| !formula.is_empty());
        formulas.map(|formula| format!("{letters}{formula}")).collect_vec()
    };
    let line = |(index, line): (usize, &str)| {
        let (number, rest) = line.trim().split_once(". ").unwrap();
        assert_eq!(number.parse(), Ok(index + 1));
        let (left, rest) = rest.split_once("⊢ ").unwrap();
        let (right, reason) = rest.split_once("  ").unwrap();
        Line { left: side(left), right: side(right), reason: reason.trim().to_owned() }
    };
    table().filter(|line| line.contains('⊢')).enumerate().map(line).collect()
}

fn is_valid_on_f3(line: &Line) -> bool {
    let letters = line.right[0].rsplit_once(';').map_or(String::new(), |(it, _)| format!("{it};"));
    let bare = |formula: &String| format!("({})", formula.rsplit(';').next().unwrap());
    let left = line.left.iter().map(bare).chain(["true".to_owned()]).join(" & ");
    let sequent = format!("{letters} {left} -> {}", line.right.iter().map(bare).join(" | "));
    let outcome = refute(&Formula::parse(&sequent).unwrap(), &Limits::default().points(3), &|_| ());
    outcome == Outcome::Unknown { cleared: 3, limit: Limit::Points }
}

#[test]
fn the_sequents_are_the_steps_of_the_checked_derivation_and_are_valid() {
    let (folder, mut rng) = (Folder::new(), Rng::with_seed(4));
    let mut formulas = vec![KREISEL_PUTNAM.to_owned(), SCOTT.to_owned()];
    for round in 0..30 {
        let [a, b, c] = [(); 3].map(|()| format!("({})", random(&mut rng, 2)));
        formulas.push(match round % 3 {
            0 => format!("(~{a} -> {b} | {c}) -> (~{a} -> {b}) | (~{a} -> {c})"),
            1 => format!("~~((({a} -> {b}) -> {a}) -> {a})"),
            _ => format!("({a} | {b} -> {c}) <-> ({a} -> {c}) & ({b} -> {c})"),
        });
    }
    for formula in formulas {
        let text = decide(&folder, &formula, &["--all"]);
        let saved: Value =
            serde_json::from_str(&decide(&folder, &formula, &["--format", "json"])).unwrap();
        let steps = (1..).zip(saved["derivation"]["steps"].as_array().unwrap());
        let steps =
            steps.filter(|(_, step)| step["rule"].get("definition").is_none()).collect_vec();
        let lines = lines(&text);
        assert_eq!(lines.len(), steps.len(), "{text}");
        for (line, (_, step)) in lines.iter().zip(&steps) {
            assert!(is_valid_on_f3(line), "{text}");
            for (shown, sign) in [(&line.left, -1), (&line.right, 1)] {
                let literals =
                    step["clause"].as_array().unwrap().iter().map(|l| l.as_i64().unwrap() * sign);
                let names = literals.filter(|&name| name > 0);
                let mut side =
                    names.map(|name| in_full(&saved["derivation"]["formulas"], name)).collect_vec();
                side.extend((side.is_empty() && sign == 1).then(|| "false".to_owned()));
                assert!(shown.iter().zip_eq(&side).all(|(a, b)| is_same(a, b)), "{text}");
            }
            let (rule, detail) = step["rule"].as_object().unwrap().iter().next().unwrap();
            let grounds = line.reason.strip_prefix(rule).expect(&text).trim_start_matches(": ");
            let used = detail.as_array().cloned().unwrap_or_else(|| vec![detail["from"].clone()]);
            let expected = steps.iter().positions(|(number, _)| used.contains(&json!(number)));
            let cited = grounds.split(", ").flat_map(str::parse::<usize>);
            assert!(cited.eq(expected.map(|index| index + 1)), "{text}");
        }
        assert!(is_same(&lines.last().unwrap().right[0], &formula), "{text}");
    }
    let wrong = lines("  A = p ∨ q\n  1. A, r ⊢ p  propagation: ∨E");
    assert!(!is_valid_on_f3(&wrong[0]));
}

#[test]
fn two_axioms_fit_on_a_screen_and_show_their_instance_of_su() {
    let folder = Folder::new();
    for formula in [KREISEL_PUTNAM, SCOTT] {
        let text = decide(&folder, formula, &[]);
        assert_eq!(text, decide(&folder, formula, &["--all"]));
        let fits =
            text.lines().count() <= 45 && text.lines().all(|line| line.chars().count() <= 110);
        assert!(fits, "{text}");
        let su = text.split_once("su(φ, ψ, χ, θ) is ").unwrap().1.split_once('.').unwrap().0;
        let line = lines(&text).into_iter().find(|line| line.reason.starts_with("union")).unwrap();
        let parts = line.reason.strip_prefix("union: su(").unwrap().strip_suffix(')').unwrap();
        let letters = line.right[0].rsplit_once(';').unwrap().0;
        let given =
            "φψχθ".chars().zip_eq(parts.split(", ")).map(|(c, it)| format!("let {c} = {it};"));
        assert!(
            is_same(&format!("{letters}; {} {su}", given.format(" ")), &line.right[0]),
            "{text}"
        );
    }
}

/// `p & q -> p`, with `padding` steps that the checker allows and no search would give.
fn odd_certificate(padding: usize) -> String {
    let formulas = json!([{"variable": "p"}, {"variable": "q"}, {"and": [1, 2]}, {"implies": [3, 1]}, {"variable": "$ \n"}]);
    let mut steps = vec![json!({"clause": [-3, 1], "rule": {"definition": 3}})];
    let odd = json!({"clause": [-3, 1, 5], "rule": {"propagation": [1, 0, 4_000_000_000_u32]}});
    steps.extend(vec![odd; padding]);
    steps.push(json!({"clause": [4], "rule": {"implication": {"name": 4, "from": 1}}}));
    let derivation = json!({"formulas": formulas, "steps": steps});
    json!({"format": "decision", "version": 1, "verdict": "in ML", "derivation": derivation})
        .to_string()
}

#[test]
fn any_checked_derivation_is_shown_and_a_long_one_is_cut() {
    let folder = Folder::new();
    folder.write("odd.json", odd_certificate(999));
    let line = "decide p&q->p --certificate odd.json";
    let first = r#"1. p ∧ q ⊢ p, "$ \n"  propagation: ∧E"#;
    folder.run(line).ends(0).says(&[first, "… and 988 more (--all shows them)"]);
    folder.run(&format!("{line} --format tikz")).ends(0).says(&["988 more"]);
    let last = "1000.       ⊢ (p ∧ q) → p  implication: ∧E";
    folder.run(&format!("{line} --all")).ends(0).says(&[last]);
}

/// The row of `p`, for a saved countermodel of `q`.
fn row(points: u32, p: &Value) -> String {
    let folder = Folder::new();
    let fails = json!({"p": p, "q": {"sets": [[]]}});
    let model = json!({"format": "countermodel", "version": 1, "points": points, "fails": fails});
    let saved =
        json!({"format": "decision", "version": 1, "verdict": "not in ML", "countermodel": model});
    folder.write("saved.json", saved.to_string());
    let ran = folder.run("decide q --certificate saved.json").ends(0);
    let text =
        ran.says(&[&format!("F_{points} refutes it.\nThe least frame that does is F_1.")]).out;
    let row = text.lines().find_map(|line| line.strip_prefix("  p  ")).unwrap();
    row.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).join(" | ")
}

#[test]
fn the_table_lists_whole_worlds() {
    let p = json!({"sets": [[[2, 3], [4, 5]], [[2, 5]]], "singletons": [[1, 2], [3, 4]]});
    assert_eq!(row(5, &p), "{0, 2}; {0, 4} | {1}; {3}; {2, 4}");
    assert_eq!(row(20, &p), "{k} for k in {1, 3}; {2, 4}; {2-4}");
    assert_eq!(row(2, &json!({"sets": [[]]})), "(it never holds) | {0}; {1}");
    assert_eq!(row(2, &json!({"sets": []})), "{0, 1} | (it never fails)");
}

#[test]
fn a_frame_is_called_the_least_only_if_it_is() {
    let folder = Folder::new();
    // bd_n fails on just the frames of more than n points, and the others on F_2 but not on F_1.
    let depth =
        |n: u32| (1..=n).fold("false".to_owned(), |inner, k| format!("p{k}|(p{k}->{inner})"));
    for (formula, least) in [("~p|~~p".into(), 2), ("(p->q)|(q->p)".into(), 2), (depth(4), 5)] {
        let data = folder.json(&format!("decide {formula}"));
        assert_eq!([&data["least_frame"], &data["countermodel"]["points"]], [least; 2]);
        let says = format!("F_{least} refutes it.\nThat is the least frame that does.");
        folder.run(&format!("prove --formula {formula} --dir p")).ends(0).says(&[&says]);
    }
    let line = format!("decide {}", depth(15));
    folder.run(&line).ends(0).says(&["It is unknown whether a smaller frame does."]);
    assert_eq!(folder.json(&line).get("least_frame"), None);
}
