//! One line of a list of rules: its rules, its remark, or what is wrong with it.

use itertools::Itertools;
use notation::text::{CLOSERS, Comments, Delimiter, OPENERS, plain};

use super::tursi;
use crate::limits::MAX_TABLE;
use crate::read::handwritten::{Declaration, Fields, movement, split};
use crate::read::token::several_tapes;
use crate::read::{ReadError, Source, Token};

pub(super) struct RuleLine<'a> {
    pub(super) text: &'a str,
    /// With the fields as they stand. There are none if the line has anything else but a remark.
    pub(super) rules: Vec<Fields<'a>>,
    /// What follows the rules, unless it is a comment beyond doubt.
    remark: String,
}

/// How the lines of a list are written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Tursi,
    /// Five bare cells to a line, which have no markup.
    Csv,
    Free,
}

impl<'a> RuleLine<'a> {
    pub(super) fn new(source: Source<'a>, line: &'a str, dialect: Dialect) -> Self {
        let token = |field: &str| Token::new(field.replace("\"\"", "\""), source.place(line));
        let code = if dialect == Dialect::Tursi { tursi::rule_on(line) } else { line.to_owned() };
        if dialect == Dialect::Tursi
            && let Some(words) = tursi::fields(&code)
        {
            return Self { text: line, rules: vec![words.map(token)], remark: String::new() };
        }
        // A bar that is a symbol must not come out as a border.
        let shown = match source.row(line, Vec::new(), Delimiter::Bar)[..] {
            [] if dialect == Dialect::Csv => code,
            [] => plain(&code.replace(" \\|", " '|'")).into_owned(),
            ref cells => {
                cells.iter().map(|it| if it.text == "|" { "'|'" } else { &it.text }).join(" | ")
            }
        };
        let text = unframed(&shown);
        let found = after_bullet(text).and_then(rules_in).or_else(|| rules_in(text));
        let (rules, remark) = found.unwrap_or_default();
        let rules = rules.into_iter().map(|rule| rule.map(token)).collect();
        Self { text: line, rules, remark: remark.to_owned() }
    }

    /// The first five fields of the remark, if it has so many.
    pub(super) fn remark_as_rule(&self) -> Option<[&str; 5]> {
        split(&self.remark).map(|(fields, _)| fields)
    }
}

/// A line without the borders of a table, or the brackets of `<q, a, b, R, p>`.
fn unframed(line: &str) -> &str {
    let text = line.trim_start_matches(['|', '&', ' ']).trim_end_matches(['|', ' ']);
    text.strip_prefix('<').and_then(|text| text.strip_suffix('>')).unwrap_or(text)
}

/// What follows the `-` or the `1.` of an item in a list.
fn after_bullet(text: &str) -> Option<&str> {
    let (mark, item) = text.split_once(' ')?;
    let is_number = mark.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok());
    (is_number || matches!(mark, "-" | "*" | "•")).then(|| item.trim())
}

/// The rules that a text starts with, and the remark after them. `None` if it has anything else.
fn rules_in(mut text: &str) -> Option<(Vec<[&str; 5]>, &str)> {
    let mut rules = Vec::new();
    loop {
        let (rule, rest) = split(text)?;
        rules.push(rule);
        let is_closed = before(rest, text).trim_end().ends_with(CLOSERS);
        text = rest.trim_start_matches([',', '.', '&', ' ']);
        if text.is_empty() || Comments::BesideCells.open(text) {
            return Some((rules, ""));
        }
        // Unless a bracket or `;` ends the rule, the rest may be a sixth field.
        if !is_closed && !Comments::All.open(text) {
            return None;
        }
        text = text.strip_prefix("and ").unwrap_or(text);
        if !starts_with_rule(text) || rules.len() > MAX_TABLE {
            break;
        }
    }
    let remark = text.trim_start_matches([';', ' ']);
    let has_move = moves_in(remark, &[',', ')', ']']) > 0;
    let is_part_of_rule = has_move || has_action(remark) || is_condition(text);
    (!is_part_of_rule).then_some((rules, remark))
}

