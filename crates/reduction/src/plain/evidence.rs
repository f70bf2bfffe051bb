//! From the searches on a plain code, through their checkers, to the verdict.

use formula::{Form, Names};
use web_time::Instant;
use wmcode::plain::search::{self, Outcome, search};
use wmcode::plain::{Argument, Realization};

use super::code_to_formula::Reduction;
use crate::check::{Check, Passed};
use crate::fault::Fault;
use crate::limits::{Limit, Limits};
use crate::printed::Printed;
use crate::progress::{Progress, Stage};
use crate::round_trip::{Early, Trip};
use crate::verdict::Verdict;
use crate::verify::Verification;

/// What is known of the realizations of a code. Only this crate makes one, so what it holds has
/// passed its checker.
#[derive(Debug, Clone)]
pub struct Evidence<'a> {
    pub(super) reduction: &'a Reduction,
    pub(super) limits: Limits,
    found: Found,
    /// With the time of the search.
    check: Option<Passed>,
}

#[derive(Debug, Clone)]
enum Found {
    Realization(Realization),
    Argument(Argument),
    Nothing(Limit),
}

impl Reduction {
    /// Searches for a realization, and for an argument that there is none, in the time of
    /// [`Limits::search`].
    pub fn evidence(
        &self,
        limits: &Limits,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<Evidence<'_>, Fault> {
        let (start, bounds) =
            (Instant::now(), search::Limits::default().time(limits.search.max_time()));
        let outcome = Stage::CodeSearch.during(progress, || search(self.code(), &bounds));
        let (found, check) = self.checked(outcome)?;
        let check = check.map(|check| Passed { check, time: start.elapsed() });
        Ok(Evidence { reduction: self, limits: limits.clone(), found, check })
    }

    /// Looks for [`evidence`](Self::evidence), and [verifies](Evidence::verify) it.
    pub fn verify(
        &self,
        limits: &Limits,
        progress: &(dyn Fn(Progress) + Sync),
    ) -> Result<Verification, Fault> {
        Ok(self.evidence(limits, progress)?.verify(progress, &mut |_| ()))
    }

    fn checked(&self, outcome: Outcome) -> Result<(Found, Option<Check>), Fault> {
        let (code, stage) = (self.code(), Stage::CodeSearch);
        Ok(match outcome {
            Outcome::Realization(realization) => {
                let pairs = realization.check(code).map_err(|it| Fault::new(stage, it))?;
                let sets = realization.sets().filter(|(set, _)| set.size() > 1).count();
                (Found::Realization(realization), Some(Check::Realization { sets, pairs }))
            }
            Outcome::Argument(argument) => {
                let responses = argument.check(code).map_err(|it| Fault::new(stage, it))?;
                let check = Check::Argument { given: argument.given.len(), responses };
                (Found::Argument(argument), Some(check))
            }
            Outcome::Unknown(unknown) => (Found::Nothing(Limit::Code(unknown)), None),
            _ => return Err(Fault::new(stage, "the search gave no answer")),
        })
    }
}

impl Evidence<'_> {
    /// The realization, or else the verdict that follows without one.
    pub fn realization(&self) -> Result<&Realization, Verdict> {
        match &self.found {
            Found::Realization(realization) => Ok(realization),
            Found::Argument(argument) => Err(Verdict::Unrealizable { argument: argument.clone() }),
            Found::Nothing(limit) => Err(Verdict::Unknown(*limit)),
        }
    }

    /// Makes every check that the limits allow, and tells `passed` of each as soon as it passes.
    /// The countermodel of a realization is checked against the text of α.
    pub fn verify(
        &self,
        progress: &(dyn Fn(Progress) + Sync),
        passed: &mut dyn FnMut(&Passed),
    ) -> Verification {
        let mut checks = Vec::new();
        let mut record = |check: Passed| {
            passed(&check);
            checks.push(check);
        };
        self.check.clone().into_iter().for_each(&mut record);
        let verdict = match self.realization() {
            Err(verdict) => verdict,
            Ok(realization) => {
                let points = realization.points();
                match self.refute(realization, Trip { progress, passed: &mut record }) {
                    Ok(()) => Verdict::Refuted { points },
                    Err(Early::Failed(fault)) => Verdict::Failed(fault),
                    Err(Early::Limit(limit)) => Verdict::Realized { points, limit },
                }
            }
        };
        Verification { checks, verdict }
    }

    fn refute(&self, realization: &Realization, mut trip: Trip<'_>) -> Result<(), Early> {
        let (code, alpha) = (self.reduction.code(), self.reduction.alpha());
        self.limits.allow_formula(Form::Expanded, alpha.size()).map_err(Early::Limit)?;
        let model =
            trip.countermodel(|| formula::plain::countermodel(code, realization, Names::Roles))?;
        trip.refutation(&model, || Printed::of_plain(&alpha), Form::Expanded, alpha.clauses())?;
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use wmcode::plain::Code;

    use super::*;

    #[test]
    fn evidence_for_another_code_gives_no_verdict() {
        let supports = [("a", vec!["s"]), ("b", vec!["s"]), ("c", vec!["t"])];
        let [free, strict] = [vec![], vec![["a", "b"]]]
            .map(|demands| Reduction::from(Code::new(&supports, &demands).unwrap()));
        for (searched, other) in [(&free, &strict), (&strict, &free)] {
            let outcome = search(searched.code(), &search::Limits::default());
            assert!(searched.checked(outcome.clone()).is_ok() && other.checked(outcome).is_err());
        }
        // Past the check of (H2), the clause (S) still refuses it.
        let evidence = free.evidence(&Limits::default(), &|_| ()).unwrap();
        let Verification { verdict, .. } =
            Evidence { reduction: &strict, ..evidence }.verify(&|_| (), &mut |_| ());
        assert!(matches!(&verdict, Verdict::Failed(fault) if fault.stage() == Stage::Refutation));
    }
}
