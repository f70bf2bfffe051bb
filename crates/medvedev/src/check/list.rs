//! One list W(φ): φ fails at a world iff the world contains a set of the list.

use std::convert::Infallible;
use std::ops::ControlFlow;

use super::tree::Tree;
use crate::PointSet;

/// The most ranges of points that the checker keeps in its lists before it gives up.
pub const MAX_LISTED: usize = 50_000_000;

/// The lists would pass [`MAX_LISTED`].
#[derive(Debug)]
pub(super) struct TooLarge;

/// Nonempty sets. A list may have millions of singletons, so those are kept as one set of points.
pub(super) struct List {
    pub(super) singletons: PointSet,
    /// The sets of two points or more, each once.
    pub(super) larger: Option<Tree<()>>,
}

impl List {
    pub(super) fn new(singletons: PointSet, larger: impl IntoIterator<Item = PointSet>) -> Self {
        Self { singletons, larger: Tree::of(larger) }
    }

    pub(super) fn is_empty(&self) -> bool {
        self.singletons.is_empty() && self.larger.is_none()
    }

    /// Gives `visit` each set of two points or more that lies inside `world`, until it breaks off.
    pub(super) fn each_larger_inside<B>(
        &self,
        world: &PointSet,
        mut visit: impl FnMut(&PointSet) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        let Some(tree) = &self.larger else { return ControlFlow::Continue(()) };
        tree.each_inside(world, &mut |set, ()| visit(set))
    }

    /// All the sets of two points or more that lie inside `world`.
    pub(super) fn larger_inside(&self, world: &PointSet) -> Vec<PointSet> {
        let mut sets = Vec::new();
        let ControlFlow::<Infallible>::Continue(()) = self.each_larger_inside(world, |set| {
            sets.push(set.clone());
            ControlFlow::Continue(())
        });
        sets
    }

    /// Whether `world` contains a set of the list, so that the formula fails there.
    pub(super) fn fails_at(&self, world: &PointSet) -> bool {
        self.has_singleton_in(world)
            || self.each_larger_inside(world, |_| ControlFlow::Break(())).is_break()
    }

    /// Whether `set` contains no other set of the list.
    pub(super) fn is_minimal(&self, set: &PointSet) -> bool {
        let only_itself = |inner: &PointSet| match inner == set {
            true => ControlFlow::Continue(()),
            false => ControlFlow::Break(()),
        };
        !self.has_singleton_in(set) && self.each_larger_inside(set, only_itself).is_continue()
    }

    fn has_singleton_in(&self, world: &PointSet) -> bool {
        world.intervals().iter().any(|&interval| self.singletons.meets(interval))
    }
}
