//! The doubts that come from how names and signs are spelt.

use std::ops::Range;

use itertools::Itertools;
use notation::alike;
use notation::text::place;

use super::arrows::cut;
use super::expression::Parser;
use super::name::as_printed;
use super::token::Token;
use crate::doubt::{Doubt, is_like_a_constant};

/// Only so many names are compared. A text with more comes from a program, which mistypes none, and
/// comparing them all would take nearly as long as reading it.
const MOST_COMPARED: usize = 10_000;

/// The signs that some authors use beside another for a second connective, or for something else.
const OF_TWO_USES: [&str; 6] = ["!", "∼", "\\sim", "⋏", "\\&", "⋎"];

impl Parser<'_> {
    /// Records a doubt where it first arises.
    pub(super) fn doubt(&mut self, doubt: Doubt, place: Range<usize>) {
        if !self.has_doubt(|other| *other == doubt) {
            self.formula.doubts.push((doubt, place));
        }
    }

    pub(super) fn has_doubt(&self, test: impl Fn(&Doubt) -> bool) -> bool {
        self.formula.doubts.iter().any(|(doubt, _)| test(doubt))
    }

    /// Returns an earlier name that is nearly the same as this new one.
    pub(super) fn add_name(&mut self, name: &str) -> Option<String> {
        let has_room = self.alike.len() < MOST_COMPARED;
        has_room.then(|| self.alike.insert(alike::key(&as_printed(name)), name.to_owned()))?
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
        if let Some(twin) = self.add_name(name)
            && !self.has_doubt(|it| matches!(it, Doubt::TwoSpellings(..)))
        {
            self.doubt(Doubt::TwoSpellings(twin, name.to_owned()), self.lexer.place.clone());
        }
    }

    /// At each connective.
    pub(super) fn watch_spelling(&mut self) {
        let sign = (self.lexer.token, self.lexer.spelling());
        if !self.signs.contains(&sign) {
            self.signs.push(sign);
        }
    }

    /// After `A ⊢ B`. Some write `-` for ¬, but they have no other sign for it, and no space after it.
    pub(super) fn watch_turnstile(&mut self, place: Range<usize>) {
        let after = self.lexer.text[place.start..].strip_prefix("|-");
        let is_tight = after.is_some_and(|it| !it.starts_with(char::is_whitespace));
        if is_tight && self.signs.iter().all(|(token, _)| *token != Token::Not) {
            self.doubt(Doubt::TightTurnstile, place);
        }
    }

    /// At the end of the text, when all its signs are known.
    pub(super) fn watch_text(&mut self) {
        let signs = self.signs.iter().map(|&(token, it)| (token, it.trim_matches(['{', '}'])));
        let is_command = |it: &str| it.starts_with('\\') && it.ends_with(char::is_alphabetic);
        let is_latex = signs.clone().any(|(_, it)| is_command(it));
        let tilde = signs.clone().find(|&(_, it)| it == "~" && is_latex);
        let two = signs.array_combinations().find(|[(one, first), (other, second)]| {
            let has_two_uses = OF_TWO_USES.contains(first) || OF_TWO_USES.contains(second);
            one == other && first != second && has_two_uses
        });
        let doubts = [
            self.lexer.cut_off.map(|comment| (Doubt::CutOff(cut(comment, 80)), comment)),
            tilde.map(|(_, tilde)| (Doubt::TildeInLatex, tilde)),
            two.map(|[(_, one), (_, other)]| (Doubt::TwoSigns(one.into(), other.into()), other)),
        ];
        for (doubt, typed) in doubts.into_iter().flatten() {
            self.doubt(doubt, place(self.lexer.text, typed));
        }
    }
}
