//! Writing results: where they go, in which format, and how text for people is laid out.

mod data;
mod destination;
mod format;
mod page;
mod words;

pub(crate) use data::{Data, Encoding, Streamed};
pub(crate) use destination::Destination;
pub(crate) use format::{OutputArgs, formats};
pub(crate) use page::Page;
pub(crate) use words::{bytes, capitalised, counted, cut, grouped, safe, visible};
