//! A small SAT solver, whose clauses are the steps of a derivation.
//!
//! Its method is *conflict-driven clause learning* (CDCL), with *assumptions* as in MiniSat. We do not
//! use batsat here, because it does not tell which clauses a learnt one came from, and the checkers
//! need just that. Every clause is valid, so they have a model: only assumptions can contradict them.
//!
//! | file | method |
//! |---|---|
//! | `trail.rs` | the trail, with its decision levels |
//! | `watches.rs` | unit propagation, by two watched literals |
//! | `analysis.rs` | conflict analysis, by the first UIP |
//! | `queue.rs` | decisions, by variable move-to-front (VMTF) |
//! | this one | the CDCL loop, backjumping, geometric restarts, and forgetting clauses by their glue (LBD) |

mod analysis;
mod queue;
mod trail;
mod watches;

use std::cmp::Reverse;

use fixedbitset::FixedBitSet;
use itertools::Itertools;

use super::literal::{Id, Lit};
use super::{Limit, MAX_MEMORY, Stop};
use crate::turn::Turn;
use analysis::Scratch;
use queue::Queue;
use trail::Trail;
use watches::{SHORT, Watches};

/// The number of a step. Step 0 is a blank.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct StepId(pub(super) u32);

impl StepId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A [`Step`](super::Step), as the search has it.
#[derive(Clone)]
pub(super) struct Record {
    pub(super) clause: Vec<Lit>,
    pub(super) reason: Reason,
}

/// A [`Rule`](super::Rule), as the search has it.
#[derive(Clone, PartialEq)]
pub(super) enum Reason {
    Definition(Id),
    Propagation(Vec<StepId>),
    Implication {
        name: Id,
        from: StepId,
    },
    Union(Id),
    /// In the search by sets and points, the place of a rule in its list.
    Given(usize),
}

/// The conflicts before the first restart. Each later one comes after twice as many.
const FIRST_RESTART: usize = 64;

/// The most learnt clauses that are watched at first, and how many more after each reduction.
const MOST_LEARNT: usize = 2000;
const MORE_LEARNT: usize = 100;

/// A long clause that was learnt from a conflict.
struct Learnt {
    /// The *literal block distance* (LBD): how many levels its literals had. Fewer is better.
    glue: usize,
    id: StepId,
}

#[derive(Default)]
pub(super) struct Solver {
    pub(super) steps: Vec<Record>,
    /// Roughly the bytes that the search holds.
    pub(super) memory: usize,
    /// Level k + 1 belongs to assumption k. Free decisions come after them all.
    assumptions: Vec<Lit>,
    trail: Trail,
    /// How much of the trail has been propagated.
    propagated: usize,
    /// How much of the trail has been through `shorten`.
    shortened: usize,
    watches: Watches,
    queue: Queue,
    scratch: Scratch,
    /// Those that are still watched.
    learnt: Vec<Learnt>,
    reductions: usize,
    /// The work that has not yet been charged to a turn.
    pub(super) work: usize,
}

impl Solver {
    /// With the variables from 1 to `last`, and no clause.
    pub(super) fn new(last: usize) -> Self {
        let mut solver = Self { queue: Queue::new(last), ..Self::default() };
        solver.grow(last);
        solver.record(Vec::new(), Reason::Propagation(Vec::new()));
        solver
    }

    /// Makes room for the next variable.
    pub(super) fn add_variable(&mut self) {
        let last = self.queue.add_variable();
        self.grow(last);
    }

    fn grow(&mut self, last: usize) {
        self.trail.grow(last);
        self.watches.grow(last);
        self.scratch.grow(last);
    }

    pub(super) fn holds(&self, literal: Lit) -> bool {
        self.trail.holds(literal)
    }

    pub(super) fn clause(&self, id: StepId) -> &[Lit] {
        &self.steps[id.index()].clause
    }

    /// Writes a step down, without using its clause.
    pub(super) fn record(&mut self, clause: Vec<Lit>, reason: Reason) -> StepId {
        let hints = if let Reason::Propagation(hints) = &reason { hints.capacity() } else { 0 };
        // A vector that grows by doubling may hold room for two steps for each that it has.
        self.memory += 2 * size_of::<Record>();
        self.memory += size_of::<Lit>() * clause.capacity() + size_of::<StepId>() * hints;
        self.steps.push(Record { clause, reason });
        StepId(self.steps.len() as u32 - 1)
    }

    /// Writes a step down, and uses its clause from now on.
    pub(super) fn add(&mut self, mut clause: Vec<Lit>, reason: Reason) {
        clause.sort_unstable();
        clause.dedup();
        let id = self.record(clause, reason);
        self.watch(id);
    }

    /// Uses the clause of a step from now on.
    ///
    /// If at most one of its literals is not false, the solver *backjumps* to the level at which the
    /// clause would have propagated. So no level ever lacks a consequence of its decisions.
    fn watch(&mut self, id: StepId) {
        const NEVER: usize = usize::MAX;
        let trail = &self.trail;
        let false_since = |l: Lit| if trail.holds(-l) { trail.origin(l).level() } else { NEVER };
        let clause = &mut self.steps[id.index()].clause;
        // The first two are watched, so backtracking must free them no later than any other.
        clause.sort_by_key(|&literal| Reverse(false_since(literal)));
        self.watches.add(id, clause);
        let first = clause[0];
        // From this level on, all the literals but the first are false.
        let level = clause.get(1).map_or(0, |&second| false_since(second));
        if level == NEVER {
            return;
        }
        if false_since(first) == level {
            // One level back, both watched literals are free. There is such a level, since no
            // valid clause is false at level 0.
            self.backtrack(level - 1);
            return;
        }
        self.backtrack(level);
        if !self.holds(first) {
            self.trail.assign(first, id);
        }
    }

