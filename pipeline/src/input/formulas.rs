//! The argument FORMULA: a file, or the formula itself.

use std::ffi::OsStr;
use std::path::Path;
use std::slice;

use medvedev::{Countermodel, Doubt, Formula};

use super::source::{ReadArgs, Source};
use crate::status::note;
use crate::words::cut;

/// The largest formula that is read.
const MAX_FORMULA: u128 = 4 << 30;

/// The text of a formula, not yet parsed.
pub(crate) struct FormulaText {
    pub(crate) source: Source,
}

impl FormulaText {
    pub(crate) fn read(argument: &OsStr, read: &ReadArgs) -> anyhow::Result<Self> {
        // A missing file has a dot or a slash, and none of the signs that a formula has with those.
        let is_path = |text: &str| {
            let signs = ["(", " ", "/\\", "\\/", "&", "|", ">", "$"];
            text == "-"
                || Path::new(text).exists()
                || (text.contains(['.', '/']) && !signs.iter().any(|sign| text.contains(sign)))
        };
        let source = match argument.to_str().filter(|text| !is_path(text)) {
            None => read.file_up_to(Path::new(argument), MAX_FORMULA)?,
            Some(text) => {
                if text.len() > 2 && text.chars().all(|c| c.is_alphanumeric() || c == '_') {
                    note(format_args!(
                        "note: there is no file {text}, so that is read as a formula"
                    ));
                }
                Source::typed(text)
            }
        };
        Ok(Self { source })
    }

    /// The line that names it: by its text if that is short or was typed, and otherwise by its file.
    pub(crate) fn about(&self, argument: &OsStr) -> String {
        let (text, path) = (self.source.text.trim(), Path::new(argument));
        let is_long = text.len() > 200 || text.contains('\n');
        match path.file_name().filter(|_| is_long && path.is_file()) {
            Some(name) => format!("Formula: {}", name.display()),
            None => format!("Formula: {}", cut(text, 200)),
        }
    }

    /// With a countermodel, TPTP's definitions extend it.
    pub(crate) fn parse(&self, model: Option<&Countermodel>) -> anyhow::Result<Formula> {
        let text = &self.source.text;
        let parsed =
            model.map_or_else(|| Formula::parse(text), |model| Formula::parse_for(text, model));
        let formula = parsed.map_err(|error| self.source.error(error.place(), error))?;
        for (doubt, place) in formula.doubts() {
            let level = if *doubt == Doubt::NoConjecture { "note" } else { "warning" };
            note(format_args!("{level}: {}", self.source.describe(slice::from_ref(place), doubt)));
        }
        Ok(formula)
    }
}
