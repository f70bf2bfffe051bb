//! Text cut into rows and cells, by each delimiter that it may be using.

use std::ops::Range;

use itertools::Itertools;

use super::cell::is_action;
use super::error::Result;
use super::fields::is_halt;
use super::markup::{after_spacing, is_comment, is_ruling, plain};
use super::token::{Source, Token, too_many};
use crate::limits::MAX_NODES;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Delimiter {
    Bar,
    Ampersand,
    Csv(u8),
    /// At least this many spaces.
    Spaces(usize),
}

const BARS: [char; 4] = ['|', '│', '┃', '║'];

/// Nobody aligns longer lines by eye, and the bound keeps the reading linear.
const WIDEST_ALIGNED: usize = 300;

pub(super) struct Row<'a> {
    pub(super) line: &'a str,
    pub(super) cells: Vec<Token<'a>>,
}

impl Row<'_> {
    /// The text of a cell. A row is empty past its end.
    pub(super) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

/// The rows that hold something, without borders and comments.
pub(super) struct Grid<'a> {
    pub(super) source: Source<'a>,
    pub(super) rows: Vec<Row<'a>>,
    /// Only spaces part the cells, so an empty one leaves no trace but its place.
    pub(super) is_aligned: bool,
    is_cut_short: bool,
}

impl<'a> Grid<'a> {
    /// The text by each delimiter that it has, the surest first.
    pub(super) fn all(source: Source<'a>) -> impl Iterator<Item = Self> {
        use Delimiter::*;
        let occurs = move |delimiter: &Delimiter| match *delimiter {
            Bar => source.0.contains(BARS),
            Ampersand => source.0.contains('&'),
            Csv(byte) => source.0.contains(char::from(byte)),
            Spaces(_) => true,
        };
        let all = [Bar, Ampersand, Csv(b'\t'), Csv(b';'), Csv(b','), Spaces(2), Spaces(1)];
        all.into_iter().filter(occurs).map(move |delimiter| Self::new(source, delimiter))
    }

    fn new(source: Source<'a>, delimiter: Delimiter) -> Self {
        let lines = source.0.lines();
        let row = |line: &'a str| {
            let pieces = pieces(line, delimiter).into_iter();
            Row { line, cells: pieces.map(|p| Token::new(plain(p), source.place(p))).collect() }
        };
        let all: Box<dyn Iterator<Item = Row>> = match delimiter {
            Delimiter::Csv(byte) => Box::new(records(source, byte)),
            Delimiter::Ampersand => {
                Box::new(lines.flat_map(|line| line.split("\\\\")).map(after_spacing).map(row))
            }
            _ => Box::new(lines.map(row)),
        };
        // `;` may be the delimiter. A mark that is alone in the first cell may be a symbol.
        let is_marked = |row: &Row| is_comment(row.line) && !row.text(0).is_empty();
        let is_remark = |row: &Row| match row.text(0) {
            "#" | ";" => false,
            "%" => delimiter == Delimiter::Ampersand && is_marked(row),
            _ => is_marked(row),
        };
        let mut count = 0;
        let within_limit = |row: &Row| {
            count += row.cells.len();
            count <= MAX_NODES
        };
        let rows = all.filter(|row| !is_ruling(row.line) && !is_remark(row));
        let mut rows: Vec<Row> = rows.take_while(within_limit).collect();
        let is_aligned = matches!(delimiter, Delimiter::Spaces(_));
        // Such a line is a comment after all, unless it has actions and nothing else, or is as wide as a
        // neighbour that is not one.
        let has_actions = |row: &Row| {
            let mut cells = row.cells[1..].iter().filter(|cell| !is_halt(&cell.text)).peekable();
            cells.peek().is_some() && cells.all(|cell| is_action(&cell.text))
        };
        let widths: Vec<_> =
            rows.iter().map(|row| (!is_marked(row)).then_some(row.cells.len())).collect();
        let mut number = 0_usize;
        rows.retain(|row| {
            number += 1;
            let neighbours = &widths[number.saturating_sub(2)..widths.len().min(number + 1)];
            let is_as_wide = neighbours.contains(&Some(row.cells.len()));
            !is_marked(row)
                || has_actions(row) && (is_as_wide || delimiter != Delimiter::Spaces(1))
                || is_as_wide && (row.text(0) == "#" || !is_aligned)
        });
        Self { source, rows, is_aligned, is_cut_short: count > MAX_NODES }
    }

    /// Checks that nothing of a table was left out of these rows. A row with a slip in each cell
    /// looks like text, so the next row must not touch the table, nor start with one of its names.
    pub(super) fn check_end(
        &self,
        rows: &Range<usize>,
        is_name: impl Fn(&str) -> bool,
    ) -> Result<()> {
        let last = self.source.place(self.rows[rows.end - 1].line);
        if self.is_cut_short {
            return Err(too_many("cells of a table").at(last));
        }
        let Some(next) = self.rows.get(rows.end).filter(|row| row.cells.len() > 1) else {
            return Ok(());
        };
        let between = &self.source.0[last.end..self.source.place(next.line).start];
        if between.matches('\n').count() < 2 && !self.is_aligned || is_name(next.text(0)) {
            return Err(self.source.error(next.line.trim(), STRAY_ROW));
        }
        Ok(())
    }

    /// The characters of its line that a cell takes up.
    pub(super) fn span(&self, row: &Row, cell: &Token) -> Range<usize> {
        let (line, place) = (self.source.place(row.line).start, cell.place().unwrap_or_default());
        let start = self.source.0[line..place.start].chars().count();
        start..start + self.source.0[place].chars().count()
    }

    /// The one heading that stands above a cell of aligned text.
    pub(super) fn column_of(
        &self,
        row: &Row,
        cell: &Token,
        header: &Row,
        headings: &[Token],
    ) -> Result<usize> {
        let refuse = || {
            cell.error(
                "this row is short of cells, and not aligned with the header; write - for a halt",
            )
        };
        if [row, header]
            .iter()
            .any(|row| row.line.contains('\t') || row.line.len() > WIDEST_ALIGNED)
        {
            return Err(refuse());
        }
        let span = self.span(row, cell);
        let is_above = |heading: &Token| {
            let above = self.span(header, heading);
            above.start < span.end && span.start < above.end
        };
        headings.iter().positions(is_above).exactly_one().map_err(|_| refuse())
    }

    /// The text before and after these rows.
    pub(super) fn surroundings(&self, rows: &Range<usize>) -> [&'a str; 2] {
        let place = |row: usize| self.source.place(self.rows[row].line);
        [&self.source.0[..place(rows.start).start], &self.source.0[place(rows.end - 1).end..]]
    }
}

