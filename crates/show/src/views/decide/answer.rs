//! Getting the answer for a formula: by a search, or from a saved decision.

use std::time::Duration;

use anyhow::bail;
use formula::Form;
use medvedev::decide::{self, Decision, Derivation, Limit, Limits, PointProof};
use medvedev::search::{Smallest, smallest};
use medvedev::{Countermodel, Formula, MAX_LISTED, Verdict};
use serde::Deserialize;
use web_time::Instant;

use crate::input::{FormulaText, Source, Structured};
use crate::listener::{Listener, Task};
use crate::output::spelling::{read_as, read_as_line};
use crate::status::{Status, stop};
use crate::views::check;
use crate::words::explain::membership;
use crate::words::{FAULT, counted, grouped};

const IN_ML: &str = membership(Some(true));
const NOT_IN_ML: &str = membership(Some(false));

/// The time without `--max-time` for a formula that we wrote.
pub(super) const TIME_FOR_ALPHA: Duration = Duration::from_secs(1);

/// The time for a formula, which runs while it is read too.
pub struct Clock {
    max_time: Option<Duration>,
    started: Instant,
}

impl Clock {
    pub fn start(max_time: Option<Duration>) -> Self {
        Self { max_time, started: Instant::now() }
    }

    /// The time that is left, unless the text turns out to be one that we wrote.
    pub fn left(&self) -> Duration {
        self.left_of(Limits::default().max_time())
    }

    pub fn parse(&self, text: &FormulaText, listener: &dyn Listener) -> anyhow::Result<Formula> {
        let time = time_for(text);
        text.parse_in_time(&|| self.left_of(time).is_zero(), listener)
    }

    fn left_of(&self, default: Duration) -> Duration {
        self.max_time.unwrap_or(default).saturating_sub(self.started.elapsed())
    }
}

fn time_for(text: &FormulaText) -> Duration {
    if is_alpha(text) { TIME_FOR_ALPHA } else { Limits::default().max_time() }
}

pub struct Answer {
    pub(crate) decision: Decision,
    /// The n of the least F_n that refutes the formula, if that is known.
    pub(super) least_frame: Option<u32>,
}

#[derive(Deserialize)]
#[serde(rename = "Decision", expecting = "a decision")]
struct Saved {
    verdict: String,
    derivation: Option<Derivation>,
    point_proof: Option<PointProof>,
    countermodel: Option<Countermodel>,
}

/// Whether the header says that we wrote the formula. Such a one is not worth a long search.
pub(super) fn is_alpha(text: &FormulaText) -> bool {
    let first = text.source.text.lines().next().unwrap_or_default();
    Form::ALL.iter().any(|form| first.contains(form.title()))
}

impl Answer {
    pub fn search(
        text: &FormulaText,
        formula: &Formula,
        clock: &Clock,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        let left = || clock.left_of(time_for(text));
        let _task = Task::new(listener, "searching");
        let decision = decide::decide(formula, &Limits::default().time(left()), &|now| {
            let (steps, instances) =
                (counted(now.steps, "step"), counted(now.instances, "instance"));
            listener
                .progress(&|| format!("{steps}, {instances} of su, trying F_{}", now.cleared + 1));
        });
        if let Decision::Unknown { limit: Limit::Unconfirmed, .. } = decision {
            bail!("{FAULT}: the answer of the search does not pass its checker");
        }
        let Decision::NotInMl(model) = decision else {
            return Ok(Self { decision, least_frame: None });
        };
        let found = smallest(formula, model, left());
        Ok(Self { least_frame: least_frame(&found), decision: Decision::NotInMl(found.model) })
    }

    /// The answer in a saved decision, if its evidence is right for `formula`.
    pub fn saved(
        formula: &Formula,
        source: Source,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        let file = Structured::expecting(source, "decision")?;
        file.check_header("decision")?;
        let Saved { verdict, derivation, point_proof, countermodel } = file.shape()?;
        let ended = |status: Status, why: String| {
            stop(status, format_args!("{why}.\n{}", read_as_line(&read_as(formula, false))))
        };
        let refused = |why: &str| {
            let grounds = "The certificate is refused, and shows nothing about this formula";
            ended(Status::No, format!("{grounds}: {why}"))
        };
        match (verdict.as_str(), derivation, point_proof, countermodel) {
            (IN_ML, Some(derivation), None, None) => match derivation.check(formula) {
                Ok(()) => Ok(Self { decision: Decision::InMl(derivation), least_frame: None }),
                Err(flaw) => Err(refused(&format!("in its derivation, {flaw}"))),
            },
            (IN_ML, None, Some(proof), None) => match proof.check(formula) {
                Ok(()) => Ok(Self { decision: Decision::InMlByPoints(proof), least_frame: None }),
                Err(flaw) => Err(refused(&format!("in its proof, {flaw}"))),
            },
            (NOT_IN_ML, None, None, Some(model)) => match check::decide(formula, &model, listener) {
                // The saved countermodel stays the answer, even if there is a smaller one.
                Verdict::Refutes { .. } => Ok(Self {
                    least_frame: least_frame(&smallest(formula, model.clone(), Limits::default().max_time())),
                    decision: Decision::NotInMl(model),
                }),
                Verdict::Holds(_) => Err(refused("every world of its countermodel forces the formula")),
                Verdict::TooLarge | _ => Err(ended(
                    Status::Unknown,
                    format!(
                        "It is unknown whether the certificate is right: the check is past the limit of {} ranges of points",
                        grouped(MAX_LISTED)
                    ),
                )),
            },
            _ => Err(file.error(
                "verdict",
                &[],
                format_args!(
                    "this is no certificate: it needs either the verdict {IN_ML:?} and a derivation or a point_proof, or {NOT_IN_ML:?} and a countermodel"
                ),
            )),
        }
    }
}

fn least_frame(found: &Smallest) -> Option<u32> {
    found.is_least.then(|| found.model.points())
}
