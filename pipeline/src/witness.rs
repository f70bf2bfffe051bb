//! Finding the torus that every witness starts from: in a file, from a run, or by search.

use std::path::PathBuf;
use std::time::Duration;

use anyhow::anyhow;
use tm::{Machine, Outcome};
use wang::Torus;
use wang::search::{self, Method};

use crate::cli;
use crate::input::Structured;
use crate::output::{capitalised, counted, grouped};
use crate::progress::Progress;
use crate::status::Status;
use crate::subject::{Reduction, Subject, SubjectArgs};
use crate::verification::{Verdict, points_limit};

/// The most cells of a torus that is only laid out.
pub(crate) const MAX_TILING_CELLS: u64 = 10_000_000;

/// The most cells of a torus that goes on to a realization, whose check is quadratic in them.
pub(crate) const MAX_WITNESS_CELLS: u64 = 100_000;

/// How many times `--max-cells` can raise either. That already takes gigabytes of memory.
const MOST_RAISED: u64 = 10;

#[derive(clap::Args)]
pub(crate) struct RunArgs {
    /// Stop a machine after this many steps
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_STEPS, value_parser = cli::count::<u64>, help_heading = "Limits")]
    max_steps: u64,
    /// Stop a machine once it has used this many cells of tape
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_TAPE, value_parser = cli::count::<usize>, help_heading = "Limits")]
    max_tape: usize,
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
    /// The largest torus to build on [default: 10,000,000 cells for `tiling`, otherwise 100,000; at most ten times that]
    #[arg(long, value_name = "N", value_parser = cli::count::<u64>, help_heading = "Limits")]
    max_cells: Option<u64>,
    /// The thickest strip that the search for a torus tries
    #[arg(long, value_name = "N", default_value = "256", value_parser = cli::count::<usize>, help_heading = "Limits")]
    max_height: usize,
    /// The time for a search
    #[arg(long, value_name = "SECONDS", default_value = "60", value_parser = cli::seconds, help_heading = "Limits")]
    max_time: Duration,
    /// The memory for a search
    #[arg(long, value_name = "SIZE", default_value = "2GiB", value_parser = cli::size, help_heading = "Limits")]
    max_memory: u128,
}

/// What is known of the tori of a subject.
pub(crate) enum Finding {
    /// A tiling that has passed the checker, and where it came from.
    Torus { torus: Torus, origin: String },
    /// There is a torus of this size, but `limit` keeps it from being used. If `tiled`, it has
    /// passed the checker; otherwise it is known only from a run.
    Unbuilt { width: u64, height: u64, tiled: bool, origin: String, limit: String },
    /// There is none, for this reason.
    NoTorus(String),
    /// A limit was reached, as this says.
    Unknown(String),
}

impl Finding {
    /// A checked torus that `limit` keeps from being used.
    pub(crate) fn unused(torus: &Torus, origin: String, limit: String) -> Self {
        Self::Unbuilt {
            width: torus.width() as u64,
            height: torus.height() as u64,
            tiled: true,
            origin,
            limit,
        }
    }
}

impl RunArgs {
    /// A certificate of non-halting in the result has been confirmed by replay.
    pub(crate) fn run(&self, machine: &Machine) -> anyhow::Result<tm::Run> {
        let _progress = Progress::new("running the machine");
        let run = machine.run(tm::Limits::default().steps(self.max_steps).tape(self.max_tape));
        if let Outcome::NeverHalts(certificate) = run.outcome() {
            certificate.check(machine).map_err(|error| {
                anyhow!("a fault in this program: its certificate is wrong: {error}")
            })?;
        }
        Ok(run)
    }

    /// How a run ended, and what that leaves open, in sentences.
    pub(crate) fn ending(&self, run: &tm::Run) -> String {
        let is_known = matches!(run.outcome(), Outcome::Halted | Outcome::NeverHalts(_));
        let unknown = if is_known { "" } else { " Whether it halts is unknown." };
        format!("{}.{unknown}", capitalised(&self.describe(run)))
    }

    /// How a run ended, as a clause.
    pub(crate) fn describe(&self, run: &tm::Run) -> String {
        let steps = counted(run.steps(), "step");
        match run.outcome() {
            Outcome::Halted => format!("the machine halts after {steps}"),
            Outcome::NeverHalts(certificate) => format!("{certificate}, so it never halts"),
            Outcome::TapeLimit => format!(
                "the machine is still running after {steps}, at the tape limit of {} cells (--max-tape)",
                grouped(self.max_tape)
            ),
            _ => format!("the machine is still running at the step limit of {steps} (--max-steps)"),
        }
    }
}

impl WitnessArgs {
    /// `default_cells` holds unless `--max-cells` was given.
    pub(crate) fn find(&self, subject: &Subject, default_cells: u64) -> anyhow::Result<Finding> {
        let max_cells = self.max_cells.unwrap_or(default_cells).min(MOST_RAISED * default_cells);
        let cells_limit = |width: u64, height: u64| {
            let past = u128::from(width) * u128::from(height) > max_cells.into();
            past.then(|| format!("the limit of {} cells (--max-cells)", grouped(max_cells)))
        };
        let finding = match (&self.tiling, subject.reduction()) {
            (Some(path), _) => given(
                subject,
                &Structured::expecting(self.subject.input.read.file(path)?, "tiling")?,
            )?,
            (None, Some(reduction)) => self.lay_out(reduction, &cells_limit)?,
            (None, None) => self.search(subject),
        };
        if let Finding::Torus { torus, origin } = &finding
            && let Some(limit) = cells_limit(torus.width() as u64, torus.height() as u64)
        {
            return Ok(Finding::unused(torus, origin.clone(), limit));
        }
        Ok(finding)
    }

