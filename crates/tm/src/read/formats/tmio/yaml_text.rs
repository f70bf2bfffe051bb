//! YAML as text, before or without a parse: its quotes, its white space, and the slips that a
//! parser would blame on something else.

use notation::text::{CURLY_ADVICE, CURLY_QUOTES};

use crate::read::{ReadError, Result, Source};

/// The characters of a line with their offsets, and whether each is bare: neither in a comment
/// nor between quotes that close on the line.
fn scan(line: &str) -> impl Iterator<Item = (usize, char, bool)> {
    let (mut hidden_until, mut last, mut previous) = (0, ':', ' ');
    let mut may_close = [true; 2];
    line.char_indices().map(move |(at, c)| {
        if at >= hidden_until {
            let quote = ['\'', '"'].iter().position(|&quote| quote == c);
            if c == '#' && previous.is_whitespace() {
                hidden_until = line.len();
            } else if let Some(kind) = quote.filter(|&k| may_close[k] && ":,[{?'".contains(last)) {
                let mut escaped = false;
                let length = line[at + 1..].find(|next| {
                    let closes = next == c && !escaped;
                    escaped = c == '"' && next == '\\' && !escaped;
                    closes
                });
                may_close[kind] = length.is_some();
                hidden_until = length.map_or(0, |length| at + length + 2);
            }
        }
        (last, previous) = (if c.is_whitespace() { last } else { c }, c);
        (at, c, at >= hidden_until)
    })
}

fn bare(line: &str) -> impl Iterator<Item = (usize, char)> {
    scan(line).filter(|&(.., bare)| bare).map(|(at, c, _)| (at, c))
}

/// Outside quotes, each tab or non-breaking space becomes one space, so that no character changes
/// its number. Between quotes it is a symbol of its own.
pub(super) fn with_plain_spaces(text: &str) -> impl Iterator<Item = char> {
    let is_odd = |c| matches!(c, '\t' | '\u{a0}' | '\u{202f}');
    let characters = text.split_inclusive('\n').flat_map(scan);
    characters.map(move |(_, c, bare)| if bare && is_odd(c) { ' ' } else { c })
}

/// Tabs may indent as long as the nesting does not depend on their width.
pub(super) fn check_indentation(source: Source) -> Result<()> {
    let mut previous = "";
    for line in source.text.lines() {
        let content = line.trim_start();
        if let Some(at) = line.find('\0') {
            // The parser would take it for the end of the text.
            return Err(source.error(&line[at..=at], "YAML cannot hold a NUL character"));
        } else if content.is_empty() || content.starts_with('#') {
            continue;
        }
        let indent = &line[..line.len() - content.len()];
        if indent.chars().zip(previous.chars()).any(|(a, b)| (a == '\t') != (b == '\t')) {
            let message = "this line and the one before mix tabs and spaces; indent with spaces";
            return Err(source.error(line, message));
        }
        previous = indent;
    }
    Ok(())
}

/// The likely cause of a syntax error at this offset.
pub(super) fn cause_of_syntax_error(source: Source, offset: usize) -> Option<ReadError> {
    let (before, after) = source.text.split_at(offset);
    let here = |message| Some(ReadError::new(message).at(source.character(offset)));
    if after.starts_with('#') && !before.ends_with(char::is_whitespace) {
        return here("put a space before the # that starts a comment");
    }
    let mut lines = before.lines().chain(after.lines().next());
    // A curly quote leaves its straight partner open, and the parser stumbles lines later.
    let curly = lines.find_map(|line| {
        let (at, _) = bare(line).find(|(_, c)| CURLY_QUOTES.contains(c))?;
        bare(line).any(|(_, c)| "'\"".contains(c)).then(|| source.place(line).start + at)
    });
    if let Some(at) = curly {
        return Some(ReadError::new(CURLY_ADVICE).at(source.character(at)));
    }
    let earlier = &before[..before.rfind('\n')?];
    let mut open = Vec::new();
    for line in earlier.lines() {
        for (at, c) in bare(line) {
            match c {
                '{' | '[' => open.push(source.place(line).start + at),
                '}' | ']' => drop(open.pop()),
                _ => {}
            }
        }
    }
    let bracket = source.character(open.pop()?);
    let message = "a bracket is still open: close it, or indent this line further than its key";
    here(message).map(|error| error.at(bracket))
}

/// A colon with no space after it, on the line of an error or on the one before, or after one of
/// the file's `keys`. YAML takes `R:B` for one word.
pub(super) fn tight_colon(source: Source, offset: usize, keys: &[&str]) -> Option<ReadError> {
    let near = source.text[..offset].matches('\n').count();
    source.text.lines().enumerate().find_map(|(number, line)| {
        let (mut is_first, mut in_braces) = (true, false);
        let (at, _) = bare(line).find(|&(at, c)| {
            in_braces |= c == '{';
            if c != ':' {
                return false;
            }
            let is_key = std::mem::take(&mut is_first);
            let is_near = number == near || number + 1 == near;
            // Between braces, the quotes of JSON need no space.
            let is_wrong = if in_braces { !line[..at].ends_with(['"', '\'']) } else { is_key };
            line[at + 1..].starts_with(|next: char| !next.is_whitespace() && !",}".contains(next))
                && (is_near && is_wrong || is_key && keys.contains(&line[..at].trim()))
        })?;
        Some(source.error(&line[at..=at], "a space must follow this colon"))
    })
}

/// For each character of a string's value, and for its end, the offset at which it was typed. They
/// differ in white space, in quotes and escapes, and in the header of a block.
pub(super) fn typed_offsets(source: Source, mut typed: &str, value: &str) -> Vec<usize> {
    let quote = typed.chars().next().filter(|c| "'\"".contains(*c));
    if typed.starts_with(['|', '>']) {
        typed = typed.trim_start_matches(|c| c != '\n');
    }
    let start = source.place(typed).start;
    let mut characters = typed.char_indices().skip(usize::from(quote.is_some()));
    let mut next_visible = || loop {
        let (at, c) = characters.next()?;
        let escaped = match (quote, c) {
            (Some('"'), '\\') | (Some('\''), '\'') => characters.next().map(|(_, next)| next),
            _ => None,
        };
        let digits = escaped.and_then(|e| "xuU".find(e)).map_or(0, |kind| 2 << kind);
        characters.by_ref().take(digits).for_each(drop);
        if !escaped.unwrap_or(c).is_whitespace() && !escaped.is_some_and(|e| "nrt_".contains(e)) {
            return Some(start + at);
        }
    };
    let mut end = start;
    let offset = |c: char| {
        let Some(at) = (!c.is_whitespace()).then(&mut next_visible).flatten() else { return end };
        end = source.character(at).end;
        at
    };
    value.chars().chain([' ']).map(offset).collect()
}
