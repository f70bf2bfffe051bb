//! `refute`: Proposition 6.2, the search for the least refuting frame.

use std::ops::Range;

use anyhow::bail;
use medvedev::search::{self, Instance, Limit, Limits, Outcome};
use medvedev::{Countermodel, Failures, Formula, PointSet, Verdict};
use web_time::Instant;

use super::failure::Failure;
use crate::input::FormulaText;
use crate::listener::Task;
use crate::output::spelling::{read_as, read_as_line};
use crate::output::{Data, Encoding, Output, formats};
use crate::pictures::Medium;
use crate::status::{Status, stop};
use crate::words::FAULT;

formats!(Json, Ron, Text, Svg, Tikz or "latex");

/// The work of thinning a valuation, in the nodes and sets that are given to the checker.
const THINNING: usize = 1_000_000;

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
    let started = Instant::now();
    let left = || limits.max_time().saturating_sub(started.elapsed());
    let formula = text.parse_in_time(&|| left().is_zero(), out.listener)?;
    let outcome = {
        let _task = Task::new(out.listener, "searching");
        let limits = limits.clone().time(left());
        search::refute(&formula, &limits, &|n| out.listener.progress(&|| format!("F_{n}")))
    };
    let read = read_as_line(&read_as(&formula, out.all));
    let (cleared, limit) = match outcome {
        Outcome::Refuted(model) => {
            let verdict = format!(
                "F_{} is the least frame that refutes the formula, so it is not in ML.",
                model.points()
            );
            let (model, about) = (thinned(&formula, model), [text.about(), verdict, read]);
            // Only a picture travels without the command that made it.
            let data = Data { value: &model, about: &about[1..], depth: 2 };
            let failure = || Failure::new(&formula, &model, out.all);
            match format {
                Format::Json => out.data(Encoding::Json, data)?,
                Format::Ron => out.data(Encoding::Ron, data)?,
                Format::Text => {
                    let failure = failure();
                    out.text(&about[1..], |page| failure.text(page))?;
                }
                Format::Svg => failure().draw(out, Medium::Svg, &about)?,
                Format::Tikz => failure().draw(out, Medium::Tikz, &about)?,
            }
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

/// A solver lets a variable fail at many sets that the failure does not need. If one has more sets
/// than the frame has points, sets are dropped for as long as the checker finds the formula refuted.
fn thinned(formula: &Formula, mut model: Countermodel) -> Countermodel {
    let counts: Vec<usize> = model.variables().map(|(_, fails)| fails.sets().len()).collect();
    if counts.iter().all(|&count| count <= model.points() as usize) {
        return model;
    }
    let checks = THINNING / (formula.nodes().len() + counts.iter().sum::<usize>());
    // Later sets are tried first, so that dropping them moves none that is still to be tried.
    let mut tries: Vec<_> = counts.into_iter().map(|count| 0..count).enumerate().collect();
    tries.retain(|(_, sets)| !sets.is_empty());
    for _ in 0..checks {
        let Some((variable, sets)) = tries.pop() else { break };
        let thinner = without(&model, variable, &sets);
        if let Verdict::Refutes { .. } = medvedev::check(formula, &thinner, &|_, _| ()) {
            model = thinner;
        } else if sets.len() > 1 {
            let middle = sets.start.midpoint(sets.end);
            tries.extend([(variable, sets.start..middle), (variable, middle..sets.end)]);
        }
    }
    model
}

/// The valuation without some of the sets of one variable.
fn without(model: &Countermodel, variable: usize, dropped: &Range<usize>) -> Countermodel {
    let fails = model.variables().enumerate().map(|(place, (name, fails))| {
        let mut sets: Vec<PointSet> = fails.sets().to_vec();
        if place == variable {
            sets.drain(dropped.clone());
        }
        (name.to_owned(), Failures::new(sets, fails.singletons().clone()))
    });
    Countermodel::new(model.points(), fails).expect("the same variables and points")
}
