//! A list of rules that is read a line at a time, since no row of a grid names its columns.

use std::collections::HashSet;

use itertools::Itertools;

use super::columns::{Columns, Names, only};
use super::error::{Advice, ReadError, Result};
use super::fields::{is_long, is_move, looks_blank, movement};
use super::label::{Label, setting, unread_settings};
use super::listing::{Fields, Listing};
use super::markup::{is_comment, is_ruling};
use super::options::{Assumption, ReadOptions};
use super::rule_line::{RuleLine, unreadable};
use super::token::{Source, Token};
use crate::limits::MAX_TABLE;

/// The rules, in the usual order, of a text that has only rules and comments under its title.
pub(super) fn on_lines<'a>(
    source: Source<'a>,
    options: &ReadOptions,
    is_tursi: bool,
    listing: &mut Listing,
) -> Result<Option<Vec<Fields<'a>>>> {
    let mut columns = options.columns;
    let (mut lines, mut count) = (Vec::new(), 0);
    for text in source.0.lines().map(str::trim).filter(|line| !is_ruling(line)) {
        let reads_first = columns.is_some_and(|columns| columns.positions()[1] == 0);
        let line = RuleLine::new(source, text, is_tursi);
        let first = line.rules.first();
        if is_comment(text) && !first.is_some_and(|rule| reads_first && !is_long(&rule[0].text)) {
            if count == 0 {
                let comment = text.trim_start_matches(['#', '/', ';', '%']);
                let fields = RuleLine::new(source, comment, false).rules;
                columns = columns.or(fields.first().and_then(header));
            }
        } else if let Some(named) = first.and_then(header).filter(|_| count == 0) {
            columns = columns.or(Some(named));
        } else if count.max(lines.len()) <= MAX_TABLE {
            count += line.rules.len();
            lines.push(line);
        }
    }

    // The moves are in the column that has most of them, so that a slip is blamed on its own line.
    let all = || lines.iter().flat_map(|line| &line.rules);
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
    source.check_rule_count(lines.iter().flat_map(|line| line.rules.iter().map(|_| line.text)))?;
    let has_move = |rule: &Fields| (2..5).any(|at| counts[at] == most && tests[at](&rule[at].text));
    let is_rule =
        |rules: &[Fields]| rules.first().is_some_and(|rule| columns.is_some() || has_move(rule));
    let Some(first) = lines.iter().position(|line| is_rule(&line.rules)) else {
        return lines.first().map_or(Ok(None), |line| Err(unreadable(source, line.text)));
    };
    let titles = lines.drain(..first).collect_vec();
    if let Some(line) = lines.iter().find(|line| line.rules.is_empty()) {
        return Err(unreadable(source, line.text));
    } else if count > MAX_TABLE {
        return Err(ReadError::limit(format!("the list is past the limit of {MAX_TABLE} rules"))
            .at(source.first_line()));
    }
    let rules = lines.iter_mut().flat_map(|line| std::mem::take(&mut line.rules)).collect_vec();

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
    if let Some(line) = titles.iter().find(|line| !is_title(line, &states)) {
        return Err(unreadable(source, line.text));
    }
    let symbols: HashSet<&str> =
        rules.iter().flat_map(|rule| [&*rule[1].text, &rule[2].text]).collect();
    // After `;` there may be a remark or a rule, and dropping a rule would be the worse mistake.
    let hides_rule = |line: &&RuleLine| {
        line.remark_as_rule().is_some_and(|fields| {
            let [state, read, ..] = positions.map(|at| fields[at]);
            states.contains(state) && (symbols.contains(read) || !is_long(read))
        })
    };
    if let Some(line) = lines.iter().find(hides_rule) {
        let message = "this could be a second rule or a remark; put one rule on each line, and # before a remark";
        return Err(source.error(line.text, message));
    }
    let is_note = |line: &&str| is_comment(line) && !line.contains("#!");
    listing.warnings.extend(unread_settings(source, source.0.lines().filter(is_note)));
    Ok(Some(rules))
}

fn header(fields: &Fields) -> Option<Columns> {
    Columns::named(fields.iter().map(|field| &*field.text))
}

/// Other programs put the start, the blank or the word above the rules. That must not be skipped,
/// and neither must a first rule with a slip in its move.
fn is_title(RuleLine { text: line, rules, .. }: &RuleLine, states: &HashSet<&str>) -> bool {
    let is_symbol = |field: &Token| !is_long(&field.text) && field.text != "|";
    let is_rule = |rule: &Fields| is_symbol(&rule[1]) && rule[2..].iter().any(is_symbol);
    let mut words = line.split(|c: char| !c.is_alphanumeric() && c != '_');
    let is_word = |word: &str| word.chars().filter(|c| c.is_alphabetic()).count() > 2;
    let sets_tape = line.to_lowercase().starts_with("tape");
    setting(line).is_none()
        && !sets_tape
        && !rules.iter().any(is_rule)
        && words.clone().any(is_word)
        && !words.any(|word| states.contains(word))
}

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
