//! Definition 2.3: the pair WM(D) = (P_D, 𝒟_D) of one Wang system.

use wang::{System, TileId};

use crate::{Family, Indices, Level, Role};

/// WM(D). It stores nothing: roles and demands are listed as they are asked for.
#[derive(Debug, Clone, Copy)]
pub struct Code<'a> {
    system: &'a System,
}

impl<'a> Code<'a> {
    /// The code of `system`.
    pub fn new(system: &'a System) -> Self {
        Self { system }
    }

    /// D.
    pub fn system(self) -> &'a System {
        self.system
    }

    /// P_D, in the order of [`Self::number`].
    pub fn roles(self) -> impl Iterator<Item = Role> + Clone + 'a {
        let fixed = Role::FIXED.into_iter().map(|role| role.with(TileId::new(0)));
        let of_family = move |family: Role<()>| self.system.tiles().map(move |t| family.with(t));
        fixed.chain(Role::FAMILIES.into_iter().flat_map(of_family))
    }

    /// The roles of one level, in the same order.
    pub fn level(self, level: Level) -> impl Iterator<Item = Role> + Clone + 'a {
        self.roles().filter(move |role| role.level() == level)
    }

    /// |P_D|.
    pub fn role_count(self) -> usize {
        Role::FIXED.len() + Role::FAMILIES.len() * self.system.tile_count()
    }

    /// The number of roles on one level.
    pub fn level_count(self, level: Level) -> usize {
        let count = |roles: &[Role<()>]| roles.iter().filter(|role| role.level() == level).count();
        count(&Role::FIXED) + count(&Role::FAMILIES) * self.system.tile_count()
    }

    /// The place of `role` in [`Self::roles`]; none if it names a tile outside T.
    pub fn number(self, role: Role) -> Option<usize> {
        let (family, tiles) = (role.family(), self.system.tile_count());
        let place = |list: &[Role<()>]| list.iter().position(|&other| other == family);
        match role.tile().map(TileId::index) {
            None => place(&Role::FIXED),
            Some(t) if t < tiles => Some(Role::FIXED.len() + place(&Role::FAMILIES)? * tiles + t),
            Some(_) => None,
        }
    }

    /// The demands of one family, each once.
    pub fn demands(self, family: Family) -> impl Iterator<Item = [Role; 2]> + Send + 'a {
        let indices: Box<dyn Iterator<Item = (TileId, TileId)> + Send> = match family.indices() {
            Indices::None => Box::new(self.system.tiles().take(1).map(|t| (t, t))),
            Indices::Tiles => Box::new(self.system.tiles().map(|t| (t, t))),
            Indices::Forbidden(axis) => Box::new(self.system.relation(axis).forbidden()),
        };
        indices.flat_map(move |(t, u)| family.pairs(t, u))
    }

    /// The number of demands in one family, without listing them.
    pub fn family_count(self, family: Family) -> u128 {
        let indices = match family.indices() {
            Indices::None => 1,
            Indices::Tiles => self.system.tile_count() as u128,
            Indices::Forbidden(axis) => self.system.relation(axis).forbidden_count(),
        };
        indices * family.pairs((), ()).len() as u128
    }

    /// |𝒟_D|.
    pub fn demand_count(self) -> u128 {
        Family::ALL.into_iter().map(|family| self.family_count(family)).sum()
    }
}
