//! The checks that a verdict rests on.

use std::time::Duration;

use formula::Form;

use crate::finding::{Origin, Reason};

/// What was checked, and how much of it.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields are")]
pub enum Check {
    /// There is a torus.
    Evidence(Origin),
    /// There is none.
    NoTorus(Reason),
    /// Every edge of the torus matches.
    #[non_exhaustive]
    Torus { width: usize, height: usize },
    /// (H0)-(H2) hold for so many sets, and so many demanded pairs of them.
    #[non_exhaustive]
    Realization { sets: usize, pairs: u64 },
    /// The countermodel was written as JSON and read back.
    #[non_exhaustive]
    Countermodel { points: u32 },
    /// α was printed and parsed back.
    #[non_exhaustive]
    Formula { form: Form, bytes: usize },
    /// A world forces every clause of Γ, and not e_r.
    #[non_exhaustive]
    Refutation { clauses: u128 },
    /// The countermodel gives back the same realization, or else one for which (H0)-(H2) hold on so
    /// many pairs.
    #[non_exhaustive]
    RealizationBack { pairs: Option<u64> },
    /// That realization gives back the same torus.
    #[non_exhaustive]
    TorusBack { width: usize, height: usize },
    /// That torus holds the machine's run: the steps that lead up to its own, and then those.
    #[non_exhaustive]
    RunBack { lead: u64, steps: u64 },
    /// A plain code has no realization, by an argument that starts from so many sets, and takes so
    /// many responses in all its cases.
    #[non_exhaustive]
    Argument { given: usize, responses: usize },
}

/// A check that has passed.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Passed {
    /// What was checked.
    pub check: Check,
    /// How long it took.
    pub time: Duration,
}
