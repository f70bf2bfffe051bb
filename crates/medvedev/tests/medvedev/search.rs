use std::time::Duration;

use batsat::{BasicSolver, SolverInterface, lbool};
use itertools::Itertools;
use medvedev::search::{Instance, Limit, Limits, Outcome, refute, smallest};
use medvedev::{Countermodel, Formula, Verdict, check};

use crate::plain::Tree;

/// The proof of Proposition 6.2, for two variables: list the upsets, and try every assignment.
fn enumeration_refutes(tree: &Tree, points: u32) -> bool {
    let worlds = 1_usize << points;
    let persistent = |u: &usize| {
        (1..worlds).all(|x| u >> x & 1 == 0 || (1..x).all(|y| y & x != y || u >> y & 1 == 1))
    };
    let upsets: Vec<usize> = (0..1 << worlds).step_by(2).filter(persistent).collect();
    let mut valuations = upsets.iter().flat_map(|&p| upsets.iter().map(move |&q| [p, q]));
    valuations
        .any(|v| tree.forced(points, &|variable, x| v[variable] >> x & 1 == 1).contains(&false))
}

fn least(text: &str, limits: &Limits) -> Result<u32, (u32, Limit)> {
    match refute(&Formula::parse(text).unwrap(), limits, &|_| ()) {
        Outcome::Refuted(model) => Ok(model.points()),
        Outcome::Unknown { cleared, limit } => Err((cleared, limit)),
        other => panic!("{other:?}"),
    }
}

fn dimacs_is_satisfiable(text: &str, points: u32) -> bool {
    let mut dimacs = Vec::new();
    Instance::new(&Formula::parse(text).unwrap(), points)
        .unwrap()
        .write_dimacs(&mut dimacs)
        .unwrap();
    let clauses = str::from_utf8(&dimacs).unwrap().lines().filter(|l| !l.starts_with(['c', 'p']));
    for clause in clauses {
        let mut variables = clause.split(' ').map(|literal| literal.trim_start_matches('-'));
        assert!(variables.all_unique(), "{text}: {clause}");
    }
    let mut solver = BasicSolver::default();
    batsat::dimacs::parse(&mut dimacs.as_slice(), &mut solver, true, false).unwrap();
    solver.solve_limited(&[]) == lbool::TRUE
}

#[test]
fn agrees_with_the_papers_enumeration_up_to_f3() {
    let mut rng = fastrand::Rng::with_seed(3);
    let mut seen = [0; 4];
    for round in 0..900 {
        let mut random = |depth| Box::new(Tree::random(&mut rng, depth, 2));
        let mut tree = *random(4);
        // Most random formulas fail classically. These shapes need larger frames.
        for _ in 0..round % 3 {
            let a = random(1);
            tree = Tree::Or(a.clone(), Box::new(Tree::Implies(a, Box::new(tree))));
        }
        let expected = (1..=3).find(|&points| enumeration_refutes(&tree, points));
        seen[expected.unwrap_or(0) as usize] += 1;
        assert_eq!(
            least(&tree.text(), &Limits::default().points(3)),
            expected.ok_or((3, Limit::Points))
        );
        for points in 1..=3 {
            assert_eq!(
                dimacs_is_satisfiable(&tree.text(), points),
                expected.is_some_and(|n| n <= points)
            );
        }
    }
    assert!(seen.iter().all(|&count| count >= 3), "{seen:?}");
}

#[test]
fn depth_n_needs_n_plus_one_points() {
    // bd_n holds on exactly the frames of depth at most n, and F_n has depth n.
    let mut formula = "false".to_owned();
    for n in 1..=5 {
        formula = format!("p{n} | (p{n} -> ({formula}))");
        assert_eq!(least(&formula, &Limits::default()), Ok(n + 1));
    }
}

/// The same valuation on a larger frame, of which the old one is a part.
fn enlarged(model: &Countermodel, points: u32) -> Countermodel {
    let fails = model.variables().map(|(name, failures)| (name.to_owned(), failures.clone()));
    Countermodel::new(points, fails).unwrap()
}

#[test]
fn a_large_countermodel_gives_way_to_the_least_if_work_and_time_allow() {
    let mut text = "false".to_owned();
    for n in 1..=4 {
        text = format!("p{n} | (p{n} -> ({text}))");
        let formula = Formula::parse(&text).unwrap();
        let Outcome::Refuted(least) = refute(&formula, &Limits::default(), &|_| ()) else {
            panic!()
        };
        for given in [least.clone(), enlarged(&least, 40)] {
            let found = smallest(&formula, given.clone(), Duration::MAX);
            assert_eq!((found.model.points(), found.is_least), (n + 1, true));
            assert!(matches!(check(&formula, &found.model, &|_, _| ()), Verdict::Refutes { .. }));

            let hurried = smallest(&formula, given.clone(), Duration::ZERO);
            assert_eq!((&hurried.model, hurried.is_least), (&given, false));
            let wide = (0..20_000).map(|k| format!("(q{k} -> q{k})")).join(" & ");
            let large = Formula::parse(&format!("{wide} -> {text}")).unwrap();
            let tired = smallest(&large, given.clone(), Duration::MAX);
            assert_eq!((&tired.model, tired.is_least), (&given, false));
        }
    }
}

#[test]
fn limits_are_not_verdicts() {
    let kreisel_putnam = "(~p -> q | r) -> (~p -> q) | (~p -> r)";
    assert_eq!(least(kreisel_putnam, &Limits::default().points(5)), Err((5, Limit::Points)));
    assert_eq!(
        least(kreisel_putnam, &Limits::default().time(Duration::ZERO)),
        Err((0, Limit::Time))
    );
    let Err((_, Limit::Size(size))) = least("p -> p", &Limits::default().points(30)) else {
        panic!()
    };
    assert!(
        size.to_string().contains("1073741823 worlds times 2 subformulas = 2147483646"),
        "{size}"
    );
    assert!(Instance::new(&Formula::parse("p").unwrap(), u32::MAX).is_err());
}

#[test]
fn a_formula_is_not_merged_past_the_limits() {
    let chain = |length| Formula::parse(&("p | ".repeat(length) + "p")).unwrap();
    // F_1 would refute it at once, and `progress` is told of no frame.
    let late = refute(&chain(20_000), &Limits::default().time(Duration::ZERO), &|_| panic!());
    assert_eq!(late, Outcome::Unknown { cleared: 0, limit: Limit::Time });
    let Outcome::Unknown { cleared: 0, limit: Limit::Size(size) } =
        refute(&chain(2_100_000), &Limits::default(), &|_| ())
    else {
        panic!()
    };
    assert!(size.to_string().contains("127 worlds times at least 20"), "{size}");
}
