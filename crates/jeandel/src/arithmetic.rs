//! Rectangles of Kari's and Culik's tiles, in exact arithmetic.
//!
//! A row carries a number x as the digits ⌊(i+1)x⌋ − ⌊ix⌋ on its south edge, and y = q·x on its
//! north edge. The west colour of its tile i is the carry q·⌊ix⌋ − ⌊iy⌋.

use std::collections::HashMap;

use num_bigint::BigUint;
use num_integer::Integer;
use wang::{Tile, Tileset};

type Fraction = (u32, u32);

#[derive(Debug, Clone)]
pub(crate) struct Arithmetic {
    threshold: Fraction,
    /// q below the threshold.
    raise: Fraction,
    /// q from the threshold on. A zero carry of such a row is 0'.
    lower: Fraction,
    /// Whether the zero digits of a number from the threshold on are 0' too.
    primes_digits: bool,
}

impl Arithmetic {
    pub(crate) const CULIK: Self =
        Self { threshold: (2, 3), raise: (3, 1), lower: (1, 2), primes_digits: true };
    pub(crate) const KARI: Self =
        Self { threshold: (1, 1), raise: (2, 1), lower: (2, 3), primes_digits: false };

    /// Rows from the bottom, where x = 1.
    pub(crate) fn rectangle(
        &self,
        tileset: &Tileset,
        width: usize,
        height: usize,
    ) -> Vec<Vec<usize>> {
        let is_high = |(above, below): &(BigUint, BigUint)| {
            above * self.threshold.1 >= below * self.threshold.0
        };
        let mut x = (BigUint::from(1_u8), BigUint::from(1_u8));
        let mut rows = Vec::with_capacity(height);
        for _ in 0..height {
            let q = if is_high(&x) { self.lower } else { self.raise };
            let y = (&x.0 * q.0, &x.1 * q.1);
            let (south, north) = (floors(&x, width), floors(&y, width));
            // In units of 1 / q.1.
            let carry = |i: usize| i64::from(q.0) * south[i] - i64::from(q.1) * north[i];
            let primed =
                [is_high(&x), self.primes_digits && is_high(&x), self.primes_digits && is_high(&y)];
            let mut known: HashMap<Tile<i64>, usize> = HashMap::new();
            let row = (0..width).map(|i| {
                let values = Tile::new(
                    carry(i),
                    south[i + 1] - south[i],
                    north[i + 1] - north[i],
                    carry(i + 1),
                );
                *known.entry(values).or_insert_with(|| {
                    let side = |carry: i64| colour(carry, q.1.into(), primed[0]);
                    let (south, north) =
                        (colour(values.south, 1, primed[1]), colour(values.north, 1, primed[2]));
                    let wanted = Tile::new(side(values.west), south, north, side(values.east));
                    tileset
                        .tiles()
                        .iter()
                        .position(|tile| *tile == wanted)
                        .expect("the set has every tile of its arithmetic")
                })
            });
            rows.push(row.collect());
            x = y;
        }
        rows
    }
}

/// ⌊i·x⌋ for i = 0, …, count.
fn floors((above, below): &(BigUint, BigUint), count: usize) -> Vec<i64> {
    let (mut floors, mut floor, mut remainder) = (vec![0], 0, BigUint::ZERO);
    for _ in 0..count {
        remainder += above;
        while remainder >= *below {
            remainder -= below;
            floor += 1;
        }
        floors.push(floor);
    }
    floors
}

fn colour(above: i64, below: i64, primed: bool) -> String {
    match above.div_rem(&below) {
        (0, 0) if primed => "0'".to_owned(),
        (whole, 0) => whole.to_string(),
        _ => format!("{above}/{below}"),
    }
}
