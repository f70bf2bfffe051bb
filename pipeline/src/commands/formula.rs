//! The arguments of `formula`.

use std::io::{self, IsTerminal};

use formula::{Form, Names, Syntax};
use show::listener::Listener;
use show::status::Status;
use show::views::formula::{Options, write};
use show::views::written;

use crate::args::{DestinationArgs, SubjectArgs, choice};
use crate::terminal::Terminal;

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    subject: SubjectArgs,
    /// shared and expanded are the paper's formula; compact is an equivalent that is linear in the tiles
    #[arg(long, default_value_t, value_parser = choice(Form::ALL))]
    form: Form,
    /// The language to write [default: tptp for -o *.p, coq for *.v, latex for *.tex, otherwise text]
    #[arg(long, alias = "format", value_parser = choice(Syntax::ALL))]
    syntax: Option<Syntax>,
    /// Name the variables after their roles (e_cell_7), or number them (e28)
    #[arg(long, default_value_t, value_parser = choice(Names::ALL))]
    names: Names,
    #[command(flatten)]
    to: DestinationArgs,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let syntax = args.syntax.unwrap_or(match args.to.file.extension().as_deref() {
        Some("p" | "tptp") => Syntax::Tptp,
        Some("v") => Syntax::Coq,
        Some("tex") => Syntax::Latex,
        _ => Syntax::Text,
    });
    let options = Options { form: args.form, syntax, names: args.names };
    let (subject, is_terminal) = (args.subject.load()?, args.to.file.is_terminal());
    let status = write(&subject, options, is_terminal, &args.to.output())?;
    // Otherwise a person would see nothing at all. A script is not to be disturbed.
    if !is_terminal && io::stderr().is_terminal() {
        Terminal.note(&written::note(&subject, options));
    }
    Ok(status)
}
