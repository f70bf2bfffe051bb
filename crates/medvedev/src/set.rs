//! Sets of points as intervals, so that a world of a million points takes a few words.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use itertools::Itertools;

/// The points from the first number up to, but not including, the second.
pub(crate) type Interval = (u32, u32);

/// A finite set of points. A nonempty one is a world of F(K).
#[derive(Debug, Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PointSet(
    /// Ascending and nonempty, with a gap between any two: equal sets have equal intervals.
    Arc<[Interval]>,
);

impl PointSet {
    /// The union of these ranges, which may overlap and come in any order.
    pub fn from_ranges(ranges: impl IntoIterator<Item = Range<u32>>) -> Self {
        let mut intervals: Vec<Interval> = ranges.into_iter().map(|r| (r.start, r.end)).collect();
        intervals.retain(|(start, end)| start < end);
        intervals.sort_unstable();
        intervals.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self(intervals.into())
    }

    pub(crate) fn interval(start: u32, end: u32) -> Self {
        debug_assert!(start < end);
        Self(Arc::new([(start, end)]))
    }

    pub(crate) fn point(point: u32) -> Self {
        Self::interval(point, point + 1)
    }

    pub(crate) fn intervals(&self) -> &[Interval] {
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
        self.first_missing(point) > point
    }

    /// Whether some point of the set lies from `start` up to, but not including, `end`.
    pub(crate) fn meets(&self, (start, end): Interval) -> bool {
        ending_after(&self.0, start).first().is_some_and(|interval| interval.0 < end)
    }

    /// The least point from `point` on that is not in the set.
    fn first_missing(&self, point: u32) -> u32 {
        match ending_after(&self.0, point).first() {
            Some(&(start, end)) if start <= point => end,
            _ => point,
        }
    }

    /// Whether `self` ⊆ `other`. The steps are as many as the intervals of the shorter one.
    pub fn is_subset(&self, other: &Self) -> bool {
        let (mut inner, mut outer) = (&*self.0, &*other.0);
        while let Some(&(start, end)) = inner.first() {
            // The intervals of `other` have gaps between them, so a single one must cover this.
            outer = ending_after(outer, start);
            match outer.first() {
                // It then covers every later interval that ends within it too.
                Some(around) if around.0 <= start && end <= around.1 => {
                    inner = ending_after(&inner[1..], around.1);
                }
                _ => return false,
            }
        }
        true
    }

    /// Whether `self` ⊆ `x` ∪ `y`, without building the union.
    pub(crate) fn is_subset_of_union(&self, x: &Self, y: &Self) -> bool {
        self.0.iter().all(|&(mut point, end)| {
            // The points of this interval before `point` are in the union.
            while point < end {
                let further = y.first_missing(x.first_missing(point));
                if further == point {
                    return false;
                }
                point = further;
            }
            true
        })
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.ranges().chain(other.ranges()))
    }

    /// The points in both sets.
    pub fn intersection(&self, other: &Self) -> Self {
        let mut common = Vec::with_capacity(16);
        common.extend(self.common_intervals(other));
        Self(common.into())
    }

    /// The intervals of `self` ∩ `other`. This is quickest when `self` is the shorter.
    pub(crate) fn common_intervals<'a>(
        &'a self,
        other: &'a Self,
    ) -> impl Iterator<Item = Interval> + 'a {
        self.0.iter().flat_map(|&(start, end)| {
            let meeting = ending_after(&other.0, start).iter().take_while(move |i| i.0 < end);
            meeting.map(move |interval| (interval.0.max(start), interval.1.min(end)))
        })
    }
}

/// Drops the intervals that lie wholly before `point`.
#[inline]
fn ending_after(intervals: &[Interval], point: u32) -> &[Interval] {
    let is_before = |interval: &Interval| interval.1 <= point;
    // Most sets have few intervals, and there a scan is quicker than a binary search.
    let skipped = match intervals.len() {
        ..=16 => intervals.iter().take_while(|interval| is_before(interval)).count(),
        _ => intervals.partition_point(is_before),
    };
    &intervals[skipped..]
}

/// As `{0, 1, 5-9}`, where a range includes both of its ends.
impl fmt::Display for PointSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let ranges = self.0.iter().format_with(", ", |&(start, end), show| match end - start {
            1 => show(&start),
            2 => show(&format_args!("{start}, {}", start + 1)),
            _ => show(&format_args!("{start}-{}", end - 1)),
        });
        write!(f, "{{{ranges}}}")
    }
}

#[cfg(test)]
mod tests {
    use itertools::iproduct;

    use super::*;

    fn set(mask: u32) -> PointSet {
        PointSet::from_ranges((0..8).filter(|k| mask >> k & 1 == 1).map(|k| k..k + 1))
    }

    #[test]
    fn a_set_of_many_intervals_has_just_its_points() {
        let thirds = PointSet::from_ranges((0..50).map(|k| 3 * k..3 * k + 1));
        assert!((0..160).all(|k| thirds.contains(k) == (k % 3 == 0 && k < 150)));
    }

    #[test]
    fn every_operation_agrees_with_bit_masks() {
        let sets: Vec<(u32, PointSet)> = (0..1 << 7).map(|mask| (mask, set(mask))).collect();
        for ((a, x), (b, y)) in iproduct!(&sets, &sets) {
            assert_eq!(x.is_subset(y), a & b == *a);
            assert_eq!((x.union(y), x.intersection(y)), (set(a | b), set(a & b)));
            for (c, z) in &sets {
                assert_eq!(z.is_subset_of_union(x, y), c & (a | b) == *c);
            }
        }
        for ((a, x), start, length) in iproduct!(&sets, 0..8, 1..8) {
            assert_eq!(x.contains(start), a >> start & 1 == 1);
            assert_eq!(x.meets((start, start + length)), (a >> start) % (1 << length) != 0);
        }
    }
}
