//! Telling the format from the content.

use super::Format;
use super::error::{ReadError, Result};
use super::token::Source;

pub(super) fn format(source: Source) -> Result<Format> {
    let first = source.lines("//").next().unwrap_or_default();
    if first.starts_with('{') {
        Ok(Format::Json)
    } else if first.starts_with("Machine") || first.starts_with('(') {
        Ok(Format::Ron)
    } else if source.lines("#").count() == 1 {
        Ok(Format::Standard)
    } else {
        Err(ReadError::unrecognised("this is not a machine in a known format")
            .at(source.first_line()))
    }
}
