//! The fields `format` and `version`, with which every file opens.

use super::error::FileError;

pub(super) const VERSION: u64 = 1;
pub(super) const TILESET: &str = "tileset";
pub(super) const SYSTEM: &str = "wang-system";
pub(super) const TILING: &str = "tiling";

/// A file written by hand may leave out its format and its version.
pub(super) fn check(expected: &'static str, found: String, version: u64) -> Result<(), FileError> {
    if !found.is_empty() && found != expected {
        return Err(FileError::Format { expected, found });
    }
    if version != VERSION {
        return Err(FileError::Version { format: expected, found: version, read: VERSION });
    }
    Ok(())
}

pub(super) const fn first_version() -> u64 {
    1
}
