//! Definition 2.4: a carrier K, and a partial function from its nonempty subsets to roles.

use std::ops::Range;

use rustc_hash::{FxBuildHasher, FxHashMap};

use crate::{Role, Subset};

/// Roles for some subsets of the points `0..points`. [`Realization::check`] tests (H0)-(H2).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Realization {
    points: u32,
    singletons: Vec<(Range<u32>, Role)>,
    sets: Vec<(Subset, Role)>,
}

/// Why a list of labelled sets is not a partial function on the nonempty subsets of K.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum RealizationError {
    #[error("the carrier is empty")]
    EmptyCarrier,
    #[error("a set of role {0} is empty, or has a point outside the carrier")]
    NoWorld(Role),
    #[error("the set {set} has two roles, {first} and {second}")]
    TwoRoles { set: Subset, first: Role, second: Role },
    #[error("the map is not onto the {0} points of the carrier")]
    NotOnto(u32),
}

impl Realization {
    /// Each point of a range in `singletons` gives its singleton that role. `sets` has the others.
    pub fn new(
        points: u32,
        singletons: impl IntoIterator<Item = (Range<u32>, Role)>,
        sets: impl IntoIterator<Item = (Subset, Role)>,
    ) -> Result<Self, RealizationError> {
        if points == 0 {
            return Err(RealizationError::EmptyCarrier);
        }
        let mut singletons: Vec<(Range<u32>, Role)> = singletons.into_iter().collect();
        let mut sets: Vec<(Subset, Role)> = sets.into_iter().collect();
        let mut roles = FxHashMap::with_capacity_and_hasher(sets.len(), FxBuildHasher);
        // Whether each set has two points or more, and is listed here for the first time.
        let mut is_kept = vec![false; sets.len()];
        for (&(ref set, role), is_kept) in sets.iter().zip(&mut is_kept) {
            match set.ranges() {
                [range] if range.len() == 1 => singletons.push((range.clone(), role)),
                [.., last] if last.end <= points => match roles.insert(set, role) {
                    None => *is_kept = true,
                    Some(first) if first == role => {}
                    Some(first) => {
                        let set = set.clone();
                        return Err(RealizationError::TwoRoles { set, first, second: role });
                    }
                },
                _ => return Err(RealizationError::NoWorld(role)),
            }
        }
        let mut is_kept = is_kept.into_iter();
        sets.retain(|_| is_kept.next() == Some(true));
        Ok(Self { points, singletons: disjoint(singletons, points)?, sets })
    }

    /// |K|.
    pub fn points(&self) -> u32 {
        self.points
    }

    /// Disjoint ascending ranges of points, each with the role of its singletons.
    pub fn singletons(&self) -> &[(Range<u32>, Role)] {
        &self.singletons
    }

    /// The labelled sets of two or more points, each once.
    pub fn sets(&self) -> &[(Subset, Role)] {
        &self.sets
    }
}

fn disjoint(
    mut ranges: Vec<(Range<u32>, Role)>,
    points: u32,
) -> Result<Vec<(Range<u32>, Role)>, RealizationError> {
    ranges.sort_by_key(|(range, _)| range.start);
    let mut merged: Vec<(Range<u32>, Role)> = Vec::new();
    for (range, role) in ranges {
        match merged.last_mut() {
            _ if range.is_empty() || range.end > points => {
                return Err(RealizationError::NoWorld(role));
            }
            Some((last, first)) if range.start <= last.end && *first == role => {
                last.end = last.end.max(range.end)
            }
            Some((last, first)) if range.start < last.end => {
                let set = Subset::from_ranges(std::iter::once(range.start..range.start + 1));
                return Err(RealizationError::TwoRoles { set, first: *first, second: role });
            }
            _ => merged.push((range, role)),
        }
    }
    Ok(merged)
}
