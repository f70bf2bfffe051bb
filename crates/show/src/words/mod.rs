//! The sentences that several views share: [`explain`] has those of every check, limit and verdict.

pub(crate) mod argument;
pub(crate) mod code;
pub(crate) mod explain;
pub(crate) mod halt;
mod plain;

pub use explain::FAULT;
pub(crate) use plain::packed;
pub use plain::{bytes, capitalised, counted, cut, for_shell, grouped, safe, visible};
