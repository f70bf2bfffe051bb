//! Transducers, stored as one list of transitions for each state.

use std::ops::Index;

use super::limits::{Budget, Claim, Limit};

/// No state: one that was dropped, or has not been reached.
pub(super) const NONE: u32 = u32::MAX;

/// A column of a strip, seen from the state on its left.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Transition {
    /// The state on its right.
    pub(super) to: u32,
    /// The letter under the column.
    pub(super) south: u32,
    /// The letter on top of it.
    pub(super) north: u32,
}

/// For each state, the transitions that leave it. Every state is initial and final.
pub(super) type Transducer = Lists<Transition>;

/// Numbered lists, end to end in one allocation that counts against the memory limit.
pub(super) struct Lists<T> {
    /// List i is `items[starts[i]..starts[i + 1]]`.
    starts: Vec<u32>,
    items: Vec<T>,
    claim: Claim,
}

impl<T: Copy + Default> Lists<T> {
    /// No lists yet, and room for this many lists and items.
    pub(super) fn with_room(lists: usize, items: usize, budget: &Budget) -> Result<Self, Limit> {
        let mut new = Self { starts: Vec::new(), items: Vec::new(), claim: budget.claim(0, 0)? };
        new.claim.reserve(&mut new.items, items)?;
        new.claim.reserve(&mut new.starts, lists + 1)?;
        new.starts.push(0);
        Ok(new)
    }

    /// Puts each `(list, item)` into its list, keeping their order.
    pub(super) fn grouped(
        lists: usize,
        entries: impl Iterator<Item = (u32, T)> + Clone,
        budget: &Budget,
    ) -> Result<Self, Limit> {
        let mut new = Self::with_room(lists + 1, 0, budget)?;
        // Counts go two places up, so that filling moves each start to its own place.
        new.starts.resize(lists + 2, 0);
        let mut total = 0;
        entries.clone().try_for_each(|(list, _)| {
            let count = &mut new.starts[list as usize + 2];
            *count = count.wrapping_add(1);
            total += 1;
            budget.spend(0)
        })?;
        new.claim.reserve(&mut new.items, total)?;
        new.items.resize(total, T::default());
        for i in 2..lists + 2 {
            new.starts[i] += new.starts[i - 1];
        }
        entries.into_iter().try_for_each(|(list, item)| {
            let next = &mut new.starts[list as usize + 1];
            new.items[*next as usize] = item;
            *next += 1;
            budget.spend(0)
        })?;
        new.starts.pop();
        Ok(new)
    }

    /// Adds an item to the list that is being written.
    #[inline]
    pub(super) fn push(&mut self, item: T) -> Result<(), Limit> {
        self.claim.reserve(&mut self.items, 1)?;
        self.items.push(item);
        Ok(())
    }

    /// Ends the list that is being written.
    #[inline]
    pub(super) fn end_list(&mut self) -> Result<(), Limit> {
        self.claim.reserve(&mut self.starts, 1)?;
        self.starts.push(self.items.len() as u32);
        Ok(())
    }

    /// Ends the list that is being written, sorted and without repeats.
    pub(super) fn end_set(&mut self, budget: &Budget) -> Result<(), Limit>
    where
        T: Ord,
    {
        let start = self.starts[self.len()] as usize;
        let kept = budget.sort_unique(&mut self.items[start..])?;
        self.items.truncate(start + kept);
        self.end_list()
    }

    /// Forgets the lists and keeps their room.
    pub(super) fn clear(&mut self) {
        self.starts.truncate(1);
        self.items.clear();
    }

    /// The number of lists.
    pub(super) fn len(&self) -> usize {
        self.starts.len() - 1
    }

    /// The items of all the lists.
    pub(super) fn items(&self) -> &[T] {
        &self.items
    }

    /// The place in [`Self::items`] at which a list starts.
    pub(super) fn start(&self, list: u32) -> u32 {
        self.starts[list as usize]
    }

    /// The lists, each with its number.
    pub(super) fn iter(&self) -> impl Iterator<Item = (u32, &[T])> + Clone {
        (0..self.len() as u32).map(|list| (list, &self[list]))
    }

    /// Every `(list, item)`, in order.
    pub(super) fn entries(&self) -> impl Iterator<Item = (u32, T)> + Clone {
        self.iter().flat_map(|(list, items)| items.iter().map(move |&item| (list, item)))
    }
}

impl<T> Index<u32> for Lists<T> {
    type Output = [T];

    #[inline]
    fn index(&self, list: u32) -> &[T] {
        let list = list as usize;
        &self.items[self.starts[list] as usize..self.starts[list + 1] as usize]
    }
}

impl Transducer {
    /// The same transducer, read from right to left.
    pub(super) fn reversed(&self, budget: &Budget) -> Result<Self, Limit> {
        let turned = self.entries().map(|(from, t)| (t.to, Transition { to: from, ..t }));
        Self::grouped(self.len(), turned, budget)
    }

    /// The same states, with only the transitions that `keep` accepts.
    pub(super) fn filtered(
        &self,
        keep: impl Fn(Transition) -> bool,
        budget: &Budget,
    ) -> Result<Self, Limit> {
        Self::grouped(self.len(), self.entries().filter(|&(_, t)| keep(t)), budget)
    }
}

/// A transducer made from another by dropping or merging states.
pub(super) struct Image {
    pub(super) transducer: Transducer,
    /// For each state of the other, the state that it became, or [`NONE`].
    pub(super) state_of: Vec<u32>,
    pub(super) _claim: Claim,
}
