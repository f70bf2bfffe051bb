//! The benchmark. A speed is a ratio to a baseline from the same run where there is one; `docs/performance.md` has
//! the method. It needs `cat`, `dd`, GNU `time`, a C compiler, make, Coq, Node.js and Chromium.
//!
//!     cargo bench --bench targets -- [PART...] [--zf2 FILE] [--goldbach FILE] [--iltp FOLDER]
//!         [--intuit PROGRAM [--problems FOLDER]]

mod decide;
mod deciders;
#[path = "../../tests/cli/enumeration.rs"]
mod enumeration;
mod formulas;
mod intuit;
mod jankov;
mod measure;
mod page;
mod proofs;
mod searches;
mod witnesses;

use std::process::ExitCode;

use clap::{ArgGroup, Parser};
use measure::Bench;

#[derive(Parser)]
#[command(group(ArgGroup::new("folder").multiple(true)))]
struct Args {
    /// The parts to run [default: all]
    #[arg(value_parser = ["formulas", "small", "run", "verify", "search", "decide", "jankov", "prove", "page"])]
    parts: Vec<String>,
    /// O'Rear's zf2.tm [default: a random machine with 748 states]
    #[arg(long)]
    zf2: Option<String>,
    /// Yedidia's goldbach.tm2 [default: a random machine with 4,888 states]
    #[arg(long)]
    goldbach: Option<String>,
    /// The propositional problems of the ILTP library, with verdicts.tsv
    #[arg(long, group = "folder")]
    iltp: Option<String>,
    /// The prover intuit, to run beside `decide`
    #[arg(long, value_name = "PROGRAM", requires = "folder")]
    intuit: Option<String>,
    /// The TPTP problems to run both on [default: those of --iltp]
    #[arg(long, value_name = "FOLDER", group = "folder", requires = "intuit")]
    problems: Option<String>,
    /// Cargo passes this
    #[arg(long, hide = true)]
    bench: bool,
}

fn main() -> anyhow::Result<ExitCode> {
    let args = Args::parse();
    let wanted = |part: &str| args.parts.is_empty() || args.parts.iter().any(|name| name == part);
    let mut bench = Bench::new()?;
    if wanted("formulas") {
        formulas::run(&mut bench, args.zf2.as_deref(), args.goldbach.as_deref())?;
    }
    if wanted("small") {
        formulas::small(&mut bench, args.zf2.as_deref())?;
    }
    if wanted("run") {
        witnesses::simulator(&mut bench)?;
        deciders::run(&mut bench)?;
    }
    if wanted("verify") {
        witnesses::verify(&mut bench)?;
    }
    if wanted("search") {
        searches::run(&mut bench)?;
    }
    if wanted("decide") {
        decide::run(&mut bench, args.iltp.as_deref())?;
        if let (Some(program), Some(folder)) = (&args.intuit, args.problems.or(args.iltp)) {
            intuit::run(&mut bench, program, &folder)?;
        }
    }
    if wanted("jankov") {
        jankov::run(&mut bench)?;
    }
    if wanted("prove") {
        proofs::run(&mut bench, args.zf2.as_deref())?;
    }
    if wanted("page") {
        page::run(&mut bench)?;
    }
    println!("\nTargets missed: {}.", bench.missed);
    Ok(ExitCode::from(u8::from(bench.missed > 0)))
}
