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

/// A line of an input's own header, as it is carried on.
pub(crate) fn quoted(line: &str) -> String {
    format!("{QUOTED}{line}")
}
