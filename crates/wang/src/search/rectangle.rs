//! A rectangle of tiles, cut from a strip.

use super::Method;
use super::limits::{Budget, Limit, Limits};
use super::race::{Race, Round};
use super::strip::Goal;
use crate::{Axis, System, TileId};

/// Why [`rectangle`] gave no rectangle.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum NoRectangle {
    /// A strip that is infinite both ways has no tiling, so the plane has none. The rectangle
    /// itself may still have one.
    #[error(
        "the infinite {axis} strip of {} {thickness} has no tiling, so the plane has none",
        axis.pick("height", "width")
    )]
    NoStrip {
        /// The axis along which the strip runs.
        axis: Axis,
        /// The strip's thickness, which is at most the rectangle's.
        thickness: usize,
    },
    /// A limit was reached. The rectangle may or may not have a tiling.
    #[error("the {limit} was reached, so it is unknown whether the rectangle has a tiling")]
    Unknown {
        /// The limit that ended the search: time or memory.
        limit: Limit,
    },
}

/// A tiling of the rectangle with `width` columns and `height` rows, which does not wrap.
///
/// The rows are listed from the bottom, and have been checked. The height limit does not apply.
/// The rectangle is cut from an infinite strip, so this is meant for systems that tile the plane.
pub fn rectangle(
    system: &System,
    width: usize,
    height: usize,
    limits: &Limits,
) -> Result<Vec<Vec<TileId>>, NoRectangle> {
    let budget = Budget::new(limits);
    let unknown = |limit| NoRectangle::Unknown { limit };
    let mut claim = budget.claim(height, size_of::<Vec<TileId>>()).map_err(unknown)?;
    claim.add(width.saturating_mul(height), size_of::<TileId>()).map_err(unknown)?;
    if width == 0 || height == 0 {
        return Ok(vec![Vec::new(); height]);
    }
    let goal = Goal::Rectangle { width, height };
    let mut race = Race::new(system, Method::Merging, goal, [height, width], &budget);
    loop {
        match race.round(&|_| ()).map_err(unknown)? {
            Round::Grown => {}
            Round::Empty { axis, thickness } => {
                return Err(NoRectangle::NoStrip { axis, thickness });
            }
            Round::Tiled(tiles) => {
                let rows: Vec<_> = tiles.rows().map(<[_]>::to_vec).collect();
                assert!(is_tiling(system, &rows), "a path of a strip's transducer is a tiling");
                return Ok(rows);
            }
        }
    }
}

fn is_tiling(system: &System, rows: &[Vec<TileId>]) -> bool {
    let fit = |axis, tiles: &[TileId], next: &[TileId]| {
        tiles.iter().zip(next).all(|(&t, &u)| system.relation(axis).allows(t, u))
    };
    rows.iter().all(|row| fit(Axis::Horizontal, row, &row[1..]))
        && rows.windows(2).all(|pair| fit(Axis::Vertical, &pair[0], &pair[1]))
}
