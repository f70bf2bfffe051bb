//! The page, which `cargo xtask page` has built, in Chromium.

use std::fs;
use std::process::Command;

use anyhow::{Context, ensure};

use crate::measure::{Bench, PIPELINE, Sink, at_most};

const PAGE: &str = "target/pipeline.html";
const BB4: &str = "machines/bb4.ron";
const ROUNDS: usize = 3;

/// The seconds from the opening of the page.
struct Times {
    verdict: f64,
    report: f64,
}

pub(crate) fn run(bench: &mut Bench) -> anyhow::Result<()> {
    let size = fs::metadata(PAGE).context("run `cargo xtask page` first")?.len();
    bench.report("the page", size as f64 / 1e6, " MB", "", at_most(3.0));
    let [mut verdict, mut report, mut command] = [f64::INFINITY; 3];
    for _ in 0..ROUNDS {
        verdict = verdict.min(opened(bench, None)?.verdict);
        report = report.min(opened(bench, Some(BB4))?.report);
        let on_one_thread = ["env", "RAYON_NUM_THREADS=1", PIPELINE, "report", BB4];
        command = command.min(bench.once(&on_one_thread, Sink::Null, 0)?.seconds);
    }
    bench.report("the page's first verdict", verdict, " s", "", at_most(1.0));
    bench.ratio("the report of bb4, on the page / on one thread", [report, command], at_most(2.0));
    Ok(())
}

fn opened(bench: &Bench, input: Option<&str>) -> anyhow::Result<Times> {
    let (script, profile) = ("pipeline/benches/targets/page.mjs", bench.path("profile"));
    let output = Command::new("node").args([script, PAGE, &profile]).args(input).output();
    let output = output.context("Node.js is needed")?;
    ensure!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    fs::remove_dir_all(profile)?;
    let (verdict, report) =
        str::from_utf8(&output.stdout)?.trim().split_once(' ').context("no times")?;
    Ok(Times { verdict: verdict.parse()?, report: report.parse()? })
}
