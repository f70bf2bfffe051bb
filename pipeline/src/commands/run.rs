//! `run`: whether a machine halts, its steps, and its final tape.

use std::io;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use reduction::{Halting, Limits};
use serde::{Deserialize, Serialize};
use tm::{AnyCertificate, Machine, SymbolId};

use crate::each::{self, EachArgs};
use crate::explain;
use crate::halt::Halt;
use crate::input::{Given, InputArgs, Structured};
use crate::output::{Data, Encoding, OutputArgs, Page, Streamed, formats};
use crate::pictures::{self, Medium};
use crate::status::{Status, stop};
use crate::subject::about_machine;
use crate::witness::{RunArgs, faulty};
use crate::words::{grouped, safe, visible};

formats!(Text, Ron, Json, Svg);

#[derive(clap::Args)]
#[command(mut_arg("source", |arg| arg.help(InputArgs::MACHINE_ONLY)))]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Check the certificate in this file, which `run --format json` wrote, rather than search for one
    #[arg(long, value_name = "FILE", conflicts_with = "each", help_heading = "Input")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    list: EachArgs,
    #[command(flatten)]
    limits: RunArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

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
        verdict: answer(halting).1,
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

fn answer(halting: &Halting) -> (Status, &'static str) {
    let [halts, never, unknown] = VERDICTS;
    match halting {
        Halting::Halts(_) => (Status::Done, halts),
        Halting::Never(_) => (Status::Done, never),
        Halting::Unknown(_) | _ => (Status::Unknown, unknown),
    }
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    if args.list.each {
        return each(args, each::is_json(format, [Format::Text, Format::Json])?);
    }
    let given = args.input.machine()?;
    let (machine, about) = (&given.machine, about_machine(&given));
    let (halting, run) = match &args.certificate {
        None => args.limits.run(machine)?,
        Some(path) => {
            let limits = args.limits.limits(Limits::default());
            reduction::confirm(machine, saved(args, path)?, &limits).map_err(|error| {
                let about = about.iter().map(|line| safe(line)).join("\n");
                let grounds = "The certificate is refused, and shows nothing about this machine";
                stop(Status::No, format_args!("{about}\n{grounds}: {error}."))
            })?
        }
    };
    let data = |encoding: Encoding| {
        let value = data(&given, &halting, &run);
        args.out.data(encoding, Data { value: &value, about: &about, depth: 1 })
    };
    let ending = explain::ending(&halting, Halt::of(machine, &run));
    match format {
        Format::Text => args.out.text(&about, |page| {
            page.heading(&ending)?;
            text(page, machine, &run)
        })?,
        Format::Svg => {
            let mut picture = pictures::run::picture(machine, &run);
            picture.notes.insert(0, ending);
            args.out.verbatim(&picture.render(Medium::Svg, &about))?
        }
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
    }
    Ok(answer(&halting).0)
}

fn each(args: &Args, json: bool) -> anyhow::Result<Status> {
    let mut limits = args.limits.limits(Limits::default());
    limits.effort = limits.effort.hurried();
    each::run(&args.input, (&args.out.to, json), &VERDICTS, &|entry, given| {
        let (halting, run) = reduction::run(&given.machine, &limits).map_err(faulty)?;
        let about = if json { about_machine(&given) } else { Vec::new() };
        let value = data(&given, &halting, &run);
        let steps = if value.halted { value.steps.to_string() } else { "-".to_owned() };
        let columns = || vec![value.verdict, &steps, &value.reason];
        Ok(entry.row(answer(&halting), (&value, &about), columns))
    })
}

/// The certificate in a saved run, or in a file that holds nothing else.
fn saved(args: &Args, path: &Path) -> anyhow::Result<AnyCertificate> {
    #[derive(Deserialize)]
    struct Run {
        certificate: Option<AnyCertificate>,
    }
    let file = Structured::expecting(args.input.read.file(path)?, "run")?;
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
