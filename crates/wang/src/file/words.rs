//! The words and brackets of a text that lists tiles.

use std::collections::HashSet;
use std::ops::Range;

use notation::text::{
    CLOSERS, CURLY_ADVICE, CURLY_QUOTES, Cell, Comments, MAX_NESTING, OPENERS, is_border,
    names_delimiter, place, quoted, unwrapped,
};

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
    #[error("{CURLY_ADVICE}")]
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
    #[error("this row does not have one word in each cell; put a colour with spaces in quotes")]
    Columns,
    #[error("the Markdown is nested past the limit of {MAX_NESTING} levels")]
    TooDeep,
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

pub(super) const COMMENTS: Comments = Comments::BesideNames;

/// The words are slices of the `text`, though they are looked for in what it shows as Markdown.
pub(super) struct Tokens<'a, 's> {
    text: &'a str,
    shown: &'s str,
    cells: &'s [Cell<'a>],
    rest: &'s str,
    /// A line of these alone is a tile, even if it looks like a border.
    colours: &'s HashSet<&'s str>,
    /// The comments and the borders so far.
    pub(super) skipped: Vec<&'a str>,
}

impl<'a, 's> Tokens<'a, 's> {
    /// The tokens of a `part` of a text.
    pub(super) fn new(
        text: &'a str,
        shown: &'s str,
        cells: &'s [Cell<'a>],
        part: Range<usize>,
        colours: &'s HashSet<&'s str>,
    ) -> Self {
        let mut tokens =
            Self { text, shown, cells, rest: &shown[part], colours, skipped: Vec::new() };
        tokens.start_line();
        tokens
    }

    fn typed(&self, slice: &str) -> &'a str {
        &self.text[place(self.shown, slice)]
    }

    /// Steps over a prompt, or over a line that has no tile.
    fn start_line(&mut self) {
        let first = line(self.rest);
        let has_brackets = first.contains(OPENERS) || first.contains(CLOSERS);
        let is_drawn = is_border(first) && !has_brackets && !is_tile_of(first, self.colours);
        if is_drawn || names_delimiter(first) {
            self.skipped.extend((!first.trim().is_empty()).then(|| self.typed(first)));
            self.rest = &self.rest[first.len()..];
        }
        let trimmed = self.rest.trim_start_matches([' ', '\t']);
        let typed = PROMPTS.iter().find_map(|prompt| trimmed.strip_prefix(prompt));
        self.rest = typed.unwrap_or(self.rest);
    }

    pub(super) fn next(&mut self) -> Result<Option<(Token<'a>, Range<usize>)>, RowsError> {
        let rest = self.skip_comment(self.rest.trim_start_matches(is_separator))?;
        let Some(first) = rest.chars().next() else { return Ok(None) };
        let (token, length) = match first {
            '\n' | '\r' => (Token::Mark('\n'), 1),
            _ if let Some(colour) = self.marked_up(rest) => colour,
            '<' => (Token::Open('>'), 1),
            _ if let Some(kind) = OPENERS.iter().position(|&opener| opener == first) => {
                (Token::Open(CLOSERS[kind]), first.len_utf8())
            }
            _ if is_mark(first) => (Token::Mark(first), first.len_utf8()),
            '"' | '\'' => {
                let parts = quoted(rest).filter(|&(inside, _)| line(inside) == inside);
                let (inside, _) =
                    parts.ok_or_else(|| self.fault(RowsFault::Unclosed, &rest[..1]))?;
                (Token::Word(self.typed(inside)), inside.len() + 2)
            }
            _ => {
                let word = word(rest);
                self.check_unquoted(word)?;
                let colour = unwrapped(word, &["**", "__", "*", "`", "$"]);
                (Token::Word(self.typed(colour)), word.len())
            }
        };
        let place = place(self.shown, &rest[..length]);
        self.rest = &rest[length..];
        if token == Token::Mark('\n') {
            self.start_line();
        }
        Ok(Some((token, place)))
    }

    /// The colour in the cell of Markdown that `rest` starts with, if it stands in markup there.
    fn marked_up(&self, rest: &str) -> Option<(Token<'a>, usize)> {
        let start = place(self.shown, rest).start;
        let cell = Cell::all_in(self.cells, start..start + 1).first()?;
        let typed = Some(&self.text[cell.place.clone()]).filter(|&typed| typed != cell.shown)?;
        let bare = if let Some((inside, "")) = quoted(&cell.shown) { inside } else { &cell.shown };
        let colour = typed.matches(bare).next().filter(|colour| !colour.is_empty())?;
        Some((Token::Word(colour), typed.len()))
    }

    /// Steps over the comment that `rest` may start with. `#ff0000` could be a colour, and is refused.
    fn skip_comment(&mut self, rest: &'s str) -> Result<&'s str, RowsError> {
        let is_hex = |code: &str| code.len() == 6 && code.bytes().all(|b| b.is_ascii_hexdigit());
        if rest.strip_prefix('#').is_some_and(|code| is_hex(word(code))) {
            return Err(self.fault(RowsFault::ColourOrComment, word(rest)));
        }
        if rest.starts_with(['\n', '\r']) || !COMMENTS.open(rest) {
            return Ok(rest);
        }
        let comment = line(rest);
        self.skipped.push(self.typed(comment));
        Ok(&rest[comment.len()..])
    }

    /// Refuses what only a colour in quotes may have.
    fn check_unquoted(&self, word: &str) -> Result<(), RowsError> {
        if let Some(quote) = word.matches(CURLY_QUOTES).next() {
            return Err(self.fault(RowsFault::CurlyQuote, quote));
        }
        // In `C#` and `2#note` the sign could be part of the colour, or begin a comment.
        if COMMENTS.are_in(word) {
            return Err(self.fault(RowsFault::ColourOrComment, word));
        }
        Ok(())
    }

    fn fault(&self, fault: RowsFault, slice: &str) -> RowsError {
        fault.at(&place(self.shown, slice))
    }
}

fn is_separator(c: char) -> bool {
    let is_space = c.is_whitespace() && c != '\n' && c != '\r';
    is_space || matches!(c, ',' | ';' | '|' | '\u{feff}' | '\u{200b}')
}

fn is_mark(c: char) -> bool {
    matches!(c, '\n' | '\r' | '<' | '>' | '=' | ':') || OPENERS.contains(&c) || CLOSERS.contains(&c)
}

/// The words of a line, and an empty one wherever two marks meet.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(|c: char| is_separator(c) || is_mark(c))
}

fn word(text: &str) -> &str {
    words(text).next().unwrap_or(text)
}

fn line(text: &str) -> &str {
    &text[..text.find(['\n', '\r']).unwrap_or(text.len())]
}

/// The words of a line, if they are four.
pub(super) fn four_words(line: &str) -> Option<[&str; 4]> {
    let mut words = words(line).filter(|word| !word.is_empty());
    Some([words.next()?, words.next()?, words.next()?, words.next()?])
        .filter(|_| words.next().is_none())
}

pub(super) fn is_tile_of(line: &str, colours: &HashSet<&str>) -> bool {
    four_words(line).is_some_and(|words| words.iter().all(|word| colours.contains(word)))
}
