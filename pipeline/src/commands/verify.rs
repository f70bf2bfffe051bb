//! `verify`: the round trip, a line for each check, and the verdict on α.

use serde::Serialize;

use crate::output::{Data, Encoding, OutputArgs, formats};
use crate::status::Status;
use crate::verification::{Check, FormulaArgs, Start, Verdict};
use crate::witness::WitnessArgs;

formats!(Text, Ron, Json);

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

#[derive(Serialize)]
struct Verification<'a> {
    format: &'static str,
    version: u32,
    checks: &'a [Check],
    verdict: &'static str,
    /// The verdict holds only if the background from a file is aperiodic.
    assumes_aperiodic: bool,
    countermodel_checked: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    width: Option<u64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    height: Option<u64>,
    /// The n of the refuting F_n.
    #[serde(skip_serializing_if = "Option::is_none")]
    points: Option<u128>,
    explanation: Vec<String>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?);
    let start = Start::new(&subject, &args.witness)?;
    let encoding = match format {
        Format::Ron => Encoding::Ron,
        Format::Json => Encoding::Json,
        Format::Text => {
            let mut status = Status::Unknown;
            args.out.live_text(|page| {
                page.lines(&subject.about)?;
                page.line("")?;
                let mut written = page.flush();
                let verification = start.verify(&subject, &args.formula, &mut |check| {
                    if written.is_ok() {
                        let line = format!(
                            "  ok  {:16} {:6.2} s  {}",
                            check.name, check.seconds, check.size
                        );
                        written = page.line(line).and_then(|()| page.flush());
                    }
                });
                written?;
                status = verification.verdict.status();
                if !verification.checks.is_empty() {
                    page.line("")?;
                }
                page.lines(&verification.verdict.lines())
            })?;
            return Ok(status);
        }
    };
    let result = start.verify(&subject, &args.formula, &mut |_| ());
    let size = match (&result.torus, &result.verdict) {
        (_, &Verdict::Unchecked { width, height, .. }) => Some((width, height)),
        (torus, _) => torus.as_ref().map(|torus| (torus.width() as u64, torus.height() as u64)),
    };
    let value = Verification {
        format: "verification",
        version: 1,
        checks: &result.checks,
        verdict: result
            .verdict
            .in_ml()
            .map_or("unknown", |in_ml| if in_ml { "in ML" } else { "not in ML" }),
        assumes_aperiodic: result.verdict.is_assumed(),
        countermodel_checked: matches!(result.verdict, Verdict::Refuted { .. }),
        width: size.map(|size| size.0),
        height: size.map(|size| size.1),
        points: result.verdict.points(),
        explanation: result.verdict.lines(),
    };
    args.out.data(encoding, Data { value: &value, about: &subject.about, depth: 2 })?;
    Ok(result.verdict.status())
}
