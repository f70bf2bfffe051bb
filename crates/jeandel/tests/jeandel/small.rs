//! The small construction against a plain transcription of its table, and its runs.

use itertools::{Itertools, iproduct};
use jeandel::{Background, Construction, MachineTiles, NoRun, NoTorus};
use tm::{Move, StateId, SymbolId};
use wang::search::Limits;
use wang::{Axis, System, Tile, TileId, Tileset, Torus};

use crate::{one_tile, small_of, tiles_of};

/// Machine and its published steps; then its tiles and the pairs in H and V, from an independent
/// implementation.
const BEAVERS: [(&str, u64, [u128; 3]); 4] = [
    ("1RB1LB_1LA1RZ", 6, [83, 847, 1035]),
    ("1RB1RZ_1LB0RC_1LC1LA", 21, [89, 1013, 1223]),
    ("1RB1LB_1LA0LC_1RZ1LD_1RD0RA", 107, [95, 1179, 1419]),
    ("1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA", 47_176_870, [97, 1237, 1491]),
];

/// The manual's table, row by row, with H and V decided pair by pair.
fn plain(d: &MachineTiles) -> System {
    let (table, background) = (d.table(), d.background().tileset().tiles());
    let symbol = |a: SymbolId| format!("symbol {}", a.index());
    let head = |q: StateId, a: SymbolId| format!("head {} {}", q.index(), a.index());
    let signal = |movement: Move, p: StateId| format!("{movement}:{}", p.index());
    let blank = symbol(SymbolId::BLANK);

    let mut tiles = Vec::new();
    let mut add = |edges: [&str; 4], b: Option<usize>| tiles.push((edges.map(String::from), b));
    for b in 0..background.len() {
        add(["void"; 4], Some(b));
    }
    for (side, a, b) in iproduct!(["left", "right"], table.symbols(), 0..background.len()) {
        add([side, &symbol(a), &symbol(a), side], Some(b));
    }
    add(["void", "void", &blank, "left"], None);
    add(["right", "void", &blank, "void"], None);
    for (q, a, rule) in table.rules() {
        let (b, p, south) = (rule.write, rule.next, head(q, a));
        match rule.movement {
            Move::S => add(["left", &south, &head(p, b), "right"], None),
            Move::R => add(["left", &south, &symbol(b), &signal(Move::R, p)], None),
            Move::L => add([&signal(Move::L, p), &south, &symbol(b), "right"], None),
        }
    }
    for (movement, p, a) in iproduct!([Move::L, Move::R], table.states(), table.symbols()) {
        if table.rules().any(|(.., rule)| (rule.movement, rule.next) == (movement, p)) {
            let signal = signal(movement, p);
            let (west, east) =
                if movement == Move::L { ("left", &*signal) } else { (&*signal, "right") };
            add([west, &symbol(a), &head(p, a), east], None);
        }
    }
    add(["floor", "finished", "void", "floor"], None);
    add(["floor", "finished", &head(StateId::START, SymbolId::BLANK), "floor"], None);

    let halted =
        iproduct!(table.states(), table.symbols()).filter(|&(q, a)| table.rule(q, a).is_none());
    let finished = table.symbols().map(symbol).chain(halted.map(|(q, a)| head(q, a))).collect_vec();
    let (mut h, mut v) = (Vec::new(), Vec::new());
    for (t, u) in iproduct!(0..tiles.len(), 0..tiles.len()) {
        let (([_, _, north, east], b), ([west, south, ..], c)) = (&tiles[t], &tiles[u]);
        let both = b.zip(*c).map(|(b, c)| (&background[b], &background[c]));
        if east == west && both.is_none_or(|(b, c)| b.east == c.west) {
            h.push((t, u));
        }
        let fits = north == south || (south == "finished" && finished.contains(north));
        if fits && both.is_none_or(|(b, c)| b.north == c.south) {
            v.push((t, u));
        }
    }
    System::from_relations(tiles.len(), &h, &v).unwrap()
}

#[test]
fn the_system_is_the_table_in_its_order() {
    let stays = r#"Machine(blank: "_", start: "a", input: "xy", rules: [
        ("a", "x", "y", S, "b"), ("b", "y", "_", R, "b"), ("b", "_", "x", L, "c")])"#;
    let others = [stays, "1RB2LB1RZ_2LA2RB1LB", "------"];
    for text in BEAVERS.map(|row| row.0).into_iter().chain(others) {
        for background in
            [Background::culik(), Background::kari(), Background::jeandel_rao(), one_tile()]
        {
            let d = small_of(text, background);
            assert_eq!(d.system(), &plain(&d), "{text}");
        }
    }
}

#[test]
fn the_busy_beavers_have_their_figures() {
    for (text, _, figures) in BEAVERS {
        let d = small_of(text, Background::culik());
        let [h, v] = Axis::BOTH.map(|axis| d.system().relation(axis).allowed_count());
        assert_eq!([d.tiles().len() as u128, h, v], figures);
    }
}

