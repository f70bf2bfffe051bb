use jeandel::{Background, NoRun, NoTorus, NotAperiodic};
use wang::search::Limits;
use wang::{Tile, TileId, Tileset, Torus};

use crate::{one_tile, tiles_of};

/// Machine, its published steps, and k, r, e, h of its padded table: symbols, rules, signals, halts.
const BEAVERS: [(&str, u64, [usize; 4]); 4] = [
    ("1RB1LB_1LA1RZ", 6, [2, 6, 4, 4]),
    ("1RB1RZ_1LB0RC_1LC1LA", 21, [2, 8, 6, 4]),
    ("1RB2LB1RZ_2LA2RB1LB", 38, [3, 8, 4, 7]),
    ("1RB1LB_1LA0LC_1RZ1LD_1RD0RA", 107, [2, 10, 8, 4]),
];

#[test]
fn a_halting_run_gives_a_torus_and_comes_back() {
    for (text, steps, [k, r, e, h]) in BEAVERS {
        let count = 13 * (4 + 2 * k + r + k * e) + 4 * (2 * k + h + 3) + 27;
        assert_eq!(tiles_of(text, Background::culik()).tiles().len(), count);
        let searched = (steps < 30).then(Background::jeandel_rao);
        for background in [Background::culik(), Background::kari()].into_iter().chain(searched) {
            let (d, s) = (tiles_of(text, background), steps + 2);
            let torus = d.torus(s, &Limits::default()).unwrap();
            assert_eq!((torus.width() as u64, torus.height() as u64), (2 * s + 2, s + 2));
            torus.check(&d.tileset().system()).unwrap();
            assert_eq!(d.torus(s - 1, &Limits::default()), Err(NoTorus::StillRunning(s - 1)));

            let run = d.run(&torus).unwrap();
            assert_eq!(run.steps(), s);
            let moved = Torus::from_fn(2 * torus.width(), 3 * torus.height(), |i, j| {
                torus.tile(i + 5, j + 3)
            })
            .unwrap();
            assert_eq!(d.run(&moved).unwrap(), run);
        }
    }
}

#[test]
fn the_four_state_beaver_leaves_thirteen_ones_in_its_torus() {
    let d = tiles_of(BEAVERS[3].0, Background::culik());
    let run = d.run(&d.torus(200, &Limits::default()).unwrap()).unwrap();
    let last = run.snapshots().last().unwrap();
    assert_eq!(last.tape.iter().filter(|&&a| d.table().symbol_name(a) == "1").count(), 13);
}

#[test]
fn names_that_look_like_ours_stay_distinct_colours() {
    let text = r#"Machine(blank: "void", start: "a,b", rules: [
        ("a,b", "void", "(a,b)", R, "a"), ("a", "b", "b,void", L, "a,b"), ("a", "\"void\"", "floor", S, "wall")])"#;
    let d = tiles_of(text, Background::culik());
    assert_eq!(&d.tileset().system(), d.system());
}

#[test]
fn a_wrong_tile_on_a_wrapping_edge_and_a_torus_without_walls_give_no_run() {
    let d = tiles_of(BEAVERS[0].0, Background::culik());
    let torus = d.torus(100, &Limits::default()).unwrap();
    // Without its last column, the torus is wrong only where it wraps.
    let narrow =
        Torus::from_fn(torus.width() - 1, torus.height(), |i, j| torus.tile(i, j)).unwrap();
    assert!(matches!(
        d.run(&narrow),
        Err(NoRun::NoTiling(wang::Fault::Forbidden { wraps: true, .. }))
    ));
    let outside = Torus::from_fn(1, 1, |_, _| TileId::new(0)).unwrap();
    assert_eq!(tiles_of(BEAVERS[0].0, one_tile()).run(&outside), Err(NoRun::NoWall));
}

#[test]
fn screening_refuses_what_it_can_show_is_not_aperiodic() {
    let limits = Limits::default().height(6);
    assert_eq!(one_tile().screen(&limits), Err(NotAperiodic::Torus { width: 1, height: 1 }));
    let lonely = Tileset::new(vec![Tile::new("a", "a", "a", "b").map(|c| c.to_string())]).unwrap();
    assert!(matches!(
        Background::assumed(lonely).screen(&limits),
        Err(NotAperiodic::NoStrip { .. })
    ));
    for background in [Background::culik(), Background::kari(), Background::jeandel_rao()] {
        assert_eq!(background.screen(&limits), Ok(()));
        assert!(!background.is_assumed());
    }
    assert!(one_tile().is_assumed());
}

#[test]
fn a_run_that_is_too_long_is_not_laid_out() {
    // The 2-state, 4-symbol champion halts after 3,932,964 steps.
    let d = tiles_of("1RB2LA1RA1RA_1LB1LA3RB1RZ", Background::culik());
    assert_eq!(d.torus(u64::MAX, &Limits::default()), Err(NoTorus::TooLarge(3_932_964 + 2)));
}
