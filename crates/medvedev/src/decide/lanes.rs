//! The turns that the searches take.

use std::iter::zip;
use std::time::Duration;

use super::names::Names;
use super::points::Points;
use super::prover::Prover;
use super::{Decision, Limit, MAX_SUBFORMULAS, Progress, Stop};
use crate::Formula;
use crate::search::{End, Frames, Prices};
use crate::turn::Turn;

#[derive(Clone, Copy)]
enum Lane {
    /// Kripke models and instances of su.
    Worlds,
    /// F_1, F_2, … in turn.
    Frames,
    /// Sets and points.
    Points,
}

/// The searches in the order of their turns. Each gets the work of the round, divided by its number.
const LANES: [(Lane, u64); 3] = [(Lane::Worlds, 1), (Lane::Frames, 4), (Lane::Points, 2)];

/// The work of the first round. Each later one has twice as much.
const FIRST: u64 = 1 << 18;

/// The work of the round in which sets and points join in. A derivation from su is easier to read,
/// and most come before that.
const BEFORE_POINTS: u64 = 1 << 21;

pub(super) fn take_turns(
    formula: &Formula,
    time: Duration,
    progress: &dyn Fn(Progress),
) -> Decision {
    let mut round = Turn::new(FIRST, time);
    let Some(names) = Names::of(formula, MAX_SUBFORMULAS) else {
        return Decision::Unknown { cleared: 0, limit: Limit::Subformulas };
    };
    let (mut prover, mut frames) = (Prover::new(formula, names), Frames::new(formula));
    let mut points = None;
    // The limit that has ended each lane.
    let mut ends = LANES.map(|_| None);
    let limit = loop {
        let (steps, instances) = (prover.search.steps(), prover.chosen.len());
        progress(Progress { steps, instances, cleared: frames.cleared });
        let mut can_go_on = false;
        for ((lane, share), end) in zip(LANES, &mut ends).filter(|(_, end)| end.is_none()) {
            let turn = round.another(round.work / share);
            let result = match lane {
                Lane::Worlds => prover.run(&turn),
                Lane::Frames => through_frames(&mut frames, &turn),
                // A theorem of intuitionistic logic never needs them.
                Lane::Points if !prover.has_model() => continue,
                Lane::Points if round.work < BEFORE_POINTS => Err(Stop::TurnOver),
                Lane::Points => {
                    let start = || Points::new(formula, prover.subformulas.clone());
                    points.get_or_insert_with(start).run(&turn)
                }
            };
            match result {
                Ok(decision) => return decision,
                Err(Stop::TurnOver) => can_go_on = true,
                Err(Stop::Ended(limit)) => *end = Some(limit),
            }
        }
        if ends.contains(&Some(Limit::Unconfirmed)) {
            break Limit::Unconfirmed;
        } else if can_go_on && !round.is_late() {
            round = round.another(round.work.saturating_mul(2));
        } else if ends.contains(&Some(Limit::Memory)) {
            break Limit::Memory;
        } else {
            break if can_go_on { Limit::Time } else { Limit::Frames };
        }
    };
    Decision::Unknown { cleared: frames.cleared, limit }
}

fn through_frames(frames: &mut Frames<'_>, turn: &Turn) -> Result<Decision, Stop> {
    match frames.run(u32::MAX, turn, Prices { cell: 20, decision: 50 }, &|_| ())? {
        End::Refuted(model) => Ok(Decision::NotInMl(model)),
        End::NoFrameLeft => Err(Stop::Ended(Limit::Frames)),
        End::Unconfirmed => Err(Stop::Ended(Limit::Unconfirmed)),
    }
}
