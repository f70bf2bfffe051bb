//! If the padded machine halts after s steps, then D_M tiles the (2s + 2) × (s + 2) torus.

use std::collections::HashMap;

use tm::Configuration;
use wang::search::{Limits, NoRectangle};
use wang::{TileId, Torus};

use crate::{MachineTiles, Side, Step, Tile};

const MAX_CELLS: u64 = 100_000_000;

/// The width and height of the least torus, for a padded machine that halts after `steps` steps.
pub fn torus_size(steps: u64) -> (u64, u64) {
    (steps.saturating_mul(2).saturating_add(2), steps.saturating_add(2))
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
    /// Runs the padded machine for at most `max_steps` and lays the run out: a wall in column 0,
    /// and beside it a start row, a row for each step, and an erase row.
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
        let (width, height) = torus_size(steps);
        if width.saturating_mul(height) > MAX_CELLS {
            return Err(NoTorus::TooLarge(steps));
        }
        let s = steps as i64;
        let rectangle =
            self.background().rectangle(2 * steps as usize + 1, steps as usize, limits)?;
        let edges = |b: usize| self.background().numbered[b];
        let side = |x: i64, head: i64| if x < head { Side::Left } else { Side::Right };

        let mut tiles = vec![Tile::StartWall];
        tiles.extend((-s..=s).zip(&rectangle[0]).map(|(x, &b)| match x {
            0 => Tile::StartHead(edges(b).south),
            _ => Tile::Start(side(x, 0), edges(b).south),
        }));

        let mut now = Configuration::blank();
        for (reach, row) in (1..).zip(&rectangle) {
            let before = now.clone();
            now.step(self.table());
            let step = |x: i64| match x.abs() {
                distance if distance > reach => Step::Outside(side(x, 0)),
                distance if distance == reach => Step::Grow(side(x, 0)),
                _ if x == before.head() => Step::Rule(before.state(), before.symbol(x)),
                _ if x == now.head() => {
                    Step::Arrive(side(x, before.head()), now.state(), before.symbol(x))
                }
                _ => Step::Copy(side(x, before.head()), before.symbol(x)),
            };
            tiles.push(Tile::StepWall(edges(row[row.len() - 1]).east, edges(row[0]).west));
            tiles.extend((-s..=s).zip(row).map(|(x, &b)| Tile::Step(step(x), b)));
        }

        tiles.push(Tile::EraseWall);
        tiles.extend((-s..=s).zip(&rectangle[rectangle.len() - 1]).map(|(x, &b)| {
            match x == now.head() {
                true => Tile::EraseHead(now.state(), now.symbol(x), edges(b).north),
                false => Tile::Erase(side(x, now.head()), now.symbol(x), edges(b).north),
            }
        }));

        let numbers: HashMap<Tile, TileId> =
            self.tiles().iter().copied().zip(self.system().tiles()).collect();
        let tile = |i: usize, j: usize| numbers[&tiles[j * width as usize + i]];
        Ok(Torus::from_fn(width as usize, height as usize, tile)
            .expect("a torus has a wall and two reset rows"))
    }
}
