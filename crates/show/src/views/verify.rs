//! `verify`: the round trip, a line for each check, and the verdict on α.

use std::io::{self, Write};

use formula::Form;
use reduction::{Evidence, Passed, Progress, Verdict, plain};
use serde::Serialize;

use super::advice;
use super::each::Answerer;
use super::witness::{LimitOptions, Witness, without_evidence};
use crate::input::{AnySubject, Reducer, Subject};
use crate::listener::{Listener, stages};
use crate::output::{Data, Encoding, Outcome, Output, Page, formats};
use crate::status::Status;
use crate::words::halt::Halt;
use crate::words::{code, explain};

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
        Verdict::Refuted { .. } | Verdict::InMl { .. } | Verdict::Unrealizable { .. } => {
            Status::Done
        }
        Verdict::Failed(_) => Status::Fault,
        Verdict::Unchecked { .. } | Verdict::Realized { .. } | Verdict::Unknown(_) | _ => {
            Status::Unknown
        }
    }
}

/// An input with its evidence, ready to be verified.
pub enum Found<'a> {
    Tiles(&'a Subject, Evidence<'a>),
    Code(&'a plain::Reduction, plain::Evidence<'a>),
}

impl<'a> Found<'a> {
    /// From `--tiling`, a run or a search. Bad input shows here.
    pub fn new(
        subject: &'a AnySubject,
        witness: &Witness<'_>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        Ok(match subject {
            AnySubject::Tiles(subject) => {
                Self::Tiles(subject, witness.evidence(subject, listener)?)
            }
            AnySubject::Code(code) => Self::Code(code, witness.of_code(code, listener)?),
        })
    }

    fn about(&self) -> &[String] {
        match self {
            Self::Tiles(subject, _) => subject.about(),
            Self::Code(reduction, _) => reduction.comments(),
        }
    }

    fn halt(&self) -> Option<Halt<'_>> {
        let Self::Tiles(subject, evidence) = self else { return None };
        Halt::in_evidence(subject, evidence)
    }

    fn verify(
        &self,
        form: Form,
        progress: &(dyn Fn(Progress) + Sync),
        passed: &mut dyn FnMut(&Passed),
    ) -> reduction::Verification {
        match self {
            Self::Tiles(_, evidence) => evidence.verify(form, progress, passed),
            Self::Code(_, evidence) => evidence.verify(progress, passed),
        }
    }

    /// The verdict stays the last line.
    fn explanation(&self, verdict: &Verdict, all: bool) -> Vec<String> {
        let mut lines = explain::verdict(verdict, self.halt());
        match (self, verdict) {
            (Self::Tiles(subject, _), Verdict::Unchecked { torus, .. }) => {
                lines.splice(1..1, advice::on_limit(subject, torus.limit));
            }
            (Self::Tiles(..), _) => {}
            (Self::Code(reduction, _), _) => {
                lines.splice(..0, code::grounds(reduction.code(), verdict, all));
            }
        }
        lines
    }

    fn data(&self, done: &reduction::Verification, all: bool) -> Verification {
        let (reduction::Verification { checks, verdict, .. }, halt) = (done, self.halt());
        let (assumed, run, torus) = match self {
            Self::Tiles(subject, it) => (subject.assumed.clone(), it.run(), it.torus().ok()),
            Self::Code(..) => (Vec::new(), None, None),
        };
        let (width, height) = if let Verdict::Unchecked { torus, .. } = verdict {
            (Some(torus.width), Some(torus.height))
        } else {
            (torus.map(|it| it.width() as u64), torus.map(|it| it.height() as u64))
        };
        Verification {
            format: "verification",
            version: 1,
            checks: checks.iter().map(|passed| Check::new(passed, halt)).collect(),
            verdict: explain::membership(verdict.in_ml()),
            reason: run.map(|(halting, _)| explain::halting(halting, halt)),
            assumed,
            assumes_aperiodic: verdict.is_assumed(),
            rests_on_search: explain::rests_on_search(verdict),
            countermodel_checked: matches!(verdict, Verdict::Refuted { .. }),
            width,
            height,
            points: verdict.points(),
            explanation: self.explanation(verdict, all),
        }
    }
}

pub fn each(reducer: Reducer, form: Form, limits: &LimitOptions) -> Answerer {
    let limits = limits.hurried();
    let labels = [Some(false), Some(true), None].map(explain::membership);
    Answerer::new(&labels, move |entry, given| {
        let subject = reducer.reduce(given)?;
        let evidence = subject.evidence(&limits, &|_| ()).map_err(without_evidence)?;
        let found = Found::Tiles(&subject, evidence);
        let done = found.verify(form, &|_| (), &mut |_| ());
        let value = found.data(&done, false);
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
    found: &Found<'_>,
    form: Form,
    all: bool,
    to: &mut dyn Write,
    listener: &dyn Listener,
) -> io::Result<Status> {
    let (mut page, halt) = (Page::new(to, all), found.halt());
    page.lines(found.about())?;
    page.line("")?;
    let mut written = page.flush();
    let done = found.verify(form, &stages(listener), &mut |passed| {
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
    page.lines(&found.explanation(&done.verdict, all))?;
    Ok(status(&done.verdict))
}

pub fn write(
    found: &Found<'_>,
    form: Form,
    encoding: Encoding,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let done = found.verify(form, &stages(out.listener), &mut |_| ());
    let value = found.data(&done, out.all);
    out.data(encoding, Data { value: &value, about: found.about(), depth: 2 })?;
    Ok(status(&done.verdict))
}
