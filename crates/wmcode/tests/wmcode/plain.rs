//! Random systems, and Definition 2.4 word for word.

use std::collections::BTreeSet;

use fastrand::Rng;
use wang::{System, TileId, Torus};
use wmcode::{Code, Family, Level, Realization, Role};

/// A random torus of up to `side` by `side`, and a system that allows its pairs and some others.
pub(crate) fn tiled(rng: &mut Rng, tiles: usize, side: usize) -> (System, Torus) {
    let (m, n) = (rng.usize(1..=side), rng.usize(1..=side));
    let torus = Torus::from_fn(m, n, |_, _| TileId::new(rng.u32(..tiles as u32))).unwrap();
    let [h, v] = [(1, 0), (0, 1)].map(|(di, dj)| {
        let used = torus
            .positions()
            .map(|(i, j)| (torus.tile(i, j).index(), torus.tile(i + di, j + dj).index()));
        used.chain((0..rng.usize(..3)).map(|_| (rng.usize(..tiles), rng.usize(..tiles))))
            .collect::<Vec<_>>()
    });
    (System::from_relations(tiles, &h, &v).unwrap(), torus)
}

/// The first of the conditions "H0", "H1", "H2" that fails.
pub(crate) fn failing_condition(code: Code, realization: &Realization) -> Option<&'static str> {
    let singletons = realization
        .singletons()
        .iter()
        .flat_map(|(range, role)| range.clone().map(|k| (BTreeSet::from([k]), *role)));
    let larger = realization.sets().iter().map(|(set, role)| (set.points().collect(), *role));
    let sets: Vec<(BTreeSet<u32>, Role)> = singletons.chain(larger).collect();
    let role =
        |set: BTreeSet<u32>| sets.iter().find(|(other, _)| *other == set).map(|&(_, role)| role);
    let of = |role: Role| sets.iter().filter(move |(_, other)| *other == role).map(|(set, _)| set);

    let h0 = role((0..realization.points()).collect()) == Some(Role::Root)
        && (0..realization.points())
            .all(|k| role([k].into()).is_some_and(|role| role.level() == Level::Max));
    let h1 = || {
        sets.iter().all(|(a, lambda)| {
            code.roles()
                .filter(|&gamma| lambda.is_below(gamma))
                .all(|gamma| of(gamma).any(|c| c.is_subset(a)))
                && sets.iter().all(|(b, gamma)| !b.is_subset(a) || lambda.is_below(*gamma))
        })
    };
    let h2 = || {
        Family::ALL.into_iter().flat_map(|family| code.demands(family)).all(|[lambda, gamma]| {
            let legal = |delta: &Role| !lambda.is_below(*delta) && !gamma.is_below(*delta);
            let responds = |union: BTreeSet<u32>| {
                sets.iter().any(|(z, delta)| z.is_subset(&union) && legal(delta))
            };
            of(lambda).all(|x| of(gamma).all(|y| responds(x | y)))
        })
    };
    if !h0 {
        Some("H0")
    } else if !h1() {
        Some("H1")
    } else {
        (!h2()).then_some("H2")
    }
}
