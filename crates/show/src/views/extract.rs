//! `extract`: countermodel → realization → torus → run.

use std::io;

use anyhow::bail;
use formula::Form;
use itertools::Itertools;
use jeandel::{HaltingRun, Snapshot};
use medvedev::Verdict;
use reduction::{Extraction, Reduction, Simulation};
use serde::Serialize;
use wang::{TileId, Torus};

use super::tiling::{self, Format, TorusFormat};
use super::witness::{LimitOptions, faulty};
use super::{advice, check};
use crate::input::{Source, Structured, Subject};
use crate::listener::{Listener, stages};
use crate::output::{Data, Encoding, Output, Page};
use crate::pictures::Medium;
use crate::status::Status;
use crate::words::{counted, explain, visible};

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

pub fn write(
    subject: &Subject,
    countermodel: Source,
    form: Form,
    limits: &LimitOptions,
    how: TorusFormat,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let file = Structured::expecting(countermodel, "countermodel")?;
    let torus = torus(subject, file, form, limits, out.listener)?;
    let run = subject
        .simulation()
        .map(|simulation| simulation.tiles.run(&torus).map(|run| (simulation, run)))
        .transpose()?;
    let data = |encoding: Encoding| {
        let (width, height, rows) = (torus.width(), torus.height(), torus.rows().collect());
        let value = Tiling {
            format: "tiling",
            version: 1,
            width,
            height,
            rows,
            run: run.as_ref().map(|(simulation, run)| listed(simulation, run)),
        };
        out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })
    };
    match how.format {
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
        Format::Svg => how.draw(out, Medium::Svg, subject, &torus)?,
        Format::Tikz => how.draw(out, Medium::Tikz, subject, &torus)?,
        Format::Text => out.text(subject.about(), |page| {
            tiling::text(page, &torus)?;
            run.as_ref().map_or(Ok(()), |(simulation, run)| text(page, simulation, run))
        })?,
    }
    Ok(Status::Done)
}

/// The torus in a countermodel, or else where the countermodel is wrong.
fn torus(
    subject: &Subject,
    file: Structured,
    form: Form,
    limits: &LimitOptions,
    listener: &dyn Listener,
) -> anyhow::Result<Torus> {
    let model = &file.countermodel(listener)?;
    // Every role has a set (Corollary 2.7), so a countermodel lists a variable for each.
    let fits = |other: &Reduction| other.code().role_count() == model.variables().count();
    let mix_up = (!fits(subject)).then(|| advice::on_misfit(subject, &file, fits)).flatten();
    drop(file);
    let extraction = subject.extract(model, form, &limits.limits(), &stages(listener));
    let (status, lines) = match extraction.map_err(faulty)? {
        Extraction::Torus(torus) => return Ok(torus),
        Extraction::Holds(reason, printed) => {
            let source = Source { name: "the input's formula".to_owned(), text: printed.text };
            let mut lines =
                check::explain(&Verdict::Holds(reason), &source, &printed.formula, model);
            lines.splice(1..1, mix_up.map(|clause| clause + "."));
            (Status::No, lines)
        }
        Extraction::Unknown(limit) => {
            let unknown = format!("Unknown: the check is past {}.", explain::limit(limit));
            (
                Status::Unknown,
                [unknown].into_iter().chain(advice::on_limit(subject, limit)).collect(),
            )
        }
        other => bail!("the check gave no answer: {other:?}"),
    };
    Err(subject.stop(status, lines.join("\n")))
}

fn listed<'a>(simulation: &'a Simulation, run: &HaltingRun) -> Run<'a> {
    let table = simulation.tiles.table();
    let configuration = |now: &Snapshot| Configuration {
        state: table.state_name(now.state),
        head: now.head,
        tape: now.tape.iter().map(|&a| table.symbol_name(a)).collect(),
    };
    let configurations = run.snapshots().iter().map(configuration).collect();
    Run {
        halted: true,
        steps: run.steps() - simulation.lead,
        padded_steps: run.steps(),
        configurations,
    }
}

fn text(page: &mut Page<'_>, simulation: &Simulation, run: &HaltingRun) -> io::Result<()> {
    let (table, lead) = (simulation.tiles.table(), simulation.lead);
    page.heading(format_args!(
        "The run between its {}s: the machine halts after {}, or {} with padding.",
        simulation.tiles.construction().barrier(),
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
