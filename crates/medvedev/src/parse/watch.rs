//! The doubts that come from how names and signs are spelt.

use std::ops::Range;

use notation::text::place;

use super::arrows::cut;
use super::expression::Parser;
use super::name::as_printed;
use super::token::{Binary, Token};
use crate::doubt::{Doubt, is_like_a_constant};

/// The signs that some authors use beside another for a second connective, or for something else.
const OF_TWO_USES: [&str; 6] = ["!", "∼", "\\sim", "⋏", "\\&", "⋎"];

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
        self.watch_signs();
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

    fn watch_signs(&mut self) {
        let first = match self.lexer.token {
            Token::Not => &mut self.seen.signs[0],
            Token::Binary(Binary::And) => &mut self.seen.signs[1],
            Token::Binary(Binary::Or) => &mut self.seen.signs[2],
            _ => return,
        };
        let typed = self.lexer.spelling();
        let signs = [*first.get_or_insert(typed), typed].map(|it| it.trim_matches(['{', '}']));
        if signs[0] != signs[1] && signs.iter().any(|sign| OF_TWO_USES.contains(sign)) {
            self.doubt(Doubt::TwoSigns(signs[0].into(), signs[1].into()), self.lexer.place.clone());
        }
    }

    /// After `A ⊢ B`. Some write `-` for ¬, but they have no other sign for it, and no space after it.
    pub(super) fn watch_turnstile(&mut self, place: Range<usize>) {
        let after = self.lexer.text[place.start..].strip_prefix("|-");
        if self.seen.signs[0].is_none()
            && after.is_some_and(|it| !it.starts_with(char::is_whitespace))
        {
            self.doubt(Doubt::TightTurnstile, place);
        }
    }

    /// At the end of the text.
    pub(super) fn watch_comments(&mut self) {
        if let Some(comment) = self.lexer.cut_off {
            self.doubt(Doubt::CutOff(cut(comment, 80)), place(self.lexer.text, comment));
        }
    }
}
