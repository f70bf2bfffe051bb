//! The arguments of `report`.

use anyhow::bail;
use show::listener::Listener;
use show::status::Status;
use show::views::report;

use crate::args::{DestinationArgs, FormulaArgs, WitnessArgs};
use crate::terminal::Terminal;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    to: DestinationArgs,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    if let Some(name @ ("svg" | "png" | "pdf" | "tex" | "tikz" | "dot" | "json" | "ron" | "txt")) =
        args.to.file.extension().as_deref()
    {
        bail!("this command does not write {name}: its format is html");
    }
    let subject = args.witness.subject.load()?;
    if args.to.file.is_terminal() {
        Terminal.note(
            "The report is a web page. To save it, add `-o report.html`; then open that in a browser.",
        );
        return Ok(Status::Done);
    }
    let witness = args.witness.options(Some(&args.formula));
    let status = report::write(&subject, &witness, args.formula.form, &args.to.output())?;
    // The page is whole, even where it tells of a limit.
    Ok(if status == Status::Unknown { Status::Done } else { status })
}
