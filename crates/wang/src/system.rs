//! Definition 2.1: a finite Wang system D = (T, H, V).

use std::fmt;
use std::hash::Hash;

use crate::{Error, Relation, Tile};

/// The most tiles that a system may have. The roles of its code then still fit in 32 bits.
pub const MAX_TILES: usize = 4_000_000;

/// A tile type t ∈ T. Tiles count from 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize)]
#[serde(transparent)]
pub struct TileId(u32);

impl TileId {
    /// The tile with this number.
    pub const fn new(number: u32) -> Self {
        Self(number)
    }

    /// The tile's number.
    pub const fn index(self) -> usize {
        self.0 as usize
    }

    /// `index` is at most [`MAX_TILES`].
    pub(crate) const fn at(index: usize) -> Self {
        Self(index as u32)
    }
}

impl fmt::Display for TileId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// A direction: the paper's superscripts h and v, and its subscripts col and row.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Axis {
    /// From a tile to the one on its right, that is, from column to column.
    Horizontal,
    /// From a tile to the one above it, that is, from row to row.
    Vertical,
}

impl Axis {
    /// Horizontal, then vertical.
    pub const BOTH: [Self; 2] = [Self::Horizontal, Self::Vertical];

    /// The paper's exchange σ.
    pub const fn other(self) -> Self {
        self.pick(Self::Vertical, Self::Horizontal)
    }

    /// The first value for the horizontal axis, the second for the vertical one.
    pub const fn pick<T: Copy>(self, horizontal: T, vertical: T) -> T {
        match self {
            Self::Horizontal => horizontal,
            Self::Vertical => vertical,
        }
    }
}

impl fmt::Display for Axis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.pick("horizontal", "vertical"))
    }
}

/// A finite Wang system (T, H, V), with T nonempty.
///
/// Two systems are equal when their relations are, however they were given.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct System {
    horizontal: Relation,
    vertical: Relation,
}

impl System {
    /// The system on the tiles `0..tiles` with these allowed pairs.
    pub fn from_relations(
        tiles: usize,
        horizontal: &[(usize, usize)],
        vertical: &[(usize, usize)],
    ) -> Result<Self, Error> {
        check_count(tiles)?;
        Ok(Self {
            horizontal: Relation::from_pairs(Axis::Horizontal, tiles, horizontal)?,
            vertical: Relation::from_pairs(Axis::Vertical, tiles, vertical)?,
        })
    }

    /// H matches east to west and V matches north to south (proof of Theorem 6.1).
    pub fn from_colours<C: Eq + Hash>(tiles: &[Tile<C>]) -> Result<Self, Error> {
        check_count(tiles.len())?;
        Ok(Self::matching(tiles))
    }

    /// Like [`Self::from_colours`], but an edge need not meet its own colour. `partners(c)` lists
    /// the west or south colours that may meet the east or north colour `c`.
    ///
    /// The system keeps one list of tiles for each colour, and no list of pairs.
    pub fn from_partners<C: Eq + Hash>(
        tiles: &[Tile<C>],
        partners: impl Fn(&C) -> Vec<C>,
    ) -> Result<Self, Error> {
        check_count(tiles.len())?;
        Ok(Self {
            horizontal: Relation::from_partners(tiles, |t| &t.east, |u| &u.west, &partners),
            vertical: Relation::from_partners(tiles, |t| &t.north, |u| &u.south, &partners),
        })
    }

    /// [`Self::from_colours`] for a list whose length has been checked.
    pub(crate) fn matching<C: Eq + Hash>(tiles: &[Tile<C>]) -> Self {
        Self {
            horizontal: Relation::from_colours(tiles, |tile| &tile.east, |tile| &tile.west),
            vertical: Relation::from_colours(tiles, |tile| &tile.north, |tile| &tile.south),
        }
    }

    /// |T|.
    pub fn tile_count(&self) -> usize {
        self.horizontal.tile_count()
    }

    /// T, in order.
    pub fn tiles(&self) -> impl DoubleEndedIterator<Item = TileId> + Clone + use<> {
        (0..self.tile_count()).map(TileId::at)
    }

    /// H or V.
    pub fn relation(&self, axis: Axis) -> &Relation {
        axis.pick(&self.horizontal, &self.vertical)
    }
}

pub(crate) fn check_count(tiles: usize) -> Result<(), Error> {
    match tiles {
        0 => Err(Error::NoTiles),
        1..=MAX_TILES => Ok(()),
        _ => Err(Error::TooManyTiles(tiles)),
    }
}
