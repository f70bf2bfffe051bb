//! Subsets of a carrier.
//!
//! The checker of formulas has sets of its own. The two checkers share no code, so that one mistake
//! cannot make both accept.

use std::fmt;
use std::ops::Range;

use itertools::Itertools;

/// A set of points, kept as the fewest ranges.
#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub struct Subset(Vec<Range<u32>>);

impl Subset {
    /// The union of any ranges.
    pub fn from_ranges(ranges: impl IntoIterator<Item = Range<u32>>) -> Self {
        let mut ranges: Vec<Range<u32>> =
            ranges.into_iter().filter(|range| !range.is_empty()).collect();
        ranges.sort_unstable_by_key(|range| range.start);
        ranges.dedup_by(|next, kept| {
            let touches = next.start <= kept.end;
            if touches {
                kept.end = kept.end.max(next.end);
            }
            touches
        });
        Self(ranges)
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

    pub(crate) fn union(&self, other: &Self) -> Self {
        Self::from_ranges(self.0.iter().chain(&other.0).cloned())
    }

    /// Whether `self` ⊆ `other`.
    #[inline]
    pub(crate) fn lies_in(&self, other: &Self) -> bool {
        let mut outer = other.0.as_slice();
        for range in &self.0 {
            let Some(at) = outer.iter().position(|around| range.end <= around.end) else {
                return false;
            };
            if range.start < outer[at].start {
                return false;
            }
            outer = &outer[at..];
        }
        true
    }

    /// `self` ∖ `other`.
    pub(crate) fn without(&self, other: &Self) -> Self {
        let starts = [0].into_iter().chain(other.0.iter().map(|range| range.end));
        let ends = other.0.iter().map(|range| range.start).chain([u32::MAX]);
        let (mut rest, mut own) = (Vec::new(), self.0.as_slice());
        for (start, end) in starts.zip(ends) {
            own = &own[own.iter().take_while(|range| range.end <= start).count()..];
            let meeting = own.iter().take_while(|range| range.start < end);
            rest.extend(meeting.map(|range| range.start.max(start)..range.end.min(end)));
        }
        Self(rest)
    }
}

/// As `[0, 3) ∪ [4, 9)`, cut short after eight ranges.
impl fmt::Display for Subset {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let shown = self.0.iter().take(8).map(|range| format!("[{}, {})", range.start, range.end));
        write!(f, "{}", shown.chain((self.0.len() > 8).then(|| "…".to_owned())).format(" ∪ "))
    }
}
