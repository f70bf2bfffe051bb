//! Definitions 2.1 and 2.2, and the file formats.

use wang::{Axis, Fault, System, Tile, TileId, Tileset, Torus};

#[test]
fn colours_give_the_relations_of_theorem_6_1() {
    let mut rng = fastrand::Rng::with_seed(1);
    for _ in 0..200 {
        let tiles: Vec<_> = (0..rng.usize(1..8))
            .map(|_| Tile::new(rng.u8(..3), rng.u8(..3), rng.u8(..3), rng.u8(..3)))
            .collect();
        let n = tiles.len();
        let pairs = || (0..n).flat_map(|t| (0..n).map(move |u| (t, u)));
        let h: Vec<_> = pairs().filter(|&(t, u)| tiles[t].east == tiles[u].west).collect();
        let v: Vec<_> = pairs().filter(|&(t, u)| tiles[t].north == tiles[u].south).collect();
        let system = System::from_colours(&tiles).unwrap();
        assert_eq!(system, System::from_relations(n, &h, &v).unwrap());
        for (axis, allowed) in [(Axis::Horizontal, h), (Axis::Vertical, v)] {
            let relation = system.relation(axis);
            let plain = |(t, u): (TileId, TileId)| (t.index(), u.index());
            let forbidden: Vec<_> = pairs().filter(|pair| !allowed.contains(pair)).collect();
            assert_eq!(relation.allowed().map(plain).collect::<Vec<_>>(), allowed);
            assert_eq!(relation.forbidden().map(plain).collect::<Vec<_>>(), forbidden);
            assert_eq!(relation.forbidden_count(), forbidden.len() as u128);
        }
    }
}

#[test]
fn partners_give_the_same_system_as_their_pairs() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..200 {
        let mut colours = |count| (0..count).map(|_| rng.usize(..4)).collect::<Vec<_>>();
        // A list may be empty, and may name a colour twice.
        let partners = [0, 1, 2, 3].map(&mut colours);
        let tiles: Vec<_> =
            colours(24).chunks(4).map(|c| Tile::new(c[0], c[1], c[2], c[3])).collect();
        let pairs = |fits: &dyn Fn(Tile<usize>, Tile<usize>) -> bool| -> Vec<_> {
            let all = (0..6).flat_map(|t| (0..6).map(move |u| (t, u)));
            all.filter(|&(t, u)| fits(tiles[t], tiles[u])).collect()
        };
        let h = pairs(&|t, u| partners[t.east].contains(&u.west));
        let v = pairs(&|t, u| partners[t.north].contains(&u.south));
        let system = System::from_partners(&tiles, |&c| partners[c].clone());
        assert_eq!(system, System::from_relations(6, &h, &v));
    }
}

#[test]
fn the_checker_sees_every_edge_the_wrapping_ones_too() {
    // Each cell has a tile of its own, so each allowed pair is used by exactly one edge.
    let (m, n) = (3, 4);
    let torus = Torus::from_fn(m, n, |i, j| TileId::new((j * m + i) as u32)).unwrap();
    let edges = |di: usize, dj: usize| -> Vec<_> {
        let tile = |i, j| torus.tile(i, j).index();
        torus.positions().map(|(i, j)| (tile(i, j), tile(i + di, j + dj))).collect()
    };
    let whole = System::from_relations(m * n, &edges(1, 0), &edges(0, 1)).unwrap();
    assert_eq!(torus.check(&whole), Ok(()));
    for (edge, (i, j)) in torus.positions().enumerate() {
        for broken in Axis::BOTH {
            let (mut h, mut v) = (edges(1, 0), edges(0, 1));
            if broken == Axis::Horizontal {
                h.remove(edge)
            } else {
                v.remove(edge)
            };
            let fault = torus.check(&System::from_relations(m * n, &h, &v).unwrap()).unwrap_err();
            assert_eq!(fault.position(), (i, j));
            let last = broken.pick(i == m - 1, j == n - 1);
            assert!(
                matches!(fault, Fault::Forbidden { axis, wraps, .. } if axis == broken && wraps == last)
            );
        }
    }
}

#[test]
fn period_one_makes_a_tile_its_own_neighbour() {
    let torus = Torus::from_rows(&[vec![0]]).unwrap();
    let tiles = |h: &[_], v: &[_]| torus.check(&System::from_relations(1, h, v).unwrap()).is_ok();
    assert!(tiles(&[(0, 0)], &[(0, 0)]));
    assert!(!tiles(&[], &[(0, 0)]));
    assert!(!tiles(&[(0, 0)], &[]));
}

#[test]
fn strings_are_not_compared_as_numbers() {
    let text =
        r#"{"tiles": [{"north": "0", "east": "0", "south": "0.0", "west": "0'"}], "more": 1}"#;
    let system = serde_json::from_str::<Tileset>(text).unwrap().system();
    assert_eq!(system, System::from_relations(1, &[], &[]).unwrap());
}

#[test]
fn wrong_content_is_located() {
    let system = |text| serde_json::from_str::<System>(text).unwrap_err().to_string();
    assert!(system(r#"{"tiles": 0, "horizontal": [], "vertical": []}"#).starts_with("at /tiles:"));
    assert!(
        system(r#"{"tiles": 2, "horizontal": [], "vertical": [[0,1],[2,0]]}"#)
            .starts_with("at /vertical/1:")
    );
    assert!(
        system(r#"{"version": 2, "tiles": 1, "horizontal": [], "vertical": []}"#)
            .contains("version 2")
    );
    let torus = |text| serde_json::from_str::<Torus>(text).unwrap_err().to_string();
    assert!(torus(r#"{"width": 2, "height": 2, "rows": [[0,0],[0]]}"#).starts_with("at /rows/1:"));
    assert!(torus(r#"{"width": 1, "height": 2, "rows": [[0]]}"#).starts_with("at /height:"));
    assert!(
        torus(r#"{"width": 1, "height": 1, "rows": [[4294967296]]}"#).starts_with("at /rows/0/0:")
    );
}
