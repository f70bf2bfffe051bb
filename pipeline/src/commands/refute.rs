//! `refute`: Proposition 6.2, the search for the least refuting frame.

use std::ffi::OsString;
use std::time::Duration;

use anyhow::{bail, ensure};
use medvedev::search::{self, Instance, Limit, Limits, Outcome};

use super::countermodel::{self, Format};
use crate::cli;
use crate::input::{FormulaText, ReadArgs};
use crate::output::OutputArgs;
use crate::output::spelling::{read_as, read_as_line};
use crate::progress::Progress;
use crate::status::{Status, stop};

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file in the text syntax or TPTP, `-`, or the formula itself
    formula: OsString,
    /// Solve nothing: write the SAT instance for F_N in DIMACS, for another solver
    #[arg(long, value_name = "N", value_parser = clap::value_parser!(u32).range(1..), conflicts_with_all = ["format", "max_points", "max_time"])]
    dimacs: Option<u32>,
    /// The last frame to try
    #[arg(long, value_name = "N", default_value = "7", value_parser = clap::value_parser!(u32).range(1..), help_heading = "Limits")]
    max_points: u32,
    /// The time for all the frames together
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = cli::seconds, help_heading = "Limits")]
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
    let text = FormulaText::read(&args.formula, &args.read)?;
    let formula = text.parse(None)?;
    if let Some(points) = args.dimacs {
        let instance = Instance::new(&formula, points)
            .map_err(|size| stop(Status::Unknown, format_args!("Nothing was written: {size}.")))?;
        args.out.to.write(&mut |out| instance.write_dimacs(out))?;
        return Ok(Status::Done);
    }
    let limits = Limits::default().points(args.max_points).time(args.max_time);
    let outcome = {
        let progress = Progress::new("searching");
        search::refute(&formula, &limits, &|n| progress.say(|| format!("F_{n}")))
    };
    let read = read_as_line(&read_as(&formula, args.out.all));
    let (cleared, limit) = match outcome {
        Outcome::Refuted(model) => {
            let verdict = format!(
                "F_{} is the least frame that refutes the formula, so it is not in ML.",
                model.points()
            );
            let mut about = vec![verdict, read];
            if format == Format::Svg {
                // A picture travels without the command that made it.
                about.insert(0, text.about(&args.formula));
            }
            countermodel::write(&args.out, format, &about, &model)?;
            return Ok(Status::Done);
        }
        Outcome::Unknown { cleared, limit } => (cleared, limit),
        other => bail!("the search gave no answer: {other:?}"),
    };
    let reason = match limit {
        Limit::Points => "That is the last frame to try (--max-points).".to_owned(),
        Limit::Time => "Then the time limit was reached (--max-time).".to_owned(),
        Limit::Size(size) => format!(
            "The search is refused: {size}.\nLower --max-points. For the formula of a machine or a tileset, use `pipeline verify`."
        ),
        Limit::Unconfirmed | _ => bail!(
            "a fault in this program: the solver's valuation for F_{} does not pass the checker",
            cleared + 1
        ),
    };
    let done = if cleared == 0 {
        "No frame was decided".to_owned()
    } else {
        format!("No frame up to F_{cleared} refutes it")
    };
    let other =
        "`pipeline decide` also looks for a proof that it is in ML, and reaches larger frames.";
    Err(stop(
        Status::Unknown,
        format_args!(
            "It is unknown whether the formula is in ML. {done}.\n{reason}\n{other}\n{read}"
        ),
    ))
}
