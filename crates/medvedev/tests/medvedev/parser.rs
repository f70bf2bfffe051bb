use medvedev::{Formula, MAX_NESTING, Node, NodeId};

use crate::plain::Tree;

fn show(formula: &Formula, id: NodeId) -> String {
    match formula.node(id) {
        Node::False => "false".into(),
        Node::Variable(v) => formula.variables()[v].clone(),
        Node::And([]) => "true".into(),
        Node::And(parts) => {
            format!("({})", parts.iter().map(|&p| show(formula, p)).collect::<Vec<_>>().join(" & "))
        }
        Node::Or(a, b) => format!("({} | {})", show(formula, a), show(formula, b)),
        Node::Implies(a, b) => format!("({} -> {})", show(formula, a), show(formula, b)),
    }
}

fn read(text: &str) -> String {
    let formula = Formula::parse(text).unwrap();
    show(&formula, formula.root())
}

#[test]
fn precedence_and_spellings() {
    for (text, tree) in [
        ("~a & b | c -> d -> e", "((((a -> false) & b) | c) -> (d -> e))"),
        ("a | b & ~~c", "(a | (b & ((c -> false) -> false)))"),
        ("a -> b <-> c", "(((a -> b) -> c) & (c -> (a -> b)))"),
        ("¬a ∧ ⊤ ∨ ⊥ → β", "((((a -> false) & true) | false) -> β)"),
        ("a => b <=> a", "(((a -> b) -> a) & (a -> (a -> b)))"),
        ("\u{feff}# c\rlet x = p & q; # d\r\n x\u{a0}->\tx'", "((p & q) -> x')"),
        ("letter & fof", "(letter & fof)"),
        (
            "% c\nfof(1, axiom, a <= b, file('x)', y)). /* d */ fof(c, conjecture, 'a' ~| $false).",
            "(((b -> a)) -> ((a | false) -> false))",
        ),
        ("fof(c, conjecture, ~ a & b & true).", "((a -> false) & b & true)"),
    ] {
        assert_eq!(read(text), tree);
    }
}

#[test]
fn mistakes_are_located() {
    for (text, offending, message) in [
        ("p & & q", "&", "expected a formula"),
        ("(p | q\n\n", "", "`)`"),
        ("p q", "q", "a connective"),
        ("p)", ")", "the end of the formula"),
        ("", "", "expected a formula"),
        ("a <-> b <-> c", "<->", "parentheses"),
        ("let a = p; let a = q; a", "a", "already in use"),
        ("let a = a & p; a", "a", "already in use"),
        ("let a = b; let b = c; a", "b", "already in use"),
        ("p -> 0", "0", "`false`"),
        ("fof(a, conjecture, p & q | r).", "|", "parentheses"),
        ("fof(a, conjecture, p => q => r).", "=>", "parentheses"),
        ("fof(a, conjecture, ! [X] : p).", "!", "propositional"),
        ("fof(a, conjecture, p(a)).", "(", "propositional"),
        ("fof(a, conjecture, X).", "X", "lower-case"),
        ("fof(a, axiom, p).", "", "no conjecture"),
        ("fof(a, conjecture, p). fof(b, conjecture, q).", "conjecture", "second"),
        ("cnf(a, negated_conjecture, p).", "negated_conjecture", "role"),
        ("include('x.ax').", "include", "not read"),
    ] {
        let error = Formula::parse(text).unwrap_err();
        assert_eq!(&text[error.place()], offending, "{text}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn nesting_has_a_stated_limit() {
    let nested = |depth| format!("{}p{}", "(".repeat(depth), ")".repeat(depth));
    assert_eq!(read(&nested(MAX_NESTING)), "p");
    assert!(
        Formula::parse(&nested(MAX_NESTING + 1)).unwrap_err().to_string().contains("nesting limit")
    );
}

#[test]
fn printed_trees_read_back_and_mutations_are_located() {
    let mut rng = fastrand::Rng::with_seed(2);
    let alphabet: Vec<char> = "()~&|-><=;#%'\"$,./*\\ \npX1é¬".chars().collect();
    for _ in 0..3000 {
        let text = Tree::random(&mut rng, 4, 3).text();
        assert_eq!(read(&text), text);
        let tptp =
            format!("fof(c, conjecture, {}).", text.replace("->", "=>").replace("false", "$false"));
        assert_eq!(read(&tptp), text);
        for valid in [format!("let d = {text}; d"), tptp] {
            let mut chars: Vec<char> = valid.chars().collect();
            for _ in 0..rng.usize(1..4) {
                let at = rng.usize(..chars.len());
                chars[at] = alphabet[rng.usize(..alphabet.len())];
            }
            let mutated: String = chars.into_iter().collect();
            if let Err(error) = Formula::parse(&mutated) {
                assert!(mutated.get(error.place()).is_some(), "{mutated}");
            }
        }
    }
}
