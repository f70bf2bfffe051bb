//! The terms and statements so far, and the solver that has a variable for each statement.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::decide::literal::{Id, Lit};
use crate::decide::names::Names;
use crate::decide::solver::{Reason, Solver};
use crate::decide::{PointRule, Statement, Stop, Term, TermName};
use crate::turn::Turn;

/// The whole frame.
const FRAME: TermName = 1;

/// A least subset of the frame at which the formula fails. Every other term lies inside it.
pub(super) const ROOT: TermName = 2;

/// Roughly the bytes of a clause with its rule and its share of the statements, and the work of making it.
const BYTES: usize = 400;
const CLAUSE: usize = 10;

#[derive(Default)]
pub(super) struct Clauses {
    pub(super) names: Names,
    pub(super) terms: Vec<Term>,
    /// The terms of each world are in order, so that no statement is here twice.
    pub(super) statements: Vec<Statement>,
    /// What [`Reason::Given`] refers to.
    pub(super) rules: Vec<PointRule>,
    pub(super) solver: Solver,
    term_names: FxHashMap<Term, TermName>,
    variables: FxHashMap<Statement, Id>,
    known_rules: FxHashSet<PointRule>,
    /// How many of the statements the solver has.
    settled: usize,
    /// The clauses that wait, so that the solver's assignment stays as it is while it is read.
    pending: Vec<(Vec<Lit>, Reason)>,
}

impl Clauses {
    /// The solver assumes that the last of `names` fails at the frame.
    pub(super) fn new(names: Names) -> Self {
        let goal = names.last();
        let mut clauses = Self { names, solver: Solver::new(0), ..Self::default() };
        clauses.name(Term::Frame);
        clauses.name(Term::Least(goal.0, vec![FRAME]));
        let fails = clauses.fails(goal, &[FRAME]);
        clauses.solver.assume(fails);
        clauses
    }

    pub(super) fn term(&self, name: TermName) -> &Term {
        &self.terms[name as usize - 1]
    }

    pub(super) fn is_point(&self, name: TermName) -> bool {
        matches!(self.term(name), Term::Point(..))
    }

    pub(super) fn named(&self, term: &Term) -> Option<TermName> {
        self.term_names.get(term).copied()
    }

    /// The name of a term. A new one comes with its choice, and with every subformula at it.
    pub(super) fn name(&mut self, term: Term) -> TermName {
        if let Some(name) = self.named(&term) {
            return name;
        }
        self.terms.push(term.clone());
        let name = self.terms.len() as TermName;
        self.term_names.insert(term, name);
        self.add(PointRule::Choice(name));
        self.fails(self.names.last(), &[name]);
        name
    }

    pub(super) fn fails(&mut self, formula: Id, world: &[TermName]) -> Lit {
        self.literal(Statement::Fails(formula.0, world.to_vec()))
    }

    pub(super) fn inside(&mut self, term: TermName, world: &[TermName]) -> Lit {
        self.literal(Statement::Inside(term, world.to_vec()))
    }

    fn literal(&mut self, statement: Statement) -> Lit {
        let variable = self.variables.entry(statement).or_insert_with_key(|new| {
            self.statements.push(new.clone());
            Id::at(self.statements.len())
        });
        variable.yes()
    }

    /// Adds the clauses of a rule, unless they are there already.
    pub(super) fn add(&mut self, rule: PointRule) {
        if !self.known_rules.insert(rule.clone()) {
            return;
        }
        for clause in self.of(&rule) {
            self.solver.memory += BYTES;
            self.solver.work += CLAUSE;
            self.pending.push((clause, Reason::Given(self.rules.len())));
        }
        self.rules.push(rule);
    }

    /// Whether there is something that the solver has not seen.
    pub(super) fn has_news(&self) -> bool {
        !self.pending.is_empty() || self.settled < self.statements.len()
    }

    /// Hands all that to the solver. If the turn ends first, the next call goes on with it.
    pub(super) fn settle(&mut self, turn: &Turn) -> Result<(), Stop> {
        while let Some(statement) = self.statements.get(self.settled).cloned() {
            self.solver.charge(turn)?;
            self.settled += 1;
            self.solver.add_variable();
            self.tie(statement);
        }
        self.pending.drain(..).for_each(|(clause, reason)| self.solver.add(clause, reason));
        Ok(())
    }

    /// What the assignment makes of a statement, if the solver has seen that.
    pub(super) fn value(&self, statement: &Statement) -> Option<bool> {
        let variable = self.variables.get(statement).filter(|id| id.index() <= self.settled)?;
        Some(self.solver.holds(variable.yes()))
    }

    pub(super) fn says_fails(&self, formula: Id, world: &[TermName]) -> bool {
        self.value(&Statement::Fails(formula.0, world.to_vec())) == Some(true)
    }

    pub(super) fn says_inside(&self, term: TermName, world: &[TermName]) -> bool {
        world.contains(&term) || self.value(&Statement::Inside(term, world.to_vec())) == Some(true)
    }
}
