//! The YAML of turingmachine.io. Each expected run is worked out from the format's rule.

use crate::support::*;

fn document(table: &str) -> String {
    format!("blank: _\nstart state: A\ntable:\n  Z:\n  A:{table}\n")
}

fn downloaded(code: &str) -> String {
    let indented: String = code.lines().map(|line| format!("  {line}\n")).collect();
    format!("name: Über\nsource code: |\n\n  # é\n{indented}positions:\n  A: {{x: 1, y: 2}}\n")
}

#[test]
fn each_kind_of_instruction_and_states_called_l_r_and_h() {
    let text = "blank: ' '\ninput: abc\nstart state: L\nsynonyms:\n  back: {write: x, L: R}\n\
                table:\n  L:\n    a: R\n    b : {write: +, R}\n    c: back\n  \
                R:\n    [+,a,'-']: L\n    ' ': {L: H}\n  H:\n";
    assert_eq!(end(&machine(text)), "6 H [ ] a+x");
    assert_eq!(machine(&downloaded(text)), machine(text).with_name("Über"));
    let quoted = format!("source code: {}", serde_json::to_string(text).unwrap());
    assert_eq!(machine(&quoted), machine(text));
    assert_eq!(machine(&text.replace("  ", "\t")), machine(text));
}

#[test]
fn a_key_may_be_a_list_or_joined_with_commas() {
    for key in ["[a, ',', 0]", "'a,,,0'", "a,0,,"] {
        assert_eq!(end(&on("a,0", &document(&format!("\n    {key}: R")))), "3 A a,0[_]");
    }
    let spaced = warned(&document("\n    _, b: R"), "\" b\" is not one character", &["_, b"]);
    assert_eq!(spaced.table().rules().count(), 1);
}

#[test]
fn the_later_key_wins_but_a_list_beats_a_lone_digit() {
    let winner = |word, first, second| {
        let row = format!("\n    {first}: {{write: f, R: Z}}\n    {second}: {{write: s, R: Z}}");
        end(&on(word, &document(&row)))
    };
    assert_eq!(winner("a", "[a, b]", "a"), "1 Z s[_]");
    assert_eq!(winner("a", "a", "[a, b]"), "1 Z s[_]");
    assert_eq!(winner("0", "[0, 1]", "0"), "1 Z f[_]");
    assert_eq!(winner("0", "0", "[0, 1]"), "1 Z s[_]");
    warned(&document("\n    [0, _]: R\n    0: L"), "this one wins", &["[0, _]", "0"]);
}

#[test]
fn scalars_stay_as_typed() {
    let text =
        "input: 0110\nblank: ~\nstart state: 01\ntable:\n  01: {0: R, 1: {R: no}}\n  no:\n  1:\n";
    assert_eq!(end(&reading(text, &options()).machine), "2 no 01[1]0");
}

/// The values are those of js-yaml 3, which the site uses.
#[test]
fn a_word_that_the_site_reads_otherwise_gets_a_warning() {
    let warning = |word: &str| {
        let warnings = reading(&format!("input: {word}\n{}", document("")), &options()).warnings;
        warnings.iter().map(|w| w.to_string()).find(|w| w.contains("turingmachine.io"))
    };
    for (word, value) in [
        ("0", "number 0 and"),
        ("0110", "number 72,"),
        ("1_1", "number 11,"),
        ("1e3", "number 1000,"),
        ("+1", "number 1,"),
        ("0b11", "number 3,"),
        ("1:30", "number 90,"),
        ("12345678901234567890", "number 12345678901234567000,"),
        ("1111111111111111111111", "number 1.1111111111111111e21,"),
        ("~", "null and"),
    ] {
        assert!(warning(word).is_some_and(|warning| warning.contains(value)), "{word}");
    }
    for word in ["1011", "'0110'", "0189", "11_", "_1", "-1", "1.5", "1+1", "yes", "true"] {
        assert_eq!(warning(word), None);
    }
}

#[test]
fn a_missing_space_or_indentation_is_named_wherever_it_is() {
    for (from, to) in
        [("blank: _", "blank:_"), ("state: A", "state:A"), ("a: {", "a:{"), ("e: b", "e:b")]
    {
        let text = document("\n    a: {write: b, R: Z}").replace(from, to);
        refused(&text, "a space must follow", &[":"]);
        refused(&downloaded(&text), "a space must follow", &[":"]);
    }
    refused(&document("\n  a: R"), "indented under its state", &["a"]);
    refused(&document("\n  0: {L: Z}"), "indented under its state", &["0"]);
    refused(&document(" {a: S}"), "no stay move", &["S"]);
    let escaped = r#"source code: "name: \"\u00e9\"\nblank: ab\ntable:\n  a:""#;
    refused(escaped, "line 2 of the source code", &["ab"]);
}

#[test]
fn an_alias_stands_for_its_node() {
    let text = document(" &row\n    a: &go {write: b, R: B}\n    c: *go\n  B: *row");
    assert_eq!(end(&on("aca", &text)), "3 B bbb[_]");
    refused(&document(" &row {a: *row}"), "cannot hold itself", &["*row"]);
    refused(&document(" &row {a: R}\n  B: {<<: *row}"), "merge key", &["<<"]);
}

#[test]
fn mistakes_are_named_at_their_place_in_either_shape() {
    let cases: [(String, &str, &[&str]); 12] = [
        (document(" {a: {R: Bé}}"), "\"Bé\" is not declared", &["Bé"]),
        (document(" {a: accept}"), "a synonym", &["accept"]),
        (document(" {a: {write: b}}"), "L or R, is missing", &["{write: b}"]),
        (document(" {a: {L, R}}"), "both L and R", &["{L, R}"]),
        (document(" {a: {wirte: b, R}}"), "found \"wirte\"", &["wirte"]),
        (document(" {a: {write: bb, R}}"), "one character", &["bb"]),
        (document("\n    a: R\n    'a': L"), "nondeterministic", &["'a'", "a"]),
        (document("\n    ‘ ’: R"), "curly quote", &["‘ ’"]),
        (document("").replace("blank: _\n", ""), "missing the field `blank`", &["start state"]),
        (document("").replace("state: A", "state: B"), "no state \"B\"", &["B"]),
        (document("").repeat(2), "several machines", &["blank", "blank"]),
        (document("") + "tapes: 3", "several tapes", &["3"]),
    ];
    for (text, words, places) in cases {
        refused(&text, words, places);
        refused(&downloaded(&text), words, places);
    }
    refused(&format!("{0}---\n{0}", document("")), "several machines", &["-"]);
    refused(&document(" {a: R]"), "not valid YAML", &["]"]);
    refused(&document("\n\ta: R"), "mix tabs and spaces", &["\ta: R"]);
    refused(&document(" {a: R}\0\n  B:"), "NUL", &["\0"]);
    warned(&(document("") + "Input: a"), "unknown field", &["Input"]);
}
