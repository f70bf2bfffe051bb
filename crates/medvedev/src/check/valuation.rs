//! Which variables fail at a world, found without asking each of them.

use std::ops::ControlFlow;

use itertools::Itertools;
use rayon::prelude::*;

use super::tree::Tree;
use crate::set::Interval;
use crate::{Countermodel, Failures, PointSet};

/// W(p) for a variable p: the points of its singletons, and its larger sets.
pub(super) fn listed(failures: &Failures, carrier: &PointSet) -> (PointSet, Vec<PointSet>) {
    // The empty set is no world. Every world contains it, and every world contains some singleton.
    if failures.sets().iter().any(PointSet::is_empty) {
        return (carrier.clone(), Vec::new());
    }
    let (single, larger): (Vec<_>, _) = failures.sets().iter().cloned().partition(|s| s.len() == 1);
    let points = single.iter().chain([failures.singletons()]).flat_map(PointSet::ranges);
    (PointSet::from_ranges(points), larger)
}

/// A set of a variable. The variable fails at every world that contains the set.
pub(super) struct Obstacle {
    pub(super) variable: u32,
    pub(super) set: PointSet,
}

/// Consecutive points whose singletons are all sets of one variable.
struct Singletons {
    points: Interval,
    variable: u32,
    /// The greatest end of these points and of all that are sorted before them.
    furthest: u32,
}

/// The sets of all the variables together. A variable is its place among those given to `new`.
pub(super) struct Valuation {
    /// Sorted by their points.
    singletons: Vec<Singletons>,
    /// Ascending: each start and each end of those points.
    borders: Vec<u32>,
    /// The sets of one interval, and then the others. The former are few and lie inside many
    /// unions, so a search that may stop early should meet them first.
    larger: [Option<Tree<u32>>; 2],
}

impl Valuation {
    /// From what [`listed`] gives for each variable.
    pub(super) fn new(variables: Vec<(PointSet, Vec<PointSet>)>) -> Self {
        let (mut intervals, mut larger) = (Vec::new(), Vec::new());
        for ((singletons, sets), variable) in variables.into_iter().zip(0..) {
            intervals.extend(singletons.intervals().iter().map(|&points| (points, variable)));
            larger.extend(sets.into_iter().map(|set| (set, variable)));
        }
        intervals.sort_unstable();
        let (mut simple, mut others): (Vec<_>, Vec<_>) =
            larger.into_iter().partition(|(set, _)| set.intervals().len() == 1);
        simple.sort_unstable();
        others.par_sort_unstable();
        let borders = intervals.iter().flat_map(|&((start, end), _)| [start, end]);
        let singletons = intervals.iter().scan(0, |furthest, &(points, variable)| {
            *furthest = points.1.max(*furthest);
            Some(Singletons { points, variable, furthest: *furthest })
        });
        Self {
            singletons: singletons.collect(),
            borders: borders.sorted_unstable().dedup().collect(),
            larger: [Tree::new(&simple), Tree::new(&others)],
        }
    }

    /// Shows `is_wanted` every variable that fails at `world`, perhaps more than once, and no other.
    /// It stops at the first that is wanted, and returns a set of that variable inside `world`.
    pub(super) fn find_failing(
        &self,
        world: &PointSet,
        mut is_wanted: impl FnMut(u32) -> bool,
    ) -> Option<Obstacle> {
        for &(start, end) in world.intervals() {
            // Two intervals meet iff each starts before the other ends. Going backwards, once
            // `furthest` is not past `start`, none of the remaining ones ends past it.
            let starting_before = self.singletons.partition_point(|s| s.points.0 < end);
            let near = self.singletons[..starting_before].iter().rev();
            let mut meeting =
                near.take_while(|s| s.furthest > start).filter(|s| s.points.1 > start);
            if let Some(found) = meeting.find(|s| is_wanted(s.variable)) {
                let set = PointSet::point(found.points.0.max(start));
                return Some(Obstacle { variable: found.variable, set });
            }
        }
        let mut visit = |set: &PointSet, variable| match is_wanted(variable) {
            true => ControlFlow::Break(Obstacle { variable, set: set.clone() }),
            false => ControlFlow::Continue(()),
        };
        self.larger
            .iter()
            .flatten()
            .find_map(|tree| tree.each_inside(world, &mut visit).break_value())
    }

    /// Cuts an interval into stretches, within each of which all singletons force the same formulas.
    ///
    /// A singleton has no other world inside it, so the variables that fail there decide every
    /// formula. Those can differ between two neighbouring points only at a border.
    pub(super) fn stretches(&self, (start, end): Interval) -> impl Iterator<Item = Interval> + '_ {
        let later = &self.borders[self.borders.partition_point(|&border| border <= start)..];
        let within = later.iter().copied().take_while(move |&border| border < end);
        [start].into_iter().chain(within).chain([end]).tuple_windows()
    }
}

impl Countermodel {
    /// A function from a world to the variables that fail there, as ascending places in
    /// [`Self::variables`]. It holds an index, so make it once and ask it often.
    pub fn failing_variables(&self) -> impl Fn(&PointSet) -> Vec<usize> + use<> {
        let carrier = PointSet::interval(0, self.points());
        let valuation =
            Valuation::new(self.variables().map(|(_, fails)| listed(fails, &carrier)).collect());
        move |world| {
            let mut failing = Vec::with_capacity(8);
            valuation.find_failing(world, |variable| {
                failing.push(variable as usize);
                false
            });
            failing.sort_unstable();
            failing.dedup();
            failing
        }
    }
}
