//! M ↦ D_M. It reads the rule table, and never runs the machine.

use tm::{PaddedMachine, Table};
use wang::{System, TileId};

use crate::background::Background;
use crate::construction::Construction;
use crate::limits::TooManyTiles;
use crate::step::Cell;
use crate::tile::{Colour, Edge, Tile};
use crate::{coloured, small};

/// D_M: the tiles of a padded machine over a background, by one of the constructions.
#[derive(Debug, Clone)]
pub struct MachineTiles {
    construction: Construction,
    machine: PaddedMachine,
    background: Background,
    tiles: Vec<Tile>,
    system: System,
}

impl MachineTiles {
    /// [`Self::with`] the coloured construction.
    pub fn new(machine: PaddedMachine, background: Background) -> Result<Self, TooManyTiles> {
        Self::with(Construction::Coloured, machine, background)
    }

    /// The order of the tiles depends on the numbers of states and symbols, not on their names.
    pub fn with(
        construction: Construction,
        machine: PaddedMachine,
        background: Background,
    ) -> Result<Self, TooManyTiles> {
        let (tiles, system) = match construction {
            Construction::Coloured => coloured::build(machine.table(), &background)?,
            Construction::Small => small::build(machine.table(), &background)?,
        };
        Ok(Self { construction, machine, background, tiles, system })
    }

    /// The construction that made these tiles.
    pub fn construction(&self) -> Construction {
        self.construction
    }

    /// The rules of the padded machine.
    pub fn table(&self) -> &Table {
        self.machine.table()
    }

    /// The background.
    pub fn background(&self) -> &Background {
        &self.background
    }

    /// The tiles, by number.
    pub fn tiles(&self) -> &[Tile] {
        &self.tiles
    }

    /// (T, H, V).
    pub fn system(&self) -> &System {
        &self.system
    }

    pub(crate) fn edges(&self, tile: TileId) -> wang::Tile<Edge> {
        self.tiles[tile.index()].edges(self.table(), &self.background)
    }

    /// What the tape holds below a tile of this set, and above it. There is none where the edge
    /// is a wall or the floor, or takes any finished cell.
    ///
    /// # Panics
    /// If the set has no such tile.
    pub fn cells(&self, tile: TileId) -> [Option<Cell>; 2] {
        let edges = self.edges(tile);
        [edges.south, edges.north]
            .map(|(colour, _)| if let Colour::Cell(cell) = colour { Some(cell) } else { None })
    }
}
