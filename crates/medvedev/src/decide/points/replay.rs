//! From an assignment to a real model, or else to a clause or a term that the solver lacks.
//!
//! The model grows in stages, by just what the failure of the formula needs. No stage begins while
//! the last one breaks a rule, so no term is named that a clause could have made needless.

use itertools::Itertools;
use rustc_hash::FxHashSet;

use super::clauses::Clauses;
use super::model::Model;
use super::play::{Places, Play, Set, places};
use super::tree::tree;
use crate::Countermodel;
use crate::decide::literal::Id;
use crate::decide::names::Shape;
use crate::decide::{PointRule, Statement, Stop, Term, TermName};
use crate::turn::Turn;

/// The work of one term at one stage, and of one comparison of the assignment with the model.
const TERM: usize = 4;
const DOUBT: usize = 6;

/// A formula and a set, on which the assignment and the model may disagree.
type Doubt = (Id, Set);

/// A term that the next stage needs, for the sake of a set.
struct Want {
    term: Term,
    about: Set,
}

struct Replay<'a> {
    clauses: &'a mut Clauses,
    play: Play,
    /// The valuation: each variable with a world at which it has to fail.
    failures: Vec<(Id, Places)>,
    /// Each implication that has to hold, with a world at which that has been looked into.
    applied: Vec<(Id, Places)>,
    wants: Vec<Want>,
}

/// A model that refutes the formula. If there is none, the clauses have news for the solver.
pub(super) fn replay(clauses: &mut Clauses, turn: &Turn) -> Result<Option<Countermodel>, Stop> {
    let play = tree(clauses, turn)?;
    let (failures, applied, wants) = Default::default();
    let mut replay = Replay { clauses, play, failures, applied, wants };
    while !replay.clauses.has_news() {
        let before = replay.size();
        if let Some(model) = replay.stage(turn)? {
            return Ok(Some(model));
        }
        replay.grow()?;
        debug_assert!(
            replay.clauses.has_news() || replay.size() > before,
            "a stage adds something"
        );
    }
    Ok(None)
}

