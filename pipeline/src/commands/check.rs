//! The arguments of `check`.

use std::ffi::OsString;
use std::path::PathBuf;

use show::status::Status;
use show::views::check::{self, Format};

use crate::args::{OutputArgs, ReadArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file in the text syntax or TPTP, `-`, or the formula itself
    formula: OsString,
    /// A countermodel file, or an answer of `decide` that has one
    countermodel: PathBuf,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, text) = (args.out.format()?, args.read.formula(&args.formula)?);
    check::write(&text, args.read.countermodel(&args.countermodel)?, format, &args.out.output())
}
