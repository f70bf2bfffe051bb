//! Warnings of the ways in which a machine that was read may differ from the one that was meant.

use std::collections::HashSet;

use crate::read::handwritten::looks_blank;
use crate::read::{Advice, Line, ReadError, Result, Token, Warning};
use crate::{StateId, SymbolId, Table};

/// More warnings than this are only counted.
const MAX_WARNINGS: usize = 20;

pub(crate) fn first_few(mut all: impl Iterator<Item = ReadError>) -> Vec<Warning> {
    let mut warnings: Vec<Warning> = all.by_ref().take(MAX_WARNINGS).map(Warning).collect();
    if let (left_out @ 1.., Some(last)) = (all.count(), warnings.last_mut()) {
        last.0.message += &format!(" (further warnings left out: {left_out})");
    }
    warnings
}

/// With the wrong blank, a machine halts as soon as it leaves its `word`. Another symbol can be the
/// blank only if a rule reads it and the word lacks it, and not if a rule writes a blank such as `_`.
pub(super) fn unread_blank(table: &Table, blank: &Token, word: &[SymbolId]) -> Option<ReadError> {
    let mut reads = table.rules().map(|(_, read, _)| read);
    let is_read = reads.clone().any(|read| read == SymbolId::BLANK);
    let is_written = table.rules().any(|(.., rule)| rule.write == SymbolId::BLANK);
    if is_read || is_written && looks_blank(&blank.text) {
        return None;
    }
    let word: HashSet<&SymbolId> = word.iter().collect();
    let message = format!("no rule reads the blank, {blank}, so the machine halts on it");
    reads.any(|read| !word.contains(&read)).then(|| blank.error(message).advise(Advice::Blank))
}

/// A machine over 0 and 1 may be meant to halt on a blank that it never names.
pub(super) fn unnamed_blank(table: &Table, blank: &Token) -> Option<ReadError> {
    let message = "no rule is missing, so the machine cannot halt on any tape; \
        its blank may be a symbol that no rule names";
    let is_doubtful = blank.text == "0" && table.cells().iter().all(Option::is_some);
    is_doubtful.then(|| blank.error(message).advise(Advice::Blank))
}

/// With the wrong start, or a mistyped name, part of a machine never runs. Only states that have
/// a place in the text count.
pub(super) fn unreached(table: &Table, names: &[&Token]) -> Option<ReadError> {
    let mut reached = vec![false; table.state_count()];
    let mut pending = vec![StateId::START];
    while let Some(state) = pending.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            pending.extend(table.symbols().filter_map(|read| Some(table.rule(state, read)?.next)));
        }
    }
    let lost = table.states().filter(|&state| !reached[state.index()] && table.has_rules(state));
    let mut lost = lost.map(|state| names[state.index()]).filter(|name| name.place().is_some());
    let (first, count) = (lost.next()?, lost.count());
    let others = if count > 0 { format!(", nor {count} more") } else { String::new() };
    let message =
        format!("no run reaches the state {first}{others}, since the start is {}", names[0]);
    Some(first.error(message).advise(Advice::Start))
}

/// The warning of a second rule for one state and symbol, or its refusal. A line that was copied and
/// then left unchanged may stand where another rule was meant.
pub(super) fn second_rule(line: &Line, earlier: &Line, wins: bool) -> Result<ReadError> {
    let both = |message: String| line.error(message).at(earlier.place.clone());
    let clash = format!("two rules apply in state {} to {}", line.state, line.read);
    match (line.effect() == earlier.effect(), wins) {
        (true, _) => Ok(both("these two rules do the same, so one of them is ignored".into())),
        (_, true) => {
            Ok(both(clash + "; the last one wins, as in the simulator's deterministic mode"))
        }
        _ => Err(both(clash + "; nondeterministic machines are not supported")),
    }
}

/// A misspelt key would be lost in silence.
pub(crate) fn unknown_key(key: &Token) -> ReadError {
    key.error(format!("the unknown field {key} is ignored"))
}
