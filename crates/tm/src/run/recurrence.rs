//! The search for cyclers and translated cyclers (Lin's partial recurrence).
//!
//! A run recurs from step s with period p iff the rules that it applies from s on have period p.
//! It then recurs from every later step too, so one can look for the period from wherever the run
//! now is, and find the least s afterwards.

use super::Certificate;
use super::simulator::Simulator;
use crate::SymbolId;

/// The certificate with the least start and period, if the run that began as `origin` recurs from
/// `now` within `patience` steps and within as many cells as it has used so far.
pub(super) fn find(origin: &Simulator, now: &Simulator, patience: u64) -> Option<Certificate> {
    let (period, shift) = period(now, patience)?;
    Some(Certificate::new(least_start(origin, period, now.steps()), period, shift))
}

fn period(before: &Simulator, patience: u64) -> Option<(u64, i64)> {
    let (head, key, width) = (before.head(), before.key(), before.width() as i64);
    let written = |&at: &i64| before.symbol(at) != SymbolId::BLANK;
    let first_written = before.used().find(written).unwrap_or(i64::MAX / 2);
    let last_written = before.used().rfind(written).unwrap_or(i64::MIN / 2);

    let mut after = before.clone();
    let (mut left, mut right) = (head, head);
    let mut culprit = head;
    for period in 1..=patience {
        if !after.step() {
            return None;
        }
        (left, right) = (left.min(after.head()), right.max(after.head()));
        if right - left >= width {
            return None;
        }
        // Beyond `left..=right` nothing has changed, so the tape ahead can only come back shifted
        // if it is blank. That leaves few shifts to compare.
        let shift = after.head() - head;
        let shifts = (left - first_written).min(0)..=(right - last_written).max(0);
        if !shifts.contains(&shift) || after.key() != key {
            continue;
        }
        let mut window = left - shift.min(0)..=right - shift.max(0);
        let differs = |&at: &i64| before.symbol(at) != after.symbol(at + shift);
        // The cell that spoiled the last comparison tends to spoil this one.
        if window.contains(&culprit) && differs(&culprit) {
            continue;
        }
        match window.find(differs) {
            Some(at) => culprit = at,
            None => return Some((period, shift)),
        }
    }
    None
}

/// The step after the last one whose rule does not come back a period later. The run is known to
/// recur from `latest` on.
fn least_start(origin: &Simulator, period: u64, latest: u64) -> u64 {
    let (mut behind, mut ahead) = (origin.clone(), origin.clone());
    for _ in 0..period {
        ahead.step();
    }
    let mut start = 0;
    for step in 0..latest {
        if behind.key() != ahead.key() {
            start = step + 1;
        }
        behind.step();
        ahead.step();
    }
    start
}
