//! Writing formulas, against tools that only move bytes.

use std::fmt::Write;
use std::fs;

use anyhow::{Context, ensure};

use crate::measure::{Bench, PIPELINE, Sink, at_least, at_most, json};

pub(crate) fn run(
    bench: &mut Bench,
    zf2: Option<&str>,
    goldbach: Option<&str>,
) -> anyhow::Result<()> {
    expanded(bench)?;
    against_cat(bench, "goldbach25.ron", "machines/goldbach25.ron", "shared", 3.0, 64.0)?;
    let (name, zf2) = given_or_random(bench, zf2, 748)?;
    let bytes = against_cat(bench, &name, &zf2, "compact", 5.0, 200.0)?;
    let tiles = figure(&zf2, "/tiles")?;
    bench.report(
        &format!("compact, {name}: size per tile"),
        bytes / tiles / 1e3,
        " kB",
        &format!("{bytes} bytes, {tiles} tiles"),
        at_most(8.0),
    );
    growth(bench)?;

    let (name, goldbach) = given_or_random(bench, goldbach, 4888)?;
    let costs = bench.race(
        [&[PIPELINE, "stats", &goldbach], &[PIPELINE, &goldbach, "--form", "compact"]],
        Sink::Null,
        7,
    )?;
    bench.ratio(
        &format!("`stats`, {name}: time / writing compact to /dev/null"),
        costs.map(|cost| cost.seconds),
        at_most(1.0),
    );
    Ok(())
}

fn figure(machine: &str, pointer: &str) -> anyhow::Result<f64> {
    json(&["stats", machine])?
        .pointer(pointer)
        .and_then(serde_json::Value::as_f64)
        .context("a key of stats")
}

fn given_or_random(
    bench: &Bench,
    given: Option<&str>,
    states: usize,
) -> anyhow::Result<(String, String)> {
    if let Some(path) = given {
        return Ok((path.rsplit('/').next().unwrap_or(path).to_owned(), path.to_owned()));
    }
    let (mut rng, mut rules) = (fastrand::Rng::with_seed(1), String::new());
    for (q, a) in itertools::iproduct!(0..states, 0..2) {
        let (write, movement, next) =
            (rng.u8(..2), if rng.bool() { 'L' } else { 'R' }, rng.usize(..states));
        writeln!(rules, r#"("{q}", "{a}", "{write}", {movement}, "{next}"),"#)?;
    }
    let path = bench.path(&format!("{states}.ron"));
    fs::write(&path, format!(r#"Machine(blank: "0", start: "0", rules: [{rules}])"#))?;
    Ok((format!("{states} random states"), path))
}

fn expanded(bench: &mut Bench) -> anyhow::Result<()> {
    let count = format!("count={}", figure("machines/bb2.ron", "/bytes/expanded")? as u64 >> 20);
    let ours = [PIPELINE, "machines/bb2.ron", "--form", "expanded", "--max-size", "1TB"];
    let [dd, ours] =
        bench.race([&["dd", "if=/dev/zero", "bs=1M", &count], &ours], Sink::Pipe, 2)?;
    bench.ratio(
        "expanded, bb2.ron: throughput / `dd`, into a pipe",
        [dd.seconds, ours.seconds],
        at_least(0.8),
    );
    for form in ["expanded", "shared"] {
        let cost = bench.once(
            &[PIPELINE, "machines/bb5.ron", "--form", form, "--max-size", "1TB"],
            Sink::Null,
            0,
        )?;
        let bytes = figure("machines/bb5.ron", &format!("/bytes/{form}"))?;
        bench.report(
            &format!("{form}, bb5.ron: memory"),
            cost.megabytes,
            " MB",
            &format!("{bytes} bytes"),
            at_most(64.0),
        );
    }
    Ok(())
}

/// Returns the size of the formula, having seen that `stats` gives the same.
fn against_cat(
    bench: &mut Bench,
    name: &str,
    machine: &str,
    form: &str,
    ratio: f64,
    megabytes: f64,
) -> anyhow::Result<f64> {
    let result = bench.path("result");
    let memory =
        bench.once(&[PIPELINE, machine, "--form", form, "-o", &result], Sink::Null, 0)?.megabytes;
    let bytes = fs::metadata(&result)?.len() as f64;
    ensure!(bytes == figure(machine, &format!("/bytes/{form}"))?, "stats is wrong about {name}");
    for (sink, place) in [(Sink::File, "a file"), (Sink::Pipe, "a pipe"), (Sink::Null, "/dev/null")]
    {
        let costs =
            bench.race([&[PIPELINE, machine, "--form", form], &["cat", &result]], sink, 5)?;
        bench.ratio(
            &format!("{form}, {name}: time / `cat`, into {place}"),
            costs.map(|cost| cost.seconds),
            at_most(ratio),
        );
    }
    bench.report(
        &format!("{form}, {name}: memory"),
        memory,
        " MB",
        &format!("{bytes} bytes"),
        at_most(megabytes),
    );
    fs::remove_file(result)?;
    Ok(bytes)
}

fn growth(bench: &mut Bench) -> anyhow::Result<()> {
    let [(_, large), (_, small)] =
        [given_or_random(bench, None, 7500)?, given_or_random(bench, None, 748)?];
    let costs = bench.race(
        [&[PIPELINE, &large, "--form", "compact"], &[PIPELINE, &small, "--form", "compact"]],
        Sink::Pipe,
        5,
    )?;
    let tiles = format!("{} / {} tiles", figure(&large, "/tiles")?, figure(&small, "/tiles")?);
    bench.ratio(
        "compact, ten times the tiles: time",
        costs.map(|cost| cost.seconds),
        at_most(12.0),
    );
    bench.report(
        "compact, ten times the tiles: memory",
        costs[0].megabytes / costs[1].megabytes,
        "",
        &tiles,
        at_most(12.0),
    );
    Ok(())
}
