//! §5 for any code with three levels: α, written out, and the countermodel of a realization.
//!
//! ```
//! use wmcode::plain::Code;
//!
//! let code = Code::new(&[("a", vec!["s"]), ("b", vec!["s"]), ("c", vec!["t"])], &[["a", "b"]])?;
//! let mut text = Vec::new();
//! formula::plain::Alpha::new(&code).write(&mut text)?;
//! assert!(text.ends_with(b"& (e_root & e_c & e_t -> e_a | e_b)\n) -> e_root\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alpha;
mod clauses;
mod realization_to_countermodel;

pub use alpha::Alpha;
pub use realization_to_countermodel::countermodel;
