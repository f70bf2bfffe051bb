//! What a reader is told besides the text, and what it gives back.

use super::columns::Columns;
use super::error::Warning;
use super::format::Format;
use super::token::Token;
use crate::Machine;

/// What to use in place of what the text says.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ReadOptions {
    pub(super) format: Option<Format>,
    pub(super) input: Option<String>,
    pub(super) start: Option<String>,
    pub(super) blank: Option<String>,
    pub(super) columns: Option<Columns>,
}

impl ReadOptions {
    /// Read this format, whatever the text looks like.
    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Start on this word, spelt as the format spells one. The empty word is the blank tape.
    #[must_use]
    pub fn input(self, word: &str) -> Self {
        Self { input: Some(word.to_owned()), ..self }
    }

    /// Start in the state with this name.
    #[must_use]
    pub fn start(self, state: &str) -> Self {
        Self { start: Some(state.to_owned()), ..self }
    }

    /// Fill the tape with this symbol. The format's own blank becomes an ordinary symbol.
    #[must_use]
    pub fn blank(self, symbol: &str) -> Self {
        Self { blank: Some(symbol.to_owned()), ..self }
    }

    /// Read a list of rules, or the cells of a table, in this order.
    #[must_use]
    pub fn columns(self, columns: Columns) -> Self {
        Self { columns: Some(columns), ..self }
    }

    pub(super) fn given_input(&self) -> Option<Token<'_>> {
        self.input.as_deref().map(Token::given)
    }

    pub(super) fn given_start(&self) -> Option<Token<'_>> {
        self.start.as_deref().map(Token::given)
    }

    pub(super) fn given_blank(&self) -> Option<Token<'_>> {
        self.blank.as_deref().map(Token::given)
    }
}

/// A machine that has been read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The machine.
    pub machine: Machine,
    /// The format that it was in.
    pub format: Format,
    /// What its author may not have meant.
    pub warnings: Vec<Warning>,
    /// What a table or a list of rules left unsaid.
    pub assumed: Vec<Assumption>,
}

/// Something that neither the text nor an option says, and that the reader chose.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assumption {
    /// The start is the first state listed.
    Start,
    /// The blank is the symbol that looks like one, or else `0`.
    Blank,
    /// The fields of a rule come in this order.
    Columns(Columns),
    /// A cell `---` is `1RZ`, as in standard text, so halting there takes a step.
    HaltingStep,
}
