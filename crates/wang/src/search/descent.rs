//! Laying a finite row under another, with a strip to look ahead.
//!
//! The letters on top of a walk of a strip of k rows can be continued k rows down. If a row fits
//! under them and lies on such a walk again, they can be continued k + 1 rows down, and so on. This
//! greedy descent can get stuck, which proves nothing. But it often gets through with a strip much
//! thinner than the rectangle, and thin strips are far cheaper.

use rustc_hash::FxHashSet;

use super::cycles::Step;
use super::limits::{Budget, Limit};
use super::row::{Placement, Row};
use super::transducer::{Lists, NONE, Transducer};

/// The last column of a partial solution.
#[derive(Clone, Copy, Default)]
struct Node {
    /// The place among all nodes of the one before it, or [`NONE`].
    previous: u32,
    step: Step,
    placement: Placement,
}

/// A number below `options`. It varies from call to call, and is the same on every run.
fn choose(options: usize, budget: &Budget) -> usize {
    // Fibonacci hashing.
    (budget.steps().wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32) as usize % options
}

/// Some walk of a trimmed, nonempty transducer. The caller claims its memory.
pub(super) fn any_walk(
    strip: &Transducer,
    length: usize,
    budget: &Budget,
) -> Result<Vec<Step>, Limit> {
    let mut walk = Vec::with_capacity(length);
    let mut state = choose(strip.len(), budget) as u32;
    for _ in 0..length {
        budget.spend(strip[state].len())?;
        let column = strip[state][choose(strip[state].len(), budget)];
        walk.push((state, column));
        state = column.to;
    }
    Ok(walk)
}

/// Looks for a row with the north letters of `walk` that lies on some walk of `strip`. If there is
/// one, it is added to `rows`, and the walk under it replaces `walk`.
pub(super) fn descend(
    strip: &Transducer,
    row: &Row,
    walk: &mut [Step],
    rows: &mut Lists<u32>,
    budget: &Budget,
) -> Result<bool, Limit> {
    // For each place in the walk, a node for each pair of states that a partial solution reaches.
    let mut nodes: Lists<Node> = Lists::with_room(walk.len(), 0, budget)?;
    for (place, &(_, wanted)) in (0..).zip(&*walk) {
        let mut seen = FxHashSet::default();
        let mut seen_claim = budget.claim(0, 0)?;
        let mut extend = |nodes: &mut Lists<Node>, previous, step: Step, options: &[Placement]| {
            budget.spend(options.len())?;
            for &placement in options.iter().filter(|p| p.north == wanted.north) {
                if seen.insert((step.1.to, placement.to)) {
                    seen_claim.add(1, 32)?;
                    nodes.push(Node { previous, step, placement })?;
                }
            }
            Ok(())
        };
        if place == 0 {
            for step in strip.entries() {
                row.on(step.1).try_for_each(|options| extend(&mut nodes, NONE, step, options))?;
            }
        } else {
            for previous in nodes.start(place - 1)..nodes.start(place) {
                let Node { step: (_, last), placement, .. } = nodes.items()[previous as usize];
                for &column in &strip[last.to] {
                    for options in row.on_after(column, placement.to) {
                        extend(&mut nodes, previous, (last.to, column), options)?;
                    }
                }
            }
        }
        nodes.end_list()?;
        if nodes[place].is_empty() {
            return Ok(false);
        }
    }
    let ends = &nodes[walk.len() as u32 - 1];
    let before = |node: &Node| nodes.items().get(node.previous as usize).copied();
    let _claim = budget.claim(walk.len(), size_of::<Node>())?;
    let mut path = Vec::with_capacity(walk.len());
    path.extend(std::iter::successors(Some(ends[choose(ends.len(), budget)]), before));
    for (step, node) in walk.iter_mut().zip(path.iter().rev()) {
        *step = node.step;
        rows.push(node.placement.tile)?;
    }
    rows.end_list()?;
    Ok(true)
}
