//! The arguments of `decide`.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use medvedev::decide::Limits;
use show::input::{Unread, amounts};
use show::status::Status;
use show::views::decide::{self, Answer, Clock, Format};

use crate::args::{OutputArgs, ReadArgs};
use crate::terminal::Terminal;

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file in the text syntax or TPTP, `-`, or the formula itself
    formula: OsString,
    /// Check the answer in this file, which `decide --format json` wrote, rather than search for one
    #[arg(long, value_name = "FILE", conflicts_with = "max_time", help_heading = "Input")]
    certificate: Option<PathBuf>,
    #[arg(long, value_name = "SECONDS", value_parser = amounts::seconds, help = time_help(), help_heading = "Limits")]
    max_time: Option<Duration>,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (clock, format) = (Clock::start(args.max_time), args.out.format()?);
    let out = args.out.output();
    let Some(path) = &args.certificate else {
        return match search(args, &clock, format) {
            Err(error) if error.is::<Unread>() => decide::unread(format, &out),
            other => other,
        };
    };
    let text = args.read.formula(&args.formula)?;
    let formula = text.parse(None, &Terminal)?;
    let answer = Answer::saved(&formula, args.read.countermodel(path)?, &Terminal)?;
    decide::write(&text, &formula, &answer, format, &out)
}

fn search(args: &Args, clock: &Clock, format: Format) -> anyhow::Result<Status> {
    let text = args.read.formula_within(&args.formula, clock.left())?;
    let formula = clock.parse(&text, &Terminal)?;
    let answer = Answer::search(&text, &formula, clock, &Terminal)?;
    decide::write(&text, &formula, &answer, format, &args.out.output())
}

fn time_help() -> String {
    let seconds = Limits::default().max_time().as_secs();
    format!("The time for reading the formula and searching [default: {seconds}]")
}
