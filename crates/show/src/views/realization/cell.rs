//! One cell of the torus, with its four edges.

use anyhow::{Context, ensure};
use itertools::Itertools;
use wang::{System, TileId, Torus};
use wmcode::{Code, Construction, State};

use super::trial::Trial;
use crate::views::edge::{Edge, Place, Side};

pub(super) struct Cell {
    pub(super) at: Place,
    pub(super) tile: TileId,
    pub(super) edges: [Edge; 4],
    /// What the checkers found, if the tile was put in by the user.
    pub(super) trial: Option<Trial>,
}

impl Cell {
    pub(super) fn new(
        code: Code<'_>,
        construction: &Construction<'_>,
        torus: &Torus,
        at: Place,
    ) -> Self {
        let edges = Side::ALL.map(|side| Edge::new(code, construction, torus, at, side));
        Self { at, tile: at.tile(torus), edges, trial: None }
    }

    /// Every state that an edge mentions, once.
    pub(super) fn states(&self) -> Vec<State> {
        let steps = self.edges.iter().flat_map(|edge| &edge.steps);
        let made = steps.flat_map(|step| [step.inputs[0], step.inputs[1], step.response]);
        let comparisons = self.edges.iter().flat_map(Edge::comparisons);
        let compared = comparisons.flat_map(|it| it.states.into_iter().chain(it.response));
        made.chain(compared).unique().collect()
    }
}

pub(super) fn tile(system: &System, number: usize) -> anyhow::Result<TileId> {
    system.tiles().nth(number).with_context(|| {
        format!("there is no tile {number}: the tiles are 0 to {}", system.tile_count() - 1)
    })
}

/// `tiling`, with `tile` in the cell `at` if one is given.
pub(super) fn with_tile(tiling: &Torus, at: Place, tile: Option<TileId>) -> anyhow::Result<Torus> {
    let (m, n) = (tiling.width(), tiling.height());
    ensure!(
        at.i < m && at.j < n,
        "this {m} × {n} torus has no cell {at}: its columns are 0 to {}, and its rows 0 to {}",
        m - 1,
        n - 1
    );
    Ok(Torus::from_fn(m, n, |i, j| {
        tile.filter(|_| Place { i, j } == at).unwrap_or(tiling.tile(i, j))
    })?)
}
