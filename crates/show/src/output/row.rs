//! What is written for one line of a list.

use std::fmt::Display;

use serde::Serialize;

use crate::status::Status;
use crate::words::{cut, safe};

/// What a line with an error is counted as.
pub(crate) const BAD: &str = "bad";

/// How the answer for a line ends.
#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    pub(crate) status: Status,
    /// What it is counted as.
    pub(crate) label: &'static str,
}

/// The answer for one line, ready to be written.
pub struct Row {
    pub(crate) outcome: Outcome,
    /// With its line end.
    pub text: Vec<u8>,
    /// For the listener.
    pub(crate) error: Option<String>,
    pub(crate) warnings: Vec<String>,
}

impl Row {
    /// Roughly the memory that it holds.
    pub fn size(&self) -> usize {
        400 + self.text.capacity()
    }
}

/// A line of the list, for which a view is to give a [`Row`].
pub(crate) struct Entry<'a> {
    pub(crate) line: u64,
    /// The machine's text, as the list has it.
    pub(crate) machine: &'a str,
    pub(crate) json: bool,
}

#[derive(Serialize)]
struct Object<'a, T> {
    line: u64,
    machine: &'a str,
    #[serde(flatten)]
    value: T,
    #[serde(skip_serializing_if = "<[_]>::is_empty")]
    about: &'a [String],
}

impl Entry<'_> {
    /// The row with `value` in JSON, and otherwise with `columns`.
    pub(crate) fn row<C: AsRef<str>>(
        &self,
        outcome: Outcome,
        value: impl Serialize,
        about: &[String],
        columns: impl FnOnce() -> Vec<C>,
    ) -> Row {
        let Self { line, machine, json } = *self;
        let mut text = if json {
            let object = Object { line, machine, value, about };
            serde_json::to_vec(&object).expect("every key is a string")
        } else {
            let mut text = String::with_capacity(200);
            text.extend([&line.to_string(), "\t", &safe(machine)]);
            columns().iter().for_each(|column| text.extend(["\t", &safe(column.as_ref())]));
            text.into_bytes()
        };
        text.push(b'\n');
        Row { outcome, text, error: None, warnings: Vec::new() }
    }

    /// The row of a line that is bad, or else of a machine whose answer is past a limit.
    pub(crate) fn failure(&self, status: Status, message: impl Display) -> Row {
        let (message, machine) = (message.to_string(), cut(self.machine, 200));
        let (value, label, word) = match status {
            Status::Unknown => {
                (serde_json::json!({"reason": message, "verdict": "unknown"}), "unknown", "unknown")
            }
            Status::Done | Status::No | Status::Fault => {
                (serde_json::json!({"error": message}), BAD, "error")
            }
        };
        let machine =
            if label == BAD && !self.json { as_text(&machine) } else { machine.to_string() };
        let entry = Entry { machine: &machine, ..*self };
        entry
            .row(Outcome { status, label }, value, &[], || vec![word.to_owned(), as_text(&message)])
    }
}

/// A spreadsheet computes a cell that starts with a sign such as `=`, and reads on past the next tab
/// if it starts with `"`. After an apostrophe it is text.
fn as_text(cell: &str) -> String {
    let mark = if cell.starts_with(|c: char| !c.is_alphanumeric()) { "'" } else { "" };
    format!("{mark}{cell}")
}
