//! One row of tiles as a transducer, and laying it on a strip.
//!
//! The words are those of a horizontal strip; for a vertical one, exchange H and V. A state is the
//! H-class of the tile just laid. A tile's north letter is its V-class, and its south letter stands
//! for the set of V-classes that it may lie on. For a coloured tileset these are its colours.

use rustc_hash::FxHashMap;

use super::limits::{Budget, Limit};
use super::transducer::{Lists, NONE, Transducer, Transition};
use super::{Goal, cycles};
use crate::{Axis, Relation, System, TileId};

/// A tile, laid after a tile of the class `from`.
#[derive(Clone, Copy, Default)]
pub(super) struct Placement {
    pub(super) from: u32,
    pub(super) to: u32,
    pub(super) north: u32,
    pub(super) tile: u32,
}

/// The transducer of a single row.
pub(super) struct Row {
    states: usize,
    /// For each south letter, the placements that lie on a cycle, in the order of `from`.
    placements: Lists<Placement>,
    /// For each north letter, the south letters that may lie on it, in order. After the V-classes
    /// comes a letter of the ground for each south letter, on which only that one may lie.
    above: Lists<u32>,
}

/// A strip with a row laid on it.
pub(super) struct Product {
    /// Its last state has no transitions, and stands for every pair that has none.
    pub(super) transducer: Transducer,
    /// For each state of the strip, the states of the row that it is paired with, in order. The
    /// place of a pair among the items is its state.
    pub(super) pairs: Lists<u32>,
}

impl Row {
    pub(super) fn new(system: &System, axis: Axis, budget: &Budget) -> Result<Self, Limit> {
        let (along, across) = (system.relation(axis), system.relation(axis.other()));
        let _claim = budget.claim(system.tile_count(), 64)?;
        let (east, north) = (class_numbers(along), class_numbers(across));
        let (south, letters) = south_letters(across, budget)?;

        let mut above = Lists::with_room(0, 0, budget)?;
        for class in across.classes() {
            class.successors().iter().try_for_each(|u| above.push(south[u.index()]))?;
            above.end_set(budget)?;
        }
        for letter in 0..letters {
            above.push(letter)?;
            above.end_list()?;
        }

        let states = along.classes().len();
        let all = successors(along).map(|(from, tile)| {
            let (to, north) = (east[tile.index()], north[tile.index()]);
            (south[tile.index()], Placement { from, to, north, tile: tile.index() as u32 })
        });
        let bare = all.clone().map(|(_, p)| (p.from, Transition { to: p.to, south: 0, north: 0 }));
        let component = cycles::components(&Transducer::grouped(states, bare, budget)?, budget)?;
        let cyclic = all.filter(|(_, p)| component[p.from as usize] == component[p.to as usize]);
        Ok(Self { states, placements: Lists::grouped(letters as usize, cyclic, budget)?, above })
    }

    /// The strip of no rows, on which any row may lie. Only a torus needs the south letters.
    pub(super) fn ground(&self, goal: Goal, budget: &Budget) -> Result<Transducer, Limit> {
        let letters = self.placements.len() as u32;
        let first = self.above.len() as u32 - letters;
        let loops = (0..letters).map(|letter| {
            let south = if matches!(goal, Goal::Torus { .. }) { letter } else { 0 };
            (0, Transition { to: 0, south, north: first + letter })
        });
        Transducer::grouped(1, loops, budget)
    }

    /// Whether the column `upper` may lie on the column `lower`.
    pub(super) fn fits(&self, lower: Transition, upper: Transition) -> bool {
        self.above[lower.north].binary_search(&upper.south).is_ok()
    }

    /// The placements that may lie on a column, in lists that are in the order of `from`.
    pub(super) fn on(&self, column: Transition) -> impl Iterator<Item = &[Placement]> {
        self.above[column.north].iter().map(|&south| &self.placements[south])
    }

