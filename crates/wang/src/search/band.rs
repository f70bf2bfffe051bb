//! The tiles of a piece of a strip, and the tori that copies of it make.

use super::limits::{Budget, Limit};
use super::transducer::Lists;
use crate::{Axis, TileId, Torus};

/// Rows of tiles along an axis. Copies are stacked, each read `shift` columns further on.
pub(super) struct Band {
    pub(super) axis: Axis,
    /// From the top. Each is read cyclically, and its length divides that of the last.
    pub(super) rows: Lists<u32>,
    pub(super) shift: usize,
}

impl Band {
    fn length(&self) -> usize {
        self.rows[self.rows.len() as u32 - 1].len()
    }

    fn tile(&self, along: usize, across: usize) -> u32 {
        let (copy, level) = (across / self.rows.len(), across % self.rows.len());
        let row = &self.rows[(self.rows.len() - 1 - level) as u32];
        row[(along + copy * self.shift) % row.len()]
    }

    /// The least periods of the stack, along the axis and across it, if neither is above `most`.
    pub(super) fn periods(
        &self,
        most: usize,
        budget: &Budget,
    ) -> Result<Option<(usize, usize)>, Limit> {
        // The stack repeats after `length` columns, and after `length` copies.
        let (length, thickness) = (self.length(), self.rows.len());
        let least = |multiple: usize, (right, up): (usize, usize)| {
            'periods: for p in (1..=most.min(multiple)).filter(|&p| multiple.is_multiple_of(p)) {
                // What holds on one copy holds on all.
                for j in 0..thickness {
                    budget.spend(length)?;
                    if (0..length).any(|i| self.tile(i, j) != self.tile(i + p * right, j + p * up))
                    {
                        continue 'periods;
                    }
                }
                return Ok(Some(p));
            }
            Ok(None)
        };
        Ok(least(length, (1, 0))?.zip(least(length * thickness, (0, 1))?))
    }

    /// The corner of the stack with this size, along the axis and across it.
    pub(super) fn cut(&self, size: (usize, usize), budget: &Budget) -> Result<Torus, Limit> {
        let cells = size.0.saturating_mul(size.1);
        // Twice, because a list that is collected may take twice its length.
        let _claim = budget.claim(cells, 2 * size_of::<TileId>())?;
        budget.spend(cells)?;
        let (width, height) = self.axis.pick(size, (size.1, size.0));
        let tile = |i, j| {
            let (along, across) = self.axis.pick((i, j), (j, i));
            TileId::new(self.tile(along, across))
        };
        Ok(Torus::from_fn(width, height, tile).expect("there is a row and a column"))
    }
}
