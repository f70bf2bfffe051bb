use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;
use itertools::Itertools;
use wang::{Axis, System, TileId, Torus};
use wmcode::{
    Code, Construction, ConstructionError, Family, Realization, Role, Site, State, Subset,
    Violation,
};

use crate::plain::{failing_condition, tiled};

fn check(realization: &Realization, code: Code) -> Result<u64, Violation> {
    realization.check(code, &|_, _| ())
}

fn with_sets(realization: &Realization, sets: Vec<(Subset, Role)>) -> Option<Realization> {
    Realization::new(realization.points(), realization.singletons().to_vec(), sets).ok()
}

fn subset(points: impl IntoIterator<Item = u32>) -> Subset {
    Subset::from_ranges(points.into_iter().map(|k| k..k + 1))
}

#[test]
fn theorem_4_5_gives_a_realization_of_the_stated_size_and_theorem_3_3_undoes_it() {
    let (mut rng, mut shapes) = (Rng::with_seed(1), BTreeSet::new());
    for _ in 0..60 {
        let tiles = rng.usize(1..=3);
        let (system, torus) = tiled(&mut rng, tiles, 3);
        let (code, m, n) = (Code::new(&system), torus.width(), torus.height());
        shapes.insert((m, n));
        let realization = Construction::new(code, &torus).unwrap().realization();
        assert_eq!(realization.points() as usize, (m + n + tiles + 1) * (4 * tiles + 8));
        assert_eq!(failing_condition(code, &realization), None);
        check(&realization, code).unwrap();
        assert_eq!(realization.torus(code).unwrap(), torus);
    }
    assert_eq!(shapes.len(), 9, "period 1 occurs in either direction");
}

#[test]
fn blocklists_are_those_of_section_4() {
    let system = System::from_relations(2, &[(1, 1)], &[(1, 1)]).unwrap();
    let torus = Torus::from_fn(4, 3, |_, _| TileId::new(1)).unwrap();
    let construction = Construction::new(Code::new(&system), &torus).unwrap();
    for (name, expected) in [
        ("p_0", "same_col x_0; next_col x_3 z; tag_col z"),
        ("w_1", "same_row y_1 z; next_row y_1; tag_row z"),
        ("r_h", "next_col "),
        ("f_col_step", "kappa_col_step "),
        ("c_2_0", "same_col x_2; next_col x_1 z; same_row y_0; next_row y_2 z"),
        ("c_bar_0", "same_col z_0; next_col z_0; same_row z_0; next_row z_0"),
        ("l_h_2_1", "same_col x_2; same_row y_1; kappa_source_h_1 z"),
        ("b_v_2_1", "next_row y_0 z; same_col x_2; kappa_candidate_v_1 z"),
        ("b_h_bar_0", "next_col z_0; same_row z_0; kappa_candidate_h_0 z"),
        ("u_h_2", "same_col x_2 z; next_col x_2; kappa_col_step z"),
        ("o_h_2_1", "next_col x_2; same_row y_1; kappa_source_h_1 z; kappa_col_step z"),
        ("o_h_bar_0", "next_col y_0; same_row y_0; kappa_source_h_0 y_0; kappa_col_step y_0"),
        ("o_v_bar_1", "next_row x_0; same_col x_0; kappa_source_v_1 x_0; kappa_row_step x_0"),
    ] {
        let state = construction
            .states()
            .filter(|state| state.to_string() == name)
            .exactly_one()
            .ok()
            .unwrap();
        let lists = construction.blocklists(state);
        assert_eq!(
            lists.iter().map(|(chi, list)| format!("{chi} {}", list.iter().join(" "))).join("; "),
            expected
        );
        let omitted: usize = lists.iter().map(|(_, list)| list.len()).sum();
        assert_eq!(construction.set(state).size(), lists.len() * (4 + 3 + 1 + 2) - omitted);
    }
}

#[test]
fn rho_answers_exactly_the_demanded_pairs() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..25 {
        let (system, torus) = tiled(&mut rng, 3, 3);
        let code = Code::new(&system);
        let construction = Construction::new(code, &torus).unwrap();
        let demands: BTreeSet<_> =
            Family::ALL.into_iter().flat_map(|f| code.demands(f)).map(BTreeSet::from).collect();
        let points = |state| construction.set(state).points().collect::<BTreeSet<u32>>();
        let mut pairs = 0;
        for [a, b] in construction.states().collect_vec().into_iter().array_combinations() {
            let (roles, response) =
                ([a, b].map(|state| construction.role(state)), construction.response(a, b));
            assert_eq!(response, construction.response(b, a));
            assert_eq!(response.is_some(), demands.contains(&roles.into()), "{a} {b}");
            if let Some(d) = response {
                pairs += 1;
                assert!(points(d).is_subset(&(&points(a) | &points(b))), "{a} {b} {d}");
                assert!(construction.role(d).is_admissible(roles));
            }
        }
        assert_eq!(check(&construction.realization(), code), Ok(pairs));
    }
}

