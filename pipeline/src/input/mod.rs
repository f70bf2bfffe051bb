//! Reading what the user gives: one way in for all text, then a reader for each kind of thing.

mod contents;
mod formulas;
mod kind;
mod list;
mod machine;
mod problem;
mod source;
mod structured;
mod tiles;

pub(crate) use formulas::FormulaText;
pub(crate) use list::Line;
pub(crate) use machine::{Given, advised};
pub(crate) use problem::{InputArgs, Problem, shield_dashes};
pub(crate) use source::{ReadArgs, Source};
pub(crate) use structured::Structured;
pub(crate) use tiles::Tiles;