/// The part of `text` that comes before its end `rest`.
fn before<'a>(rest: &str, text: &'a str) -> &'a str {
    &text[..text.len() - rest.len()]
}

/// Any five words are fields, so a further rule on a line must have a comma and a bracket.
fn starts_with_rule(text: &str) -> bool {
    let has_comma = |(_, rest): ([&str; 5], &str)| before(rest, text).contains(',');
    !Comments::All.open(text) && split(text).is_some_and(has_comma) && text.contains(CLOSERS)
}

/// Whether the first bracket of a remark opens a second choice, as in `or (p, b, R)`.
fn has_action(remark: &str) -> bool {
    let bracket = &remark[remark.find(OPENERS).unwrap_or(remark.len())..];
    let has_move = |(fields, _): ([&str; 3], _)| fields.iter().any(|it| movement(it).is_some());
    bracket.contains(',') && split(bracket).is_some_and(has_move)
}

/// Whether the text after a rule makes it stand for several, as `for all a` does.
fn is_condition(text: &str) -> bool {
    let first = text.split([' ', '(', ',']).find(|word| !word.is_empty()).unwrap_or_default();
    let words = ["for", "where", "if", "when", "unless", "except"];
    let has_word = words.iter().any(|word| word.eq_ignore_ascii_case(first));
    let has_sign = first != "=" && text.contains(['∀', '∈', '{', '≠', '=', '\\']);
    !Comments::All.open(text) && (has_word || has_sign)
}

/// How many of the pieces between these marks are moves.
fn moves_in(text: &str, marks: &[char]) -> usize {
    text.split(marks)
        .filter(|piece| matches!(piece.trim(), "L" | "R" | "S" | "N" | "l" | "r" | "<" | ">"))
        .count()
}

/// Why a line among rules is not one.
pub(super) fn unreadable(source: Source, line: &str) -> ReadError {
    if let Some(declaration) = Declaration::read(line) {
        return source.error(line, FOREIGN_LAYOUT).advise(declaration.role.advice());
    }
    let marks = [',', ';', '(', ')', '[', ']', '{', '}', '|', ' ', '\t'];
    let fields =
        line.split(marks).filter(|field| !matches!(*field, "" | "δ" | "=" | "->" | "→")).count();
    let moves = moves_in(line, &marks);
    let has_condition = line.rsplit_once(')').is_some_and(|(_, remark)| is_condition(remark));
    let message = if offers_choice(line, moves) {
        "this rule offers a choice, and nondeterministic machines are not supported"
    } else if moves > 1 && fields == 2 + 3 * moves {
        &several_tapes(moves)
    } else if moves > 1 {
        "there are several moves here; put one rule, for one tape, on each line"
    } else if has_condition {
        "a rule for several symbols or states is not read; write out each, or put # before a remark"
    } else if moves == 0 && !(4..=6).contains(&fields) {
        FOREIGN_LAYOUT
    } else {
        "a rule has five fields: state, read, write, move (L, R or S) and next; \
         start every other line with #"
    };
    source.error(line, message)
}

/// Whether a line is like `δ(q, a) = {(p, b, R), (r, c, L)}`, with or without the braces.
fn offers_choice(line: &str, moves: usize) -> bool {
    let is_one_rule = line.matches(['=', '→', '>']).count() == 1;
    // Tuples inside a tuple are for several tapes.
    let is_nested = line.contains("((") && !line.contains('{');
    let lists_actions = moves > 1 && is_one_rule && !is_nested;
    line.matches('(').count() > 2 && (line.contains("{(") || lists_actions)
}

const FOREIGN_LAYOUT: &str = "this line is not a rule, and other programs' own layouts are not read; \
    in a list of rules, start every other line with #";
