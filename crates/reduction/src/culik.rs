//! Tiles that are among Culik's 13, and so tile no torus by his theorem.
//!
//! Only H and V are compared, so neither the order of the tiles nor the names of colours matter.

use jeandel::Background;
use wang::{Axis, System, TileId};

use crate::fault::Fault;
use crate::finding::Reason;
use crate::progress::Stage;

/// The reason, if the tiles fit together exactly as some or all of Culik's do.
pub(crate) fn recognise(system: &System) -> Result<Option<Reason>, Fault> {
    let culik = Background::culik().tileset().system();
    match embedding(system, &culik, &[]) {
        Some(places) if maps_into(system, &culik, &places) => Ok(Some(Reason::Culik { places })),
        Some(_) => Err(Fault::new(Stage::Search, "the tiles do not fit as Culik's do")),
        None => Ok(None),
    }
}

/// For each tile of `part` a tile of `whole`, no two the same, which has the same neighbours among
/// them. The first tiles have the places `placed`, and the others are found by backtracking.
fn embedding(part: &System, whole: &System, placed: &[TileId]) -> Option<Vec<TileId>> {
    let Some(next) = part.tiles().nth(placed.len()) else { return Some(placed.to_vec()) };
    whole.tiles().filter(|place| !placed.contains(place)).find_map(|place| {
        let places = [placed, &[place]].concat();
        let agrees = |(t, &image): (TileId, &TileId)| {
            contacts(part, t, next) == contacts(whole, image, place)
        };
        let fits = part.tiles().zip(&places).all(agrees);
        if fits { embedding(part, whole, &places) } else { None }
    })
}

/// On which of the four sides of `t` the tile `u` may stand.
fn contacts(system: &System, t: TileId, u: TileId) -> [[bool; 2]; 2] {
    Axis::BOTH.map(|axis| [(t, u), (u, t)].map(|(a, b)| system.relation(axis).allows(a, b)))
}

/// The checker: neighbours go to neighbours, so a torus of `part` would give one of `whole`.
fn maps_into(part: &System, whole: &System, places: &[TileId]) -> bool {
    Axis::BOTH.into_iter().all(|axis| {
        let mut pairs = part.relation(axis).allowed();
        pairs.all(|(t, u)| whole.relation(axis).allows(places[t.index()], places[u.index()]))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_checker_refuses_a_pair_that_is_lost_along_either_axis() {
        let whole = System::from_relations(3, &[(0, 1), (0, 2)], &[(0, 1), (2, 1)]).unwrap();
        let part = System::from_relations(2, &[(0, 1)], &[(0, 1)]).unwrap();
        for (places, passes) in [([0, 1], true), ([0, 2], false), ([2, 1], false)] {
            assert_eq!(maps_into(&part, &whole, &places.map(TileId::new)), passes, "{places:?}");
        }
    }
}
