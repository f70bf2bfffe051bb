//! Derivations, and their checker. A sceptic reads this file: it uses nothing of the search.
//!
//! A *clause* is a classical disjunction of names and negated names, and a name is true at the
//! worlds that force its formula. Each [`Rule`] gives a clause that is true at every world of every
//! Medvedev model. So a formula is in ML if its name alone is such a clause.

use std::cell::LazyCell;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::{Formula, Node};

/// The number of a formula in [`Derivation::formulas`], counted from 1.
pub type Name = u32;

/// A name, or with a minus sign its classical negation.
pub type Literal = i32;

/// A formula, whose operands have smaller names than its own.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Named {
    /// ⊥.
    False,
    /// A variable.
    Variable(String),
    /// A conjunction. A longer one is nested to the right.
    And(Name, Name),
    /// A disjunction.
    Or(Name, Name),
    /// An implication. ⊤ is ⊥ → ⊥.
    Implies(Name, Name),
}

/// Why a clause is true at every world. Steps are counted from 1.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Rule {
    /// It contains one of the clauses that the connective of this formula gives.
    Definition(Name),
    /// Suppose that it is false. Then each of these steps in turn has one literal left, which must
    /// be true, until one has none.
    Propagation(Vec<u32>),
    /// From (¬A₁, …, ¬Aₖ, ¬a, b) follows (¬A₁, …, ¬Aₖ, a → b), since each Aⱼ persists.
    Implication {
        /// The name of a → b.
        name: Name,
        /// The step that has the first clause.
        from: u32,
    },
    /// It contains this instance of su: ((¬p → q) ∧ (¬q → p) → r ∨ s) → (p → r) ∨ (q → s).
    ///
    /// If Y forces p but not r, and Z forces q but not s, then Y ∪ Z forces neither r nor s. A
    /// subset of Y ∪ Z that forces ¬p misses Y, so it forces q, and likewise the other way round.
    Union(Name),
}

/// A clause with its reason.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Step {
    /// The literals, of which every world makes one true.
    pub clause: Vec<Literal>,
    /// Why that is so.
    pub rule: Rule,
}

/// A proof that a formula is in ML, if it passes [`Self::check`].
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Derivation {
    /// The subformulas, and whatever else the instances of su need.
    pub formulas: Vec<Named>,
    /// The clause of the last step is the name of the formula that is proved.
    pub steps: Vec<Step>,
}

/// Why a derivation, or a [`PointProof`](super::PointProof), does not prove a formula.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Flaw {
    #[error("formula {0} has an operand that is not an earlier formula")]
    Operand(usize),
    #[error("step {0} has a literal that names no formula")]
    Literal(usize),
    #[error("step {0} does not follow by its rule")]
    Step(usize),
    #[error("the last step does not state this formula")]
    Conclusion,
    #[error("term {0} is not chosen by a formula and earlier terms")]
    Term(usize),
    #[error("statement {0} has an empty world, or a formula or term that is not there")]
    Statement(usize),
}

impl Derivation {
    /// Whether this proves that `formula` is in ML.
    pub fn check(&self, formula: &Formula) -> Result<(), Flaw> {
        check_operands(&self.formulas)?;
        match self.steps.last().map(|step| &step.clause[..]) {
            Some(&[name])
                if name > 0 && states(&self.formulas, name as Name, formula).is_some() => {}
            _ => return Err(Flaw::Conclusion),
        }
        let is_known = |&l: &Literal| self.named(l.unsigned_abs()).is_some();
        for (done, step) in self.steps.iter().enumerate() {
            if !step.clause.iter().all(is_known) {
                return Err(Flaw::Literal(done + 1));
            }
            if self.follows(step, &self.steps[..done]) != Some(true) {
                return Err(Flaw::Step(done + 1));
            }
        }
        Ok(())
    }

    /// The formula that has this name.
    pub fn named(&self, name: Name) -> Option<&Named> {
        item(&self.formulas, name)
    }

