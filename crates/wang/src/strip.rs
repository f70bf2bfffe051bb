//! The checker of the claim that a strip, infinite both ways, has no tiling.
//!
//! It shares nothing with the search: it keeps every column as it is, and merges none. The words
//! are those of a horizontal strip. For a vertical one, exchange H and V.

use crate::{Axis, System, TileId};

/// Why [`System::check_no_strip`] does not confirm a claim.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum StripError {
    /// The claim is false.
    #[error("the strip has a tiling")]
    Tiled,
    /// The claim may be true or false.
    #[error("the strip has too many columns to be checked")]
    WorkLimit,
}

impl System {
    /// Checks that the strip along `axis`, `thickness` tiles thick, has no tiling. It looks at no
    /// more than `work` tiles and pairs, and holds about 30 bytes for each at the worst.
    ///
    /// A tiling of the strip is a path, infinite both ways, in the graph whose nodes are the
    /// columns and whose edges join a column to each that may stand on its right. The graph is
    /// built row by row, and columns that lie on no such path are dropped on the way.
    pub fn check_no_strip(
        &self,
        axis: Axis,
        thickness: usize,
        mut work: u32,
    ) -> Result<(), StripError> {
        let (along, across) = (self.relation(axis), self.relation(axis.other()));
        let mut spend = |amount: usize| {
            let left = (work as usize).checked_sub(amount).ok_or(StripError::WorkLimit)?;
            work = left as u32;
            Ok(())
        };
        // All that matters of a column is which tiles may lie on it. At first there is one column,
        // of no tiles, which may stand beside itself.
        let all: Vec<TileId> = self.tiles().collect();
        let mut columns: Vec<&[TileId]> = vec![&all];
        let mut edges: Vec<(u32, u32)> = vec![(0, 0)];
        for _ in 0..thickness {
            // Column c with its kth tile on top gets the number `first[c] + k`.
            let (mut first, mut taller) = (vec![None; columns.len()], Vec::new());
            for c in edges.iter().map(|&(c, _)| c as usize) {
                if first[c].is_none() {
                    spend(1 + columns[c].len())?;
                    first[c] = Some(taller.len());
                    taller.extend(columns[c].iter().map(|&t| across.successors(t)));
                }
            }
            let number = |c: u32, k| (first[c as usize].expect("it leads on") + k) as u32;
            let mut joined = Vec::new();
            for &(left, right) in &edges {
                for (k, &t) in columns[left as usize].iter().enumerate() {
                    spend(1 + along.successors(t).len())?;
                    for u in along.successors(t) {
                        if let Ok(l) = columns[right as usize].binary_search(u) {
                            joined.push((number(left, k), number(right, l)));
                        }
                    }
                }
            }
            (columns, edges) = (taller, joined);
            // An edge of a path that is infinite both ways has an edge before it and one after it.
            loop {
                spend(edges.len())?;
                let (mut entered, mut left) =
                    (vec![false; columns.len()], vec![false; columns.len()]);
                for &(from, to) in &edges {
                    (left[from as usize], entered[to as usize]) = (true, true);
                }
                let before = edges.len();
                edges.retain(|&(from, to)| entered[from as usize] && left[to as usize]);
                if edges.is_empty() {
                    return Ok(());
                } else if edges.len() == before {
                    break;
                }
            }
        }
        // Every edge that is left has one before it and one after it, so paths go on for ever.
        Err(StripError::Tiled)
    }
}
