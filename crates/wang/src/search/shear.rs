//! Strips whose top fits under their own bottom after a shift.
//!
//! Copies of such a strip, each shifted against the last, tile a torus. The torus may be far higher
//! than the strip: one of 26 × 26 that repeats along a slanting lattice shows in a strip of a few
//! rows, long before the transducer of 26 rows could be built.

use super::cycles::{self, Step};
use super::limits::{Budget, Limit};
use super::row::Row;
use super::transducer::{Transducer, Transition};

/// A closed walk in which column i + `shift`, counted cyclically, may lie on column i.
pub(super) struct Shear {
    pub(super) walk: Vec<Step>,
    pub(super) shift: usize,
}

/// Tries the shifts 1, −1, 2, −2, ... until about `allowance` transitions have been made, and
/// passes on a shortest walk for each shift that has one.
pub(super) fn each(
    strip: &Transducer,
    row: &Row,
    mut allowance: usize,
    mut found: impl FnMut(Shear) -> Result<(), Limit>,
    budget: &Budget,
) -> Result<(), Limit> {
    let columns = strip.items();
    if columns.len() > allowance {
        return Ok(());
    }
    // A transition of `windows` is a path of `distance + 1` columns. In place of letters it has the
    // numbers of its first and last columns.
    let numbered = strip.entries().zip(0..);
    let single = numbered.map(|((from, t), i)| (from, Transition { south: i, north: i, ..t }));
    let mut windows = Transducer::grouped(strip.len(), single, budget)?;
    for distance in 1.. {
        let size =
            windows.items().iter().map(|t| windows[t.to].len()).fold(0, usize::saturating_add);
        let Some(rest) = allowance.checked_sub(size.max(1)) else { break };
        allowance = rest;
        windows = widened(&windows, size, budget)?;
        for rightward in [true, false] {
            let fits = |window: Transition| {
                let (first, last) =
                    (columns[window.south as usize], columns[window.north as usize]);
                if rightward { row.fits(first, last) } else { row.fits(last, first) }
            };
            let Some(cycle) = cycles::shortest_cycle(&windows.filtered(fits, budget)?, budget)?
            else {
                continue;
            };
            let _claim = budget.claim(cycle.len(), 2 * size_of::<Step>())?;
            let column = |i: usize| columns[cycle[i % cycle.len()].1.south as usize];
            let walk = (0..cycle.len()).map(|i| (column(i).to, column(i + 1))).collect();
            let shift = if rightward { distance } else { cycle.len() - distance % cycle.len() };
            found(Shear { walk, shift })?;
        }
    }
    Ok(())
}

/// The windows that are one column wider: the line graph, which has `size` transitions.
fn widened(windows: &Transducer, size: usize, budget: &Budget) -> Result<Transducer, Limit> {
    let mut wider = Transducer::with_room(windows.items().len(), size, budget)?;
    for left in windows.items() {
        budget.spend(windows[left.to].len())?;
        for (to, right) in (windows.start(left.to)..).zip(&windows[left.to]) {
            wider.push(Transition { to, south: left.south, north: right.north })?;
        }
        wider.end_list()?;
    }
    Ok(wider)
}
