//! Between plain codes and the codes of Wang systems. (D6) and (D7) determine the system.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use itertools::Itertools;
use wang::{Axis, System, Tile, TileId};

use super::code::{Code, Demand, Point, RoleId, allow};
use super::error::{CodeError, Mistake};
use crate::{Family, Indices, Role};

/// A code, in the form that suits it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum AnyCode {
    /// It is WM(D) for this D. It may be of any size, and its realizations come from tori.
    Wang(System),
    /// It is any other code.
    Plain(Code),
}

impl AnyCode {
    pub(super) fn recognise(code: Code) -> Result<Self, CodeError> {
        match code.system() {
            Some(system) => Ok(Self::Wang(system)),
            None => code.within_limits().map(Self::Plain),
        }
    }

    /// The code without the demands of these families, each of which it must have.
    pub fn without(self, families: &[&str]) -> Result<Self, CodeError> {
        let known = match &self {
            Self::Wang(_) => Family::ALL.map(|family| family.to_string()).to_vec(),
            Self::Plain(code) => code.families().flatten().map(str::to_owned).collect(),
        };
        if let Some(&name) = families.iter().find(|name| known.iter().all(|it| it != *name)) {
            return Err(Mistake::UnknownFamily { name: name.to_owned(), known }.into());
        }
        match self {
            Self::Plain(mut code) => {
                let is_kept = |name: &str| !families.contains(&name);
                code.demands.retain(|demand| demand.family.as_deref().is_none_or(is_kept));
                Self::recognise(code)
            }
            Self::Wang(system) => {
                let is_kept = |family: &Family| !families.contains(&&*family.to_string());
                Self::keeping(&system, &Family::ALL.into_iter().filter(is_kept).collect_vec())
            }
        }
    }

    /// Without (D6) or (D7) a Wang system's code is another's, and need not be listed.
    fn keeping(system: &System, kept: &[Family]) -> Result<Self, CodeError> {
        let forbids = |family: &Family| matches!(family.indices(), Indices::Forbidden(_));
        if !Family::ALL.iter().all(|family| kept.contains(family) || forbids(family)) {
            return Code::with_families(crate::Code::new(system), kept).map(Self::Plain);
        }
        let forbidden = |axis: Axis, t: TileId| match kept.contains(&forbidding(axis)) {
            true => system.relation(axis).forbidden_after(t).collect(),
            false => Vec::new(),
        };
        Ok(Self::Wang(system_with(system.tile_count(), forbidden).expect("it has the same tiles")))
    }
}

impl Code {
    /// WM(D), listed. Its roles keep their names and their numbers.
    pub fn of(code: crate::Code<'_>) -> Result<Self, CodeError> {
        Self::with_families(code, &Family::ALL)
    }

    fn with_families(code: crate::Code<'_>, families: &[Family]) -> Result<Self, CodeError> {
        allow(code.role_count(), families.iter().map(|&family| code.family_count(family)).sum())?;
        let id = |role: Role| RoleId(code.number(role).expect("it is a role of the code"));
        let point = |role: Role| Point {
            name: role.to_string(),
            level: role.level(),
            support: role.support().into_iter().map(id).collect(),
        };
        let demands = |&family: &Family| {
            let demand = move |pair: [Role; 2]| Demand {
                roles: pair.map(id),
                family: Some(family.to_string()),
            };
            code.demands(family).map(demand)
        };
        Ok(Self {
            points: code.roles().map(point).collect(),
            demands: families.iter().flat_map(demands).collect(),
        })
    }

    /// The Wang system whose code has just these roles, supports and demands, under these names.
    /// Their order does not matter, and nor do the names of the families.
    fn system(&self) -> Option<System> {
        let tiles = self.points.len().checked_sub(Role::FIXED.len())? / Role::FAMILIES.len();
        // The roles depend only on the number of tiles.
        let roles = self.wang_roles(&system_with(tiles, |_, _| Vec::new())?)?;
        let pairs = self.demands.iter().map(|demand| demand.roles.map(|role| roles[role.0]));
        let demanded: HashSet<[Role; 2]> = pairs.flat_map(|[a, b]| [[a, b], [b, a]]).collect();

        let mut forbidden: HashMap<(Axis, TileId), Vec<usize>> = HashMap::new();
        for &pair in &demanded {
            if let [Role::Expected(axis, t), Role::Candidate(_, u)] = pair {
                forbidden.entry((axis, t)).or_default().push(u.index());
            }
        }
        let system = system_with(tiles, |axis, t| {
            forbidden.get(&(axis, t)).into_iter().flatten().sorted().map(|&u| u..u + 1).collect()
        })?;
        let code = crate::Code::new(&system);
        let is_same = code.demand_count() == self.demands.len() as u128
            && Family::ALL.iter().flat_map(|&it| code.demands(it)).all(|it| demanded.contains(&it));
        is_same.then_some(system)
    }

    /// For each role, the one of P_D with its name, if the two posets are the same.
    fn wang_roles(&self, system: &System) -> Option<Vec<Role>> {
        let code = crate::Code::new(system);
        let by_name: HashMap<String, Role> = code.roles().map(|it| (it.to_string(), it)).collect();
        let roles = self.points.iter().map(|point| by_name.get(&point.name).copied());
        let roles: Vec<Role> = roles.collect::<Option<_>>()?;
        let has_its_support = |(point, role): (&Point, &Role)| {
            let support = point.support.iter().map(|chi| roles[chi.0]);
            support.sorted().eq(role.support().into_iter().sorted())
        };
        let is_same =
            roles.len() == code.role_count() && self.points.iter().zip(&roles).all(has_its_support);
        is_same.then_some(roles)
    }
}

/// The family that forbids the pairs outside H, or outside V.
fn forbidding(axis: Axis) -> Family {
    axis.pick(Family::D6, Family::D7)
}

/// The system in which every tile may follow t, but those in the ascending ranges `forbidden(axis, t)`.
/// Tiles with the same ranges share one list of successors, so the allowed pairs are never listed.
fn system_with(
    tiles: usize,
    forbidden: impl Fn(Axis, TileId) -> Vec<Range<usize>>,
) -> Option<System> {
    #[derive(PartialEq, Eq, Hash)]
    enum Edge {
        Of(usize),
        Forbids(Vec<Range<usize>>),
    }
    let tile = |t: usize| {
        let [east, north] = Axis::BOTH.map(|axis| forbidden(axis, TileId::new(t as u32)));
        let (east, north) = (Edge::Forbids(east), Edge::Forbids(north));
        Tile { east, north, west: Edge::Of(t), south: Edge::Of(t) }
    };
    let partners = |edge: &Edge| {
        let Edge::Forbids(ranges) = edge else { return Vec::new() };
        let starts = [0].into_iter().chain(ranges.iter().map(|range| range.end));
        let ends = ranges.iter().map(|range| range.start).chain([tiles]);
        starts.zip(ends).flat_map(|(start, end)| start..end).map(Edge::Of).collect()
    };
    System::from_partners(&(0..tiles).map(tile).collect_vec(), partners).ok()
}
