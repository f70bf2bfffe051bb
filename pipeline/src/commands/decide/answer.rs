//! Getting the answer for a formula: by a search, or from a saved decision.

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::bail;
use formula::Form;
use medvedev::decide::{self, Decision, Derivation, Limit, Limits};
use medvedev::search::{Smallest, smallest};
use medvedev::{Countermodel, Formula, MAX_LISTED, Verdict};
use serde::Deserialize;

use crate::commands::check;
use crate::explain::membership;
use crate::input::{FormulaText, ReadArgs, Structured};
use crate::output::spelling::{read_as, read_as_line};
use crate::progress::Progress;
use crate::status::{Status, stop};
use crate::words::{counted, grouped};

const IN_ML: &str = membership(Some(true));
const NOT_IN_ML: &str = membership(Some(false));

/// The time without `--max-time`, for any formula and for one that we wrote.
const TIME: Duration = Duration::from_secs(10);
const TIME_FOR_ALPHA: Duration = Duration::from_secs(1);

pub(crate) struct Answer {
    pub(crate) decision: Decision,
    /// The n of the least F_n that refutes the formula, if that is known.
    pub(super) least_frame: Option<u32>,
}

#[derive(Deserialize)]
#[serde(rename = "Decision", expecting = "a decision")]
struct Saved {
    verdict: String,
    derivation: Option<Derivation>,
    countermodel: Option<Countermodel>,
}

/// Whether the header says that we wrote the formula. Such a one is not worth a long search.
pub(super) fn is_alpha(text: &FormulaText) -> bool {
    let first = text.source.text.lines().next().unwrap_or_default();
    Form::ALL.iter().any(|form| first.contains(form.title()))
}

impl Answer {
    /// The search, with its progress on a terminal. Its time runs from `started`.
    pub(crate) fn search(
        text: &FormulaText,
        formula: &Formula,
        max_time: Option<Duration>,
        started: Instant,
    ) -> anyhow::Result<Self> {
        let time = max_time.unwrap_or(if is_alpha(text) { TIME_FOR_ALPHA } else { TIME });
        let left = || time.saturating_sub(started.elapsed());
        let line = Progress::new("searching");
        let decision = decide::decide(formula, &Limits::default().time(left()), &|now| {
            let (steps, instances) =
                (counted(now.steps, "step"), counted(now.instances, "instance"));
            line.say(|| format!("{steps}, {instances} of su, trying F_{}", now.cleared + 1));
        });
        if let Decision::Unknown { limit: Limit::Unconfirmed, .. } = decision {
            bail!("a fault in this program: the answer of the search does not pass its checker");
        }
        let Decision::NotInMl(model) = decision else {
            return Ok(Self { decision, least_frame: None });
        };
        let found = smallest(formula, model, left());
        Ok(Self { least_frame: least_frame(&found), decision: Decision::NotInMl(found.model) })
    }

    /// The answer in a saved decision, if its evidence is right for `formula`.
    pub(super) fn saved(formula: &Formula, path: &Path, read: &ReadArgs) -> anyhow::Result<Self> {
        let file = Structured::expecting(read.countermodel(path)?, "decision")?;
        file.check_header("decision")?;
        let Saved { verdict, derivation, countermodel } = file.shape()?;
        let ended = |status: Status, why: String| {
            stop(status, format_args!("{why}.\n{}", read_as_line(&read_as(formula, false))))
        };
        let refused = |why: &str| {
            let grounds = "The certificate is refused, and shows nothing about this formula";
            ended(Status::No, format!("{grounds}: {why}"))
        };
        match (verdict.as_str(), derivation, countermodel) {
            (IN_ML, Some(derivation), None) => match derivation.check(formula) {
                Ok(()) => Ok(Self { decision: Decision::InMl(derivation), least_frame: None }),
                Err(flaw) => Err(refused(&format!("in its derivation, {flaw}"))),
            },
            (NOT_IN_ML, None, Some(model)) => match check::decide(formula, &model) {
                // The saved countermodel stays the answer, even if there is a smaller one.
                Verdict::Refutes { .. } => Ok(Self {
                    least_frame: least_frame(&smallest(formula, model.clone(), TIME)),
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
                    "this is no certificate: it needs either the verdict {IN_ML:?} and a derivation, or {NOT_IN_ML:?} and a countermodel"
                ),
            )),
        }
    }
}

fn least_frame(found: &Smallest) -> Option<u32> {
    found.is_least.then(|| found.model.points())
}
