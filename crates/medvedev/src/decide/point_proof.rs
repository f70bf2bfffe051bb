//! Proofs by sets and points, and their checker. A sceptic reads this file and `derivation.rs`:
//! they use nothing of the search.
//!
//! Take any Medvedev model. Each [`Term`] in turn names a nonempty set of its points, and a *world*
//! is a list of terms, which stands for their union. Each [`PointRule`] gives a clause that is then
//! true. So a formula is in ML if one such clause says that it does not fail at the whole frame.

use serde::{Deserialize, Serialize};

use super::derivation::{Flaw, Literal, Name, Named, check_operands, item, propagates, states};
use crate::Formula;

/// The number of a term in [`PointProof::terms`], counted from 1.
pub type TermName = u32;

/// A nonempty set, which is chosen with the help of earlier terms.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Term {
    /// All the points of the frame.
    Frame,
    /// A least subset of the world at which the formula fails: it fails at no proper subset of that
    /// one. If it does not fail at the world, the term is any one point of the world.
    Least(Name, Vec<TermName>),
    /// One point of the term. If the term has points outside the world, it is one of those.
    /// The world may be empty.
    Point(TermName, Vec<TermName>),
}

/// What is true or false, once the model and the terms are chosen. Its world is not empty.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Statement {
    /// The world does not force the formula.
    Fails(Name, Vec<TermName>),
    /// The term is a subset of the world.
    Inside(TermName, Vec<TermName>),
}

/// Why a clause is true. Only a [`Term::Point`] counts as a point.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum PointRule {
    /// What the connective of the formula means at the world.
    Definition(Name, Vec<TermName>),
    /// If a → b fails at the point, the point forces a, since it has no other subset that could.
    Classical(Name, TermName),
    /// If the formula fails at the first world, and that is inside the second, it fails there too.
    Persistence(Name, Vec<TermName>, Vec<TermName>),
    /// What the choice of this term says of it. A least set at which a → b fails forces a.
    Choice(TermName),
    /// If the formula of this least set fails at a world inside it, that world is all of it. For
    /// a → b it is enough that b fails, since a persists.
    Leastness(TermName, Vec<TermName>),
    /// If the term is inside the first world, and that is inside the second, so is the term.
    Transitivity(TermName, Vec<TermName>, Vec<TermName>),
    /// If the point is inside the world, it is inside one of its terms.
    Part(TermName, Vec<TermName>),
    /// If the second term is inside the point that comes first, the point is inside that term.
    Singleton(TermName, TermName),
    /// As [`Rule::Propagation`](super::Rule::Propagation).
    Propagation(Vec<u32>),
}

/// A clause with its reason.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PointStep {
    /// One of these is true. Each is the number of a statement, with a minus sign for its negation.
    pub clause: Vec<Literal>,
    /// Why that is so.
    pub rule: PointRule,
}

/// A proof that a formula is in ML, if it passes [`Self::check`]. Each list is counted from 1.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct PointProof {
    /// The subformulas.
    pub formulas: Vec<Named>,
    /// The sets and points. A term has no name but its place, so none can be chosen twice.
    pub terms: Vec<Term>,
    /// What the clauses speak of.
    pub statements: Vec<Statement>,
    /// The clause of the last step denies that the formula fails at a [`Term::Frame`].
    pub steps: Vec<PointStep>,
}

/// If all the statements of the first list are true, so is one of the second.
type Sequent = (Vec<Statement>, Vec<Statement>);

impl PointProof {
    /// Whether this proves that `formula` is in ML.
    pub fn check(&self, formula: &Formula) -> Result<(), Flaw> {
        check_operands(&self.formulas)?;
        let are_among = |terms: &[TermName], count: usize| {
            terms.iter().all(|&term| item(&self.terms[..count], term).is_some())
        };
        let is_world = |world: &[TermName], count| !world.is_empty() && are_among(world, count);
        let is_formula = |name: &Name| item(&self.formulas, *name).is_some();
        for (earlier, term) in self.terms.iter().enumerate() {
            let is_sound = match term {
                Term::Frame => true,
                Term::Least(name, world) => is_formula(name) && is_world(world, earlier),
                Term::Point(of, world) => are_among(&[*of], earlier) && are_among(world, earlier),
            };
            is_sound.then_some(()).ok_or(Flaw::Term(earlier + 1))?;
        }
        let all = self.terms.len();
        for (earlier, statement) in self.statements.iter().enumerate() {
            let is_sound = match statement {
                Statement::Fails(name, world) => is_formula(name) && is_world(world, all),
                Statement::Inside(term, world) => are_among(&[*term], all) && is_world(world, all),
            };
            is_sound.then_some(()).ok_or(Flaw::Statement(earlier + 1))?;
        }
        self.concludes(formula).ok_or(Flaw::Conclusion)?;
        for (done, step) in self.steps.iter().enumerate() {
            if self.follows(step, &self.steps[..done]) != Some(true) {
                return Err(Flaw::Step(done + 1));
            }
        }
        Ok(())
    }

    /// The statement of a literal, whatever its sign.
    pub fn statement(&self, literal: Literal) -> Option<&Statement> {
        item(&self.statements, literal.unsigned_abs())
    }

