//! One compatibility relation, H or V, in space linear in the tiles when it comes from colours.

use std::collections::HashMap;
use std::hash::Hash;
use std::ops::Range;

use crate::{Axis, Error, TileId};

/// Tiles that allow the same neighbours. In a coloured tileset they share an east or north colour.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Class {
    members: Vec<TileId>,
    successors: Vec<TileId>,
}

impl Class {
    /// The tiles t of the class, in order. There is at least one.
    pub fn members(&self) -> &[TileId] {
        &self.members
    }

    /// The tiles u that may follow them, in order.
    pub fn successors(&self) -> &[TileId] {
        &self.successors
    }
}

/// H or V: the pairs (t, u) such that u may stand to the right of t, or above it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Relation {
    class_of: Vec<u32>,
    /// In the order of their first members, no two with the same successors.
    classes: Vec<Class>,
}

impl Relation {
    pub(crate) fn from_pairs(
        axis: Axis,
        tiles: usize,
        pairs: &[(usize, usize)],
    ) -> Result<Self, Error> {
        let mut successors: Vec<Vec<TileId>> = vec![Vec::new(); tiles];
        for (pair, &(t, u)) in pairs.iter().enumerate() {
            let tile = t.max(u);
            if tile >= tiles {
                return Err(Error::UnknownTile { axis, pair, tile, tiles });
            }
            successors[t].push(TileId::at(u));
        }
        for list in &mut successors {
            list.sort_unstable();
            list.dedup();
        }
        Ok(Self::grouped(successors.iter().map(|list| (list, list.as_slice()))))
    }

    pub(crate) fn from_colours<T, C: Eq + Hash>(
        tiles: &[T],
        leaving: impl Fn(&T) -> &C,
        entering: impl Fn(&T) -> &C,
    ) -> Self {
        let entered_by = by_colour(tiles, entering);
        // The lists are disjoint, so the first tile of a list identifies it.
        Self::grouped(tiles.iter().map(|tile| {
            let list: &[TileId] = entered_by.get(leaving(tile)).map_or(&[], Vec::as_slice);
            (list.first(), list)
        }))
    }

    pub(crate) fn from_partners<T, C: Eq + Hash>(
        tiles: &[T],
        leaving: impl Fn(&T) -> &C,
        entering: impl Fn(&T) -> &C,
        partners: impl Fn(&C) -> Vec<C>,
    ) -> Self {
        let entered_by = by_colour(tiles, entering);
        let successors = |colour: &C| {
            let lists = partners(colour).into_iter().filter_map(|other| entered_by.get(&other));
            let mut list: Vec<TileId> = lists.flatten().copied().collect();
            list.sort_unstable();
            list.dedup();
            list
        };
        // A list is made and hashed once for each colour, and never once for each tile.
        let mut numbers: HashMap<Vec<TileId>, usize> = HashMap::new();
        let mut number_of: HashMap<&C, usize> = HashMap::new();
        for colour in tiles.iter().map(&leaving) {
            number_of.entry(colour).or_insert_with(|| {
                let next = numbers.len();
                *numbers.entry(successors(colour)).or_insert(next)
            });
        }
        let mut lists: Vec<&[TileId]> = vec![&[]; numbers.len()];
        for (list, &number) in &numbers {
            lists[number] = list;
        }
        Self::grouped(tiles.iter().map(|tile| number_of[leaving(tile)]).map(|n| (n, lists[n])))
    }

    /// From each tile's successors, beside a key that is equal exactly when they are.
    fn grouped<'a, K: Eq + Hash>(rows: impl Iterator<Item = (K, &'a [TileId])>) -> Self {
        let mut numbers: HashMap<K, u32> = HashMap::new();
        let (mut class_of, mut classes) = (Vec::new(), Vec::new());
        for (t, (key, successors)) in rows.enumerate() {
            let class = *numbers.entry(key).or_insert_with(|| {
                classes.push(Class { members: Vec::new(), successors: successors.to_vec() });
                classes.len() as u32 - 1
            });
            classes[class as usize].members.push(TileId::at(t));
            class_of.push(class);
        }
        Self { class_of, classes }
    }

    pub(crate) fn tile_count(&self) -> usize {
        self.class_of.len()
    }

    /// The tiles, grouped by the neighbours that they allow.
    pub fn classes(&self) -> &[Class] {
        &self.classes
    }

    /// The tiles that may follow `t`, in order; none if `t` is not in T.
    pub fn successors(&self, t: TileId) -> &[TileId] {
        let class = self.class_of.get(t.index());
        class.map_or(&[], |&class| &self.classes[class as usize].successors)
    }

    /// Whether (t, u) is in the relation.
    pub fn allows(&self, t: TileId, u: TileId) -> bool {
        self.successors(t).binary_search(&u).is_ok()
    }

    /// The pairs in the relation, in order.
    pub fn allowed(&self) -> impl Iterator<Item = (TileId, TileId)> + '_ {
        let tiles = (0..self.tile_count()).map(TileId::at);
        tiles.flat_map(|t| self.successors(t).iter().map(move |&u| (t, u)))
    }

    /// The pairs outside the relation, in order.
    pub fn forbidden(&self) -> impl Iterator<Item = (TileId, TileId)> + '_ {
        let tiles = (0..self.tile_count()).map(TileId::at);
        tiles.flat_map(|t| self.forbidden_after(t).flatten().map(move |u| (t, TileId::at(u))))
    }

    /// The numbers of the tiles that may not follow `t`, as nonempty runs.
    pub fn forbidden_after(&self, t: TileId) -> impl Iterator<Item = Range<usize>> + '_ {
        let allowed = self.successors(t).iter().map(|u| u.index());
        let starts = std::iter::once(0).chain(allowed.clone().map(|u| u + 1));
        let ends = allowed.chain([self.tile_count()]);
        starts.zip(ends).map(|(start, end)| start..end).filter(|run| !run.is_empty())
    }

    /// The number of pairs in the relation.
    pub fn allowed_count(&self) -> u128 {
        let pairs = |class: &Class| class.members.len() as u128 * class.successors.len() as u128;
        self.classes.iter().map(pairs).sum()
    }

    /// The number of pairs outside it.
    pub fn forbidden_count(&self) -> u128 {
        (self.tile_count() as u128).pow(2) - self.allowed_count()
    }
}

/// The tiles that have each colour on one edge, in order.
fn by_colour<T, C: Eq + Hash>(tiles: &[T], edge: impl Fn(&T) -> &C) -> HashMap<&C, Vec<TileId>> {
    let mut lists: HashMap<&C, Vec<TileId>> = HashMap::new();
    for (u, tile) in tiles.iter().enumerate() {
        lists.entry(edge(tile)).or_default().push(TileId::at(u));
    }
    lists
}
