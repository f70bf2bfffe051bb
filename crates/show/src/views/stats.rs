//! `stats`: the exact size of every stage.

use formula::{Form, Names, Syntax};
use serde::Serialize;
use wmcode::Level;

use super::each::Answerer;
use crate::input::{Reducer, Subject};
use crate::output::{Data, Encoding, Outcome, Output, formats};
use crate::status::Status;
use crate::words::{bytes, counted, grouped};

formats!(Text, Ron, Json);

#[derive(Serialize)]
struct Stats {
    format: &'static str,
    version: u32,
    tiles: usize,
    roles: usize,
    mid: usize,
    max: usize,
    demands: u128,
    clauses: u128,
    compact_clauses: u128,
    bytes: Bytes,
}

#[derive(Serialize)]
struct Bytes {
    shared: u128,
    expanded: u128,
    compact: u128,
}

fn measure(subject: &Subject, syntax: Syntax, names: Names) -> Stats {
    let code = subject.code();
    let alpha = |form: Form| subject.alpha().form(form).syntax(syntax).names(names);
    let [shared, expanded, compact] =
        [Form::Shared, Form::Expanded, Form::Compact].map(|form| alpha(form).size());
    Stats {
        format: "stats",
        version: 1,
        tiles: code.system().tile_count(),
        roles: code.role_count(),
        mid: code.level_count(Level::Mid),
        max: code.level_count(Level::Max),
        demands: code.demand_count(),
        clauses: alpha(Form::Shared).clauses(),
        compact_clauses: alpha(Form::Compact).clauses(),
        bytes: Bytes { shared, expanded, compact },
    }
}

pub fn each(reducer: Reducer, syntax: Syntax, names: Names) -> Answerer {
    const MEASURED: Outcome = Outcome { status: Status::Done, label: "measured" };
    Answerer::new(&[MEASURED.label], move |entry, given| {
        let subject = reducer.reduce(given)?;
        let stats = measure(&subject, syntax, names);
        let Bytes { shared, expanded, compact } = stats.bytes;
        let sizes = [(shared, "shared"), (expanded, "expanded"), (compact, "compact")];
        let columns = || {
            let counts = [format!("{} tiles", stats.tiles), format!("{} clauses", stats.clauses)];
            counts
                .into_iter()
                .chain(sizes.map(|(size, form)| format!("{size} bytes {form}")))
                .collect()
        };
        Ok(entry.row(MEASURED, &stats, subject.about(), columns))
    })
}

pub fn write(
    subject: &Subject,
    syntax: Syntax,
    names: Names,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let stats = measure(subject, syntax, names);
    let Bytes { shared, expanded, compact } = stats.bytes;
    let data = Data { value: &stats, about: subject.about(), depth: 1 };
    match format {
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
        Format::Text => out.text(subject.about(), |page| {
            let machine = subject.simulation().map(|simulation| {
                let table = simulation.tiles.table();
                let counts = [
                    counted(table.state_count(), "state"),
                    counted(table.symbol_count(), "symbol"),
                    counted(table.rules().count(), "rule"),
                ];
                ("padded machine", counts.join(", "))
            });
            page.facts(machine.into_iter().chain([
                ("tiles", grouped(stats.tiles)),
                (
                    "roles",
                    format!(
                        "{}: the root, {} Mid, {} Max",
                        grouped(stats.roles),
                        grouped(stats.mid),
                        grouped(stats.max)
                    ),
                ),
                ("demands", grouped(stats.demands)),
                (
                    "clauses",
                    format!(
                        "{}, or {} in the compact form",
                        grouped(stats.clauses),
                        grouped(stats.compact_clauses)
                    ),
                ),
                ("shared form", bytes(shared)),
                ("expanded form", bytes(expanded)),
                ("compact form", bytes(compact)),
            ]))
        })?,
    }
    Ok(Status::Done)
}
