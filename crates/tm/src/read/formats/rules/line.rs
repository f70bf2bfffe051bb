//! One line of a list of rules: its rules, its remark, or what is wrong with it.

use itertools::Itertools;
use notation::text::{CLOSERS, Comments, OPENERS, plain};

use super::tursi;
use crate::limits::MAX_TABLE;
use crate::read::handwritten::{Declaration, Fields, is_long, is_move, movement, split};
use crate::read::token::several_tapes;
use crate::read::{ReadError, Source, Token};

pub(super) struct RuleLine<'a> {
    pub(super) text: &'a str,
    /// With the fields as they stand. There are none if the line has anything else but a remark.
    pub(super) rules: Vec<Fields<'a>>,
    /// What follows the rules, unless it is a comment beyond doubt.
    remark: String,
}

impl<'a> RuleLine<'a> {
    pub(super) fn new(source: Source, line: &'a str, is_tursi: bool) -> Self {
        let token = |field: &str| Token::new(field.replace("\"\"", "\""), source.place(line));
        let code =
            if is_tursi { tursi::parts(line)[0].replace("##", "#") } else { line.to_owned() };
        if is_tursi
            && let Some(words) = code.split_whitespace().collect_array::<5>()
            && (!words[0].contains(['(', ','])
                || !is_long(words[2]) && is_move(words[3]) && !words[1].contains(['=', '→', '>']))
        {
            return Self { text: line, rules: vec![words.map(token)], remark: String::new() };
        }
        // An escaped bar is a symbol, so it must not come out as a border.
        let shown = plain(&code.replace(" \\|", " '|'")).into_owned();
        let text = shown.trim_start_matches(['|', '&', ' ']).trim_end_matches(['|', ' ']);
        let text = text.strip_prefix('<').and_then(|text| text.strip_suffix('>')).unwrap_or(text);
        let item = text.split_once(' ').filter(|(mark, _)| {
            matches!(*mark, "-" | "*" | "•")
                || mark.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok())
        });
        let found = item.and_then(|(_, text)| rules_in(text.trim())).or_else(|| rules_in(text));
        let (rules, remark) = found.unwrap_or_default();
        let rules = rules.into_iter().map(|rule| rule.map(token)).collect();
        Self { text: line, rules, remark: remark.to_owned() }
    }

    /// The first five fields of the remark, if it has so many.
    pub(super) fn remark_as_rule(&self) -> Option<[&str; 5]> {
        split(&self.remark).map(|(fields, _)| fields)
    }
}

fn rules_in(mut text: &str) -> Option<(Vec<[&str; 5]>, &str)> {
    let mut rules = Vec::new();
    loop {
        let (rule, rest) = split(text)?;
        rules.push(rule);
        let is_closed = text[..text.len() - rest.len()].trim_end().ends_with(CLOSERS);
        text = rest.trim_start_matches([',', '.', '&', ' ']);
        if text.is_empty() || Comments::BesideCells.open(text) {
            return Some((rules, ""));
        } else if !is_closed && !Comments::All.open(text) {
            return None;
        }
        text = text.strip_prefix("and ").unwrap_or(text);
        let is_rule = |(_, rest): ([&str; 5], &str)| {
            text[..text.len() - rest.len()].contains(',') && text.contains(CLOSERS)
        };
        if !Comments::All.open(text) && split(text).is_some_and(is_rule) && rules.len() <= MAX_TABLE
        {
            continue;
        }
        let remark = text.trim_start_matches([';', ' ']);
        let has_move = |(fields, _): ([&str; 3], _)| fields.iter().any(|it| movement(it).is_some());
        let bracket = &remark[remark.find(OPENERS).unwrap_or(remark.len())..];
        let is_choice = bracket.contains(',') && split(bracket).is_some_and(has_move);
        let is_part = is_choice || is_condition(text) || moves_in(remark, &[',', ')', ']']) > 0;
        return (!is_part).then_some((rules, remark));
    }
}

/// Whether the text after a rule makes it stand for several, as `for all a` does.
fn is_condition(text: &str) -> bool {
    let first = text.split([' ', '(', ',']).find(|word| !word.is_empty()).unwrap_or_default();
    let words = ["for", "where", "if", "when", "unless", "except"];
    !Comments::All.open(text)
        && first != "="
        && (words.iter().any(|word| word.eq_ignore_ascii_case(first))
            || text.contains(['∀', '∈', '{', '≠', '=', '\\']))
}

/// How many of the pieces between these marks are moves.
fn moves_in(text: &str, marks: &[char]) -> usize {
    text.split(marks)
        .filter(|piece| matches!(piece.trim(), "L" | "R" | "S" | "N" | "l" | "r" | "<" | ">"))
        .count()
}

/// Why a line among rules is not one.
pub(super) fn unreadable(source: Source, line: &str) -> ReadError {
    let marks = [',', ';', '(', ')', '[', ']', '{', '}', '|', ' ', '\t'];
    let fields =
        line.split(marks).filter(|field| !matches!(*field, "" | "δ" | "=" | "->" | "→")).count();
    let moves = moves_in(line, &marks);
    let message = match Declaration::read(line) {
        Some(it) => return source.error(line, FOREIGN_LAYOUT).advise(it.role.advice()),
        None if line.matches('(').count() > 2
            && (line.contains("{(")
                || moves > 1
                    && line.matches(['=', '→', '>']).count() == 1
                    && (line.contains('{') || !line.contains("(("))) =>
        {
            "this rule offers a choice, and nondeterministic machines are not supported".into()
        }
        None if moves > 1 && fields == 2 + 3 * moves => several_tapes(moves),
        None if moves > 1 => {
            "there are several moves here; put one rule, for one tape, on each line".into()
        }
        None if line.rsplit_once(')').is_some_and(|(_, remark)| is_condition(remark)) => {
            "a rule for several symbols or states is not read; write out each, or put # before a remark".into()
        }
        None if moves == 0 && !(4..=6).contains(&fields) => FOREIGN_LAYOUT.into(),
        None => "a rule has five fields: state, read, write, move (L, R or S) and next; \
            start every other line with #".to_owned(),
    };
    source.error(line, message)
}

const FOREIGN_LAYOUT: &str = "this line is not a rule, and other programs' own layouts are not read; \
    in a list of rules, start every other line with #";
