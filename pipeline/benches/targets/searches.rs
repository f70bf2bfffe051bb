//! The searches for tori and for countermodels.

use std::time::{Duration, Instant};

use anyhow::ensure;
use wang::search::{self, Limits, Method, Outcome};
use wang::{System, Tile};

use crate::measure::{Bench, PIPELINE, Sink, at_least, at_most};

/// Tilesets whose least tori are large, from the examples of meyerphi/tiling. A tile is the digits
/// of its west, south, north and east colours.
const PERIODIC: [(&str, &str); 3] = [
    ("periodic_9_26", "0100 1101 0210 1211 0320 1321 1030 0431 0041"),
    ("periodic_10_15", "0100 1101 2102 2011 0210 1212 0022 1020 2321 0231"),
    ("periodic_10_35", "0001 1102 2100 0210 2211 1312 1022 2020 0121 1232"),
];

pub(crate) fn run(bench: &mut Bench) -> anyhow::Result<()> {
    let limits = Limits::default().time(Duration::from_secs(600)).memory(8 << 30);
    for (name, tiles) in PERIODIC {
        let tiles: Vec<Tile<u8>> = tiles
            .split(' ')
            .map(str::as_bytes)
            .map(|c| Tile::new(c[0], c[1], c[2], c[3]))
            .collect();
        let system = System::from_colours(&tiles)?;
        let time = |method: Method| {
            let start = Instant::now();
            let outcome = search::torus(&system, method, &limits, &|_| ());
            ensure!(matches!(outcome, Outcome::Torus(_)), "{name}: {outcome:?}");
            Ok(start.elapsed().as_secs_f64())
        };
        bench.ratio(
            &format!("torus search, {name}: baseline / ours"),
            [time(Method::Plain)?, time(Method::Merging)?],
            at_least(10.0),
        );
    }
    // With no time limit to speak of, status 3 means that F_7 was cleared.
    let kreisel_putnam = "(~p -> q | r) -> (~p -> q) | (~p -> r)";
    let cost = bench.once(
        &[PIPELINE, "refute", kreisel_putnam, "--max-points", "7", "--max-time", "1e6"],
        Sink::Null,
        3,
    )?;
    bench.report("`refute` clears Kreisel–Putnam up to F_7", cost.seconds, " s", "", at_most(10.0));
    Ok(())
}
