//! Any code with three levels, listed role by role. §5 needs no more of a code than that.
//!
//! The rest of this crate is made for the codes of Wang systems, which can have billions of demands.
//! This module is for small codes, such as one that a person has written or changed.
//!
//! ```
//! use wmcode::plain::{Code, search::{Limits, Outcome, search}};
//!
//! let supports = [("a", vec!["s"]), ("b", vec!["s"]), ("c", vec!["t"])];
//! let free = Code::new(&supports, &[])?;
//! let Outcome::Realization(found) = search(&free, &Limits::default()) else { panic!() };
//! assert_eq!((found.points(), found.check(&free)), (5, Ok(0)));
//!
//! // A response would need a point of the role t, and the sets for a and b have none.
//! let strict = Code::new(&supports, &[["a", "b"]])?;
//! let Outcome::Argument(argument) = search(&strict, &Limits::default()) else { panic!() };
//! assert_eq!(argument.check(&strict), Ok(1));
//! # Ok::<(), wmcode::plain::CodeError>(())
//! ```

mod any;
mod argument;
mod code;
mod error;
mod file;
mod realization;
pub mod search;

pub use any::AnyCode;
pub use argument::{Argument, Case, Flaw, Step};
pub use code::{Code, Demand, MAX_DEMANDS, MAX_ROLES, RoleId};
pub use error::{CodeError, Mistake};
pub use file::CodeFile;
pub use realization::{Realization, Violation};
