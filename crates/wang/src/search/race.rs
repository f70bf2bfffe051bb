//! The strips along the two axes, grown in turn.
//!
//! One axis is often far cheaper than the other, and nothing says which. The next round goes to
//! the strip that will have done less work after it. Work is counted in steps and not in seconds,
//! so that every run takes the same course.

use super::limits::{Budget, Limit};
use super::strip::{Goal, Strip};
use super::{Method, Progress};
use crate::{Axis, System, Torus};

/// Roughly the steps that a round takes for each transition that it starts from.
const STEPS_PER_TRANSITION: u64 = 8;

/// Guesses start in debt, so that an easy system gets a torus of the least thickness.
const HEAD_START: u64 = 1 << 14;

/// What a round showed.
pub(super) enum Round {
    /// Nothing final.
    Grown,
    /// The strip has no tiling.
    Empty { axis: Axis, thickness: usize },
    /// The goal, unchecked. For a rectangle, its edges need not wrap.
    Tiled(Torus),
}

struct Runner {
    axis: Axis,
    /// `None` before the first round and after the last.
    strip: Option<Strip>,
    /// The rounds that it has finished.
    thickness: usize,
    /// The rounds that it may take.
    allowed: usize,
    /// The steps spent on growing the strip.
    growing: u64,
    /// The steps spent on guesses, which wait while this is above half of `growing`.
    guessing: u64,
}

pub(super) struct Race<'a> {
    system: &'a System,
    method: Method,
    goal: Goal,
    budget: &'a Budget,
    runners: [Runner; 2],
    /// The limit to blame once neither strip can grow.
    limit: Limit,
}

impl<'a> Race<'a> {
    /// The horizontal strip may grow to `height` rows and the vertical one to `width` columns.
    pub(super) fn new(
        system: &'a System,
        method: Method,
        goal: Goal,
        [height, width]: [usize; 2],
        budget: &'a Budget,
    ) -> Self {
        let runners = Axis::BOTH.map(|axis| Runner {
            axis,
            strip: None,
            thickness: 0,
            allowed: axis.pick(height, width),
            growing: 0,
            guessing: HEAD_START,
        });
        Self { system, method, goal, budget, runners, limit: Limit::Height }
    }

    /// The thickness up to which every round ended in [`Round::Grown`]: horizontal, then vertical.
    pub(super) fn finished(&self) -> [usize; 2] {
        self.runners.each_ref().map(|runner| runner.thickness)
    }

    /// Grows one strip by a row. An error means that the search is over.
    pub(super) fn round(&mut self, progress: &dyn Fn(Progress)) -> Result<Round, Limit> {
        let running = self.runners.iter_mut().filter(|runner| runner.thickness < runner.allowed);
        let runner = running.min_by_key(|runner| runner.steps_after_round()).ok_or(self.limit)?;
        let round = runner.round(self.system, self.method, self.goal, self.budget, progress);
        if matches!(round, Err(Limit::Memory)) {
            // The other strip goes on, with the memory that this one held.
            runner.allowed = runner.thickness;
            self.limit = Limit::Memory;
            return Ok(Round::Grown);
        }
        round
    }
}

impl Runner {
    fn steps_after_round(&self) -> u64 {
        let size = self.strip.as_ref().map_or(0, Strip::next_size) as u64;
        (self.growing + self.guessing).saturating_add(size.saturating_mul(STEPS_PER_TRANSITION))
    }

    fn round(
        &mut self,
        system: &System,
        method: Method,
        goal: Goal,
        budget: &Budget,
        progress: &dyn Fn(Progress),
    ) -> Result<Round, Limit> {
        let (axis, before) = (self.axis, budget.steps());
        let mut strip =
            self.strip.take().map_or_else(|| Strip::new(system, axis, goal, budget), Ok)?;
        let grown = strip.grow(method, budget)?;
        progress(grown);
        if grown.states == 0 {
            return Ok(Round::Empty { axis, thickness: grown.height });
        }
        let is_last = grown.height == self.allowed;
        let mut tiled = match goal {
            Goal::Torus { .. } => strip.torus(budget)?,
            Goal::Rectangle { width, height } if is_last => {
                strip.rectangle(width, height, budget)?
            }
            Goal::Rectangle { .. } => None,
        };
        self.thickness = grown.height;
        self.growing += budget.steps() - before;
        while method == Method::Merging && tiled.is_none() && self.guessing < self.growing / 2 {
            let before = budget.steps();
            let guess = self.guess(&strip, goal, budget);
            self.guessing += budget.steps() - before;
            // A guess is optional, so the strip outlives one that does not fit in memory.
            tiled = guess
                .or_else(|limit| if limit == Limit::Memory { Ok(None) } else { Err(limit) })?;
            // The same shifts would be tried again.
            if matches!(goal, Goal::Torus { .. }) || before == budget.steps() {
                break;
            }
        }
        self.strip = (!is_last).then_some(strip);
        Ok(tiled.map_or(Round::Grown, Round::Tiled))
    }

    /// Tries to reach the goal with a strip that is too thin for it. Failure proves nothing.
    fn guess(&self, strip: &Strip, goal: Goal, budget: &Budget) -> Result<Option<Torus>, Limit> {
        match goal {
            Goal::Rectangle { width, height } => strip.rectangle(width, height, budget),
            Goal::Torus { side } => {
                let allowance = (self.growing / STEPS_PER_TRANSITION / 2) as usize;
                let Some(first) = strip.sheared_torus(side, allowance, budget)? else {
                    return Ok(None);
                };
                // A witness costs the square of the torus's area, so a longer look is worth it.
                // If time ends it, the answer is unknown: the clock must not choose the torus.
                match strip.sheared_torus(side, allowance.saturating_mul(4), budget) {
                    Err(Limit::Memory) => Ok(Some(first)),
                    second => second,
                }
            }
        }
    }
}
