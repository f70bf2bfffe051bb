//! `formula`: α, streamed.

use formula::{Form, Names, Syntax};
use itertools::iproduct;

use crate::advice;
use crate::cli::choice;
use crate::output::Destination;
use crate::status::{Status, note};
use crate::subject::{Subject, SubjectArgs};
use crate::words::bytes;

/// A larger formula is not poured onto a terminal.
const MAX_ON_TERMINAL: u128 = 1_000_000;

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
    to: Destination,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let syntax = args.syntax.unwrap_or(match args.to.extension().as_deref() {
        Some("p" | "tptp") => Syntax::Tptp,
        Some("v") => Syntax::Coq,
        Some("tex") => Syntax::Latex,
        _ => Syntax::Text,
    });
    let subject = args.subject.load()?;
    let alpha = subject.alpha().form(args.form).syntax(syntax).names(args.names);
    let size = alpha.size();
    if size > args.to.max_size {
        let (smaller, size, limit) =
            (smaller(&subject, syntax, size, args), bytes(size), bytes(args.to.max_size));
        let refusal = format!(
            "Nothing was written: the {} form has {size}, past the limit of {limit}.",
            args.form
        );
        return Err(subject.stop(
            Status::Unknown,
            format_args!(
                "{refusal}\nRaise it with --max-size, or choose a smaller formula:{smaller}"
            ),
        ));
    }
    if size > MAX_ON_TERMINAL && args.to.is_terminal() {
        note(subject.heading());
        note(format_args!(
            "The formula has {} in the {} form, which is too long for a terminal.",
            bytes(size),
            args.form
        ));
        note(
            "To save it, add `> out.formula` or `-o out.formula`; to read it, add `| less`. Its forms:",
        );
        Form::ALL.iter().for_each(|&form| {
            note(format_args!("  --form {form:8}  {}", bytes(alpha.clone().form(form).size())))
        });
        if let Some(small) = advice::small(&subject) {
            let size = small.alpha().form(args.form).syntax(syntax).names(args.names).size();
            note(format_args!(
                "With {}, the {} form has {}.",
                advice::SMALL,
                args.form,
                bytes(size)
            ));
        }
        return Ok(Status::Done);
    }
    args.to.stream(|out| alpha.write(out))?;
    Ok(Status::Done)
}

/// A line for each choice of form and names that gives a smaller formula, and for each form of the
/// small construction that does.
fn smaller(subject: &Subject, syntax: Syntax, than: u128, args: &Args) -> String {
    let size = |of: &Subject, form, names| of.alpha().syntax(syntax).form(form).names(names).size();
    let own = iproduct!(Form::ALL, Names::ALL).map(|(&form, &names)| {
        (format!("--form {form:8} --names {names:7}"), size(subject, form, names))
    });
    let small = advice::small(subject);
    let others = iproduct!(&small, Form::ALL).map(|(small, &form)| {
        (format!("--form {form:8} {}", advice::SMALL), size(small, form, args.names))
    });
    let line =
        |(options, size)| format!("\n  {options}  {}", advice::fitting(size, args.to.max_size));
    let lines: String = own.chain(others).filter(|&(_, size)| size < than).map(line).collect();
    if lines.is_empty() { " there is none.".to_owned() } else { lines }
}
