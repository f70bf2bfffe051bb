//! Names that may have been meant as one.

fn are_alike(first: &str, second: &str) -> bool {
    notation::alike::pairs([first, second]).eq([[first, second]])
}

#[test]
fn case_font_spaces_and_underscores_do_not_tell_names_apart() {
    for name in ["Q1", "q_1", "q 1", "q\u{a0}1", "q₁", "𝑞1", "𝐐_𝟏", "ｑ１"] {
        assert!(are_alike("q1", name), "{name}");
    }
}

#[test]
fn a_prime_or_any_other_sign_does() {
    for name in ["q1", "q1'", "q1′", "q-1", "q01", "p1"] {
        assert!(!are_alike("q1", name), "{name}");
    }
}

#[test]
fn a_gap_between_digits_does() {
    assert!(!are_alike("q2_34", "q23_4") && !are_alike("q2_34", "q234"));
    assert!(are_alike("q2_34", "Q_2__34") && are_alike("q2_34", "q2 34"));
}
