//! Proposition 5.6: if W forces Γ and not e_r, then the code has a realization on W.

use std::collections::HashMap;
use std::ops::Range;

use medvedev::{Countermodel, PointSet};
use rayon::prelude::*;
use wmcode::{Code, Realization, RealizationError, Role, Subset};

use crate::Names;

/// The realization on `world`, whose points are renumbered from 0 in order. It satisfies
/// (H0)-(H2) if `world` forces Γ and not e_r; [`Realization::lift`] carries it to all of K.
///
/// The paper gives the role λ to every X whose visible roles G(X) are ↑λ. This labels only `world`
/// and the sets that the countermodel lists for e_λ. That is enough: by Lemma 5.5 a set where λ is
/// visible contains an X with G(X) = ↑λ, which contains a listed set, whose G is then ↑λ too.
pub fn realization(
    code: Code<'_>,
    model: &Countermodel,
    world: &PointSet,
    names: Names,
) -> Result<Realization, RealizationError> {
    let by_name: HashMap<String, Role> =
        code.roles().map(|role| (names.variable(code, role), role)).collect();
    let roles: Vec<Option<Role>> =
        model.variables().map(|(name, _)| by_name.get(name).copied()).collect();
    let failing = model.failing_variables();
    // Whether G(set) = ↑λ. Each role is visible once at most, so it is enough to count them.
    let is_principal = |set: &PointSet, lambda: Role| {
        let failing = failing(set);
        let mut visible = failing.iter().filter_map(|&variable| roles[variable]);
        if lambda == Role::Root {
            return visible.count() == code.role_count();
        }
        let support = lambda.support();
        visible.clone().count() == 1 + support.len()
            && visible.all(|gamma| gamma == lambda || support.contains(&gamma))
    };

    // Each range of the world, with the new number of its first point.
    let numbered: Vec<(Range<u32>, u32)> = world
        .ranges()
        .scan(0, |next, range| {
            Some((range.clone(), std::mem::replace(next, *next + range.len() as u32)))
        })
        .collect();
    let renumber = |range: Range<u32>| {
        let (around, first) =
            &numbered[numbered.partition_point(|(around, _)| around.end <= range.start)];
        first + (range.start - around.start)..first + (range.end - around.start)
    };
    let subset = |set: &PointSet| Subset::from_ranges(set.ranges().map(renumber));

    let (mut singletons, mut listed) = (Vec::new(), Vec::new());
    for ((_, failures), &role) in model.variables().zip(&roles) {
        let Some(role) = role else { continue };
        singletons.extend(
            failures.singletons().intersection(world).ranges().map(|range| (renumber(range), role)),
        );
        listed.extend(failures.sets().iter().map(|set| (set, role)));
    }
    // Neighbours in this order ask about the same sets, which are then in the cache.
    let mut listed: Vec<_> = listed.into_iter().zip(0_usize..).collect();
    listed.par_sort_unstable();
    let mut labelled: Vec<_> = listed
        .into_par_iter()
        .filter(|&((set, role), _)| set.is_subset(world) && is_principal(set, role))
        .map(|((set, role), place)| (place, (subset(set), role)))
        .collect();
    labelled.par_sort_unstable_by_key(|&(place, _)| place);
    let root = (subset(world), Role::Root);
    let sets = [root].into_iter().chain(labelled.into_iter().map(|(_, set)| set));
    Realization::new(world.len() as u32, singletons, sets)
}
