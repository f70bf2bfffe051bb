//! `--each`: a command's answer for every machine of a list.

mod ordered;
mod row;

use std::collections::BTreeMap;
use std::io;
use std::ops::Range;

use anyhow::{Context, ensure};
use itertools::Itertools;
use tm::{Advice, ReadOptions};

use crate::input::{Given, InputArgs, Line, advised};
use crate::output::Destination;
use crate::progress::Progress;
use crate::status::{Status, Stop, note};
use crate::words::{bytes, counted, grouped};
use row::BAD;
pub(crate) use row::{Entry, Row};

/// The warnings that are shown. A list from a program tends to have one on every line.
const MOST_WARNINGS: u64 = 10;

#[derive(clap::Args)]
pub(crate) struct EachArgs {
    /// INPUT is a list with a machine in standard text on each line; write a row for each
    #[arg(long, conflicts_with = "index", help_heading = "Input")]
    pub(crate) each: bool,
}

/// How a command answers for one machine.
type Answer<'a> = &'a (dyn Fn(&Entry<'_>, Given) -> anyhow::Result<Row> + Sync);

/// The rows so far.
#[derive(Default)]
struct Counts {
    labels: BTreeMap<&'static str, u64>,
    warnings: u64,
    has_bad: bool,
    has_unknown: bool,
}

/// Whether `format` is the second of the two that a list can be written in.
pub(crate) fn is_json<F: PartialEq>(format: F, [text, json]: [F; 2]) -> anyhow::Result<bool> {
    ensure!(format == text || format == json, "--each writes text or json");
    Ok(format == json)
}

/// Writes a row for each line. `labels` are always counted, even where there is none.
pub(crate) fn run(
    input: &InputArgs,
    (to, json): (&Destination, bool),
    labels: &[&'static str],
    answer: Answer<'_>,
) -> anyhow::Result<Status> {
    let (mut list, options) = input.list()?;
    let name = list.name.clone();
    let lines = Lines { input, name: &name, options, json, to, answer };
    let (mut counts, mut unread) = (Counts::default(), None);
    let progress = Progress::new("going through the list");
    let written = to.until_closed(|out| {
        // A read that has failed would fail again, for ever.
        let items =
            std::iter::from_fn(|| list.next_line().transpose()).take_while_inclusive(Result::is_ok);
        let work = |line: io::Result<Line>| line.map(|line| lines.row(&line));
        let size = |row: &io::Result<Row>| row.as_ref().map_or(0, Row::size);
        ordered::map(items, work, size, |rows| {
            progress.aside(|| {
                for row in rows {
                    // A failed read must not put half an answer in the place of a file.
                    let row = row.map_err(|error| unread.insert(error).kind())?;
                    counts.add(&row);
                    out.write_all(&row.text)?;
                }
                out.flush()
            })?;
            progress.say(|| counts.summary(labels));
            Ok(())
        })
    });
    drop(progress);
    unread.map_or(Ok(()), Err).with_context(|| format!("cannot read {name}"))?;
    Ok(counts.finish(labels, written?.is_some()))
}

/// What it takes to answer for a line.
struct Lines<'a> {
    input: &'a InputArgs,
    name: &'a str,
    options: ReadOptions,
    json: bool,
    to: &'a Destination,
    answer: Answer<'a>,
}

impl Lines<'_> {
    fn row(&self, line: &Line) -> Row {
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
        let reading = match tm::read(&line.text, &self.options) {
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
        let given = Given::new(reading, self.input.name_of(entry.machine));
        let row = self
            .answered(&entry, given)
            .unwrap_or_else(|error| self.bad(line, &entry, start, &format!("{error:#}")));
        Row { warnings, ..row }
    }

    /// The command's row, or the row that says at which limit it stopped.
    fn answered(&self, entry: &Entry<'_>, given: Given) -> anyhow::Result<Row> {
        match (self.answer)(entry, given) {
            Ok(row) if row.text.len() as u128 <= self.to.max_size => Ok(row),
            Ok(_) => {
                let limit = bytes(self.to.max_size);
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

impl Counts {
    fn add(&mut self, row: &Row) {
        *self.labels.entry(row.label).or_default() += 1;
        self.has_bad |= row.status == Status::Fault;
        self.has_unknown |= row.status == Status::Unknown;
        row.error.iter().for_each(|error| note(format_args!("error: {error}")));
        for warning in &row.warnings {
            self.warnings += 1;
            if self.warnings <= MOST_WARNINGS {
                note(format_args!("warning: {warning}"));
            }
        }
    }

    /// `4 lines: 2 halt, 1 never halt, 0 unknown, 1 bad`.
    fn summary(&self, always: &[&'static str]) -> String {
        let seen = self.labels.keys().filter(|label| **label != BAD);
        let counts = always
            .iter()
            .chain(seen)
            .chain(&[BAD])
            .unique()
            .map(|label| format!("{} {label}", grouped(self.labels.get(label).unwrap_or(&0))));
        format!("{}: {}", counted(self.labels.values().sum::<u64>(), "line"), counts.format(", "))
    }

    /// `is_whole` if every row has been written.
    fn finish(self, labels: &[&'static str], is_whole: bool) -> Status {
        if self.warnings > MOST_WARNINGS {
            note(format_args!("warning: and {} more", grouped(self.warnings - MOST_WARNINGS)));
        }
        let stopped = if is_whole { "" } else { "The output was closed after " };
        note(format_args!("{stopped}{}.", self.summary(labels)));
        // The lines that were never reached are as good as unknown.
        match (self.has_bad, self.has_unknown || !is_whole) {
            (true, _) => Status::Fault,
            (false, true) => Status::Unknown,
            (false, false) => Status::Done,
        }
    }
}
