//! Why a tileset, a system or a torus could not be made.

use crate::{Axis, MAX_TILES};

/// Why a tileset, a system or a torus could not be made.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Error {
    #[error("there are no tiles; a Wang system needs at least one")]
    NoTiles,
    #[error("{0} tiles are past the limit of {MAX_TILES} tiles")]
    TooManyTiles(usize),
    #[error("{axis} pair {pair} names tile {tile}, but the tiles are 0 to {}", tiles - 1)]
    UnknownTile { axis: Axis, pair: usize, tile: usize, tiles: usize },
    #[error("a torus needs at least one row and one column")]
    EmptyTorus,
    #[error("row {row} has {found} tiles, but the width is {width}")]
    RaggedRow { row: usize, found: usize, width: usize },
    #[error("column {column} of row {row} names tile {tile}, past the limit of {MAX_TILES} tiles")]
    HugeTile { column: usize, row: usize, tile: usize },
}
