//! The argument FORMULA: a file, or the formula itself.

use std::ffi::OsStr;
use std::path::Path;

use medvedev::{Countermodel, Formula};

use super::source::{ReadArgs, Source};
use crate::status::note;

/// The largest formula that is read.
const MAX_FORMULA: u128 = 4 << 30;

/// The text of a formula, not yet parsed.
pub(crate) struct FormulaText(pub(crate) Source);

impl FormulaText {
    pub(crate) fn read(argument: &OsStr, read: &ReadArgs) -> anyhow::Result<Self> {
        // Only TPTP has a dot or a slash, and it has parentheses too.
        let is_path = |text: &str| {
            text == "-"
                || Path::new(text).exists()
                || (text.contains(['.', '/']) && !text.contains(['(', ' ']))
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
        parsed.map_err(|error| {
            let is_export = text.starts_with("(* ")
                || text.lines().take(20).any(|line| line.starts_with("\\documentclass"));
            let hint = if is_export {
                " (the text syntax and TPTP are read; Coq and LaTeX are only written)"
            } else {
                ""
            };
            self.0.error(error.place(), format_args!("{error}{hint}"))
        })
    }
}
