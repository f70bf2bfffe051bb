//! The options that every stage command has: `--format`, `-o` and `--all`.

use std::io;

use anyhow::bail;
use clap::ValueEnum;
use itertools::Itertools;
use serde::Serialize;

use super::data::{Data, Encoding};
use super::destination::{Destination, Size};
use super::page::Page;

/// Declares the enum `Format` of one command's formats. The first is the default.
macro_rules! formats {
    ($($(#[$attribute:meta])* $name:ident),+) => {
        #[derive(Clone, Copy, PartialEq, Eq, clap::ValueEnum)]
        pub(crate) enum Format {
            $($(#[$attribute])* $name),+
        }
    };
}
pub(crate) use formats;

#[derive(clap::Args)]
pub(crate) struct OutputArgs<F: ValueEnum + Send + Sync + 'static> {
    /// What to write; the first is the default
    #[arg(long, value_enum)]
    format: Option<F>,
    /// Show long families in full, in text views and pictures
    #[arg(long)]
    pub(crate) all: bool,
    #[command(flatten)]
    pub(crate) to: Destination,
}

impl<F: ValueEnum + Send + Sync + 'static> OutputArgs<F> {
    /// The extension of `-o`, unless `--format` overrides it.
    pub(crate) fn extension(&self) -> Option<String> {
        self.to.extension().filter(|_| self.format.is_none())
    }

    /// From `--format`, or else from the extension of `-o`.
    pub(crate) fn format(&self) -> anyhow::Result<F> {
        let extension = self.to.extension();
        let name = match (&self.format, extension.as_deref()) {
            (Some(format), _) => return Ok(format.clone()),
            (None, Some("txt")) => "text",
            (None, Some("tex")) => "tikz",
            (None, Some("gv")) => "dot",
            (
                None,
                Some(
                    name @ ("ron" | "json" | "svg" | "tikz" | "dot" | "index" | "html" | "png"
                    | "pdf"),
                ),
            ) => name,
            (None, _) => return Ok(F::value_variants()[0].clone()),
        };
        F::from_str(name, false).or_else(|_| {
            let known = F::value_variants()
                .iter()
                .filter_map(F::to_possible_value)
                .map(|value| value.get_name().to_owned());
            bail!("this command does not write {name}: its formats are {}", known.format(", "))
        })
    }

    /// The size of what `command` writes, when it is given these options with a meter to write to.
    pub(crate) fn measure<T>(
        &self,
        command: impl FnOnce(&Self) -> anyhow::Result<T>,
    ) -> Option<Size> {
        self.to.measure(|to| {
            let options = Self { format: self.format.clone(), all: self.all, to };
            command(&options).map(|_| options.to)
        })
    }

    /// The text view, under the lines that say what it is about.
    pub(crate) fn text(
        &self,
        about: &[String],
        mut view: impl FnMut(&mut Page<'_>) -> io::Result<()>,
    ) -> anyhow::Result<()> {
        self.to.write(&mut |out| {
            let mut page = Page::new(out, self.all);
            page.lines(about)?;
            view(&mut page)
        })
    }

    /// A text view that is shown while its answer is computed. A closed pipe does not stop it.
    pub(crate) fn live_text<T>(
        &self,
        view: impl FnOnce(&mut Page<'_>) -> io::Result<T>,
    ) -> anyhow::Result<T> {
        self.to.live(|out| view(&mut Page::new(out, self.all)))
    }

    pub(crate) fn data<T: Serialize>(
        &self,
        encoding: Encoding,
        data: Data<'_, T>,
    ) -> anyhow::Result<()> {
        self.to.write(&mut |out| data.write(encoding, out))
    }

    /// Text that is ready as it is.
    pub(crate) fn verbatim(&self, text: &str) -> anyhow::Result<()> {
        self.to.write(&mut |out| writeln!(out, "{}", text.trim_end_matches('\n')))
    }
}
