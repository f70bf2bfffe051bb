//! The arguments of `tiles`.

use show::status::Status;
use show::views::tiles::{self, Format};

use crate::args::{OutputArgs, SubjectArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    /// The Wang system (T, H, V) of Definition 2.1, in place of colours
    #[arg(long)]
    relations: bool,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.subject.load()?.tiles()?);
    tiles::write(&subject, args.relations, format, &args.out.output())
}
