//! The options that say where a witness comes from, and how much work it may take.

use std::time::Duration;

use anyhow::anyhow;
use itertools::Itertools;
use jeandel::NoRun;
use reduction::{
    Evidence, EvidenceError, Fault, Halting, Limits, Reduction, Stage, Verdict, plain,
};
use tm::Machine;
use wang::Torus;
use wmcode::plain::Realization;

use super::advice;
use crate::input::{Fetch, Structured, Subject, needs_tiles};
use crate::listener::{Listener, Task, stages};
use crate::output::Output;
use crate::status::{Status, stop};
use crate::words::halt::Halt;
use crate::words::{code, explain, safe};

/// The cells of a torus that is only laid out: by default, and at the most.
pub const TILING_CELLS: u64 = 10_000_000;
pub const MOST_TILING_CELLS: u64 = 100_000_000;

/// The most cells that `--max-cells` allows for a realization, which then takes about 12 GB.
pub const MOST_CELLS: u64 = 2_000_000;

/// The limits on work, each named as its flag is. Where one is not given, it is the library's.
#[derive(Clone, Copy, Default)]
pub struct LimitOptions {
    pub max_steps: Option<u64>,
    pub max_tape: Option<usize>,
    pub max_time: Option<Duration>,
    pub max_cells: Option<u64>,
    pub max_height: Option<usize>,
    pub max_memory: Option<u128>,
    pub max_formula: Option<u128>,
}

pub struct Witness<'a> {
    /// A torus to start from, in place of a run or a search.
    pub tiling: Option<Fetch<'a>>,
    pub limits: LimitOptions,
}

pub(super) fn faulty(fault: Fault) -> anyhow::Error {
    anyhow!(explain::fault(&fault))
}

pub(super) fn without_evidence(error: EvidenceError) -> anyhow::Error {
    match error {
        EvidenceError::Fault(fault) => faulty(fault),
        other @ (EvidenceError::Layout(_) | _) => other.into(),
    }
}

impl LimitOptions {
    pub(super) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.steps = self.max_steps.unwrap_or(limits.steps);
        limits.tape = self.max_tape.unwrap_or(limits.tape);
        limits.cells = self.max_cells.unwrap_or(limits.cells).min(MOST_CELLS);
        limits.formula = self.max_formula.unwrap_or(limits.formula);
        if let Some(time) = self.max_time {
            (limits.effort, limits.search) = (limits.effort.time(time), limits.search.time(time));
        }
        if let Some(height) = self.max_height {
            limits.search = limits.search.height(height);
        }
        if let Some(memory) = self.max_memory {
            limits.search = limits.search.memory(usize::try_from(memory).unwrap_or(usize::MAX));
        }
        limits
    }

    /// The same, for one machine of many.
    pub(super) fn hurried(&self) -> Limits {
        let mut limits = self.limits();
        limits.effort = limits.effort.hurried();
        limits
    }

    pub(super) fn run(
        &self,
        machine: &Machine,
        listener: &dyn Listener,
    ) -> anyhow::Result<(Halting, tm::Run)> {
        let _task = Task::new(listener, explain::stage(Stage::Run));
        reduction::run(machine, &self.limits()).map_err(faulty)
    }
}

impl Witness<'_> {
    /// From `--tiling`, a run or a search. Bad input shows here.
    pub(super) fn evidence<'a>(
        &self,
        subject: &'a Subject,
        listener: &dyn Listener,
    ) -> anyhow::Result<Evidence<'a>> {
        self.evidence_within(subject, &self.limits.limits(), listener)
    }

    pub(super) fn evidence_within<'a>(
        &self,
        subject: &'a Subject,
        limits: &Limits,
        listener: &dyn Listener,
    ) -> anyhow::Result<Evidence<'a>> {
        let Some(fetch) = &self.tiling else {
            return subject.evidence(limits, &stages(listener)).map_err(without_evidence);
        };
        let file = Structured::expecting(fetch()?, "tiling")?;
        let torus = file.torus(listener)?;
        subject.given(torus.clone(), limits).map_err(|error| match error {
            NoRun::NoTiling(fault) => {
                let fits = |other: &Reduction| torus.check(other.system()).is_ok();
                if let Some(mix_up) = advice::on_misfit(subject, &file, fits) {
                    return anyhow!(mix_up);
                }
                let (column, row) = fault.position();
                file.error(
                    "rows",
                    &[row, column],
                    format_args!("this is not a tiling for the input: {fault}"),
                )
            }
            other @ (NoRun::NoWall | NoRun::Departs(_) | NoRun::NoFloor | _) => {
                file.error("rows", &[], other)
            }
        })
    }

    /// The torus, or the reason to stop without one.
    pub(super) fn torus(
        &self,
        subject: &Subject,
        listener: &dyn Listener,
    ) -> anyhow::Result<Torus> {
        let mut limits = self.limits.limits();
        limits.cells = self.limits.max_cells.unwrap_or(TILING_CELLS).min(MOST_TILING_CELLS);
        let evidence = self.evidence_within(subject, &limits, listener)?;
        evidence.torus().cloned().map_err(|verdict| stop_at(subject, &evidence, &verdict))
    }

    /// A torus that is small enough for its realization to be built.
    pub(super) fn realizable_torus(
        &self,
        subject: &Subject,
        listener: &dyn Listener,
    ) -> anyhow::Result<Torus> {
        let evidence = self.evidence(subject, listener)?;
        evidence
            .realizable_torus()
            .cloned()
            .map_err(|verdict| stop_at(subject, &evidence, &verdict))
    }

    /// From the searches on a plain code.
    pub(super) fn of_code<'a>(
        &self,
        reduction: &'a plain::Reduction,
        listener: &dyn Listener,
    ) -> anyhow::Result<plain::Evidence<'a>> {
        self.of_code_within(reduction, &self.limits.limits(), listener)
    }

    pub(super) fn of_code_within<'a>(
        &self,
        reduction: &'a plain::Reduction,
        limits: &Limits,
        listener: &dyn Listener,
    ) -> anyhow::Result<plain::Evidence<'a>> {
        if self.tiling.is_some() {
            return Err(needs_tiles("--tiling"));
        }
        reduction.evidence(limits, &stages(listener)).map_err(faulty)
    }

    /// A realization of a plain code, or the reason to stop without one.
    pub(super) fn realization(
        &self,
        reduction: &plain::Reduction,
        out: &Output<'_>,
    ) -> anyhow::Result<Realization> {
        self.of_code(reduction, out.listener)?.realization().cloned().map_err(|verdict| {
            let grounds = code::grounds(reduction.code(), &verdict, out.all);
            let lines = [grounds, explain::verdict(&verdict, None)].concat();
            stop_for_code(reduction, without_witness(&verdict), &lines)
        })
    }
}

fn without_witness(verdict: &Verdict) -> Status {
    if verdict.in_ml() == Some(true) { Status::No } else { Status::Unknown }
}

/// An answer with nothing to write, under the lines that say what it is about.
pub(super) fn stop_for_code(
    reduction: &plain::Reduction,
    status: Status,
    lines: &[String],
) -> anyhow::Error {
    stop(status, reduction.comments().iter().chain(lines).map(|line| safe(line)).join("\n"))
}

fn stop_at(subject: &Subject, evidence: &Evidence<'_>, verdict: &Verdict) -> anyhow::Error {
    let status = without_witness(verdict);
    subject.stop(status, explain::verdict(verdict, Halt::in_evidence(subject, evidence)).join("\n"))
}