pub(super) const STRAY_ROW: &str =
    "this line has no rule that can be read; a file holds one machine, and a comment starts with #";

fn pieces(line: &str, delimiter: Delimiter) -> Vec<&str> {
    let mut line = line.trim();
    if delimiter == Delimiter::Bar
        && let Some(inside) = line.strip_prefix(BARS)
    {
        line = inside.strip_suffix(BARS).unwrap_or(inside);
    }
    let (mut previous, mut spaces, mut in_brackets) = (' ', 0, false);
    let cuts = |c: char| {
        let is_escaped = std::mem::replace(&mut previous, c) == '\\';
        spaces = if c == '\t' {
            2
        } else if c.is_whitespace() {
            spaces + 1
        } else {
            0
        };
        in_brackets = c == '(' || in_brackets && c != ')';
        match delimiter {
            Delimiter::Bar => BARS.contains(&c) && !is_escaped,
            Delimiter::Spaces(least) => spaces >= least && !in_brackets,
            _ => c == '&' && !is_escaped,
        }
    };
    let pieces = line.split(cuts).map(str::trim);
    let is_cell = |piece: &&str| !piece.is_empty() || !matches!(delimiter, Delimiter::Spaces(_));
    pieces.filter(is_cell).take(MAX_NODES + 1).collect()
}

fn records(source: Source<'_>, delimiter: u8) -> impl Iterator<Item = Row<'_>> {
    let mut builder = csv::ReaderBuilder::new();
    builder.delimiter(delimiter).has_headers(false).flexible(true);
    let (mut reader, mut record) =
        (builder.from_reader(source.0.as_bytes()), csv::StringRecord::new());
    std::iter::from_fn(move || {
        let start = reader.position().byte() as usize;
        reader.read_record(&mut record).ok().filter(|&found| found)?;
        let line =
            source.0.get(start..reader.position().byte() as usize)?.trim_matches(['\r', '\n']);
        // A cell such as (q1, x, R) is often typed without the quotes that CSV wants round it.
        let mut texts: Vec<String> = Vec::new();
        let mut fields = record.iter().take(MAX_NODES + 1);
        while let Some(field) = fields.next() {
            let mut text = field.to_owned();
            if field.trim().len() > 1 && field.trim_start().starts_with('(') && !field.contains(')')
            {
                fields.by_ref().take(2).for_each(|more| text.extend([",", more]));
            }
            texts.push(text);
        }
        // The reader gives no places, but a cell is usually typed as it is read.
        let mut rest = Some(line);
        let cells = texts.iter().map(|text| {
            let text = text.trim();
            let found = rest.and_then(|rest| Some(rest[rest.find(text)?..].split_at(text.len())));
            rest = found.map(|(_, after)| after);
            let shown = plain(text);
            let unquoted = shown.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
            let text = unquoted.filter(|text| !text.contains('"')).unwrap_or(&shown).to_owned();
            Token::new(text, source.place(found.map_or(line, |(typed, _)| typed)))
        });
        Some(Row { line, cells: cells.collect() })
    })
}
