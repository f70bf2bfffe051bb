//! The choices in writing α.

use std::fmt;

use wmcode::{Code, Role};

/// Which formula is written, and what it names.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Form {
    /// The paper's formula with repeated subformulas named. Quadratic in the tiles.
    #[default]
    Shared,
    /// The paper's formula as a tree. Cubic in the tiles.
    Expanded,
    /// Not the paper's formula, but an intuitionistic equivalent. Linear for a coloured tileset.
    Compact,
}

/// The language that a formula is written in.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Syntax {
    /// `let` definitions, then one formula.
    #[default]
    Text,
    /// A TPTP problem: definitions and clauses are axioms, and e_r is the conjecture.
    Tptp,
    /// A Coq file that defines `alpha : Prop`.
    Coq,
    /// A LaTeX document.
    Latex,
}

/// What the variables are called.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Names {
    /// `e_` and the role's name.
    #[default]
    Roles,
    /// `e` and the role's number in the code.
    Numbers,
}

impl Form {
    /// Every form.
    pub const ALL: &[Self] = &[Self::Shared, Self::Expanded, Self::Compact];
}

impl Syntax {
    /// Every syntax.
    pub const ALL: &[Self] = &[Self::Text, Self::Tptp, Self::Coq, Self::Latex];
}

impl Names {
    /// Every way of naming.
    pub const ALL: &[Self] = &[Self::Roles, Self::Numbers];

    /// The variable e_λ. A role outside the code has no number, and keeps its name.
    pub fn variable(self, code: Code<'_>, role: Role) -> String {
        match (self, code.number(role)) {
            (Self::Numbers, Some(number)) => format!("e{number}"),
            _ => format!("e_{role}"),
        }
    }
}

macro_rules! display_in_lower_case {
    ($($choice:ty),*) => {$(
        impl fmt::Display for $choice {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.pad(&format!("{self:?}").to_lowercase())
            }
        }
    )*};
}

display_in_lower_case!(Form, Syntax, Names);
