//! `decide`: whether a formula is in ML, with a derivation or a countermodel.

mod answer;
mod latex;
mod letters;
mod sentences;
mod sequents;
mod text;

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::{Duration, Instant};

use anyhow::bail;
use medvedev::Countermodel;
use medvedev::decide::{Decision, Derivation};
use serde::Serialize;

use super::countermodel;
use crate::cli;
use crate::explain::membership;
use crate::input::{FormulaText, ReadArgs};
use crate::output::spelling::{read_as, read_as_line};
use crate::output::{Data, Encoding, OutputArgs, formats};
use crate::pictures::{Medium, hasse};
use crate::status::{Status, stop};
pub(super) use answer::Answer;
pub(super) use sentences::explanation;
use sequents::Sequents;

formats!(
    Text,
    Ron,
    Json,
    Svg,
    #[value(alias = "latex")]
    Tikz
);

#[derive(clap::Args)]
pub(crate) struct Args {
    /// A file in the text syntax or TPTP, `-`, or the formula itself
    formula: OsString,
    /// Check the answer in this file, which `decide --format json` wrote, rather than search for one
    #[arg(long, value_name = "FILE", conflicts_with = "max_time", help_heading = "Input")]
    certificate: Option<PathBuf>,
    /// The time for reading the formula and searching [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = cli::seconds, help_heading = "Limits")]
    max_time: Option<Duration>,
    #[command(flatten)]
    read: ReadArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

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
    countermodel: Option<&'a Countermodel>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (started, out, format) = (Instant::now(), &args.out, args.out.format()?);
    let text = FormulaText::read(&args.formula, &args.read)?;
    let formula = text.parse(None)?;
    let answer = match &args.certificate {
        None => Answer::search(&text, &formula, args.max_time, started)?,
        Some(path) => Answer::saved(&formula, path, &args.read)?,
    };
    let (in_ml, derivation, countermodel) = match &answer.decision {
        Decision::InMl(derivation) => (Some(true), Some(derivation), None),
        Decision::NotInMl(model) => (Some(false), None, Some(model)),
        Decision::Unknown { .. } | _ => (None, None, None),
    };
    let (explanation, read_as) = (explanation(&text, &answer), read_as(&formula, out.all));
    let value = Written {
        format: "decision",
        version: 1,
        verdict: membership(in_ml),
        read_as: &read_as,
        explanation: &explanation,
        least_frame: answer.least_frame,
        derivation,
        countermodel,
    };
    let about = [text.about(&args.formula)];
    let data = Data { value: &value, about: &about, depth: 3 };
    let heading = [&explanation[..], &[read_as_line(&read_as)]].concat();
    match format {
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
        Format::Text => {
            let sequents = derivation.map(|derivation| Sequents::new(derivation, out.all));
            out.text(&heading, |page| {
                sequents.iter().try_for_each(|sequents| text::derivation(page, sequents))?;
                countermodel.map_or(Ok(()), |model| countermodel::text(page, model))
            })?;
        }
        Format::Svg => draw(out, Medium::Svg, &answer.decision, &heading, &about)?,
        Format::Tikz => draw(out, Medium::Tikz, &answer.decision, &heading, &about)?,
    }
    Ok(if in_ml.is_some() { Status::Done } else { Status::Unknown })
}

/// The evidence, for a paper. That travels without the command, so `about` names the formula.
fn draw(
    out: &OutputArgs<Format>,
    medium: Medium,
    decision: &Decision,
    heading: &[String],
    about: &[String],
) -> anyhow::Result<()> {
    let about = [about, heading].concat();
    match decision {
        Decision::NotInMl(model) => out.verbatim(&hasse::picture(model).render(medium, &about)),
        Decision::InMl(_) if medium == Medium::Svg => bail!(
            "the formula is in ML, so there is no countermodel to draw as SVG. \
             For its derivation, give -o FILE.tex or --format text"
        ),
        Decision::InMl(derivation) => {
            let sequents = Sequents::new(derivation, out.all);
            out.to.write(&mut |out| latex::derivation(out, &sequents, &about))
        }
        Decision::Unknown { .. } | _ => Err(nothing_written(heading)),
    }
}

/// The end of a command that has no evidence to write.
pub(super) fn nothing_written(why: &[String]) -> anyhow::Error {
    stop(Status::Unknown, format_args!("{}\nNothing was written.", why.join("\n")))
}
