//! `tiling`: a torus, from a run or by search.

use std::io;

use itertools::Itertools;
use wang::Torus;

use crate::output::{Data, Encoding, OutputArgs, Page, counted, formats};
use crate::status::Status;
use crate::subject::SubjectArgs;
use crate::witness::{MAX_TILING_CELLS, WitnessArgs};

formats!(Text, Ron, Json);

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    #[command(flatten)]
    witness: WitnessArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.subject.load()?);
    let torus = args.witness.torus(&subject, &args.subject.input.read, MAX_TILING_CELLS)?;
    let data = Data { value: &torus, about: &subject.about, depth: 2 };
    match format {
        Format::Text => args.out.text(&subject.about, |page| text(page, &torus))?,
        Format::Ron => args.out.data(Encoding::Ron, data)?,
        Format::Json => args.out.data(Encoding::Json, data)?,
    }
    Ok(Status::Done)
}

pub(super) fn text(page: &mut Page<'_>, torus: &Torus) -> io::Result<()> {
    let (m, n) = (torus.width(), torus.height());
    page.heading(format_args!(
        "A {m} × {n} torus: {}, and every edge matches.",
        counted(m * n, "cell")
    ))?;
    let (columns, rows) = if page.all { (m, n) } else { (m.min(24), n.min(30)) };
    page.heading("Tile numbers by column i and row j, with row 0 at the bottom:")?;
    let headings = [">j \\ i".to_owned()]
        .into_iter()
        .chain((0..columns).map(|i| format!(">{i}")))
        .collect_vec();
    let row = |j: usize| {
        [j.to_string()]
            .into_iter()
            .chain((0..columns).map(|i| torus.tile(i, j).to_string()))
            .collect()
    };
    page.table(&headings.iter().map(String::as_str).collect_vec(), (0..rows).rev().map(row))?;
    if (columns, rows) == (m, n) {
        Ok(())
    } else {
        page.line("  … this is the lower left corner (--all shows the whole)")
    }
}
