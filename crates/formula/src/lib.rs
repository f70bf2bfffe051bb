//! The formula α(P, 𝒟) of §5, its printers, and the two directions between realizations and
//! countermodels.
//!
//! ```
//! use formula::{Alpha, Form};
//!
//! let system = wang::System::from_relations(1, &[(0, 0)], &[])?;
//! let alpha = Alpha::new(wmcode::Code::new(&system)).form(Form::Expanded);
//! let mut text = Vec::new();
//! alpha.write(&mut text)?;
//! assert_eq!(text.len() as u128, alpha.size());
//! assert!(text.ends_with(b"e_expected_v_0 | e_candidate_v_0)\n) -> e_root\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`plain`] has α for a code that comes from no Wang system.

mod alpha;
mod countermodel_to_realization;
mod description;
mod options;
mod part;
pub mod plain;
mod print;
mod realization_to_countermodel;

pub use alpha::Alpha;
pub use countermodel_to_realization::realization;
pub use options::{Form, Names, Syntax};
pub use part::Part;
pub use print::Entry;
pub use realization_to_countermodel::countermodel;
