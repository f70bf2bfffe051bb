//! The arguments of `machine`.

use show::status::Status;
use show::views::machine::{self, Format};

use crate::args::{InputArgs, OutputArgs};

#[derive(clap::Args)]
#[command(mut_arg("source", |arg| arg.help(InputArgs::MACHINE_ONLY)))]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// The machine that the tiles are made from: its normal form, after two dummy transitions
    #[arg(long)]
    padded: bool,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    machine::write(args.input.machine()?, args.padded, format, &args.out.output())
}
