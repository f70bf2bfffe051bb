//! The library as a Rust user meets it.

use std::sync::Mutex;

use reduction::formula::{Form, Names};
use reduction::wang::{System, Tile, Tileset, Torus};
use reduction::{
    Background, Check, Construction, Extraction, Finding, Limit, Limits, Origin, Progress, Reason,
    Reduction, Stage, Verdict, formula, reduce, tm, wmcode,
};

fn of_machine(text: &str, background: Background) -> Reduction {
    let machine = tm::read(text, &Default::default()).unwrap().machine;
    reduce(machine, Construction::Coloured, background).unwrap()
}

fn checkerboard() -> Reduction {
    let alternate = [(0, 1), (1, 0)];
    System::from_relations(2, &alternate, &alternate).unwrap().into()
}

fn verdict(reduction: &Reduction, set: impl FnOnce(&mut Limits)) -> Verdict {
    let mut limits = Limits::default();
    set(&mut limits);
    reduction.verify(&limits, &|_| ()).unwrap().verdict
}

#[test]
fn the_round_trip_reports_each_stage_and_each_check() {
    let news = Mutex::new(Vec::new());
    let verification =
        checkerboard().verify(&Limits::default(), &|now| news.lock().unwrap().push(now)).unwrap();
    // Theorem 4.5: (m + n + |T| + 1)(4|T| + 8).
    assert!(matches!(verification.verdict, Verdict::Refuted { points: 112, .. }));
    assert_eq!(verification.checks[0].check, Check::Evidence(Origin::Search));
    assert_eq!(verification.checks.len(), 8);

    let mut news = news.into_inner().unwrap();
    news.retain(|now| matches!(now, Progress::Started(_) | Progress::Finished));
    use Stage::*;
    let stages =
        [Search, Torus, Realization, Countermodel, Formula, Refutation, RealizationBack, TorusBack];
    assert_eq!(news, stages.map(|stage| [Progress::Started(stage), Progress::Finished]).concat());
}

#[test]
fn a_limit_is_named_and_is_never_a_verdict() {
    let bb2 = of_machine("1RB1LB_1LA1RZ", Background::culik());
    let unknown = verdict(&bb2, |limits| limits.steps = 5);
    assert!(matches!(unknown, Verdict::Unknown(Limit::Steps { steps: 5, .. })), "{unknown:?}");
    assert_eq!(unknown.in_ml(), None);

    // 6 steps and the padding give an 18 × 10 torus.
    let Verdict::Unchecked { torus, points, .. } = verdict(&bb2, |limits| limits.cells = 179)
    else {
        panic!()
    };
    assert_eq!((torus.width, torus.height, torus.tiled), (18, 10, false));
    assert_eq!((torus.limit, points), (Limit::Cells(179), (18 + 10 + 357 + 1) * (4 * 357 + 8)));

    let Verdict::Unchecked { torus, .. } = verdict(&bb2, |limits| limits.formula = 1000) else {
        panic!()
    };
    assert!(torus.tiled && matches!(torus.limit, Limit::Formula { limit: 1000, .. }));
}

#[test]
fn a_strip_counts_as_checked_only_if_its_checker_has_finished() {
    // Tile 1 may lie on tile 0, and nothing on tile 1.
    let system = reduction::wang::System::from_relations(2, &[(0, 0), (1, 1)], &[(0, 1)]).unwrap();
    let reduction = Reduction::from(system);
    for (work, finishes) in [(Limits::default().strip, true), (1, false)] {
        let mut limits = Limits::default();
        limits.strip = work;
        let verification = reduction.verify(&limits, &|_| ()).unwrap();
        let Verdict::InMl { reason: Reason::NoStrip { checked, .. }, .. } = verification.verdict
        else {
            panic!()
        };
        assert_eq!((checked, verification.checks.len()), (finishes, usize::from(finishes)));
    }
}

#[test]
fn a_background_of_the_callers_is_an_assumption() {
    let own = Background::assumed(Background::culik().tileset().clone());
    for (background, is_assumed) in [(Background::culik(), false), (own, true)] {
        let verdict = verdict(&of_machine("0RB---_0LA---", background), |_| ());
        assert!(matches!(verdict, Verdict::InMl { reason: Reason::NeverHalts(_), .. }));
        assert_eq!(verdict.is_assumed(), is_assumed);
    }
}

#[test]
fn a_tile_that_fits_nowhere_is_in_ml() {
    let tile = Tile::new("a", "c", "c", "b").map(|&colour| colour.to_owned());
    let verdict = verdict(&Tileset::new(vec![tile]).unwrap().into(), |_| ());
    assert_eq!(verdict.in_ml(), Some(true));
}

#[test]
fn a_given_torus_is_checked_first() {
    let (reduction, limits) = (checkerboard(), Limits::default());
    assert!(reduction.given(Torus::from_rows(&[vec![0, 1]]).unwrap(), &limits).is_err());
    let torus = Torus::from_rows(&[vec![0, 1], vec![1, 0]]).unwrap();
    let evidence = reduction.given(torus.clone(), &limits).unwrap();
    assert_eq!(evidence.finding(), &Finding::Torus(torus, Origin::Given));
}

#[test]
fn only_a_countermodel_of_this_formula_gives_a_torus() {
    let (reduction, limits) = (checkerboard(), Limits::default());
    let torus = Torus::from_rows(&[vec![0, 1], vec![1, 0]]).unwrap();
    let realization = wmcode::Construction::new(reduction.code(), &torus).unwrap().realization();
    let model = formula::countermodel(reduction.code(), &realization, Names::Numbers).unwrap();
    let extract = |from: &Reduction| from.extract(&model, Form::Shared, &limits, &|_| ()).unwrap();
    assert!(matches!(extract(&reduction), Extraction::Torus(found) if found == torus));
    let stripes = System::from_relations(2, &[(0, 1), (1, 0)], &[(0, 0), (1, 1)]).unwrap();
    assert!(matches!(extract(&stripes.into()), Extraction::Holds(..)));
}
