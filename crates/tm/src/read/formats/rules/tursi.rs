//! The `#!` commands of Tursi, in a list of rules.

use std::collections::BTreeMap;

use itertools::Itertools;

use crate::limits::MAX_INPUT;
use crate::read::draft::{characters, too_long, unknown_key};
use crate::read::handwritten::{is_long, is_move};
use crate::read::token::{set_once, strangers};
use crate::read::{Assumption, Draft, Result, Source, Token};

const COMMANDS: [&str; 6] = ["start", "end", "fill", "write", "wildcard", "break"];

/// The rule on a line, and then each command. A lone `#` starts a comment, and `##` is the symbol.
fn parts(line: &str) -> Vec<&str> {
    let (mut parts, mut start, mut searched) = (Vec::new(), 0, 0);
    let end = loop {
        let Some(found) = line[searched..].find('#') else { break line.len() };
        let mark = searched + found;
        searched = mark + 2;
        match line.as_bytes().get(mark + 1) {
            Some(b'#') => {}
            Some(b'!') => {
                parts.push(&line[start..mark]);
                start = searched;
            }
            _ => break mark,
        }
    };
    parts.push(&line[start..end]);
    parts
}

/// What stands before the commands and the comment of a line.
pub(super) fn rule_on(line: &str) -> String {
    parts(line)[0].replace("##", "#")
}

/// The five words of a rule. A name may have any punctuation, so only the look of the other words
/// tells such a rule from one that is written with commas or brackets.
pub(super) fn fields(rule: &str) -> Option<[&str; 5]> {
    let words: [&str; 5] = rule.split_whitespace().collect_array()?;
    let [state, read, write, step, _] = words;
    let others_fit = !read.contains(['=', '→', '>']) && !is_long(write) && is_move(step);
    (!state.contains(['(', ',']) || others_fit).then_some(words)
}

fn commands(source: Source<'_>) -> impl Iterator<Item = &str> {
    let lines = source
        .text
        .lines()
        .filter(|line| line.contains("#!") && !line.trim_start().starts_with(';'));
    lines.flat_map(|line| parts(line).split_off(1))
}

/// In Morphett's listings `;` starts a comment, so what follows one is no sign of Tursi.
pub(crate) fn has_commands(source: Source) -> bool {
    source
        .lines(";")
        .flat_map(|line| commands(Source::new(line)))
        .filter_map(|text| text.split_whitespace().next())
        .any(|name| COMMANDS.contains(&name))
}

/// Carries out the commands, after the rules have been added.
pub(super) fn apply(draft: &mut Draft) -> Result<()> {
    carry_out_commands(draft)?;
    // The names in a rule with the wildcard are numbered last, but for its state.
    draft.states = draft.working().cloned().collect();
    draft.lines.sort_by_key(|line| draft.wildcard.iter().any(|any| any.text == line.read.text));
    if draft.start.is_none() && draft.options.start.is_none() {
        assume_start(draft);
    }
    if draft.blank.is_none() {
        assume_blank(draft);
    }
    Ok(())
}

fn carry_out_commands(draft: &mut Draft) -> Result<()> {
    let (source, mut tape) = (draft.source, BTreeMap::new());
    for command in commands(source).filter(|command| !command.starts_with('/')) {
        let token = |word: &str| Token::new(word.replace("##", "#"), source.place(word));
        let words = command.split_whitespace().map(token).collect_vec();
        let Some((name, arguments)) = words.split_first() else { continue };
        let set = |slot, value| set_once(slot, value, &format!("{name} is given twice"));
        match (&*name.text, arguments) {
            ("start", [state]) => set(&mut draft.start, state.clone())?,
            ("end", states) => draft.finals.extend_from_slice(states),
            ("break", _) => {}
            ("wildcard", [symbol]) => set(&mut draft.wildcard, symbol.clone().one_character()?)?,
            ("fill", [word]) => {
                let pattern =
                    |_| word.error("a tape that is filled with a pattern is not supported");
                let symbol = characters(&word.text).all_equal_value().map_err(pattern)?;
                set(&mut draft.blank, word.with(symbol))?;
            }
            ("write", [word]) => write(&mut tape, &word.with("0"), word)?,
            ("write", pairs) if pairs.len() % 2 == 0 => {
                pairs.chunks(2).try_for_each(|pair| write(&mut tape, &pair[0], &pair[1]))?;
            }
            (known, _) if COMMANDS.contains(&known) => {
                return Err(name.error(format!("{name} has too few or too many arguments")));
            }
            _ => draft.warnings.push(unknown_key(name)),
        }
    }
    if let Some((&first, &last)) = tape.keys().minmax().into_option() {
        let first = first.min(0);
        let letter = |cell| tape.remove(&cell).unwrap_or(Token::given(""));
        (draft.letters, draft.head) = ((first..=last).map(letter).collect(), -first as usize);
    }
    Ok(())
}

/// Without `start`, it is the state that no rule enters, if there is just one.
fn assume_start(draft: &mut Draft) {
    let unentered = strangers(draft.working(), draft.targets()).exactly_one().ok().cloned();
    let Some(start) = unentered else { return };
    let first = Some(draft.states[0].clone()).filter(|first| first.text != start.text);
    draft.assume(Assumption::Start, &start, first.as_ref());
    draft.start = Some(start);
}

/// Without `fill`, Tursi's blank is `*`. It is ours too if a rule reads it, and there is no wildcard.
fn assume_blank(draft: &mut Draft) {
    let star = draft.read().find(|read| read.text == "*").cloned();
    draft.blank = star.filter(|_| draft.wildcard.is_none());
    if draft.blank.is_none() {
        let message = "there is no `#! fill`, so Tursi would fill the tape with *";
        draft.warnings.push(draft.source.fault(message));
    }
}

/// Puts a word's first letter on a cell, or its last if the cell's number ends in `<`.
fn write(tape: &mut BTreeMap<i64, Token>, cell: &Token, word: &Token) -> Result<()> {
    let number = cell.text.trim_end_matches('<').parse::<i32>();
    let number = i64::from(number.map_err(|_| cell.error("expected the number of a cell"))?);
    let length = word.text.chars().count() as i64;
    let first = if cell.text.ends_with('<') { number + 1 - length } else { number };
    if (first + length).max(0) - first.min(0) > MAX_INPUT as i64 {
        return Err(too_long(word));
    }
    tape.extend((first..).zip(characters(&word.text).map(|letter| word.with(letter))));
    Ok(())
}