#[test]
fn a_halting_run_gives_a_torus_and_comes_back_as_the_coloured_one_does() {
    for &(text, steps, _) in &BEAVERS[..3] {
        let (coloured, s) = (tiles_of(text, Background::culik()), steps + 2);
        let run = coloured.run(&coloured.torus(s, &Limits::default()).unwrap()).unwrap();
        let searched = (steps < 10).then(Background::jeandel_rao);
        for background in [Background::culik(), Background::kari()].into_iter().chain(searched) {
            let d = small_of(text, background);
            let torus = d.torus(s, &Limits::default()).unwrap();
            assert_eq!((torus.width() as u64, torus.height() as u64), (2 * s + 1, s + 1));
            torus.check(&plain(&d)).unwrap();
            assert_eq!(d.torus(s - 1, &Limits::default()), Err(NoTorus::StillRunning(s - 1)));
            assert_eq!(d.run(&torus).unwrap(), run);

            // The tape of the first run now crosses both edges where the torus wraps.
            let (m, n) = (torus.width(), torus.height());
            let moved = Torus::from_fn(2 * m, n, |i, j| torus.tile(i + m / 2, j + 3)).unwrap();
            assert_eq!(d.run(&moved).unwrap(), run);
            assert!(matches!(coloured.run(&torus), Err(NoRun::NoTiling(_))));
        }
    }
}

#[test]
fn a_torus_without_a_floor_gives_no_run() {
    let outside = Torus::from_fn(1, 1, |_, _| TileId::new(0)).unwrap();
    assert_eq!(small_of(BEAVERS[0].0, one_tile()).run(&outside), Err(NoRun::NoFloor));
}

#[test]
fn the_labels_of_the_edges_give_the_relations_whatever_the_names() {
    let text = r#"Machine(blank: "void", start: "a", rules: [
        ("a", "void", "any finished", R, "*"), ("*", "*", "floor", L, "left")])"#;
    let starred = Background::culik()
        .tileset()
        .tiles()
        .iter()
        .map(|t| t.map(|c| c.replace('1', "*")))
        .collect();
    let d = small_of(text, Background::assumed(Tileset::new(starred).unwrap()));
    let layers = |label: &str| label.rsplit_once(',').map(|(a, b)| (a.to_owned(), b.to_owned()));
    let agree = |a: &str, b: &str| match (layers(a), layers(b)) {
        (Some(a), Some(b)) => a.0 == b.0 && (a.1 == b.1 || a.1 == "*)" || b.1 == "*)"),
        _ => a == b,
    };
    let mut finishing = 0;
    for (t, u) in iproduct!(d.system().tiles(), d.system().tiles()) {
        let [h, v] = Axis::BOTH.map(|axis| d.system().relation(axis).allows(t, u));
        assert_eq!(h, agree(&d.colours(t).east, &d.colours(u).west));
        if d.colours(u).south == "(any finished,*)" {
            finishing += 1;
        } else {
            assert_eq!(v, agree(&d.colours(t).north, &d.colours(u).south));
        }
    }
    assert_eq!(finishing, 2 * d.tiles().len());
}

#[test]
#[should_panic(expected = "not a matching of colours")]
fn no_tileset_is_passed_off_as_the_small_system() {
    small_of(BEAVERS[0].0, Background::culik()).tileset();
}

#[test]
fn the_relations_take_space_linear_in_the_tiles() {
    let d = small_of(&chain(1000), Background::culik());
    for axis in Axis::BOTH {
        let relation = d.system().relation(axis);
        let stored: usize = relation.classes().iter().map(|class| class.successors().len()).sum();
        assert!(stored <= 6 * d.tiles().len(), "{stored}");
    }
    assert!(d.system().relation(Axis::Vertical).allowed_count() > 1_000_000);
}

#[test]
fn a_background_of_too_many_colours_is_refused() {
    let tile = |b: usize| Tile::new(2 * b, 2 * b, 2 * b + 1, 2 * b + 1).map(usize::to_string);
    let background = Background::assumed(Tileset::new((0..10_000).map(tile).collect()).unwrap());
    let machine = tm::read(&chain(1000), &tm::ReadOptions::default()).unwrap().machine;
    let refusal =
        MachineTiles::with(Construction::Small, machine.normal_form().padded(), background);
    assert!(refusal.unwrap_err().to_string().contains("40000 colours"));
}

/// A machine that moves right through this many states.
fn chain(states: usize) -> String {
    let rule = |(q, a)| format!(r#"("{q}", "{a}", "1", R, "{}")"#, q + 1);
    let rules = iproduct!(0..states, 0..2).map(rule).join(",");
    format!(r#"Machine(blank: "0", start: "0", rules: [{rules}])"#)
}