    pub(super) fn assumptions(&self) -> &[Lit] {
        &self.assumptions
    }

    /// Adds an assumption. That ends the model, if there was one.
    pub(super) fn assume(&mut self, literal: Lit) {
        self.backtrack(self.assumptions.len());
        self.assumptions.push(literal);
    }

    /// Keeps only the first `count` assumptions, and what has been propagated from them.
    pub(super) fn retract(&mut self, count: usize) {
        self.backtrack(count);
        self.assumptions.truncate(count);
    }

    /// The CDCL loop. It gives a *denial*, as [`Self::probe`] does, or else `None`, and then the
    /// trail is a model of the assumptions.
    pub(super) fn solve(&mut self, context: usize, turn: &Turn) -> Result<Option<StepId>, Stop> {
        let (mut conflicts, mut next_restart) = (0, FIRST_RESTART);
        loop {
            // A backjump may have undone some assumptions.
            if self.trail.level() <= self.assumptions.len()
                && let Some(denial) = self.probe(context, turn)?
            {
                return Ok(Some(denial));
            }
            if let Err(conflict) = self.propagate() {
                self.learn(conflict);
                self.charge(turn)?;
                conflicts += 1;
            } else if conflicts >= next_restart {
                // A restart undoes the free decisions, and keeps the assumptions and what was learnt.
                next_restart *= 2;
                self.backtrack(self.assumptions.len());
                self.shorten();
            } else if let Some(next) = self.queue.pick(|variable| self.trail.is_free(variable)) {
                // False, so that a world forces no more than it must.
                self.trail.decide(Id::at(next).no());
            } else {
                return Ok(None);
            }
        }
    }

    /// Makes the assumptions true by unit propagation alone. If that fails, it gives a *denial*: a
    /// step whose clause is false wherever the assumptions are true.
    ///
    /// Its literals are negated assumptions, and negated names that follow from the first `context`
    /// assumptions. To keep those names, rather than what they came from, makes it of use elsewhere.
    pub(super) fn probe(&mut self, context: usize, turn: &Turn) -> Result<Option<StepId>, Stop> {
        self.charge(turn)?;
        let is_of_context = |literal: Lit, trail: &Trail| {
            literal.is_negated() && (1..=context).contains(&trail.origin(literal).level())
        };
        loop {
            if let Err(conflict) = self.propagate() {
                let denial = self.derive(conflict, is_of_context);
                // No level is left half propagated.
                self.backtrack(self.trail.level() - 1);
                return Ok(Some(denial));
            }
            let Some(&next) = self.assumptions.get(self.trail.level()) else { return Ok(None) };
            if self.holds(-next) {
                // The *failed assumption*: the earlier ones imply its negation.
                let stays = |l: Lit, trail: &Trail| l == -next || is_of_context(l, trail);
                return Ok(Some(self.derive(self.trail.origin(next).reason, stays)));
            }
            self.trail.decide(next);
        }
    }

    /// Hands the work so far to the turn. The error is the limit that has been reached.
    pub(super) fn charge(&mut self, turn: &Turn) -> Result<(), Stop> {
        if self.memory >= MAX_MEMORY {
            return Err(Stop::Ended(Limit::Memory));
        }
        Ok(turn.spend(std::mem::take(&mut self.work))?)
    }

    /// Unit propagation, until nothing more follows. The error is a clause that has become false.
    fn propagate(&mut self) -> Result<(), StepId> {
        while let Some(&literal) = self.trail.literals.get(self.propagated) {
            self.propagated += 1;
            self.work += 1;
            self.watches.propagate(-literal, &mut self.trail, &mut self.steps)?;
        }
        Ok(())
    }

    /// Undoes the levels above `level`. No mark on the trail is left past its end.
    fn backtrack(&mut self, level: usize) {
        self.trail.backtrack(level, |variable| self.queue.put_back(variable));
        self.propagated = self.propagated.min(self.trail.literals.len());
        self.shortened = self.shortened.min(self.trail.literals.len());
    }

    /// Clause learning. The new clause is *asserting*: it has one literal of the last level, so to
    /// watch it is to backjump and make that literal true.
    fn learn(&mut self, conflict: StepId) {
        let id = self.analyse(conflict);
        if self.clause(id).len() > SHORT {
            let levels = self.clause(id).iter().map(|&literal| self.trail.origin(literal).level());
            self.learnt.push(Learnt { glue: levels.sorted_unstable().dedup().count(), id });
        }
        self.watch(id);
        if self.learnt.len() > MOST_LEARNT + MORE_LEARNT * self.reductions {
            self.reduce_database();
        }
    }

    /// Stops watching the worse half of the learnt clauses. They remain steps, and may remain reasons.
    fn reduce_database(&mut self) {
        self.reductions += 1;
        self.learnt.sort_unstable_by_key(|learnt| (learnt.glue, Reverse(learnt.id)));
        let worse = self.learnt.drain(self.learnt.len() / 2..);
        let worse: FixedBitSet = worse.map(|learnt| learnt.id.index()).collect();
        self.watches.forget(|id| worse.contains(id.index()));
    }
}
