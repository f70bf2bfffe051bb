//! A formula of the user's own.

use std::{fmt, slice};

use medvedev::{Countermodel, Doubt, Formula, ParseError};

use super::source::Source;
use crate::listener::Listener;
use crate::status::{Status, Stop};
use crate::words::cut;

/// The text of a formula, not yet parsed.
pub struct FormulaText {
    pub source: Source,
    /// The name of its file, without the folder, if it has one.
    pub file: Option<String>,
}

/// The time ran out before the end of a formula. This is the cause of an error, and can be found in it.
#[derive(Debug)]
pub struct Unread;

impl Unread {
    pub fn error() -> anyhow::Error {
        anyhow::Error::msg(Self).context(Stop::new(Status::Unknown, Self))
    }
}

impl fmt::Display for Unread {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(
            "It is unknown whether the formula is in ML.\n\
             The time limit was reached while it was being read (--max-time).\n\
             For the formula of a machine or a tileset, use `pipeline verify` on that input.",
        )
    }
}

impl FormulaText {
    /// The line that names it: by its text if that is short or was typed, and otherwise by its file.
    pub(crate) fn about(&self) -> String {
        let text = self.source.text.trim();
        let is_long = text.len() > 200 || text.contains('\n');
        match self.file.as_ref().filter(|_| is_long) {
            Some(name) => format!("Formula: {name}"),
            None => format!("Formula: {}", cut(text, 200)),
        }
    }

    /// With a countermodel, TPTP's definitions extend it.
    pub fn parse(
        &self,
        model: Option<&Countermodel>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Formula> {
        let text = &self.source.text;
        let parsed =
            model.map_or_else(|| Formula::parse(text), |model| Formula::parse_for(text, model));
        self.accept(parsed, listener)
    }

    /// Ends with [`Unread`] once the time is up.
    pub(crate) fn parse_in_time(
        &self,
        is_late: &dyn Fn() -> bool,
        listener: &dyn Listener,
    ) -> anyhow::Result<Formula> {
        let parsed = Formula::parse_unless(&self.source.text, is_late).transpose();
        self.accept(parsed.ok_or_else(Unread::error)?, listener)
    }

    fn accept(
        &self,
        parsed: Result<Formula, ParseError>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Formula> {
        let formula = parsed.map_err(|error| self.source.error(error.place(), error))?;
        for (doubt, place) in formula.doubts() {
            let level = if *doubt == Doubt::NoConjecture { "note" } else { "warning" };
            listener
                .note(&format!("{level}: {}", self.source.describe(slice::from_ref(place), doubt)));
        }
        Ok(formula)
    }
}
