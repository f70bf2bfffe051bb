//! `extract`: countermodel → realization → torus → run.

use std::ffi::OsString;
use std::io;
use std::path::Path;

use anyhow::{Context, ensure};
use formula::Names;
use itertools::Itertools;
use jeandel::{HaltingRun, Snapshot};
use medvedev::{Countermodel, Formula, Verdict};
use serde::Serialize;
use wang::{TileId, Torus};

use super::check;
use super::tiling::{self, Format, TorusOutput};
use crate::input::{Source, Structured};
use crate::output::{Data, Encoding, Page, bytes, counted, visible};
use crate::pictures::Medium;
use crate::status::Status;
use crate::subject::{Reduction, Subject, SubjectArgs};
use crate::verification::FormulaArgs;

#[derive(clap::Args)]
#[command(
    override_usage = "pipeline extract [OPTIONS] <INPUT> <COUNTERMODEL>\n       pipeline extract [OPTIONS] --index <N> <COUNTERMODEL>"
)]
#[command(mut_arg("index", |arg| arg.conflicts_with(clap::builder::Resettable::Reset)))]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    /// A countermodel of the input's formula
    countermodel: Option<OsString>,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: TorusOutput,
}

/// A tiling file with one more key, which readers ignore.
#[derive(Serialize)]
struct Tiling<'a> {
    format: &'static str,
    version: u32,
    width: usize,
    height: usize,
    rows: Vec<&'a [TileId]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    run: Option<Run<'a>>,
}

#[derive(Serialize)]
struct Run<'a> {
    halted: bool,
    steps: u64,
    padded_steps: u64,
    configurations: Vec<Configuration<'a>>,
}

#[derive(Serialize)]
struct Configuration<'a> {
    state: &'a str,
    head: i64,
    tape: Vec<&'a str>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let input = &args.subject.input;
    // With --index there is no INPUT, so the one file stands in its place.
    ensure!(
        input.index.is_none() || args.countermodel.is_none(),
        "give INPUT or --index, not both"
    );
    let path = if input.index.is_some() { &input.source } else { &args.countermodel };
    let path = path
        .as_ref()
        .context("a COUNTERMODEL file is needed; `pipeline countermodel` writes one")?;
    let (format, subject) = (args.out.format()?, args.subject.load()?);
    let model: Countermodel = Structured::read(input.read.file(Path::new(path))?, "countermodel")?;
    let torus = torus(&subject, &model, &args.formula)?;
    let run = subject
        .reduction()
        .map(|reduction| reduction.tiles.run(&torus).map(|run| (reduction, run)))
        .transpose()?;
    let data = |encoding: Encoding| {
        let (width, height, rows) = (torus.width(), torus.height(), torus.rows().collect());
        let value = Tiling {
            format: "tiling",
            version: 1,
            width,
            height,
            rows,
            run: run.as_ref().map(|(reduction, run)| listed(reduction, run)),
        };
        args.out.args.data(encoding, Data { value: &value, about: &subject.about, depth: 2 })
    };
    match format {
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
        Format::Svg => args.out.draw(Medium::Svg, &subject, &torus)?,
        Format::Tikz => args.out.draw(Medium::Tikz, &subject, &torus)?,
        Format::Text => args.out.args.text(&subject.about, |page| {
            tiling::text(page, &torus)?;
            run.as_ref().map_or(Ok(()), |(reduction, run)| text(page, reduction, run))
        })?,
    }
    Ok(Status::Done)
}

/// The checker supplies the world W of Proposition 5.6, or says where the countermodel is wrong.
fn torus(subject: &Subject, model: &Countermodel, limits: &FormulaArgs) -> anyhow::Result<Torus> {
    let code = subject.code();
    let has_root =
        |names: &&Names| model.failures(&names.variable(code, wmcode::Role::Root)).is_some();
    let names = Names::ALL.iter().find(has_root).copied().unwrap_or_default();
    let alpha = subject.alpha().form(limits.form).names(names);
    let size = alpha.size();
    if size > limits.max_formula {
        let (size, limit) = (bytes(size), bytes(limits.max_formula));
        return Err(subject.stop(
            Status::Unknown,
            format_args!(
                "Nothing was checked: the formula has {size}, past the limit of {limit} (--max-formula)."
            ),
        ));
    }
    let mut text = Vec::new();
    alpha.write(&mut text)?;
    let source = Source { name: "the input's formula".to_owned(), text: String::from_utf8(text)? };
    let parsed = Formula::parse(&source.text)?;
    let world = match check::decide(&parsed, model) {
        Verdict::Refutes { world } => world,
        other => {
            let status =
                if matches!(other, Verdict::Holds(_)) { Status::No } else { Status::Unknown };
            return Err(
                subject.stop(status, check::explain(&other, &source, &parsed, model).join("\n"))
            );
        }
    };
    const FAULT: &str = "a fault in this program: the countermodel refutes the formula, and yet";
    formula::realization(code, model, &world, names).context(FAULT)?.torus(code).context(FAULT)
}

fn listed<'a>(reduction: &'a Reduction, run: &HaltingRun) -> Run<'a> {
    let table = reduction.tiles.table();
    let configuration = |now: &Snapshot| Configuration {
        state: table.state_name(now.state),
        head: now.head,
        tape: now.tape.iter().map(|&a| table.symbol_name(a)).collect(),
    };
    let configurations = run.snapshots().iter().map(configuration).collect();
    Run {
        halted: true,
        steps: run.steps() - reduction.lead,
        padded_steps: run.steps(),
        configurations,
    }
}

fn text(page: &mut Page<'_>, reduction: &Reduction, run: &HaltingRun) -> io::Result<()> {
    let (table, lead) = (reduction.tiles.table(), reduction.lead);
    page.heading(format_args!(
        "The run between its walls: the machine halts after {}, or {} with padding.",
        counted(run.steps() - lead, "step"),
        run.steps()
    ))?;
    // Only the cells that the head visits are shown. The others stay blank.
    let (first, last) =
        run.snapshots().iter().map(|now| now.head).minmax().into_option().unwrap_or_default();
    let row = |(k, now): (i64, &Snapshot)| {
        let cell = |x: i64| {
            let symbol = usize::try_from(x + k)
                .ok()
                .and_then(|at| now.tape.get(at))
                .copied()
                .unwrap_or(tm::SymbolId::BLANK);
            let name = visible(table.symbol_name(symbol));
            if x == now.head { format!("[{name}]") } else { format!(" {name} ") }
        };
        vec![
            k.to_string(),
            visible(table.state_name(now.state)),
            (first..=last).map(cell).collect(),
        ]
    };
    page.table_up_to(
        40,
        &[">step", "state", "tape"],
        run.snapshots().len() as u128,
        (0..).zip(run.snapshots()).map(row),
    )
}