impl Replay<'_> {
    fn size(&self) -> usize {
        self.play.names.len() + self.play.inclusions.len() + self.failures.len()
    }

    /// Builds the model so far. Unless it refutes the formula, finds what it lacks.
    fn stage(&mut self, turn: &Turn) -> Result<Option<Countermodel>, Stop> {
        turn.spend(TERM * self.play.names.len())?;
        self.play.check_inclusions(self.clauses);
        let point = |(term, about)| Want { term: Term::Point(term, Vec::new()), about };
        self.wants = self.play.empty_terms().map(point).collect();
        if !self.wants.is_empty() || self.clauses.has_news() {
            return Ok(None);
        }
        let (names, before) = (&self.clauses.names, self.size());
        let (model, goal) = (Model::new(names, &self.play, &self.failures, turn)?, names.last());
        if !model.least(goal).is_empty() {
            return Ok(Some(model.countermodel(names, self.play.points)));
        }
        let doubts = self.check_leastness(&model);
        self.compare(&model, doubts, turn)?;
        if self.wants.is_empty() && !self.clauses.has_news() && self.size() == before {
            self.compare(&model, vec![(goal, self.play.set(1))], turn)?;
        }
        self.play.check_inclusions(self.clauses);
        Ok(None)
    }

    /// Brings in the points that are wanted, or else the sets that are wanted in the cheapest worlds.
    fn grow(&mut self) -> Result<(), Stop> {
        if self.clauses.has_news() {
            return Ok(());
        }
        let cost = |want: &Want| matches!(want.term, Term::Least(..)).then(|| want.about.cost());
        let first = self.wants.drain(..).min_set_by_key(cost).into_iter();
        let names = first.map(|want| self.clauses.name(want.term)).unique().collect_vec();
        if self.clauses.has_news() {
            return Ok(());
        }
        names.into_iter().try_for_each(|name| self.play.bring_in(name, self.clauses))
    }

    /// The formula of a least set fails at no proper subset of it.
    fn check_leastness(&mut self, model: &Model) -> Vec<Doubt> {
        let mut doubts = Vec::new();
        for (k, (term, whole)) in self.play.sets().collect_vec().into_iter().enumerate() {
            let Some(formula) = self.clauses.least_for(term) else { continue };
            let mut failing = model.least(formula).iter().copied();
            let Some(smaller) = failing.find(|set| set.is_properly_inside(whole)) else { continue };
            let world = self.play.world(smaller.terms);
            self.clauses.add(PointRule::Leastness(term, world.clone()));
            if self.clauses.says_inside(term, &world) {
                self.play.inclusions.push((k, smaller.terms));
            } else if self.is_granted(smaller, whole) {
                doubts.push((formula, smaller));
            }
        }
        doubts
    }

    /// Whether the assignment grants that `smaller` is inside `larger`. If not, it owes a point.
    fn is_granted(&mut self, smaller: Set, larger: Set) -> bool {
        let world = self.play.world(larger.terms);
        let terms = places(smaller.terms).map(|k| self.play.names[k]);
        let outside = terms.into_iter().find(|&term| !self.clauses.says_inside(term, &world));
        self.wants
            .extend(outside.map(|term| Want { term: Term::Point(term, world), about: larger }));
        outside.is_none()
    }

    /// Follows each doubt down to where the assignment and the model begin to disagree.
    fn compare(&mut self, model: &Model, mut doubts: Vec<Doubt>, turn: &Turn) -> Result<(), Stop> {
        let mut seen = FxHashSet::default();
        while let Some((formula, set)) = doubts.pop() {
            if !seen.insert((formula, set.terms)) {
                continue;
            }
            let world = self.play.world(set.terms);
            let said = self.clauses.value(&Statement::Fails(formula.0, world.clone()));
            match (said, model.fails(formula, set)) {
                (None, _) => _ = self.clauses.fails(formula, &world),
                (Some(true), false) => doubts.extend(self.make_fail(formula, set, world)),
                (Some(false), true) => doubts.extend(self.make_hold(model, formula, set, world)),
                (Some(true), true) | (Some(false), false) => {}
            }
        }
        Ok(turn.spend(DOUBT * seen.len())?)
    }

    /// The formula holds at the set, but is said to fail.
    fn make_fail(&mut self, formula: Id, set: Set, world: Vec<TermName>) -> Vec<Doubt> {
        let says_fails = |formula: Id, world: &[TermName]| self.clauses.says_fails(formula, world);
        match self.clauses.names[formula] {
            Shape::False => Vec::new(),
            Shape::Variable(_) => {
                self.failures.push((formula, set.terms));
                Vec::new()
            }
            Shape::And(a, b) => vec![(if says_fails(a, &world) { a } else { b }, set)],
            Shape::Or(a, b) => vec![(a, set), (b, set)],
            Shape::Implies(a, b) if !says_fails(a, &world) => vec![(a, set), (b, set)],
            Shape::Implies(a, b) => {
                // A term that is in play already is a cheaper witness than a new one.
                let serves = |&(term, inner): &(TermName, Set)| {
                    inner.is_inside(set) && says_fails(b, &[term]) && !says_fails(a, &[term])
                };
                let witness = self.play.sets().rfind(serves).map(|(_, inner)| inner);
                let witness = witness.or_else(|| self.least_subset(formula, set));
                witness.into_iter().flat_map(|inner| [(a, inner), (b, inner)]).collect()
            }
        }
    }

    /// The term for a least subset at which the formula fails. If it is not in play, it is wanted.
    fn least_subset(&mut self, formula: Id, about: Set) -> Option<Set> {
        let term = Term::Least(formula.0, self.play.world(about.terms));
        let found = self.clauses.named(&term).and_then(|name| self.play.find(&[name]));
        self.wants.extend(found.is_none().then_some(Want { term, about }));
        found
    }

    /// The formula fails at the set, but is said to hold.
    fn make_hold(
        &mut self,
        model: &Model,
        formula: Id,
        set: Set,
        world: Vec<TermName>,
    ) -> Vec<Doubt> {
        if let Shape::And(a, b) | Shape::Or(a, b) = self.clauses.names[formula] {
            let held = [a, b].into_iter().filter(|&it| !self.clauses.says_fails(it, &world));
            return held.map(|operand| (operand, set)).collect();
        }
        let mut failing = model.least(formula).iter().copied();
        let smaller = failing.find(|it| it.is_inside(set)).expect("the formula fails");
        if smaller.terms != set.terms {
            self.clauses.add(PointRule::Persistence(
                formula.0,
                self.play.world(smaller.terms),
                world,
            ));
        }
        let is_granted = self.is_granted(smaller, set);
        let Some([a, b]) = self.clauses.names[formula].operands().filter(|_| is_granted) else {
            return Vec::new();
        };
        let end = self.descent(formula, smaller).and_then(|top| self.least_subset(b, top));
        end.map(|least| (b, least)).into_iter().chain([(a, smaller), (b, smaller)]).collect()
    }

    /// Where a *descent* began, if this set goes on with one: a → b has been looked into at ever
    /// smaller sets, since the witnesses for each made b fail at the next. Only a least set that
    /// fails b ends that.
    fn descent(&mut self, implication: Id, set: Set) -> Option<Set> {
        // Points alone cannot descend for long.
        if set.terms == set.points {
            return None;
        }
        if !self.applied.contains(&(implication, set.terms)) {
            self.applied.push((implication, set.terms));
        }
        let earlier = self.applied.iter().filter(|&&(id, _)| id == implication);
        let earlier = earlier.map(|&(_, world)| self.play.set(world));
        let mut larger = earlier.filter(|&larger| set.is_properly_inside(larger));
        // A single step down is common, and mostly the last.
        larger.next().filter(|_| larger.next().is_some())
    }
}
