//! One fault, hidden among at least 10^5 pairs of sets that are in order.

use fastrand::Rng;
use itertools::{Itertools, iproduct};
use wang::Axis::{self, Horizontal as H, Vertical as V};
use wang::{System, TileId, Torus};
use wmcode::{Code, Construction, Keyed, Realization, Role, Site, State, Violation};

/// Whether the sets of two states are named as having no response.
fn blames(violation: &Violation, construction: &Construction, states: [State; 2]) -> bool {
    let (demand, sets) =
        (states.map(|a| construction.role(a)), states.map(|a| construction.set(a)));
    *violation == Violation::NoResponse { demand, sets }
}

fn count(realization: &Realization, role: Role) -> usize {
    realization.sets().iter().filter(|(_, other)| *other == role).count()
}

#[test]
fn a_forbidden_pair_that_occurs_at_one_edge() {
    const SIDE: usize = 33;
    let mut rng = Rng::with_seed(1);
    let all = iproduct!(0..3, 0..3).collect_vec();
    let fewer = all.iter().copied().filter(|&pair| pair != (0, 2)).collect_vec();
    let lax = System::from_relations(3, &all, &all).unwrap();
    for (_, axis) in iproduct!(0..8, Axis::BOTH) {
        let [h, v] = axis.pick([&fewer, &all], [&all, &fewer]);
        let strict = System::from_relations(3, h, v).unwrap();
        // The tiles go 0, 1, 2 along both axes, so 2 never follows 0, until one 1 becomes a 2.
        let cycling = |i: usize, j: usize| TileId::new((i + j) as u32 % 3);
        let zeros = iproduct!(0..SIDE, 0..SIDE).filter(|(i, j)| (i + j) % 3 == 0).collect_vec();
        let (i, j) = zeros[rng.usize(..zeros.len())];
        let next = axis.pick(((i + 1) % SIDE, j), (i, (j + 1) % SIDE));
        let planted = |i, j| if (i, j) == next { TileId::new(2) } else { cycling(i, j) };
        let torus = Torus::from_fn(SIDE, SIDE, planted).unwrap();
        let construction = Construction::new(Code::new(&lax), &torus).unwrap();
        let realization = construction.realization();
        let states = [
            State::Expected(axis, Site::At(i, j)),
            State::Candidate(axis, Site::At(next.0, next.1)),
        ];
        let [xs, ys] = states.map(|state| count(&realization, construction.role(state)));
        assert!(xs * ys > 100_000);
        let violation = realization.check(Code::new(&strict), &|_, _| ()).unwrap_err();
        assert!(blames(&violation, &construction, states), "{violation}");

        let torus = Torus::from_fn(SIDE, SIDE, cycling).unwrap();
        let whole = Construction::new(Code::new(&strict), &torus).unwrap().realization();
        whole.check(Code::new(&strict), &|_, _| ()).unwrap();
    }
}

#[test]
fn a_response_that_is_missing_at_one_cell() {
    const SIDE: usize = 47;
    let (mut rng, t) = (Rng::with_seed(2), TileId::new(0));
    let system = System::from_relations(1, &[(0, 0)], &[(0, 0)]).unwrap();
    let (code, torus) = (Code::new(&system), Torus::from_fn(SIDE, SIDE, |_, _| t).unwrap());
    let construction = Construction::new(code, &torus).unwrap();
    let whole = construction.realization();
    assert!(count(&whole, Role::Source(H, t)) * count(&whole, Role::Step(H)) > 100_000);
    for (_, axis) in iproduct!(0..3, Axis::BOTH) {
        let (i, j) = (rng.usize(..SIDE), rng.usize(..SIDE));
        let site = Site::At(i, j);
        // A pair of each of (D2), (D3) and (D5), whose only response is the one that ρ gives.
        for states in [
            [State::Position(H, i), State::Position(V, j)],
            [State::Cell(site), State::Provider(Keyed::Candidate(axis, t))],
            [State::Source(axis, site), State::Step(axis, axis.pick(i, j))],
        ] {
            let gone = construction.set(construction.response(states[0], states[1]).unwrap());
            let sets = whole.sets().iter().filter(|(set, _)| *set != gone).cloned();
            let damaged = Realization::new(whole.points(), whole.singletons().to_vec(), sets);
            let violation = damaged.unwrap().check(code, &|_, _| ()).unwrap_err();
            assert!(blames(&violation, &construction, states), "{violation}");
        }
    }
}

#[test]
fn a_cell_that_lies_inside_a_cell_of_another_tile() {
    let mut rng = Rng::with_seed(3);
    let all = iproduct!(0..2, 0..2).collect_vec();
    let system = System::from_relations(2, &all, &all).unwrap();
    let torus = Torus::from_fn(30, 30, |i, j| TileId::new((i + j) as u32 % 2)).unwrap();
    let construction = Construction::new(Code::new(&system), &torus).unwrap();
    let whole = construction.realization();
    for _ in 0..10 {
        let (i, j) = (rng.usize(..30), rng.usize(..30));
        let set = construction.set(State::Cell(Site::At(i, j)));
        let (role, inner) = (Role::Cell(torus.tile(i, j)), Role::Cell(torus.tile(i + 1, j)));
        // Without its last point, which all cells have, it lies in no cell but this one.
        let smaller = set.points().take(set.size() - 1).map(|k| k..k + 1);
        let sets =
            whole.sets().iter().cloned().chain([(wmcode::Subset::from_ranges(smaller), inner)]);
        let damaged = Realization::new(whole.points(), whole.singletons().to_vec(), sets).unwrap();
        let violation = damaged.check(Code::new(&system), &|_, _| ()).unwrap_err();
        assert_eq!(violation, Violation::Contains { set, role, inner });
    }
}
