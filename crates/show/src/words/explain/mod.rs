//! The library's results in words.
//!
//! The library's enums may grow, so each match ends with an arm that shows the bare value.

mod check;
mod grounds;
mod limit;
mod neighbours;
mod verdict;

pub use check::FAULT;
pub(crate) use check::{check, fault, stage};
pub(crate) use grounds::{ending, halting, no_torus, origin};
pub(crate) use limit::limit;
pub(crate) use neighbours::{allowed, demand, forbidden, no_response};
pub(crate) use verdict::{early_verdict, membership, rests_on_search, verdict};
