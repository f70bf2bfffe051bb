//! What may stand above a list of rules: declarations and titles.

use std::collections::HashSet;

use itertools::Itertools;
use notation::text::quoted;

use super::line::{RuleLine, unreadable};
use crate::read::draft::characters;
use crate::read::handwritten::{Declaration, Fields, Role, is_long, split};
use crate::read::{Draft, Result, Token};

/// The names that the rules use.
pub(super) struct Names<'r> {
    pub(super) states: HashSet<&'r str>,
    pub(super) symbols: HashSet<&'r str>,
}

impl<'r> Names<'r> {
    pub(super) fn of(rules: &'r [Fields]) -> Self {
        let names = |columns: [usize; 2]| {
            rules.iter().flat_map(|rule| columns.map(|at| &*rule[at].text)).collect()
        };
        Self { states: names([0, 4]), symbols: names([1, 2]) }
    }
}

/// Carries out each declaration, skips each title, and refuses anything else.
pub(super) fn read_preamble<'a>(
    lines: &[RuleLine<'a>],
    names: &Names,
    draft: &mut Draft<'a>,
) -> Result<()> {
    for line in lines {
        let is_read = match Declaration::read(line.text) {
            Some(declaration) if is_meant(&declaration, line.text, names) => {
                declare(&declaration, names, draft)
            }
            _ => {
                draft.skipped.push(line.text);
                is_title(line, names)
            }
        };
        if !is_read {
            return Err(unreadable(draft.source, line.text));
        }
    }
    Ok(())
}

/// Without a sign, only a name tells `start q0` from a title such as `Final exam`.
fn is_meant(declaration: &Declaration, line: &str, names: &Names) -> bool {
    let name = declaration.names;
    let is_name = names.states.contains(name) || names.symbols.contains(name) || !is_long(name);
    is_name || line.contains([':', '=']) || line.contains(" is ")
}

/// Whether a declaration can be carried out. The start and the blank are given only once.
fn declare<'a>(declaration: &Declaration<'a>, known: &Names, draft: &mut Draft<'a>) -> bool {
    let name = |it: &'a str| draft.source.token(quoted(it).map_or(it, |(inside, _)| inside));
    let names = declaration.names.split(',').map(str::trim).map(name).collect_vec();
    let is_phrase = |name: &str| is_long(name) && name.contains([' ', '{', '[']);
    let is_state = |name: &Token| known.states.contains(&*name.text);
    match (declaration.role, &names[..]) {
        _ if names.iter().any(|name| name.text.is_empty() || is_phrase(&name.text)) => false,
        (Role::Start, [state]) => draft.start.replace(state.clone()).is_none(),
        (Role::Blank, [symbol]) => draft.blank.replace(symbol.clone()).is_none(),
        (Role::Final, _) if names.iter().any(is_state) => {
            draft.finals.extend(names);
            true
        }
        _ => false,
    }
}

/// A title has words, and nothing of the machine. Other programs put a state or the tape above the
/// rules, and that must not be skipped. Neither must a first rule with a slip in its move.
fn is_title(line: &RuleLine, names: &Names) -> bool {
    let words = || line.text.split(|c: char| !c.is_alphanumeric() && c != '_');
    let has_word = words().any(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 2);
    let has_state = words().any(|word| names.states.contains(word));
    let is_of_machine = has_state || starts_as_rule(line) || gives_tape(line.text, names);
    has_word && !is_of_machine
}

/// Whether a line has the symbols of a rule, or its left side, as `δ(p, a) = halt` has.
fn starts_as_rule(line: &RuleLine) -> bool {
    let is_symbol = |field: &Token| !is_long(&field.text) && field.text != "|";
    let is_rule = |rule: &Fields| is_symbol(&rule[1]) && rule[2..].iter().any(is_symbol);
    let left = line.text.split_once('=').map(|(left, _)| left).filter(|left| left.contains(','));
    let is_key = |([_, read], rest): ([&str; 2], &str)| rest.is_empty() && !is_long(read);
    line.rules.iter().any(is_rule) || left.and_then(split).is_some_and(is_key)
}

/// Whether a line ends in a word of the machine's symbols: after a sign, or longer than the number of
/// a title. Different symbols with spaces between them are an alphabet.
fn gives_tape(line: &str, names: &Names) -> bool {
    let value = line.split_once([':', '=']).map(|(_, value)| value);
    let last_word = line.rsplit(' ').next().filter(|word| word.len() > 2);
    let Some(word) = value.or(last_word) else { return false };
    let word = word.trim_matches([' ', '"', '\'', ',', ';']);
    let mut letters = characters(word).filter(|&letter| letter != " ");
    let is_alphabet = word.contains(' ') && letters.clone().all_unique();
    let is_spelt = !word.is_empty() && letters.all(|letter| names.symbols.contains(letter));
    is_spelt && !is_alphabet
}
