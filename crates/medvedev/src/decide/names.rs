//! A name for each distinct formula that the search speaks of.

use std::ops::Index;

use rustc_hash::FxHashMap;

use super::{Literal, Name, Named};
use crate::{Formula, Node};

/// The distinct subformulas, operands first and the whole formula last.
pub fn subformulas(formula: &Formula) -> Vec<Named> {
    Names::of(formula, usize::MAX).unwrap_or_default().formulas
}

#[derive(Clone, Default)]
pub(super) struct Names {
    pub(super) formulas: Vec<Named>,
    names: FxHashMap<Named, Name>,
}

impl Names {
    /// The subformulas, unless there are more than `most`.
    pub(super) fn of(formula: &Formula, most: usize) -> Option<Self> {
        let (mut all, mut name) = (Self::default(), vec![0; formula.nodes().len()]);
        for id in formula.reached(|_| true) {
            name[id.index()] = match formula.node(id) {
                Node::False => all.name(Named::False),
                Node::Variable(v) => all.name(Named::Variable(formula.variables()[v].clone())),
                Node::And(parts) => all.conjunction(parts.iter().map(|part| name[part.index()])),
                Node::Or(a, b) => all.name(Named::Or(name[a.index()], name[b.index()])),
                Node::Implies(a, b) => all.name(Named::Implies(name[a.index()], name[b.index()])),
            };
            if all.formulas.len() > most {
                return None;
            }
        }
        Some(all)
    }

    pub(super) fn name(&mut self, formula: Named) -> Name {
        *self.names.entry(formula).or_insert_with_key(|new| {
            self.formulas.push(new.clone());
            self.formulas.len() as Name
        })
    }

    /// The a and b of a → b.
    pub(super) fn sides(&self, implication: Name) -> [Literal; 2] {
        self[implication].operands().expect("an implication").map(|side| side as Literal)
    }

    pub(super) fn conjunction(&mut self, parts: impl DoubleEndedIterator<Item = Name>) -> Name {
        parts.rev().reduce(|rest, first| self.name(Named::And(first, rest))).unwrap_or_else(|| {
            let bottom = self.name(Named::False);
            self.name(Named::Implies(bottom, bottom))
        })
    }
}

impl Index<Name> for Names {
    type Output = Named;

    fn index(&self, name: Name) -> &Named {
        &self.formulas[name as usize - 1]
    }
}

impl Named {
    pub(super) fn operands(&self) -> Option<[Name; 2]> {
        match *self {
            Self::False | Self::Variable(_) => None,
            Self::And(a, b) | Self::Or(a, b) | Self::Implies(a, b) => Some([a, b]),
        }
    }
}
