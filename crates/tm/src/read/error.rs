//! Errors and warnings, with their places in the text.

use std::fmt;
use std::ops::Range;

/// Bytes of the text being read.
pub(super) type Place = Range<usize>;

pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// Why a text is not a machine.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    kind: Kind,
    message: String,
    pub(super) places: Vec<Place>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    Mistake,
    Limit,
    Unrecognised,
}

impl ReadError {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { kind: Kind::Mistake, message: message.into(), places: Vec::new() }
    }

    pub(super) fn limit(message: impl Into<String>) -> Self {
        Self { kind: Kind::Limit, ..Self::new(message) }
    }

    pub(super) fn unrecognised(message: impl Into<String>) -> Self {
        Self { kind: Kind::Unrecognised, ..Self::new(message) }
    }

    /// Adds a place. What an option gave has none.
    pub(super) fn at(mut self, place: impl Into<Option<Place>>) -> Self {
        self.places.extend(place.into());
        self
    }

    /// What is wrong, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Byte ranges of the text, on character boundaries, the main one first. There are none only
    /// if the fault is in an option.
    pub fn places(&self) -> &[Range<usize>] {
        &self.places
    }

    /// Whether the text is past a stated limit, and may be right otherwise.
    pub fn is_limit(&self) -> bool {
        self.kind == Kind::Limit
    }

    /// Whether the text looks like none of the formats.
    pub fn is_unrecognised(&self) -> bool {
        self.kind == Kind::Unrecognised
    }
}

/// Something that has a meaning, but may not be what its author meant.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Warning {
    pub(super) message: String,
    pub(super) places: Vec<Place>,
}

impl Warning {
    /// What is doubtful, without the place.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// Byte ranges of the text, as for [`ReadError::places`].
    pub fn places(&self) -> &[Range<usize>] {
        &self.places
    }
}

impl fmt::Display for Warning {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}
