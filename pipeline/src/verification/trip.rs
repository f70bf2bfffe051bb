//! The round trip: torus → realization → countermodel → refutation → realization → torus → run.

use std::collections::HashSet;
use std::fmt::Display;
use std::time::Instant;

use formula::{Form, Names};
use medvedev::{Countermodel, Formula, PointSet, Reason};
use wang::Torus;
use wmcode::{Construction, Realization};

use super::{Check, points_limit};
use crate::output::{bytes, counted, grouped};
use crate::progress::Progress;
use crate::subject::Subject;

/// Why the round trip ends early.
pub(super) enum Early {
    /// The witness is past this limit.
    Limit(String),
    Failed(String),
}

fn failed(error: impl Display) -> Early {
    Early::Failed(error.to_string())
}

pub(super) struct Trip<'a> {
    pub(super) subject: &'a Subject,
    pub(super) checks: Vec<Check>,
    pub(super) passed: &'a mut dyn FnMut(&Check),
}

impl Trip<'_> {
    pub(super) fn record(&mut self, check: Check) {
        (self.passed)(&check);
        self.checks.push(check);
    }

    fn check<T>(
        &mut self,
        name: &'static str,
        work: impl FnOnce(&Progress) -> Result<(T, String), Early>,
    ) -> Result<T, Early> {
        let start = Instant::now();
        let (value, size) = work(&Progress::new(name)).map_err(|early| match early {
            Early::Failed(reason) => Early::Failed(format!("{name}: {reason}")),
            limit @ Early::Limit(_) => limit,
        })?;
        self.record(Check { name, size, seconds: start.elapsed().as_secs_f64() });
        Ok(value)
    }

    /// Returns the n of the refuting F_n.
    pub(super) fn go(
        &mut self,
        torus: &Torus,
        form: Form,
        max_formula: u128,
    ) -> Result<u32, Early> {
        let (subject, code) = (self.subject, self.subject.code());
        let shape = format!("{} × {}", torus.width(), torus.height());
        self.check("torus", |_| {
            torus.check(subject.system()).map_err(failed)?;
            Ok((
                (),
                format!("{shape}: all {} edges match", grouped(2 * torus.width() * torus.height())),
            ))
        })?;
        let alpha = subject.alpha().form(form);
        if let Some(limit) = points_limit(subject, torus) {
            return Err(Early::Limit(limit));
        }
        let length = alpha.size();
        if length > max_formula {
            let limit = format!(
                "the limit of {} on the formula (--max-formula), whose {form} form has {}",
                bytes(max_formula),
                bytes(length)
            );
            return Err(Early::Limit(limit));
        }

        let realization = self.check("realization", |progress| {
            let realization = Construction::new(code, torus).map_err(failed)?.realization();
            let pairs = realization
                .check(code, &|done, total| progress.count(done, total))
                .map_err(failed)?;
            let size = format!(
                "(H0)-(H2) hold: {}, {}",
                counted(realization.sets().len(), "set"),
                counted(pairs, "demanded pair")
            );
            Ok((realization, size))
        })?;
        let model: Countermodel = self.check("countermodel", |_| {
            let model = formula::countermodel(code, &realization, Names::Roles).map_err(failed)?;
            let json = serde_json::to_string(&model).map_err(failed)?;
            let size =
                format!("written as JSON and read back: {}", counted(model.points(), "point"));
            Ok((serde_json::from_str(&json).map_err(failed)?, size))
        })?;
        let (text, parsed) = self.check("formula", |_| {
            let mut text = Vec::with_capacity(length as usize);
            alpha.write(&mut text).map_err(failed)?;
            let text = String::from_utf8(text).map_err(failed)?;
            let parsed = Formula::parse(&text).map_err(failed)?;
            let size =
                format!("{form} form, printed and parsed back: {}", counted(text.len(), "byte"));
            Ok(((text, parsed), size))
        })?;
        let world = self.check("refutation", |progress| {
            let world = refuting_world(&text, &parsed, &model, progress)?;
            Ok((
                world,
                format!("a world forces all {} and not e_root", counted(alpha.clauses(), "clause")),
            ))
        })?;
        drop((text, parsed));

        let back = self.check("realization back", |progress| {
            let back = formula::realization(code, &model, &world, Names::Roles).map_err(failed)?;
            if is_same(&back, &realization) {
                return Ok((
                    back,
                    "from the countermodel: the same sets with the same roles".to_owned(),
                ));
            }
            let pairs =
                back.check(code, &|done, total| progress.count(done, total)).map_err(failed)?;
            Ok((
                back,
                format!(
                    "from the countermodel: (H0)-(H2) hold for {}",
                    counted(pairs, "demanded pair")
                ),
            ))
        })?;
        let found = self.check("torus back", |_| match back.torus(code).map_err(failed)? {
            found if found == *torus => {
                Ok((found, format!("by following responses: the same {shape} tiling")))
            }
            _ => Err(failed("it is another torus")),
        })?;
        if let Some(reduction) = subject.reduction() {
            self.check("run back", |_| {
                let steps = reduction.tiles.run(&found).map_err(failed)?.steps();
                Ok((
                    (),
                    format!(
                        "from the torus, and replayed: it halts after {} + {}",
                        reduction.lead,
                        counted(steps - reduction.lead, "step")
                    ),
                ))
            })?;
        }
        Ok(model.points())
    }
}

fn refuting_world(
    text: &str,
    formula: &Formula,
    model: &Countermodel,
    progress: &Progress,
) -> Result<PointSet, Early> {
    match medvedev::check(formula, model, &|done, total| progress.count(done, total)) {
        medvedev::Verdict::Refutes { world } => Ok(world),
        medvedev::Verdict::Holds(Reason::ClauseFails { offset, .. }) => Err(failed(format_args!(
            "the clause {} fails",
            text[offset..].lines().next().unwrap_or_default()
        ))),
        medvedev::Verdict::Holds(_) => Err(failed("e_root holds everywhere")),
        _ => Err(Early::Limit("the checker's limit on its lists".to_owned())),
    }
}

fn is_same(a: &Realization, b: &Realization) -> bool {
    a.singletons() == b.singletons()
        && a.sets().iter().collect::<HashSet<_>>() == b.sets().iter().collect()
}
