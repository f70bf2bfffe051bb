//! What each command shows, in each of its formats. A view is named as its command is.
//!
//! `advice`, `edge`, `failure`, `valuation` and `witness` serve several views.

mod advice;
pub mod check;
pub mod code;
pub mod countermodel;
pub mod decide;
pub mod each;
pub(crate) mod edge;
pub mod extract;
mod failure;
pub mod formula;
pub mod machine;
pub mod prove;
pub mod realization;
pub mod refute;
pub mod report;
pub mod run;
pub mod stats;
pub mod tiles;
pub mod tiling;
mod valuation;
pub mod verify;
pub mod witness;
pub mod written;
