//! `refute`: Proposition 6.2, the search for the least refuting frame.

use anyhow::bail;
use medvedev::search::{self, Instance, Limit, Limits, Outcome};

use super::countermodel;
pub use super::countermodel::Format;
use crate::input::FormulaText;
use crate::listener::Task;
use crate::output::Output;
use crate::output::spelling::{read_as, read_as_line};
use crate::status::{Status, stop};
use crate::words::FAULT;

/// Solves nothing, but writes the SAT instance for the frame with so many points.
pub fn dimacs(text: &FormulaText, points: u32, out: &Output<'_>) -> anyhow::Result<Status> {
    let formula = text.parse(None, out.listener)?;
    let instance = Instance::new(&formula, points)
        .map_err(|size| stop(Status::Unknown, format_args!("Nothing was written: {size}.")))?;
    out.write(&|to| instance.write_dimacs(to))?;
    Ok(Status::Done)
}

pub fn write(
    text: &FormulaText,
    limits: &Limits,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let formula = text.parse(None, out.listener)?;
    let outcome = {
        let _task = Task::new(out.listener, "searching");
        search::refute(&formula, limits, &|n| out.listener.progress(&|| format!("F_{n}")))
    };
    let read = read_as_line(&read_as(&formula, out.all));
    let (cleared, limit) = match outcome {
        Outcome::Refuted(model) => {
            let verdict = format!(
                "F_{} is the least frame that refutes the formula, so it is not in ML.",
                model.points()
            );
            let mut about = vec![verdict, read];
            if format == Format::Svg {
                // A picture travels without the command that made it.
                about.insert(0, text.about());
            }
            countermodel::valuation(out, format, &about, &model)?;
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
        Limit::Unconfirmed | _ => {
            bail!("{FAULT}: the solver's valuation for F_{} does not pass the checker", cleared + 1)
        }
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
