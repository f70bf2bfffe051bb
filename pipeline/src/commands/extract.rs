//! The arguments of `extract`.

use std::ffi::OsString;
use std::path::Path;

use anyhow::{Context, ensure};
use show::status::Status;
use show::views::extract;

use crate::args::{FormulaArgs, SubjectArgs, TorusOutput};

#[derive(clap::Args)]
#[command(
    override_usage = "pipeline extract [OPTIONS] <INPUT> <COUNTERMODEL>\n       pipeline extract [OPTIONS] --index <N> <COUNTERMODEL>"
)]
#[command(mut_arg("index", |arg| arg.conflicts_with(clap::builder::Resettable::Reset)))]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    /// A countermodel of the input's formula
    countermodel: Option<OsString>,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: TorusOutput,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let input = &args.subject.input;
    // With --index there is no INPUT, so the one file stands in its place.
    ensure!(
        input.index.is_none() || args.countermodel.is_none(),
        "give INPUT or --index, not both"
    );
    let path = if input.index.is_some() { &input.source } else { &args.countermodel };
    let path = path
        .as_ref()
        .context("a COUNTERMODEL file is needed; `pipeline countermodel` writes one")?;
    let (format, subject) = (args.out.format()?, args.subject.load()?.tiles()?);
    let file = input.read.countermodel(Path::new(path))?;
    let (form, limits) = (args.formula.form, args.formula.limits());
    extract::write(&subject, file, form, &limits, format, &args.out.args.output())
}
