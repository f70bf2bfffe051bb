//! The argument FORMULA: a file, or the formula itself.

use std::ffi::OsStr;
use std::path::Path;
use std::slice;

use medvedev::{Countermodel, Doubt, Formula};

use super::source::{ReadArgs, Source};
use crate::status::note;

/// The largest formula that is read.
const MAX_FORMULA: u128 = 4 << 30;

/// The text of a formula, not yet parsed.
pub(crate) struct FormulaText(pub(crate) Source);

impl FormulaText {
    pub(crate) fn read(argument: &OsStr, read: &ReadArgs) -> anyhow::Result<Self> {
        // A missing file has a dot or a slash, and none of the signs that a formula has with those.
        let is_path = |text: &str| {
            let signs = ["(", " ", "/\\", "\\/", "&", "|", ">", "$"];
            text == "-"
                || Path::new(text).exists()
                || (text.contains(['.', '/']) && !signs.iter().any(|sign| text.contains(sign)))
        };
        match argument.to_str().filter(|text| !is_path(text)) {
            None => read.file_up_to(Path::new(argument), MAX_FORMULA).map(Self),
            Some(text) => {
                if text.len() > 2 && text.chars().all(|c| c.is_alphanumeric() || c == '_') {
                    note(format_args!(
                        "note: there is no file {text}, so that is read as a formula"
                    ));
                }
                Ok(Self(Source::typed(text)))
            }
        }
    }

    /// With a countermodel, TPTP's definitions extend it.
    pub(crate) fn parse(&self, model: Option<&Countermodel>) -> anyhow::Result<Formula> {
        let text = &self.0.text;
        let parsed =
            model.map_or_else(|| Formula::parse(text), |model| Formula::parse_for(text, model));
        let formula = parsed.map_err(|error| self.0.error(error.place(), error))?;
        for (doubt, place) in formula.doubts() {
            let level = if *doubt == Doubt::NoConjecture { "note" } else { "warning" };
            note(format_args!("{level}: {}", self.0.describe(slice::from_ref(place), doubt)));
        }
        Ok(formula)
    }
}
