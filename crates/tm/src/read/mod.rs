//! Reading a machine in any format.
//!
//! The text layer is `notation::text`. The `arbiter` chooses among the `formats`, each of which fills
//! a `draft`. Tables and lists of rules share what is in `handwritten`. What a text leaves open is a
//! `guess`, and what is not read is `skipped`; neither happens in silence.

mod arbiter;
mod describe;
mod draft;
mod error;
mod format;
mod formats;
mod guess;
mod handwritten;
mod options;
mod size;
mod skipped;
mod token;

use notation::text::without_lone_returns;

pub use error::{Advice, ReadError, Warning};
pub use format::{Format, UnknownFormat};
pub use formats::standard::find_standard;
pub use guess::Assumption;
pub use handwritten::{Columns, InvalidColumns};
pub use options::{ReadOptions, Reading};

use draft::Draft;
use error::{Place, Result};
use format::Claim;
use token::{Line, Quoted, Source, Token};

/// Reads a machine, in the format that the options name or else the one that the text looks like.
/// The text may also be a page of notes with the machine in its only code fence.
pub fn read(text: &str, options: &ReadOptions) -> std::result::Result<Reading, ReadError> {
    let body = text.trim_start_matches('\u{feff}');
    let page = without_lone_returns(body);
    error::moved(arbiter::read(Source::new(&page), options), text.len() - body.len())
}
