//! Drops the sets and the points that a realization does not need, so that a person can read it.

use fixedbitset::FixedBitSet;

use super::budget::Budget;
use crate::Level;
use crate::plain::{Code, Realization};

/// Whatever the time allows, the result is a realization if `found` is one.
pub(super) fn trim(code: &Code, mut found: Realization, budget: &Budget) -> Realization {
    let is_better = |smaller: &Realization| smaller.check(code).is_ok();
    loop {
        let before = (found.points, found.sets.len());
        // Each loop goes backwards, so what it has yet to try keeps its number.
        for set in (0..found.sets.len()).rev().take_while(|_| !budget.is_late()) {
            if code.level(found.sets[set].1) != Level::Max {
                found = Some(without_set(&found, set)).filter(is_better).unwrap_or(found);
            }
        }
        for point in (0..found.points).rev().take_while(|_| !budget.is_late()) {
            found = Some(without_point(&found, point)).filter(is_better).unwrap_or(found);
        }
        if before == (found.points, found.sets.len()) {
            return found;
        }
    }
}

fn without_set(realization: &Realization, set: usize) -> Realization {
    let mut smaller = realization.clone();
    smaller.sets.remove(set);
    smaller
}

/// The later points move down by one. The point's singleton goes with it.
fn without_point(realization: &Realization, point: usize) -> Realization {
    let points = realization.points - 1;
    let shrunk = |set: &FixedBitSet| {
        let mut smaller = FixedBitSet::with_capacity(points);
        smaller.extend(set.ones().filter(|&k| k != point).map(|k| k - usize::from(k > point)));
        smaller
    };
    let sets = realization.sets.iter().map(|(set, role)| (shrunk(set), *role));
    Realization { points, sets: sets.filter(|(set, _)| !set.is_clear()).collect() }
}
