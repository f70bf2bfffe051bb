//! M ↦ D_M. It reads the rule table, and never runs the machine.

use std::collections::BTreeSet;

use itertools::{chain, iproduct};
use tm::{PaddedMachine, Table};
use wang::{MAX_TILES, System, TileId};

use crate::tile::Colour;
use crate::{Background, Cell, Side, Step, Tile};

/// D_M: the tiles of a padded machine over a background.
#[derive(Debug, Clone)]
pub struct MachineTiles {
    machine: PaddedMachine,
    background: Background,
    tiles: Vec<Tile>,
    system: System,
}

/// D_M would be past [`MAX_TILES`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("the tileset would have {0} tiles, past the limit of {MAX_TILES} tiles")]
pub struct TooManyTiles(u128);

impl MachineTiles {
    /// The order of the tiles depends on the numbers of states and symbols, not on their names.
    pub fn new(machine: PaddedMachine, background: Background) -> Result<Self, TooManyTiles> {
        let table = machine.table();
        let signals: BTreeSet<_> = table
            .rules()
            .filter_map(|(.., rule)| Some((Side::of(rule.movement)?, rule.next)))
            .collect();
        let (symbols, sides) = (table.symbols(), Side::BOTH);
        let steps = chain![
            sides.map(Step::Outside),
            sides.map(Step::Grow),
            iproduct!(sides, symbols.clone()).map(|(side, a)| Step::Copy(side, a)),
            table.rules().map(|(q, a, _)| Step::Rule(q, a)),
            iproduct!(&signals, symbols.clone()).map(|(&(side, p), a)| Step::Arrive(side, p, a)),
        ];
        let halts =
            iproduct!(table.states(), symbols.clone()).filter(|&(q, a)| table.rule(q, a).is_none());
        let (bs, cs, ds) =
            (0..background.numbered.len(), 0..background.sides.len(), 0..background.ends.len());

        let resets = 2 * table.symbol_count() + halts.clone().count() + 3;
        let products =
            [(steps.clone().count(), bs.len()), (resets, ds.len()), (cs.len(), cs.len()), (2, 1)];
        let count: u128 = products.into_iter().map(|(a, b)| a as u128 * b as u128).sum();
        if count > MAX_TILES as u128 {
            return Err(TooManyTiles(count));
        }

        let tiles: Vec<Tile> = chain![
            iproduct!(steps, bs).map(|(step, b)| Tile::Step(step, b)),
            iproduct!(sides, symbols, ds.clone()).map(|(side, a, d)| Tile::Erase(side, a, d)),
            iproduct!(halts, ds.clone()).map(|((q, a), d)| Tile::EraseHead(q, a, d)),
            iproduct!(sides, ds.clone()).map(|(side, d)| Tile::Start(side, d)),
            ds.map(Tile::StartHead),
            iproduct!(cs.clone(), cs).map(|(west, east)| Tile::StepWall(west, east)),
            [Tile::EraseWall, Tile::StartWall],
        ]
        .collect();
        let edges: Vec<wang::Tile<Colour>> =
            tiles.iter().map(|tile| tile.edges(table, &background)).collect();
        let system = System::from_colours(&edges).map_err(|_| TooManyTiles(count))?;
        Ok(Self { machine, background, tiles, system })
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

    pub(crate) fn edges(&self, tile: TileId) -> wang::Tile<Colour> {
        self.tiles[tile.index()].edges(self.table(), &self.background)
    }

    /// What the tape holds below a tile of this set, and above it. A wall and the floor hold nothing.
    ///
    /// # Panics
    /// If the set has no such tile.
    pub fn cells(&self, tile: TileId) -> [Option<Cell>; 2] {
        let edges = self.edges(tile);
        [edges.south, edges.north]
            .map(|colour| if let Colour::Cell(cell, _) = colour { Some(cell) } else { None })
    }
}
