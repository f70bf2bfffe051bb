//! Definition 2.4 for any code, word for word.

use fixedbitset::FixedBitSet;

use super::code::{Code, RoleId};
use crate::{Level, Subset};

/// Roles for some subsets of the points `0..points`. [`Realization::check`] tests (H0)-(H2).
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Realization {
    pub(super) points: usize,
    /// The singletons are among these. Each set has room for all the points.
    pub(super) sets: Vec<(FixedBitSet, RoleId)>,
}

/// A condition of Definition 2.4 that fails, and where. Roles are given by their names.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Violation {
    #[error(
        "a labelled set is empty, or has a point outside the carrier or a role of another code"
    )]
    NoWorld,
    #[error("(H0): the carrier does not have the role root")]
    Carrier,
    #[error("(H0): the singleton of point {0} has no Max-role")]
    Singleton(usize),
    #[error("(H1)(a): the set {set} of role {role} contains no set of role {missing}")]
    Missing { set: Subset, role: String, missing: String },
    #[error("(H1)(b): the set {set} of role {role} contains a set of role {inner}")]
    Contains { set: Subset, role: String, inner: String },
    #[error("(H2): the sets {} of role {} and {} of role {} have no response", sets[0], demand[0], sets[1], demand[1])]
    NoResponse { demand: [String; 2], sets: [Subset; 2] },
}

impl Realization {
    /// `sets` has every labelled set, the singletons and the carrier included.
    pub fn new(points: u32, sets: impl IntoIterator<Item = (Subset, RoleId)>) -> Self {
        let bits = |set: Subset| {
            let mut bits: FixedBitSet = set.points().map(|k| k as usize).collect();
            bits.grow(points as usize);
            bits
        };
        let sets = sets.into_iter().map(|(set, role)| (bits(set), role)).collect();
        Self { points: points as usize, sets }
    }

    /// |K|.
    pub fn points(&self) -> u32 {
        self.points as u32
    }

    /// Every labelled set.
    pub fn sets(&self) -> impl ExactSizeIterator<Item = (Subset, RoleId)> + Clone {
        self.sets.iter().map(|(set, role)| (subset(set), *role))
    }

    /// Checks (H0), (H1) and (H2), and returns the number of demanded pairs of sets.
    ///
    /// No set can have two roles if (H1)(b) holds, since each would be below the other.
    pub fn check(&self, code: &Code) -> Result<u64, Violation> {
        let mut by_role = vec![Vec::new(); code.roles().len()];
        for (set, role) in &self.sets {
            let is_world = set.maximum().is_some_and(|last| last < self.points);
            by_role.get_mut(role.0).filter(|_| is_world).ok_or(Violation::NoWorld)?.push(set);
        }
        let of = |role: RoleId| by_role[role.0].iter().copied();
        let name = |role: RoleId| code.name(role).to_owned();

        // (H0)
        if !of(RoleId::ROOT).any(|set| set.count_ones(..) == self.points) {
            return Err(Violation::Carrier);
        }
        let singletons = code.on_level(Level::Max).flat_map(of).filter(|it| it.count_ones(..) == 1);
        let with_max_role: FixedBitSet = singletons.flat_map(FixedBitSet::ones).collect();
        if let Some(k) = (0..self.points).find(|&k| !with_max_role.contains(k)) {
            return Err(Violation::Singleton(k));
        }

        // (H1): a set of the role λ contains one of the role γ iff λ ≤ γ.
        for &(ref a, lambda) in &self.sets {
            for gamma in code.roles() {
                let contains = of(gamma).any(|b| b.is_subset(a));
                if contains != code.is_below(lambda, gamma) {
                    let (set, role, gamma) = (subset(a), name(lambda), name(gamma));
                    return Err(match contains {
                        false => Violation::Missing { set, role, missing: gamma },
                        true => Violation::Contains { set, role, inner: gamma },
                    });
                }
            }
        }

        // (H2)
        let mut pairs = 0;
        for demand in code.demands() {
            let [lambda, gamma] = demand.roles;
            let is_legal = |delta| !code.is_below(lambda, delta) && !code.is_below(gamma, delta);
            let legal: Vec<_> = code.roles().filter(|&it| is_legal(it)).flat_map(of).collect();
            for (x, y) in of(lambda).flat_map(|x| of(gamma).map(move |y| (x, y))) {
                let union = x | y;
                if !legal.iter().any(|z| z.is_subset(&union)) {
                    let (demand, sets) = (demand.roles.map(name), [x, y].map(subset));
                    return Err(Violation::NoResponse { demand, sets });
                }
                pairs += 1;
            }
        }
        Ok(pairs)
    }
}

fn subset(set: &FixedBitSet) -> Subset {
    Subset::from_ranges(set.ones().map(|k| k as u32..k as u32 + 1))
}
