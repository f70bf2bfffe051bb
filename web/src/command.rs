//! The commands that ask what the page was asked, and go further than a browser can.

use maud::{Markup, html};
use show::words::{for_shell, safe};

use crate::options::{self, FOR_FORMULAS, FOR_SAVING, Value};
use crate::reading::{Kind, Reading};

pub(crate) fn markup(reading: &Reading<'_>) -> Markup {
    let argument = match reading.typed() {
        // With a space before it, a formula such as `-p` does not pass for an option.
        Some(text) if text.starts_with('-') => for_shell(&format!(" {text}")),
        Some(text) => for_shell(text),
        None => for_shell(reading.file()),
    };
    let is_formula = reading.kind == Kind::Formula;
    let options = |left_out: &[&str]| given(reading, left_out);
    let commands = if is_formula {
        [
            format!("decide {argument}{}", options(&[])),
            format!("prove --formula {argument}{} --dir proof", options(&[])),
        ]
    } else {
        let input =
            if reading.kind == Kind::Index { format!("--index {argument}") } else { argument };
        let for_prove = options(&["form", "max-formula"]);
        [format!("verify {input}{}", options(&[])), format!("prove {input}{for_prove} --dir proof")]
    };
    html! {
        p {
            "The first command below gives this answer, and takes larger limits than a browser can. \
             The second writes a proof for Coq to check."
            @if reading.typed().is_none() { " First put your text into a file " code { (safe(reading.file())) } ", which they read." }
        }
        pre.whole { @for command in commands { "pipeline " (safe(&command)) "\n" } }
    }
}

/// The options that were given and that the command takes, each after a space.
fn given(reading: &Reading<'_>, left_out: &[&str]) -> String {
    let is_taken = |name: &&str| {
        let fits = reading.kind != Kind::Formula || FOR_FORMULAS.contains(name);
        fits && !FOR_SAVING.contains(name) && !left_out.contains(name)
    };
    let words = options::all().filter(|it| is_taken(&it.name)).filter_map(|control| {
        let (name, value) = (control.name, reading.question.given.get(control.name)?);
        Some(match control.value {
            Value::Flag => format!(" --{name}"),
            Value::Choice(_) | Value::Text(_) | Value::Lowered(_) => {
                format!(" --{name}={}", for_shell(value))
            }
        })
    });
    words.collect()
}
