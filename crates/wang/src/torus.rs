//! Definition 2.2: a finite torus tiling τ: Z_m × Z_n → T, and its checker.

use crate::{Axis, Error, MAX_TILES, System, TileId};

/// A map from Z_m × Z_n to tiles, with m, n ≥ 1. [`Torus::check`] says whether it is a tiling.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Torus {
    width: usize,
    /// Row by row from the bottom.
    cells: Vec<TileId>,
}

/// The first place at which a torus is not a tiling.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Fault {
    #[error("column {column} of row {row} has tile {tile}, but the tiles are 0 to {}", tiles - 1)]
    UnknownTile { column: usize, row: usize, tile: TileId, tiles: usize },
    #[error(
        "tile {next} may not stand {} tile {tile}, as it does at column {column} of row {row}{}",
        axis.pick("to the right of", "above"),
        if *wraps { ", across the edge where the torus wraps" } else { "" }
    )]
    Forbidden { axis: Axis, column: usize, row: usize, tile: TileId, next: TileId, wraps: bool },
}

impl Fault {
    /// The column and the row of the fault.
    pub fn position(&self) -> (usize, usize) {
        match *self {
            Self::UnknownTile { column, row, .. } | Self::Forbidden { column, row, .. } => {
                (column, row)
            }
        }
    }
}

impl Torus {
    /// The torus with these rows of tile numbers. `rows[0]` is the bottom row.
    pub fn from_rows(rows: &[Vec<usize>]) -> Result<Self, Error> {
        let width = rows.first().map_or(0, Vec::len);
        for (row, tiles) in rows.iter().enumerate() {
            if tiles.len() != width {
                return Err(Error::RaggedRow { row, found: tiles.len(), width });
            }
            if let Some(column) = tiles.iter().position(|&tile| tile >= MAX_TILES) {
                return Err(Error::HugeTile { column, row, tile: tiles[column] });
            }
        }
        Self::from_fn(width, rows.len(), |i, j| TileId::at(rows[j][i]))
    }

    /// The torus with τ(i, j) = `tile(i, j)`, asked for row by row from the bottom.
    pub fn from_fn(
        width: usize,
        height: usize,
        mut tile: impl FnMut(usize, usize) -> TileId,
    ) -> Result<Self, Error> {
        if width == 0 || height == 0 {
            return Err(Error::EmptyTorus);
        }
        let cells = positions(width, height).map(|(i, j)| tile(i, j)).collect();
        Ok(Self { width, cells })
    }

    /// m, the number of columns.
    pub fn width(&self) -> usize {
        self.width
    }

    /// n, the number of rows.
    pub fn height(&self) -> usize {
        self.cells.len() / self.width
    }

    /// τ(i, j), with both coordinates read cyclically.
    pub fn tile(&self, i: usize, j: usize) -> TileId {
        self.cells[j % self.height() * self.width + i % self.width]
    }

    /// The rows, from the bottom.
    pub fn rows(&self) -> impl DoubleEndedIterator<Item = &[TileId]> + ExactSizeIterator {
        self.cells.chunks(self.width)
    }

    /// Every (i, j), row by row from the bottom.
    pub fn positions(&self) -> impl Iterator<Item = (usize, usize)> + Clone + use<> {
        positions(self.width, self.height())
    }

    /// Checks Definition 2.2 on all 2mn edges, those that wrap included.
    pub fn check(&self, system: &System) -> Result<(), Fault> {
        let tiles = system.tile_count();
        for (column, row) in self.positions() {
            let tile = self.tile(column, row);
            if tile.index() >= tiles {
                return Err(Fault::UnknownTile { column, row, tile, tiles });
            }
        }
        for (column, row) in self.positions() {
            for axis in Axis::BOTH {
                let (i, j) = axis.pick((column + 1, row), (column, row + 1));
                let (tile, next) = (self.tile(column, row), self.tile(i, j));
                if !system.relation(axis).allows(tile, next) {
                    let wraps = i == self.width || j == self.height();
                    return Err(Fault::Forbidden { axis, column, row, tile, next, wraps });
                }
            }
        }
        Ok(())
    }
}

fn positions(width: usize, height: usize) -> impl Iterator<Item = (usize, usize)> + Clone {
    (0..height).flat_map(move |j| (0..width).map(move |i| (i, j)))
}
