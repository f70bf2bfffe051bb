//! The words and brackets of a text that lists tiles.

use std::ops::Range;

use super::order::EdgeOrder;
use crate::Error;

/// A mistake in a text that lists tiles.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{fault}")]
#[non_exhaustive]
pub struct RowsError {
    /// What is wrong.
    pub fault: RowsFault,
    /// The offending bytes of the text.
    pub place: Range<usize>,
}

/// What is wrong in a [`RowsError`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum RowsFault {
    #[error(
        "a tile has four colours, and this has {0}; start a comment with #, and put a colour with spaces in quotes"
    )]
    Colours(usize),
    #[error(
        "this is no part of a row or a tuple of four colours; if it is in a colour, put that in quotes"
    )]
    Stray,
    #[error("this is never closed")]
    Unclosed,
    #[error("a curly quote: type a straight one instead")]
    CurlyQuote,
    #[error(
        "this could be a colour or a comment: put a colour in quotes, or spaces around the # of a comment"
    )]
    ColourOrComment,
    #[error("this could be one tile, or four tiles of four letters: write a list of tuples")]
    FourWords,
    #[error("these tiles do not name their edges, and the order of their colours is not given")]
    NoOrder,
    #[error(
        "the header gives the edges in the order {header}, but the order {given} was asked for"
    )]
    OtherOrder { header: EdgeOrder, given: EdgeOrder },
    #[error(transparent)]
    Content(Error),
}

impl RowsFault {
    pub(super) fn at(self, place: &Range<usize>) -> RowsError {
        RowsError { fault: self, place: place.clone() }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    /// A colour or a name, without its quotes.
    Word(&'a str),
    /// An opening bracket, given by the one that closes it.
    Open(char),
    /// A closing bracket, `=`, `:` or the end of a line.
    Mark(char),
}

/// What Sage and Python put before a line that was typed.
const PROMPTS: [&str; 3] = ["sage:", "....:", ">>>"];

pub(super) struct Tokens<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, rest: line_start(text) }
    }

    pub(super) fn next(&mut self) -> Result<Option<(Token<'a>, Range<usize>)>, RowsError> {
        let rest = self.rest.trim_start_matches(is_separator);
        let from = |rest: &str, length: usize| {
            self.text.len() - rest.len()..self.text.len() - rest.len() + length
        };
        let is_hex = |code: &str| code.len() == 6 && code.bytes().all(|b| b.is_ascii_hexdigit());
        if rest.strip_prefix('#').is_some_and(|code| is_hex(word(code))) {
            return Err(RowsFault::ColourOrComment.at(&from(rest, 7)));
        }
        let is_comment = rest.starts_with('#') || rest.starts_with("//");
        let rest = if is_comment { &rest[line(rest).len()..] } else { rest };
        let Some(first) = rest.chars().next() else { return Ok(None) };
        let (token, length) = match first {
            '\n' | '\r' => (Token::Mark('\n'), 1),
            '(' => (Token::Open(')'), 1),
            '[' => (Token::Open(']'), 1),
            '{' => (Token::Open('}'), 1),
            '<' => (Token::Open('>'), 1),
            '⟨' => (Token::Open('⟩'), first.len_utf8()),
            ')' | ']' | '}' | '>' | '⟩' | '=' | ':' => (Token::Mark(first), first.len_utf8()),
            '"' | '\'' => {
                let end = rest[1..].find([first, '\n', '\r']).map(|at| at + 1);
                let end = end.filter(|&end| rest[end..].starts_with(first));
                let end = end.ok_or_else(|| RowsFault::Unclosed.at(&from(rest, 1)))?;
                (Token::Word(&rest[1..end]), end + 1)
            }
            _ => {
                let word = word(rest);
                if let Some(at) = word.find(['‘', '’', '“', '”', '„']) {
                    return Err(RowsFault::CurlyQuote.at(&from(&rest[at..], '‘'.len_utf8())));
                }
                // In `C#` and `2#note` the sign could be part of the colour, or begin a comment.
                if word.contains('#') || word.contains("//") {
                    return Err(RowsFault::ColourOrComment.at(&from(rest, word.len())));
                }
                (Token::Word(without_markup(word)), word.len())
            }
        };
        let (place, after) = (from(rest, length), &rest[length..]);
        self.rest = if token == Token::Mark('\n') { line_start(after) } else { after };
        Ok(Some((token, place)))
    }
}

fn is_separator(c: char) -> bool {
    let is_space = c.is_whitespace() && c != '\n' && c != '\r';
    is_space || matches!(c, ',' | ';' | '|' | '\u{feff}' | '\u{200b}')
}

fn word(text: &str) -> &str {
    let ends = |c: char| is_separator(c) || "\n\r()[]{}<>⟨⟩=:".contains(c);
    &text[..text.find(ends).unwrap_or(text.len())]
}

/// A colour that is set in bold, as code or as a formula is still that colour.
fn without_markup(word: &str) -> &str {
    let inside = |mark: &&str| word.strip_prefix(mark)?.strip_suffix(mark);
    let found = ["**", "*", "`", "$"].iter().find_map(inside);
    found.filter(|colour| colour.contains(char::is_alphanumeric)).unwrap_or(word)
}

fn line(text: &str) -> &str {
    &text[..text.find(['\n', '\r']).unwrap_or(text.len())]
}

/// Steps over a prompt, and over the rule under the header of a Markdown table.
fn line_start(text: &str) -> &str {
    let (first, trimmed) = (line(text), text.trim_start_matches([' ', '\t']));
    if first.contains("---") && first.chars().all(|c| "|-:+ ".contains(c)) {
        return &text[first.len()..];
    }
    PROMPTS.iter().find_map(|prompt| trimmed.strip_prefix(prompt)).unwrap_or(text)
}
