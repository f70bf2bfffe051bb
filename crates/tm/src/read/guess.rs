//! The one rule for every guess: it is recorded, and if the text offers another candidate, a warning
//! names that and the way to choose it.

use std::fmt::Display;

use super::formats::morphett::ANY;
use super::{Advice, Columns, Format, Quoted, ReadError, Reading, Result, Source, Token, Warning};
use crate::{StateId, SymbolId};

/// Something that neither the text nor an option says, and that the reader chose.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Assumption {
    /// The start is the first state listed, or in a file of Tursi the one that no rule enters.
    Start,
    /// The blank is the symbol that looks like one, or else `0`.
    Blank,
    /// The fields of a rule come in this order.
    Columns(Columns),
    /// A cell `---` is `1RZ`, as in standard text, so halting there takes a step.
    HaltingStep,
    /// The text is in this format, though in another it is another machine.
    Format(Format),
    /// The rows of a table are its states.
    StatesDown,
    /// The rows of a table are its symbols.
    StatesAcross,
    /// A state that has no rules, and is not said to be final, is a halting state.
    Halting,
}

impl Assumption {
    /// The warning that `rival` may be meant in place of what was `chosen`.
    pub(super) fn doubted(self, chosen: impl Display, rival: &Token) -> ReadError {
        let (what, advice) = match self {
            Self::Start | Self::HaltingStep | Self::Halting => ("the start", Advice::Start),
            Self::Blank => ("the blank", Advice::Blank),
            Self::Columns(_) => ("the order of the fields", Advice::Columns),
            Self::Format(_) => ("the format", Advice::Format),
            // The side that has the start has the states.
            Self::StatesDown | Self::StatesAcross => ("the table's first state", Advice::Start),
        };
        let message = format!("{what} is taken to be {chosen}, but {rival} may be meant");
        rival.error(message).advise(advice)
    }
}

impl Reading {
    /// With the guess of its format, if one of the `others` is another machine, and with a warning if
    /// that may be meant.
    pub(super) fn against(mut self, source: Source, others: Vec<Self>) -> Result<Self> {
        let is_rival = |it: &&Self| it.machine != self.machine && it.is_in_earnest();
        let Some(other) = others.iter().find(is_rival) else { return Ok(self) };
        if other.format == Format::Table {
            // Each can take a part of the other for its own, so neither is the likelier.
            let message = "this could be a table or a list of rules";
            return Err(source.fault(message).advise(Advice::Format));
        }
        self.assumed.insert(0, Assumption::Format(self.format));
        if !other.reads_a_star_in_vain() {
            self.warnings.insert(0, self.rival_format(source, other));
        }
        Ok(self)
    }

    /// A machine that halts at once, for lack of a word and of a rule for its blank, is not meant.
    fn is_in_earnest(&self) -> bool {
        let reads_blank = self.machine.table().rules().any(|(_, read, _)| read == SymbolId::BLANK);
        self.format == Format::Table || reads_blank || !self.machine.input().is_empty()
    }

    /// Whether `*` is a symbol here, but one that is never on the tape or never read. Then it is a wildcard.
    fn reads_a_star_in_vain(&self) -> bool {
        let table = self.machine.table();
        let Some(star) = table.symbols().find(|&it| table.symbol_name(it) == ANY) else {
            return false;
        };
        let is_written = table.rules().any(|(_, read, rule)| rule.write == star && read != star);
        let is_given = star == SymbolId::BLANK || self.machine.input().contains(&star);
        let is_read = table.rules().any(|(_, read, _)| read == star);
        !(is_read && (is_written || is_given))
    }

    fn rival_format(&self, source: Source, other: &Self) -> Warning {
        let table = other.machine.table();
        let rival = Token::new(other.format.name(), source.first_line());
        let mut warning =
            Assumption::Format(self.format).doubted(Quoted(self.format.name()), &rival);
        let is_first_listed = other.assumed.contains(&Assumption::Start);
        let has_star = table.symbol_names().iter().any(|name| name == ANY);
        warning.message += &format!(
            "; read {}, it is another machine, which has the blank {}{} and starts in {}{}",
            if other.format == Format::Morphett { "as a Morphett file" } else { "in that way" },
            Quoted(table.symbol_name(SymbolId::BLANK)),
            if has_star { ", has * as an ordinary symbol," } else { "" },
            Quoted(table.state_name(StateId::START)),
            if is_first_listed { ", the first state listed" } else { "" },
        );
        Warning(warning)
    }
}
