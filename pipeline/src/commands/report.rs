//! `report`: one HTML page with every stage, the checks and the verdict.

use anyhow::bail;

use crate::output::Destination;
use crate::report::Report;
use crate::status::{Status, note};
use crate::verification::{FormulaArgs, Start, Verdict};
use crate::witness::WitnessArgs;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    to: Destination,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    if let Some(name @ ("svg" | "png" | "pdf" | "tex" | "tikz" | "dot" | "json" | "ron" | "txt")) =
        args.to.extension().as_deref()
    {
        bail!("this command does not write {name}: its format is html");
    }
    let subject = args.witness.subject.load()?;
    if args.to.is_terminal() {
        note(
            "The report is a web page. To save it, add `-o report.html`; then open that in a browser.",
        );
        return Ok(Status::Done);
    }
    let start = Start::new(&subject, &args.witness)?;
    let verification = start.verify(&subject, &args.formula, &mut |_| ());
    let page = Report::new(&subject, &args.witness.run, &verification)?.page();
    args.to.write(&mut |out| writeln!(out, "{page}"))?;
    if matches!(verification.verdict, Verdict::Failed(_)) {
        note(verification.verdict.lines().join("\n"));
        return Ok(Status::Fault);
    }
    Ok(Status::Done)
}
