//! What `prove` says of the folder that it has written.

use serde::Serialize;

use super::args::{Args, Format};
use crate::advice::for_shell;
use crate::output::{Data, Encoding};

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
    pub(super) fn show(&self, args: &Args, format: Format, about: &[String]) -> anyhow::Result<()> {
        let unchecked = "Coq has not been run. To check the proof, install Coq or Rocq, and GNU make. Then run:";
        let data = Data { value: self, about, depth: 2 };
        match format {
            Format::Ron => args.out.data(Encoding::Ron, data),
            Format::Json => args.out.data(Encoding::Json, data),
            Format::Text => args.out.text(about, |page| {
                page.heading(format_args!("{} states:", args.dir.join("Result.v").display()))?;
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

/// The shell command that has Coq check the folder.
pub(super) fn make(args: &Args) -> String {
    format!("make -C {}", for_shell(args.dir.as_os_str()))
}
