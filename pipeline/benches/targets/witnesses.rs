//! Running machines, and verifying their witnesses.

use anyhow::Context;

use crate::measure::{Bench, PIPELINE, Sink, at_most, json};

pub(crate) fn simulator(bench: &mut Bench) -> anyhow::Result<()> {
    const BB5: &str = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA";
    let plain = bench.path("plain");
    bench.once(&["cc", "-O2", "-o", &plain, "pipeline/benches/targets/plain.c"], Sink::Null, 0)?;
    let costs = bench.race([&[PIPELINE, "run", BB5], &[&plain, BB5, "47176870"]], Sink::Null, 7)?;
    bench.ratio(
        "`run`, bb5.ron: time / a plain C loop",
        costs.map(|cost| cost.seconds),
        at_most(1.5),
    );
    Ok(())
}

/// Halting machines of 67 to 105 steps, from the lists of S. Ligocki, N. Drozd and bbchallenge.
const SLOW: [&str; 5] = [
    "0RB0LA_1RC---_0LC1RD_0LD1RE_1LA0LE",
    "1RB1LD_0LC0RC_1LC1LA_1RZ0LA",
    "1RB1LB_0LC0RD_1RZ1LA_1RA0LA",
    "1RB1LD_1LC0RB_1RA1LA_1RZ0LC",
    "1RB1LC_0LB1LA_1RD1LB_1RE0RD_0RA---",
];

pub(crate) fn verify(bench: &mut Bench) -> anyhow::Result<()> {
    let beavers = [("machines/bb2.ron", 5.0), ("machines/bb3.ron", 5.0)];
    let machines = beavers
        .into_iter()
        .chain(SLOW.map(|text| (text, 60.0)))
        .chain([("machines/bb4.ron", 60.0)]);
    let mut measured = Vec::new();
    for (machine, seconds) in machines {
        let cost = bench.once(&[PIPELINE, "verify", machine], Sink::Null, 0)?;
        let (torus, stats) = (json(&["tiling", machine])?, json(&["stats", machine])?);
        let number = |value: &serde_json::Value| value.as_f64().context("a number");
        let size = number(&torus["width"])? * number(&torus["height"])? + number(&stats["tiles"])?;
        let name = machine.trim_start_matches("machines/");
        bench.report(
            &format!("`verify` {name}"),
            cost.seconds,
            " s",
            &format!("{size} cells and tiles"),
            at_most(seconds),
        );
        measured.push((cost, size));
    }
    let (large, size) = measured[measured.len() - 1];
    bench.report("`verify` bb4.ron: memory", large.megabytes, " MB", "", at_most(2000.0));
    for (name, (small, smaller)) in [("bb3.ron", measured[1]), ("the 67-step machine", measured[2])]
    {
        let exponent = (large.seconds / small.seconds).ln() / (size / smaller).ln();
        bench.report(
            "`verify`: time as a power of cells + tiles",
            exponent,
            "",
            &format!("{name} to bb4.ron"),
            at_most(2.0),
        );
    }
    Ok(())
}
