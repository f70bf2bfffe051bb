use medvedev::{Countermodel, Doubt, Failures, Formula, MAX_NESTING, Node, NodeId};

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

pub(crate) fn read(text: &str) -> String {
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
fn other_notations_mean_what_ours_does() {
    for (theirs, ours) in [
        (r"~ p /\ q \/ True -> False.", "~p & q | true -> false"),
        ("(* Coq *) p\\/~p", "p | ~p"),
        ("-- Lean\n¬p ∧ True ↔ False", "~p & true <-> false"),
        ("∼a ⋏ b ⋎ c ➝ d ⭢ e", "~a & b | c -> d -> e"),
        ("% a comment\n(p => $false) | $true", "(p -> false) | true"),
        ("!p && q || r ==> _|_", "~p & q | r -> false"),
        (r"$\neg p \land q \lor \top \to \bot$.", "~p & q | true -> false"),
        (
            r"\[ \lnot\left( p \wedge q \right) \,\Rightarrow\; \bigl(p \vee q\bigr) \]",
            "~(p & q) -> p | q",
        ),
        (r"$$p_{1} \leftrightarrow p_1\rightarrow p_{12}'$$", "p_1 <-> (p_1 -> p_12')"),
        (r"\left[p \lor [q \to r]\right] \land \neg{p}", "(p | (q -> r)) & ~p"),
        (r"{\sim}p \lor \neg{}{\neg p} {\to} {\bot}", "~p | ~~p -> false"),
        ("p -> q, ~q, r ⊢ ~p | s", "(p -> q) & ~q & r -> ~p | s"),
        (r"let a = p | q; $a \vdash q, p \to r$.", "p | q -> q | (p -> r)"),
        ("p<->q|-r", "(p <-> q) -> r"),
        ("|- p -> p", "p -> p"),
        ("p, ~p |-", "p & ~p -> false"),
        ("cnf(a, axiom, p | q). cnf(b, hypothesis, ~q).", "(p | q) & ~q -> false"),
        ("let False = p; False -> q", "p -> q"),
        ("fof(a, plain, p). fof(g, question, q).", "fof(a, axiom, p). fof(g, conjecture, q)."),
        ("cnf(a, axiom, p). cnf(g, negated_conjecture, ~q).", "p & ~q -> false"),
        ("tff(t, type, p: $o). thf(u, type, (q: $o)). tff(g, conjecture, p => q).", "p -> q"),
    ] {
        assert_eq!(read(theirs), read(ours), "{theirs}");
    }
    let greek = Formula::parse(r"\varphi_{1} \to \psi \to \varphi_1").unwrap();
    assert_eq!(greek.variables(), [r"\varphi_1", r"\psi"]);
}

#[test]
fn tptp_without_parentheses_has_the_usual_precedence_and_one_warning() {
    for (bare, bracketed, first) in [
        ("p & q => r", "(p & q) => r", "=>"),
        ("p => ~q & r & s", "p => (~q & r & s)", "&"),
        ("p | q & r | s", "p | (q & r) | s", "&"),
        ("p => q => r", "p => (q => r)", "=>"),
        ("p <=> q => r | (s <= p)", "p <=> (q => (r | (s <= p)))", "=>"),
    ] {
        let [bare, bracketed] = [bare, bracketed].map(|it| format!("fof(c, conjecture, {it})."));
        assert_eq!(read(&bare), read(&bracketed));
        assert_eq!(Formula::parse(&bracketed).unwrap().doubts(), []);
        let formula = Formula::parse(&bare).unwrap();
        let [(Doubt::TptpUnbracketed, place)] = formula.doubts() else { panic!("{bare}") };
        assert_eq!(&bare[place.clone()], first);
    }
}

#[test]
fn a_name_has_one_spelling_which_reads_back() {
    for (typed, name) in [
        (&["p_{i,j}", "p_{ i, j }"][..], "p_{i,j}"),
        (&["p^1", "p^{1}"], "p^1"),
        (&["p_1^2", "p^2_1", "p^{2}_{1}"], "p_1^2"),
        (&["p^{n}"], "p^{n}"),
        (&["p′", "p’", r"p^\prime", r"p^{\prime}"], "p'"),
        (&["p″_{1}", "p′'_1"], "p''_1"),
        (&[r"\mathsf{p}", r"\mathsf p", r"\mathsf{ p }"], r"\mathsf{p}"),
        (&[r"\mathbf{\psi_{1}}^{(k + 1)}"], r"\mathbf{\psi_1}^{(k+1)}"),
        (&[r"\varphi_\alpha"], r"\varphi_{\alpha}"),
        (&[r"x_{A \to  B}"], r"x_{A\to B}"),
        (&["true′"], "true'"),
    ] {
        let text = [typed, &[name]].concat().join(r"\lor ");
        let formula = Formula::parse(&text).unwrap();
        assert_eq!((formula.variables(), formula.doubts()), (&[name.to_owned()][..], &[][..]));
    }
    assert_eq!(read(r"let A^{1} = p; true\to A^1"), "(true -> p)");
}

#[test]
fn whatever_is_read_as_a_name_reads_back_as_itself() {
    let mut rng = fastrand::Rng::with_seed(3);
    let pieces: Vec<&str> =
        r"p 1 _ ^ { } _{ ^{ , ′ ' \psi \mathsf{".split(' ').chain([" "]).collect();
    let mut respelt = 0;
    for _ in 0..50_000 {
        let text: String = (0..rng.usize(2..8)).map(|_| *rng.choice(&pieces).unwrap()).collect();
        let Ok(formula) = Formula::parse(&text) else { continue };
        for name in formula.variables() {
            assert_eq!(read(name), *name, "{text}");
            respelt += usize::from(!text.contains(name));
        }
    }
    assert!(respelt > 100, "{respelt}");
}

#[test]
fn two_signs_in_a_chain_are_one_arrow_and_the_warning_has_the_other_reading() {
    for (text, sign, other) in [
        ("¬p → q ∨ r ⇒ (¬p → q) ∨ (¬p → r)", "⇒", "(¬p → q ∨ r) ⇒ (¬p → q) ∨ (¬p → r)"),
        ("P ⟶ Q ⟹ Q", "⟹", "(P ⟶ Q) ⟹ Q"),
        ("a -> b -> c => d -> e", "=>", "(a -> b -> c) => (d -> e)"),
        ("a ⟹ b ⟶ c ⟹ d", "⟶", "a ⟹ (b ⟶ c) ⟹ d"),
        ("a ⇒ b → c", "→", "(a ⇒ b) → c"),
        (r"\neg a\supset b\to\neg c", r"\to", r"(\neg a \supset b) \to \neg c"),
        ("x -> y & [~a -> # why\n b => c] -> z", "=>", "(~a -> b) => c"),
        ("x, (a) -> b => c |- y", "=>", "((a) -> b) => c"),
    ] {
        let formula = Formula::parse(text).unwrap();
        let [(Doubt::TwoArrows { other_reading, .. }, place)] = formula.doubts() else {
            panic!("{text}")
        };
        assert_eq!((&text[place.clone()], other_reading.as_str()), (sign, other));
    }
    assert_eq!(read("a → b ⇒ c → d"), "(a -> (b -> (c -> d)))");
    for text in ["(a → b) ⇒ (c → d)", r"a \to b \rightarrow c → d", "a → b, c ⇒ d ⊢ e"]
    {
        assert_eq!(Formula::parse(text).unwrap().doubts(), [], "{text}");
    }
    let long = Formula::parse(&("p → q ⇒ ".repeat(10_000) + "r")).unwrap();
    let [(doubt, _)] = long.doubts() else { panic!() };
    assert!(doubt.to_string().chars().count() < 600);
}

#[test]
fn what_is_refused_is_told_what_to_write() {
    for (text, offending, advice) in [
        (r"p \to \bigvee_{i=1}^n q_i", r"\bigvee", "`p_1 | p_2 | p_3`"),
        ("⋀ p", "⋀", "`p_1 & p_2 & p_3`"),
        (r"p_1 \lor \dots \lor p_n", r"\dots", "write out"),
        ("p1 | ... | p9", "...", "write out"),
        ("□p → p", "□", "modal"),
        ("p -> []p", "[]", "modal"),
        ("p -> q\nq -> r", "q", "only one formula"),
        ("$p$ $~q$", "$", "only one formula"),
        ("p; (q)", "(", "only one formula"),
        ("p, ~q ⇒ r", "~", "`A, B |- C`"),
        ("p |- q |- r", "|-", "write `->`"),
        (r"(p \vdash q) \to r", r"\vdash", "write `->`"),
        ("p ⊨ q", "⊨", "`A, B |- C`"),
        ("h : p ⊢ p", ":", "without names"),
        ("(p, q)", ",", "write `&`"),
        ("~p / q", "/", "`A -> B`"),
        (r"\{p\} \vdash q", r"\{", "`[` and `]`"),
        ("p(x) -> q", "(", "`p_x`"),
        ("p^q -> p", "^", "`&` for and"),
        (r"p_{1 \to q_{2}", "_", "`p_{i,j}`"),
        (r"\mathbf{0} \to p", r"\mathbf", "one name"),
        (r"p \imp q", r"\imp", "`->` for implies"),
        ("fof(a, axiom, p).", "", "`fof(goal, conjecture, $false).`"),
    ] {
        let error = Formula::parse(text).unwrap_err();
        assert_eq!(&text[error.place()], offending, "{text}");
        assert!(error.to_string().contains(advice), "{text}: {error}");
    }
}

#[test]
fn what_may_be_misread_is_doubted_once() {
    let doubts = |text: &'static str, formula: Formula| -> Vec<_> {
        formula
            .doubts()
            .iter()
            .map(|(doubt, place)| (doubt.clone(), &text[place.clone()]))
            .collect()
    };
    let constant = |name: &str| Doubt::LikeAConstant(name.to_owned());
    let alike = |first: &str, second: &str| Doubt::TwoSpellings(first.into(), second.into());
    for (text, doubt, offending) in [
        (r"p \to \mathbf{F}", constant(r"\mathbf{F}"), r"\mathbf{F}"),
        ("p1 -> p_{1} | q | Q", alike("p1", "p_1"), "p_{1}"),
        (r"\mathcal{A} \to A", alike(r"\mathcal{A}", "A"), "A"),
        ("p′_1 -> p_1'", alike("p'_1", "p_1'"), "p_1'"),
        ("let weak_1 = p; weak1", alike("weak_1", "weak1"), "weak1"),
        ("fof(c, conjecture, aB => 'a b').", alike("aB", "a b"), "'a b'"),
        ("bot -> p | bot", constant("bot"), "bot"),
        ("p -> FALSE", constant("FALSE"), "FALSE"),
        ("F -> p", constant("F"), "F"),
        ("fof(c, conjecture, false => p).", constant("false"), "false"),
        (r"\alpha \to α", alike(r"\alpha", "α"), "α"),
        (r"φ \to \varphi", alike("φ", r"\varphi"), r"\varphi"),
        (r"∼p₁₂ \& ⟂ → p_12 \\", alike("p₁₂", "p_12"), "p_12"),
        (r"p \to~q \to ~r", Doubt::TildeInLatex, "~"),
        ("p -> q & ~r <-> s", Doubt::ArrowsUnbracketed, "<->"),
        ("p <-> q | r -> s", Doubt::ArrowsUnbracketed, "->"),
        ("cnf(a, negated_conjecture, p).", Doubt::NoConjecture, "negated_conjecture"),
        ("% c\ncnf(a, axiom, p).", Doubt::NoConjecture, "cnf"),
        (r"{p \lor \neg q} \land r", Doubt::UnprintedBraces, "}"),
    ] {
        assert_eq!(doubts(text, Formula::parse(text).unwrap()), [(doubt, offending)]);
    }
    for text in [
        "let bot = false; bot",
        "(p -> q) <-> (q -> p -> r)",
        r"~p \/ False",
        "both | f",
        "p | p' | p_1 | p^1 | p_{1,1} | p_{11}",
    ] {
        assert_eq!(doubts(text, Formula::parse(text).unwrap()), []);
    }
    let model = Countermodel::new(1, [("False".to_owned(), Failures::default())]).unwrap();
    assert_eq!(
        doubts("False", Formula::parse_for("False", &model).unwrap()),
        [(Doubt::ListedConstant("False".to_owned()), "False")]
    );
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
        ("fof(a, conjecture, p & q ~| r).", "~|", "parentheses"),
        ("fof(a, conjecture, p <= ~q => r).", "=>", "parentheses"),
        ("fof(a, conjecture, p <=> q & r <=> s).", "<=>", "parentheses"),
        ("fof(a, conjecture, ! [X] : p).", "!", "propositional"),
        ("fof(a, conjecture, p(a)).", "(", "propositional"),
        ("fof(a, conjecture, X).", "X", "lower-case"),
        ("fof(a, axiom, p).", "", "no conjecture"),
        ("fof(a, conjecture, p). fof(b, conjecture, q).", "conjecture", "second"),
        (
            "cnf(a, negated_conjecture, p). fof(b, conjecture, q).",
            "negated_conjecture",
            "derivation",
        ),
        ("fof(a, unknown, p).", "unknown", "neither a premise"),
        ("fof(a, axoim, p).", "axoim", "a role"),
        ("tff(a, type, p: $i > $o).", "$i", "propositional"),
        ("tff(a, type, p: $o > $o).", "$o", "propositional"),
        (r"\Box p \to p", r"\Box", "not a connective"),
        ("[p | q) & r", ")", "`]`"),
        (r"\neg{p", "", "`}`"),
        ("fof(a, conjecture, [p]).", "[", "expected a formula"),
        ("|-", "", "expected a formula"),
        ("p, |- q", "|-", "expected a formula"),
        ("p, q r |- s", "r", "`,` or `|-`"),
        ("fof(a, axiom, p). cnf(b, axiom, q).", "", "no conjecture"),
        ("p -- > q", "-", "a connective"),
        ("p (* q", "(*", "never closed"),
        ("p -> $foo", "$", "expected a formula"),
        ("let a = True; let True = p; a", "True", "already in use"),
        ("forall p : Prop, p -> p", "forall", "with quantifiers"),
        ("p -> ∀ q, q", "∀", "a quantifier"),
        ("(* c *)\nParameter p : Prop.", "Parameter", "a Coq file"),
        ("theorem t (p : Prop) : p → p := id", "theorem", "a Lean file"),
        ("% c\n\\documentclass{article}", "\\documentclass", "a LaTeX document"),
        ("c two\np cnf 1 1\n1 0", "c", "DIMACS"),
        ("(set-logic QF_UF)\n(assert p)", "(", "SMT-LIB"),
        ("{\"points\": 1}", "{", "JSON"),
        ("Countermodel(points: 1)", "Countermodel", "RON"),
        ("include('x.ax').", "include", "not read"),
    ] {
        let error = Formula::parse(text).unwrap_err();
        assert_eq!(&text[error.place()], offending, "{text}");
        assert!(error.to_string().contains(message), "{text}: {error}");
    }
}

#[test]
fn a_connective_that_is_not_read_gets_the_list_of_those_that_are() {
    let has_hint =
        |text: &str| Formula::parse(text).unwrap_err().to_string().contains("`|` for or");
    for stray in ["v", "V", "or", "AND", "implies", "^", "+", "*", "·", ">", "=", "⇾", "➔", "⊕"]
    {
        for (before, after) in [("a ", " b"), ("~(a ", " b)"), ("let c = a ", " b; c")] {
            let text = format!("{before}{stray} {after}");
            assert!(has_hint(&text), "{text}");
            assert_eq!(Formula::parse(&text).unwrap_err().place().start, before.len(), "{text}");
        }
    }
    assert!(["not a", "-a", "a & ￢b"].into_iter().all(has_hint));
    assert!(!["a)", "a & & b", "(a", ""].into_iter().any(has_hint));
    assert_eq!(read("v | or"), "(v | or)");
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
    let alphabet: Vec<char> = "()~&|-><=;#%'\"$,./*\\ \npX1é¬_{}[]!^′⇒⊢".chars().collect();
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
