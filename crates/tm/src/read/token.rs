//! Pieces of text that remember where they came from.

use std::borrow::Cow;
use std::fmt;

use super::error::{Place, ReadError};

/// A name or a word, and its place unless an option or the format itself supplied it.
#[derive(Debug, Clone)]
pub(super) struct Token<'a> {
    pub(super) text: Cow<'a, str>,
    place: Option<Place>,
}

impl<'a> Token<'a> {
    pub(super) fn new(text: impl Into<Cow<'a, str>>, place: impl Into<Option<Place>>) -> Self {
        Self { text: text.into(), place: place.into() }
    }

    /// A token that is not in the text.
    pub(super) fn given(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text, None)
    }

    pub(super) fn place(&self) -> Option<Place> {
        self.place.clone()
    }

    pub(super) fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place())
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Quoted(&self.text).fmt(f)
    }
}

/// A user's text inside a message: quoted, on one line, and cut short.
pub(super) struct Quoted<'a>(pub(super) &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(60) {
            Some((end, _)) => write!(f, "{:?}...", &self.0[..end]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

/// The whole text. It knows the place of any of its slices.
#[derive(Clone, Copy)]
pub(super) struct Source<'a>(pub(super) &'a str);

impl<'a> Source<'a> {
    pub(super) fn place(self, slice: &str) -> Place {
        let start = slice.as_ptr().addr() - self.0.as_ptr().addr();
        debug_assert!(start + slice.len() <= self.0.len());
        start..start + slice.len()
    }

    pub(super) fn token(self, slice: &'a str) -> Token<'a> {
        Token::new(slice, self.place(slice))
    }

    pub(super) fn error(self, slice: &str, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place(slice))
    }

    /// The lines with something before `comment` on them, cut there and trimmed.
    pub(super) fn lines(self, comment: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        let code = move |line: &'a str| line.split_once(comment).map_or(line, |(code, _)| code);
        self.0.lines().map(move |line| code(line).trim()).filter(|line| !line.is_empty())
    }

    /// The place to blame for something that the whole text lacks.
    pub(super) fn first_line(self) -> Place {
        self.0.lines().map(str::trim).find(|line| !line.is_empty()).map_or(0..0, |l| self.place(l))
    }

    /// The character at a byte offset, or an empty place at the end of the text.
    pub(super) fn character(self, offset: usize) -> Place {
        let start = self.0.floor_char_boundary(offset);
        start..self.0.ceil_char_boundary(start + 1)
    }

    /// The line with this number, counting from 1.
    pub(super) fn line(self, number: usize) -> &'a str {
        self.0.split('\n').nth(number.saturating_sub(1)).unwrap_or(&self.0[self.0.len()..])
    }

    /// The character at a line and a column of characters, both counted from 1.
    pub(super) fn position(self, line: usize, column: usize) -> Place {
        let line = self.line(line);
        let offset = line.char_indices().nth(column.saturating_sub(1)).map_or(line.len(), |c| c.0);
        self.character(self.place(line).start + offset)
    }
}

/// The quotation marks that a word processor puts in place of `'` and `"`.
pub(super) const CURLY_QUOTES: [char; 6] = ['‘', '’', '“', '”', '„', '‚'];

pub(super) const CURLY_ADVICE: &str = "this is a curly quote; type a straight one in its place";
