//! Unit propagation: a clause whose other literals are all false makes its last one true.
//!
//! A long clause has *two watched literals*, as in Chaff, and is looked at only when one of them
//! becomes false. A clause of two or three literals is copied into the *occurrence list* of each, so
//! that it is never looked up. Every clause that defines a connective is of that kind.

use super::trail::{Trail, slot, slots};
use super::{Record, StepId};
use crate::decide::literal::Lit;

/// The most literals of a short clause.
pub(super) const SHORT: usize = 3;

/// A short clause, as one of its literals sees it.
#[derive(Clone, Copy)]
struct Occurrence {
    /// If there is only one other literal, it stands here twice.
    others: [Lit; 2],
    id: StepId,
}

/// A long clause, as one of its first two literals sees it.
#[derive(Clone, Copy)]
struct Watch {
    /// The *blocking literal*, another one of the clause. While it is true, there is nothing to do.
    blocker: Lit,
    id: StepId,
}

/// For each literal, the clauses to look at when it becomes false.
#[derive(Default)]
pub(super) struct Watches {
    short: Vec<Vec<Occurrence>>,
    long: Vec<Vec<Watch>>,
}

impl Watches {
    /// Makes room for the variables up to `last`.
    pub(super) fn grow(&mut self, last: usize) {
        self.short.resize_with(slots(last), Vec::new);
        self.long.resize_with(slots(last), Vec::new);
    }

    /// The first two literals must be those that became false last, if at all.
    pub(super) fn add(&mut self, id: StepId, clause: &[Lit]) {
        let mut occurs = |literal: Lit, others: [Lit; 2]| {
            self.short[slot(literal)].push(Occurrence { others, id });
        };
        match *clause {
            [] | [_] => {}
            [x, y] => {
                occurs(x, [y, y]);
                occurs(y, [x, x]);
            }
            [x, y, z] => {
                occurs(x, [y, z]);
                occurs(y, [x, z]);
                occurs(z, [x, y]);
            }
            [x, y, ..] => {
                self.long[slot(x)].push(Watch { blocker: y, id });
                self.long[slot(y)].push(Watch { blocker: x, id });
            }
        }
    }

    /// Stops watching some long clauses.
    pub(super) fn forget(&mut self, is_forgotten: impl Fn(StepId) -> bool) {
        for watches in &mut self.long {
            watches.retain(|watch| !is_forgotten(watch.id));
        }
    }

    /// Draws the consequences of `falsified`. The error is a *conflict*: a clause that is now false.
    pub(super) fn propagate(
        &mut self,
        falsified: Lit,
        trail: &mut Trail,
        steps: &mut [Record],
    ) -> Result<(), StepId> {
        for &Occurrence { others: [x, y], id } in &self.short[slot(falsified)] {
            // Once one of the two others is false too, or if there is only one, the last must hold.
            if x == y || trail.holds(-y) {
                require(x, id, trail)?;
            } else if trail.holds(-x) {
                require(y, id, trail)?;
            }
        }
        if self.long[slot(falsified)].is_empty() {
            return Ok(());
        }
        self.propagate_long(falsified, trail, steps)
    }

    /// Invariant: a watched literal is false only if its clause has a true literal of no later level.
    fn propagate_long(
        &mut self,
        falsified: Lit,
        trail: &mut Trail,
        steps: &mut [Record],
    ) -> Result<(), StepId> {
        let mut watches = std::mem::take(&mut self.long[slot(falsified)]);
        let mut result = Ok(());
        // A watch stays in this list unless it finds another literal to move to.
        watches.retain_mut(|watch| {
            // After a conflict this level is undone, and that restores the invariant.
            if trail.holds(watch.blocker) || result.is_err() {
                return true;
            }
            let clause = &mut steps[watch.id.index()].clause;
            let other = if clause[0] == falsified { clause[1] } else { clause[0] };
            watch.blocker = other;
            if trail.holds(other) {
                return true;
            }
            let Some(k) = (2..clause.len()).find(|&k| !trail.holds(-clause[k])) else {
                // Every literal but `other` is false, so the clause is unit, or else a conflict.
                result = require(other, watch.id, trail);
                return true;
            };
            // The watch moves to a literal that is not false. The watched ones stay the first two.
            (clause[0], clause[1], clause[k]) = (other, clause[k], falsified);
            self.long[slot(clause[1])].push(*watch);
            false
        });
        self.long[slot(falsified)] = watches;
        result
    }
}

/// Makes true the only literal of a clause that may still be, or else gives the clause as a conflict.
fn require(literal: Lit, id: StepId, trail: &mut Trail) -> Result<(), StepId> {
    if trail.holds(-literal) {
        return Err(id);
    }
    if !trail.holds(literal) {
        trail.assign(literal, id);
    }
    Ok(())
}