#[test]
fn permuted_and_lifted_realizations_give_the_torus_up_to_a_shift() {
    let mut rng = Rng::with_seed(3);
    for round in 0..30 {
        let (system, torus) = tiled(&mut rng, 3, 3);
        let code = Code::new(&system);
        let realization = Construction::new(code, &torus).unwrap().realization();
        let w = realization.points();
        let mut q = (0..w).chain((0..round * 3).map(|_| rng.u32(..w))).collect_vec();
        rng.shuffle(&mut q);
        let lifted = realization.lift(&q).unwrap();
        for (set, role) in lifted.sets() {
            assert!(
                realization.sets().contains(&(subset(set.points().map(|k| q[k as usize])), *role))
            );
        }
        let mut sets = lifted.sets().to_vec();
        rng.shuffle(&mut sets);
        let lifted = with_sets(&lifted, sets).unwrap();
        assert_eq!((lifted.points() as usize, failing_condition(code, &lifted)), (q.len(), None));
        check(&lifted, code).unwrap();
        let found = lifted.torus(code).unwrap();
        assert_eq!((found.width(), found.height()), (torus.width(), torus.height()));
        let shifted = |(di, dj)| {
            torus.positions().all(|(i, j)| found.tile(i, j) == torus.tile(i + di, j + dj))
        };
        assert!(torus.positions().any(shifted));
        assert!(realization.lift(&vec![0; w as usize]).is_err());
    }
}

#[test]
fn extraction_discards_a_path_that_leads_into_the_cycle() {
    let system = System::from_relations(2, &[(0, 1), (1, 0)], &[(0, 0), (1, 1)]).unwrap();
    let (code, torus) = (Code::new(&system), Torus::from_rows(&[vec![0, 1]]).unwrap());
    let construction = Construction::new(code, &torus).unwrap();
    // A column that has one more tag than p_1: its separator is q_1, and nothing leads back to it.
    let realization = construction.realization();
    let tags = construction.block(Role::Tag(Axis::Horizontal)).unwrap();
    let extra = subset(construction.set(State::Position(Axis::Horizontal, 1)).points().chain(tags));
    let sets =
        [(extra, Role::Position(Axis::Horizontal))].into_iter().chain(realization.sets().to_vec());
    let realization = with_sets(&realization, sets.collect()).unwrap();
    assert_eq!(failing_condition(code, &realization), None);
    assert_eq!(realization.torus(code).unwrap(), torus);
}

#[test]
fn with_one_fault_the_checker_agrees_with_the_definition() {
    let (mut rng, mut seen) = (Rng::with_seed(4), BTreeMap::new());
    for _ in 0..700 {
        let (system, torus) = tiled(&mut rng, 2, 2);
        let code = Code::new(&system);
        let whole = Construction::new(code, &torus).unwrap().realization();
        let (mut sets, mut singletons) = (whole.sets().to_vec(), whole.singletons().to_vec());
        let (at, block) = (rng.usize(..sets.len()), rng.usize(..singletons.len()));
        let mut points = sets[at].0.points().collect_vec();
        let any_role = code.roles().nth(rng.usize(..code.role_count())).unwrap();
        match rng.u8(..7) {
            0 => drop(sets.remove(at)),
            1 => sets[at].0 = subset(points.into_iter().chain([rng.u32(..whole.points())])),
            2 => {
                points.remove(rng.usize(..points.len()));
                sets[at].0 = subset(points);
            }
            3 => sets[at].1 = any_role,
            4 => sets.push((subset(points.into_iter().filter(|_| rng.u8(..8) > 0)), sets[at].1)),
            5 => singletons[block].1 = any_role,
            _ => sets.push((subset(singletons[block].0.clone().skip(1)), singletons[block].1)),
        }
        let Ok(damaged) = Realization::new(whole.points(), singletons, sets) else { continue };
        let expected = failing_condition(code, &damaged);
        *seen.entry(expected).or_insert(0) += 1;
        let found = check(&damaged, code).err().map(|violation| violation.to_string());
        assert_eq!(found.as_ref().map(|message| &message[1..3]), expected, "{found:?}");
        match damaged.torus(code) {
            Ok(found) => found.check(&system).unwrap(),
            Err(_) => assert!(expected.is_some()),
        }
    }
    assert!(seen.len() == 4 && seen.values().all(|&count| count >= 20), "{seen:?}");
}

#[test]
fn a_dropped_seed_a_forbidden_pair_and_a_wrong_torus_are_refused() {
    let system = System::from_relations(3, &[(0, 1), (1, 0)], &[(0, 0), (1, 1)]).unwrap();
    let (code, torus) = (Code::new(&system), Torus::from_rows(&[vec![0, 1]]).unwrap());
    let construction = Construction::new(code, &torus).unwrap();
    let realization = construction.realization();

    let seed = construction.set(State::Cell(Site::Seed(TileId::new(2))));
    let sets = realization.sets().iter().filter(|(set, _)| *set != seed).cloned().collect();
    let violation = check(&with_sets(&realization, sets).unwrap(), code).unwrap_err();
    assert!(violation.to_string().ends_with("contains no set of role cell_2"), "{violation}");

    // The pair (1, 0) occurs only across the edge that wraps.
    let stricter = System::from_relations(3, &[(0, 1)], &[(0, 0), (1, 1)]).unwrap();
    let Err(Violation::NoResponse { demand, .. }) = check(&realization, Code::new(&stricter))
    else {
        panic!()
    };
    assert_eq!(demand.map(|role| role.to_string()), ["expected_h_1", "candidate_h_0"]);
    assert!(matches!(realization.torus(Code::new(&stricter)), Err(Violation::NoTiling(_))));
    assert!(matches!(
        Construction::new(Code::new(&stricter), &torus),
        Err(ConstructionError::NoTiling(_))
    ));

    let smaller = System::from_relations(2, &[], &[]).unwrap();
    assert!(matches!(check(&realization, Code::new(&smaller)), Err(Violation::UnknownRole(_))));
}
