//! One list W(φ).

use std::borrow::Cow;

use super::index::SetIndex;
use crate::{Failures, PointSet};

/// Nonempty sets, with the singletons among them kept as runs.
#[derive(Debug, Clone, Default)]
pub(super) struct Family {
    pub(super) singletons: PointSet,
    /// Sorted and distinct.
    pub(super) sets: Vec<PointSet>,
}

impl Family {
    pub(super) fn new(singletons: PointSet, mut sets: Vec<PointSet>) -> Self {
        sets.sort_unstable();
        sets.dedup();
        Self { singletons, sets }
    }

    /// The empty set is no world. To contain it is to contain some singleton.
    pub(super) fn of_variable(failures: &Failures, carrier: &PointSet) -> Self {
        if failures.sets().iter().any(PointSet::is_empty) {
            return Self::new(carrier.clone(), Vec::new());
        }
        Self::new(failures.singletons().clone(), failures.sets().to_vec())
    }

    pub(super) fn len(&self) -> usize {
        self.singletons.len() + self.sets.len()
    }

    /// The memory that it takes, in runs.
    pub(super) fn weight(&self) -> usize {
        self.sets.iter().chain([&self.singletons]).map(|set| set.runs().len()).sum()
    }

    /// Its sets that lie inside `world`.
    pub(super) fn within<'a>(
        &'a self,
        world: &'a PointSet,
    ) -> impl Iterator<Item = Cow<'a, PointSet>> {
        let points = world.common_runs(&self.singletons).flat_map(|(start, end)| start..end);
        let sets = self.sets.iter().filter(|set| set.is_subset(world));
        points.map(|point| Cow::Owned(PointSet::point(point))).chain(sets.map(Cow::Borrowed))
    }

    /// Whether some set lies inside `world`. Very often `world` is one of them.
    pub(super) fn reaches(&self, world: &PointSet) -> bool {
        self.sets.binary_search(world).is_ok() || self.within(world).next().is_some()
    }

    /// Drops each set that contains another. The worlds described stay the same.
    pub(super) fn minimal(self) -> Self {
        let index = SetIndex::new([&self]);
        let is_minimal = |set: &&PointSet| index.within(set).all(|found| found.set == **set);
        Self { sets: self.sets.iter().filter(is_minimal).cloned().collect(), ..self }
    }
}
