//! `--each`: goes through a list on every core, and writes the rows in order.

mod ordered;

use std::io;

use anyhow::{Context, ensure};
use itertools::Itertools;
use show::input::Line;
use show::listener::{Listener, Task};
use show::output::Row;
use show::status::Status;
use show::views::each::{Answerer, Counts, Lines};

use crate::args::{DestinationArgs, InputArgs};
use crate::terminal::{self, Terminal};

/// Whether `format` is the second of the two that a list can be written in.
pub(crate) fn is_json<F: PartialEq>(format: F, [text, json]: [F; 2]) -> anyhow::Result<bool> {
    ensure!(format == text || format == json, "--each writes text or json");
    Ok(format == json)
}

/// Writes a row for each line.
pub(crate) fn run(
    input: &InputArgs,
    answerer: &Answerer,
    json: bool,
    to: &DestinationArgs,
) -> anyhow::Result<Status> {
    let (mut list, options) = (input.list()?, &input.options());
    let name = &list.name.clone();
    let lines = Lines { name, options, answerer, json, max_size: to.max_size };
    let (mut counts, mut unread) = (Counts::new(answerer), None);
    let task = Task::new(&Terminal, "going through the list");
    let written = to.file.until_closed(|out| {
        // A read that has failed would fail again, for ever.
        let items = std::iter::from_fn(|| list.next_line(&Terminal).transpose())
            .take_while_inclusive(Result::is_ok);
        let work = |line: io::Result<Line>| line.map(|line| lines.row(&line));
        let size = |row: &io::Result<Row>| row.as_ref().map_or(0, Row::size);
        ordered::map(items, work, size, |rows| {
            terminal::aside(|| {
                for row in rows {
                    // A failed read must not put half an answer in the place of a file.
                    let row = row.map_err(|error| unread.insert(error).kind())?;
                    counts.add(&row, &Terminal);
                    out.write_all(&row.text)?;
                }
                out.flush()
            })?;
            Terminal.progress(&|| counts.summary());
            Ok(())
        })
    });
    drop(task);
    unread.map_or(Ok(()), Err).with_context(|| format!("cannot read {name}"))?;
    Ok(counts.finish(written?.is_some(), &Terminal))
}
