//! The search for labelled sets inside a given set, and so for responses.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::pile::{Labelled, Pile};
use crate::{Level, Realization, Role, Subset};

/// Roles whose sets are made of the same singleton roles.
struct Group<'a> {
    made_of: Vec<Role>,
    roles: Vec<Role>,
    /// The sets of all those roles, if there are several roles.
    together: Option<Pile<'a>>,
}

/// The labelled sets, other than singletons and roots, by role.
///
/// It may be searched only once each set is known to be made of exactly the Max-roles above its
/// own. A set then cannot lie where one of those is missing, so most roles need not be tried.
pub(crate) struct Sets<'a> {
    by_role: FxHashMap<Role, Pile<'a>>,
    /// By the greatest of `made_of`. That is a tile's key where there is one, so lists are short.
    groups: FxHashMap<Role, Vec<Group<'a>>>,
}

/// The Max-roles above a role other than the root, sorted.
pub(crate) fn made_of(role: Role) -> Vec<Role> {
    let mut above = if role.level() == Level::Max { vec![role] } else { role.support() };
    above.sort_unstable();
    above
}

/// Whether `role` lies outside the upsets of `inputs`, as the role of a response must.
pub(crate) fn is_legal(role: Role, inputs: &[Role]) -> bool {
    inputs.iter().all(|input| !input.is_below(role))
}

impl<'a> Sets<'a> {
    pub(crate) fn new(realization: &'a Realization) -> Self {
        let mut lists: FxHashMap<Role, Vec<&Labelled>> = FxHashMap::default();
        for labelled in realization.sets().iter().filter(|(_, role)| *role != Role::Root) {
            lists.entry(labelled.1).or_default().push(labelled);
        }
        let mut groups: FxHashMap<Role, Vec<Group<'_>>> = FxHashMap::default();
        let roles = lists.keys().map(|&role| (made_of(role), role)).sorted_unstable().collect_vec();
        for alike in roles.chunk_by(|a, b| a.0 == b.0) {
            let (made_of, roles) =
                (alike[0].0.clone(), alike.iter().map(|&(_, role)| role).collect_vec());
            let all = || Pile::new(roles.iter().flat_map(|role| &lists[role]).copied().collect());
            let together = (roles.len() > 1).then(all);
            let greatest = made_of[made_of.len() - 1];
            groups.entry(greatest).or_default().push(Group { made_of, roles, together });
        }
        let by_role = lists.into_iter().map(|(role, list)| (role, Pile::new(list))).collect();
        Self { by_role, groups }
    }

    /// The roles that have a set here.
    pub(crate) fn roles(&self) -> impl Iterator<Item = Role> + '_ {
        self.by_role.keys().copied()
    }

    /// The sets of a role, if it has any. Once (H1) holds, every Mid-role has, by Corollary 2.7.
    pub(crate) fn of(&self, role: Role) -> Option<&Pile<'a>> {
        self.by_role.get(&role)
    }

    /// The sets with a legal role that could lie in a union of sets with the roles `inputs`.
    pub(crate) fn candidates(&self, inputs: &[Role]) -> Candidates<'_, 'a> {
        let available =
            inputs.iter().flat_map(|&role| made_of(role)).sorted().dedup().collect_vec();
        let near = available.iter().filter_map(|chi| self.groups.get(chi)).flatten();
        let fitting = near.filter(|group| {
            group.made_of.iter().all(|chi| available.contains(chi))
                && group.roles.iter().any(|&role| is_legal(role, inputs))
        });
        let piles = fitting
            .map(|group| group.together.as_ref().unwrap_or_else(|| &self.by_role[&group.roles[0]]));
        // A set that is made of few blocks is the likeliest to serve other pairs too.
        let piles = piles.sorted_by_key(|pile| pile.listed()[0].0.size()).collect();
        Candidates { inputs: inputs.to_vec(), piles }
    }
}

pub(crate) struct Candidates<'s, 'a> {
    inputs: Vec<Role>,
    piles: Vec<&'s Pile<'a>>,
}

impl<'a> Candidates<'_, 'a> {
    /// One that lies inside `world`. It is always the same one, so this can serve as Resp(X, Y).
    pub(crate) fn inside(&self, world: &Subset) -> Option<&'a Labelled> {
        let is_legal = |role| is_legal(role, &self.inputs);
        self.piles.iter().find_map(|pile| pile.whole().find_inside(world, &is_legal))
    }
}
