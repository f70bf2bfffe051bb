//! Text for people: lines, labelled facts and aligned tables. Nothing else reaches the terminal.

use std::fmt::Display;
use std::io::{self, Write};

use itertools::Itertools;
use unicode_width::UnicodeWidthStr;

use crate::words::{grouped, safe};

/// The rows of a long family that are shown without `--all`.
const SHORT: usize = 8;

/// The rows that are aligned with one another, and so held in memory together.
const ALIGNED: usize = 100_000;

pub(crate) struct Page<'a> {
    out: &'a mut dyn Write,
    pub(crate) all: bool,
}

impl<'a> Page<'a> {
    pub(crate) fn new(out: &'a mut dyn Write, all: bool) -> Self {
        Self { out, all }
    }

    pub(crate) fn line(&mut self, text: impl Display) -> io::Result<()> {
        writeln!(self.out, "{}", safe(&text.to_string()).trim_end_matches(' '))
    }

    pub(crate) fn lines(&mut self, lines: &[String]) -> io::Result<()> {
        lines.iter().try_for_each(|line| self.line(line))
    }

    /// A line after an empty one.
    pub(crate) fn heading(&mut self, text: impl Display) -> io::Result<()> {
        self.line("")?;
        self.line(text)
    }

    /// Shows what has been written so far.
    pub(crate) fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }

    /// Labels with their values, after an empty line.
    pub(crate) fn facts<'l>(
        &mut self,
        facts: impl IntoIterator<Item = (&'l str, String)>,
    ) -> io::Result<()> {
        self.line("")?;
        self.table(&[], facts.into_iter().map(|(label, value)| vec![label.to_owned(), value]))
    }

    /// All of the rows. A heading that starts with `>` aligns its column to the right.
    pub(crate) fn table(
        &mut self,
        headings: &[&str],
        rows: impl IntoIterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        self.align(headings, &mut rows.into_iter())
    }

    /// Takes a `dyn`, so that it is compiled once and not for each table.
    fn align(
        &mut self,
        headings: &[&str],
        rows: &mut dyn Iterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        let first = (!headings.is_empty())
            .then(|| headings.iter().map(|h| h.trim_start_matches('>').to_owned()).collect());
        for chunk in &first.into_iter().chain(rows).chunks(ALIGNED) {
            let rows: Vec<Vec<String>> =
                chunk.map(|row| row.iter().map(|cell| safe(cell).into()).collect()).collect();
            let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
            let width = |column: usize| {
                rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.width()).max()
            };
            let widths: Vec<usize> = (0..columns).filter_map(width).collect();
            for row in &rows {
                let cells = row.iter().zip(&widths).enumerate().map(|(column, (cell, width))| {
                    let padding = " ".repeat(width - cell.width());
                    let right =
                        headings.get(column).is_some_and(|heading| heading.starts_with('>'));
                    if right { padding + cell } else { cell.clone() + &padding }
                });
                self.line(format_args!("  {}", cells.format("  ")))?;
            }
        }
        Ok(())
    }

    /// A table of `total` rows that is cut short unless `--all` was given.
    pub(crate) fn long_table(
        &mut self,
        headings: &[&str],
        total: u128,
        rows: impl Iterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        self.table_up_to(SHORT, headings, total, rows)
    }

    /// The same, cut after `limit` rows.
    pub(crate) fn table_up_to(
        &mut self,
        limit: usize,
        headings: &[&str],
        total: u128,
        rows: impl Iterator<Item = Vec<String>>,
    ) -> io::Result<()> {
        if self.all || total <= limit as u128 + 1 {
            return self.table(headings, rows);
        }
        self.table(headings, rows.take(limit))?;
        self.line(format_args!(
            "  … and {} more (--all shows them)",
            grouped(total - limit as u128)
        ))
    }
}
