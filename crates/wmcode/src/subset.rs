//! Subsets of a carrier.
//!
//! The checker of formulas has sets of its own. The two checkers share no code, so that one mistake
//! cannot make both accept.

use std::fmt;
use std::ops::Range;

use itertools::Itertools;

/// A set of points, kept as the fewest ranges.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Subset(Box<[Range<u32>]>);

impl Subset {
    /// The union of any ranges.
    pub fn from_ranges(ranges: impl IntoIterator<Item = Range<u32>>) -> Self {
        Self::merged(ranges.into_iter().filter(|range| !range.is_empty()).collect())
    }

    /// The union of nonempty ranges. It is not generic, so its sort is compiled once.
    fn merged(mut ranges: Vec<Range<u32>>) -> Self {
        ranges.sort_unstable_by_key(|range| range.start);
        ranges.dedup_by(|next, kept| {
            let touches = next.start <= kept.end;
            if touches {
                kept.end = kept.end.max(next.end);
            }
            touches
        });
        Self(ranges.as_slice().into())
    }

    /// The ranges, ascending.
    pub fn ranges(&self) -> &[Range<u32>] {
        &self.0
    }

    /// The points, ascending.
    pub fn points(&self) -> impl Iterator<Item = u32> + '_ {
        self.0.iter().cloned().flatten()
    }

    /// The number of points.
    pub fn size(&self) -> usize {
        self.0.iter().map(ExactSizeIterator::len).sum()
    }

    /// The two ends of each range. Sets are sorted by these.
    pub(crate) fn ends(&self) -> impl Iterator<Item = (u32, u32)> + '_ {
        self.0.iter().map(|range| (range.start, range.end))
    }

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.0.iter().chain(&other.0).cloned())
    }

    pub(crate) fn intersection(&self, other: &Self) -> Self {
        let (mut ours, mut theirs, mut both) = (&*self.0, &*other.0, Vec::with_capacity(16));
        while let ([a, ..], [b, ..]) = (ours, theirs) {
            let overlap = a.start.max(b.start)..a.end.min(b.end);
            both.extend((!overlap.is_empty()).then_some(overlap));
            // The range that ends first can overlap no later one.
            if a.end <= b.end { ours = &ours[1..] } else { theirs = &theirs[1..] }
        }
        Self(both.as_slice().into())
    }

    /// Whether `self` ⊆ `other`: it has no point in any gap of `other`.
    pub(crate) fn lies_in(&self, other: &Self) -> bool {
        let (mut own, mut gap_start) = (&*self.0, 0);
        for range in &other.0 {
            skip_to(&mut own, gap_start);
            match own.first() {
                None => return true,
                Some(next) if next.start.max(gap_start) < range.start => return false,
                Some(_) => gap_start = range.end,
            }
        }
        own.last().is_none_or(|last| last.end <= gap_start)
    }

    /// Whether `self` ⊆ `x` ∪ `y`: it has no point that both lack.
    pub(crate) fn lies_in_union(&self, x: &Self, y: &Self) -> bool {
        let mut sides = [&*x.0, &*y.0];
        for range in &self.0 {
            let mut point = range.start;
            while point < range.end {
                let around = sides.iter_mut().filter_map(|side| {
                    skip_to(side, point);
                    side.first().filter(|range| range.start <= point)
                });
                let Some(end) = around.map(|range| range.end).max() else { return false };
                point = end;
            }
        }
        true
    }
}

/// Leaves the ranges that have a point from `point` on.
#[inline]
fn skip_to(ranges: &mut &[Range<u32>], point: u32) {
    if ranges.first().is_some_and(|range| range.end <= point) {
        *ranges = &ranges[ranges.partition_point(|range| range.end <= point)..];
    }
}

/// As `[0, 3) ∪ [4, 9)`, cut short after eight ranges.
impl fmt::Display for Subset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.0.iter().take(8).map(|range| format!("[{}, {})", range.start, range.end));
        write!(f, "{}", shown.chain((self.0.len() > 8).then(|| "…".to_owned())).format(" ∪ "))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn operations_agree_with_those_on_bits() {
        let of = |bits: u32| Subset::from_ranges((0..7).map(|k| k..k + (bits >> k & 1)));
        let all = (0..128).map(of).collect_vec();
        for (a, b) in (0..128).cartesian_product(0..128) {
            assert_eq!(all[a].lies_in(&all[b]), a & !b == 0);
            assert_eq!(all[a].intersection(&all[b]), all[a & b]);
            assert_eq!(all[a].union(&all[b]), all[a | b]);
            assert!((0..128).all(|c| all[c].lies_in_union(&all[a], &all[b]) == (c & !a & !b == 0)));
        }
    }
}
