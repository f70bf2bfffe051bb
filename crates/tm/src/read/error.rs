//! Errors and warnings, with their places in the text.

use std::ops::Range;

use super::Reading;

/// Bytes of the text being read.
pub(super) type Place = Range<usize>;

pub(super) type Result<T> = std::result::Result<T, ReadError>;

/// What the caller can do about an error or a warning. Messages leave this out, so that a program
/// can word it in terms of its own options.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Advice {
    /// Name the start, with [`ReadOptions::start`](crate::ReadOptions::start).
    Start,
    /// Name the blank, with [`ReadOptions::blank`](crate::ReadOptions::blank).
    Blank,
    /// Give the order of the fields, with [`ReadOptions::columns`](crate::ReadOptions::columns).
    Columns,
    /// Name the format, with [`ReadOptions::format`](crate::ReadOptions::format).
    Format,
    /// If the number is an index, use [`Machine::from_index`](crate::Machine::from_index).
    Index,
    /// The text is a list with a machine on each line: read the lines one at a time.
    List,
}

/// Why a text is not a machine.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    kind: Kind,
    pub(super) message: String,
    pub(super) places: Vec<Place>,
    advice: Option<Advice>,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
enum Kind {
    Mistake,
    Limit,
    Unrecognised,
}

impl ReadError {
    pub(super) fn new(message: impl Into<String>) -> Self {
        Self { kind: Kind::Mistake, message: message.into(), places: Vec::new(), advice: None }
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

    pub(super) fn advise(self, advice: impl Into<Option<Advice>>) -> Self {
        Self { advice: advice.into(), ..self }
    }

    /// What may help.
    pub fn advice(&self) -> Option<Advice> {
        self.advice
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

/// Changes the message and the places of an error or of each warning, as when the text that was
/// read is a part of another.
pub(super) fn relocate(result: &mut Result<Reading>, change: impl Fn(&mut String, &mut [Place])) {
    match result {
        Ok(it) => {
            it.warnings.iter_mut().for_each(|Warning(w)| change(&mut w.message, &mut w.places))
        }
        Err(error) => change(&mut error.message, &mut error.places),
    }
}

/// The result of reading a part of a text, with its places in the whole.
pub(super) fn moved(mut result: Result<Reading>, offset: usize) -> Result<Reading> {
    relocate(&mut result, |_, places| {
        places.iter_mut().for_each(|place| *place = place.start + offset..place.end + offset);
    });
    result
}

/// Something that has a meaning, but may not be what its author meant.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct Warning(pub(super) ReadError);

impl Warning {
    /// What may help.
    pub fn advice(&self) -> Option<Advice> {
        self.0.advice
    }

    /// What is doubtful, without the place.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// Byte ranges of the text, as for [`ReadError::places`].
    pub fn places(&self) -> &[Range<usize>] {
        &self.0.places
    }
}
