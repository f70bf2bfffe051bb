//! The page's options. Each has the name of the command's, so that messages fit both.

use std::fmt::Display;

use maud::{Markup, html};
use reduction::formula::{Form, Names};
use reduction::medvedev::decide;
use reduction::{Construction, Limits, tm};
use show::input::PUBLISHED_BACKGROUNDS;
use show::words::grouped;

pub(crate) struct Control {
    pub(crate) name: &'static str,
    help: &'static str,
    pub(crate) value: Value,
}

pub(crate) enum Value {
    Flag,
    /// One of these. The first is what holds if none is given.
    Choice(Vec<String>),
    /// Any text, with a hint at what holds without one.
    Text(String),
    /// The same, where a browser's default is lower than the command's.
    Lowered(&'static str),
}

pub(crate) struct Group {
    title: &'static str,
    pub(crate) controls: Vec<Control>,
}

/// The options that a formula takes too.
pub(crate) const FOR_FORMULAS: [&str; 3] = ["all", "max-time", "max-size"];

/// The options that only some stages take, when they are saved.
pub(crate) const FOR_SAVING: [&str; 2] = ["names", "max-size"];

fn choice<T: Display>(all: impl IntoIterator<Item = T>) -> Value {
    Value::Choice(all.into_iter().map(|it| it.to_string()).collect())
}

pub(crate) fn groups() -> [Group; 3] {
    let control = |name, value, help| Control { name, help, value };
    let text = |hint: &str| Value::Text(hint.to_owned());
    let limits = Limits::default();
    let formats = ["recognised".to_owned()]
        .into_iter()
        .chain(tm::Format::ALL.iter().map(ToString::to_string));
    let times =
        [limits.effort.max_time(), limits.search.max_time(), decide::Limits::default().max_time()];
    let [machine, tiles, formula] = times.map(|time| time.as_secs());
    let reading = vec![
        control("from", choice(formats), "The machine's format."),
        control("input", text("as in the text"), "The word on the tape at the start."),
        control("start", text("as in the text"), "The start state."),
        control("blank", text("as in the text"), "The symbol that fills the tape."),
        control(
            "columns",
            text(""),
            "The order of a rule's fields, such as state,read,write,move,next.",
        ),
        control("edges", text(""), "The order of a tile's four colours, such as nswe."),
    ];
    let stages = vec![
        control("construction", choice(Construction::ALL), "How a machine becomes tiles."),
        control(
            "background",
            choice(PUBLISHED_BACKGROUNDS.map(|it| it.name)),
            "The aperiodic tiles behind a machine.",
        ),
        control("form", choice(Form::ALL), "The form of α that is checked."),
        control("names", choice(Names::ALL), "The names of the variables in what you save."),
        control("all", Value::Flag, "Show long lists and derivations in full."),
    ];
    let limits = vec![
        control("max-steps", Value::Text(grouped(limits.steps)), "The steps of a run."),
        control("max-tape", Value::Text(grouped(limits.tape)), "The cells of tape."),
        control(
            "max-time",
            Value::Text(format!("{machine}; {tiles}; {formula}")),
            "The seconds of a search: for a machine; for tiles; for a formula.",
        ),
        control(
            "max-height",
            Value::Text(grouped(limits.search.max_height())),
            "The thickest strip in the search for a torus.",
        ),
        control("max-memory", Value::Lowered("512MiB"), "The memory of that search."),
        control("max-cells", Value::Lowered("50,000"), "The largest torus to build on."),
        control("max-formula", Value::Lowered("256MiB"), "The largest α to check."),
        control("max-size", Value::Lowered("512MiB"), "The largest file to save."),
    ];
    [
        Group { title: "Reading", controls: reading },
        Group { title: "Stages", controls: stages },
        Group { title: "Limits", controls: limits },
    ]
}

pub(crate) fn all() -> impl Iterator<Item = Control> {
    groups().into_iter().flat_map(|group| group.controls)
}

pub(crate) fn controls() -> Markup {
    html! {
        @for Group { title, controls } in groups() {
            fieldset {
                legend { (title) }
                @for control in controls { (control.markup()) }
            }
        }
    }
}

impl Control {
    /// A control that is left alone has the empty value, and so is not in the page's address.
    fn markup(&self) -> Markup {
        let Self { name, help, value } = self;
        let text = |hint: &str| {
            html! {
                input name=(name) placeholder=(hint) autocapitalize="off" spellcheck="false";
            }
        };
        html! {
            label {
                code { "--" (name) }
                @match value {
                    Value::Flag => input name=(name) type="checkbox";,
                    Value::Choice(all) => select name=(name) {
                        @for (place, it) in all.iter().enumerate() {
                            option value=(if place == 0 { "" } else { it }) { (it) }
                        }
                    },
                    Value::Text(hint) => (text(hint)),
                    Value::Lowered(hint) => (text(hint)),
                }
                span.muted { (help) }
            }
        }
    }
}
