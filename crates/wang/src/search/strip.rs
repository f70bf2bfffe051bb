//! A strip that grows by a row each round, and remembers enough to give its tiles back.

use super::cycles::{self, Step};
use super::lift::{Layer, Walk};
use super::limits::{Budget, Claim, Limit};
use super::merge::merge;
use super::row::Row;
use super::transducer::{Lists, NONE, Transducer};
use super::{Method, Progress};
use crate::{Axis, System, TileId, Torus};

/// What the strips are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    Torus,
    /// Nothing has to fit under the strip, so its south letters are forgotten and more states merge.
    Rectangle {
        width: usize,
        height: usize,
    },
}

/// A strip along one axis, infinite both ways.
///
/// Invariant: every path of `top` has the letters of a tiling of a piece of the strip, and every
/// periodic tiling of the strip has the letters of a closed walk of `top`.
pub(super) struct Strip {
    axis: Axis,
    row: Row,
    top: Transducer,
    /// One for each row, from the bottom.
    layers: Vec<Layer>,
    layers_claim: Claim,
    /// The number of transitions that the next round starts from.
    next_size: usize,
}

impl Strip {
    /// The strip of no rows.
    pub(super) fn new(
        system: &System,
        axis: Axis,
        goal: Goal,
        budget: &Budget,
    ) -> Result<Self, Limit> {
        let row = Row::new(system, axis, budget)?;
        let top = row.ground(goal, budget)?;
        let next_size = row.product_size(&top, budget)?;
        Ok(Self {
            axis,
            row,
            top,
            layers: Vec::new(),
            layers_claim: budget.claim(0, 0)?,
            next_size,
        })
    }

    pub(super) fn next_size(&self) -> usize {
        self.next_size
    }

    /// Lays one more row.
    pub(super) fn grow(&mut self, method: Method, budget: &Budget) -> Result<Progress, Limit> {
        let product = self.row.lay_on(&self.top, self.next_size, budget)?;
        let mut image = cycles::trim(&product.transducer, budget)?;
        drop(product.transducer);
        if method == Method::Merging {
            merge(&mut image, budget)?;
        }
        let kept = image.state_of.iter().copied().zip(product.pairs.entries());
        let kept = kept.filter(|&(state, _)| state != NONE);
        let members = Lists::grouped(image.transducer.len(), kept, budget)?;
        self.next_size = self.row.product_size(&image.transducer, budget)?;
        self.layers_claim.reserve(&mut self.layers, 1)?;
        let below = std::mem::replace(&mut self.top, image.transducer);
        self.layers.push(Layer { below, members });
        Ok(Progress {
            axis: self.axis,
            height: self.layers.len(),
            states: self.top.len(),
            transitions: self.top.items().len(),
        })
    }

    /// A torus as thick as the strip, if there is one.
    pub(super) fn torus(&self, budget: &Budget) -> Result<Option<Torus>, Limit> {
        let wrapping = self.top.filtered(|column| self.row.wraps(column), budget)?;
        let cycle = cycles::shortest_cycle(&wrapping, budget)?;
        cycle.map(|cycle| self.tiles(cycle, Walk::Closed, budget)).transpose()
    }

    /// The tiles of a piece of the strip, which must have a tiling. Its edges need not wrap.
    pub(super) fn piece(&self, length: usize, budget: &Budget) -> Result<Torus, Limit> {
        let _claim = budget.claim(length, size_of::<Step>())?;
        // Every state lies on a cycle, so the walk never gets stuck.
        let step = |state: u32| (state, self.top[state][0]);
        let mut walk = Vec::with_capacity(length);
        walk.extend(std::iter::successors(Some(step(0)), |(_, t)| Some(step(t.to))).take(length));
        self.tiles(walk, Walk::Open, budget)
    }

    /// Takes the rows off a walk of `top`, one by one.
    fn tiles(&self, mut walk: Vec<Step>, kind: Walk, budget: &Budget) -> Result<Torus, Limit> {
        let mut rows = Lists::with_room(self.layers.len(), 0, budget)?;
        for layer in self.layers.iter().rev() {
            walk = layer.lift(&self.row, &walk, kind, &mut rows, budget)?;
        }
        // A closed walk may have grown on the way down, each time to a multiple of its length.
        let (length, thickness) = (walk.len(), rows.len());
        // Twice: the caller copies the tiles.
        let _claim = budget.claim(length.saturating_mul(thickness), 2 * size_of::<TileId>())?;
        let (width, height) = self.axis.pick((length, thickness), (thickness, length));
        let tiles = Torus::from_fn(width, height, |i, j| {
            let (along, across) = self.axis.pick((i, j), (j, i));
            let row: &[u32] = &rows[(thickness - 1 - across) as u32];
            TileId::new(row[along % row.len()])
        });
        Ok(tiles.expect("there is a row and a column"))
    }
}
