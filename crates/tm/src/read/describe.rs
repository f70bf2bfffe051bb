//! What to say of a text that is in none of the formats.

use notation::text::{Page, is_border, plain};

use super::handwritten::{Declaration, is_action, movement, split};
use super::{Advice, ReadError, Source};

const FORMATS: &str = "a table, a list of five-field rules, standard text such as 1RB1LB_1LA1RZ, \
    our RON or JSON, or a file of JFLAP, Tursi, turingmachine.io, turingmachinesimulator.com, \
    Morphett, O'Rear or Yedidia";

const PROGRAM: [&str; 10] = [
    "import ",
    "from ",
    "def ",
    "fn ",
    "class ",
    "function ",
    "const ",
    "int ",
    "public ",
    "package ",
];

/// Lines that are enough to tell what a text is.
const SAMPLE: usize = 200;

pub(super) fn unrecognised(source: Source) -> ReadError {
    if source.text.trim().is_empty() {
        return ReadError::unrecognised("there is no machine here: the text is empty").at(0..0);
    }
    let message = format!("this looks like {}, and a machine must be {FORMATS}", looks(source));
    ReadError::unrecognised(message).at(source.first_line()).advise(Advice::Format)
}

fn looks(source: Source) -> &'static str {
    let (text, lines) = (source.text, source.code().filter(|line| !is_border(line)));
    let lines: Vec<_> = lines.take(SAMPLE).collect();
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let most = |test: &dyn Fn(&str) -> bool| 2 * count(test) > lines.len();
    let any = |test: &dyn Fn(&str) -> bool| count(test) > 0;
    let starts = |words: &[&str]| any(&|line| words.iter().any(|word| line.starts_with(word)));

    if Page::new(text).fences.len() > 1 {
        "a page with several code fences"
    } else if text.trim_start().starts_with('<') && text.contains("</") {
        "HTML or XML"
    } else if starts(&["digraph", "stateDiagram", "\\begin{tikzpicture}"]) {
        "a drawing"
    } else if starts(&PROGRAM) {
        "a program"
    } else if most(&is_rule_for_several_tapes) {
        "a machine with several tapes, which is not supported"
    } else if most(&|line| line.split(';').filter(|rule| is_rule(rule)).count() > 1) {
        "a list with more than one rule on a line"
    } else if most(&|line| has_actions(line) && !has_key(line)) {
        "a table without a header row of symbols or states"
    } else if count(&has_key) > 1 || any(&|line| has_key(line) && Declaration::read(line).is_some())
    {
        "another program's own layout"
    } else if most(&|line| moves_among::<4>(line).is_some() && !line.ends_with('.')) {
        "rows of four fields, such as tiles or rules that either write or move"
    } else if most(&|line| moves_among::<5>(line) == Some(0) && line.len() < 30) {
        "rows of five fields with no move L, R or S"
    } else if most(&is_formula) {
        "a formula"
    } else if most(&is_edge_of_automaton) {
        "rows of three fields, such as a finite automaton"
    } else if any(&is_rule) {
        "another program's own layout"
    } else if lines.is_empty() {
        "comments alone"
    } else {
        "ordinary text"
    }
}

/// How many fields of a line are moves, if it has just `N` fields.
fn moves_among<const N: usize>(line: &str) -> Option<usize> {
    let line = plain(line.trim_matches(['|', ',', ' ']));
    let (fields, rest) = split::<N>(&line)?;
    rest.is_empty().then(|| fields.into_iter().filter_map(movement).count())
}

fn is_rule(line: &str) -> bool {
    let has_symbol = line.split([' ', ',', '\t']).any(|field| field.len() == 1);
    has_symbol && moves_among::<5>(line).is_some_and(|moves| moves > 0)
}

fn is_rule_for_several_tapes(line: &str) -> bool {
    let has_two = moves_among::<8>(line).is_some_and(|moves| moves >= 2);
    has_two || moves_among::<11>(line).is_some_and(|moves| moves >= 3)
}

fn has_actions(line: &str) -> bool {
    line.split([' ', '\t', '|', ',', ';', '&']).any(is_action)
}

/// Whether a line starts with a few words and then `:` or `=`.
fn has_key(line: &str) -> bool {
    let Some((key, _)) = line.split_once([':', '=']) else { return false };
    let is_words = key.chars().all(|c| c.is_alphabetic() || " _-".contains(c));
    is_words && key.len() > 2 && key.split(' ').count() < 4
}

fn is_formula(line: &str) -> bool {
    line.contains(['~', '¬', '∧', '∨', '&']) && line.contains(['|', '>', '→', '∨', '∧'])
}

fn is_edge_of_automaton(line: &str) -> bool {
    let has_digit = line.contains(|c: char| c.is_ascii_digit());
    line.len() < 20 && has_digit && moves_among::<3>(line).is_some()
}
