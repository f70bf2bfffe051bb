//! The report: one page that walks down the chain, and needs no other file.

mod cells;
mod code;
mod comparison;
mod machine;
mod parts;
mod plain;
mod tiles;

use maud::{DOCTYPE, Markup, PreEscaped, html};
use reduction::{Halting, Verdict, Verification};
use wang::Torus;
use wmcode::plain::Realization;

use crate::input::Subject;
use crate::pictures::text::printable;
use crate::words::cut;
use crate::words::explain;
use crate::words::halt::Halt;

/// The browser is told to refuse any request, should a name ever get past the escaping.
const POLICY: &str =
    "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

const SCRIPT: &str = concat!(include_str!("comparison.js"), include_str!("script.js"));

struct Section {
    id: &'static str,
    title: &'static str,
    content: Markup,
}

pub(crate) struct Report<'a> {
    about: &'a [String],
    introduction: Markup,
    verdict: Markup,
    sections: Vec<Section>,
}

impl<'a> Report<'a> {
    pub(crate) fn new(
        subject: &'a Subject,
        run: Option<&(Halting, tm::Run)>,
        torus: Option<&Torus>,
        verification: &Verification,
    ) -> anyhow::Result<Self> {
        let mut sections = Vec::new();
        let mut add = |id, title, content| sections.push(Section { id, title, content });
        let mut halt = None;
        if let Some((simulation, run @ (_, end))) = subject.simulation().zip(run) {
            halt = Halt::of(&simulation.machine, end);
            add("machine", "The machine", machine::table(simulation));
            add("run", "Its run", machine::run(&simulation.machine, run));
        }
        add("tiles", "The tiles", tiles::tileset(subject));
        add("code", "The code", code::code(subject.code()));
        add("torus", "The torus", tiles::torus(subject, torus, verification)?);
        add("formula", "The formula", code::formula(subject));
        add("checks", "The checks", checks(verification, halt));
        let (introduction, verdict) = (introduction(subject), verdict(&verification.verdict, halt));
        Ok(Self { about: subject.about(), introduction, verdict, sections })
    }

    pub(crate) fn of_code(
        reduction: &'a reduction::plain::Reduction,
        realization: Option<&Realization>,
        verification: &Verification,
    ) -> anyhow::Result<Self> {
        let (code, found) = (reduction.code(), &verification.verdict);
        let sections = [
            ("code", "The code", plain::code(code)),
            ("realization", "A realization", plain::realization(code, realization, found)),
            ("formula", "The formula", plain::formula(reduction)?),
            ("checks", "The checks", checks(verification, None)),
        ];
        Ok(Self {
            about: reduction.comments(),
            introduction: html! { p { (plain::INTRODUCTION) } },
            verdict: verdict(found, None),
            sections: sections.map(|(id, title, content)| Section { id, title, content }).into(),
        })
    }

    pub(crate) fn page(&self) -> String {
        let about: Vec<String> = self.about.iter().map(|line| printable(&cut(line, 500))).collect();
        let name = about.first().map_or("", |line| line.trim_start_matches("Input: "));
        let page = html! {
            (DOCTYPE)
            html lang="en" {
                head {
                    meta charset="utf-8";
                    meta name="viewport" content="width=device-width, initial-scale=1";
                    meta http-equiv="Content-Security-Policy" content=(POLICY);
                    link rel="icon" href="data:,";
                    title { (name) }
                    style { (PreEscaped(include_str!("style.css"))) }
                }
                body {
                    header {
                        h1 { (name) }
                        @for line in about.iter().skip(1) { p.muted { (line) } }
                        (self.introduction)
                        (self.verdict)
                    }
                    nav aria-label="Stages" {
                        @for section in &self.sections {
                            a href={"#" (section.id)} { (section.title) } " "
                        }
                    }
                    main {
                        @for section in &self.sections {
                            section id=(section.id) { h2 { (section.title) } (section.content) }
                        }
                    }
                    footer.muted {
                        "Made by pipeline " (env!("CARGO_PKG_VERSION")) ". Sections and labels such \
                         as (D1) refer to Pawlowski's proof that Medvedev logic is undecidable, \
                         arXiv:2609.11576."
                    }
                    script { (PreEscaped(SCRIPT)) }
                }
            }
        };
        page.into_string()
    }
}

fn introduction(subject: &Subject) -> Markup {
    html! {
        p {
            @if subject.simulation().is_some() {
                "The machine becomes a set of Wang tiles, the tiles become a code, and the code \
                 becomes a formula α. The machine halts iff the tiles tile a torus, iff α is not \
                 in Medvedev logic (ML)."
            } @else {
                "The tiles become a code, and the code becomes a formula α. They tile a torus \
                 iff α is not in Medvedev logic (ML)."
            }
        }
    }
}

fn verdict(verdict: &Verdict, halt: Option<Halt<'_>>) -> Markup {
    let lines = explain::verdict(verdict, halt);
    html! {
        div.verdict {
            @if let Some((last, grounds)) = lines.split_last() {
                @for line in grounds { p { (printable(line)) } }
                p { strong {
                    @for (place, piece) in printable(last).split("F_n").enumerate() {
                        @if place > 0 { "F" sub { "n" } }
                        (piece)
                    }
                } }
            }
        }
    }
}

/// Without their times, so that the same input gives the same page.
fn checks(verification: &Verification, halt: Option<Halt<'_>>) -> Markup {
    html! {
        @if verification.checks.is_empty() {
            p { "No check was run: a limit was reached first." }
        } @else {
            p { "These are the checks that were run for this page, and passed." }
            table.checks {
                @for passed in &verification.checks {
                    @let (name, size) = explain::check(&passed.check, halt);
                    tr { th scope="row" { "✓ " (name) } td { (printable(&size)) } }
                }
            }
        }
        (verdict(&verification.verdict, halt))
    }
}
