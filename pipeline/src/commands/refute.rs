//! The arguments of `refute`.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::ensure;
use medvedev::search::Limits;
use show::input::amounts;
use show::status::Status;
use show::views::decide::Clock;
use show::views::refute::{self, Format};

use crate::args::{OutputArgs, ReadArgs};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file in the text syntax or TPTP, `-`, or the formula itself
    formula: OsString,
    /// Solve nothing: write the SAT instance for F_N in DIMACS, for another solver
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..), conflicts_with_all = ["format", "max_points", "max_time"])]
    dimacs: Option<u32>,
    /// The last frame to try
    #[arg(long, value_name = "N", default_value_t = Limits::default().max_points(), value_parser = clap::value_parser!(u32).range(1..), help_heading = "Limits")]
    max_points: u32,
    /// The time for reading the formula and for all the frames together
    #[arg(long, value_name = "SECONDS", default_value = Limits::default().max_time().as_secs().to_string(), value_parser = amounts::seconds, help_heading = "Limits")]
    max_time: Duration,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    ensure!(
        args.dimacs.is_some() || args.out.extension().is_none_or(|end| end != "cnf"),
        "a .cnf file holds the SAT instance of one frame: give --dimacs N for F_N"
    );
    let (clock, out) = (Clock::start(Some(args.max_time)), args.out.output());
    if let Some(points) = args.dimacs {
        return refute::dimacs(&args.read.formula(&args.formula)?, points, &out);
    }
    let text = args.read.formula_within(&args.formula, args.max_time)?;
    let limits = Limits::default().points(args.max_points).time(clock.left());
    refute::write(&text, &limits, format, &out)
}
