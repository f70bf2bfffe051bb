//! Theorem 5.8 for any code with three levels: α is in ML iff the code has no realization.
//!
//! ```
//! use reduction::{Limits, plain::Reduction, wmcode::plain::Code};
//!
//! let supports = [("a", vec!["s"]), ("b", vec!["s"]), ("c", vec!["t"])];
//! for (demands, in_ml) in [(vec![], false), (vec![["a", "b"]], true)] {
//!     let reduction = Reduction::from(Code::new(&supports, &demands)?);
//!     let verification = reduction.verify(&Limits::default(), &|_| ())?;
//!     assert_eq!(verification.verdict.in_ml(), Some(in_ml));
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod code_to_formula;
mod evidence;
mod prove;

pub use code_to_formula::Reduction;
pub use evidence::Evidence;
pub use prove::Decided;
