//! The arguments of `run`.

use std::path::PathBuf;

use show::status::Status;
use show::views::run::{self, Format};

use crate::args::{EachArgs, InputArgs, OutputArgs, RunArgs};
use crate::each;

#[derive(clap::Args)]
#[command(mut_arg("source", |arg| arg.help(InputArgs::MACHINE_ONLY)))]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Check the certificate in this file, which `run --format json` wrote, rather than search for one
    #[arg(long, value_name = "FILE", conflicts_with = "each", help_heading = "Input")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    list: EachArgs,
    #[command(flatten)]
    limits: RunArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, limits) = (args.out.format()?, args.limits.limits());
    if args.list.each {
        let json = each::is_json(format, [Format::Text, Format::Json])?;
        return each::run(&args.input, &run::each(&limits), json, &args.out.to);
    }
    let given = args.input.machine()?;
    let certificate =
        args.certificate.as_ref().map(|path| args.input.read.file(path)).transpose()?;
    run::write(&given, certificate, &limits, format, &args.out.output())
}
