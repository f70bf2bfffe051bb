//! A pair (P, 𝒟): a poset with three levels, and demands on its Mid-roles.

use fixedbitset::FixedBitSet;
use itertools::Itertools;

use super::error::{CodeError, Mistake};
use crate::Level;

/// The most roles of a plain code. Its formula has nearly every variable in nearly every clause.
pub const MAX_ROLES: usize = 2_000;

/// The most demands of a plain code.
pub const MAX_DEMANDS: usize = 20_000;

/// A role, by its place in [`Code::roles`]. A code may panic if it is given a role of another.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct RoleId(pub(super) usize);

impl RoleId {
    /// r, which comes first in every code.
    pub const ROOT: Self = Self(0);

    /// The role's number.
    pub const fn index(self) -> usize {
        self.0
    }
}

/// A point of P.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Point {
    pub(super) name: String,
    pub(super) level: Level,
    pub(super) support: Vec<RoleId>,
}

/// An unordered pair of different Mid-roles.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Demand {
    /// The two roles.
    pub roles: [RoleId; 2],
    /// The name of its family, such as `D6`, if it has one.
    pub family: Option<String>,
}

/// A code for which Theorem 5.8 holds: it has a Mid-role, no support is empty, and every Max-role is
/// in a support. The names of its roles and families are words of ASCII letters, digits and `_`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Code {
    pub(super) points: Vec<Point>,
    pub(super) demands: Vec<Demand>,
}

impl Code {
    /// P. The root comes first.
    pub fn roles(&self) -> impl ExactSizeIterator<Item = RoleId> + Clone + use<> {
        (0..self.points.len()).map(RoleId)
    }

    /// The roles of one level, in the same order.
    pub fn on_level(&self, level: Level) -> impl Iterator<Item = RoleId> + Clone {
        self.roles().filter(move |&role| self.level(role) == level)
    }

    /// The role with this name.
    pub fn role(&self, name: &str) -> Option<RoleId> {
        self.roles().find(|&role| self.name(role) == name)
    }

    /// What a role is called.
    pub fn name(&self, role: RoleId) -> &str {
        &self.points[role.0].name
    }

    /// Root, Mid or Max.
    pub fn level(&self, role: RoleId) -> Level {
        self.points[role.0].level
    }

    /// Max(λ), the Max-roles above a Mid-role. Other roles have no support.
    pub fn support(&self, role: RoleId) -> &[RoleId] {
        &self.points[role.0].support
    }

    /// Whether λ ≤ γ in P.
    pub fn is_below(&self, lambda: RoleId, gamma: RoleId) -> bool {
        lambda == RoleId::ROOT || lambda == gamma || self.support(lambda).contains(&gamma)
    }

    /// 𝒟, with each demand once.
    pub fn demands(&self) -> &[Demand] {
        &self.demands
    }

    /// The families of the demands, in the order in which they first occur.
    pub fn families(&self) -> impl Iterator<Item = Option<&str>> {
        self.demands.iter().map(|demand| demand.family.as_deref()).unique()
    }

    /// The demands of one family, or those that are in none.
    pub fn family(&self, family: Option<&str>) -> impl Iterator<Item = &Demand> + Clone {
        self.demands.iter().filter(move |demand| demand.family.as_deref() == family)
    }

    /// The roles that pass the three checks after Lemma 2.8. If two sets with the roles `demand` have
    /// a response, then they have one with such a role.
    ///
    /// A set with the root's role contains a set of every Mid-role, so a third Mid-role would serve
    /// in its place. If there is no third, the root is the only role that a response can have.
    pub fn admissible(&self, demand: [RoleId; 2]) -> Vec<RoleId> {
        let mut others =
            self.on_level(Level::Mid).filter(|delta| !demand.contains(delta)).peekable();
        if others.peek().is_none() {
            return vec![RoleId::ROOT];
        }
        let inputs: [FixedBitSet; 2] =
            demand.map(|role| self.support(role).iter().map(|chi| chi.0).collect());
        let passes = |&delta: &RoleId| {
            let own = self.support(delta);
            own.iter().all(|chi| inputs.iter().any(|input| input.contains(chi.0)))
                && inputs.iter().all(|input| own.iter().any(|chi| input.contains(chi.0)))
        };
        others.filter(passes).collect()
    }

    /// The code, unless it is past [`MAX_ROLES`] or [`MAX_DEMANDS`].
    pub(super) fn within_limits(self) -> Result<Self, CodeError> {
        allow(self.points.len(), self.demands.len() as u128).map(|()| self)
    }
}

pub(super) fn allow(roles: usize, demands: u128) -> Result<(), CodeError> {
    match roles <= MAX_ROLES && demands <= MAX_DEMANDS as u128 {
        true => Ok(()),
        false => Err(Mistake::TooLarge { roles, demands }.into()),
    }
}
