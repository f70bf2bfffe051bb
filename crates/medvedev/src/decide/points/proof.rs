//! From the solver's refutation to a short proof, which has nothing that it does not use.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use super::clauses::Clauses;
use super::lemmas::with_lemmas;
use crate::decide::fewest::fewest;
use crate::decide::literal::{Id, Lit};
use crate::decide::solver::{Reason, Record, Solver, StepId};
use crate::decide::trim::{numbers, used, used_steps};
use crate::decide::{PointProof, PointRule, PointStep, Statement, Stop, Term, TermName};
use crate::turn::Turn;

/// The proof that ends in `last`, or one that does without some of its clauses.
pub(super) fn thriftiest(clauses: &Clauses, last: StepId, turn: &Turn) -> PointProof {
    let mut best = Refutation::new(&clauses.solver.steps, last, |id| id);
    let given = best.steps.iter().filter(|step| matches!(step.reason, Reason::Given(_)));
    let (given, goal) = (given.cloned().collect_vec(), clauses.solver.assumptions()[0]);
    // If the turn ends first, the best so far is still a proof.
    let _ = fewest(&given.iter().collect_vec(), |some| best.replace(some, goal, turn));
    let steps = with_lemmas(&best.steps);
    Refutation::new(&steps, StepId(steps.len() as u32 - 1), |id| id).proof(clauses)
}

/// The steps that a denial of the goal rests on, and no others. They are counted from 1.
struct Refutation {
    steps: Vec<Record>,
}

impl Refutation {
    /// `variable` gives the search's variable for each one of these steps.
    fn new(steps: &[Record], last: StepId, variable: impl Fn(Id) -> Id) -> Self {
        // A given clause comes just before the first step that needs it, where a reader looks for it.
        let hints = |id: usize| match &steps[id].reason {
            Reason::Propagation(hints) => Some(hints.iter().map(|hint| hint.index()).chain([id])),
            Reason::Given(_)
            | Reason::Definition(_)
            | Reason::Implication { .. }
            | Reason::Union(_) => None,
        };
        let uses = used_steps(steps, last);
        let order = used(0.., &uses)
            .filter_map(hints)
            .flatten()
            .chain([last.index()])
            .unique()
            .collect_vec();
        let number: FxHashMap<usize, u32> = order.iter().copied().zip(1..).collect();
        let mut steps = order.iter().map(|&id| steps[id].clone()).collect_vec();
        for Record { clause, reason } in &mut steps {
            clause.iter_mut().for_each(|literal| *literal = literal.with(variable(literal.id())));
            if let Reason::Propagation(hints) = reason {
                hints.iter_mut().for_each(|id| *id = StepId(number[&id.index()]));
            }
        }
        Self { steps }
    }

    /// Whether these clauses deny the goal too. If so, their refutation takes the place of this one.
    fn replace(&mut self, given: &[&Record], goal: Lit, turn: &Turn) -> Result<bool, Stop> {
        turn.spend(4 * given.len())?;
        let variables = variables(given.iter().flat_map(|step| &step.clause).chain([&goal]));
        let mut solver = Solver::new(variables.len());
        for Record { clause, reason } in given {
            solver.add(clause.iter().map(|&it| among(&variables, it)).collect(), reason.clone());
        }
        solver.assume(among(&variables, goal));
        let Some(last) = solver.solve(0, turn)? else { return Ok(false) };
        *self = Self::new(&solver.steps, last, |id| variables[id.index() - 1]);
        Ok(true)
    }

    /// With just the statements of the steps, and the terms that those rest on.
    fn proof(&self, clauses: &Clauses) -> PointProof {
        let variables = variables(self.steps.iter().flat_map(|step| &step.clause));
        let statements = variables.iter().map(|id| clauses.statements[id.index() - 1].clone());
        let mut statements = statements.collect_vec();
        let mut uses = vec![false; clauses.terms.len() + 1];
        statements.iter_mut().flat_map(in_statement).for_each(|term| uses[*term as usize] = true);
        for (index, term) in clauses.terms.iter().enumerate().rev() {
            if uses[index + 1] {
                in_term(&mut term.clone()).into_iter().for_each(|it| uses[*it as usize] = true);
            }
        }
        let number = numbers(&uses);
        let renumber = |term: &mut TermName| *term = number[*term as usize];
        let mut terms = used(&clauses.terms, &uses[1..]).cloned().collect_vec();
        terms.iter_mut().flat_map(in_term).for_each(renumber);
        statements.iter_mut().flat_map(in_statement).for_each(renumber);
        let steps = self.steps.iter().map(|Record { clause, reason }| {
            let mut rule = match reason {
                Reason::Given(rule) => clauses.rules[*rule].clone(),
                Reason::Propagation(hints) => {
                    PointRule::Propagation(hints.iter().map(|id| id.0).collect())
                }
                Reason::Definition(_) | Reason::Implication { .. } | Reason::Union(_) => {
                    unreachable!("a rule of derivations")
                }
            };
            in_rule(&mut rule).into_iter().for_each(renumber);
            let literals = clause.iter().map(|&literal| among(&variables, literal).0);
            PointStep { clause: literals.sorted_unstable().collect(), rule }
        });
        let formulas = clauses.names.formulas.iter().map(|shape| shape.named(|id| id.0)).collect();
        PointProof { formulas, terms, statements, steps: steps.collect() }
    }
}

/// Those of the literals, in order.
fn variables<'a>(literals: impl Iterator<Item = &'a Lit>) -> Vec<Id> {
    literals.map(|literal| literal.id()).sorted_unstable().dedup().collect()
}

/// The literal, once these variables are counted from 1.
fn among(variables: &[Id], literal: Lit) -> Lit {
    literal.with(Id::at(variables.partition_point(|&id| id <= literal.id())))
}

fn in_term(term: &mut Term) -> Vec<&mut TermName> {
    match term {
        Term::Frame => Vec::new(),
        Term::Least(_, world) => world.iter_mut().collect(),
        Term::Point(of, world) => world.iter_mut().chain([of]).collect(),
    }
}

fn in_statement(statement: &mut Statement) -> Vec<&mut TermName> {
    match statement {
        Statement::Fails(_, world) => world.iter_mut().collect(),
        Statement::Inside(term, world) => world.iter_mut().chain([term]).collect(),
    }
}

fn in_rule(rule: &mut PointRule) -> Vec<&mut TermName> {
    match rule {
        PointRule::Definition(_, world) => world.iter_mut().collect(),
        PointRule::Persistence(_, smaller, larger) => smaller.iter_mut().chain(larger).collect(),
        PointRule::Classical(_, term) | PointRule::Choice(term) => vec![term],
        PointRule::Leastness(term, world) | PointRule::Part(term, world) => {
            world.iter_mut().chain([term]).collect()
        }
        PointRule::Transitivity(term, smaller, larger) => {
            smaller.iter_mut().chain(larger).chain([term]).collect()
        }
        PointRule::Singleton(point, term) => vec![point, term],
        PointRule::Propagation(_) => Vec::new(),
    }
}
