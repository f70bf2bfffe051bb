//! A name for each distinct formula that the search speaks of.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::literal::Id;
use super::{Name, Named};
use crate::{Formula, Node};

/// The distinct subformulas, operands first and the whole formula last.
pub fn subformulas(formula: &Formula) -> Vec<Named> {
    let names = Names::of(formula, usize::MAX).unwrap_or_default();
    names.formulas.iter().map(|shape| shape.named(|id| id.0)).collect()
}

/// A [`Named`], as the search has it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Shape {
    False,
    Variable(String),
    And(Id, Id),
    Or(Id, Id),
    Implies(Id, Id),
}

#[derive(Clone, Default)]
pub(super) struct Names {
    pub(super) formulas: Vec<Shape>,
    names: FxHashMap<Shape, Id>,
}

impl Names {
    /// The subformulas, unless there are more than `most`.
    pub(super) fn of(formula: &Formula, most: usize) -> Option<Self> {
        let (mut all, mut name) = (Self::default(), vec![Id::default(); formula.nodes().len()]);
        for id in formula.reached(|_| true) {
            name[id.index()] = match formula.node(id) {
                Node::False => all.name(Shape::False),
                Node::Variable(v) => all.name(Shape::Variable(formula.variables()[v].clone())),
                Node::And(parts) => all.conjunction(parts.iter().map(|part| name[part.index()])),
                Node::Or(a, b) => all.name(Shape::Or(name[a.index()], name[b.index()])),
                Node::Implies(a, b) => all.name(Shape::Implies(name[a.index()], name[b.index()])),
            };
            if all.formulas.len() > most {
                return None;
            }
        }
        Some(all)
    }

    pub(super) fn name(&mut self, formula: Shape) -> Id {
        *self.names.entry(formula).or_insert_with_key(|new| {
            self.formulas.push(new.clone());
            Id::at(self.formulas.len())
        })
    }

    pub(super) fn last(&self) -> Id {
        Id::at(self.formulas.len())
    }

    /// The a and b of a → b.
    pub(super) fn sides(&self, implication: Id) -> [Id; 2] {
        self[implication].operands().expect("an implication")
    }

    pub(super) fn conjunction(&mut self, parts: impl DoubleEndedIterator<Item = Id>) -> Id {
        parts.rev().reduce(|rest, first| self.name(Shape::And(first, rest))).unwrap_or_else(|| {
            let bottom = self.name(Shape::False);
            self.name(Shape::Implies(bottom, bottom))
        })
    }
}

impl Index<Id> for Names {
    type Output = Shape;

    fn index(&self, name: Id) -> &Shape {
        &self.formulas[name.index() - 1]
    }
}

impl Shape {
    /// This formula in a proof, whose operands have the given numbers there.
    pub(super) fn named(&self, number: impl Fn(Id) -> Name) -> Named {
        match *self {
            Self::False => Named::False,
            Self::Variable(ref variable) => Named::Variable(variable.clone()),
            Self::And(a, b) => Named::And(number(a), number(b)),
            Self::Or(a, b) => Named::Or(number(a), number(b)),
            Self::Implies(a, b) => Named::Implies(number(a), number(b)),
        }
    }

    pub(super) fn operands(&self) -> Option<[Id; 2]> {
        match *self {
            Self::False | Self::Variable(_) => None,
            Self::And(a, b) | Self::Or(a, b) | Self::Implies(a, b) => Some([a, b]),
        }
    }
}
