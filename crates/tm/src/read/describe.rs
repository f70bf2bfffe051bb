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
    if source.0.trim().is_empty() {
        return ReadError::unrecognised("there is no machine here: the text is empty").at(0..0);
    }
    let message = format!("this looks like {}, and a machine must be {FORMATS}", looks(source));
    ReadError::unrecognised(message).at(source.first_line()).advise(Advice::Format)
}

fn looks(source: Source) -> &'static str {
    let (text, lines) = (source.0, source.code().filter(|line| !is_border(line)));
    let lines: Vec<_> = lines.take(SAMPLE).collect();
    let count = |test: &dyn Fn(&str) -> bool| lines.iter().filter(|line| test(line)).count();
    let most = |test: &dyn Fn(&str) -> bool| 2 * count(test) > lines.len();
    let starts =
        |words: &[&str]| count(&|line| words.iter().any(|word| line.starts_with(word))) > 0;
    fn fields<const N: usize>(line: &str, moves: impl Fn(usize) -> bool) -> bool {
        let is_move = |field: &&&str| movement(field).is_some();
        let line = plain(line.trim_matches(['|', ',', ' ']));
        split::<N>(&line)
            .is_some_and(|(all, rest)| rest.is_empty() && moves(all.iter().filter(is_move).count()))
    }
    let has_actions = |line: &str| line.split([' ', '\t', '|', ',', ';', '&']).any(is_action);
    let has_symbol = |line: &str| line.split([' ', ',', '\t']).any(|field| field.len() == 1);
    let is_rule = |line: &str| fields::<5>(line, |n| n > 0) && has_symbol(line);
    let has_key = |line: &str| {
        line.split_once([':', '=']).is_some_and(|(key, _)| {
            key.len() > 2
                && key.split(' ').count() < 4
                && key.chars().all(|c| c.is_alphabetic() || " _-".contains(c))
        })
    };

    if Page::new(text).fences.len() > 1 {
        "a page with several code fences"
    } else if text.trim_start().starts_with('<') && text.contains("</") {
        "HTML or XML"
    } else if starts(&["digraph", "stateDiagram", "\\begin{tikzpicture}"]) {
        "a drawing"
    } else if starts(&PROGRAM) {
        "a program"
    } else if most(&|line| fields::<8>(line, |n| n >= 2) || fields::<11>(line, |n| n >= 3)) {
        "a machine with several tapes, which is not supported"
    } else if most(&|line| line.split(';').filter(|rule| is_rule(rule)).count() > 1) {
        "a list with more than one rule on a line"
    } else if most(&|line| has_actions(line) && !has_key(line)) {
        "a table without a header row of symbols or states"
    } else if count(&has_key) > 1
        || count(&|line| has_key(line) && Declaration::read(line).is_some()) > 0
    {
        "another program's own layout"
    } else if most(&|line| fields::<4>(line, |_| true) && !line.ends_with('.')) {
        "rows of four fields, such as tiles or rules that either write or move"
    } else if most(&|line| fields::<5>(line, |n| n == 0) && line.len() < 30) {
        "rows of five fields with no move L, R or S"
    } else if most(&|line| {
        line.contains(['~', '¬', '∧', '∨', '&']) && line.contains(['|', '>', '→', '∨', '∧'])
    }) {
        "a formula"
    } else if most(&|line| {
        fields::<3>(line, |_| true)
            && line.len() < 20
            && line.contains(|c: char| c.is_ascii_digit())
    }) {
        "rows of three fields, such as a finite automaton"
    } else if count(&is_rule) > 0 {
        "another program's own layout"
    } else if lines.is_empty() {
        "comments alone"
    } else {
        "ordinary text"
    }
}
