//! Writing results: in which format, how large they may be, and how text for people is laid out.

mod about;
mod data;
mod format;
mod page;
mod row;
mod sink;
pub(crate) mod spelling;

pub use data::Encoding;
pub(crate) use data::{Data, Streamed};
pub use format::Formats;
pub(crate) use format::formats;
pub(crate) use page::Page;
pub use row::Row;
pub(crate) use row::{BAD, Entry, Outcome};
pub use sink::{MAX_SIZE, Output, Render, Sink, Size};
