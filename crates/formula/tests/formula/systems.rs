//! Seeded small Wang systems.

use fastrand::Rng;
use formula::Alpha;
use itertools::Itertools;
use wang::{System, Tile};

pub(crate) struct Plain {
    pub(crate) tiles: usize,
    pub(crate) h: Vec<(usize, usize)>,
    pub(crate) v: Vec<(usize, usize)>,
}

impl Plain {
    pub(crate) fn system(&self) -> System {
        System::from_relations(self.tiles, &self.h, &self.v).unwrap()
    }
}

/// H and V each hold about this many quarters of all pairs.
pub(crate) fn relational(rng: &mut Rng, tiles: usize, quarters: [u8; 2]) -> Plain {
    let [h, v] = quarters
        .map(|q| (0..tiles).cartesian_product(0..tiles).filter(|_| rng.u8(..4) < q).collect());
    Plain { tiles, h, v }
}

pub(crate) fn coloured(rng: &mut Rng, tiles: usize, colours: u8) -> System {
    let mut colour = || rng.u8(..colours);
    System::from_colours(
        &(0..tiles).map(|_| Tile::new(colour(), colour(), colour(), colour())).collect_vec(),
    )
    .unwrap()
}

pub(crate) fn text(alpha: &Alpha) -> String {
    let mut bytes = Vec::new();
    alpha.write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}
