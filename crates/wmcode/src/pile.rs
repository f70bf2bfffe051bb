//! Labelled sets, sorted and halved again and again, with the points that each part has in common.
//!
//! What a part has in common lies in each of its sets, so one test can stand for all of them. The
//! order is chosen so that neighbours have much in common, but no answer depends on it.

use std::sync::OnceLock;

use crate::{Role, Subset};

pub(crate) type Labelled = (Subset, Role);

/// One or more labelled sets. They are sorted when that is first needed.
pub(crate) struct Pile<'a> {
    listed: Vec<&'a Labelled>,
    sorted: OnceLock<(Vec<&'a Labelled>, Vec<Subset>)>,
}

/// One or more neighbours in a sorted pile.
#[derive(Clone, Copy)]
pub(crate) struct Part<'p, 'a> {
    sets: &'p [&'a Labelled],
    /// As long as `sets`. What a part has in common stands at its middle, where it is halved. No
    /// other part is halved at the same place.
    common: &'p [Subset],
}

impl<'a> Pile<'a> {
    pub(crate) fn new(listed: Vec<&'a Labelled>) -> Self {
        Self { listed, sorted: OnceLock::new() }
    }

    /// The sets in the order in which they were given.
    pub(crate) fn listed(&self) -> &[&'a Labelled] {
        &self.listed
    }

    /// All the sets.
    pub(crate) fn whole(&self) -> Part<'_, 'a> {
        let (sets, common) = self.sorted.get_or_init(|| {
            let mut sets = self.listed.clone();
            sets.sort_unstable_by(|(a, _), (b, _)| a.ends().cmp(b.ends()));
            let mut common = vec![Subset::default(); sets.len()];
            fill(&sets, &mut common);
            (sets, common)
        });
        Part { sets, common }
    }
}

fn fill(sets: &[&Labelled], common: &mut [Subset]) {
    let middle = sets.len() / 2;
    if middle > 0 {
        fill(&sets[..middle], &mut common[..middle]);
        fill(&sets[middle..], &mut common[middle..]);
        let [a, b] = Part { sets, common }.split();
        common[middle] = a.common().intersection(b.common());
    }
}

impl<'p, 'a: 'p> Part<'p, 'a> {
    pub(crate) fn count(self) -> usize {
        self.sets.len()
    }

    /// The points that every set of the part has.
    pub(crate) fn common(self) -> &'p Subset {
        match self.sets {
            [(only, _)] => only,
            _ => &self.common[self.sets.len() / 2],
        }
    }

    /// The halves of a part with two sets or more.
    pub(crate) fn split(self) -> [Self; 2] {
        let middle = self.sets.len() / 2;
        let (sets, common) = (self.sets.split_at(middle), self.common.split_at(middle));
        [Self { sets: sets.0, common: common.0 }, Self { sets: sets.1, common: common.1 }]
    }

    /// A set inside `world` whose role is wanted, if the part has one.
    pub(crate) fn find_inside(
        self,
        world: &Subset,
        is_wanted: &impl Fn(Role) -> bool,
    ) -> Option<&'a Labelled> {
        // A common point that `world` lacks keeps every set of the part out of it.
        if !self.common().lies_in(world) {
            return None;
        }
        match *self.sets {
            [only] => is_wanted(only.1).then_some(only),
            _ => self.split().into_iter().find_map(|half| half.find_inside(world, is_wanted)),
        }
    }
}
