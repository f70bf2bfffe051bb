//! `check`: whether a countermodel refutes a formula. It reads these two files and nothing else.

use medvedev::{Countermodel, Formula, MAX_LISTED, PointSet, Reason, Verdict};
use notation::text::position;
use serde::{Deserialize, Serialize};

use super::advice;
use super::failure::Failure;
use crate::input::{FormulaText, Source, Structured, header};
use crate::listener::{Listener, Task, counting};
use crate::output::{Data, Encoding, Output, formats};
use crate::status::Status;
use crate::words::{counted, cut, grouped};

formats!(Text, Ron, Json);

#[derive(Serialize)]
struct Check {
    format: &'static str,
    version: u32,
    /// Absent if that is unknown.
    #[serde(skip_serializing_if = "Option::is_none")]
    refutes: Option<bool>,
    points: u32,
    /// Where the formula fails, or else where the clause on `line` does.
    #[serde(skip_serializing_if = "Option::is_none")]
    world: Option<Vec<(u32, u32)>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    line: Option<usize>,
    explanation: Vec<String>,
}

pub fn write(
    text: &FormulaText,
    countermodel: Source,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let file = Structured::expecting(countermodel, "countermodel")?;
    let (model, mix_up) = (model_in(&file, out.listener)?, mix_up(&text.source, &file));
    drop(file);
    let formula = text.parse(Some(&model), out.listener)?;
    let verdict = decide(&formula, &model, out.listener);
    let ranges =
        |world: &PointSet| Some(world.ranges().map(|range| (range.start, range.end)).collect());
    let (status, refutes) = match &verdict {
        Verdict::Refutes { .. } => (Status::Done, Some(true)),
        Verdict::Holds(_) => (Status::No, Some(false)),
        Verdict::TooLarge | _ => (Status::Unknown, None),
    };
    let mut explanation = explain(&verdict, &text.source, &formula, &model);
    explanation.splice(1..1, mix_up.filter(|_| status == Status::No));
    let mut check = Check {
        format: "check",
        version: 1,
        refutes,
        points: model.points(),
        world: None,
        line: None,
        explanation,
    };
    if let Verdict::Refutes { world } = &verdict {
        check.world = ranges(world);
    } else if let Verdict::Holds(Reason::ClauseFails { offset, world, .. }) = &verdict {
        check.world = ranges(world);
        check.line = Some(position(&text.source.text, *offset).0);
    }
    let data = Data { value: &check, about: &[], depth: 1 };
    match format {
        Format::Text => {
            let failure = match verdict {
                Verdict::Refutes { world } => Some(Failure::at(world, &formula, &model, out.all)),
                Verdict::Holds(_) | Verdict::TooLarge | _ => None,
            };
            out.text(&check.explanation, |page| {
                failure.iter().try_for_each(|it| it.account(page))
            })?;
        }
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
    }
    Ok(status)
}

/// The countermodel that a file is, or that a saved decision has.
fn model_in(file: &Structured, listener: &dyn Listener) -> anyhow::Result<Countermodel> {
    #[derive(Deserialize)]
    struct Decision {
        countermodel: Option<Countermodel>,
    }
    if file.root().get("format").is_none_or(|format| format.word() != "decision") {
        return file.countermodel(listener);
    }
    let mut model = None;
    // A proof need not be read, whatever its version.
    if file.root().get("countermodel").is_some() {
        file.check_header("decision")?;
        model = file.shape::<Decision>()?.countermodel;
    }
    let message = "this answer of `decide` has no countermodel. \
        To check a proof, use `pipeline decide FORMULA --certificate FILE`";
    model.ok_or_else(|| file.error("verdict", &[], message))
}

/// That the headers of the two files name different constructions.
fn mix_up(formula: &Source, model: &Structured) -> Option<String> {
    let comments = formula.text.lines().map_while(|line| line.strip_prefix(['#', '%']));
    let ours = header::construction_in(&comments.take(20).map(str::trim).collect::<Vec<_>>())?;
    let theirs = header::construction_in(&model.about().collect::<Vec<_>>())?;
    Some(advice::other_construction(&model.source.name, theirs, &formula.name, ours)? + ".")
}

pub(super) fn decide(formula: &Formula, model: &Countermodel, listener: &dyn Listener) -> Verdict {
    let _task = Task::new(listener, "checking the clauses");
    medvedev::check(formula, model, &counting(listener))
}

/// The answer in sentences.
pub(super) fn explain(
    verdict: &Verdict,
    source: &Source,
    formula: &Formula,
    model: &Countermodel,
) -> Vec<String> {
    let shown = |world: &PointSet| cut(&world.to_string(), 400).into_owned();
    let mut lines = match verdict {
        Verdict::Refutes { world } => vec![
            format!(
                "Yes: the countermodel refutes the formula on F_{}, so the formula is not in ML.",
                model.points()
            ),
            format!("It fails at the world {}.", shown(world)),
        ],
        Verdict::Holds(reason) => {
            let why = match reason {
                Reason::ClauseFails { offset, world, goal_world } => vec![
                    format!(
                        "The consequent fails at the world {}, but so does the antecedent.",
                        shown(goal_world)
                    ),
                    format!(
                        "Its clause on line {} of {} fails at the world {}:",
                        position(&source.text, *offset).0,
                        source.name,
                        shown(world)
                    ),
                    format!(
                        "  {}",
                        both_ends(source.text[*offset..].lines().next().unwrap_or_default())
                    ),
                ],
                Reason::GoalHolds | _ => vec![
                    "The formula, or its consequent if it is an implication, holds at every world."
                        .to_owned(),
                ],
            };
            [vec!["No: the countermodel does not refute the formula.".to_owned()], why].concat()
        }
        Verdict::TooLarge | _ => vec![format!(
            "Unknown: the checker's lists would pass their limit of {} ranges.",
            grouped(MAX_LISTED)
        )],
    };
    if formula.unfolded_axioms() > 0 {
        lines.push(format!(
            "The valuation was extended to the names that {} define.",
            counted(formula.unfolded_axioms(), "axiom")
        ));
    }
    let unlisted: Vec<&String> =
        formula.variables().iter().filter(|name| model.failures(name).is_none()).collect();
    if let (Verdict::Holds(_), Some(first)) = (verdict, unlisted.first()) {
        let count = counted(unlisted.len(), "variable");
        lines.push(format!("The countermodel does not list {count} of the formula, such as {first}; those hold everywhere."));
    }
    lines
}

/// A long clause without its middle: the consequent at its end is what tells it from the others.
pub(super) fn both_ends(clause: &str) -> String {
    let tail = clause.char_indices().rev().nth(100).map_or(0, |(at, _)| at);
    format!("{}{}", cut(&clause[..tail], 80), &clause[tail..])
}
