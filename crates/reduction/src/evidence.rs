//! Finding the torus that every witness starts from, or a reason why there is none.

use std::time::Duration;

use jeandel::{NoRun, NoTorus};
use tm::Run;
use wang::search::{self, Method, NoRectangle};
use wang::{StripError, Torus};
use web_time::Instant;

use crate::culik;
use crate::fault::Fault;
use crate::finding::{Finding, Origin, Reason, Unbuilt};
use crate::halting::{Halting, run};
use crate::limits::{Limit, Limits};
use crate::machine_to_formula::{Reduction, Simulation};
use crate::progress::{Progress, Report, Stage};

/// The thickest strip that is tried for tiles among Culik's. A few of his tiles often fail on a thin
/// strip, which is a plainer reason than his theorem, and takes no time to find.
const THIN: usize = 4;

/// A [`Finding`] on one reduction. Only this crate makes one, so all that it holds has been checked,
/// unless the finding says otherwise.
#[derive(Debug, Clone)]
pub struct Evidence<'a> {
    pub(crate) reduction: &'a Reduction,
    pub(crate) limits: Limits,
    pub(crate) finding: Finding,
    pub(crate) time: Duration,
    run: Option<(Halting, Run)>,
}

/// Why the look for evidence ended with neither a finding nor a limit.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum EvidenceError {
    /// The run cannot be laid out, as when the caller's background does not tile the plane.
    #[error(transparent)]
    Layout(NoTorus),
    /// A certificate or a torus of this library's making did not pass its check.
    #[error(transparent)]
    Fault(#[from] Fault),
}

impl Reduction {
    /// Looks for a torus: by running the machine if there is one, and otherwise by search.
    /// For tiles among Culik's, [his theorem](Reason::Culik) cuts the search short.
    pub fn evidence(
        &self,
        limits: &Limits,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<Evidence<'_>, EvidenceError> {
        let start = Instant::now();
        let Some(simulation) = self.simulation() else {
            let finding = Stage::Search.during(progress, || self.search(limits, progress))?;
            return Ok(self.found(finding, None, limits, start));
        };
        let (halting, run) = Stage::Run.during(progress, || run(&simulation.machine, limits))?;
        let finding = match &halting {
            Halting::Halts(steps) => lay_out(simulation, *steps, limits, progress)?,
            Halting::Never(certificate) => {
                Finding::NoTorus(Reason::NeverHalts(certificate.clone()))
            }
            Halting::Unknown(limit) => Finding::Unknown(*limit),
        };
        Ok(self.found(finding, Some((halting, run)), limits, start))
    }

    /// Takes the caller's torus as the evidence, if it is a tiling. That of a machine must also hold
    /// a run: one without shows that the caller's background is periodic after all.
    pub fn given(&self, torus: Torus, limits: &Limits) -> Result<Evidence<'_>, NoRun> {
        let start = Instant::now();
        match self.simulation() {
            Some(simulation) => drop(simulation.tiles.run(&torus)?),
            None => torus.check(self.system())?,
        }
        Ok(self.found(tiled(torus, Origin::Given, limits), None, limits, start))
    }

    fn found(
        &self,
        finding: Finding,
        run: Option<(Halting, Run)>,
        limits: &Limits,
        start: Instant,
    ) -> Evidence<'_> {
        Evidence { reduction: self, limits: limits.clone(), finding, time: start.elapsed(), run }
    }

    fn search(&self, limits: &Limits, progress: Report<'_>) -> Result<Finding, Fault> {
        let report = |round: search::Progress| progress(Progress::Searched(round));
        let by_theorem = culik::recognise(self.system())?;
        let mut bounds = limits.search.clone();
        if by_theorem.is_some() && bounds.max_height() > THIN {
            bounds = bounds.height(THIN);
        }
        Ok(match search::torus(self.system(), Method::default(), &bounds, &report) {
            search::Outcome::Torus(torus) => tiled(torus, Origin::Search, limits),
            search::Outcome::NoStrip { axis, thickness } => {
                let checked = match self.system().check_no_strip(axis, thickness, limits.strip) {
                    Ok(()) => true,
                    Err(StripError::WorkLimit) => false,
                    Err(error) => return Err(Fault::new(Stage::Search, error)),
                };
                Finding::NoTorus(Reason::NoStrip { axis, thickness, checked })
            }
            search::Outcome::Unknown { limit, heights, widths } => match by_theorem {
                Some(reason) => Finding::NoTorus(reason),
                None => Finding::Unknown(Limit::Search { limit, heights, widths }),
            },
            _ => return Err(Fault::new(Stage::Search, "the search gave no answer")),
        })
    }
}

/// The finding on a torus that has passed its check.
fn tiled(torus: Torus, origin: Origin, limits: &Limits) -> Finding {
    match limits.allow_cells(torus.width() as u64, torus.height() as u64) {
        Ok(()) => Finding::Torus(torus, origin),
        Err(limit) => Finding::Unbuilt(Unbuilt::tiled(&torus, origin, limit)),
    }
}

/// The torus of a machine that halts after `steps` steps of its own.
fn lay_out(
    simulation: &Simulation,
    steps: u64,
    limits: &Limits,
    progress: Report<'_>,
) -> Result<Finding, EvidenceError> {
    let (tiles, origin, padded) = (&simulation.tiles, Origin::Run(steps), simulation.lead + steps);
    let (width, height) = tiles.torus_size(padded);
    let unbuilt = |limit| Finding::Unbuilt(Unbuilt { width, height, origin, tiled: false, limit });
    if let Err(limit) = limits.allow_cells(width, height) {
        return Ok(unbuilt(limit));
    }
    Stage::Layout.during(progress, || match tiles.torus(padded, &limits.search) {
        Ok(torus) => {
            torus.check(tiles.system()).map_err(|fault| Fault::new(Stage::Layout, fault))?;
            Ok(Finding::Torus(torus, origin))
        }
        Err(NoTorus::Background(NoRectangle::Unknown { limit })) => {
            Ok(unbuilt(Limit::Background(limit)))
        }
        Err(error) => Err(EvidenceError::Layout(error)),
    })
}

impl Evidence<'_> {
    /// What was found.
    pub fn finding(&self) -> &Finding {
        &self.finding
    }

    /// The run of the machine, if the finding came from one.
    pub fn run(&self) -> Option<&(Halting, Run)> {
        self.run.as_ref()
    }
}
