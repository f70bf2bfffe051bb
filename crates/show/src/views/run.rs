//! `run`: whether a machine halts, its steps, and its final tape.

use std::io;

use itertools::Itertools;
use reduction::Halting;
use serde::{Deserialize, Serialize};
use tm::{AnyCertificate, Machine, SymbolId};

use super::each::Answerer;
use super::witness::{LimitOptions, faulty};
use crate::input::{Given, Source, Structured, about_machine};
use crate::output::{Data, Encoding, Outcome, Output, Page, Streamed, formats};
use crate::pictures::{self, Medium};
use crate::status::{Status, stop};
use crate::words::halt::Halt;
use crate::words::{explain, grouped, safe, visible};

formats!(Text, Ron, Json, Svg);

#[derive(Serialize)]
struct Run<'a, T> {
    format: &'static str,
    version: u32,
    /// It has halted within the limits. `verdict` says what is known if it has not.
    halted: bool,
    verdict: &'static str,
    reason: String,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    assumed: &'a [String],
    steps: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<&'a AnyCertificate>,
    state: &'a str,
    head: i64,
    /// The position of the first cell of `tape`.
    tape_start: i64,
    tape: T,
}

fn data<'a>(
    Given { machine, assumed, .. }: &'a Given,
    halting: &'a Halting,
    run: &'a tm::Run,
) -> Run<'a, impl Serialize> {
    let (table, now) = (machine.table(), run.configuration());
    Run {
        format: "run",
        version: 1,
        halted: matches!(halting, Halting::Halts(_)),
        verdict: outcome(halting).label,
        reason: explain::halting(halting, Halt::of(machine, run)),
        assumed,
        steps: run.steps(),
        certificate: if let Halting::Never(certificate) = halting {
            Some(certificate)
        } else {
            None
        },
        state: table.state_name(now.state()),
        head: now.head(),
        tape_start: *now.extent().start(),
        tape: Streamed(move || now.extent().map(move |x| table.symbol_name(now.symbol(x)))),
    }
}

const VERDICTS: [&str; 3] = ["halts", "never halts", "unknown"];

fn outcome(halting: &Halting) -> Outcome {
    let [halts, never, unknown] = VERDICTS;
    match halting {
        Halting::Halts(_) => Outcome { status: Status::Done, label: halts },
        Halting::Never(_) => Outcome { status: Status::Done, label: never },
        Halting::Unknown(_) | _ => Outcome { status: Status::Unknown, label: unknown },
    }
}

/// With a saved `certificate`, that is checked in place of a search for one.
pub fn write(
    given: &Given,
    certificate: Option<Source>,
    limits: &LimitOptions,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let (machine, about) = (&given.machine, about_machine(given));
    let (halting, run) = match certificate {
        None => limits.run(machine, out.listener)?,
        Some(file) => {
            reduction::confirm(machine, saved(file)?, &limits.limits()).map_err(|error| {
                let about = about.iter().map(|line| safe(line)).join("\n");
                let grounds = "The certificate is refused, and shows nothing about this machine";
                stop(Status::No, format_args!("{about}\n{grounds}: {error}."))
            })?
        }
    };
    let data = |encoding: Encoding| {
        let value = data(given, &halting, &run);
        out.data(encoding, Data { value: &value, about: &about, depth: 1 })
    };
    let ending = explain::ending(&halting, Halt::of(machine, &run));
    match format {
        Format::Text => out.text(&about, |page| {
            page.heading(&ending)?;
            text(page, machine, &run)
        })?,
        Format::Svg => {
            let mut picture = pictures::run::picture(machine, &run);
            picture.notes.insert(0, ending);
            out.verbatim(&picture.render(Medium::Svg, &about))?
        }
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
    }
    Ok(outcome(&halting).status)
}

pub fn each(limits: &LimitOptions) -> Answerer {
    let limits = limits.hurried();
    Answerer::new(&VERDICTS, move |entry, given| {
        let (halting, run) = reduction::run(&given.machine, &limits).map_err(faulty)?;
        let about = if entry.json { about_machine(&given) } else { Vec::new() };
        let value = data(&given, &halting, &run);
        let steps = if value.halted { value.steps.to_string() } else { "-".to_owned() };
        let columns = || vec![value.verdict, &steps, &value.reason];
        Ok(entry.row(outcome(&halting), &value, &about, columns))
    })
}

/// The certificate in a saved run, or in a file that holds nothing else.
fn saved(source: Source) -> anyhow::Result<AnyCertificate> {
    #[derive(Deserialize)]
    struct Run {
        certificate: Option<AnyCertificate>,
    }
    let file = Structured::expecting(source, "run")?;
    file.check_header("run")?;
    if file.root().get("kind").is_some() {
        return file.shape();
    }
    let message =
        "there is no certificate here: a run has one only if its verdict is \"never halts\"";
    file.shape::<Run>()?.certificate.ok_or_else(|| file.error("verdict", &[], message))
}

fn text(page: &mut Page<'_>, machine: &Machine, run: &tm::Run) -> io::Result<()> {
    const REACH: i64 = 24;
    let (table, now) = (machine.table(), run.configuration());
    let (first, last) = now.extent().into_inner();
    let (from, to) = if page.all || last - first <= 2 * REACH {
        (first, last)
    } else {
        (first.max(now.head() - REACH), last.min(now.head() + REACH))
    };
    let cell = |x: i64| match visible(table.symbol_name(now.symbol(x))) {
        name if x == now.head() => format!("[{name}]"),
        name => name,
    };
    let more = |cut: bool| cut.then(|| "…".to_owned());
    let tape = more(from > first)
        .into_iter()
        .chain((from..=to).map(cell))
        .chain(more(to < last))
        .join(" ");
    page.facts([
        ("steps", grouped(run.steps())),
        ("state", visible(table.state_name(now.state()))),
        ("head", format!("on cell {}, having started on cell {}", now.head(), machine.head())),
        (
            "non-blank cells",
            grouped(now.extent().filter(|&x| now.symbol(x) != SymbolId::BLANK).count()),
        ),
        ("tape", tape),
    ])?;
    if (from, to) == (first, last) {
        Ok(())
    } else {
        page.line(format_args!("  (--all shows cells {first} to {last})"))
    }
}
