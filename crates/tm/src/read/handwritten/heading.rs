//! The headings that name the fields of a rule.

use itertools::Itertools;

use super::columns::Field;
use super::fields::movement;
use crate::read::{Advice, ReadError, Token};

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

/// Whether a heading names a field, and has no word that plays no part in that.
pub(crate) fn is_understood(heading: &str) -> bool {
    let stems = [MOVE, STATE, SYMBOL, WRITE, READ, OLD, NEW, OUT].concat();
    let is_known = |word: &str| {
        let is_in_stem = |stem: &&str| word.contains(stem) || stem.split(' ').contains(&word);
        stems.iter().any(is_in_stem) || movement(word).is_some()
    };
    let lower = heading.to_lowercase();
    let mut words = lower.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    Field::named(heading).is_some() && words.all(is_known)
}

/// A further word can turn a heading round, as `tape` does to `move`.
pub(crate) fn half_understood(headings: &[Token]) -> Option<ReadError> {
    let field =
        |heading: &Token| Field::named(&heading.text).filter(|_| !is_understood(&heading.text));
    let doubtful = || headings.iter().filter_map(|heading| Some((heading, field(heading)?)));
    let (first, _) = doubtful().next()?;
    let readings = doubtful().map(|(it, field)| format!("{it} is read as just `{}`", field.name()));
    let message = format!("some words of the header are not understood: {}", readings.format(", "));
    Some(first.error(message).advise(Advice::Columns))
}

/// Whether a heading stands over text for the reader.
pub(crate) fn is_remark(heading: &str) -> bool {
    let heading = heading.to_lowercase();
    let stems = ["comment", "note", "remark", "descr", "expla", "meaning"];
    heading.is_empty() || stems.iter().any(|stem| heading.starts_with(stem))
}
