//! `--max-read`, and the arguments that name a file.

use std::ffi::OsStr;
use std::path::Path;
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use show::input::amounts::{self, spelt_size};
use show::input::{FormulaText, Source, Unread};
use show::listener::Listener;

use crate::files::read;
use crate::terminal::Terminal;

/// The defaults. A countermodel takes about a kilobyte for each cell of its torus.
const MAX_FORMULA: u128 = 4 << 30;
const MAX_COUNTERMODEL: u128 = 1 << 30;
const MAX_LINE: u128 = 1 << 20;
const MAX_FILE: u128 = 256 << 20;

/// The least time that the text of a formula is waited for, so that a short one is always read.
const LEAST_WAIT: Duration = Duration::from_millis(250);

#[derive(Clone, Copy, clap::Args)]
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

    /// The same within a time. A pipe can keep a read waiting for ever, so another thread does that.
    pub(crate) fn formula_within(
        self,
        argument: &OsStr,
        time: Duration,
    ) -> anyhow::Result<FormulaText> {
        let ((sender, receiver), owned) = (mpsc::channel(), argument.to_owned());
        if thread::Builder::new().spawn(move || sender.send(self.formula(&owned))).is_err() {
            return self.formula(argument);
        }
        receiver.recv_timeout(time.max(LEAST_WAIT)).map_err(|_| Unread::error())?
    }
}

/// A missing file has a dot or a slash, and none of the signs that a formula has with those.
fn is_path(text: &str) -> bool {
    let signs = ["(", " ", "/\\", "\\/", "&", "|", ">", "$"];
    text == "-"
        || Path::new(text).exists()
        || (text.contains(['.', '/']) && !signs.iter().any(|sign| text.contains(sign)))
}
