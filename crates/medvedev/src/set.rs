//! Sets of points as runs, so that a world of a million points takes a few words.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

/// A half-open run of points.
pub(crate) type Run = (u32, u32);

/// A finite set of points. A nonempty one is a world of F(K).
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PointSet(
    /// Ascending and nonempty, with a gap between any two: equal sets have equal runs.
    Arc<[Run]>,
);

impl PointSet {
    /// The union of these ranges, which may overlap and come in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = Range<u32>>) -> Self {
        let runs = ranges.into_iter().filter(|r| !r.is_empty()).map(|r| (r.start, r.end));
        Self::from_ascending(runs.sorted_unstable())
    }

    fn from_ascending(runs: impl Iterator<Item = Run>) -> Self {
        let join = |a: Run, b: Run| if b.0 <= a.1 { Ok((a.0, a.1.max(b.1))) } else { Err((a, b)) };
        Self(runs.coalesce(join).collect())
    }

    pub(crate) fn run(start: u32, end: u32) -> Self {
        debug_assert!(start < end);
        Self(Arc::new([(start, end)]))
    }

    pub(crate) fn point(point: u32) -> Self {
        Self::run(point, point + 1)
    }

    pub(crate) fn runs(&self) -> &[Run] {
        &self.0
    }

    /// The set as the fewest ranges, ascending.
    pub fn ranges(&self) -> impl ExactSizeIterator<Item = Range<u32>> + Clone + '_ {
        self.0.iter().map(|&(start, end)| start..end)
    }

    /// The points, ascending.
    pub fn points(&self) -> impl Iterator<Item = u32> + '_ {
        self.ranges().flatten()
    }

    /// The number of points.
    pub fn len(&self) -> usize {
        self.ranges().map(|range| range.len()).sum()
    }

    /// Whether there are no points.
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    /// Whether `point` is in the set.
    pub fn contains(&self, point: u32) -> bool {
        let run = self.0.partition_point(|run| run.1 <= point);
        self.0.get(run).is_some_and(|run| run.0 <= point)
    }

    /// Whether `self` ⊆ `other`.
    pub fn is_subset(&self, other: &Self) -> bool {
        covers(&other.0, &self.0)
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_ascending(self.0.iter().merge(other.0.iter()).copied())
    }

    /// The points in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        Self(self.common_runs(other).collect())
    }

    pub(crate) fn common_runs<'a>(&'a self, other: &'a Self) -> impl Iterator<Item = Run> + 'a {
        self.0.iter().flat_map(|&(start, end)| {
            let from = other.0.partition_point(|run| run.1 <= start);
            let overlapping = other.0[from..].iter().take_while(move |run| run.0 < end);
            overlapping.map(move |run| (run.0.max(start), run.1.min(end)))
        })
    }

    /// Puts the runs of `self` ∖ `other` in `rest`.
    pub(crate) fn subtract_into(&self, other: &Self, rest: &mut Vec<Run>) {
        rest.clear();
        for &(mut start, end) in self.runs() {
            let from = other.0.partition_point(|run| run.1 <= start);
            for run in other.0[from..].iter().take_while(|run| run.0 < end) {
                if start < run.0 {
                    rest.push((start, run.0));
                }
                start = run.1;
            }
            if start < end {
                rest.push((start, end));
            }
        }
    }
}

/// Whether every run of `inner` lies within a run of `outer`.
#[inline]
pub(crate) fn covers(outer: &[Run], inner: &[Run]) -> bool {
    let mut at = 0;
    inner.iter().all(|&(start, end)| {
        while outer.get(at).is_some_and(|run| run.1 < end) {
            at += 1;
        }
        outer.get(at).is_some_and(|run| run.0 <= start)
    })
}

/// As `{0, 1, 5-9}`, where a run includes both of its ends.
impl fmt::Display for PointSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let runs = self.0.iter().format_with(", ", |&(start, end), show| match end - start {
            1 => show(&start),
            2 => show(&format_args!("{start}, {}", start + 1)),
            _ => show(&format_args!("{start}-{}", end - 1)),
        });
        write!(f, "{{{runs}}}")
    }
}
