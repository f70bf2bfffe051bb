//! The doubts that come from how names and signs are spelt.

use std::ops::Range;

use super::expression::Parser;
use super::name::as_printed;
use crate::doubt::{Doubt, is_like_a_constant};

impl Parser<'_> {
    /// Records a doubt where it first arises.
    pub(super) fn doubt(&mut self, doubt: Doubt, place: Range<usize>) {
        if self.formula.doubts.iter().all(|(other, _)| *other != doubt) {
            self.formula.doubts.push((doubt, place));
        }
    }

    /// At the first use of `True` or `False`.
    pub(super) fn watch_constant(&mut self, name: &str) {
        if self.model.is_some_and(|model| model.failures(name).is_some()) {
            self.doubt(Doubt::ListedConstant(name.to_owned()), self.lexer.place.clone());
        }
    }

    /// At the first use of a variable.
    pub(super) fn watch_variable(&mut self, name: &str) {
        if is_like_a_constant(&as_printed(name)) {
            self.doubt(Doubt::LikeAConstant(name.to_owned()), self.lexer.place.clone());
        }
        let twin = self.seen.add_name(name);
        if let Some(twin) = twin.filter(|_| !self.seen.has_two_spellings) {
            self.seen.has_two_spellings = true;
            self.doubt(Doubt::TwoSpellings(twin, name.to_owned()), self.lexer.place.clone());
        }
    }

    /// At each connective.
    pub(super) fn watch_spelling(&mut self) {
        let seen = &mut self.seen;
        match self.lexer.spelling().as_bytes() {
            b"~" if seen.tilde.is_none() => seen.tilde = Some(self.lexer.place.clone()),
            [b'\\', letter, ..] if letter.is_ascii_alphabetic() => seen.is_latex = true,
            _ => return,
        }
        if let Some(place) = seen.tilde.clone().filter(|_| seen.is_latex) {
            self.doubt(Doubt::TildeInLatex, place);
        }
    }
}
