//! The round trip: torus → realization → countermodel → refutation → realization → torus → run.

use formula::{Form, Names};
use medvedev::{Countermodel, MAX_POINTS, ModelError, PointSet, Reason};
use std::collections::HashMap;
use wang::Torus;
use web_time::Instant;
use wmcode::{Code, Construction, Realization, Role, Subset};

use crate::check::{Check, Passed};
use crate::fault::{Cause, Fault};
use crate::limits::{Limit, Limits};
use crate::machine_to_formula::Reduction;
use crate::printed::Printed;
use crate::progress::{Progress, Report, Stage};

/// Why the round trip, or one stage of it, ends early.
pub(crate) enum Early<F = Fault> {
    Limit(Limit),
    Failed(F),
}

fn failed(cause: impl Into<Cause>) -> Early<Cause> {
    Early::Failed(cause.into())
}

pub(crate) fn allow_points(code: Code<'_>, torus: &Torus) -> Result<(), Limit> {
    let points = wmcode::carrier_size(code, torus.width() as u64, torus.height() as u64);
    if points > MAX_POINTS.into() { Err(Limit::Points) } else { Ok(()) }
}

pub(crate) struct Trip<'a> {
    pub(crate) progress: Report<'a>,
    pub(crate) passed: &'a mut dyn FnMut(Passed),
}

impl Trip<'_> {
    /// Returns the n of the refuting F_n.
    pub(crate) fn go(
        &mut self,
        reduction: &Reduction,
        torus: &Torus,
        form: Form,
        limits: &Limits,
    ) -> Result<u32, Early> {
        let progress = self.progress;
        let (code, alpha) = (reduction.code(), reduction.alpha().form(form));
        let (width, height) = (torus.width(), torus.height());
        let count = |done: u64, total: u64| progress(Progress::Counted(done, total));

        self.stage(Stage::Torus, || {
            torus.check(code.system()).map_err(failed)?;
            Ok(((), Check::Torus { width, height }))
        })?;
        allow_points(code, torus).map_err(Early::Limit)?;
        limits.allow_formula(form, alpha.size()).map_err(Early::Limit)?;

        let realization = self.stage(Stage::Realization, || {
            let realization = Construction::new(code, torus).map_err(failed)?.realization();
            let pairs = realization.check(code, &count).map_err(failed)?;
            let sets = realization.sets().len();
            Ok((realization, Check::Realization { sets, pairs }))
        })?;
        let model =
            self.countermodel(|| formula::countermodel(code, &realization, Names::Roles))?;
        let world = self.refutation(&model, || Printed::new(&alpha), form, alpha.clauses())?;

        let back = self.stage(Stage::RealizationBack, || {
            let back = formula::realization(code, &model, &world, Names::Roles).map_err(failed)?;
            let pairs = (!is_same(&back, &realization)).then(|| back.check(code, &count));
            Ok((back, Check::RealizationBack { pairs: pairs.transpose().map_err(failed)? }))
        })?;
        let found = self.stage(Stage::TorusBack, || match back.torus(code).map_err(failed)? {
            found if found == *torus => Ok((found, Check::TorusBack { width, height })),
            _ => Err(failed("it is another torus")),
        })?;
        if let Some(simulation) = reduction.simulation() {
            self.stage(Stage::RunBack, || {
                let (run, lead) = (simulation.tiles.run(&found).map_err(failed)?, simulation.lead);
                Ok(((), Check::RunBack { lead, steps: run.steps() - lead }))
            })?;
        }
        Ok(model.points())
    }

    /// The countermodel goes through its text, so what is checked is what a user would be given.
    pub(crate) fn countermodel(
        &mut self,
        build: impl FnOnce() -> Result<Countermodel, ModelError>,
    ) -> Result<Countermodel, Early> {
        self.stage(Stage::Countermodel, || {
            let model = build().map_err(failed)?;
            let json = serde_json::to_string(&model).map_err(failed)?;
            let check = Check::Countermodel { points: model.points() };
            Ok((serde_json::from_str(&json).map_err(failed)?, check))
        })
    }

    /// So does α, which `print` gives in this form. Returns a world that forces Γ and not e_r.
    pub(crate) fn refutation(
        &mut self,
        model: &Countermodel,
        print: impl FnOnce() -> Result<Printed, Cause>,
        form: Form,
        clauses: u128,
    ) -> Result<PointSet, Early> {
        let progress = self.progress;
        let printed = self.stage(Stage::Formula, || {
            let printed = print().map_err(failed)?;
            let bytes = printed.text.len();
            Ok((printed, Check::Formula { form, bytes }))
        })?;
        self.stage(Stage::Refutation, || {
            let count = |done: u64, total: u64| progress(Progress::Counted(done, total));
            Ok((refuting_world(&printed, model, &count)?, Check::Refutation { clauses }))
        })
    }

    fn stage<T>(
        &mut self,
        stage: Stage,
        work: impl FnOnce() -> Result<(T, Check), Early<Cause>>,
    ) -> Result<T, Early> {
        let start = Instant::now();
        let (value, check) = stage.during(self.progress, work).map_err(|early| match early {
            Early::Limit(limit) => Early::Limit(limit),
            Early::Failed(cause) => Early::Failed(Fault::new(stage, cause)),
        })?;
        (self.passed)(Passed { check, time: start.elapsed() });
        Ok(value)
    }
}

fn refuting_world(
    printed: &Printed,
    model: &Countermodel,
    count: &(dyn Fn(u64, u64) + Sync),
) -> Result<PointSet, Early<Cause>> {
    match medvedev::check(&printed.formula, model, count) {
        medvedev::Verdict::Refutes { world } => Ok(world),
        medvedev::Verdict::Holds(Reason::ClauseFails { offset, .. }) => {
            let clause = printed.text[offset..].lines().next().unwrap_or_default();
            Err(failed(format!("the clause {clause} fails")))
        }
        medvedev::Verdict::Holds(_) => Err(failed("e_root holds everywhere")),
        medvedev::Verdict::TooLarge => Err(Early::Limit(Limit::Lists)),
        other => Err(failed(format!("{other:?}"))),
    }
}

/// A countermodel keeps the order of each role's sets. Were it otherwise, this would say no, and
/// the realization would be checked afresh.
fn is_same(a: &Realization, b: &Realization) -> bool {
    let [ours, theirs] = [a, b].map(|realization| {
        let mut by_role: HashMap<Role, Vec<&Subset>> = HashMap::new();
        realization
            .sets()
            .iter()
            .for_each(|(set, role)| by_role.entry(*role).or_default().push(set));
        by_role
    });
    a.singletons() == b.singletons() && ours == theirs
}
