//! The header lines that say how a machine became tiles. Every output has them, so a saved file
//! can be asked which construction it was made for.

use reduction::Construction;

const BACKGROUND: &str = "Background: ";
const CONSTRUCTION: &str = "Construction: ";
const QUOTED: &str = "Its file says: ";

pub(crate) fn background(described: &str) -> String {
    format!("{BACKGROUND}{described}")
}

pub(crate) fn construction(construction: Construction) -> String {
    format!("{CONSTRUCTION}{construction}")
}

/// The construction that a file's header names. Early files of version 0.1.0 name only the
/// background, and are all of the coloured construction.
pub(crate) fn construction_in(lines: &[impl AsRef<str>]) -> Option<Construction> {
    let lines = || lines.iter().map(|line| line.as_ref().trim_start_matches(QUOTED));
    let is_named = |kind: &Construction| lines().any(|line| line == construction(*kind));
    let named = Construction::ALL.iter().copied().find(is_named);
    named.or(lines().any(|line| line.starts_with(BACKGROUND)).then_some(Construction::Coloured))
}

/// A line of an input's own header, as it is carried on.
pub(crate) fn quoted(line: &str) -> String {
    format!("{QUOTED}{line}")
}
