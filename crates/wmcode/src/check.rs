//! The conditions (H0)-(H2) of Definition 2.4. Responses are searched for: ρ is not used.

use std::sync::atomic::{AtomicU64, Ordering};

use itertools::Itertools;
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::pairs::Pairs;
use crate::responses::{Sets, made_of};
use crate::{Code, Family, Level, Realization, Role, Subset};

/// A condition of Definition 2.4 that fails, and where.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Violation {
    #[error("{0} is not a role of this code")]
    UnknownRole(Role),
    #[error("(H0): the carrier does not have the role root")]
    Carrier,
    #[error("(H0): the singleton of point {0} has no Max-role")]
    Singleton(u32),
    #[error("(H1)(a): the set {set} of role {role} contains no set of role {missing}")]
    Missing { set: Subset, role: Role, missing: Role },
    #[error("(H1)(b): the set {set} of role {role} contains a set of role {inner}")]
    Contains { set: Subset, role: Role, inner: Role },
    #[error("(H2): the sets {} of role {} and {} of role {} have no response", sets[0], demand[0], sets[1], demand[1])]
    NoResponse { demand: [Role; 2], sets: [Subset; 2] },
    #[error("(H2): the responses lay out a torus in which {0}")]
    NoTiling(wang::Fault),
}

impl Realization {
    /// Checks (H0), (H1) and (H2), and returns the number of demanded pairs of sets.
    ///
    /// `progress` is told how many demands are done, out of how many.
    pub fn check(
        &self,
        code: Code<'_>,
        progress: &(dyn Fn(u64, u64) + Sync),
    ) -> Result<u64, Violation> {
        let sets = self.check_h0_h1(code)?;
        let (pairs, total) = (AtomicU64::new(0), code.demand_count() as u64);
        let mut done = 0;
        for batch in
            &Family::ALL.into_iter().flat_map(|family| code.demands(family)).chunks(1 << 13)
        {
            let batch: Vec<[Role; 2]> = batch.collect();
            first_error(&batch.chunks(64).collect_vec(), &|demands| {
                let mut checker = Pairs::new(&sets);
                let counts = demands.iter().map(|&demand| {
                    checker.check(demand).map_err(|sets| Violation::NoResponse { demand, sets })
                });
                pairs.fetch_add(counts.sum::<Result<_, _>>()?, Ordering::Relaxed);
                Ok(())
            })?;
            done += batch.len() as u64;
            progress(done, total);
        }
        Ok(pairs.into_inner())
    }

    pub(crate) fn check_h0_h1(&self, code: Code<'_>) -> Result<Sets<'_>, Violation> {
        let mut roles = self
            .singletons()
            .iter()
            .map(|&(_, role)| role)
            .chain(self.sets().iter().map(|&(_, role)| role));
        if let Some(role) = roles.find(|&role| code.number(role).is_none()) {
            return Err(Violation::UnknownRole(role));
        }
        self.check_h0()?;
        let (roots, others): (Vec<_>, Vec<_>) =
            self.sets().iter().partition(|(_, role)| *role == Role::Root);
        let sets = Sets::new(self);
        let above: FxHashMap<Role, _> = sets.roles().map(|role| (role, made_of(role))).collect();
        // (H1)(b) for the singletons inside a set.
        first_error(&others, &|(set, role)| {
            let above = &above[role];
            match self.singleton_roles(set).find(|chi| !above.contains(chi)) {
                Some(inner) => Err(Violation::Contains { set: set.clone(), role: *role, inner }),
                None => Ok(()),
            }
        })?;
        // (H1)(a). A set of a Max-role is by now made of singletons of that role, so it is enough
        // to look for those.
        first_error(&others, &|(set, role)| {
            let mut lacking = above[role].clone();
            self.singleton_roles(set).for_each(|chi| lacking.retain(|other| *other != chi));
            match lacking.first() {
                Some(&missing) => {
                    Err(Violation::Missing { set: set.clone(), role: *role, missing })
                }
                None => Ok(()),
            }
        })?;
        // (H1)(a) for a root, which is of its own role. Every role is above it, so (H1)(b) holds.
        first_error(&roots, &|(root, _)| {
            let singletons: FxHashSet<Role> = self.singleton_roles(root).collect();
            let has_larger = |role| {
                sets.of(role)
                    .is_some_and(|pile| pile.listed().iter().any(|(set, _)| set.lies_in(root)))
            };
            let occurs =
                |role| role == Role::Root || singletons.contains(&role) || has_larger(role);
            match code.roles().find(|&role| !occurs(role)) {
                Some(missing) => {
                    Err(Violation::Missing { set: root.clone(), role: Role::Root, missing })
                }
                None => Ok(()),
            }
        })?;
        // (H1)(b) for the larger sets inside a set. A root has singletons of every Max-role, so it
        // lies inside no other kind of set.
        let candidates: FxHashMap<Role, _> =
            sets.roles().map(|role| (role, sets.candidates(&[role]))).collect();
        first_error(&others, &|(set, role)| match candidates[role].inside(set) {
            Some(&(_, inner)) => Err(Violation::Contains { set: set.clone(), role: *role, inner }),
            None => Ok(()),
        })?;
        drop(candidates);
        Ok(sets)
    }

    fn check_h0(&self) -> Result<(), Violation> {
        let mut covered = 0;
        for (range, role) in self.singletons() {
            if range.start != covered || role.level() != Level::Max {
                break;
            }
            covered = range.end;
        }
        if covered < self.points() {
            return Err(Violation::Singleton(covered));
        }
        let is_carrier = |set: &Subset| set.size() == self.points() as usize;
        let has_root = self.sets().iter().any(|(set, role)| *role == Role::Root && is_carrier(set));
        has_root.then_some(()).ok_or(Violation::Carrier)
    }

    /// The roles of the singletons in `set`, with repeats.
    fn singleton_roles<'a>(&'a self, set: &'a Subset) -> impl Iterator<Item = Role> + 'a {
        set.ranges().iter().flat_map(|range| {
            let from = self.singletons().partition_point(|(block, _)| block.end <= range.start);
            self.singletons()[from..]
                .iter()
                .take_while(|(block, _)| block.start < range.end)
                .map(|&(_, role)| role)
        })
    }
}

/// In parallel, and yet always the error of the earliest item.
fn first_error<T: Sync>(
    items: &[T],
    check: &(dyn Fn(&T) -> Result<(), Violation> + Sync),
) -> Result<(), Violation> {
    // The costly items stand together, so no thread may take a large share at once.
    let items = items.par_iter().with_max_len(items.len().div_ceil(256).max(1));
    items.find_map_first(|item| check(item).err()).map_or(Ok(()), Err)
}