    fn limits(&self) -> search::Limits {
        let memory = usize::try_from(self.max_memory).unwrap_or(usize::MAX);
        search::Limits::default().height(self.max_height).time(self.max_time).memory(memory)
    }

    fn lay_out(
        &self,
        reduction: &Reduction,
        cells_limit: &dyn Fn(u64, u64) -> Option<String>,
    ) -> anyhow::Result<Finding> {
        let run = self.run.run(&reduction.machine)?;
        let origin = self.run.describe(&run);
        match run.outcome() {
            Outcome::Halted => {}
            Outcome::NeverHalts(_) => return Ok(Finding::NoTorus(origin)),
            _ => return Ok(Finding::Unknown(origin)),
        }
        let steps = run.steps() + reduction.lead;
        let (width, height) = jeandel::torus_size(steps);
        if let Some(limit) = cells_limit(width, height) {
            return Ok(Finding::Unbuilt { width, height, tiled: false, origin, limit });
        }
        let _progress = Progress::new("laying out the run");
        match reduction.tiles.torus(steps, &self.limits()) {
            Ok(torus) => {
                torus.check(reduction.tiles.system()).map_err(|fault| {
                    anyhow!("a fault in this program: its torus is wrong: {fault}")
                })?;
                Ok(Finding::Torus { torus, origin })
            }
            Err(jeandel::NoTorus::Background(search::NoRectangle::Unknown { limit })) => {
                Ok(Finding::Unbuilt {
                    width,
                    height,
                    tiled: false,
                    origin,
                    limit: format!("the {} of the search for its background", flagged(limit)),
                })
            }
            Err(error) => Err(error.into()),
        }
    }

    fn search(&self, subject: &Subject) -> Finding {
        let progress = Progress::new("searching for a torus");
        let report = |round: search::Progress| {
            progress.say(|| {
                format!(
                    "{} strips of thickness {}: {}",
                    round.axis,
                    round.height,
                    counted(round.states, "state")
                )
            });
        };
        match search::torus(subject.system(), Method::default(), &self.limits(), &report) {
            search::Outcome::Torus(torus) => Finding::Torus {
                torus,
                origin: "the search finds a tiling that passes the checker".to_owned(),
            },
            search::Outcome::NoStrip { axis, thickness } => Finding::NoTorus(format!(
                "the {axis} strip of {} {thickness} has no tiling",
                axis.pick("height", "width")
            )),
            search::Outcome::Unknown { limit, heights, widths } => Finding::Unknown(format!(
                "the search reached its {}, having excluded heights up to {heights} and widths up to {widths}",
                flagged(limit)
            )),
            _ => Finding::Unknown("the search gave no answer".to_owned()),
        }
    }

    /// The torus, or the reason to stop without one.
    pub(crate) fn torus(&self, subject: &Subject, default_cells: u64) -> anyhow::Result<Torus> {
        match self.find(subject, default_cells)? {
            Finding::Torus { torus, .. } => Ok(torus),
            other => Err(stop_at(subject, other)),
        }
    }

    /// A torus that is small enough for its realization to be built.
    pub(crate) fn realizable_torus(&self, subject: &Subject) -> anyhow::Result<Torus> {
        let torus = self.torus(subject, MAX_WITNESS_CELLS)?;
        let Some(limit) = points_limit(subject, &torus) else { return Ok(torus) };
        let origin = "the torus passes the checker".to_owned();
        Err(stop_at(subject, Finding::unused(&torus, origin, limit)))
    }
}

fn stop_at(subject: &Subject, finding: Finding) -> anyhow::Error {
    let verdict = Verdict::of(subject, finding);
    let status = if verdict.in_ml() == Some(true) { Status::No } else { Status::Unknown };
    subject.stop(status, verdict.lines().join("\n"))
}

fn given(subject: &Subject, file: &Structured) -> anyhow::Result<Finding> {
    let torus: Torus = file.parse("tiling")?;
    torus.check(subject.system()).map_err(|fault| {
        let (column, row) = fault.position();
        file.error(
            &format!("/rows/{row}/{column}"),
            format_args!("this is not a tiling for the input: {fault}"),
        )
    })?;
    if let Some(reduction) = subject.reduction() {
        // A tiling with no wall shows that the user's background is periodic after all.
        reduction.tiles.run(&torus).map_err(|error| file.error("/rows", error))?;
    }
    Ok(Finding::Torus { torus, origin: "the given tiling passes the checker".to_owned() })
}

fn flagged(limit: search::Limit) -> String {
    match limit {
        search::Limit::Height => format!("{limit} (--max-height)"),
        search::Limit::Time => format!("{limit} (--max-time)"),
        search::Limit::Memory => format!("{limit} (--max-memory, or the system's)"),
        _ => limit.to_string(),
    }
}
