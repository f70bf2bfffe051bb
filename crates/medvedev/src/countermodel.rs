//! A persistent valuation on F(K), given by the sets at which each variable fails.

use std::collections::HashMap;

use crate::PointSet;

/// The most points that a countermodel may have.
pub const MAX_POINTS: u32 = 100_000_000;

/// Where a variable fails: at a world iff the world contains one of these sets.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Failures {
    sets: Vec<PointSet>,
    singletons: PointSet,
}

impl Failures {
    /// `singletons` stands for one set per point.
    pub fn new(sets: Vec<PointSet>, singletons: PointSet) -> Self {
        Self { sets, singletons }
    }

    /// The sets that are listed one by one. Every world contains the empty set.
    pub fn sets(&self) -> &[PointSet] {
        &self.sets
    }

    /// The points whose singletons are among the sets.
    pub fn singletons(&self) -> &PointSet {
        &self.singletons
    }
}

/// Why a countermodel could not be made.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum ModelError {
    #[error("a Medvedev frame has at least one point")]
    NoPoints,
    #[error("{0} points are past the limit of {MAX_POINTS} points")]
    TooManyPoints(u64),
    #[error("the variable {0:?} is listed twice")]
    Repeated(String),
    #[error("the variable {variable:?} names point {point}, but the points are 0 to {}", points - 1)]
    UnknownPoint { variable: String, point: u64, points: u32 },
}

/// A valuation on the frame whose points are `0..points`. An unlisted variable holds everywhere.
///
/// Failure is closed under supersets by construction, so the valuation is persistent.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Countermodel {
    points: u32,
    fails: Vec<(String, Failures)>,
    places: HashMap<String, usize>,
}

impl Countermodel {
    /// The valuation under which each variable fails as given.
    pub fn new(
        points: u32,
        fails: impl IntoIterator<Item = (String, Failures)>,
    ) -> Result<Self, ModelError> {
        check_points(points.into())?;
        let fails: Vec<(String, Failures)> = fails.into_iter().collect();
        let mut places = HashMap::new();
        for (place, (variable, failures)) in fails.iter().enumerate() {
            if places.insert(variable.clone(), place).is_some() {
                return Err(ModelError::Repeated(variable.clone()));
            }
            let sets = failures.sets.iter().chain([&failures.singletons]);
            let mut lasts = sets.filter_map(|set| set.intervals().last());
            if let Some(&(_, end)) = lasts.find(|&&(_, end)| end > points) {
                let (variable, point) = (variable.clone(), u64::from(end) - 1);
                return Err(ModelError::UnknownPoint { variable, point, points });
            }
        }
        Ok(Self { points, fails, places })
    }

    /// The n of F_n.
    pub fn points(&self) -> u32 {
        self.points
    }

    /// The listed variables, in the order in which they were given.
    pub fn variables(&self) -> impl ExactSizeIterator<Item = (&str, &Failures)> {
        self.fails.iter().map(|(name, failures)| (name.as_str(), failures))
    }

    /// Where `variable` fails, if it is listed.
    pub fn failures(&self, variable: &str) -> Option<&Failures> {
        self.places.get(variable).map(|&place| &self.fails[place].1)
    }
}

pub(crate) fn check_points(points: u64) -> Result<u32, ModelError> {
    match u32::try_from(points) {
        Ok(0) => Err(ModelError::NoPoints),
        Ok(points @ ..=MAX_POINTS) => Ok(points),
        _ => Err(ModelError::TooManyPoints(points)),
    }
}
