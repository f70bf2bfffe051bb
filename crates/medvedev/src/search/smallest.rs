//! From a countermodel to one on the least frame, where that takes little work.

use std::time::Duration;

use super::{End, Frames, Prices};
use crate::turn::{Over, Turn};
use crate::{Countermodel, Formula};

/// The work that may be spent. It is counted and not timed, so that every computer gives the same frame.
const WORK: u64 = 8_000 * CELL as u64;

/// The work of setting up one node of the formula, or one subformula at one world.
const CELL: usize = 64;

/// The smallest countermodel that was found.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Smallest {
    /// The one that was given, or a smaller one that has passed [`check`](crate::check()).
    pub model: Countermodel,
    /// Whether every smaller frame was cleared. If not, one of them may refute the formula too.
    pub is_least: bool,
}

/// Spends a small, fixed amount of work, and no more than `time`, on the frames that are smaller than that of
/// `model`, which must refute `formula`.
pub fn smallest(formula: &Formula, model: Countermodel, time: Duration) -> Smallest {
    let (turn, nodes) = (Turn::new(WORK, time), formula.nodes().len());
    if model.points() == 1 || turn.spend(nodes.saturating_mul(CELL)).is_err() {
        return Smallest { is_least: model.points() == 1, model };
    }
    // The solver gets fewer decisions for a larger formula, where each has more consequences.
    let prices = Prices { cell: CELL, decision: nodes.max(CELL) };
    let mut frames = Frames::new(formula);
    match frames.run(model.points().saturating_sub(1), &turn, prices, &|_| ()) {
        Ok(End::Refuted(model)) => Smallest { model, is_least: true },
        Ok(End::NoFrameLeft | End::Unconfirmed) | Err(Over) => {
            Smallest { is_least: frames.cleared + 1 == model.points(), model }
        }
    }
}
