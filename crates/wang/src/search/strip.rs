//! A strip that grows by a row each round, and remembers enough to give its tiles back.

use super::band::Band;
use super::cycles::{self, Step};
use super::lift::{Layer, Walk};
use super::limits::{Budget, Claim, Limit};
use super::merge::merge;
use super::row::Row;
use super::shear::{self, Shear};
use super::transducer::{Lists, NONE, Transducer};
use super::{Method, Progress, descent};
use crate::{Axis, System, Torus};

/// What the strips are for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Goal {
    /// `side` bounds both sides of a torus that is stacked with a shift, which could be huge.
    Torus { side: usize },
    /// Nothing has to fit under the strip, so its south letters are forgotten and more states merge.
    Rectangle { width: usize, height: usize },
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
        let wrapping = self.top.filtered(|column| self.row.fits(column, column), budget)?;
        let Some(cycle) = cycles::shortest_cycle(&wrapping, budget)? else { return Ok(None) };
        let rows = Lists::with_room(0, 0, budget)?;
        let band = self.band(self.layers.len(), cycle, Walk::Closed, rows, budget)?;
        let periods = band.periods(usize::MAX, budget)?.expect("a stack of copies is periodic");
        band.cut(periods, budget).map(Some)
    }

    /// The smallest torus, with no side above `side`, that shows when the thinner strips are stacked
    /// with a shift. About `allowance` transitions are made for it.
    pub(super) fn sheared_torus(
        &self,
        side: usize,
        allowance: usize,
        budget: &Budget,
    ) -> Result<Option<Torus>, Limit> {
        let mut best: Option<(Band, (usize, usize))> = None;
        for (thickness, layer) in self.layers.iter().enumerate().skip(1) {
            let consider = |Shear { walk, shift }| {
                if walk.len() <= side {
                    let rows = Lists::with_room(0, 0, budget)?;
                    let band = self.band(thickness, walk, Walk::Closed, rows, budget)?;
                    let band = Band { shift, ..band };
                    if let Some((m, n)) = band.periods(side, budget)?
                        && best.as_ref().is_none_or(|(_, size)| m * n < size.0 * size.1)
                    {
                        best = Some((band, (m, n)));
                    }
                }
                Ok(())
            };
            let share = allowance / self.layers.len();
            shear::each(&layer.below, &self.row, share, consider, budget)?;
        }
        best.map(|(band, size)| band.cut(size, budget)).transpose()
    }

    /// One try at a rectangle at least as thick as the strip, which must have a tiling. The try
    /// succeeds if they are equally thick. The result's edges need not wrap.
    pub(super) fn rectangle(
        &self,
        width: usize,
        height: usize,
        budget: &Budget,
    ) -> Result<Option<Torus>, Limit> {
        let (length, thickness) = self.axis.pick((width, height), (height, width));
        let _claim = budget.claim(length, size_of::<Step>())?;
        let mut walk = descent::any_walk(&self.top, length, budget)?;
        let mut rows = Lists::with_room(0, 0, budget)?;
        for _ in self.layers.len()..thickness {
            if !descent::descend(&self.top, &self.row, &mut walk, &mut rows, budget)? {
                return Ok(None);
            }
        }
        let band = self.band(self.layers.len(), walk, Walk::Open, rows, budget)?;
        band.cut((length, thickness), budget).map(Some)
    }

    /// Adds to `rows` the tiles of a walk of the strip as it was at this thickness.
    fn band(
        &self,
        thickness: usize,
        mut walk: Vec<Step>,
        kind: Walk,
        mut rows: Lists<u32>,
        budget: &Budget,
    ) -> Result<Band, Limit> {
        for layer in self.layers[..thickness].iter().rev() {
            walk = layer.lift(&self.row, &walk, kind, &mut rows, budget)?;
        }
        Ok(Band { axis: self.axis, rows, shift: 0 })
    }
}
