//! Programs for turingmachinesimulator.com: a header, then two lines a rule.

use std::collections::HashMap;

use super::ReadOptions;
use super::draft::Draft;
use super::error::{ReadError, Result, Warning};
use super::token::{Source, Token, several_tapes};
use super::word::{Alphabet, characters};
use crate::{Machine, Move, Rule};

pub(super) fn read(source: Source, options: &ReadOptions) -> Result<(Machine, Vec<Warning>)> {
    let body = source.lines("//").filter(|line| header_field(line).is_none());
    source.check_rule_count(body.clone().step_by(2))?;
    let mut header = HashMap::new();
    for line in source.lines("//") {
        let Some((key, value)) = header_field(line) else { continue };
        if let Some((first, _)) = header.insert(key, (line, value)) {
            let message = format!("`{key}` is given twice; a file cannot hold several machines");
            return Err(source.error(line, message).at(source.place(first)));
        }
    }
    let field = |key| header.get(key).map(|&(_, value)| value).filter(|value| !value.is_empty());

    let mut draft = Draft::new(&Token::given("_"))?;
    draft.name = field("name").map(str::to_owned);
    let lines: Vec<&str> = body.collect();
    let rules = lines.chunks(2).map(|pair| fields(source, pair)).collect::<Result<Vec<_>>>()?;
    for &[state, read, ..] in &rules {
        draft.state(&source.token(state))?;
        draft.symbol(&source.token(read).one_character()?)?;
    }
    for &[state, read, next, write, movement] in &rules {
        let rule = Rule {
            next: draft.state(&source.token(next))?,
            write: draft.symbol(&source.token(write).one_character()?)?,
            movement: match movement {
                "<" => Move::L,
                ">" => Move::R,
                "-" => Move::S,
                _ => return Err(source.error(movement, "expected a move: <, >, or - to stay")),
            },
        };
        let place = source.place(state).start..source.place(movement).end;
        let (state, read) =
            (draft.state(&source.token(state))?, draft.symbol(&source.token(read))?);
        draft.rule(state, read, rule, place)?;
    }

    if let Some(word) = options.given_input() {
        for letter in characters(&word.text) {
            draft.spell(
                if letter.trim().is_empty() { "_" } else { letter },
                &word,
                Alphabet::Open,
            )?;
        }
    }
    let Some(start) = options.given_start().or(field("init").map(|name| source.token(name))) else {
        let message = "the start state is missing; add a line `init: STATE`, or use --start";
        return Err(ReadError::new(message).at(source.first_line()));
    };
    // An accept state stops nothing, so the list only shows which names are meant.
    let accepting = field("accept").unwrap_or_default().split(',').map(str::trim);
    let expected = rules.iter().map(|&[state, ..]| state).chain(accepting.clone());
    let targets: Vec<Token> = rules.iter().map(|&[_, _, next, ..]| source.token(next)).collect();
    draft.warn_of_dead_ends(expected, targets.iter(), " and rejects");
    if accepting.clone().any(|name| name == start.text) {
        draft.state(&start)?;
    }
    draft.finish(&start)
}

pub(super) fn header_field(line: &str) -> Option<(&'static str, &str)> {
    let (key, value) = line.split_once(':')?;
    let known =
        ["name", "init", "accept"].into_iter().find(|k| k.eq_ignore_ascii_case(key.trim()))?;
    Some((known, value.trim()))
}

/// State, read, next, write and move, from the two lines of a rule.
fn fields<'a>(source: Source, lines: &[&'a str]) -> Result<[&'a str; 5]> {
    let split = |line: &'a str| line.split(',').map(str::trim).take(100).collect::<Vec<_>>();
    let (condition, action) = (split(lines[0]), lines.get(1).map(|line| split(line)));
    match (condition.as_slice(), action.as_deref()) {
        (&[state, read], Some(&[next, write, movement])) => {
            Ok([state, read, next, write, movement])
        }
        ([_, _], Some(_)) => {
            Err(source.error(lines[1], "expected the second line of a rule: next,write,move"))
        }
        ([_, _], None) => {
            Err(source.error(lines[0], "this rule is missing its second line: next,write,move"))
        }
        ([_, reads @ ..], Some(action))
            if reads.len() > 1 && action.len() == 1 + 2 * reads.len() =>
        {
            Err(source.error(lines[0], several_tapes(reads.len())))
        }
        _ => Err(source.error(lines[0], "expected the first line of a rule: state,read")),
    }
}
