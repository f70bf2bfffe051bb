//! `decide` beside intuit, Claessen and Rosén's prover for intuitionistic logic.

use std::collections::HashSet;
use std::fs;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, ensure};
use itertools::Itertools;

use crate::measure::{Bench, PIPELINE, at_most};

/// What both provers get for a problem. It is also the default of `decide`.
const SECONDS: &str = "10";

/// A file such as `portia_51.p`. The last number in its name is its size.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Problem {
    family: String,
    size: u64,
    file: String,
}

impl Problem {
    fn named(file: String) -> Self {
        let stem = file.trim_end_matches(|c: char| !c.is_ascii_digit());
        let family = stem.trim_end_matches(|c: char| c.is_ascii_digit());
        let size = stem[family.len()..].parse().unwrap_or(0);
        Self { family: family.to_owned(), size, file }
    }
}

struct Answer {
    is_intuitionistic: bool,
    seconds: f64,
}

/// A problem that both have answered.
struct Race {
    file: String,
    ours: f64,
    theirs: f64,
}

impl Race {
    /// A tenth of a second is allowed for, since less than that is mostly noise.
    fn slowdown(&self) -> f64 {
        (self.ours - 0.1).max(0.0) / self.theirs
    }
}

pub(crate) fn run(bench: &mut Bench, program: &str, folder: &str) -> anyhow::Result<()> {
    let problems = problems(folder)?;
    let (mut races, mut only_ours, mut only_theirs) = (Vec::new(), 0, Vec::new());
    // The families in which both have failed. Their larger problems are left out.
    let mut too_hard = HashSet::new();
    for Problem { family, file, .. } in &problems {
        if too_hard.contains(family) {
            continue;
        }
        let path = format!("{folder}/{file}");
        match (decide(&path)?, intuit(program, &path)?) {
            (Some(ours), Some(theirs)) => {
                ensure!(ours.is_intuitionistic == theirs.is_intuitionistic, "{file}: they differ");
                races.push(Race { file: file.clone(), ours: ours.seconds, theirs: theirs.seconds });
            }
            (Some(_), None) => only_ours += 1,
            (None, Some(_)) => only_theirs.push(file),
            (None, None) => drop(too_hard.insert(family)),
        }
    }
    let worst = races.iter().max_by(|a, b| a.slowdown().total_cmp(&b.slowdown()));
    let worst = worst.context("no problem was answered by both")?;

    let from = format!(
        "of {}; both answer {}, and `decide` alone {only_ours} {only_theirs:?}",
        problems.len(),
        races.len()
    );
    let figure = "problems that intuit alone answers";
    bench.report(figure, only_theirs.len() as f64, "", &from, at_most(0.0));
    let totals = [races.iter().map(|it| it.ours).sum(), races.iter().map(|it| it.theirs).sum()];
    bench.ratio("the problems that both answer: `decide` / intuit", totals, at_most(0.5));
    let from = format!("{}: {:.3} s and {:.3} s", worst.file, worst.ours, worst.theirs);
    let figure = "the worst of them: (`decide` − 0.1 s) / intuit";
    bench.report(figure, worst.slowdown(), "", &from, at_most(3.0));
    Ok(())
}

/// The TPTP files of a folder, each family from its smallest on.
fn problems(folder: &str) -> anyhow::Result<Vec<Problem>> {
    let entries = fs::read_dir(folder).with_context(|| folder.to_owned())?;
    let files: Vec<String> =
        entries.map_ok(|entry| entry.file_name().to_string_lossy().into_owned()).try_collect()?;
    Ok(files.into_iter().filter(|file| file.ends_with(".p")).map(Problem::named).sorted().collect())
}

fn decide(path: &str) -> anyhow::Result<Option<Answer>> {
    let verdicts = [
        ("is a theorem of intuitionistic logic", Some(true)),
        ("of the axiom su", Some(false)),
        ("is not in ML", Some(false)),
        ("It is unknown", None),
    ];
    timed(&[PIPELINE, "decide", path], &verdicts)
}

fn intuit(program: &str, path: &str) -> anyhow::Result<Option<Answer>> {
    let verdicts = [("RESULT: Valid", Some(true)), ("RESULT: CounterSatisfiable", Some(false))];
    timed(&[program, path], &verdicts)
}

/// `verdicts` has what a prover may print, and whether the problem is then an intuitionistic theorem.
fn timed(command: &[&str], verdicts: &[(&str, Option<bool>)]) -> anyhow::Result<Option<Answer>> {
    const TIMED_OUT: i32 = 124;
    let start = Instant::now();
    let output = Command::new("timeout").arg(SECONDS).args(command).output();
    let seconds = start.elapsed().as_secs_f64();
    let output = output.context("`timeout` is needed")?;
    if output.status.code() == Some(TIMED_OUT) {
        return Ok(None);
    }
    let printed = String::from_utf8_lossy(&output.stdout);
    let verdict = verdicts.iter().find(|(words, _)| printed.contains(words));
    let (_, verdict) =
        verdict.with_context(|| format!("{command:?} gave no verdict: {output:?}"))?;
    Ok(verdict.map(|is_intuitionistic| Answer { is_intuitionistic, seconds }))
}
