//! The clauses of each rule, and the rules that come with a statement.
//!
//! Those few tie the statement to its parts. All others wait until a model needs them.

use itertools::Itertools;

use super::clauses::Clauses;
use crate::decide::literal::{Id, Lit};
use crate::decide::names::Shape;
use crate::decide::{PointRule, Statement, Term, TermName};

impl Clauses {
    /// Adds the rules that come with a new statement.
    pub(super) fn tie(&mut self, statement: Statement) {
        match statement {
            Statement::Fails(name, world) => {
                self.add(PointRule::Definition(name, world.clone()));
                if let (Shape::Implies(..), &[x]) = (&self.names[Id(name)], &world[..])
                    && self.is_point(x)
                {
                    self.add(PointRule::Classical(name, x));
                }
                // For the other connectives, persistence follows from that of their operands.
                if let Shape::Variable(_) | Shape::Implies(..) = self.names[Id(name)] {
                    for (smaller, larger) in self.inclusions(&world) {
                        self.add(PointRule::Persistence(name, smaller, larger));
                    }
                }
            }
            Statement::Inside(x, world) if self.is_point(x) => {
                match world[..] {
                    [y] if self.is_point(y) => return self.add(PointRule::Singleton(y, x)),
                    [_] => {}
                    _ => self.add(PointRule::Part(x, world.clone())),
                }
                for (smaller, larger) in self.inclusions(&world) {
                    self.add(PointRule::Transitivity(x, smaller, larger));
                }
            }
            Statement::Inside(term, world) => {
                if let Some(source) = self.source(term).filter(|source| *source != world) {
                    self.add(PointRule::Transitivity(term, source, world));
                }
            }
        }
    }

    /// The world that a term was chosen from.
    fn source(&self, term: TermName) -> Option<Vec<TermName>> {
        match self.term(term) {
            Term::Frame => None,
            Term::Least(_, world) => Some(world.clone()),
            Term::Point(of, _) => Some(vec![*of]),
        }
    }

    /// A single term is inside its source, and the terms of a union are inside that.
    fn inclusions(&self, world: &[TermName]) -> Vec<(Vec<TermName>, Vec<TermName>)> {
        match *world {
            [term] => self.source(term).map(|source| (vec![term], source)).into_iter().collect(),
            _ => world.iter().map(|&term| (vec![term], world.to_vec())).collect(),
        }
    }

    /// The clauses that a rule gives.
    pub(super) fn of(&mut self, rule: &PointRule) -> Vec<Vec<Lit>> {
        match *rule {
            PointRule::Definition(name, ref world) => self.definition(Id(name), world),
            PointRule::Classical(name, x) => {
                let [a, _] = self.names.sides(Id(name));
                vec![vec![-self.fails(Id(name), &[x]), -self.fails(a, &[x])]]
            }
            PointRule::Persistence(name, ref smaller, ref larger) => {
                let ends = [-self.fails(Id(name), smaller), self.fails(Id(name), larger)];
                vec![self.if_inside(smaller, larger, ends)]
            }
            PointRule::Choice(term) => self.choice(term),
            PointRule::Leastness(term, ref world) => {
                let formula = self.least_for(term).expect("a least set");
                let ends = [-self.fails(formula, world), self.inside(term, world)];
                vec![self.if_inside(world, &[term], ends)]
            }
            PointRule::Transitivity(term, _, ref larger) if larger.contains(&term) => Vec::new(),
            PointRule::Transitivity(term, ref smaller, ref larger) => {
                let ends = [-self.inside(term, smaller), self.inside(term, larger)];
                vec![self.if_inside(smaller, larger, ends)]
            }
            PointRule::Part(x, ref world) => {
                let mut clause = world.iter().map(|&term| self.inside(x, &[term])).collect_vec();
                clause.push(-self.inside(x, world));
                vec![clause]
            }
            PointRule::Singleton(x, term) => {
                vec![vec![-self.inside(term, &[x]), self.inside(x, &[term])]]
            }
            PointRule::Propagation(_) => Vec::new(),
        }
    }

    fn definition(&mut self, name: Id, world: &[TermName]) -> Vec<Vec<Lit>> {
        let i = self.fails(name, world);
        let operands = self.names[name].operands().unwrap_or([name; 2]);
        let [a, b] = operands.map(|operand| self.fails(operand, world));
        match self.names[name] {
            Shape::False => vec![vec![i]],
            Shape::Variable(_) => Vec::new(),
            Shape::And(..) => vec![vec![-a, i], vec![-b, i], vec![-i, a, b]],
            Shape::Or(..) => vec![vec![-i, a], vec![-i, b], vec![-a, -b, i]],
            // The solver expects no clause that has a literal and its negation.
            Shape::Implies(..) if a == b => vec![vec![-i, b]],
            Shape::Implies(..) => vec![vec![-i, b], vec![-b, a, i]],
        }
    }

    fn choice(&mut self, term: TermName) -> Vec<Vec<Lit>> {
        let Some(source) = self.source(term) else { return Vec::new() };
        let mut clauses = vec![vec![self.inside(term, &source)]];
        match self.term(term).clone() {
            Term::Least(name, _) => {
                let (there, here) = (self.fails(Id(name), &source), self.fails(Id(name), &[term]));
                clauses.push(vec![-there, here]);
                if let Shape::Implies(a, _) = self.names[Id(name)] {
                    clauses.push(vec![-here, -self.fails(a, &[term])]);
                }
            }
            Term::Point(of, world) if !world.is_empty() => {
                clauses.push(vec![-self.inside(term, &world), self.inside(of, &world)]);
            }
            Term::Frame | Term::Point(..) => {}
        }
        clauses
    }

    /// The clause `ends`, on condition that one world is inside another.
    fn if_inside(&mut self, smaller: &[TermName], larger: &[TermName], ends: [Lit; 2]) -> Vec<Lit> {
        let others = smaller.iter().filter(|term| !larger.contains(term));
        others.map(|&term| -self.inside(term, larger)).chain(ends).collect()
    }

    /// What fails at no proper subset of a least set: its formula, or for a → b even b.
    pub(super) fn least_for(&self, term: TermName) -> Option<Id> {
        let Term::Least(name, _) = *self.term(term) else { return None };
        Some(if let Shape::Implies(_, b) = self.names[Id(name)] { b } else { Id(name) })
    }
}
