//! Random systems, and what the plain check says of their realizations.

use fastrand::Rng;
use wang::{System, TileId, Torus};
use wmcode::plain::{self, Violation};
use wmcode::{Code, Realization, Subset};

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
    let listed = plain::Code::of(code).unwrap();
    let singleton = |k: u32| Subset::from_ranges(std::iter::once(k..k + 1));
    let singletons = (realization.singletons().iter())
        .flat_map(|(range, role)| range.clone().map(|k| (singleton(k), *role)));
    let sets = singletons.chain(realization.sets().iter().cloned());
    let sets = sets.map(|(set, role)| (set, listed.role(&role.to_string()).unwrap()));
    Some(match plain::Realization::new(realization.points(), sets).check(&listed).err()? {
        Violation::Carrier | Violation::Singleton(_) => "H0",
        Violation::Missing { .. } | Violation::Contains { .. } => "H1",
        Violation::NoResponse { .. } => "H2",
        other @ (Violation::NoWorld | _) => panic!("{other}"),
    })
}
