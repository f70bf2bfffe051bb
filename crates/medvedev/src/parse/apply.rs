//! Each connective that is read, in terms of ⊥, ∧, ∨ and →.

use super::token::Binary;
use crate::formula::{Occurrence, Stored};
use crate::{Formula, NodeId};

/// There are two operands, or more for ∧ and ∨.
pub(super) fn apply(formula: &mut Formula, connective: Binary, operands: &[Occurrence]) -> NodeId {
    let (a, b) = (operands[0].node, operands[1].node);
    let mut negated = |inner: Binary| {
        let inner = apply(formula, inner, operands);
        formula.push(Stored::Implies(inner, Formula::FALSE))
    };
    match connective {
        Binary::Xor => negated(Binary::Iff),
        Binary::Nor => negated(Binary::Or),
        Binary::Nand => negated(Binary::And),
        Binary::And => formula.push_and(operands),
        Binary::Or => {
            operands[1..].iter().fold(a, |left, right| formula.push(Stored::Or(left, right.node)))
        }
        Binary::Implies => formula.push(Stored::Implies(a, b)),
        Binary::ImpliedBy => formula.push(Stored::Implies(b, a)),
        Binary::Iff => {
            let both = [(a, b), (b, a)].map(|(from, to)| Occurrence {
                node: formula.push(Stored::Implies(from, to)),
                offset: operands[0].offset,
            });
            formula.push_and(&both)
        }
    }
}
