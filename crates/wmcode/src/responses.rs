//! The search for labelled sets inside a given set, and so for responses.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::{Level, Realization, Role, Subset};

/// Roles whose sets are made of the same singleton roles.
struct Group {
    made_of: Vec<Role>,
    roles: Vec<Role>,
    sets: usize,
}

/// The labelled sets, other than singletons and roots, by role.
///
/// It may be asked only once each set is known to be made of exactly the Max-roles above its own.
/// Then a set cannot lie where one of those is missing, and that is all the pruning there is.
pub(crate) struct Sets<'a> {
    by_role: FxHashMap<Role, Vec<&'a Subset>>,
    /// By the greatest of `made_of`. That is a tile's key where there is one, so lists are short.
    groups: FxHashMap<Role, Vec<Group>>,
}

/// The Max-roles above a role other than the root, sorted.
pub(crate) fn made_of(role: Role) -> Vec<Role> {
    let mut above = if role.level() == Level::Max { vec![role] } else { role.support() };
    above.sort_unstable();
    above
}

impl<'a> Sets<'a> {
    pub(crate) fn new(realization: &'a Realization) -> Self {
        let mut by_role: FxHashMap<Role, Vec<&Subset>> = FxHashMap::default();
        for (set, role) in realization.sets().iter().filter(|(_, role)| *role != Role::Root) {
            by_role.entry(*role).or_default().push(set);
        }
        let mut groups: FxHashMap<Role, Vec<Group>> = FxHashMap::default();
        let roles =
            by_role.keys().map(|&role| (made_of(role), role)).sorted_unstable().collect_vec();
        for alike in roles.chunk_by(|a, b| a.0 == b.0) {
            let (made_of, roles) =
                (alike[0].0.clone(), alike.iter().map(|&(_, role)| role).collect_vec());
            let sets = roles.iter().map(|role| by_role[role].len()).sum();
            groups.entry(made_of[made_of.len() - 1]).or_default().push(Group {
                made_of,
                roles,
                sets,
            });
        }
        Self { by_role, groups }
    }

    pub(crate) fn of(&self, role: Role) -> &[&'a Subset] {
        self.by_role.get(&role).map_or(&[], Vec::as_slice)
    }

    /// The sets that could lie in a union of sets with the roles `inputs`, and whose own roles are
    /// above none of those. Small groups come first.
    pub(crate) fn candidates(&self, inputs: &[Role]) -> Candidates<'_, 'a> {
        let mut available: Vec<Role> = inputs.iter().flat_map(|&role| made_of(role)).collect();
        available.sort_unstable();
        available.dedup();
        let near = available.iter().filter_map(|chi| self.groups.get(chi)).flatten();
        let fitting = near.filter(|group| group.made_of.iter().all(|chi| available.contains(chi)));
        let roles = fitting.sorted_by_key(|group| group.sets).flat_map(|group| &group.roles);
        let legal = roles.filter(|role| !inputs.contains(role) && !available.contains(role));
        Candidates(legal.map(|&role| (role, self.of(role))).collect())
    }

    /// Resp(X, Y): the first response, so the choice is fixed.
    pub(crate) fn response(
        &self,
        x: (Role, &Subset),
        y: (Role, &Subset),
    ) -> Option<(Role, &'a Subset)> {
        self.candidates(&[x.0, y.0]).inside(&x.1.union(y.1))
    }
}

pub(crate) struct Candidates<'s, 'a>(Vec<(Role, &'s [&'a Subset])>);

impl<'a> Candidates<'_, 'a> {
    pub(crate) fn inside(&self, world: &Subset) -> Option<(Role, &'a Subset)> {
        self.0
            .iter()
            .find_map(|&(role, sets)| Some((role, *sets.iter().find(|set| set.lies_in(world))?)))
    }
}