    /// Those of [`Self::on`] that start from this state.
    pub(super) fn on_after(
        &self,
        column: Transition,
        from: u32,
    ) -> impl Iterator<Item = &[Placement]> {
        self.on(column).map(move |all| {
            let rest = &all[all.partition_point(|p| p.from < from)..];
            &rest[..rest.iter().take_while(|p| p.from == from).count()]
        })
    }

    /// The number of transitions in [`Self::lay_on`], without making them.
    pub(super) fn product_size(&self, strip: &Transducer, budget: &Budget) -> Result<usize, Limit> {
        let _claim = budget.claim(self.above.len(), size_of::<usize>())?;
        let mut columns = vec![0_usize; self.above.len()];
        strip.items().iter().for_each(|t| columns[t.north as usize] += 1);
        self.above.iter().try_fold(0_usize, |size, (north, souths)| {
            budget.spend(souths.len())?;
            let fitting: usize = souths.iter().map(|&south| self.placements[south].len()).sum();
            Ok(size.saturating_add(fitting.saturating_mul(columns[north as usize])))
        })
    }

    /// The composition of the two transducers. It has `size` transitions.
    pub(super) fn lay_on(
        &self,
        strip: &Transducer,
        size: usize,
        budget: &Budget,
    ) -> Result<Product, Limit> {
        let room = budget.claim(size, size_of::<Transition>())?;
        let _claim = budget.claim(self.states, 8)?;
        let mut pairs = Lists::with_room(strip.len(), 0, budget)?;
        let mut paired_with = vec![NONE; self.states];
        for (state, columns) in strip.iter() {
            for placements in columns.iter().flat_map(|&column| self.on(column)) {
                budget.spend(placements.len())?;
                for p in placements {
                    if std::mem::replace(&mut paired_with[p.from as usize], state) != state {
                        pairs.push(p.from)?;
                    }
                }
            }
            pairs.end_set(budget)?;
        }
        let dead_end = pairs.items().len() as u32;
        let pair = |below: u32, top: u32| {
            pairs[below].binary_search(&top).map_or(dead_end, |i| pairs.start(below) + i as u32)
        };
        drop(room);
        let transitions = strip.entries().flat_map(|(state, column)| {
            self.above[column.north].iter().flat_map(|&s| &self.placements[s]).map(move |p| {
                let to = pair(column.to, p.to);
                (pair(state, p.from), Transition { to, south: column.south, north: p.north })
            })
        });
        let transducer = Transducer::grouped(dead_end as usize + 1, transitions, budget)?;
        Ok(Product { transducer, pairs })
    }
}

/// Each class, by number, with each of its successors.
fn successors(relation: &Relation) -> impl Iterator<Item = (u32, TileId)> + Clone {
    let classes = (0..).zip(relation.classes());
    classes.flat_map(|(number, class)| class.successors().iter().map(move |&u| (number, u)))
}

/// For each tile, the number of its class.
fn class_numbers(relation: &Relation) -> Vec<u32> {
    let mut numbers = vec![0; relation.tile_count()];
    for (number, class) in (0..).zip(relation.classes()) {
        class.members().iter().for_each(|t| numbers[t.index()] = number);
    }
    numbers
}

/// For each tile, a letter that it shares with the tiles that have the same predecessors; and the
/// number of letters.
fn south_letters(relation: &Relation, budget: &Budget) -> Result<(Vec<u32>, u32), Limit> {
    let turned = successors(relation).map(|(class, u)| (u.index() as u32, class));
    let predecessors = Lists::grouped(relation.tile_count(), turned, budget)?;
    let mut letters: FxHashMap<&[u32], u32> = FxHashMap::default();
    let mut south = Vec::with_capacity(relation.tile_count());
    for (_, classes) in predecessors.iter() {
        budget.spend(classes.len())?;
        let fresh = letters.len() as u32;
        south.push(*letters.entry(classes).or_insert(fresh));
    }
    Ok((south, letters.len() as u32))
}
