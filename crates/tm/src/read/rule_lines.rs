//! A list of rules that is read a line at a time, since no row of a grid names its columns.

use std::collections::HashSet;

use itertools::Itertools;

use super::columns::{Columns, Names, only};
use super::error::{Advice, ReadError, Result};
use super::fields::{is_long, is_move, looks_blank, movement, split};
use super::label::{Label, setting};
use super::listing::{Fields, Listing};
use super::markup::{is_comment, is_ruling, plain};
use super::options::{Assumption, ReadOptions};
use super::token::{Source, Token, several_tapes};
use super::tursi;
use crate::limits::MAX_TABLE;

/// The rules, in the usual order, of a text that has only rules and comments under its title.
pub(super) fn on_lines<'a>(
    source: Source<'a>,
    options: &ReadOptions,
    is_tursi: bool,
    listing: &mut Listing,
) -> Result<Option<Vec<Fields<'a>>>> {
    let mut columns = options.columns;
    let (mut lines, mut count) = (Vec::<(&str, Vec<Fields>)>::new(), 0);
    for line in source.0.lines().map(str::trim).filter(|line| !is_ruling(line)) {
        let reads_first = columns.is_some_and(|columns| columns.positions()[1] == 0);
        let mut found = on_line(source, line, is_tursi);
        if is_comment(line)
            && !found.first().is_some_and(|rule| reads_first && !is_long(&rule[0].text))
        {
            let comment = line.trim_start_matches(['#', '/', ';', '%']);
            found = if count == 0 { on_line(source, comment, false) } else { continue };
            columns = columns.or(found.first().and_then(header));
        } else if let Some(named) = found.first().and_then(header).filter(|_| count == 0) {
            columns = columns.or(Some(named));
        } else if count.max(lines.len()) <= MAX_TABLE {
            count += found.len();
            lines.push((line, found));
        }
    }

    // The moves are in the column that has most of them, so that a slip is blamed on its own line.
    let all = || lines.iter().flat_map(|(_, rules)| rules);
    let is_sure = columns.is_some() || is_tursi;
    let tests =
        [0, 1, 2, 3, 4].map(|at| match is_sure || all().any(|rule| rule[at].text == "-1") {
            true => is_move,
            false => |name: &str| movement(name).is_some(),
        });
    let moves = |at: usize| all().filter(|rule| tests[at](&rule[at].text)).count();
    let counts = [0, 0, moves(2), moves(3), moves(4)];
    let most = columns.map_or(counts.into_iter().max().unwrap_or(0), |c| moves(c.positions()[3]));
    let has_symbols = all().any(|rule| {
        rule[..2].iter().any(|field| field.text.chars().count() <= 2 || looks_blank(&field.text))
    });
    let is_named = options.format.is_some() || is_sure;
    if !is_named && (!has_symbols || most < 3 && 2 * most < lines.len()) {
        return Ok(None);
    }
    source.check_rule_count(
        lines.iter().flat_map(|(line, rules)| rules.iter().map(move |_| *line)),
    )?;
    let has_move = |rule: &Fields| (2..5).any(|at| counts[at] == most && tests[at](&rule[at].text));
    let is_rule =
        |rules: &[Fields]| rules.first().is_some_and(|rule| columns.is_some() || has_move(rule));
    let Some(first) = lines.iter().position(|(_, rules)| is_rule(rules)) else {
        return lines.first().map_or(Ok(None), |(line, _)| Err(unreadable(source, line)));
    };
    let titles = lines.drain(..first).map(|(line, _)| line).collect_vec();
    if let Some((line, _)) = lines.iter().find(|(_, rules)| rules.is_empty()) {
        return Err(unreadable(source, line));
    } else if count > MAX_TABLE {
        return Err(ReadError::limit(format!("the list is past the limit of {MAX_TABLE} rules"))
            .at(source.first_line()));
    }
    let rules = lines.into_iter().flat_map(|(_, rules)| rules).collect_vec();

    let columns = match columns {
        Some(columns) => columns,
        None if is_tursi => Columns::USUAL,
        None => {
            let columns = infer(&rules, |at| counts[at] == most)?;
            listing.assumed.push(Assumption::Columns(columns));
            columns
        }
    };
    let positions = columns.positions();
    let rules = rules.into_iter().map(|rule| positions.map(|at| rule[at].clone())).collect_vec();
    let states: HashSet<&str> =
        rules.iter().flat_map(|rule| [&*rule[0].text, &rule[4].text]).collect();
    match titles.into_iter().find(|line| !is_title(line, &states)) {
        Some(line) => Err(unreadable(source, line)),
        None => Ok(Some(rules)),
    }
}

fn header(fields: &Fields) -> Option<Columns> {
    Columns::named(fields.iter().map(|field| &*field.text))
}

