//! `report`: one HTML page with every stage, the checks and the verdict.

use anyhow::bail;
use reduction::Verdict;

use crate::output::Destination;
use crate::report::Report;
use crate::status::{Status, note};
use crate::witness::{FormulaArgs, WitnessArgs};
use crate::{explain, progress};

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
    let evidence = args.witness.evidence(&subject, args.formula.limits())?;
    let verification = evidence.verify(args.formula.form, &progress::shown(), &mut |_| ());
    let run = match (evidence.run(), subject.simulation()) {
        (None, Some(simulation)) => Some(args.witness.run.run(&simulation.machine)?),
        (run, _) => run.cloned(),
    };
    let page = Report::new(&subject, run.as_ref(), evidence.torus().ok(), &verification)?.page();
    args.to.write(&mut |out| writeln!(out, "{page}"))?;
    if matches!(verification.verdict, Verdict::Failed(_)) {
        note(explain::verdict(&verification.verdict, None).join("\n"));
        return Ok(Status::Fault);
    }
    Ok(Status::Done)
}
