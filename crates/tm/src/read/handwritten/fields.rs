//! The fields of a rule or of a table's cell, whatever their punctuation, and what their names say.

use notation::text::{CLOSERS, Comments, OPENERS, quoted};

use crate::Move;

const SEPARATORS: &[&str] =
    &["&=", ":=", "-->", "->", "=>", "→", "↦", "⟶", "⇒", "=", ",", ";", "|", "&", ":", "/"];

/// The separator that a text starts with. Its first byte rules out most, which saves comparing them.
fn separator(text: &str) -> Option<&'static str> {
    let first = text.bytes().next().filter(|byte| !byte.is_ascii_alphanumeric())?;
    SEPARATORS.iter().copied().find(|mark| mark.as_bytes()[0] == first && text.starts_with(mark))
}

/// The first `N` fields of a text, and what follows them and their closing brackets.
///
/// A field has at least one character, so punctuation is a symbol where a field is due.
pub(crate) fn split<const N: usize>(text: &str) -> Option<([&str; N], &str)> {
    // Where only spaces part the fields, an arrow is a move.
    let bracketed = || {
        spaced(text.strip_prefix(OPENERS)?.strip_suffix(CLOSERS).filter(|it| !it.contains(','))?)
    };
    spaced(text).or_else(|| punctuated(text)).or_else(bracketed)
}

/// Fields with spaces alone between them, and at most a comment after them.
fn spaced<const N: usize>(text: &str) -> Option<([&str; N], &str)> {
    let (mut fields, mut rest) = ([""; N], text.trim_start());
    for field in &mut fields {
        (*field, rest) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        if !is_bare(field) {
            return None;
        }
        rest = rest.trim_start();
    }
    (rest.is_empty() || Comments::All.open(rest)).then_some((fields, rest))
}

/// Whether a word is one field, with no punctuation on it. A bracket or a quote alone is a symbol.
fn is_bare(word: &str) -> bool {
    let opens = word.len() > 1 && word.starts_with(['(', '[', '\'', '"']);
    !word.is_empty() && !opens && field_length(word) == word.len()
}

/// Fields that may each have a separator and brackets before them, and brackets after them.
fn punctuated<const N: usize>(text: &str) -> Option<([&str; N], &str)> {
    let (mut fields, mut rest) = ([""; N], after_function(text).unwrap_or(text));
    // How many round brackets are open.
    let mut depth = 0;
    let mut has_separators = false;
    for (number, field) in fields.iter_mut().enumerate() {
        let separator = separator(rest).filter(|_| number > 0);
        rest = rest[separator.map_or(0, |mark| mark.len())..].trim_start();
        let splits_cell = has_separators && separator.is_none() && is_note(rest);
        let skips_field = separator.is_some_and(|mark| rest.starts_with(mark));
        if splits_cell || skips_field {
            return None;
        }
        has_separators |= separator.is_some();
        // A bracket that a field does not follow is itself the field.
        while let Some(after) = rest.strip_prefix(OPENERS).map(str::trim_start)
            && !after.starts_with([',', ';', ')'])
        {
            depth += i64::from(rest.starts_with('('));
            rest = after;
        }
        (*field, rest) = first_field(rest)?;
        rest = rest.trim_start();
        while let Some(after) = rest.strip_prefix(CLOSERS) {
            depth -= i64::from(rest.starts_with(')'));
            rest = after.trim_start();
        }
    }
    // In `(q0, )` the bracket was taken for a symbol, and is then missed here.
    (depth == 0).then_some((fields, rest))
}

/// What follows the name of the transition function, in a text such as `δ(q, a) = …`.
fn after_function(text: &str) -> Option<&str> {
    ["δ", "𝛿", "∂", "delta", "d", "f"].iter().find_map(|name| {
        let after = text.strip_prefix(name)?;
        // In `d (`, the letter may be a state.
        let next = if name.len() > 1 { after.trim_start() } else { after };
        next.starts_with(OPENERS).then_some(after)
    })
}

/// The field that a text starts with, without its quotes, and the rest. Empty quotes are a space.
fn first_field(text: &str) -> Option<(&str, &str)> {
    // In `', R, '` each quote is a symbol.
    match quoted(text).filter(|(name, _)| name.len() < 2 || !name.contains(',')) {
        Some(("", after)) => Some((" ", after)),
        Some(parts) => Some(parts),
        None if text.is_empty() => None,
        None => Some(text.split_at(field_length(text))),
    }
}

/// Whether a text opens with one word in brackets. In `R (1)`, that is a note on the field before it.
fn is_note(text: &str) -> bool {
    text.strip_prefix(OPENERS)
        .is_some_and(|inside| inside[field_length(inside)..].starts_with(CLOSERS))
}

/// The bytes of the field that a text starts with. Its first character may be any.
fn field_length(text: &str) -> usize {
    let ends = |&(at, c): &(usize, char)| {
        c.is_whitespace()
            || matches!(c, '(' | '#')
            || CLOSERS.contains(&c)
            || separator(&text[at..]).is_some()
    };
    text.char_indices().skip(1).find(ends).map_or(text.len(), |(at, _)| at)
}

/// A move, in any usual spelling. `0` and `1` are left to the caller: many files mean L and R by them.
pub(crate) fn movement(name: &str) -> Option<Move> {
    let is = |names: &[&str]| names.iter().any(|known| known.eq_ignore_ascii_case(name));
    if is(&["l", "left", "<", "<-", "←", "-1", "−1"]) {
        Some(Move::L)
    } else if is(&["r", "right", ">", "->", "→", "+1"]) {
        Some(Move::R)
    } else {
        is(&["s", "n", "stay", "none", "-", "*", "=", "↓"]).then_some(Move::S)
    }
}

/// Whether a field can be a move, if numbers are.
pub(crate) fn is_move(name: &str) -> bool {
    movement(name).is_some() || matches!(name, "0" | "1")
}

/// Whether a cell says that there is no rule.
pub(crate) fn is_halt(cell: &str) -> bool {
    cell.chars().all(|c| c.is_whitespace() || "-–—−".contains(c))
        || ["/", "∅", "...", "halt", "accept", "reject", "undefined"]
            .iter()
            .any(|word| word.eq_ignore_ascii_case(cell))
}

/// Whether a symbol is one that is only ever used for the blank.
pub(crate) fn looks_blank(symbol: &str) -> bool {
    matches!(symbol, "_" | " " | "□" | "☐" | "▢" | "◻" | "⊔" | "␣" | "␢" | "⎵" | "Δ")
        || symbol.eq_ignore_ascii_case("blank")
}

/// Whether a name is too long to be a symbol of the usual kind.
pub(crate) fn is_long(name: &str) -> bool {
    name.chars().nth(1).is_some() && !looks_blank(name)
}
