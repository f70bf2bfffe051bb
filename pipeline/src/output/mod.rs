//! Writing results: where they go, in which format, and how text for people is laid out.

mod about;
mod data;
mod destination;
mod format;
mod page;
mod parts;
mod replacement;
pub(crate) mod spelling;
mod target;

pub(crate) use data::{Data, Encoding, Streamed};
pub(crate) use destination::{Destination, Size};
pub(crate) use format::{OutputArgs, formats};
pub(crate) use page::Page;
