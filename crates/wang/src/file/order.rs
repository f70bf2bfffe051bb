//! The order in which a row lists the edges of a tile.

use std::fmt;
use std::str::FromStr;

use crate::Tile;

/// The names of each edge. The first is its letter.
const NAMES: [[&str; 4]; 4] = [
    ["n", "north", "top", "up"],
    ["e", "east", "right", "right"],
    ["s", "south", "bottom", "down"],
    ["w", "west", "left", "left"],
];

/// The edge that has this name, counted clockwise from the north.
pub(super) fn edge(name: &str) -> Option<usize> {
    // Most colours are numbers, which need not be compared.
    let name = Some(name).filter(|name| name.starts_with(char::is_alphabetic))?;
    NAMES.iter().position(|known| known.iter().any(|it| it.eq_ignore_ascii_case(name)))
}

/// An order of the four edges. It is written with their initials, as in `nswe`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct EdgeOrder(
    /// The columns of north, east, south and west.
    [usize; 4],
);

/// A text that is not an [`EdgeOrder`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("expected each of the letters n, e, s and w once, as in nswe")]
#[non_exhaustive]
pub struct UnknownOrder;

impl EdgeOrder {
    /// The order of four names, if each edge has one.
    pub(super) fn named(names: [&str; 4]) -> Option<Self> {
        let [north, east, south, west] =
            [0, 1, 2, 3].map(|edge| names.iter().position(|name| self::edge(name) == Some(edge)));
        Some(Self([north?, east?, south?, west?]))
    }

    pub(super) fn tile(self, mut colours: [String; 4]) -> Tile {
        let [north, east, south, west] = self.0.map(|column| std::mem::take(&mut colours[column]));
        Tile { north, east, south, west }
    }
}

impl FromStr for EdgeOrder {
    type Err = UnknownOrder;

    fn from_str(text: &str) -> Result<Self, UnknownOrder> {
        let letters: Vec<&str> = text.matches(|c| c != ',' && c != ' ').collect();
        letters.try_into().ok().and_then(Self::named).ok_or(UnknownOrder)
    }
}

impl fmt::Display for EdgeOrder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut letters = [""; 4];
        for (column, names) in self.0.into_iter().zip(NAMES) {
            letters[column] = names[0];
        }
        f.write_str(&letters.concat())
    }
}
