//! `run`: whether a machine halts, its steps, and its final tape.

use std::io;
use std::path::{Path, PathBuf};

use itertools::Itertools;
use reduction::{Halting, Limits};
use serde::{Deserialize, Serialize};
use tm::{AnyCertificate, Machine, SymbolId};

use crate::explain;
use crate::input::{InputArgs, Structured};
use crate::output::{Data, Encoding, OutputArgs, Page, formats};
use crate::pictures::{self, Medium};
use crate::status::{Status, stop};
use crate::subject::about_machine;
use crate::witness::RunArgs;
use crate::words::{grouped, safe, visible};

formats!(Text, Ron, Json, Svg);

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    input: InputArgs,
    /// Check the certificate in this file, which `run --format json` wrote, rather than search for one
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    certificate: Option<PathBuf>,
    #[command(flatten)]
    limits: RunArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

#[derive(Serialize)]
struct Run<'a> {
    format: &'static str,
    version: u32,
    /// It has halted within the limits. `verdict` says what is known if it has not.
    halted: bool,
    verdict: &'static str,
    reason: &'a str,
    steps: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    certificate: Option<&'a AnyCertificate>,
    state: &'a str,
    head: i64,
    /// The position of the first cell of `tape`.
    tape_start: i64,
    tape: Vec<&'a str>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let format = args.out.format()?;
    let (machine, name) = args.input.machine()?;
    let about = about_machine(&machine, &name);
    let (halting, run) = match &args.certificate {
        None => args.limits.run(&machine)?,
        Some(path) => {
            let limits = args.limits.limits(Limits::default());
            reduction::confirm(&machine, saved(args, path)?, &limits).map_err(|error| {
                let about = about.iter().map(|line| safe(line)).join("\n");
                let grounds = "The certificate is refused, and shows nothing about this machine";
                stop(Status::No, format_args!("{about}\n{grounds}: {error}."))
            })?
        }
    };
    let (table, now, reason) = (machine.table(), run.configuration(), explain::halting(&halting));
    let (verdict, certificate, status) = match &halting {
        Halting::Halts(_) => ("halts", None, Status::Done),
        Halting::Never(certificate) => ("never halts", Some(certificate), Status::Done),
        _ => ("unknown", None, Status::Unknown),
    };
    let data = |encoding: Encoding| {
        let value = Run {
            format: "run",
            version: 1,
            halted: matches!(halting, Halting::Halts(_)),
            verdict,
            reason: &reason,
            steps: run.steps(),
            certificate,
            state: table.state_name(now.state()),
            head: now.head(),
            tape_start: *now.extent().start(),
            tape: now.extent().map(|x| table.symbol_name(now.symbol(x))).collect(),
        };
        args.out.data(encoding, Data { value: &value, about: &about, depth: 1 })
    };
    let ending = explain::ending(&halting);
    match format {
        Format::Text => args.out.text(&about, |page| {
            page.heading(&ending)?;
            text(page, &machine, &run)
        })?,
        Format::Svg => {
            let mut picture = pictures::run::picture(&machine, &run);
            picture.notes.insert(0, ending);
            args.out.verbatim(&picture.render(Medium::Svg, &about))?
        }
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
    }
    Ok(status)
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
