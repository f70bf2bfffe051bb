//! The two searches, on the codes of Wang systems and on codes with a demand less.

use std::collections::BTreeSet;
use std::time::Duration;

use fastrand::Rng;
use itertools::Itertools;
use wang::System;
use wang::search::{self as tori, Method};
use wmcode::plain::search::{Limit, Limits, Outcome, search};
use wmcode::plain::{self, AnyCode, Realization, Step};
use wmcode::{Code, Level, Subset};

use crate::files::{file_of, lonely, read};

fn listed(code: AnyCode) -> plain::Code {
    match code {
        AnyCode::Wang(system) => plain::Code::of(Code::new(&system)).unwrap(),
        AnyCode::Plain(code) => code,
    }
}

/// Whether there is a realization. The evidence is checked, and has nothing to spare.
fn is_realizable(code: &plain::Code) -> bool {
    // A busy computer must not change an answer.
    match search(code, &Limits::default().time(Duration::from_secs(300))) {
        Outcome::Realization(found) => {
            found.check(code).unwrap();
            assert!(smaller(&found).all(|smaller| smaller.check(code).is_err()));
            true
        }
        Outcome::Argument(argument) => {
            argument.check(code).unwrap();
            let given = argument.given.len();
            assert!(used(&argument.step, given).into_iter().eq(0..given));
            false
        }
        other @ (Outcome::Unknown(_) | _) => panic!("{other:?} for {code:?}"),
    }
}

/// With one set less, or with one point less.
fn smaller(whole: &Realization) -> impl Iterator<Item = Realization> {
    let (points, sets) = (whole.points(), whole.sets().collect_vec());
    let without_set = |at| Realization::new(points, [&sets[..at], &sets[at + 1..]].concat());
    let without_point = |gone: u32| {
        let shrunk = sets.iter().map(|(set, role)| {
            let kept = set.points().filter(|&k| k != gone).map(|k| k - u32::from(k > gone));
            (Subset::from_ranges(kept.map(|k| k..k + 1)), *role)
        });
        Realization::new(points - 1, shrunk.filter(|(set, _)| set.size() > 0))
    };
    (0..sets.len()).map(without_set).chain((0..points).map(without_point)).collect_vec().into_iter()
}

/// The earlier sets that a step uses. Every case must use its own response, which is the set `next`.
fn used(step: &Step, next: usize) -> BTreeSet<usize> {
    match step {
        Step::Inside(outer) => [*outer, next - 1].into(),
        Step::Respond { to, cases } => {
            let within = cases.iter().flat_map(|case| {
                let mut sets = used(&case.step, next + 1);
                assert!(sets.remove(&next));
                sets
            });
            within.chain(*to).collect()
        }
    }
}

#[test]
fn for_the_lonely_tile_the_search_finds_the_sets_of_section_3() {
    let code = listed(AnyCode::Wang(lonely()));
    let Outcome::Argument(argument) = search(&code, &Limits::default()) else { panic!() };
    let (mut roles, mut step) = (argument.given.clone(), &argument.step);
    while let Step::Respond { cases, .. } = step
        && let Ok(case) =
            cases.iter().filter(|it| !matches!(it.step, Step::Inside(_))).exactly_one()
    {
        roles.push(case.role);
        step = &case.step;
    }
    // P_0, P_1, Q_0, V_0, two cells, L, U, O, B, the three providers, R^h and S^h.
    let expected = "candidate_h_0 cell_0 cell_0 col_step column column column_sep expected_h_0 \
        key_candidate_h_0 key_col_step key_source_h_0 not_next_col not_same_col row source_h_0";
    assert_eq!(roles.iter().map(|&role| code.name(role)).sorted().join(" "), expected);
}

#[test]
fn the_lonely_tile_needs_every_family() {
    assert!(!is_realizable(&listed(AnyCode::Wang(lonely()))));
    for family in ["D1", "D2", "D3", "D4", "D5", "D6"] {
        assert!(is_realizable(&listed(AnyCode::Wang(lonely()).without(&[family]).unwrap())));
    }
}

/// They are the demands of the horizontal check in §3.
#[test]
fn the_lonely_tile_needs_eight_of_its_fourteen_demands() {
    let whole = file_of(&lonely());
    let demands = whole["demands"].as_array().unwrap();
    let is_needed = |&at: &usize| {
        let mut file = whole.clone();
        file["demands"].as_array_mut().unwrap().remove(at);
        is_realizable(&listed(read(&file).unwrap()))
    };
    let needed = (0..demands.len()).filter(is_needed).map(|at| demands[at]["roles"].to_string());
    let expected = [
        r#"["column","not_next_col"]"#,
        r#"["column_sep","not_same_col"]"#,
        r#"["column","row"]"#,
        r#"["cell_0","key_source_h_0"]"#,
        r#"["cell_0","key_candidate_h_0"]"#,
        r#"["column_sep","key_col_step"]"#,
        r#"["source_h_0","col_step"]"#,
        r#"["expected_h_0","candidate_h_0"]"#,
    ];
    assert_eq!((demands.len(), needed.collect_vec()), (14, expected.map(String::from).to_vec()));
}

#[test]
fn the_searches_agree_with_the_search_for_a_torus() {
    let (mut rng, mut answers) = (Rng::with_seed(1), Vec::new());
    for tiles in [1, 2, 2, 2].into_iter().cycle().take(60) {
        let [h, v] = [(); 2]
            .map(|()| (0..tiles).cartesian_product(0..tiles).filter(|_| rng.bool()).collect_vec());
        let system = System::from_relations(tiles, &h, &v).unwrap();
        let torus = tori::torus(&system, Method::default(), &tori::Limits::default(), &|_| ());
        assert!(!matches!(torus, tori::Outcome::Unknown { .. }));
        let has_torus = matches!(torus, tori::Outcome::Torus(_));
        assert_eq!(is_realizable(&listed(AnyCode::Wang(system))), has_torus, "{h:?} {v:?}");
        answers.push((tiles, has_torus));
    }
    assert_eq!(answers.iter().unique().count(), 4);
}

#[test]
fn with_two_mid_roles_the_root_responds() {
    for support in [vec!["s"], vec!["t"], vec!["s", "t"]] {
        let code = plain::Code::new(&[("a", vec!["s"]), ("b", support)], &[["a", "b"]]).unwrap();
        let admissible = code.admissible(code.demands()[0].roles);
        assert!(admissible.into_iter().eq(code.on_level(Level::Root)));
        assert!(is_realizable(&code));
    }
}

#[test]
fn a_limit_is_no_verdict() {
    // Three tiles in a cycle need a torus of nine cells.
    let cycle = [(0, 1), (1, 2), (2, 0)];
    let code = listed(AnyCode::Wang(System::from_relations(3, &cycle, &cycle).unwrap()));
    let outcome = search(&code, &Limits::default().time(Duration::ZERO));
    assert!(matches!(outcome, Outcome::Unknown(unknown) if unknown.limit == Limit::Time));
}
