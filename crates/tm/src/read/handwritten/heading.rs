//! The headings that name the fields of a rule.

use super::columns::Field;
use crate::read::{ReadError, Token};

const MOVE: &[&str] = &["mov", "dir", "shift", "motion", "l/r"];
const STATE: &[&str] = &["state"];
const SYMBOL: &[&str] = &["sym", "char"];
const WRITE: &[&str] = &["writ", "print", "output", "replace"];
const READ: &[&str] = &["read", "input", "scan"];
const OLD: &[&str] = &["from", "current"];
const NEW: &[&str] = &["next", "new", "target", "goto", "go to", "dest", "tostate", "'"];
const OUT: &[&str] = &["out"];

/// Anything longer is a sentence.
const LONGEST: usize = 40;

impl Field {
    /// The field that a heading such as `Next state` or `new_symbol` names.
    pub(crate) fn named(heading: &str) -> Option<Self> {
        let heading = Some(heading).filter(|heading| heading.len() <= LONGEST)?.to_lowercase();
        let has = |stems: &[&str]| stems.iter().any(|stem| heading.contains(stem));
        let is_new = has(NEW) || heading.split([' ', '_']).next() == Some("to");
        Some(if has(MOVE) {
            Self::Move
        } else if has(STATE) {
            if is_new || has(OUT) { Self::Next } else { Self::State }
        } else if has(WRITE) || is_new && has(SYMBOL) {
            Self::Write
        } else if is_new {
            Self::Next
        } else if has(SYMBOL) || has(READ) {
            Self::Read
        } else if has(OLD) {
            Self::State
        } else {
            return None;
        })
    }
}

/// A heading can be only one of the five columns, whatever other words it has. But in some tables
/// the tape moves, and then the head goes the other way.
pub(crate) fn moves_the_tape(headings: &[Token]) -> Option<ReadError> {
    let moves = headings.iter().find(|it| Field::named(&it.text) == Some(Field::Move))?;
    let has = |word| moves.text.to_lowercase().contains(word);
    let message = format!("{moves} is read as the move of the head, but the tape's may be meant");
    ((has("tape") || has("paper")) && !has("head")).then(|| moves.error(message))
}

/// Whether a heading stands over text for the reader.
pub(crate) fn is_remark(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    let stems = ["comment", "note", "remark", "descr", "expla", "meaning"];
    heading.is_empty() || stems.iter().any(|stem| heading.starts_with(stem))
}
