//! `stats`: the exact size of every stage.

use formula::{Form, Names, Syntax};
use itertools::chain;
use reduction::plain;
use serde::Serialize;
use wmcode::Level;

use super::code::data::is_zero;
use super::each::Answerer;
use crate::input::{AnySubject, Reducer, Subject};
use crate::output::{Data, Encoding, Outcome, Output, formats};
use crate::status::Status;
use crate::words::{bytes, counted, grouped};

formats!(Text, Ron, Json);

#[derive(Serialize)]
struct Stats {
    format: &'static str,
    version: u32,
    #[serde(skip_serializing_if = "is_zero")]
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

/// Every form of a plain code's formula is the expanded one.
fn measure_code(reduction: &plain::Reduction, syntax: Syntax, names: Names) -> Stats {
    let (code, alpha) = (reduction.code(), reduction.alpha().syntax(syntax).names(names));
    let (clauses, size) = (alpha.clauses(), alpha.size());
    Stats {
        format: "stats",
        version: 1,
        tiles: 0,
        roles: code.roles().len(),
        mid: code.on_level(Level::Mid).count(),
        max: code.on_level(Level::Max).count(),
        demands: code.demands().len() as u128,
        clauses,
        compact_clauses: clauses,
        bytes: Bytes { shared: size, expanded: size, compact: size },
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
    subject: &AnySubject,
    syntax: Syntax,
    names: Names,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let stats = match subject {
        AnySubject::Tiles(subject) => measure(subject, syntax, names),
        AnySubject::Code(reduction) => measure_code(reduction, syntax, names),
    };
    let data = Data { value: &stats, about: subject.about(), depth: 1 };
    match format {
        Format::Ron => out.data(Encoding::Ron, data)?,
        Format::Json => out.data(Encoding::Json, data)?,
        Format::Text => out.text(subject.about(), |page| page.facts(facts(subject, &stats)))?,
    }
    Ok(Status::Done)
}

fn facts(subject: &AnySubject, stats: &Stats) -> Vec<(&'static str, String)> {
    let [roles, mid, max] = [stats.roles, stats.mid, stats.max].map(grouped);
    let code = [
        ("roles", format!("{roles}: the root, {mid} Mid, {max} Max")),
        ("demands", grouped(stats.demands)),
    ];
    let Bytes { shared, expanded, compact } = stats.bytes;
    let [clauses, compact_clauses] = [stats.clauses, stats.compact_clauses].map(grouped);
    let AnySubject::Tiles(subject) = subject else {
        let formula = format!("{}, written out in every form", bytes(expanded));
        return chain(code, [("clauses", clauses), ("formula", formula)]).collect();
    };
    let machine = subject.simulation().map(|simulation| {
        let table = simulation.tiles.table();
        let counts = [
            counted(table.state_count(), "state"),
            counted(table.symbol_count(), "symbol"),
            counted(table.rules().count(), "rule"),
        ];
        ("padded machine", counts.join(", "))
    });
    let formula = [
        ("clauses", format!("{clauses}, or {compact_clauses} in the compact form")),
        ("shared form", bytes(shared)),
        ("expanded form", bytes(expanded)),
        ("compact form", bytes(compact)),
    ];
    chain![machine, [("tiles", grouped(stats.tiles))], code, formula].collect()
}
