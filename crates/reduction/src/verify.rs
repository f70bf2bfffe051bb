//! From the evidence for a torus, or against one, to the checks and the verdict.

use formula::Form;
use wang::Torus;

use crate::check::{Check, Passed};
use crate::evidence::{Evidence, EvidenceError};
use crate::finding::{Finding, Origin, Reason, Unbuilt};
use crate::limits::Limits;
use crate::machine_to_formula::Reduction;
use crate::progress::Progress;
use crate::round_trip::{Early, Trip, allow_points};
use crate::verdict::Verdict;

/// A verdict, with the checks that it rests on.
#[derive(Debug)]
#[non_exhaustive]
pub struct Verification {
    /// The checks that passed, in order.
    pub checks: Vec<Passed>,
    /// What follows for α.
    pub verdict: Verdict,
}

impl Reduction {
    /// Looks for [`evidence`](Self::evidence), and [verifies](Evidence::verify) it against the shared
    /// form of α.
    pub fn verify(
        &self,
        limits: &Limits,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<Verification, EvidenceError> {
        Ok(self.evidence(limits, progress)?.verify(Form::Shared, progress, &mut |_| ()))
    }
}

impl Evidence<'_> {
    /// Makes every check that the limits allow, and tells `passed` of each as soon as it passes.
    ///
    /// From a torus, that is the round trip: realization, countermodel, refutation of α in this
    /// `form`, and all the way back.
    pub fn verify(
        &self,
        form: Form,
        progress: &(dyn Fn(Progress) + Sync),
        passed: &mut dyn FnMut(&Passed),
    ) -> Verification {
        let mut checks = Vec::new();
        let mut record = |check: Passed| {
            passed(&check);
            checks.push(check);
        };
        if let Some(check) = self.check() {
            record(Passed { check, time: self.time });
        }
        let verdict = match self.tiling() {
            Err(verdict) => verdict,
            Ok((torus, origin)) => {
                let mut trip = Trip { progress, passed: &mut record };
                match trip.go(self.reduction, torus, form, &self.limits) {
                    Ok(points) => Verdict::Refuted { points },
                    Err(Early::Failed(fault)) => Verdict::Failed(fault),
                    Err(Early::Limit(limit)) => {
                        Verdict::unchecked(self.reduction, Unbuilt::tiled(torus, origin, limit))
                    }
                }
            }
        };
        Verification { checks, verdict }
    }

    /// The torus, or else the verdict that follows without one.
    pub fn torus(&self) -> Result<&Torus, Verdict> {
        Ok(self.tiling()?.0)
    }

    /// The same, for a torus that must be small enough to have its realization built.
    pub fn realizable_torus(&self) -> Result<&Torus, Verdict> {
        let (torus, origin) = self.tiling()?;
        let past = |limit| Verdict::unchecked(self.reduction, Unbuilt::tiled(torus, origin, limit));
        allow_points(self.reduction.code(), torus).map(|()| torus).map_err(past)
    }

    fn tiling(&self) -> Result<(&Torus, Origin), Verdict> {
        Err(match &self.finding {
            Finding::Torus(torus, origin) => return Ok((torus, *origin)),
            Finding::Unbuilt(torus) => Verdict::unchecked(self.reduction, *torus),
            Finding::NoTorus(reason) => {
                Verdict::InMl { reason: reason.clone(), assumed: self.reduction.is_assumed() }
            }
            Finding::Unknown(limit) => Verdict::Unknown(*limit),
        })
    }

    /// What was checked in finding this.
    fn check(&self) -> Option<Check> {
        match &self.finding {
            Finding::Torus(_, origin) | Finding::Unbuilt(Unbuilt { origin, .. }) => {
                Some(Check::Evidence(*origin))
            }
            Finding::NoTorus(Reason::NoStrip { checked: false, .. }) | Finding::Unknown(_) => None,
            Finding::NoTorus(reason) => Some(Check::NoTorus(reason.clone())),
        }
    }
}

#[cfg(test)]
mod tests {
    use wang::System;

    use super::*;
    use crate::progress::Stage;

    #[test]
    fn a_failed_check_gives_no_verdict() {
        let alternate = [(0, 1), (1, 0)];
        let reduction = Reduction::from(System::from_relations(2, &alternate, &alternate).unwrap());
        let mut evidence = reduction.evidence(&Limits::default(), &|_| ()).unwrap();
        // No tile may lie beside itself.
        evidence.finding = Finding::Torus(Torus::from_rows(&[vec![0]]).unwrap(), Origin::Search);
        let Verification { checks, verdict } = evidence.verify(Form::Shared, &|_| (), &mut |_| ());
        assert!(checks.iter().all(|passed| passed.check == Check::Evidence(Origin::Search)));
        assert!(matches!(&verdict, Verdict::Failed(fault) if fault.stage() == Stage::Torus));
        assert_eq!(verdict.in_ml(), None);
    }
}
