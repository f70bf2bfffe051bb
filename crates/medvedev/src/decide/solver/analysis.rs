//! Conflict analysis: from a false clause and the reasons on the trail to a new step.

use fixedbitset::FixedBitSet;

use super::trail::{DECIDED, Origin, Trail};
use super::{Reason, Solver, StepId};
use crate::decide::literal::Lit;

/// Sets of variables. They are empty between calls, and are kept only to save their allocation.
#[derive(Default)]
pub(super) struct Scratch {
    marked: FixedBitSet,
    visited: FixedBitSet,
}

impl Scratch {
    /// Makes room for the variables up to `last`.
    pub(super) fn grow(&mut self, last: usize) {
        self.marked.grow(last + 1);
        self.visited.grow(last + 1);
    }
}

impl Solver {
    /// Derives the *first UIP* clause of a conflict, and moves the variables that it met to the front
    /// of the queue.
    ///
    /// A unique implication point (UIP) is a literal of the last level that leads to the conflict
    /// without the help of any earlier one of that level. The first is the nearest to the conflict.
    pub(super) fn analyse(&mut self, conflict: StepId) -> StepId {
        let mut marked = std::mem::take(&mut self.scratch.marked);
        let (uip, met) = self.first_uip(conflict, &mut marked);
        // Clause minimisation: a literal is left out if the others imply it.
        let is_given = |&l: &Lit| marked[l.variable()] || self.is_settled(self.trail.origin(l));
        let is_spare = |&literal: &Lit| match self.trail.origin(literal) {
            origin if origin.level() == self.trail.level() => literal != -uip,
            Origin { reason: DECIDED, .. } => false,
            Origin { reason, .. } => self.clause(reason).iter().all(is_given),
        };
        let spare: Vec<Lit> = met.iter().copied().filter(is_spare).collect();
        spare.iter().for_each(|&literal| marked.remove(literal.variable()));
        let learnt = self.derive(conflict, |literal, _| marked[literal.variable()]);
        met.iter().for_each(|&literal| marked.remove(literal.variable()));
        self.scratch.marked = marked;
        self.queue.bump(met.into_iter().map(Lit::variable).collect());
        learnt
    }

    /// The first UIP, and the false literals on the way to it, whose variables it marks.
    fn first_uip(&self, conflict: StepId, marked: &mut FixedBitSet) -> (Lit, Vec<Lit>) {
        let mut met = Vec::new();
        let mut earlier = self.trail.literals.iter().rev();
        // How many marked literals of the last level are still among the earlier ones.
        let mut open = 0;
        let mut clause = conflict;
        loop {
            for &literal in self.clause(clause) {
                let origin = self.trail.origin(literal);
                if !self.is_settled(origin) && !marked.put(literal.variable()) {
                    open += usize::from(origin.level() == self.trail.level());
                    met.push(literal);
                }
            }
            // A reason has only literals from before its own, so the walk never has to turn round.
            let &latest = earlier.find(|&&l| marked[l.variable()]).expect("one is open");
            open -= 1;
            if open == 0 {
                return (latest, met);
            }
            clause = self.trail.origin(latest).reason;
        }
    }

    /// Whether a literal follows from nothing, or in one step from assumptions alone.
    fn is_settled(&self, origin: Origin) -> bool {
        origin.level() == 0 || origin.place() < self.shortened
    }

    /// Resolution: replaces each literal of a clause by the rest of its reason, until only decisions
    /// and literals that stay are left.
    pub(super) fn derive(&mut self, from: StepId, stays: impl Fn(Lit, &Trail) -> bool) -> StepId {
        let visited = &mut self.scratch.visited;
        let (mut clause, mut replaced) = (Vec::new(), Vec::new());
        let mut reasons = vec![from];
        while let Some(id) = reasons.pop() {
            for &literal in &self.steps[id.index()].clause {
                if visited.put(literal.variable()) {
                    continue;
                }
                let origin = self.trail.origin(literal);
                if origin.reason == DECIDED || stays(literal, &self.trail) {
                    clause.push(literal);
                } else {
                    replaced.push(literal);
                    reasons.push(origin.reason);
                }
            }
        }
        clause.iter().chain(&replaced).for_each(|&literal| visited.remove(literal.variable()));
        if replaced.is_empty() {
            return from;
        }
        self.record(clause, Reason::Propagation(self.hints(replaced, from)))
    }

    /// The reasons of the replaced literals in trail order, which is the order in which the checker's
    /// unit propagation can use them, and then `from`.
    fn hints(&self, mut replaced: Vec<Lit>, from: StepId) -> Vec<StepId> {
        replaced.sort_unstable_by_key(|&literal| self.trail.origin(literal).place());
        let reasons = replaced.iter().map(|&literal| self.trail.origin(literal).reason);
        reasons.chain([from]).collect()
    }

    /// Gives each consequence of the assumptions a reason that has only assumptions beside it. Learnt
    /// clauses can then name those few, and not their many consequences.
    pub(super) fn shorten(&mut self) {
        for place in self.shortened..self.trail.literals.len() {
            let literal = self.trail.literals[place];
            let reason = self.trail.origin(literal).reason;
            if reason != DECIDED {
                let shorter = self.derive(reason, |other, _| other == literal);
                self.trail.set_reason(literal, shorter);
            }
        }
        self.shortened = self.trail.literals.len();
    }
}
