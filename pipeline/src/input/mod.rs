//! Reading what the user gives: one way in for all text, then a reader for each kind of thing.

mod decode;
mod formulas;
mod problem;
mod scan;
mod source;
mod structured;

pub(crate) use formulas::FormulaText;
pub(crate) use problem::{InputArgs, Problem};
pub(crate) use source::{ReadArgs, Source};
pub(crate) use structured::Structured;
