//! The arguments of `code`.

use show::status::Status;
use show::views::code::{self, Format};

use crate::args::{OutputArgs, SubjectArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.subject.load()?);
    code::write(&subject, format, &args.out.output())
}
