//! The parser drops nothing in silence, doubts only what has a second reading, and advises only
//! what fits.

use std::cell::Cell;

use medvedev::{Doubt, Formula};

use crate::parser::read;

fn doubts(text: &str) -> Vec<(Doubt, &str)> {
    let formula = Formula::parse(text).unwrap();
    formula.doubts().iter().map(|(doubt, place)| (doubt.clone(), &text[place.clone()])).collect()
}

#[test]
fn what_coq_and_carnap_write_is_read() {
    for (theirs, ours) in [
        (r"(a \/ b)%type -> (b)%type.", "a | b -> b"),
        ("(* one (* two (* é *) *) (**) *) a (* b *) -> a", "a -> a"),
        ("a, a -> b :|-: b", "a & (a -> b) -> b"),
    ] {
        assert_eq!((read(theirs), doubts(theirs)), (read(ours), vec![]), "{theirs}");
    }
    let open = Formula::parse("a (* one (* two *) -> a").unwrap_err();
    assert_eq!((open.place(), open.to_string().contains("never closed")), (2..4, true));
}

#[test]
fn a_comment_that_touches_the_formula_is_quoted() {
    for (text, dropped) in
        [("(a & b)%bool -> a \n", "%bool -> a"), ("a#1 -> a#2\n| b#3", "#1 -> a#2")]
    {
        assert_eq!(doubts(text), [(Doubt::CutOff(dropped.into()), dropped)]);
    }
}

#[test]
fn a_sign_with_two_uses_is_doubted_beside_another() {
    for (text, first, second) in [
        (r"\neg !A \lor !A", r"\neg", "!"),
        ("!a -> ~a", "!", "~"),
        ("¬∼a → a", "¬", "∼"),
        (r"\neg a \to {\sim}a", r"\neg", r"\sim"),
        ("a ⋎ b → a ∨ b", "⋎", "∨"),
    ] {
        let [(doubt, _)] = &doubts(text)[..] else { panic!("{text}") };
        assert_eq!(*doubt, Doubt::TwoSigns(first.into(), second.into()));
    }
    for text in ["a|-b", "a & b |-(b)"] {
        assert_eq!(doubts(text), [(Doubt::TightTurnstile, "|-")]);
    }
}

#[test]
fn what_has_one_reading_is_quiet() {
    for text in [
        "!b | !!b",
        r"¬a \/ ~a ∨ b",
        "b |- b",
        "|-a",
        "a,b|-a",
        "~a|-~a",
        "a⊢a",
        "#title\na -> a # why %so",
        "let b = a;#note\nb.%end",
        "a \\to%\na",
        "fof(g, conjecture, a%note\n).",
        "x2_13 -> x21_3 | x213",
    ] {
        assert_eq!(doubts(text), [], "{text}");
    }
}

#[test]
fn advice_fits_its_place_or_is_not_given() {
    let message = |text| Formula::parse(text).unwrap_err().to_string();
    for (text, advice) in [
        ("prove(imp(a, or(a, b))).", "between their arguments"),
        ("a -> Not(b)", "between their arguments"),
        ("R(f(x), y) -> a", "`p_x`"),
        ("a\nor b", "`|` for or"),
        ("lemma {a b : Prop} : a → a", "a Lean file"),
        ("example [Decidable a] : a → a", "a Lean file"),
    ] {
        assert!(message(text).contains(advice), "{text}: {}", message(text));
    }
    for text in [
        "a *) b",
        "a(b -> c)",
        "(a)(b)",
        "a := b",
        "(a | b) : c",
        "a <> b",
        "a -> , b",
        "a?",
        "a b",
    ] {
        assert!(!message(text).contains("; "), "{text}: {}", message(text));
    }
}

#[test]
fn reading_stops_when_it_is_given_up() {
    let long = "(a -> b) & ".repeat(100_000);
    for text in [format!("{long}a"), format!("fof(g, conjecture, {}a).", long.replace("->", "=>"))]
    {
        let looks = Cell::new(0);
        let give_up = || looks.replace(looks.get() + 1) == 2;
        assert!(Formula::parse_unless(&text, &give_up).unwrap().is_none());
        assert_eq!(looks.get(), 3);
        assert!(Formula::parse_unless(&text, &|| false).unwrap().is_some());
    }
    assert!(Formula::parse_unless("a & & b", &|| true).is_err());
}
