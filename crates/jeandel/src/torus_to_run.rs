//! If D_M tiles a torus, then the head starts somewhere, and above that lies a halting run of M.

use tm::{Configuration, StateId, SymbolId};
use wang::Torus;

use crate::construction::Construction;
use crate::machine_to_tileset::MachineTiles;
use crate::step::Cell;
use crate::tile::Kind;

/// The machine between two rows of a torus.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Snapshot {
    /// The state.
    pub state: StateId,
    /// The head's position. It starts at 0.
    pub head: i64,
    /// After k steps, the cells −k to k.
    pub tape: Vec<SymbolId>,
}

/// A run of the padded machine, read from a torus and confirmed by replay.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct HaltingRun(Vec<Snapshot>);

impl HaltingRun {
    /// The steps of the padded machine.
    pub fn steps(&self) -> u64 {
        self.0.len() as u64 - 1
    }

    /// The start, and the machine after each step.
    pub fn snapshots(&self) -> &[Snapshot] {
        &self.0
    }
}

/// Why no run was read from a torus.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoRun {
    /// The torus is not a tiling by D_M.
    #[error(transparent)]
    NoTiling(#[from] wang::Fault),
    /// The background tiles a torus by itself.
    #[error("the torus has no wall, so the background is not aperiodic")]
    NoWall,
    /// The rows are not the machine's run. By the theorem, this cannot happen.
    #[error("the torus departs from the machine's run at step {0}")]
    Departs(usize),
    /// What [`Self::NoWall`] is to the coloured construction, this is to the small one.
    #[error("the torus has no floor row, so the background is not aperiodic")]
    NoFloor,
}

impl MachineTiles {
    /// Reads the run above the first tile that starts one.
    pub fn run(&self, torus: &Torus) -> Result<HaltingRun, NoRun> {
        torus.check(self.system())?;
        let tile = |i: usize, j: usize| self.tiles()[torus.tile(i, j).index()];
        let start = torus.positions().find(|&(i, j)| tile(i, j).starts_run());
        let (column, start) = start.ok_or(match self.construction() {
            Construction::Coloured => NoRun::NoWall,
            Construction::Small => NoRun::NoFloor,
        })?;
        // The column comes round to the start tile again, so this ends.
        let is_step =
            |j| !matches!(tile(column, j).kind(), Kind::Erase | Kind::Floor | Kind::Start);
        let rows = (start..).take_while(|&j| j == start || is_step(j));

        let (mut snapshots, mut replay) = (Vec::new(), Configuration::blank());
        let mut running = true;
        for (k, j) in rows.enumerate() {
            let west = column + torus.width() - k % torus.width();
            let cells = (west..=west + 2 * k).filter_map(|i| self.cells(torus.tile(i, j))[1]);
            let snapshot = snapshot(cells, k).filter(|read| running && agrees(read, &replay));
            snapshots.push(snapshot.ok_or(NoRun::Departs(k))?);
            running = replay.step(self.table());
        }
        if running { Err(NoRun::Departs(snapshots.len())) } else { Ok(HaltingRun(snapshots)) }
    }
}

/// From the cells −k to k above the row of step `k`.
fn snapshot(cells: impl Iterator<Item = Cell>, k: usize) -> Option<Snapshot> {
    let (mut tape, mut heads) = (Vec::new(), Vec::new());
    for cell in cells {
        match cell {
            Cell::Void => {}
            Cell::Symbol(a) => tape.push(a),
            Cell::Head(q, a) => {
                heads.push((q, tape.len() as i64 - k as i64));
                tape.push(a);
            }
        }
    }
    let &[(state, head)] = heads.as_slice() else { return None };
    (tape.len() == 2 * k + 1).then_some(Snapshot { state, head, tape })
}

fn agrees(read: &Snapshot, replay: &Configuration) -> bool {
    let positions = -(read.tape.len() as i64 / 2)..;
    (read.state, read.head) == (replay.state(), replay.head())
        && positions.zip(&read.tape).all(|(x, &a)| replay.symbol(x) == a)
}
