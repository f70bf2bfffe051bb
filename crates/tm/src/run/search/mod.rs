//! The search for [`Automata`].
//!
//! The rest of a certificate follows from δ, so the search is for δ alone. From each side of the
//! tape, one lane tries all small δ and one guesses large ones. The lanes take turns.

mod budget;
mod enumerate;
mod facts;
mod guess;
mod reach;
mod saturate;
mod view;

use std::collections::VecDeque;
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::automata::{Automata, Side};
use crate::Machine;
use budget::{Budget, Spent};
use enumerate::Enumeration;
use guess::Guessing;
use view::View;

/// The most states of δ times cells of the machine's table. A certificate may be quadratic in it.
const MOST_PLACES: usize = 2048;

/// The steps of a turn. Turns begin short, so that neither side gets far ahead, and then grow.
const TURN: std::ops::RangeInclusive<u64> = 1 << 7..=1 << 16;

/// The steps before the guesses join in. Until then a smaller certificate is likely.
const BEFORE_GUESSING: u64 = 1 << 18;

/// Why the search for [`Automata`] ended without any.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum SearchLimit {
    /// Its time ran out. More time might help.
    Time,
    /// The machine leaves room for no automata, or only for those that have been tried.
    Size,
}

enum Lane {
    Enumeration(Enumeration),
    Guessing(Guessing),
}

/// A search that can be interrupted and taken up again.
pub(super) struct Search {
    lanes: VecDeque<Lane>,
    /// The sides whose guesses have not joined in yet.
    waiting: Vec<Rc<View>>,
    /// The most states of δ, apart from the one that its unused entries lead to.
    most: usize,
    steps: u64,
    time_left: Duration,
}

impl Search {
    pub(super) fn new(machine: &Machine, time: Duration) -> Self {
        let most = (MOST_PLACES / machine.table().cells().len()).saturating_sub(1);
        let sides = [Side::Left, Side::Right].into_iter().filter(|_| most > 0);
        let waiting: Vec<_> = sides.map(|side| Rc::new(View::new(machine, side))).collect();
        let lane = |view| Lane::Enumeration(Enumeration::new(Rc::clone(view), most));
        Self { lanes: waiting.iter().map(lane).collect(), waiting, most, steps: 0, time_left: time }
    }

    /// Goes on for about this many steps. It gives `Ok(None)` if that was not enough.
    pub(super) fn advance(&mut self, steps: u64) -> Result<Option<Automata>, SearchLimit> {
        let (began, end) = (Instant::now(), self.steps.saturating_add(steps));
        let result = loop {
            if self.lanes.is_empty() {
                break Err(SearchLimit::Size);
            } else if began.elapsed() >= self.time_left {
                break Err(SearchLimit::Time);
            } else if self.steps >= end {
                break Ok(None);
            } else if let Some(automata) = self.turn() {
                break Ok(Some(automata));
            }
        };
        self.time_left = self.time_left.saturating_sub(began.elapsed());
        result
    }

    fn turn(&mut self) -> Option<Automata> {
        if self.steps >= BEFORE_GUESSING {
            let lane = |view| Lane::Guessing(Guessing::new(view, self.most));
            self.lanes.extend(self.waiting.drain(..).map(lane));
        }
        let steps = (self.steps / 8).clamp(*TURN.start(), *TURN.end());
        self.steps += steps;
        let (mut lane, budget) = (self.lanes.pop_front()?, &mut Budget::new(steps));
        let found = match &mut lane {
            Lane::Enumeration(enumeration) => enumeration.advance(budget),
            Lane::Guessing(guessing) => guessing.advance(budget),
        };
        match found {
            Ok(reach) => reach.map(|reach| saturate::saturate(reach.view(), reach.delta())),
            Err(Spent) => {
                self.lanes.push_back(lane);
                None
            }
        }
    }
}
