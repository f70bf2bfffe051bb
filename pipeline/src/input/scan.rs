//! A walk over JSON or RON that knows where each value stands. It parses nothing.

use std::ops::{ControlFlow, Range};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Open,
    Close,
    Comma,
    Colon,
    /// A string, a number or a name.
    Atom,
    /// White space that neither parser knows, such as a non-breaking space.
    OddSpace,
    CurlyQuote,
}

/// The tokens of `text`, without comments and plain white space.
pub(super) fn tokens(text: &str) -> impl Iterator<Item = (Kind, Range<usize>)> + '_ {
    let mut at = 0;
    std::iter::from_fn(move || {
        loop {
            let rest = text[at..].trim_start_matches([' ', '\t', '\n']);
            let (kind, length) = token(rest, rest.chars().next()?);
            at = text.len() - rest.len() + length;
            if let Some(kind) = kind {
                return Some((kind, at - length..at));
            }
        }
    })
}

fn token(rest: &str, first: char) -> (Option<Kind>, usize) {
    let through = |end: &str, from: usize| {
        rest[from..].find(end).map_or(rest.len(), |at| from + at + end.len())
    };
    let hashes =
        if first == 'r' { rest[1..].bytes().take_while(|&byte| byte == b'#').count() } else { 0 };
    let kind = match first {
        '/' if rest.starts_with("//") => return (None, through("\n", 2)),
        '/' if rest.starts_with("/*") => return (None, block_comment(rest)),
        '#' if rest.starts_with("#![") => return (None, through("]", 3)),
        'r' if rest[1 + hashes..].starts_with('"') => {
            return (Some(Kind::Atom), through(&format!("\"{}", "#".repeat(hashes)), 2 + hashes));
        }
        '"' | '\'' => return (Some(Kind::Atom), quoted(rest.as_bytes())),
        '(' | '[' | '{' => Kind::Open,
        ')' | ']' | '}' => Kind::Close,
        ',' => Kind::Comma,
        ':' => Kind::Colon,
        '“' | '”' | '„' | '‘' | '’' => Kind::CurlyQuote,
        _ if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}') => Kind::OddSpace,
        _ => {
            let word = rest
                .find(|c: char| !c.is_alphanumeric() && !"_.+-".contains(c))
                .unwrap_or(rest.len());
            return (Some(Kind::Atom), word.max(first.len_utf8()));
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

/// RON's block comments nest.
fn block_comment(rest: &str) -> usize {
    let (mut at, mut depth) = (2, 1);
    while depth > 0 && at < rest.len() {
        let step = [b"/*", b"*/"].iter().position(|mark| rest.as_bytes()[at..].starts_with(*mark));
        depth += step.map_or(0, |step| [1, -1][step]);
        at += step.map_or(1, |_| 2);
    }
    at
}

/// One step of the way to a value: its key, as written, or else its number in a list.
#[derive(Debug, Clone, Copy, Default)]
pub(super) struct Step<'a> {
    pub(super) key: Option<&'a str>,
    pub(super) number: usize,
}

/// Gives `visit` the path and the first token of each value, until it breaks.
pub(super) fn walk<'a, B>(
    text: &'a str,
    mut visit: impl FnMut(&[Step<'a>], Range<usize>) -> ControlFlow<B>,
) -> Option<B> {
    let mut path: Vec<Step<'a>> = Vec::new();
    let mut tokens = tokens(text).peekable();
    while let Some((kind, place)) = tokens.next() {
        let is_key = tokens.peek().is_some_and(|(next, _)| *next == Kind::Colon);
        match (kind, path.last_mut()) {
            (Kind::Atom, Some(step)) if is_key => step.key = Some(&text[place]),
            (Kind::Comma, Some(step)) => *step = Step { key: None, number: step.number + 1 },
            (Kind::Close, _) => drop(path.pop()),
            (Kind::Atom | Kind::Open, _) => {
                if let ControlFlow::Break(found) = visit(&path, place) {
                    return Some(found);
                }
                path.extend((kind == Kind::Open).then(Step::default));
            }
            _ => {}
        }
    }
    None
}
