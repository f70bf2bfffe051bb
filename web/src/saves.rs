//! Saving a stage. A file is asked for by its stage and its format, as in `tiles svg`.

use std::cell::Cell;
use std::fmt::Display;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use anyhow::{Context, bail};
use maud::{Markup, html};
use reduction::formula::{Form, Names, Syntax};
use show::input::AnySubject;
use show::output::{Formats, Output, Render, Sink, Size};
use show::status::Status;
use show::views::tiling::TorusFormat;
use show::views::{
    code, countermodel, decide, formula, machine, realization, report, run, tiles, tiling,
};
use show::words::bytes;

use crate::news::{News, Page, tell_bytes};
use crate::question::Question;
use crate::reading::{Decided, Reading};

/// A larger file is written only once the user has seen its size.
const LARGE: u128 = 5_000_000;

/// A line with a button for each format of a stage.
fn row<F: Display>(title: &str, stage: &str, formats: impl IntoIterator<Item = F>) -> Markup {
    html! {
        dt { (title) }
        dd {
            @for format in formats {
                button type="button" value={(stage) " " (format)} aria-label={"Save " (title) " as " (format)} { (format) } " "
            }
        }
    }
}

pub(crate) fn of_input(question: &Question, subject: &AnySubject) -> anyhow::Result<Markup> {
    let names = question.choice("names", Names::ALL)?.unwrap_or_default();
    let size =
        |form: Form| bytes(formula::Options { form, syntax: Syntax::Text, names }.size(subject));
    let has_tiles = matches!(subject, AnySubject::Tiles(_));
    Ok(html! {
        @for &form in Form::ALL {
            (row(&format!("α, {form}"), &form.to_string(), Syntax::ALL))
            dd.muted { "As text, it has " (size(form)) "." }
        }
        @if subject.is_machine() {
            (row("the machine", "machine", machine::Format::ALL))
            (row("its run", "run", run::Format::ALL))
        }
        @if has_tiles { (row("the tiles", "tiles", tiles::Format::ALL)) }
        (row("the code", "code", code::Format::ALL))
        @if has_tiles { (row("the torus", "tiling", tiling::Format::ALL)) }
        (row("the realization", "realization", realization::Format::ALL))
        (row("the countermodel", "countermodel", countermodel::Format::ALL))
        (row("the report", "report", ["html"]))
    })
}

pub(crate) fn of_formula(has_picture: bool, has_latex: bool) -> Markup {
    let pictures = [has_picture.then_some("svg"), has_latex.then_some("latex")];
    row(
        "the decision",
        "decision",
        ["text", "ron", "json"].into_iter().chain(pictures.into_iter().flatten()),
    )
}

pub(crate) fn tell(question: &Question, file: &str, is_confirmed: bool) -> anyhow::Result<()> {
    let (stage, format) = file.split_once(' ').context("a stage and a format are needed")?;
    let (reading, page) = (Reading::new(question)?, Page::new());
    let download = Download { is_confirmed, is_written: Cell::new(false) };
    write(&reading, stage, format, &question.output(&download, &page)?)?;
    if download.is_written.get() {
        let stem = Path::new(reading.file()).file_stem().unwrap_or_default().display();
        News::File { text: &format!("{stem}-{stage}.{}", extension(stage, format)) }.tell();
    }
    Ok(())
}

fn write(
    reading: &Reading<'_>,
    stage: &str,
    format: &str,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    fn named<F: Formats>(format: &str) -> anyhow::Result<F> {
        F::named(format).context("there is no such format")
    }
    let (question, listener) = (reading.question, out.listener);
    let given = || reading.input(listener)?.machine(&question.machine_options()?, listener);
    let subject = || reading.subject(listener);
    let (witness, names) =
        (question.witness()?, question.choice("names", Names::ALL)?.unwrap_or_default());
    match stage {
        "decision" => {
            let Decided { text, formula, answer } = reading.decided(listener)?;
            decide::write(&text, &formula, &answer, named(format)?, out)
        }
        "machine" => machine::write(given()?, false, named(format)?, out),
        "run" => run::write(&given()?, None, &witness.limits, named(format)?, out),
        "tiles" => tiles::write(&subject()?.tiles()?, false, named(format)?, out),
        "code" => code::write(&subject()?, named(format)?, out),
        "tiling" => tiling::write(
            &subject()?.tiles()?,
            &witness,
            TorusFormat::new(named(format)?, None)?,
            out,
        ),
        "realization" => {
            realization::write(&subject()?, &witness, &Default::default(), named(format)?, out)
        }
        "countermodel" => countermodel::write(&subject()?, &witness, names, named(format)?, out),
        "report" => {
            let form = question.choice("form", Form::ALL)?.unwrap_or_default();
            report::write(&subject()?, &witness, form, out)
        }
        form => {
            let form = Form::ALL.iter().find(|it| it.to_string() == form);
            let syntax = Syntax::ALL.iter().find(|it| it.to_string() == format);
            let Some((&form, &syntax)) = form.zip(syntax) else { bail!("there is no such stage") };
            formula::write(&subject()?, formula::Options { form, syntax, names }, false, out)
        }
    }
}

/// The ending from which the command's `-o` would take this format.
fn extension<'a>(stage: &str, format: &'a str) -> &'a str {
    match format {
        "text" if Form::ALL.iter().any(|form| form.to_string() == stage) => "formula",
        "text" | "standard" => "txt",
        "tikz" | "latex" => "tex",
        "tptp" => "p",
        "coq" => "v",
        same => same,
    }
}

struct Download {
    is_confirmed: bool,
    is_written: Cell<bool>,
}

impl Sink for Download {
    fn take(&self, size: Size, render: Render<'_>) -> anyhow::Result<()> {
        if size.bytes > LARGE && !self.is_confirmed {
            News::Size { text: &size.to_string() }.tell();
            return Ok(());
        }
        let mut pieces = BufWriter::with_capacity(1 << 20, Pieces);
        render(&mut pieces)?;
        pieces.flush()?;
        self.is_written.set(true);
        Ok(())
    }
}

/// The file goes to the browser a piece at a time, so our own memory never holds it.
struct Pieces;

impl Write for Pieces {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        tell_bytes(piece);
        Ok(piece.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
