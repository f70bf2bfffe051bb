//! The options that every stage command has: `--format`, `-o` and `--all`.

use anyhow::Context;
use itertools::Itertools;
use show::input::amounts::{self, spelt_size};
use show::output::{Formats, MAX_SIZE, Output};
use show::views::tiling::{Format, Layer, TorusFormat};

use super::values::{choice, format};
use crate::files::Destination;
use crate::terminal::Terminal;

#[derive(clap::Args)]
pub(crate) struct DestinationArgs {
    #[command(flatten)]
    pub(crate) file: Destination,
    /// Refuse output that is larger than this, before any of it is written
    #[arg(long, value_name = "SIZE", default_value = spelt_size(MAX_SIZE), value_parser = amounts::size, help_heading = "Limits")]
    pub(crate) max_size: u128,
}

#[derive(clap::Args)]
pub(crate) struct OutputArgs<F: Formats> {
    /// What to write; the first is the default
    #[arg(long, value_parser = format::<F>())]
    format: Option<F>,
    /// Show long families in full, in text views and pictures
    #[arg(long)]
    all: bool,
    #[command(flatten)]
    pub(crate) to: DestinationArgs,
}

#[derive(clap::Args)]
pub(crate) struct TorusOutput {
    /// What a picture of a machine's torus shows [default: machine]
    #[arg(long, value_parser = choice(Layer::ALL))]
    layer: Option<Layer>,
    #[command(flatten)]
    pub(crate) args: OutputArgs<Format>,
}

impl DestinationArgs {
    pub(crate) fn output(&self) -> Output<'_> {
        Output { sink: &self.file, listener: &Terminal, all: false, max_size: self.max_size }
    }
}

impl<F: Formats> OutputArgs<F> {
    pub(crate) fn output(&self) -> Output<'_> {
        Output { all: self.all, ..self.to.output() }
    }

    /// The extension of `-o`, unless `--format` overrides it.
    pub(crate) fn extension(&self) -> Option<String> {
        self.to.file.extension().filter(|_| self.format.is_none())
    }

    /// From `--format`, or else from the extension of `-o`.
    pub(crate) fn format(&self) -> anyhow::Result<F> {
        let extension = self.to.file.extension();
        let name = match (self.format, extension.as_deref()) {
            (Some(format), _) => return Ok(format),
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
            (None, _) => return Ok(F::ALL[0]),
        };
        F::named(name).with_context(|| {
            format!(
                "this command does not write {name}: its formats are {}",
                F::ALL.iter().format(", ")
            )
        })
    }
}

impl TorusOutput {
    pub(crate) fn format(&self) -> anyhow::Result<TorusFormat> {
        TorusFormat::new(self.args.format()?, self.layer)
    }
}
