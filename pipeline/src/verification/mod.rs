//! From the evidence for a torus, or against one, to the checks and the verdict.

mod trip;
mod verdict;

use std::time::Instant;

use formula::Form;
use medvedev::MAX_POINTS;
use wang::Torus;

use crate::cli;
use crate::output::grouped;
use crate::subject::Subject;
use crate::witness::{Finding, MAX_WITNESS_CELLS, WitnessArgs};
use trip::{Early, Trip};
pub(crate) use verdict::Verdict;

#[derive(clap::Args)]
pub(crate) struct FormulaArgs {
    /// The form of the formula that is checked
    #[arg(long, default_value_t, value_parser = cli::choice(Form::ALL))]
    pub(crate) form: Form,
    /// The largest formula to print into memory and check
    #[arg(long, value_name = "SIZE", default_value = "1GiB", value_parser = cli::size, help_heading = "Limits")]
    pub(crate) max_formula: u128,
}

/// A check that has passed.
#[derive(serde::Serialize)]
pub(crate) struct Check {
    pub(crate) name: &'static str,
    /// What was checked, and how much of it.
    pub(crate) size: String,
    pub(crate) seconds: f64,
}

pub(crate) struct Verification {
    pub(crate) checks: Vec<Check>,
    /// The torus that the checks started from, if there is one.
    pub(crate) torus: Option<Torus>,
    pub(crate) verdict: Verdict,
}

/// The first stage: the run, the search, or the reading of `--tiling`. Bad input shows here.
pub(crate) struct Start {
    finding: Finding,
    seconds: f64,
}

impl Start {
    pub(crate) fn new(subject: &Subject, witness: &WitnessArgs) -> anyhow::Result<Self> {
        let start = Instant::now();
        Ok(Self {
            finding: witness.find(subject, MAX_WITNESS_CELLS)?,
            seconds: start.elapsed().as_secs_f64(),
        })
    }

    /// Runs every check that can be run, and tells `passed` of each.
    pub(crate) fn verify(
        self,
        subject: &Subject,
        formula: &FormulaArgs,
        passed: &mut dyn FnMut(&Check),
    ) -> Verification {
        let mut trip = Trip { subject, checks: Vec::new(), passed };
        let name = match (&self.finding, subject.reduction()) {
            (Finding::NoTorus(_), Some(_)) => "certificate",
            _ => "evidence",
        };
        if let Finding::Torus { origin, .. }
        | Finding::Unbuilt { origin, .. }
        | Finding::NoTorus(origin) = &self.finding
        {
            trip.record(Check {
                name,
                size: origin.trim_end_matches('.').to_owned(),
                seconds: self.seconds,
            });
        }
        let Finding::Torus { torus, origin } = self.finding else {
            return Verification {
                checks: trip.checks,
                torus: None,
                verdict: Verdict::of(subject, self.finding),
            };
        };
        let verdict = match trip.go(&torus, formula.form, formula.max_formula) {
            Ok(points) => Verdict::Refuted { points },
            Err(Early::Failed(reason)) => Verdict::Failed(reason),
            Err(Early::Limit(limit)) => {
                Verdict::of(subject, Finding::unused(&torus, origin, limit))
            }
        };
        Verification { checks: trip.checks, torus: Some(torus), verdict }
    }
}

/// The limit that keeps a torus from becoming a countermodel, if one does.
pub(crate) fn points_limit(subject: &Subject, torus: &Torus) -> Option<String> {
    let points = wmcode::carrier_size(subject.code(), torus.width() as u64, torus.height() as u64);
    (points > MAX_POINTS.into()).then(|| format!("the limit of {} points", grouped(MAX_POINTS)))
}

#[cfg(test)]
mod tests {
    use clap::Parser;

    use super::*;
    use crate::status::Status;
    use crate::subject::SubjectArgs;

    #[derive(Parser)]
    struct Args {
        #[command(flatten)]
        subject: SubjectArgs,
        #[command(flatten)]
        formula: FormulaArgs,
    }

    #[test]
    fn a_failed_check_gives_no_verdict() {
        let args = Args::parse_from(["verify", "1RB1LB_1LA1RZ"]);
        // No tile of D_M may lie both beside and above itself.
        let torus = Torus::from_rows(&[vec![0]]).unwrap();
        let finding = Finding::Torus { torus, origin: "a faulty construction".to_owned() };
        let subject = args.subject.load().unwrap();
        let Verification { checks, verdict, .. } =
            Start { finding, seconds: 0.0 }.verify(&subject, &args.formula, &mut |_| ());
        assert!(checks.iter().all(|check| check.name == "evidence"));
        assert!(matches!(&verdict, Verdict::Failed(reason) if reason.starts_with("torus: ")));
        assert!(verdict.in_ml().is_none() && matches!(verdict.status(), Status::Fault));
    }
}
