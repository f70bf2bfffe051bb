//! Counts that refuse a text far past the limits in one look, before anything of it is stored.

use notation::text::Delimiter;

use super::handwritten::{is_action, movement};
use super::{ReadError, Result, Source};
use crate::limits::{MAX_INPUT, MAX_NAME, MAX_TABLE};

/// No remark has a word of a million letters, so that is a name or the input.
pub(super) fn check_words(source: Source) -> Result<()> {
    let ends_word = |c| matches!(c, '\0'..=' ' | ',' | ';' | '|' | '/' | '"');
    let long = source.text.split(ends_word).find(|word| word.len() > MAX_TABLE);
    long.map_or(Ok(()), |word| {
        let limits = format!("the limit of {MAX_NAME} characters for a name, and of {MAX_INPUT}");
        let message = format!("this word is past {limits} letters for the input");
        Err(ReadError::limit(message).at(source.place(word)))
    })
}

/// A row has a rule in each cell such as `1RB`, or else one in all if it has five cells and a move.
pub(super) fn check_rules(source: Source) -> Result<()> {
    let rules = |(line, cells): (_, Vec<&str>)| {
        let actions = || cells.iter().skip(1).filter(|cell| is_action(cell)).count();
        let is_rule = cells.len() >= 5 && cells.iter().any(|cell| movement(cell).is_some());
        std::iter::repeat_n(line, if is_rule { 1 } else { actions() })
    };
    // A rule takes four bytes at least.
    let mut delimiters = Delimiter::all(source.text).filter(|_| source.text.len() > 4 * MAX_TABLE);
    delimiters.try_for_each(|it| {
        source.check_rule_count(it.rows(source.text, MAX_TABLE + 2).flat_map(rules))
    })
}
