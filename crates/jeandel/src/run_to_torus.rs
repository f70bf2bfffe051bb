//! If the padded machine halts after s steps, then D_M tiles a torus of about 2s × s cells.

use std::collections::HashMap;

use tm::Configuration;
use wang::search::{Limits, NoRectangle};
use wang::{TileId, Torus};

use crate::construction::Construction;
use crate::machine_to_tileset::MachineTiles;
use crate::tile::Tile;
use crate::{coloured, small};

const MAX_CELLS: u64 = 100_000_000;

/// [`Construction::torus_size`] for the coloured construction.
pub fn torus_size(steps: u64) -> (u64, u64) {
    Construction::Coloured.torus_size(steps)
}

/// Why no torus was laid out.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoTorus {
    /// The machine may yet halt.
    #[error("the padded machine is still running after {0} steps")]
    StillRunning(u64),
    /// The run is too long to lay out in memory.
    #[error("the torus of a run of {0} steps is past the limit of {MAX_CELLS} cells")]
    TooLarge(u64),
    /// The search for the background failed.
    #[error("no rectangle of the background was found: {0}")]
    Background(#[from] NoRectangle),
}

impl MachineTiles {
    /// The width and height of the least torus, if the padded machine halts after `steps` steps.
    pub fn torus_size(&self, steps: u64) -> (u64, u64) {
        self.construction().torus_size(steps)
    }

    /// Runs the padded machine for at most `max_steps` and lays the run out. The head starts in
    /// row 0, and row k makes step k. A wall, if the construction has walls, is in column 0.
    ///
    /// `limits` bound the search for a rectangle of a background that has no arithmetic.
    pub fn torus(&self, max_steps: u64, limits: &Limits) -> Result<Torus, NoTorus> {
        let (mut now, mut steps) = (Configuration::blank(), 0);
        while now.step(self.table()) {
            if steps == max_steps {
                return Err(NoTorus::StillRunning(steps));
            }
            steps += 1;
        }
        let (width, height) = self.torus_size(steps);
        if width.saturating_mul(height) > MAX_CELLS {
            return Err(NoTorus::TooLarge(steps));
        }
        let (table, background) = (self.table(), self.background());
        let rectangle = background.rectangle(2 * steps as usize + 1, steps as usize, limits)?;
        let tiles = match self.construction() {
            Construction::Coloured => coloured::lay_out(table, &now, background, &rectangle),
            Construction::Small => small::lay_out(table, &rectangle),
        };
        let numbers: HashMap<Tile, TileId> =
            self.tiles().iter().copied().zip(self.system().tiles()).collect();
        let tile = |i: usize, j: usize| numbers[&tiles[j * width as usize + i]];
        Ok(Torus::from_fn(width as usize, height as usize, tile).expect("a run has a first row"))
    }
}