    /// `None` is a no: the rule names a formula or a step that is not there, or has another shape.
    fn follows(&self, Step { clause, rule }: &Step, earlier: &[Step]) -> Option<bool> {
        let step = |number: u32| Some(&item(earlier, number)?.clause);
        let literals: LazyCell<FxHashSet<&Literal>, _> = LazyCell::new(|| clause.iter().collect());
        let has = |part: &[Literal]| part.iter().all(|literal| literals.contains(literal));
        let yes = |name: Name| name as Literal;
        let no = |name: Name| -yes(name);
        Some(match *rule {
            Rule::Definition(i) => match *self.named(i)? {
                Named::False => has(&[no(i)]),
                Named::Variable(_) => false,
                Named::And(a, b) => {
                    has(&[no(i), yes(a)]) || has(&[no(i), yes(b)]) || has(&[yes(i), no(a), no(b)])
                }
                Named::Or(a, b) => {
                    has(&[no(i), yes(a), yes(b)]) || has(&[yes(i), no(a)]) || has(&[yes(i), no(b)])
                }
                Named::Implies(a, b) => has(&[no(i), no(a), yes(b)]) || has(&[yes(i), no(b)]),
            },
            Rule::Propagation(ref hints) => propagates(clause, hints, step)?,
            Rule::Implication { name, from } => {
                let (a, b) = self.implication(name)?;
                // A name that is false at a world may be true at a subset, so none is carried over.
                let is_kept = |l: Literal| l < 0 && has(&[l]);
                has(&[yes(name)])
                    && step(from)?.iter().all(|&l| l == no(a) || l == yes(b) || is_kept(l))
            }
            Rule::Union(name) => self.su(name).is_some() && has(&[yes(name)]),
        })
    }

    /// The p, q, r and s for which this formula is an instance of su.
    pub fn su(&self, name: Name) -> Option<[Name; 4]> {
        let (premise, conclusion) = self.implication(name)?;
        let Named::Or(left, right) = *self.named(conclusion)? else { return None };
        let ((p, r), (q, s)) = (self.implication(left)?, self.implication(right)?);
        let (both, either) = self.implication(premise)?;
        let Named::And(first, second) = *self.named(both)? else { return None };
        // The x and y of ¬x → y.
        let unless = |name: Name| {
            let (negation, y) = self.implication(name)?;
            let (x, bottom) = self.implication(negation)?;
            (*self.named(bottom)? == Named::False).then_some((x, y))
        };
        (unless(first)? == (p, q)
            && unless(second)? == (q, p)
            && *self.named(either)? == Named::Or(r, s))
        .then_some([p, q, r, s])
    }

    fn implication(&self, name: Name) -> Option<(Name, Name)> {
        if let Named::Implies(a, b) = *self.named(name)? { Some((a, b)) } else { None }
    }
}

/// The item with this number, counted from 1. Its number can also be a literal of either sign.
pub(super) fn item<T>(items: &[T], number: u32) -> Option<&T> {
    items.get((number as usize).checked_sub(1)?).filter(|_| number <= Literal::MAX as u32)
}

/// No formula may be a part of itself.
pub(super) fn check_operands(formulas: &[Named]) -> Result<(), Flaw> {
    for (name, named) in (1..).zip(formulas) {
        if let Named::And(a, b) | Named::Or(a, b) | Named::Implies(a, b) = *named
            && ![a, b].iter().all(|&operand| (1..name).contains(&(operand as usize)))
        {
            return Err(Flaw::Operand(name));
        }
    }
    Ok(())
}

/// Whether `clause` follows by [`Rule::Propagation`]. `step` gives the clause of an earlier step.
pub(super) fn propagates<'a>(
    clause: &[Literal],
    hints: &[u32],
    step: impl Fn(u32) -> Option<&'a Vec<Literal>>,
) -> Option<bool> {
    // Where the clause is false, so is every literal that is put into it.
    let mut clause: FxHashSet<Literal> = clause.iter().copied().collect();
    for &hint in hints {
        let mut left = step(hint)?.iter().filter(|literal| !clause.contains(literal));
        match (left.next(), left.next()) {
            (None, _) => return Some(true),
            (Some(&only), None) => clause.insert(-only),
            (Some(_), Some(_)) => break,
        };
    }
    Some(false)
}

/// `Some` if the formula of this name is `formula`, symbol for symbol.
pub(super) fn states(formulas: &[Named], name: Name, formula: &Formula) -> Option<()> {
    let (mut pairs, mut seen) = (vec![(formula.root(), name)], FxHashSet::default());
    while let Some((id, mut name)) = pairs.pop() {
        match (formula.node(id), item(formulas, name)?) {
            _ if !seen.insert((id, name)) => {}
            (Node::False, Named::False) => {}
            (Node::Variable(v), Named::Variable(text)) if formula.variables()[v] == *text => {}
            (Node::Or(x, y), &Named::Or(a, b)) | (Node::Implies(x, y), &Named::Implies(a, b)) => {
                pairs.extend([(x, a), (y, b)])
            }
            (Node::And([]), &Named::Implies(a, b)) => {
                pairs.extend([(Formula::FALSE, a), (Formula::FALSE, b)]);
            }
            (Node::And([others @ .., last]), _) => {
                for &conjunct in others {
                    let Named::And(first, rest) = *item(formulas, name)? else { return None };
                    pairs.push((conjunct, first));
                    name = rest;
                }
                pairs.push((*last, name));
            }
            _ => return None,
        }
    }
    Some(())
}
