//! The trail: the literals that the solver has made true, in order, each with its reason.

use super::StepId;
use crate::decide::literal::Lit;

/// The reason for a decision. Step 0 is a blank.
pub(super) const DECIDED: StepId = StepId(0);

/// The place of a literal in a table. The two literals of a variable are neighbours.
pub(super) fn slot(literal: Lit) -> usize {
    2 * literal.variable() + usize::from(literal.is_negated())
}

/// The length of such a table, for the variables up to `last`.
pub(super) fn slots(last: usize) -> usize {
    2 * (last + 1)
}

/// How a variable got its value. It is stale while the variable has none.
#[derive(Clone, Copy, Default)]
pub(super) struct Origin {
    /// The decision level: how many decisions had been made.
    level: u32,
    /// Its place on the trail.
    place: u32,
    /// The step whose other literals were all false, or [`DECIDED`].
    pub(super) reason: StepId,
}

impl Origin {
    pub(super) fn level(self) -> usize {
        self.level as usize
    }

    pub(super) fn place(self) -> usize {
        self.place as usize
    }
}

#[derive(Default)]
pub(super) struct Trail {
    pub(super) literals: Vec<Lit>,
    /// Where each level after 0 starts.
    starts: Vec<usize>,
    /// By the slot of each literal.
    is_true: Vec<bool>,
    /// By variable.
    origins: Vec<Origin>,
}

impl Trail {
    /// Makes room for the variables up to `last`.
    pub(super) fn grow(&mut self, last: usize) {
        self.is_true.resize(slots(last), false);
        self.origins.resize(last + 1, Origin::default());
    }

    pub(super) fn holds(&self, literal: Lit) -> bool {
        self.is_true[slot(literal)]
    }

    pub(super) fn is_free(&self, variable: usize) -> bool {
        !self.is_true[2 * variable] && !self.is_true[2 * variable + 1]
    }

    pub(super) fn origin(&self, literal: Lit) -> Origin {
        self.origins[literal.variable()]
    }

    pub(super) fn set_reason(&mut self, literal: Lit, reason: StepId) {
        self.origins[literal.variable()].reason = reason;
    }

    /// The current decision level.
    pub(super) fn level(&self) -> usize {
        self.starts.len()
    }

    /// Opens a level. It stays empty if the literal is true already.
    pub(super) fn decide(&mut self, literal: Lit) {
        self.starts.push(self.literals.len());
        if !self.holds(literal) {
            self.assign(literal, DECIDED);
        }
    }

    pub(super) fn assign(&mut self, literal: Lit, reason: StepId) {
        let (level, place) = (self.level() as u32, self.literals.len() as u32);
        self.origins[literal.variable()] = Origin { level, place, reason };
        self.is_true[slot(literal)] = true;
        self.literals.push(literal);
    }

    /// Undoes the levels above `level`, and tells `freed` of each variable that loses its value.
    pub(super) fn backtrack(&mut self, level: usize, mut freed: impl FnMut(usize)) {
        let Some(&start) = self.starts.get(level) else { return };
        for literal in self.literals.drain(start..) {
            self.is_true[slot(literal)] = false;
            freed(literal.variable());
        }
        self.starts.truncate(level);
    }
}
