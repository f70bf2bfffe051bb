//! The tokens of JSON and RON. Any text has them, well formed or not.

use std::ops::Range;

use crate::text::{CURLY_QUOTES, after_nested};

/// A kind of token.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Token {
    /// `(`, `[` or `{`.
    Open,
    /// `)`, `]` or `}`.
    Close,
    /// `,`.
    Comma,
    /// `:`.
    Colon,
    /// A string, a number or a name.
    Atom,
    /// White space that a parser may not know, such as a non-breaking space.
    OddSpace,
    /// What a word processor makes of a quotation mark.
    CurlyQuote,
}

/// The tokens of `text` with their places, without comments and plain white space.
pub fn tokens(text: &str) -> impl Iterator<Item = (Token, Range<usize>)> + '_ {
    tokens_from(text, 0)
}

pub(crate) fn tokens_from(
    text: &str,
    mut at: usize,
) -> impl Iterator<Item = (Token, Range<usize>)> {
    let is_plain_space = |byte: &u8| matches!(byte, b' ' | b'\t' | b'\n' | b'\r');
    std::iter::from_fn(move || {
        loop {
            at += text[at..].bytes().take_while(is_plain_space).count();
            let rest = &text[at..];
            let (kind, length) = token(rest, rest.chars().next()?);
            at += length;
            if let Some(kind) = kind {
                return Some((kind, at - length..at));
            }
        }
    })
}

fn token(rest: &str, first: char) -> (Option<Token>, usize) {
    let through = |end: &str, from: usize| {
        rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len())
    };
    let hashes =
        if first == 'r' { rest[1..].bytes().take_while(|&byte| byte == b'#').count() } else { 0 };
    let kind = match first {
        '/' if rest.starts_with("//") => return (None, through("\n", 2)),
        '/' if rest.starts_with("/*") => {
            return (None, rest.len() - after_nested(rest, "/*", "*/").map_or(0, str::len));
        }
        '#' if rest.starts_with("#![") => return (None, through("]", 3)),
        'r' if rest[1 + hashes..].starts_with('"') => {
            return (Some(Token::Atom), through(&format!("\"{}", "#".repeat(hashes)), 2 + hashes));
        }
        '"' | '\'' => return (Some(Token::Atom), quoted(rest.as_bytes())),
        '(' | '[' | '{' => Token::Open,
        ')' | ']' | '}' => Token::Close,
        ',' => Token::Comma,
        ':' => Token::Colon,
        _ if CURLY_QUOTES.contains(&first) => Token::CurlyQuote,
        _ if first.is_whitespace()
            || matches!(first, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{200f}') =>
        {
            Token::OddSpace
        }
        _ => {
            let continues = |c: char| c.is_alphanumeric() || matches!(c, '_' | '.' | '+' | '-');
            let after = rest.strip_prefix("r#").unwrap_or(rest).trim_start_matches(continues);
            return (Some(Token::Atom), (rest.len() - after.len()).max(first.len_utf8()));
        }
    };
    (Some(kind), first.len_utf8())
}

fn quoted(bytes: &[u8]) -> usize {
    let mut at = 1;
    while at < bytes.len() && bytes[at] != bytes[0] {
        at += if bytes[at] == b'\\' { 2 } else { 1 };
    }
    bytes.len().min(at + 1)
}
