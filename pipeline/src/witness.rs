//! The options that say where a witness comes from, and how much work it may take.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::anyhow;
use formula::Form;
use jeandel::NoRun;
use reduction::{Evidence, EvidenceError, Fault, Halting, Limits, Reduction, Stage, Verdict};
use tm::Machine;
use wang::Torus;

use crate::halt::Halt;
use crate::input::Structured;
use crate::progress::{self, Progress};
use crate::status::Status;
use crate::subject::{Subject, SubjectArgs};
use crate::{advice, cli, explain};

/// The cells of a torus that is only laid out: by default, and at the most.
const TILING_CELLS: (u64, u64) = (10_000_000, 100_000_000);

/// The most cells that `--max-cells` allows for a realization, which then takes about 12 GB.
const MOST_CELLS: u64 = 2_000_000;

#[derive(clap::Args)]
pub(crate) struct RunArgs {
    /// Stop a machine after this many steps
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_STEPS, value_parser = cli::count::<u64>, help_heading = "Limits")]
    max_steps: u64,
    /// Stop a machine once it has used this many cells of tape
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_TAPE, value_parser = cli::count::<usize>, help_heading = "Limits")]
    max_tape: usize,
    /// The time for a search [default: 2 for a certificate that a machine never halts, 60 for tiles]
    #[arg(long, value_name = "SECONDS", value_parser = cli::seconds, help_heading = "Limits")]
    pub(crate) max_time: Option<Duration>,
}

#[derive(clap::Args)]
pub(crate) struct WitnessArgs {
    #[command(flatten)]
    pub(crate) subject: SubjectArgs,
    /// Start from this torus, rather than from a run or a search
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    tiling: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) run: RunArgs,
    /// The largest torus to build on [default: 10,000,000 cells for `tiling`, otherwise 500,000; at most 1e8 and 2e6]
    #[arg(long, value_name = "N", value_parser = cli::count::<u64>, help_heading = "Limits")]
    max_cells: Option<u64>,
    /// The thickest strip that the search for a torus tries
    #[arg(long, value_name = "N", default_value = "256", value_parser = cli::count::<usize>, help_heading = "Limits")]
    max_height: usize,
    /// The memory for a search
    #[arg(long, value_name = "SIZE", default_value = "2GiB", value_parser = cli::size, help_heading = "Limits")]
    max_memory: u128,
}

#[derive(clap::Args)]
pub(crate) struct FormulaArgs {
    /// The form of the formula that is checked
    #[arg(long, default_value_t, value_parser = cli::choice(Form::ALL))]
    pub(crate) form: Form,
    /// The largest formula to print into memory and check
    #[arg(long, value_name = "SIZE", default_value = "1GiB", value_parser = cli::size, help_heading = "Limits")]
    max_formula: u128,
}

pub(crate) fn faulty(fault: Fault) -> anyhow::Error {
    anyhow!(explain::fault(&fault))
}

pub(crate) fn without_evidence(error: EvidenceError) -> anyhow::Error {
    match error {
        EvidenceError::Fault(fault) => faulty(fault),
        other @ (EvidenceError::Layout(_) | _) => other.into(),
    }
}

impl RunArgs {
    /// These options override those in `limits`.
    pub(crate) fn limits(&self, mut limits: Limits) -> Limits {
        (limits.steps, limits.tape) = (self.max_steps, self.max_tape);
        if let Some(time) = self.max_time {
            (limits.effort, limits.search) = (limits.effort.time(time), limits.search.time(time));
        }
        limits
    }

    pub(crate) fn run(&self, machine: &Machine) -> anyhow::Result<(Halting, tm::Run)> {
        let _progress = Progress::new(explain::stage(Stage::Run));
        reduction::run(machine, &self.limits(Limits::default())).map_err(faulty)
    }
}

impl FormulaArgs {
    pub(crate) fn limits(&self) -> Limits {
        let mut limits = Limits::default();
        limits.formula = self.max_formula;
        limits
    }
}

impl WitnessArgs {
    pub(crate) fn has_tiling(&self) -> bool {
        self.tiling.is_some()
    }

    /// These options override `defaults`.
    pub(crate) fn limits(&self, defaults: Limits) -> Limits {
        let mut limits = self.run.limits(defaults);
        let memory = usize::try_from(self.max_memory).unwrap_or(usize::MAX);
        limits.search = limits.search.height(self.max_height).memory(memory);
        limits.cells = self.max_cells.unwrap_or(limits.cells).min(MOST_CELLS);
        limits
    }

    /// From `--tiling`, a run or a search. Bad input shows here.
    pub(crate) fn evidence<'a>(
        &self,
        subject: &'a Subject,
        defaults: Limits,
    ) -> anyhow::Result<Evidence<'a>> {
        self.evidence_within(subject, self.limits(defaults))
    }

    fn evidence_within<'a>(
        &self,
        subject: &'a Subject,
        limits: Limits,
    ) -> anyhow::Result<Evidence<'a>> {
        let Some(path) = &self.tiling else {
            return subject.evidence(&limits, &progress::shown()).map_err(without_evidence);
        };
        let file = Structured::expecting(self.subject.input.read.file(path)?, "tiling")?;
        let torus = file.torus()?;
        subject.given(torus.clone(), &limits).map_err(|error| match error {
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
    pub(crate) fn torus(&self, subject: &Subject) -> anyhow::Result<Torus> {
        let (mut limits, (default, most)) = (self.limits(Limits::default()), TILING_CELLS);
        limits.cells = self.max_cells.unwrap_or(default).min(most);
        let evidence = self.evidence_within(subject, limits)?;
        evidence.torus().cloned().map_err(|verdict| stop_at(subject, &evidence, &verdict))
    }

    /// A torus that is small enough for its realization to be built.
    pub(crate) fn realizable_torus(&self, subject: &Subject) -> anyhow::Result<Torus> {
        let evidence = self.evidence(subject, Limits::default())?;
        evidence
            .realizable_torus()
            .cloned()
            .map_err(|verdict| stop_at(subject, &evidence, &verdict))
    }
}

fn stop_at(subject: &Subject, evidence: &Evidence<'_>, verdict: &Verdict) -> anyhow::Error {
    let status = if verdict.in_ml() == Some(true) { Status::No } else { Status::Unknown };
    subject.stop(status, explain::verdict(verdict, Halt::in_evidence(subject, evidence)).join("\n"))
}