    /// `Some` if the last clause says just that `formula` does not fail at the whole frame.
    fn concludes(&self, formula: &Formula) -> Option<()> {
        let [literal @ ..0] = self.steps.last()?.clause[..] else { return None };
        let Statement::Fails(name, world) = self.statement(literal)? else { return None };
        let [term] = world[..] else { return None };
        let Term::Frame = item(&self.terms, term)? else { return None };
        states(&self.formulas, *name, formula)
    }

    /// `None` is a no: the step names something that is not there, or that has another shape.
    fn follows(
        &self,
        PointStep { clause, rule }: &PointStep,
        earlier: &[PointStep],
    ) -> Option<bool> {
        let (mut denied, mut affirmed) = (Vec::new(), Vec::new());
        for &literal in clause {
            if literal < 0 { &mut denied } else { &mut affirmed }.push(self.statement(literal)?);
        }
        if let PointRule::Propagation(hints) = rule {
            return propagates(clause, hints, |number| Some(&item(earlier, number)?.clause));
        }
        let is_in_clause = |(all, any): &Sequent| {
            all.iter().all(|it| denied.contains(&it)) && any.iter().all(|it| affirmed.contains(&it))
        };
        Some(self.sequents(rule)?.iter().any(is_in_clause))
    }

    /// The sequents that a rule gives from no earlier step.
    fn sequents(&self, rule: &PointRule) -> Option<Vec<Sequent>> {
        let fails = |name: Name, world: &[TermName]| Statement::Fails(name, world.to_vec());
        let inside = |term: TermName, world: &[TermName]| Statement::Inside(term, world.to_vec());
        // `first`, and that one world is inside another. That goes without saying for a term of both.
        let and_inside = |first: Statement, smaller: &[TermName], larger: &[TermName]| {
            let others = smaller.iter().filter(|term| !larger.contains(term));
            others.map(|&term| inside(term, larger)).chain([first]).collect()
        };
        let is_point = |&term: &TermName| matches!(item(&self.terms, term), Some(Term::Point(..)));
        let sides = |name: Name| match item(&self.formulas, name) {
            Some(&Named::Implies(a, b)) => Some((a, b)),
            _ => None,
        };
        Some(match *rule {
            PointRule::Definition(i, ref world) => {
                let at = |names: &[Name]| names.iter().map(|&name| fails(name, world)).collect();
                let gives = |all: &[Name], any: &[Name]| (at(all), at(any));
                match *item(&self.formulas, i)? {
                    Named::False => vec![gives(&[], &[i])],
                    Named::Variable(_) => vec![],
                    Named::And(a, b) => {
                        vec![gives(&[a], &[i]), gives(&[b], &[i]), gives(&[i], &[a, b])]
                    }
                    Named::Or(a, b) => {
                        vec![gives(&[i], &[a]), gives(&[i], &[b]), gives(&[a, b], &[i])]
                    }
                    Named::Implies(a, b) => vec![gives(&[i], &[b]), gives(&[b], &[a, i])],
                }
            }
            PointRule::Classical(i, x) if is_point(&x) => {
                vec![(vec![fails(i, &[x]), fails(sides(i)?.0, &[x])], vec![])]
            }
            PointRule::Persistence(i, ref smaller, ref larger) => {
                vec![(and_inside(fails(i, smaller), smaller, larger), vec![fails(i, larger)])]
            }
            PointRule::Choice(t) => match *item(&self.terms, t)? {
                Term::Frame => vec![],
                Term::Least(i, ref world) => {
                    let mut sequents = vec![
                        (vec![], vec![inside(t, world)]),
                        (vec![fails(i, world)], vec![fails(i, &[t])]),
                    ];
                    // Some subset of t forces a and not b. Then a → b fails at it, so it is all of t.
                    sequents.extend(
                        sides(i).map(|(a, _)| (vec![fails(i, &[t]), fails(a, &[t])], vec![])),
                    );
                    sequents
                }
                Term::Point(of, ref world) => vec![
                    (vec![], vec![inside(t, &[of])]),
                    (vec![inside(t, world)], vec![inside(of, world)]),
                ],
            },
            PointRule::Leastness(t, ref world) => {
                // If nothing failed when t was chosen, it is one point, and has no proper subset.
                let Term::Least(i, _) = *item(&self.terms, t)? else { return None };
                let b = sides(i).map_or(i, |(_, b)| b);
                vec![(and_inside(fails(b, world), world, &[t]), vec![inside(t, world)])]
            }
            PointRule::Transitivity(t, ref smaller, ref larger) => {
                vec![(and_inside(inside(t, smaller), smaller, larger), vec![inside(t, larger)])]
            }
            PointRule::Part(x, ref world) if is_point(&x) => {
                vec![(vec![inside(x, world)], world.iter().map(|&t| inside(x, &[t])).collect())]
            }
            PointRule::Singleton(x, t) if is_point(&x) => {
                vec![(vec![inside(t, &[x])], vec![inside(x, &[t])])]
            }
            PointRule::Classical(..)
            | PointRule::Part(..)
            | PointRule::Singleton(..)
            | PointRule::Propagation(_) => return None,
        })
    }
}