/// Other programs put the start, the blank or the word above the rules. That must not be skipped.
fn is_title(line: &str, states: &HashSet<&str>) -> bool {
    let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_');
    let is_word = |word: &str| word.chars().filter(|c| c.is_alphabetic()).count() > 2;
    let sets_tape = line.to_lowercase().starts_with("tape");
    setting(line).is_none()
        && !sets_tape
        && words.clone().any(is_word)
        && !words.any(|word| states.contains(word))
}

/// The rules on a line, or none if it has anything else but a remark.
fn on_line<'a>(source: Source, line: &str, is_tursi: bool) -> Vec<Fields<'a>> {
    let token = |field: &str| Token::new(field.to_owned(), source.place(line));
    let code = if is_tursi { tursi::parts(line)[0].replace("##", "#") } else { line.to_owned() };
    if is_tursi
        && let Some(words) = code.split_whitespace().collect_array::<5>()
        && !words[0].contains(['(', ','])
    {
        return vec![words.map(token)];
    }
    let shown = plain(&code);
    let text = shown.trim_start_matches(['|', '&', ' ']).trim_end_matches(['|', ' ']);
    let text = text.strip_prefix('<').and_then(|text| text.strip_suffix('>')).unwrap_or(text);
    let item = text.split_once(' ').filter(|(mark, _)| {
        matches!(*mark, "-" | "*" | "•")
            || mark.strip_suffix(['.', ')']).is_some_and(|n| n.parse::<u32>().is_ok())
    });
    let rules = item.and_then(|(_, text)| rules_in(text.trim())).or_else(|| rules_in(text));
    rules.unwrap_or_default().into_iter().map(|rule| rule.map(token)).collect()
}

fn rules_in(mut text: &str) -> Option<Vec<[&str; 5]>> {
    let mut rules = Vec::new();
    loop {
        let (rule, rest) = split(text)?;
        rules.push(rule);
        let is_closed = text[..text.len() - rest.len()].trim_end().ends_with([')', ']', '⟩']);
        text = rest.trim_start_matches([',', '.', '&', ' ']);
        let next = text.trim_start_matches([';', ' ']);
        if is_closed
            && !is_comment(text)
            && split::<5>(text).is_some_and(|(_, rest)| {
                text[..text.len() - rest.len()].contains(',') && text.contains([')', ']', '⟩'])
            })
            && rules.len() <= MAX_TABLE
        {
            continue;
        }
        // After `;` there may be a remark or a rule, and dropping a rule would be the worse mistake.
        let is_remark = is_comment(text) && !text.starts_with(';')
            || (is_closed || is_comment(text)) && moves_in(next, &[',', ')', ']']) == 0;
        return (text.is_empty() || is_remark).then_some(rules);
    }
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
    let message = match setting(line) {
        Some(advice) => {
            let error = source.error(line, FOREIGN_LAYOUT);
            return advice.into_iter().fold(error, ReadError::advise);
        }
        None if moves > 1
            && line.matches('(').count() > 2
            && line.matches(['=', '→', '>']).count() == 1
            && (line.contains('{') || !line.contains("((")) =>
        {
            "this rule offers a choice, and nondeterministic machines are not supported".into()
        }
        None if moves > 1 && fields == 2 + 3 * moves => several_tapes(moves),
        None if moves > 1 => {
            "there are several moves here; put one rule, for one tape, on each line".into()
        }
        None if moves == 0 && !(4..=6).contains(&fields) => FOREIGN_LAYOUT.into(),
        None => "a rule has five fields: state, read, write, move (L, R or S) and next".to_owned(),
    };
    source.error(line, message)
}

const FOREIGN_LAYOUT: &str = "this line is not a rule, and other programs' own layouts are not read; \
    in a list of rules, start every other line with #";

/// The order that the place of the move and the names that recur allow.
fn infer(rules: &[Fields], has_moves: impl Fn(usize) -> bool) -> Result<Columns> {
    let name = |token: &'_ Token| Label::new(&token.text).name.to_owned();
    let column = |at: usize| rules.iter().map(|rule| name(&rule[at])).collect_vec();
    let all = [0, 1, 2, 3, 4].map(column);
    let [states, symbols] =
        [0, 1].map(|at| all[at].iter().map(String::as_str).collect::<HashSet<_>>());
    // Exchanging states and symbols throughout fits as well as not, so only their looks can tell.
    if states.iter().any(|name| looks_blank(name))
        || !states.iter().any(|name| is_long(name)) && symbols.iter().all(|name| is_long(name))
    {
        return Err(rules[0][0]
            .error("the symbol may come before the state here")
            .advise(Advice::Columns));
    }
    let names = Names::new(states, symbols);
    let fits = |columns: &Columns| {
        let [_, _, write, movement, next] = columns.positions();
        has_moves(movement)
            && all[write].iter().zip(&all[next]).all(|(write, next)| names.fit(write, next))
    };
    only(Columns::all().filter(fits).collect(), rules[0][0].place())
}
