//! From a walk of a strip's transducer back to its top row of tiles.

use super::cycles::{self, Step};
use super::limits::{Budget, Limit};
use super::row::Row;
use super::transducer::{Lists, Transducer, Transition};

/// Whether a walk's end has to meet its start.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Walk {
    Closed,
    Open,
}

/// The record of one round.
pub(super) struct Layer {
    /// The strip on which the row was laid.
    pub(super) below: Transducer,
    /// For each state after the round, the pairs merged into it, in order: a state of `below` and a
    /// state of the row.
    pub(super) members: Lists<(u32, u32)>,
}

impl Layer {
    /// Splits a nonempty walk into a row, which is added to `rows`, and the walk of `below` under it.
    ///
    /// A closed walk may have to go round several times before the pairs under it close too.
    pub(super) fn lift(
        &self,
        row: &Row,
        walk: &[Step],
        kind: Walk,
        rows: &mut Lists<u32>,
        budget: &Budget,
    ) -> Result<Vec<Step>, Limit> {
        // A graph with a node for each place in the walk and each pair merged into the state there.
        // The `south` of an edge is its number in `meanings`.
        let mut graph = Transducer::with_room(0, 0, budget)?;
        let mut meanings: Vec<(Step, u32)> = Vec::new();
        let mut claim = budget.claim(walk.len(), 2 * size_of::<Step>())?;
        let edge =
            |to: usize, south: usize| Transition { to: to as u32, south: south as u32, north: 0 };
        for (place, &(state, wanted)) in walk.iter().enumerate() {
            let (here, next) = (&self.members[state], &self.members[wanted.to]);
            let closes = kind == Walk::Closed && place + 1 == walk.len();
            let first_of_next = if closes { 0 } else { graph.len() + here.len() };
            for &(below, top) in here {
                budget.spend(self.below[below].len())?;
                for &column in self.below[below].iter().filter(|t| t.south == wanted.south) {
                    for placements in row.on_after(column, top) {
                        budget.spend(placements.len())?;
                        for p in placements {
                            if p.north == wanted.north
                                && let Ok(i) = next.binary_search(&(column.to, p.to))
                            {
                                graph.push(edge(first_of_next + i, meanings.len()))?;
                                claim.reserve(&mut meanings, 1)?;
                                meanings.push(((below, column), p.tile));
                            }
                        }
                    }
                }
                graph.end_list()?;
            }
        }
        if kind == Walk::Open {
            // One more node leads from every end to every start, so that a path becomes a cycle.
            let ends = self.members[walk[walk.len() - 1].1.to].len();
            let hub = graph.len() + ends;
            for _ in 0..ends {
                graph.push(edge(hub, meanings.len()))?;
                graph.end_list()?;
            }
            for start in 0..self.members[walk[0].0].len() {
                graph.push(edge(start, meanings.len()))?;
            }
            graph.end_list()?;
        }
        // A cycle starts at its least node, which is at the first place of the walk.
        let cycle = cycles::shortest_cycle(&graph, budget)?.expect("merging adds no walks");
        claim.add(cycle.len(), 2 * size_of::<Step>())?;
        let mut lower = Vec::with_capacity(cycle.len());
        for &(step, tile) in cycle.iter().filter_map(|(_, t)| meanings.get(t.south as usize)) {
            lower.push(step);
            rows.push(tile)?;
        }
        rows.end_list()?;
        Ok(lower)
    }
}
