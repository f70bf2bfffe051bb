//! Names in the text syntax, with the indices, primes and fonts that papers give them.

use std::borrow::Cow;

use super::token::{command_at, greek, is_font};

/// A name as it stands in the text.
pub(super) struct Name {
    /// The same for all the ways to type it, such as `p^{2}_{1}` and `p_1^2`. It reads back as itself.
    pub(super) spelling: String,
    /// Its bytes in the text.
    pub(super) length: usize,
}

/// The signs that add to a word, and so to a name.
pub(super) const ORNAMENTS: [char; 6] = ['{', '^', '\\', '′', '″', '’'];

const PRIMES: [(&str, &str); 6] =
    [("'", "'"), ("′", "'"), ("’", "'"), ("″", "''"), ("^\\prime", "'"), ("^{\\prime}", "'")];

pub(super) fn continues_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_' || c == '\''
}

/// The name that `text` starts with, if it starts with one.
pub(super) fn name_at(text: &str) -> Option<Name> {
    let (stem, rest) = in_font(text).or_else(|| stem(text))?;
    let (spelling, rest) = ornamented(stem, rest);
    Some(Name { spelling, length: text.len() - rest.len() })
}

/// The [`Name::spelling`] of a name's whole text.
pub(super) fn spelling(name: &str) -> Cow<'_, str> {
    match name.contains(ORNAMENTS).then(|| name_at(name)).flatten() {
        Some(name) => name.spelling.into(),
        None => name.into(),
    }
}

/// A name without its LaTeX, for comparing it with others: `\mathsf{\phi}'_1` gives `φ_1'`.
pub(super) fn as_printed(name: &str) -> Cow<'_, str> {
    if !name.contains(['\\', '{', '\'']) {
        return name.into();
    }
    let (mut printed, mut rest) = (String::new(), name);
    while !rest.is_empty() {
        let piece = command_at(rest).unwrap_or(&rest[..rest.ceil_char_boundary(1)]);
        match piece {
            "{" | "}" | "'" => {}
            _ if is_font(piece) => {}
            _ if let Some(letter) = greek(piece) => printed.push(letter),
            _ => printed += piece,
        }
        rest = &rest[piece.len()..];
    }
    printed.extend(name.matches('\''));
    printed.into()
}

/// A word or a Greek letter, and the text after it. A last `_` is left, since it may open an index.
fn stem(text: &str) -> Option<(String, &str)> {
    let word = &text[..text.len() - text.trim_start_matches(continues_word).len()];
    let stem = match command_at(text) {
        Some(command) if greek(command).is_some() => command,
        _ if word.is_empty() || word.starts_with('\'') => return None,
        _ => word.strip_suffix('_').unwrap_or(word),
    };
    Some((stem.to_owned(), &text[stem.len()..]))
}

/// `\mathsf{p}` or `\mathsf p`. The font is part of the name, since a paper may use `A` beside `\mathcal{A}`.
fn in_font(text: &str) -> Option<(String, &str)> {
    let font = command_at(text).filter(|command| is_font(command))?;
    let argument = text[font.len()..].trim_start();
    if argument.starts_with(char::is_alphabetic) {
        let (letter, rest) = argument.split_at(argument.ceil_char_boundary(1));
        return Some((format!("{font}{{{letter}}}"), rest));
    }
    let (stem, rest) = stem(argument.strip_prefix('{')?.trim_start())?;
    let (inside, rest) = ornamented(stem, rest);
    let rest = rest.trim_start().strip_prefix('}')?;
    // A bold 0 or 1 is a constant in some papers.
    (!inside.starts_with(char::is_numeric)).then(|| (format!("{font}{{{inside}}}"), rest))
}

/// Adds the primes and indices that `rest` starts with. The upper indices go last.
fn ornamented(mut name: String, mut rest: &str) -> (String, &str) {
    let mut upper = String::new();
    loop {
        if let Some((typed, primes)) = PRIMES.iter().find(|(typed, _)| rest.starts_with(typed)) {
            name += primes;
            rest = &rest[typed.len()..];
        } else if let Some((index, after)) = script(rest, '_', char::is_alphanumeric) {
            name += &index;
            rest = after;
        // Letters need braces here, since `p^q` is also a way to type p ∧ q.
        } else if let Some((index, after)) = script(rest, '^', |c| c.is_ascii_digit()) {
            upper += &index;
            rest = after;
        } else {
            return (name + &upper, rest);
        }
    }
}

/// `sign` and the index after it, and the text after that. An index has braces unless it `is_bare`.
fn script(text: &str, sign: char, is_bare: fn(char) -> bool) -> Option<(String, &str)> {
    let text = text.strip_prefix(sign)?;
    let (index, rest) = if text.starts_with('{') {
        let inside = text.trim_start_matches('{');
        let (index, rest) = inside.split_at(inside.find(ends_index)?);
        (tidied(index), rest.strip_prefix('}')?)
    } else if let Some(letter) = command_at(text).filter(|command| greek(command).is_some()) {
        (letter.to_owned(), &text[letter.len()..])
    } else {
        let rest = text.trim_start_matches(is_bare);
        (text[..text.len() - rest.len()].to_owned(), rest)
    };
    // A word may end in `_`, but not in `^`.
    if index.is_empty() && sign == '^' {
        return None;
    }
    let index = if index.chars().all(is_bare) { index } else { format!("{{{index}}}") };
    Some((format!("{sign}{index}"), rest))
}

/// An index is on one line, and has no braces of its own. So a lost `}` cannot swallow a formula.
fn ends_index(c: char) -> bool {
    matches!(c, '{' | '}' | '$' | '%' | '#') || c.is_control()
}

/// Without spaces, but for one between two words.
fn tidied(index: &str) -> String {
    let mut tidy = String::new();
    for word in index.split_whitespace() {
        if tidy.ends_with(char::is_alphanumeric) && word.starts_with(char::is_alphanumeric) {
            tidy.push(' ');
        }
        tidy += word;
    }
    tidy
}
