//! Running machines, and verifying their witnesses.

use anyhow::Context;

use crate::measure::{Bench, PIPELINE, Sink, at_least, at_most, json};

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

/// It halts after 435 steps, so its torus has sixteen times the cells of bb4.ron's.
const LONG: &str = "1RB1RA_1LC0LD_0RA1LB_---0LE_1RC1RB";

/// The commit of release 1.
const RELEASE: &str = "edab1b0";

pub(crate) fn verify(bench: &mut Bench) -> anyhow::Result<()> {
    let released = released(bench)?;
    for construction in ["coloured", "small"] {
        let option = format!("--construction={construction}");
        let verify = |machine| [PIPELINE, "verify", machine, &option];
        let ours = verify("machines/bb4.ron");
        // Release 1 has no small construction, so it is given that system and its torus as files.
        let (system, torus) = (bench.path("system.json"), bench.path("torus.json"));
        let theirs: &[&str] = if construction == "small" {
            for (command, file) in [("tiles", &system), ("tiling", &torus)] {
                bench.once(&[PIPELINE, command, ours[2], &option, "-o", file], Sink::Null, 0)?;
            }
            &[&released, "verify", &system, "--tiling", &torus]
        } else {
            &[&released, "verify", ours[2]]
        };
        let [before, short, long] = bench.race([theirs, &ours, &verify(LONG)], Sink::Null, 2)?;

        let figure = |what: &str| format!("`verify`, {construction}: {what}");
        let times = [before.seconds, short.seconds];
        bench.ratio(&figure("bb4.ron, release 1 / now"), times, at_least(4.0));
        bench.report(&figure("435 steps"), long.seconds, " s", "", at_most(120.0));
        bench.report(&figure("435 steps, memory"), long.megabytes, " MB", "", at_most(6000.0));
        let cells = |machine| {
            let torus = json(&["tiling", machine, &option])?;
            let side = |key: &str| torus[key].as_f64().context("a number");
            anyhow::Ok(side("width")? * side("height")?)
        };
        let growth = cells(LONG)? / cells(ours[2])?;
        let from = format!("{growth:.1} times the cells");
        for (what, factor, most) in [
            ("time", long.seconds / short.seconds, 1.5 * growth),
            ("memory", long.megabytes / short.megabytes, growth),
        ] {
            let figure = figure(&format!("{what}, 435 steps / 107 steps"));
            bench.report(&figure, factor, "", &from, at_most(most.floor()));
        }
    }
    Ok(())
}

/// Builds release 1 from the repository's history, in a folder that outlasts the run.
fn released(bench: &Bench) -> anyhow::Result<String> {
    let folder = format!("{}/release-1", env!("CARGO_TARGET_TMPDIR"));
    let archive = bench.path("release.tar");
    std::fs::create_dir_all(&folder)?;
    let (manifest, target) = (format!("{folder}/Cargo.toml"), format!("{folder}/target"));
    let places = ["--manifest-path", &manifest, "--target-dir", &target];
    for command in [
        &["git", "archive", "-o", &archive, RELEASE][..],
        &["tar", "-xf", &archive, "-C", &folder],
        &[&[env!("CARGO"), "build", "--release", "--locked"], &places[..]].concat(),
    ] {
        bench.once(command, Sink::Null, 0).context("cannot build release 1")?;
    }
    Ok(format!("{target}/release/pipeline"))
}
