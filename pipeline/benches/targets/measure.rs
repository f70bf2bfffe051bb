//! Timing commands, and reporting figures against their targets.

use std::fs::{self, File};
use std::io::Read;
use std::ops::RangeInclusive;
use std::process::{Command, Stdio};
use std::time::Instant;

use anyhow::{Context, ensure};

pub(crate) const PIPELINE: &str = env!("CARGO_BIN_EXE_pipeline");

/// Where a command's output goes.
#[derive(Clone, Copy)]
pub(crate) enum Sink {
    Null,
    /// A pipe that this program drains a megabyte at a time.
    Pipe,
    /// A new file.
    File,
}

#[derive(Clone, Copy)]
pub(crate) struct Cost {
    pub(crate) seconds: f64,
    pub(crate) megabytes: f64,
}

pub(crate) struct Bench {
    scratch: tempfile::TempDir,
    pub(crate) missed: usize,
}

pub(crate) fn at_most(limit: f64) -> RangeInclusive<f64> {
    0.0..=limit
}

pub(crate) fn at_least(limit: f64) -> RangeInclusive<f64> {
    limit..=f64::INFINITY
}

impl Bench {
    pub(crate) fn new() -> anyhow::Result<Self> {
        std::env::set_current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/.."))?;
        println!("| figure | measured | from | target |\n|---|---|---|---|");
        Ok(Self { scratch: tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR"))?, missed: 0 })
    }

    pub(crate) fn path(&self, name: &str) -> String {
        self.scratch.path().join(name).display().to_string()
    }

    /// One run, which must end with `status`.
    pub(crate) fn once(&self, command: &[&str], sink: Sink, status: i32) -> anyhow::Result<Cost> {
        self.once_with(command, sink, &[status])
    }

    /// One run, which must end with one of `statuses`.
    pub(crate) fn once_with(
        &self,
        command: &[&str],
        sink: Sink,
        statuses: &[i32],
    ) -> anyhow::Result<Cost> {
        let (peak, copy) = (self.path("peak"), self.path("copy"));
        let stdout = match sink {
            Sink::Null => Stdio::null(),
            Sink::Pipe => Stdio::piped(),
            Sink::File => File::create_new(&copy)?.into(),
        };
        let mut buffer = vec![0; 1 << 20];
        let start = Instant::now();
        let mut timed = Command::new("time");
        timed
            .args(["-q", "-f", "%M", "-o", &peak])
            .args(command)
            .stdout(stdout)
            .stderr(Stdio::null());
        let mut child = timed.spawn().context("GNU time is needed")?;
        if let Some(mut pipe) = child.stdout.take() {
            while pipe.read(&mut buffer)? > 0 {}
        }
        let ended = child.wait()?;
        let seconds = start.elapsed().as_secs_f64();
        ensure!(
            ended.code().is_some_and(|code| statuses.contains(&code)),
            "{command:?} ended with {ended}"
        );
        if matches!(sink, Sink::File) {
            fs::remove_file(copy)?;
        }
        Ok(Cost { seconds, megabytes: fs::read_to_string(peak)?.trim().parse::<f64>()? * 1024e-6 })
    }

    /// The quickest of `rounds` runs of each command. They take turns, so drift affects all alike.
    pub(crate) fn race<const N: usize>(
        &self,
        commands: [&[&str]; N],
        sink: Sink,
        rounds: usize,
    ) -> anyhow::Result<[Cost; N]> {
        let mut best = [Cost { seconds: f64::INFINITY, megabytes: 0.0 }; N];
        for _ in 0..rounds {
            for (best, command) in best.iter_mut().zip(commands) {
                let cost = self.once(command, sink, 0)?;
                *best = Cost {
                    seconds: best.seconds.min(cost.seconds),
                    megabytes: best.megabytes.max(cost.megabytes),
                };
            }
        }
        Ok(best)
    }

    pub(crate) fn report(
        &mut self,
        figure: &str,
        value: f64,
        unit: &str,
        from: &str,
        target: RangeInclusive<f64>,
    ) {
        let (low, high) = (*target.start(), *target.end());
        let bound = if high.is_finite() { format!("≤ {high}") } else { format!("≥ {low}") };
        let verdict = if target.contains(&value) { "" } else { ", **missed**" };
        self.missed += usize::from(!target.contains(&value));
        let digits = if value < 10.0 && value.fract() != 0.0 { 2 } else { 0 };
        println!("| {figure} | {value:.digits$}{unit} | {from} | {bound}{unit}{verdict} |");
    }

    pub(crate) fn ratio(
        &mut self,
        figure: &str,
        [above, below]: [f64; 2],
        target: RangeInclusive<f64>,
    ) {
        self.report(figure, above / below, "", &format!("{above:.3} s / {below:.3} s"), target);
    }
}

/// What a command of the pipeline prints with `--format json`.
pub(crate) fn json(args: &[&str]) -> anyhow::Result<serde_json::Value> {
    let output = Command::new(PIPELINE).args(args).args(["--format", "json"]).output()?;
    serde_json::from_slice(&output.stdout)
        .with_context(|| String::from_utf8_lossy(&output.stderr).into_owned())
}
