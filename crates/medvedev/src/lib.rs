//! Medvedev logic: formulas, exact forcing on the frames F(K), and the searches for countermodels
//! and for derivations.
//!
//! This crate is a judge: it knows nothing of tiles, roles or machines.
//!
//! ```
//! use medvedev::{Countermodel, Failures, Formula, PointSet, Verdict, check};
//!
//! let formula = Formula::parse("p | ~p")?;
//! // On the points 0 and 1, p fails at the worlds that contain 0.
//! let p = Failures::new(vec![PointSet::from_ranges([0..1])], PointSet::default());
//! let model = Countermodel::new(2, [("p".to_owned(), p)])?;
//! let Verdict::Refutes { world } = check(&formula, &model, &|_, _| ()) else { panic!() };
//! assert_eq!(world.to_string(), "{0, 1}");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A [`Countermodel`] is read and written with `serde`. Where a file is well formed but its content
//! is wrong, the error starts with `at`, a JSON pointer and a colon. To get a [`FileError`] with a
//! typed path instead, read a [`CountermodelFile`] and check it.

mod check;
mod countermodel;
pub mod decide;
mod doubt;
mod file;
mod formula;
mod merge;
mod parse;
pub mod search;
mod set;
mod turn;

// These serve our own front ends alone, and may change in any release.
#[doc(hidden)]
pub use check::account::{Account, Claim, Inference};
pub use check::{MAX_LISTED, Reason, Verdict, check};
pub use countermodel::{Countermodel, Failures, MAX_POINTS, ModelError};
pub use doubt::Doubt;
pub use file::{CountermodelFile, FileError};
pub use formula::{Formula, Node, NodeId};
pub use parse::{MAX_NESTING, ParseError};
pub use set::PointSet;
