//! A formula of the user's own.

use std::slice;

use medvedev::{Countermodel, Doubt, Formula};

use super::source::Source;
use crate::listener::Listener;
use crate::words::cut;

/// The text of a formula, not yet parsed.
pub struct FormulaText {
    pub source: Source,
    /// The name of its file, without the folder, if it has one.
    pub file: Option<String>,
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
        let formula = parsed.map_err(|error| self.source.error(error.place(), error))?;
        for (doubt, place) in formula.doubts() {
            let level = if *doubt == Doubt::NoConjecture { "note" } else { "warning" };
            listener
                .note(&format!("{level}: {}", self.source.describe(slice::from_ref(place), doubt)));
        }
        Ok(formula)
    }
}
