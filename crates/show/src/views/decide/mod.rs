//! `decide`: whether a formula is in ML, with a proof or a countermodel.

mod answer;
mod latex;
pub(super) mod letters;
mod sentences;
mod sequents;
mod steps;
mod terms;
mod text;

use anyhow::bail;
use medvedev::decide::{Decision, Derivation, PointProof};
use medvedev::{Countermodel, Formula};
use serde::Serialize;

use super::failure::Failure;
use crate::input::{FormulaText, Unread};
use crate::output::spelling::{read_as, read_as_line};
use crate::output::{Data, Encoding, Output, formats};
use crate::pictures::Medium;
use crate::status::{Status, stop};
use crate::words::explain::membership;
pub use answer::{Answer, Clock};
pub(super) use sentences::explanation;
use sequents::Sequents;
use steps::Steps;

formats!(Text, Ron, Json, Svg, Tikz or "latex");

#[derive(Serialize)]
#[serde(rename = "Decision")]
struct Written<'a> {
    format: &'static str,
    version: u32,
    verdict: &'static str,
    read_as: &'a str,
    explanation: &'a [String],
    #[serde(skip_serializing_if = "Option::is_none")]
    least_frame: Option<u32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    derivation: Option<&'a Derivation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    point_proof: Option<&'a PointProof>,
    #[serde(skip_serializing_if = "Option::is_none")]
    countermodel: Option<&'a Countermodel>,
}

pub fn write(
    text: &FormulaText,
    formula: &Formula,
    answer: &Answer,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let (in_ml, derivation, point_proof, countermodel) = match &answer.decision {
        Decision::InMl(derivation) => (Some(true), Some(derivation), None, None),
        Decision::InMlByPoints(proof) => (Some(true), None, Some(proof), None),
        Decision::NotInMl(model) => (Some(false), None, None, Some(model)),
        Decision::Unknown { .. } | _ => (None, None, None, None),
    };
    let (explanation, read_as) = (explanation(text, answer), read_as(formula, out.all));
    let value = Written {
        format: "decision",
        // An earlier release can go on reading every answer that it could give.
        version: if point_proof.is_some() { 2 } else { 1 },
        verdict: membership(in_ml),
        read_as: &read_as,
        explanation: &explanation,
        least_frame: answer.least_frame,
        derivation,
        point_proof,
        countermodel,
    };
    let about = [text.about()];
    let data = Data { value: &value, about: &about, depth: 3 };
    let heading = [&explanation[..], &[read_as_line(&read_as)]].concat();
    match format {
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
        Format::Text => {
            let sequents = Steps::of(&answer.decision).map(|steps| Sequents::new(steps, out.all));
            let failure = countermodel.map(|model| Failure::new(formula, model, out.all));
            out.text(&heading, |page| {
                sequents.iter().try_for_each(|sequents| text::proof(page, sequents))?;
                failure.iter().try_for_each(|failure| failure.text(page))
            })?;
        }
        Format::Svg => draw(out, Medium::Svg, formula, &answer.decision, &heading, &about)?,
        Format::Tikz => draw(out, Medium::Tikz, formula, &answer.decision, &heading, &about)?,
    }
    Ok(if in_ml.is_some() { Status::Done } else { Status::Unknown })
}

/// The answer for a formula that was not read to its end in time.
pub fn unread(format: Format, out: &Output<'_>) -> anyhow::Result<Status> {
    let explanation: Vec<String> = Unread.to_string().lines().map(str::to_owned).collect();
    let value = Written {
        format: "decision",
        version: 1,
        verdict: membership(None),
        read_as: "",
        explanation: &explanation,
        least_frame: None,
        derivation: None,
        point_proof: None,
        countermodel: None,
    };
    let data = Data { value: &value, about: &[], depth: 3 };
    match format {
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
        Format::Text => out.text(&explanation, |_| Ok(()))?,
        Format::Svg | Format::Tikz => return Err(nothing_written(&explanation)),
    }
    Ok(Status::Unknown)
}

/// The evidence, for a paper. That travels without the command, so `about` names the formula.
fn draw(
    out: &Output<'_>,
    medium: Medium,
    formula: &Formula,
    decision: &Decision,
    heading: &[String],
    about: &[String],
) -> anyhow::Result<()> {
    let about = [about, heading].concat();
    match decision {
        Decision::NotInMl(model) => Failure::new(formula, model, out.all).draw(out, medium, &about),
        Decision::InMl(_) | Decision::InMlByPoints(_) if medium == Medium::Svg => bail!(
            "the formula is in ML, so there is no countermodel to draw as SVG. \
             For its derivation, give -o FILE.tex or --format text"
        ),
        Decision::InMl(_) | Decision::InMlByPoints(_) | Decision::Unknown { .. } | _ => {
            let steps = Steps::of(decision).ok_or_else(|| nothing_written(heading))?;
            let sequents = Sequents::new(steps, out.all);
            out.write(&|to| latex::proof(to, &sequents, &about))
        }
    }
}

/// The end of a command that has no evidence to write.
pub(super) fn nothing_written(why: &[String]) -> anyhow::Error {
    stop(Status::Unknown, format_args!("{}\nNothing was written.", why.join("\n")))
}
