//! Certificates that a machine never halts, and their checker.
//!
//! The checker replays the plain definition of a step, and shares nothing with the search.

use std::cmp::Ordering;
use std::fmt;

use serde::Serialize;

use crate::{Configuration, Machine};

/// The ways of running for ever that have a [`Certificate`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum CycleKind {
    /// A configuration comes back.
    Cycler,
    /// The state, and all the tape that the head will ever see, come back further along.
    TranslatedCycler,
}

impl fmt::Display for CycleKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Cycler => "cycler",
            Self::TranslatedCycler => "translated cycler",
        })
    }
}

/// The claim that after `start` steps a machine repeats the same `period` steps for ever, each
/// time `shift` cells further to the right.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
pub struct Certificate {
    kind: CycleKind,
    start: u64,
    period: u64,
    shift: i64,
}

/// Why a [`Certificate`] proves nothing about a machine.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum CertificateError {
    #[error("a period must have at least one step")]
    EmptyPeriod,
    #[error("the machine halts after {0} steps")]
    Halts(u64),
    #[error("the period ends in another state than it began in")]
    OtherState,
    #[error("the period shifts the head by {0} cells, which is not what is claimed")]
    OtherShift(i64),
    #[error("the symbol at position {0} does not come back after the period")]
    OtherTape(i64),
}

impl Certificate {
    /// A claim, which holds only if [`check`](Self::check) accepts it.
    pub fn new(start: u64, period: u64, shift: i64) -> Self {
        let kind = if shift == 0 { CycleKind::Cycler } else { CycleKind::TranslatedCycler };
        Self { kind, start, period, shift }
    }

    /// A cycler if the shift is 0, and a translated cycler otherwise.
    pub fn kind(&self) -> CycleKind {
        self.kind
    }

    /// The steps before the first period.
    pub fn start(&self) -> u64 {
        self.start
    }

    /// The steps of one period.
    pub fn period(&self) -> u64 {
        self.period
    }

    /// The cells that the head gains in a period; negative to the left.
    pub fn shift(&self) -> i64 {
        self.shift
    }

    /// Replays `start + period` steps of the machine on its word.
    ///
    /// Say the shift is to the right, and the period reaches no further left than cell l. The
    /// period then depends only on the state and on the tape from l onwards. If these come back
    /// shifted, so does the period, and by induction the machine never halts.
    pub fn check(&self, machine: &Machine) -> Result<(), CertificateError> {
        if self.period == 0 {
            return Err(CertificateError::EmptyPeriod);
        }
        let mut after = Configuration::start(machine);
        for step in 0..self.start {
            if !after.step(machine.table()) {
                return Err(CertificateError::Halts(step));
            }
        }
        let before = after.clone();
        let (mut leftmost, mut rightmost) = (before.head(), before.head());
        for step in 0..self.period {
            if !after.step(machine.table()) {
                return Err(CertificateError::Halts(self.start + step));
            }
            leftmost = leftmost.min(after.head());
            rightmost = rightmost.max(after.head());
        }

        let shift = after.head() - before.head();
        if after.state() != before.state() {
            return Err(CertificateError::OtherState);
        } else if shift != self.shift {
            return Err(CertificateError::OtherShift(shift));
        }
        // Outside these positions both tapes are blank.
        let first = *before.extent().start().min(&(after.extent().start() - shift));
        let last = *before.extent().end().max(&(after.extent().end() - shift));
        let mut relevant = match shift.cmp(&0) {
            Ordering::Greater => leftmost..=last,
            Ordering::Less => first..=rightmost,
            Ordering::Equal => first..=last,
        };
        match relevant.find(|&at| before.symbol(at) != after.symbol(at + shift)) {
            Some(position) => Err(CertificateError::OtherTape(position)),
            None => Ok(()),
        }
    }
}

impl fmt::Display for Certificate {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let count = |n: u64, noun: &str| format!("{n} {noun}{}", if n == 1 { "" } else { "s" });
        let (kind, start, period) = (self.kind, self.start, count(self.period, "step"));
        write!(
            f,
            "the machine is a {kind}: from step {start} on it repeats itself every {period}"
        )?;
        if self.shift != 0 {
            let side = if self.shift < 0 { "left" } else { "right" };
            write!(f, ", {} further {side} each time", count(self.shift.unsigned_abs(), "cell"))?;
        }
        Ok(())
    }
}
