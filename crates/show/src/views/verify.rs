//! `verify`: the round trip, a line for each check, and the verdict on α.

use std::io::{self, Write};

use formula::Form;
use reduction::{Evidence, Passed, Verdict};
use serde::Serialize;

use super::advice;
use super::each::Answerer;
use super::witness::{LimitOptions, without_evidence};
use crate::input::{Reducer, Subject};
use crate::listener::{Listener, stages};
use crate::output::{Data, Encoding, Outcome, Output, Page, formats};
use crate::status::Status;
use crate::words::explain;
use crate::words::halt::Halt;

formats!(Text, Ron, Json);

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

pub(super) fn status(verdict: &Verdict) -> Status {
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
    let (width, height) = if let Verdict::Unchecked { torus, .. } = verdict {
        (Some(torus.width), Some(torus.height))
    } else {
        let torus = evidence.torus().ok();
        (torus.map(|it| it.width() as u64), torus.map(|it| it.height() as u64))
    };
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

pub fn each(reducer: Reducer, form: Form, limits: &LimitOptions) -> Answerer {
    let limits = limits.hurried();
    let labels = [Some(false), Some(true), None].map(explain::membership);
    Answerer::new(&labels, move |entry, given| {
        let subject = reducer.reduce(given)?;
        let evidence = subject.evidence(&limits, &|_| ()).map_err(without_evidence)?;
        let done = evidence.verify(form, &|_| (), &mut |_| ());
        let value = data(&subject, &evidence, &done);
        // A verdict with no countermodel has status 3, and must not pass for a checked one.
        let label = if let Verdict::Unchecked { .. } = done.verdict {
            "not in ML (unchecked)"
        } else {
            value.verdict
        };
        let last = value.explanation.last().cloned().unwrap_or_default();
        let columns = || vec![label.to_owned(), last, value.reason.clone().unwrap_or_default()];
        let outcome = Outcome { status: status(&done.verdict), label };
        Ok(entry.row(outcome, &value, subject.about(), columns))
    })
}

/// The text view shows each check as it passes. So it is not measured, and is written only once.
pub fn live(
    subject: &Subject,
    evidence: &Evidence<'_>,
    form: Form,
    to: &mut dyn Write,
    listener: &dyn Listener,
) -> io::Result<Status> {
    let (mut page, halt) = (Page::new(to, false), Halt::in_evidence(subject, evidence));
    page.lines(subject.about())?;
    page.line("")?;
    let mut written = page.flush();
    let done = evidence.verify(form, &stages(listener), &mut |passed| {
        if written.is_ok() {
            let Check { name, size, seconds } = Check::new(passed, halt);
            let line = format!("  ok  {name:16} {seconds:6.2} s  {size}");
            written = page.line(line).and_then(|()| page.flush());
        }
    });
    written?;
    if !done.checks.is_empty() {
        page.line("")?;
    }
    page.lines(&explanation(subject, &done.verdict, halt))?;
    Ok(status(&done.verdict))
}

pub fn write(
    subject: &Subject,
    evidence: &Evidence<'_>,
    form: Form,
    encoding: Encoding,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let done = evidence.verify(form, &stages(out.listener), &mut |_| ());
    let value = data(subject, evidence, &done);
    out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })?;
    Ok(status(&done.verdict))
}
