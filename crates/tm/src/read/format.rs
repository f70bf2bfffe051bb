//! The formats and their names.

use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

/// A way to write a machine down.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// This crate's format, in RON.
    Ron,
    /// This crate's format, in JSON.
    Json,
    /// bbchallenge's standard text, or a link that holds it.
    Standard,
    /// A listing for Anthony Morphett's simulator.
    Morphett,
    /// The YAML of turingmachine.io.
    Tmio,
    /// JFLAP's `.jff`.
    Jflap,
    /// A program for turingmachinesimulator.com.
    Tmsim,
    /// Stefan O'Rear's `.tm`.
    Orear,
    /// Adam Yedidia's `.tm2` and `.tm4`.
    Yedidia,
    /// A table of states against symbols, in Markdown, CSV, TSV, aligned text or LaTeX.
    Table,
    /// A list of rules with five fields each, in any usual punctuation, or a file of Tursi.
    Rules,
}

/// How sure a format is that a text is its own. The signs are loose, so that a text with a mistake
/// still reaches the reader that can name it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Claim {
    Not,
    /// Its reader may yet find that it is not, and gives an unrecognised error then.
    Possibly,
    Certainly,
}

impl Claim {
    pub(super) fn new(is_certain: bool, is_possible: bool) -> Self {
        match (is_certain, is_possible) {
            (true, _) => Self::Certainly,
            (_, true) => Self::Possibly,
            _ => Self::Not,
        }
    }
}

/// A name that no [`Format`] has.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("there is no format {0:?}; the formats are {all}", all = Format::ALL.iter().join(", "))]
pub struct UnknownFormat(String);

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Ron,
        Self::Json,
        Self::Standard,
        Self::Morphett,
        Self::Tmio,
        Self::Jflap,
        Self::Tmsim,
        Self::Orear,
        Self::Yedidia,
        Self::Table,
        Self::Rules,
    ];

    /// No program defines tables and lists of rules, so only they have Markdown in and round them.
    pub(super) fn is_handwritten(self) -> bool {
        matches!(self, Self::Table | Self::Rules)
    }

    /// The name that [`FromStr`] reads.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Ron => "ron",
            Self::Json => "json",
            Self::Standard => "standard",
            Self::Morphett => "morphett",
            Self::Tmio => "tmio",
            Self::Jflap => "jflap",
            Self::Tmsim => "tmsim",
            Self::Orear => "orear",
            Self::Yedidia => "yedidia",
            Self::Table => "table",
            Self::Rules => "rules",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = UnknownFormat;

    fn from_str(name: &str) -> Result<Self, UnknownFormat> {
        let found = Self::ALL.iter().find(|format| format.name().eq_ignore_ascii_case(name));
        found.copied().ok_or_else(|| UnknownFormat(name.to_owned()))
    }
}
