//! From a Turing machine M, a formula α that is in Medvedev logic iff M never halts. This is
//! Theorem 6.3 of Pawlowski, arXiv:2609.11576.
//!
//! ```
//! use reduction::{Background, Construction, Limits, Verdict, reduce, tm};
//!
//! // The 2-state busy beaver, in bbchallenge's standard text.
//! let machine = tm::read("1RB1LB_1LA1RZ", &Default::default())?.machine;
//! let reduction = reduce(machine, Construction::Small, Background::culik())?;
//!
//! let mut formula = Vec::new();
//! reduction.alpha().write(&mut formula)?;
//! assert!(formula.ends_with(b") -> e_root\n"));
//!
//! // It halts, so α is not in ML: a countermodel on 37,400 points is built and checked.
//! let verification = reduction.verify(&Limits::default(), &|_| ())?;
//! assert!(matches!(verification.verdict, Verdict::Refuted { points: 37_400, .. }));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! This is the one crate to depend on. Each stage has a crate of its own, which is re-exported here:
//!
//! ```text
//! machine M    ->  tileset D_M    ->  code WM(D)    ->  formula α
//! halting run  <-> torus tiling   <-> realization   <-> countermodel
//!     tm          jeandel, wang         wmcode        formula, medvedev
//! ```
//!
//! [`Evidence::proof`] gives the files in which Coq can check the theorem for one input.
//! [`plain`] starts from any code with three levels, in place of a machine or tiles.
//!
//! Results are data. Wording them is left to the caller.

mod check;
mod culik;
mod evidence;
mod extract;
mod fault;
mod finding;
mod halting;
mod limits;
mod machine_to_formula;
pub mod plain;
mod printed;
mod progress;
mod prove;
mod round_trip;
mod verdict;
mod verify;

pub use jeandel::{Background, Construction};
pub use {formula, jeandel, medvedev, proof, tm, wang, wmcode};

pub use check::{Check, Passed};
pub use evidence::{Evidence, EvidenceError};
pub use extract::Extraction;
pub use fault::Fault;
pub use finding::{Finding, Origin, Reason, Unbuilt};
pub use halting::{Halting, confirm, run};
pub use limits::{Limit, Limits};
pub use machine_to_formula::{Reduction, Simulation, reduce};
pub use printed::Printed;
pub use progress::{Progress, Stage};
pub use verdict::Verdict;
pub use verify::Verification;
