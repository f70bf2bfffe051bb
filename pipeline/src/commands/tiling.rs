//! The arguments of `tiling`.

use show::status::Status;
use show::views::tiling;

use crate::args::{TorusOutput, WitnessArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    out: TorusOutput,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?.tiles()?);
    tiling::write(&subject, &args.witness.options(None), format, &args.out.args.output())
}
