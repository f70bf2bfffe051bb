//! The folder that `prove` writes, and what it says of it.

use std::path::Path;

use serde::Serialize;

use crate::output::{Data, Encoding, Output, formats};
use crate::words::for_shell;

formats!(Text, Ron, Json);

/// Takes the path and the text of each file of a proof.
pub type Put<'a> = &'a mut dyn FnMut(&str, &str) -> anyhow::Result<()>;

/// Gives each file of a proof. It may be called again.
pub type Files<'a> = &'a dyn Fn(Put<'_>) -> anyhow::Result<()>;

/// A front end's place for a proof.
pub struct Folder<'a> {
    pub path: &'a Path,
    pub write: &'a dyn Fn(Files<'_>) -> anyhow::Result<()>,
}

impl Folder<'_> {
    /// The shell command that has Coq check the folder.
    pub(super) fn make(&self) -> String {
        format!("make -C {}", for_shell(&self.path.to_string_lossy()))
    }
}

#[derive(Serialize)]
pub(super) struct Written {
    pub(super) format: &'static str,
    pub(super) version: u32,
    /// What Coq is to check, each as `name : statement`.
    pub(super) theorems: Vec<String>,
    pub(super) verdict: &'static str,
    /// What the run of a machine has settled, as `run` has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) reason: Option<String>,
    pub(super) spelt_out: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub(super) assumed: Vec<String>,
    pub(super) assumes_aperiodic: bool,
    /// The shell command that checks the theorems.
    pub(super) check: String,
    pub(super) explanation: Vec<String>,
}

impl Written {
    pub(super) fn show(
        &self,
        folder: &Folder<'_>,
        about: &[String],
        format: Format,
        out: &Output<'_>,
    ) -> anyhow::Result<()> {
        let unchecked = "Coq has not been run. To check the proof, install Coq or Rocq, and GNU make. Then run:";
        let data = Data { value: self, about, depth: 2 };
        match format {
            Format::Ron => out.data(Encoding::Ron, data),
            Format::Json => out.data(Encoding::Json, data),
            Format::Text => out.text(about, |page| {
                page.heading(format_args!("{} states:", folder.path.join("Result.v").display()))?;
                self.theorems
                    .iter()
                    .try_for_each(|it| page.line(format_args!("  Theorem {it}.")))?;
                page.line("")?;
                page.lines(&self.explanation)?;
                page.heading(unchecked)?;
                page.line(format_args!("  {}", self.check))
            }),
        }
    }
}
