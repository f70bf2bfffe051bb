//! Merging bisimilar states.
//!
//! If states that are merged have the same transitions, up to merging, then every path of the
//! result is the image of a path with the same letters: follow it from any state merged into its
//! first. The same holds from right to left.

use rustc_hash::FxHashMap;

use super::limits::{Budget, Limit};
use super::transducer::{Image, Lists, NONE, Transducer, Transition};

/// Merges the states with the same future, and then those with the same past.
pub(super) fn merge(image: &mut Image, budget: &Budget) -> Result<(), Limit> {
    let mut reversed = image.transducer.reversed(budget)?;
    // Each pass leaves the transducer reversed.
    for _ in 0..2 {
        let _claim = budget.claim(reversed.len(), Partition::BYTES_PER_STATE)?;
        let partition = bisimilarity(&image.transducer, &reversed, budget)?;
        reversed = partition.quotient(&image.transducer, budget)?;
        for state in image.state_of.iter_mut().filter(|state| **state != NONE) {
            *state = partition.block_of[*state as usize];
        }
        image.transducer = reversed.reversed(budget)?;
    }
    Ok(())
}

/// The coarsest partition in which the states of a block have the same signature: the same set of
/// letters with target blocks.
///
/// A state is looked at again only when one of its targets has moved to a new block. The largest
/// part of a split block stays, so no state moves more than log n times.
fn bisimilarity(
    graph: &Transducer,
    reversed: &Transducer,
    budget: &Budget,
) -> Result<Partition, Limit> {
    let states = graph.len();
    let _claim = budget.claim(states, 96)?;
    let mut partition = Partition::whole(states);
    let mut stale: Vec<u32> = (0..states as u32).collect();
    let mut is_stale = vec![false; states];
    let mut signatures = Transducer::with_room(states, graph.items().len(), budget)?;
    while !stale.is_empty() {
        signatures.clear();
        for &state in &stale {
            is_stale[state as usize] = false;
            partition.push_signature(&graph[state], &mut signatures, budget)?;
        }
        let mut numbers = FxHashMap::with_capacity_and_hasher(stale.len(), Default::default());
        let mut part_of = Vec::with_capacity(stale.len());
        for (&state, (_, signature)) in stale.iter().zip(signatures.iter()) {
            budget.spend(signature.len())?;
            let fresh = numbers.len() as u32;
            let key = (partition.block_of[state as usize], signature);
            part_of.push((*numbers.entry(key).or_insert(fresh), state));
        }
        let parts = Lists::grouped(numbers.len(), part_of.iter().copied(), budget)?;
        let old_blocks = partition.blocks.len();
        for (_, part) in parts.iter() {
            budget.spend(part.len())?;
            partition.split_off(part);
        }
        stale.clear();
        for block in old_blocks..partition.blocks.len() {
            for &moved in partition.members(block) {
                budget.spend(reversed[moved].len())?;
                for t in &reversed[moved] {
                    if !std::mem::replace(&mut is_stale[t.to as usize], true) {
                        stale.push(t.to);
                    }
                }
            }
        }
    }
    Ok(partition)
}

/// The states, divided into blocks that can be split in time linear in the part that leaves.
struct Partition {
    block_of: Vec<u32>,
    /// The states, block by block.
    order: Vec<u32>,
    /// The place of each state in `order`.
    place: Vec<u32>,
    /// The start and end of each block in `order`.
    blocks: Vec<(u32, u32)>,
}

impl Partition {
    const BYTES_PER_STATE: usize = 20;

    fn whole(states: usize) -> Self {
        let order: Vec<u32> = (0..states as u32).collect();
        let mut blocks = Vec::with_capacity(states);
        blocks.extend((states > 0).then_some((0, states as u32)));
        Self { block_of: vec![0; states], place: order.clone(), order, blocks }
    }

    fn members(&self, block: usize) -> &[u32] {
        let (start, end) = self.blocks[block];
        &self.order[start as usize..end as usize]
    }

    /// Parts some states of one block from the rest of it. The smaller side gets a new number.
    fn split_off(&mut self, part: &[u32]) {
        let block = self.block_of[part[0] as usize] as usize;
        let (start, end) = self.blocks[block];
        let middle = start + part.len() as u32;
        if middle == end {
            return;
        }
        for (place, &state) in (start..).zip(part) {
            let (old_place, other) = (self.place[state as usize], self.order[place as usize]);
            self.order.swap(place as usize, old_place as usize);
            self.place[other as usize] = old_place;
            self.place[state as usize] = place;
        }
        let (mut small, mut large) = ((start, middle), (middle, end));
        if middle - start > end - middle {
            std::mem::swap(&mut small, &mut large);
        }
        for &state in &self.order[small.0 as usize..small.1 as usize] {
            self.block_of[state as usize] = self.blocks.len() as u32;
        }
        self.blocks[block] = large;
        self.blocks.push(small);
    }

    fn push_signature(
        &self,
        transitions: &[Transition],
        signatures: &mut Transducer,
        budget: &Budget,
    ) -> Result<(), Limit> {
        for &t in transitions {
            signatures.push(Transition { to: self.block_of[t.to as usize], ..t })?;
        }
        signatures.end_set(budget)
    }

    /// The transducer whose states are the blocks.
    fn quotient(&self, graph: &Transducer, budget: &Budget) -> Result<Transducer, Limit> {
        let firsts = (0..self.blocks.len()).map(|block| &graph[self.members(block)[0]]);
        let transitions = firsts.clone().map(<[_]>::len).sum();
        let mut quotient = Transducer::with_room(self.blocks.len(), transitions, budget)?;
        for first in firsts {
            self.push_signature(first, &mut quotient, budget)?;
        }
        Ok(quotient)
    }
}
