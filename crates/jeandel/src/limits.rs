//! The limits on D_M. Each is checked before the memory that it guards is taken.

use wang::MAX_TILES;

/// The most tiles without a background × colours of the background. H and V list such a tile once
/// for each colour. No published background comes near this.
const MAX_ENTRIES: u128 = 100_000_000;

/// D_M would be past [`MAX_TILES`], or has too many tiles for a background of so many colours.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(transparent)]
pub struct TooManyTiles(Excess);

#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
enum Excess {
    #[error("the tileset would have {0} tiles, past the limit of {MAX_TILES} tiles")]
    Tiles(u128),
    #[error(
        "{0} tiles would each meet {1} colours of the background, past the limit of \
         {MAX_ENTRIES} for their product"
    )]
    Entries(usize, usize),
}

/// Checks a number of tiles that is given as a sum of products.
pub(crate) fn check_tiles(products: &[(usize, usize)]) -> Result<(), TooManyTiles> {
    let count: u128 = products.iter().map(|&(a, b)| a as u128 * b as u128).sum();
    if count > MAX_TILES as u128 { Err(TooManyTiles(Excess::Tiles(count))) } else { Ok(()) }
}

pub(crate) fn check_entries(bare_tiles: usize, colours: usize) -> Result<(), TooManyTiles> {
    let is_past = bare_tiles as u128 * colours as u128 > MAX_ENTRIES;
    if is_past { Err(TooManyTiles(Excess::Entries(bare_tiles, colours))) } else { Ok(()) }
}
