//! Which tiles get their verdict from Culik's theorem.

use reduction::wang::{Tile, Tileset};
use reduction::{Background, Finding, Limits, Reason, Reduction};

fn culik() -> Vec<Tile> {
    Background::culik().tileset().tiles().to_vec()
}

/// The places among Culik's tiles, if the theorem is used. The search has no strip to try.
fn places(tiles: Vec<Tile>) -> Option<Vec<usize>> {
    let (reduction, mut limits) =
        (Reduction::from(Tileset::new(tiles).unwrap()), Limits::default());
    limits.search = limits.search.height(0);
    let evidence = reduction.evidence(&limits, &|_| ()).unwrap();
    let Finding::NoTorus(Reason::Culik { places, .. }) = evidence.finding() else { return None };
    Some(places.iter().map(|place| place.index()).collect())
}

#[test]
fn the_order_of_the_tiles_and_the_names_of_their_colours_do_not_matter() {
    let culik = culik();
    // 13 is prime, so each stride gives another order.
    for stride in 1..13 {
        let order: Vec<usize> = (0..13).map(|t| (t * stride + 5) % 13).collect();
        let renamed = |&t: &usize| culik[t].map(|colour| colour.replace('0', "zero") + "!");
        assert_eq!(places(order.iter().map(renamed).collect()), Some(order));
    }
}

#[test]
fn any_twelve_of_the_tiles_are_covered() {
    for left_out in 0..13 {
        let mut tiles = culik();
        tiles.remove(left_out);
        assert_eq!(places(tiles), Some((0..13).filter(|&t| t != left_out).collect()));
    }
}

#[test]
fn one_other_colour_or_one_more_tile_is_not_covered() {
    let edges: [fn(&mut Tile) -> &mut String; 4] =
        [|t| &mut t.west, |t| &mut t.south, |t| &mut t.north, |t| &mut t.east];
    for (t, edge) in (0..13).flat_map(|t| edges.map(|edge| (t, edge))) {
        for colour in ["-2", "-1", "0", "0'", "1/2", "1", "2", "new"] {
            let mut tiles = culik();
            let is_changed = std::mem::replace(edge(&mut tiles[t]), colour.to_owned()) != colour;
            assert_eq!(places(tiles).is_none(), is_changed, "tile {t} with {colour}");
        }
    }
    let plain = Tile::new("x", "x", "x", "x").map(|&colour| colour.to_owned());
    assert_eq!(places([culik(), vec![plain]].concat()), None);
}
