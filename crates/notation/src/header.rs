//! The fields `format` and `version`, with which every file of ours opens.

/// Why a file's header is not one that is read.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum Mismatch {
    #[error("expected a {0} file, but this is a {1:.60} file")]
    Format(String, String),
    #[error("this is {0} version {1}; this release reads {read}", read = versions(.0))]
    Version(String, u64),
}

impl Mismatch {
    /// The field to blame.
    pub fn key(&self) -> &'static str {
        if let Self::Format(..) = self { "format" } else { "version" }
    }
}

/// The version of every format that this release writes, unless a file needs a later one.
pub const VERSION: u64 = 1;

/// The last version of a format that is read. Version 2 of `decision` has proofs by sets and points.
fn latest(format: &str) -> u64 {
    if format == "decision" { 2 } else { VERSION }
}

fn versions(format: &str) -> String {
    match latest(format) {
        VERSION => format!("version {VERSION}"),
        last => format!("versions {VERSION} to {last}"),
    }
}

/// A file written by hand may leave out either field.
pub fn check(expected: &str, format: Option<&str>, version: Option<u64>) -> Result<(), Mismatch> {
    let is_unread = |found: &u64| !(VERSION..=latest(expected)).contains(found);
    match (format.filter(|found| *found != expected), version.filter(is_unread)) {
        (Some(found), _) => Err(Mismatch::Format(expected.into(), found.escape_debug().collect())),
        (_, Some(found)) => Err(Mismatch::Version(expected.into(), found)),
        _ => Ok(()),
    }
}
