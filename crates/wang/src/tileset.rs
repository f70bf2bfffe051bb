//! Wang tiles with coloured edges.

use serde::Serialize;

use crate::system::check_count;
use crate::{Error, System};

/// A square with a colour on each edge. It is never turned or flipped.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize)]
pub struct Tile<C = String> {
    /// The colour of the top edge.
    pub north: C,
    /// The colour of the right edge.
    pub east: C,
    /// The colour of the bottom edge.
    pub south: C,
    /// The colour of the left edge.
    pub west: C,
}

impl<C> Tile<C> {
    /// The tile written (west, south, north, east): what comes in, then what goes out.
    pub const fn new(west: C, south: C, north: C, east: C) -> Self {
        Self { north, east, south, west }
    }

    /// The tile with each colour replaced.
    pub fn map<D>(&self, mut f: impl FnMut(&C) -> D) -> Tile<D> {
        Tile::new(f(&self.west), f(&self.south), f(&self.north), f(&self.east))
    }
}

/// A nonempty list of tiles. Colours are strings, and match only if they are spelt alike.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Tileset {
    tiles: Vec<Tile>,
}

impl Tileset {
    /// The tileset whose tile t is `tiles[t]`.
    pub fn new(tiles: Vec<Tile>) -> Result<Self, Error> {
        check_count(tiles.len())?;
        Ok(Self { tiles })
    }

    /// The tiles, by number.
    pub fn tiles(&self) -> &[Tile] {
        &self.tiles
    }

    /// (T, H, V), where neighbours agree on the colour of their common edge.
    pub fn system(&self) -> System {
        System::matching(&self.tiles)
    }
}
