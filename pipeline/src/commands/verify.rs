//! `verify`: the round trip, a line for each check, and the verdict on α.

use reduction::{Evidence, Passed, Verdict};
use serde::Serialize;

use crate::each::{self, EachArgs};
use crate::halt::Halt;
use crate::output::{Data, Encoding, OutputArgs, formats};
use crate::status::Status;
use crate::subject::Subject;
use crate::witness::{FormulaArgs, WitnessArgs, without_evidence};
use crate::{advice, explain, progress};

formats!(Text, Ron, Json);

#[derive(clap::Args)]
#[command(mut_arg("tiling", |arg| arg.conflicts_with("each")))]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    list: EachArgs,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

#[derive(Serialize)]
struct Verification {
    format: &'static str,
    version: u32,
    checks: Vec<Check>,
    verdict: &'static str,
    /// What the run of a machine has settled, as `run` has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    reason: Option<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    assumed: Vec<String>,
    /// The verdict holds only if the background from a file is aperiodic.
    assumes_aperiodic: bool,
    /// The verdict holds only if the search for a torus is right.
    rests_on_search: bool,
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

/// A check that has passed.
#[derive(Serialize)]
struct Check {
    name: &'static str,
    /// What was checked, and how much of it.
    size: String,
    seconds: f64,
}

impl Check {
    fn new(passed: &Passed, halt: Option<Halt<'_>>) -> Self {
        let (name, size) = explain::check(&passed.check, halt);
        Self { name, size, seconds: passed.time.as_secs_f64() }
    }
}

fn status(verdict: &Verdict) -> Status {
    match verdict {
        Verdict::Refuted { .. } | Verdict::InMl { .. } => Status::Done,
        Verdict::Failed(_) => Status::Fault,
        Verdict::Unchecked { .. } | Verdict::Unknown(_) | _ => Status::Unknown,
    }
}

/// The verdict stays the last line.
fn explanation(subject: &Subject, verdict: &Verdict, halt: Option<Halt<'_>>) -> Vec<String> {
    let mut lines = explain::verdict(verdict, halt);
    if let Verdict::Unchecked { torus, .. } = verdict {
        lines.splice(1..1, advice::on_limit(subject, torus.limit));
    }
    lines
}

fn data(
    subject: &Subject,
    evidence: &Evidence<'_>,
    done: &reduction::Verification,
) -> Verification {
    let reduction::Verification { checks, verdict, .. } = done;
    let halt = Halt::in_evidence(subject, evidence);
    let size = if let Verdict::Unchecked { torus, .. } = verdict {
        Some((torus.width, torus.height))
    } else {
        evidence.torus().ok().map(|torus| (torus.width() as u64, torus.height() as u64))
    };
    let (width, height) = size.unzip();
    Verification {
        format: "verification",
        version: 1,
        checks: checks.iter().map(|passed| Check::new(passed, halt)).collect(),
        verdict: explain::membership(verdict.in_ml()),
        reason: evidence.run().map(|(halting, _)| explain::halting(halting, halt)),
        assumed: subject.assumed.clone(),
        assumes_aperiodic: verdict.is_assumed(),
        rests_on_search: explain::rests_on_search(verdict),
        countermodel_checked: matches!(verdict, Verdict::Refuted { .. }),
        width,
        height,
        points: verdict.points(),
        explanation: explanation(subject, verdict, halt),
    }
}

fn each(args: &Args, json: bool) -> anyhow::Result<Status> {
    let (input, reduce) = (&args.witness.subject.input, args.witness.subject.reducer()?);
    let mut limits = args.witness.limits(args.formula.limits());
    limits.effort = limits.effort.hurried();
    let labels = [Some(false), Some(true), None].map(explain::membership);
    if !json {
        args.witness.subject.note_construction();
    }
    each::run(input, (&args.out.to, json), &labels, &|entry, given| {
        let subject = reduce(given)?;
        let evidence = subject.evidence(&limits, &|_| ()).map_err(without_evidence)?;
        let done = evidence.verify(args.formula.form, &|_| (), &mut |_| ());
        let value = data(&subject, &evidence, &done);
        // A verdict with no countermodel has status 3, and must not pass for a checked one.
        let label = if let Verdict::Unchecked { .. } = done.verdict {
            "not in ML (unchecked)"
        } else {
            value.verdict
        };
        let last = value.explanation.last().cloned().unwrap_or_default();
        let columns = || vec![label.to_owned(), last, value.reason.clone().unwrap_or_default()];
        Ok(entry.row((status(&done.verdict), label), (&value, subject.about()), columns))
    })
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    if args.list.each {
        return each(args, each::is_json(format, [Format::Text, Format::Json])?);
    }
    let subject = args.witness.subject.load()?;
    let evidence = args.witness.evidence(&subject, args.formula.limits())?;
    let halt = Halt::in_evidence(&subject, &evidence);
    let verify = |passed: &mut dyn FnMut(&Passed)| {
        evidence.verify(args.formula.form, &progress::shown(), passed)
    };
    let encoding = match format {
        Format::Ron => Encoding::Ron,
        Format::Json => Encoding::Json,
        Format::Text => {
            return args.out.live_text(|page| {
                page.lines(subject.about())?;
                page.line("")?;
                let mut written = page.flush();
                let verification = verify(&mut |passed| {
                    if written.is_ok() {
                        let Check { name, size, seconds } = Check::new(passed, halt);
                        let line = format!("  ok  {name:16} {seconds:6.2} s  {size}");
                        written = page.line(line).and_then(|()| page.flush());
                    }
                });
                written?;
                if !verification.checks.is_empty() {
                    page.line("")?;
                }
                page.lines(&explanation(&subject, &verification.verdict, halt))?;
                Ok(status(&verification.verdict))
            });
        }
    };
    let done = verify(&mut |_| ());
    let value = data(&subject, &evidence, &done);
    args.out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })?;
    Ok(status(&done.verdict))
}
