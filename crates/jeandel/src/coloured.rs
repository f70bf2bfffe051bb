//! The coloured construction. Every step tile has a background, and a run lies between two walls.
//!
//! If the padded machine halts after s steps, then the tori are the multiples of (2s + 2) × (s + 2).

use itertools::{Itertools, chain, iproduct};
use tm::{Configuration, Table};
use wang::System;

use crate::background::Background;
use crate::limits::{TooManyTiles, check_tiles};
use crate::step::{Side, Step};
use crate::tile::Tile;

/// T, in the order of its numbers, and (T, H, V).
pub(crate) fn build(
    table: &Table,
    background: &Background,
) -> Result<(Vec<Tile>, System), TooManyTiles> {
    let (symbols, sides) = (table.symbols(), Side::BOTH);
    let steps = chain![
        sides.map(Step::Outside),
        sides.map(Step::Grow),
        iproduct!(sides, symbols.clone()).map(|(side, a)| Step::Copy(side, a)),
        Step::moves(table),
    ]
    .collect_vec();
    let halts =
        iproduct!(table.states(), symbols.clone()).filter(|&(q, a)| table.rule(q, a).is_none());
    let (bs, cs, ds) =
        (0..background.numbered.len(), 0..background.sides.len(), 0..background.ends.len());

    let erase_and_start = 2 * table.symbol_count() + halts.clone().count() + 3;
    check_tiles(&[
        (steps.len(), bs.len()),
        (erase_and_start, ds.len()),
        (cs.len(), cs.len()),
        (2, 1),
    ])?;

    let tiles = chain![
        iproduct!(steps, bs).map(|(step, b)| Tile::Step(step, b)),
        iproduct!(sides, symbols, ds.clone()).map(|(side, a, d)| Tile::Erase(side, a, d)),
        iproduct!(halts, ds.clone()).map(|((q, a), d)| Tile::EraseHead(q, a, d)),
        iproduct!(sides, ds.clone()).map(|(side, d)| Tile::Start(side, d)),
        ds.map(Tile::StartHead),
        iproduct!(cs.clone(), cs).map(|(west, east)| Tile::StepWall(west, east)),
        [Tile::EraseWall, Tile::StartWall],
    ]
    .collect_vec();
    let edges = tiles.iter().map(|tile| tile.edges(table, background)).collect_vec();
    Ok((tiles, System::from_colours(&edges).expect("the tiles were counted")))
}

/// The least torus, row by row from the bottom: a wall in column 0, and beside it a start row, a
/// row for each step, and an erase row.
///
/// The machine halts as `last` after s steps, and `rectangle` has s rows of 2s + 1 background tiles.
pub(crate) fn lay_out(
    table: &Table,
    last: &Configuration,
    background: &Background,
    rectangle: &[Vec<usize>],
) -> Vec<Tile> {
    let (s, edges) = (rectangle.len() as i64, |b: usize| background.numbered[b]);

    let mut tiles = vec![Tile::StartWall];
    tiles.extend((-s..=s).zip(&rectangle[0]).map(|(x, &b)| match x {
        0 => Tile::StartHead(edges(b).south),
        _ => Tile::Start(Side::at(x, 0), edges(b).south),
    }));

    for (steps, row) in Step::rows(table, s).zip(rectangle) {
        tiles.push(Tile::StepWall(edges(row[row.len() - 1]).east, edges(row[0]).west));
        tiles.extend(steps.into_iter().zip(row).map(|(step, &b)| Tile::Step(step, b)));
    }

    tiles.push(Tile::EraseWall);
    tiles.extend((-s..=s).zip(&rectangle[rectangle.len() - 1]).map(|(x, &b)| {
        match x == last.head() {
            true => Tile::EraseHead(last.state(), last.symbol(x), edges(b).north),
            false => Tile::Erase(Side::at(x, last.head()), last.symbol(x), edges(b).north),
        }
    }));
    tiles
}
