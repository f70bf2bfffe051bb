//! `--each`: a view's answer for every machine of a list.

use std::collections::BTreeMap;
use std::ops::Range;

use itertools::Itertools;
use tm::{Advice, Format};

use crate::input::{Given, Line, MachineOptions, advised};
use crate::listener::Listener;
use crate::output::{BAD, Entry, Row};
use crate::status::{Status, Stop};
use crate::words::{bytes, counted, cut, grouped};

/// The warnings that are shown. A list from a program tends to have one on every line.
const MOST_WARNINGS: u64 = 10;

type Answer = dyn Fn(&Entry<'_>, Given) -> anyhow::Result<Row> + Sync;

/// How a view answers for one machine.
pub struct Answerer {
    /// What is always counted, even where there is none.
    labels: Vec<&'static str>,
    answer: Box<Answer>,
}

impl Answerer {
    pub(super) fn new(
        labels: &[&'static str],
        answer: impl Fn(&Entry<'_>, Given) -> anyhow::Result<Row> + Sync + 'static,
    ) -> Self {
        Self { labels: labels.to_vec(), answer: Box::new(answer) }
    }
}

/// What it takes to answer for a line.
pub struct Lines<'a> {
    /// That of the list.
    pub name: &'a str,
    pub options: &'a MachineOptions,
    pub answerer: &'a Answerer,
    pub json: bool,
    /// The largest row.
    pub max_size: u128,
}

impl Lines<'_> {
    pub fn row(&self, line: &Line) -> Row {
        let entry = |machine| Entry { line: line.number, machine, json: self.json };
        if let Some(limit) = line.past {
            let message = format!("this line is past the limit of {} (--max-read)", bytes(limit));
            return self.bad(line, &entry(line.text.trim()), 0, &message);
        }
        let place = tm::find_standard(&line.text);
        let start = place.as_ref().map_or(0, |place| place.start);
        let entry = entry(place.map_or(line.text.trim(), |place| &line.text[place]));
        let offset = |places: &[Range<usize>]| places.first().map_or(start, |place| place.start);
        // The reader is given the whole line, so that it means what it would mean alone.
        let reading = match tm::read(&line.text, &self.options.options().format(Format::Standard)) {
            Ok(reading) => reading,
            Err(error) => {
                let advice = error.advice().filter(|advice| *advice != Advice::List);
                return self.bad(line, &entry, offset(error.places()), &advised(&error, advice));
            }
        };
        let warnings = reading.warnings.iter();
        let warnings = warnings
            .map(|w| self.placed(line, offset(w.places()), &advised(w, w.advice())))
            .collect();
        let given =
            Given::new(reading, self.options.qualified(cut(entry.machine, 200).into_owned()));
        let row = self
            .answered(&entry, given)
            .unwrap_or_else(|error| self.bad(line, &entry, start, &format!("{error:#}")));
        Row { warnings, ..row }
    }

    /// The view's row, or the row that says at which limit it stopped.
    fn answered(&self, entry: &Entry<'_>, given: Given) -> anyhow::Result<Row> {
        match (self.answerer.answer)(entry, given) {
            Ok(row) if row.text.len() as u128 <= self.max_size => Ok(row),
            Ok(_) => {
                let limit = bytes(self.max_size);
                let message = format!("its row is past the limit of {limit} (--max-size)");
                Ok(entry.failure(Status::Unknown, message))
            }
            Err(error) => match error.downcast_ref::<Stop>() {
                Some(stop) => Ok(entry.failure(stop.status, stop)),
                None => Err(error),
            },
        }
    }

    fn bad(&self, line: &Line, entry: &Entry<'_>, offset: usize, message: &str) -> Row {
        let error = Some(self.placed(line, offset, message));
        Row { error, ..entry.failure(Status::Fault, message) }
    }

    /// `file:line:column: message`.
    fn placed(&self, line: &Line, offset: usize, message: &str) -> String {
        let column = line.text[..line.text.floor_char_boundary(offset)].chars().count() + 1;
        format!("{}:{}:{column}: {message}", self.name, line.number)
    }
}

/// The rows so far.
#[derive(Default)]
pub struct Counts {
    always: Vec<&'static str>,
    labels: BTreeMap<&'static str, u64>,
    warnings: u64,
    has_bad: bool,
    has_unknown: bool,
}

impl Counts {
    pub fn new(answerer: &Answerer) -> Self {
        Self { always: answerer.labels.clone(), ..Self::default() }
    }

    pub fn add(&mut self, row: &Row, listener: &dyn Listener) {
        *self.labels.entry(row.outcome.label).or_default() += 1;
        self.has_bad |= row.outcome.status == Status::Fault;
        self.has_unknown |= row.outcome.status == Status::Unknown;
        row.error.iter().for_each(|error| listener.note(&format!("error: {error}")));
        for warning in &row.warnings {
            self.warnings += 1;
            if self.warnings <= MOST_WARNINGS {
                listener.note(&format!("warning: {warning}"));
            }
        }
    }

    /// `4 lines: 2 halt, 1 never halt, 0 unknown, 1 bad`.
    pub fn summary(&self) -> String {
        let seen = self.labels.keys().filter(|label| **label != BAD);
        let counts = self
            .always
            .iter()
            .chain(seen)
            .chain(&[BAD])
            .unique()
            .map(|label| format!("{} {label}", grouped(self.labels.get(label).unwrap_or(&0))));
        format!("{}: {}", counted(self.labels.values().sum::<u64>(), "line"), counts.format(", "))
    }

    /// `is_whole` if every row has been written.
    pub fn finish(self, is_whole: bool, listener: &dyn Listener) -> Status {
        if self.warnings > MOST_WARNINGS {
            listener.note(&format!("warning: and {} more", grouped(self.warnings - MOST_WARNINGS)));
        }
        let stopped = if is_whole { "" } else { "The output was closed after " };
        listener.note(&format!("{stopped}{}.", self.summary()));
        // The lines that were never reached are as good as unknown.
        match (self.has_bad, self.has_unknown || !is_whole) {
            (true, _) => Status::Fault,
            (false, true) => Status::Unknown,
            (false, false) => Status::Done,
        }
    }
}
