//! Reading formulas, in the text syntax or in propositional TPTP.

#![allow(clippy::wildcard_enum_match_arm, reason = "a token that no arm names is a located error")]

mod advice;
mod apply;
mod arrows;
mod expression;
mod foreign;
mod lexer;
mod name;
mod text;
mod token;
mod tptp;
mod watch;

use std::ops::Range;

use crate::{Countermodel, Doubt, Formula};
use expression::Parser;
use lexer::Dialect;

/// The most parentheses and connectives that may be open at one place in a formula.
pub const MAX_NESTING: usize = 1_000_000;

/// Keeps offsets and node numbers within 32 bits: a byte of text makes at most one of either.
const MAX_TEXT: usize = u32::MAX as usize - 2;

const GIVEN_UP: &str = "the reading was given up";

/// A mistake in the text of a formula.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ParseError {
    message: String,
    place: Range<usize>,
}

impl ParseError {
    fn new(place: Range<usize>, message: impl Into<String>) -> Self {
        Self { message: message.into(), place }
    }

    /// Adds what to write instead.
    fn advise(self, advice: &str) -> Self {
        Self { message: format!("{}; {advice}", self.message), ..self }
    }

    /// The offending bytes of the text.
    pub fn place(&self) -> Range<usize> {
        self.place.clone()
    }
}

impl Formula {
    /// Reads the text syntax or propositional TPTP, whichever `text` is in.
    ///
    /// A TPTP problem is the formula "the axioms imply the conjecture", and a sequent `A, B ⊢ C` is
    /// A ∧ B → C.
    pub fn parse(text: &str) -> Result<Self, ParseError> {
        parse(text, None, &|| false)
    }

    /// Like [`Self::parse`], for a formula that `model` is to be checked against.
    ///
    /// TPTP has no `let`. An axiom named `def_d` that says `d <=> φ` is read as a definition when
    /// `d` is new and `model` does not list it. That extends the valuation to `d`.
    pub fn parse_for(text: &str, model: &Countermodel) -> Result<Self, ParseError> {
        parse(text, Some(model), &|| false)
    }

    /// Like [`Self::parse`], but `None` once `give_up` says so. It is asked after each 64 KiB.
    pub fn parse_unless(
        text: &str,
        give_up: &dyn Fn() -> bool,
    ) -> Result<Option<Self>, ParseError> {
        match parse(text, None, give_up) {
            Err(error) if error.message == GIVEN_UP => Ok(None),
            parsed => parsed.map(Some),
        }
    }

    /// What the author of the text may not have meant, each with its bytes of the text.
    pub fn doubts(&self) -> &[(Doubt, Range<usize>)] {
        &self.doubts
    }
}

fn parse(
    text: &str,
    model: Option<&Countermodel>,
    give_up: &dyn Fn() -> bool,
) -> Result<Formula, ParseError> {
    if text.len() > MAX_TEXT {
        return Err(ParseError::new(0..0, "the formula is past the limit of 4 GiB"));
    }
    if tptp::recognises(text) {
        tptp::problem(Parser::new(text, Dialect::Tptp, model, give_up)?)
    } else {
        let parsed = Parser::new(text, Dialect::Text, model, give_up).and_then(text::file);
        parsed.map_err(|error| foreign::refusal(text).unwrap_or(error))
    }
}
