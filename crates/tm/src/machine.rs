//! A machine as its user has it: a table, an input word and a name.

use itertools::Itertools;

use crate::table::is_one_character;
use crate::{SymbolId, Table};

/// A rule table with the word that it starts on.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Machine {
    pub(crate) name: Option<String>,
    pub(crate) about: Option<String>,
    table: Table,
    input: Vec<SymbolId>,
    head: usize,
}

impl Machine {
    /// A machine that starts on the empty tape.
    pub(crate) fn new(table: Table) -> Self {
        Self { name: None, about: None, table, input: Vec::new(), head: 0 }
    }

    /// Starts on `word` instead, cut or extended so that it just spans the head and the non-blank
    /// letters. Equal tapes then have equal normal forms.
    pub(crate) fn with_input(self, word: &[SymbolId], head: usize) -> Self {
        let written = word.iter().positions(|&letter| letter != SymbolId::BLANK);
        let Some((first, last)) = written.minmax().into_option() else { return self };
        let first = first.min(head);
        let letter = |place| word.get(place).copied().unwrap_or(SymbolId::BLANK);
        Self { input: (first..=last.max(head)).map(letter).collect(), head: head - first, ..self }
    }

    /// The same machine under another name.
    #[must_use]
    pub fn with_name(self, name: impl Into<String>) -> Self {
        Self { name: Some(name.into()), ..self }
    }

    /// The name that its file gives it.
    pub fn name(&self) -> Option<&str> {
        self.name.as_deref()
    }

    /// The description that its file gives it.
    pub fn about(&self) -> Option<&str> {
        self.about.as_deref()
    }

    /// The rules.
    pub fn table(&self) -> &Table {
        &self.table
    }

    /// The input word. It is empty if the tape starts blank, and otherwise spans the non-blank
    /// cells and the head.
    pub fn input(&self) -> &[SymbolId] {
        &self.input
    }

    /// The head's offset in the input word; 0 if the word is empty.
    pub fn head(&self) -> usize {
        self.head
    }

    /// The input word for display, without any mark for [`head`](Self::head). Spaces part its
    /// letters if any symbol of the table has more than one character.
    pub fn word(&self) -> String {
        let short = self.table.symbol_names().iter().all(|name| is_one_character(name));
        let mut letters = self.input.iter().map(|&letter| self.table.symbol_name(letter));
        letters.join(if short { "" } else { " " })
    }
}
