//! `decide`, and Coq's `tauto` beside it on the theorems of the ILTP library.

use std::collections::HashSet;
use std::fs;
use std::process::Command;
use std::time::Instant;

use anyhow::{Context, ensure};
use itertools::Itertools;
use medvedev::Formula;

use crate::measure::{Bench, PIPELINE, Sink, at_least, at_most};

pub(crate) fn run(bench: &mut Bench, iltp: Option<&str>) -> anyhow::Result<()> {
    let bd = (1..=20).fold("false".to_owned(), |inner, n| format!("p{n} | (p{n} -> {inner})"));
    let cost = bench.once(&[PIPELINE, "decide", &bd], Sink::Null, 0)?;
    bench.report("`decide` refutes bd_20", cost.seconds, " s", "", at_most(1.0));
    let Some(folder) = iltp else {
        println!("| `decide` on the ILTP library | not run | | it needs --iltp |");
        return Ok(());
    };
    let table = fs::read_to_string(format!("{folder}/verdicts.tsv"))?;
    let problems = table.lines().skip(1).filter_map(|row| row.split_once('\t')).sorted();
    // The families in which a prover has failed. Their larger problems count as failures too.
    let (mut past_ours, mut past_tauto) = (HashSet::new(), HashSet::new());
    let (mut answered, mut all, mut both, mut totals) = (0_u32, 0, 0, [0.0; 2]);
    for (file, expected) in problems {
        all += 1;
        let (family, path) = (file.split('+').next(), format!("{folder}/{file}"));
        if past_ours.contains(&family) {
            continue;
        }
        let start = Instant::now();
        let output = Command::new(PIPELINE).args(["decide", &path]).output()?;
        let ours = start.elapsed().as_secs_f64();
        if output.status.code() == Some(3) {
            past_ours.insert(family);
            continue;
        }
        let right = format!("The formula is {expected}:");
        ensure!(output.stdout.starts_with(right.as_bytes()), "{file}: {output:?}");
        answered += 1;
        if expected == "in ML" && !past_tauto.contains(&family) {
            match tauto(bench, &fs::read_to_string(&path)?).with_context(|| path.clone())? {
                Some(theirs) => (both, totals) = (both + 1, [totals[0] + theirs, totals[1] + ours]),
                None => drop(past_tauto.insert(family)),
            }
        }
    }
    let (figure, from) = ("`decide`: ILTP problems answered", format!("of {all}"));
    bench.report(figure, answered.into(), "", &from, at_least(265.0));
    let figure = format!("the {both} ILTP theorems that both prove: `tauto` / `decide`");
    bench.ratio(&figure, totals, at_least(10.0));
    Ok(())
}

/// The seconds that Coq reports for the tactic alone, unless it needs more than 10.
fn tauto(bench: &Bench, problem: &str) -> anyhow::Result<Option<f64>> {
    let file = bench.path("Problem.v");
    fs::write(&file, format!("Goal {}.\nTime Timeout 10 tauto.\nAbort.\n", in_coq(problem)?))?;
    let output = Command::new("coqc").arg(&file).output().context("Coq is needed")?;
    let [out, err] = [&output.stdout, &output.stderr].map(|bytes| String::from_utf8_lossy(bytes));
    if err.contains("Timeout") {
        return Ok(None);
    }
    ensure!(output.status.success(), "{err}");
    let seconds = out.split("transaction in ").nth(1).and_then(|rest| rest.split(' ').next());
    Ok(Some(seconds.context("Coq gave no time")?.parse()?))
}

/// Sign for sign, so that `tauto` sees ↔ and ¬ as a user would write them. ILTP has the conjecture last.
fn in_coq(problem: &str) -> anyhow::Result<String> {
    let text = problem.lines().filter(|line| !line.starts_with('%')).join(" ");
    let statements = text.split('.').filter_map(|statement| statement.splitn(3, ',').nth(2));
    let signs =
        [("<=>", "<->"), ("=>", "->"), ("&", "/\\"), ("|", "\\/"), ("$t", "T"), ("$f", "F")];
    // Each statement still has the parenthesis that closes its `fof`.
    let goal = statements.map(|formula| format!("({formula}")).join(" -> ");
    let goal = signs.iter().fold(goal, |goal, (tptp, coq)| goal.replace(tptp, coq));
    let formula = Formula::parse(problem)?;
    let binders = formula.variables().iter().map(|name| format!("forall {name} : Prop, "));
    Ok(binders.chain([goal]).collect())
}
