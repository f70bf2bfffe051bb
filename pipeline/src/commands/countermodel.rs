//! The arguments of `countermodel`.

use formula::Names;
use show::status::Status;
use show::views::countermodel::{self, Format};

use crate::args::{OutputArgs, WitnessArgs, choice};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    /// The names of the variables, which must be those of the formula
    #[arg(long, default_value_t, value_parser = choice(Names::ALL))]
    names: Names,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?);
    countermodel::write(
        &subject,
        &args.witness.options(None),
        args.names,
        format,
        &args.out.output(),
    )
}
