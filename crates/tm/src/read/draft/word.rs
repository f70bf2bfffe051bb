//! The input word.

use itertools::Itertools;

use super::Draft;
use super::number::Names;
use crate::SymbolId;
use crate::limits::MAX_INPUT;
use crate::read::{ReadError, Result, Token};

/// How a format spells a word.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Spelling {
    /// White space may part the letters, unless it is itself a symbol. A piece that is not the name
    /// of a symbol is taken a character at a time.
    #[default]
    Spaced,
    /// The same, but a letter that is no symbol is an error.
    Closed,
    /// Each character is a letter.
    Characters,
    /// The same, but white space is blank.
    Plain,
    /// The same, but the head starts after a `*`.
    Starred,
}

impl<'a> Draft<'a> {
    /// The letters of the word that is given, or else of the text's, and the head's offset.
    pub(super) fn letters(&self, symbols: &Names) -> Result<(Vec<Token<'a>>, usize)> {
        let is_symbol = |name: &str| symbols.numbers.contains_key(name);
        let is_spaced = matches!(self.spelling, Spelling::Spaced | Spelling::Closed);
        let (mut letters, mut head) = (self.letters.clone(), self.head);
        if let Some(word) = self.options.input.as_ref().or(self.word.as_ref()) {
            let parts = |c: char| is_spaced && c.is_whitespace() && !is_symbol(&c.to_string());
            let all = word.text.split(parts).flat_map(|piece| {
                let is_whole = is_spaced && is_symbol(piece);
                piece.split_inclusive(move |_| !is_whole)
            });
            let is_plain = matches!(self.spelling, Spelling::Plain | Spelling::Starred);
            let all = all.map(|letter| word.with(if is_plain { letter.trim() } else { letter }));
            letters = all.take(MAX_INPUT + 1).collect();
            head = if self.options.input.is_some() { 0 } else { head };
        }
        if let Some(letter) = letters.get(MAX_INPUT) {
            return Err(too_long(letter));
        } else if self.spelling == Spelling::Starred {
            head = letters.iter().position(|letter| letter.text == "*").unwrap_or(0);
            letters.retain(|letter| letter.text != "*");
        } else if self.head_place.is_some() && head > letters.len() {
            let message = format!("`head` must be from 0 to {}, the word's length", letters.len());
            return Err(ReadError::new(message).at(self.head_place.clone()));
        }
        Ok((letters, head))
    }

    /// The numbers of the letters. One that is no symbol becomes one, which only a wildcard can read.
    pub(super) fn spell<'b>(
        &self,
        letters: &'b [Token<'b>],
        symbols: &mut Names<'b>,
        warnings: &mut Vec<ReadError>,
    ) -> Result<Vec<SymbolId>> {
        let is_wild = self.lines.iter().any(|line| self.is_wild(&line.read));
        let number = |letter: &'b Token<'b>| {
            if letter.text.is_empty() {
                return Ok(SymbolId::BLANK);
            } else if !symbols.numbers.contains_key(&*letter.text) {
                letter.refuse_curly_quotes()?;
                let stranger = format!("the input word has the letter {letter}");
                if self.spelling == Spelling::Closed {
                    let more = if symbols.all.len() > 10 { ", ..." } else { "" };
                    let known = symbols.all.iter().take(10).join(", ") + more;
                    return Err(letter.error(format!("{stranger}, but the symbols are {known}")));
                }
                warnings.extend(
                    (!is_wild).then(|| letter.error(stranger + ", which no rule mentions")),
                );
            }
            symbols.add("symbol", letter).map(SymbolId)
        };
        letters.iter().map(number).collect()
    }
}

pub(crate) fn too_long(word: &Token) -> ReadError {
    ReadError::limit(format!("the input word is past the limit of {MAX_INPUT} letters"))
        .at(word.place())
}

/// Each character of a text, as a slice of it.
pub(crate) fn characters(text: &str) -> impl Iterator<Item = &str> + Clone {
    text.split_inclusive(|_| true)
}
