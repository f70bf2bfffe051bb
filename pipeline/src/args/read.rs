//! `--max-read`, and the arguments that name a file.

use std::ffi::OsStr;
use std::path::Path;

use show::input::amounts::{self, spelt_size};
use show::input::{FormulaText, Source};
use show::listener::Listener;

use crate::files::read;
use crate::terminal::Terminal;

/// The defaults. A countermodel takes about a kilobyte for each cell of its torus.
const MAX_FORMULA: u128 = 4 << 30;
const MAX_COUNTERMODEL: u128 = 1 << 30;
const MAX_LINE: u128 = 1 << 20;
const MAX_FILE: u128 = 256 << 20;

#[derive(clap::Args)]
pub(crate) struct ReadArgs {
    #[arg(long, value_name = "SIZE", value_parser = amounts::size, help = help(), help_heading = "Limits")]
    max_read: Option<u128>,
}

fn help() -> String {
    let [formula, countermodel, line, file] =
        [MAX_FORMULA, MAX_COUNTERMODEL, MAX_LINE, MAX_FILE].map(spelt_size);
    format!(
        "The largest file to read [default: {formula} for a formula, {countermodel} for a countermodel, {line} for a line of a list, {file} for anything else]"
    )
}

impl ReadArgs {
    /// Reads a file, or standard input for `-`.
    pub(crate) fn file(&self, path: &Path) -> anyhow::Result<Source> {
        read::text(path, self.max_read.unwrap_or(MAX_FILE))
    }

    pub(crate) fn countermodel(&self, path: &Path) -> anyhow::Result<Source> {
        read::text(path, self.max_read.unwrap_or(MAX_COUNTERMODEL))
    }

    pub(super) fn max_line(&self) -> u128 {
        self.max_read.unwrap_or(MAX_LINE)
    }

    /// The argument FORMULA: a file, or the formula itself.
    pub(crate) fn formula(&self, argument: &OsStr) -> anyhow::Result<FormulaText> {
        if let Some(text) = argument.to_str().filter(|text| !is_path(text)) {
            if text.len() > 2 && text.chars().all(|c| c.is_alphanumeric() || c == '_') {
                Terminal
                    .note(&format!("note: there is no file {text}, so that is read as a formula"));
            }
            return Ok(FormulaText { source: Source::typed(text), file: None });
        }
        let path = Path::new(argument);
        let source = read::text(path, self.max_read.unwrap_or(MAX_FORMULA))?;
        let file = path.file_name().filter(|_| path.is_file());
        Ok(FormulaText { source, file: file.map(|name| name.display().to_string()) })
    }
}

/// A missing file has a dot or a slash, and none of the signs that a formula has with those.
fn is_path(text: &str) -> bool {
    let signs = ["(", " ", "/\\", "\\/", "&", "|", ">", "$"];
    text == "-"
        || Path::new(text).exists()
        || (text.contains(['.', '/']) && !signs.iter().any(|sign| text.contains(sign)))
}
