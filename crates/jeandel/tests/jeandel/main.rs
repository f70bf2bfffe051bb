//! The tileset of a machine: its figures, its tori by a SAT solver, and runs in both directions.

mod layers;
mod small;
mod tiles;

use jeandel::{Background, Construction, MachineTiles};

fn tiles_of(text: &str, background: Background) -> MachineTiles {
    let machine = tm::read(text, &tm::ReadOptions::default()).unwrap().machine;
    MachineTiles::new(machine.normal_form().padded(), background).unwrap()
}

fn small_of(text: &str, background: Background) -> MachineTiles {
    let machine = tm::read(text, &tm::ReadOptions::default()).unwrap().machine;
    MachineTiles::with(Construction::Small, machine.normal_form().padded(), background).unwrap()
}

/// A background that constrains nothing.
fn one_tile() -> Background {
    Background::assumed(
        wang::Tileset::new(vec![wang::Tile::new("", "", "", "").map(|c| c.to_string())]).unwrap(),
    )
}
