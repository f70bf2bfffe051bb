//! Rounds of the search for a Kripke model, with a further instance of su in each.

use std::cell::OnceCell;

use itertools::Itertools;

use super::choice::{Choice, Chooser};
use super::fewest::fewest;
use super::kripke::Kripke;
use super::names::Names;
use super::solver::StepId;
use super::union::instance;
use super::worlds::{Found, Search};
use super::{Decision, Derivation, Limit, Stop};
use crate::check::check_unless;
use crate::turn::Turn;
use crate::{Countermodel, Formula, Verdict};

/// The work that is spent on doing without some of the instances of su in a derivation.
const THRIFT: u64 = 1 << 21;

/// The work of one step of `check`.
const CHECK_STEP: usize = 8;

pub(super) struct Prover<'a> {
    formula: &'a Formula,
    /// The formula as the checker gets it, once there is a valuation to check.
    merged: OnceCell<Formula>,
    /// The last of them is the formula.
    pub(super) subformulas: Names,
    pub(super) chosen: Vec<Choice>,
    /// The round that has those instances.
    pub(super) search: Search,
}

impl<'a> Prover<'a> {
    pub(super) fn new(formula: &'a Formula, subformulas: Names) -> Self {
        let search = round(&subformulas, &[]);
        Self { formula, merged: OnceCell::new(), subformulas, chosen: Vec::new(), search }
    }

    /// One turn. It starts without the tentative instances of the last, so that a bad choice does
    /// not swell every later model. If there are none, it takes up the same round.
    pub(super) fn run(&mut self, turn: &Turn) -> Result<Decision, Stop> {
        if self.chosen.iter().any(|choice| choice.is_tentative) {
            self.chosen.retain(|choice| !choice.is_tentative);
            self.search = round(&self.subformulas, &self.chosen);
        }
        loop {
            let model = match self.search.run(turn)? {
                Found::Model(root) => self.search.model(root, turn)?,
                Found::Derivation(last) => {
                    let derivation = self.thriftiest(last, &turn.another(THRIFT));
                    derivation.check(self.formula).map_err(|_| Stop::Ended(Limit::Unconfirmed))?;
                    return Ok(Decision::InMl(derivation));
                }
            };
            // A check may take exponential time, so it has work of its own, and leaves the turn's alone.
            let for_check = turn.another(turn.work);
            if let Some(countermodel) = self.countermodel(&model, &for_check) {
                return Ok(Decision::NotInMl(countermodel));
            }
            let goal = self.subformulas.last();
            let Some(choice) = Chooser::new(&model, &self.search.names, goal, turn).choose()?
            else {
                // If the check was cut short, a longer turn may finish it.
                for_check.spend(0)?;
                return Err(Stop::Ended(Limit::Frames));
            };
            self.chosen.push(choice);
            self.search = round(&self.subformulas, &self.chosen);
        }
    }

    /// Whether a Kripke model has shown that the formula is no theorem of intuitionistic logic.
    pub(super) fn has_model(&self) -> bool {
        self.merged.get().is_some()
    }

    /// A valuation that comes of `model` and passes the checker.
    fn countermodel(&self, model: &Kripke, turn: &Turn) -> Option<Countermodel> {
        let merged = self.merged.get_or_init(|| self.formula.merged());
        let give_up = || turn.spend(CHECK_STEP).is_err();
        model.countermodels(&self.subformulas).find(|it| {
            matches!(check_unless(merged, it, &|_, _| (), &give_up), Verdict::Refutes { .. })
        })
    }

    /// The derivation that ends in `last`, or one that does without some of its instances.
    fn thriftiest(&self, last: StepId, turn: &Turn) -> Derivation {
        let mut best = self.search.derivation(last);
        let used = self.search.instances_used(last).map(|k| self.chosen[k].clone()).collect_vec();
        let mut suffice = |some: &[Choice]| {
            // The first round has shown that it takes at least one.
            if some.is_empty() {
                return Ok(false);
            }
            let mut search = round(&self.subformulas, some);
            let Found::Derivation(last) = search.run(turn)? else { return Ok(false) };
            best = search.derivation(last);
            Ok(true)
        };
        // If the turn ends first, the best so far is still a derivation.
        let _ = fewest(&used, &mut suffice);
        best
    }
}

/// The search for a derivation from these instances.
fn round(subformulas: &Names, chosen: &[Choice]) -> Search {
    let mut names = subformulas.clone();
    let instances = chosen.iter().map(|choice| instance(&choice.parts, &mut names)).collect();
    Search::new(names, subformulas.last(), instances)
}
