//! The arguments of `code`.

use show::status::Status;
use show::views::code::{self, Format};

use crate::args::{OutputArgs, SubjectArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    /// Leave out this family of demands, such as D6; it may be given more than once
    #[arg(long, value_name = "FAMILY")]
    without: Vec<String>,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.subject.load()?.without(&args.without)?);
    code::write(&subject, format, &args.out.output())
}
