//! Writing results: where they go, in which format, and how text for people is laid out.

mod data;
mod destination;
mod format;
mod page;

use crate::words::bytes;
pub(crate) use data::{Data, Encoding, Streamed};
pub(crate) use destination::Destination;
pub(crate) use format::{OutputArgs, formats};
pub(crate) use page::Page;
