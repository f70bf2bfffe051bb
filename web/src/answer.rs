//! The answer on the page: the report for a machine or tiles, and `decide` for a formula.

use std::cell::RefCell;

use maud::{Markup, html};
use reduction::formula::Form;
use show::listener::Listener;
use show::output::{MAX_SIZE, Output, Render, Sink, Size};
use show::status::Status;
use show::views::{decide, report};
use show::words::bytes;

use crate::news::{self, News, Page};
use crate::options::{self, FOR_FORMULAS};
use crate::question::Question;
use crate::reading::{Decided, Kind, Reading};
use crate::{command, saves};

/// A browser would freeze while it lays out a longer text.
const MAX_SHOWN: usize = 500_000;

pub(crate) fn tell(question: &Question) -> anyhow::Result<()> {
    let reading = Reading::new(question)?;
    News::Taken { text: &reading.taken_for(None) }.tell();
    News::Command { html: command::markup(&reading).into_string() }.tell();
    let html = match reading.kind {
        Kind::Formula => of_formula(&reading)?.into_string(),
        Kind::Machine | Kind::Index | Kind::Tiles | Kind::Input => of_input(&reading)?,
    };
    News::Answer { html: &html }.tell();
    Ok(())
}

fn of_input(reading: &Reading<'_>) -> anyhow::Result<String> {
    let (question, mut page) = (reading.question, Page::new());
    let subject = reading.subject(&page)?;
    page.about = subject.about().to_vec();
    News::Taken { text: &reading.taken_for(Some(&subject)) }.tell();
    News::Saves { html: saves::of_input(question, &subject)?.into_string() }.tell();
    let (witness, form) = (question.witness()?, question.choice("form", Form::ALL)?);
    written(question, &page, |out| report::write(&subject, &witness, form.unwrap_or_default(), out))
}

fn of_formula(reading: &Reading<'_>) -> anyhow::Result<Markup> {
    let (question, page) = (reading.question, Page::new());
    for name in options::all().map(|it| it.name).filter(|name| !FOR_FORMULAS.contains(name)) {
        if question.given.contains_key(name) {
            page.note(&format!("note: this is a formula, so --{name} changes nothing"));
        }
    }
    let Decided { text, formula, answer } = reading.decided(&page)?;
    let view = |format| {
        written(question, &page, |out| decide::write(&text, &formula, &answer, format, out))
    };
    // A view is refused if the answer has nothing for it, as a theorem has no countermodel to draw.
    let (words, picture) = (view(decide::Format::Text)?, view(decide::Format::Svg).ok());
    let has_latex = view(decide::Format::Tikz).is_ok();
    News::Saves { html: saves::of_formula(picture.is_some(), has_latex).into_string() }.tell();
    let (heading, evidence) = words.split_once("\n\n").unwrap_or((&words, ""));
    let shown = &evidence[..evidence.floor_char_boundary(MAX_SHOWN)];
    Ok(html! {
        (news::header(&heading.lines().collect::<Vec<_>>(), 0, &[]))
        main {
            div.evidence { (laid_out(shown)) }
            @if shown.len() < evidence.len() {
                p { "This is only the start. Save the decision as text to read all " (bytes(words.len() as u128)) "." }
            }
            @if let Some(svg) = &picture {
                figure.scrolls { img alt="A picture of the countermodel above" src=(data_address(svg)); }
            }
        }
    })
}

/// A text view sets in its tables and derivations, which keep their lines. The rest is prose.
fn laid_out(text: &str) -> Markup {
    let lines: Vec<&str> = text.lines().collect();
    let is_set_in = |line: &str| line.starts_with(' ');
    html! {
        @for run in lines.chunk_by(|above, below| is_set_in(above) && is_set_in(below)) {
            @if is_set_in(run[0]) { pre tabindex="0" { (run.join("\n")) } } @else { p { (run[0]) } }
        }
    }
}

fn data_address(svg: &str) -> String {
    format!(
        "data:image/svg+xml,{}",
        svg.replace('%', "%25").replace('#', "%23").replace('\n', "%0A")
    )
}

/// What `view` writes. That is shown and not saved, so `--max-size` does not bind it.
fn written(
    question: &Question,
    page: &Page,
    view: impl FnOnce(&Output<'_>) -> anyhow::Result<Status>,
) -> anyhow::Result<String> {
    let memory = Memory::default();
    if view(&Output { max_size: MAX_SIZE, ..question.output(&memory, page)? })? == Status::Unknown {
        News::Limit.tell();
    }
    Ok(String::from_utf8(memory.0.into_inner())?)
}

#[derive(Default)]
struct Memory(RefCell<Vec<u8>>);

impl Sink for Memory {
    fn take(&self, _: Size, render: Render<'_>) -> anyhow::Result<()> {
        Ok(render(&mut *self.0.borrow_mut())?)
    }
}
