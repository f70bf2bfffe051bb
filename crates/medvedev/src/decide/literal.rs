//! The names and literals of the search. They become plain numbers only in a finished proof.

use std::ops::Neg;

use super::{Literal, Name};

/// The name of a formula, which is also a variable of the solver. They are counted from 1.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Id(pub(super) Name);

impl Id {
    pub(super) fn at(index: usize) -> Self {
        Self(index as Name)
    }

    pub(super) fn index(self) -> usize {
        self.0 as usize
    }

    pub(super) fn yes(self) -> Lit {
        Lit(self.0.cast_signed())
    }

    pub(super) fn no(self) -> Lit {
        -self.yes()
    }
}

/// A name, or its classical negation.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Lit(pub(super) Literal);

impl Lit {
    pub(super) fn id(self) -> Id {
        Id(self.0.unsigned_abs())
    }

    /// The index of its name.
    pub(super) fn variable(self) -> usize {
        self.id().index()
    }

    pub(super) fn is_negated(self) -> bool {
        self.0 < 0
    }

    /// The same sign on another name.
    pub(super) fn with(self, id: Id) -> Self {
        if self.is_negated() { id.no() } else { id.yes() }
    }
}

impl Neg for Lit {
    type Output = Self;

    fn neg(self) -> Self {
        Self(-self.0)
    }
}
