use fastrand::Rng;
use formula::{Alpha, Form, Names};
use itertools::{Itertools, iproduct};
use medvedev::{Countermodel, Failures, Formula, PointSet, Reason, Verdict};
use wang::{System, TileId, Torus};
use wmcode::{Code, Construction, Realization, Subset};

use crate::systems::text;

/// A random torus over three tiles, and the system that allows just its pairs.
fn tiled(rng: &mut Rng) -> (System, Torus) {
    let torus =
        Torus::from_fn(rng.usize(1..4), rng.usize(1..4), |_, _| TileId::new(rng.u32(..3))).unwrap();
    let pairs = |di, dj| {
        torus
            .positions()
            .map(|(i, j)| (torus.tile(i, j).index(), torus.tile(i + di, j + dj).index()))
            .collect_vec()
    };
    (System::from_relations(3, &pairs(1, 0), &pairs(0, 1)).unwrap(), torus)
}

fn verdict(alpha: &Alpha, model: &Countermodel) -> Verdict {
    medvedev::check(&Formula::parse(&text(alpha)).unwrap(), model, &|_, _| ())
}

#[test]
fn a_realization_refutes_every_form_and_comes_back() {
    let mut rng = Rng::with_seed(1);
    for (_, &form, &names) in iproduct!(0..6, Form::ALL, Names::ALL) {
        let (system, torus) = tiled(&mut rng);
        let code = Code::new(&system);
        let realization = Construction::new(code, &torus).unwrap().realization();
        let model = formula::countermodel(code, &realization, names).unwrap();
        let Verdict::Refutes { world } = verdict(&Alpha::new(code).form(form).names(names), &model)
        else {
            panic!()
        };
        assert_eq!(world.len(), realization.points() as usize);
        let back = formula::realization(code, &model, &world, names).unwrap();
        back.check(code, &|_, _| ()).unwrap();
        assert_eq!(back.sets().len(), realization.sets().len());
        assert_eq!(back.torus(code).unwrap(), torus);
    }
}

#[test]
fn theorem_5_8_when_only_a_part_of_the_carrier_refutes() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..10 {
        let (system, torus) = tiled(&mut rng);
        let code = Code::new(&system);
        let ours = formula::countermodel(
            code,
            &Construction::new(code, &torus).unwrap().realization(),
            Names::Roles,
        )
        .unwrap();
        // Scatter the points among 20 more, and list needless supersets and a stray singleton.
        let points = ours.points() + 20;
        let mut place = (0..points).collect_vec();
        rng.shuffle(&mut place);
        let moved = |set: &PointSet| {
            PointSet::from_ranges(set.points().map(|k| place[k as usize]).map(|k| k..k + 1))
        };
        let [carrier, stray] = [0..ours.points(), points - 1..points]
            .map(|range| moved(&PointSet::from_ranges([range])));
        let fails = ours.variables().map(|(name, failures)| {
            let sets = failures
                .sets()
                .iter()
                .map(moved)
                .chain([carrier.clone()])
                .chain((name == "e_row").then(|| stray.clone()));
            (name.to_owned(), Failures::new(sets.collect(), moved(failures.singletons())))
        });
        let model = Countermodel::new(points, fails).unwrap();

        let Verdict::Refutes { world } = verdict(&Alpha::new(code), &model) else { panic!() };
        assert_eq!(world, carrier);
        let on_w = formula::realization(code, &model, &world, Names::Roles).unwrap();
        let q = (0..points)
            .map(|k| world.points().position(|w| w == k).unwrap_or(0) as u32)
            .collect_vec();
        let on_k = on_w.lift(&q).unwrap();
        on_k.check(code, &|_, _| ()).unwrap();
        let found = on_k.torus(code).unwrap();
        assert_eq!((found.width(), found.height()), (torus.width(), torus.height()));
        let lifted = formula::countermodel(code, &on_k, Names::Roles).unwrap();
        assert!(
            matches!(verdict(&Alpha::new(code), &lifted), Verdict::Refutes { world } if world.len() == q.len())
        );
    }
}

#[test]
fn with_one_fault_a_refutation_survives_exactly_when_a_realization_does() {
    let (mut rng, mut refused) = (Rng::with_seed(3), [0; 3]);
    for round in 0..300 {
        let (system, torus) = tiled(&mut rng);
        let code = Code::new(&system);
        let whole = Construction::new(code, &torus).unwrap().realization();
        let mut sets = whole.sets().to_vec();
        let at = rng.usize(1..sets.len());
        let mut points = sets[at].0.points().collect_vec();
        match round % 3 {
            0 => drop(sets.remove(at)),
            fault => {
                if fault == 1 {
                    points.push(rng.u32(..whole.points()));
                } else {
                    points.remove(rng.usize(..points.len()));
                }
                sets[at].0 = Subset::from_ranges(points.into_iter().map(|k| k..k + 1));
            }
        }
        let damaged = Realization::new(whole.points(), whole.singletons().to_vec(), sets).unwrap();
        let model = formula::countermodel(code, &damaged, Names::Roles).unwrap();
        let verdicts = Form::ALL.iter().map(|&form| {
            matches!(verdict(&Alpha::new(code).form(form), &model), Verdict::Refutes { .. })
        });
        let refutes = verdicts.dedup().exactly_one().expect("the forms agree");
        refused[round % 3] += usize::from(!refutes);
        // Propositions 5.3 and 5.6.
        assert!(refutes || damaged.check(code, &|_, _| ()).is_err());
        if refutes {
            let carrier = PointSet::from_ranges(std::iter::once(0..model.points()));
            formula::realization(code, &model, &carrier, Names::Roles)
                .unwrap()
                .check(code, &|_, _| ())
                .unwrap();
        }
    }
    assert!(refused.iter().all(|&count| count >= 10), "{refused:?}");
}

#[test]
fn forbidding_a_used_pair_is_blamed_on_its_clause() {
    let (h, v) = ([(0, 1), (1, 0)], [(0, 0), (1, 1)]);
    let system = System::from_relations(2, &h, &v).unwrap();
    let (code, torus) = (Code::new(&system), Torus::from_rows(&[vec![0, 1]]).unwrap());
    let model = formula::countermodel(
        code,
        &Construction::new(code, &torus).unwrap().realization(),
        Names::Roles,
    )
    .unwrap();
    for (h, v, clause) in
        [(&h[..1], &v[..], "(x_h_1 & y_h_0 ->"), (&h[..], &v[1..], "(x_v_0 & y_v_0 ->")]
    {
        let stricter = System::from_relations(2, h, v).unwrap();
        let alpha = Alpha::new(Code::new(&stricter));
        let Verdict::Holds(Reason::ClauseFails { offset, .. }) = verdict(&alpha, &model) else {
            panic!()
        };
        assert!(text(&alpha)[offset..].starts_with(clause));
    }
}
