//! The rows and cells of a text, by each delimiter that it may be using.

use std::ops::Range;

use itertools::Itertools;
use notation::text::{Comments, Delimiter, is_border};

use super::cell::is_action;
use super::fields::is_halt;
use crate::limits::MAX_NODES;
use crate::read::token::too_many;
use crate::read::{Result, Source, Token};

/// Nobody aligns longer lines by eye, and the bound keeps the reading linear.
const WIDEST_ALIGNED: usize = 300;

pub(crate) struct Row<'a> {
    pub(crate) line: &'a str,
    pub(crate) cells: Vec<Token<'a>>,
}

impl Row<'_> {
    /// The text of a cell. A row is empty past its end.
    pub(crate) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }
}

/// The rows that hold something, without borders and comments.
pub(crate) struct Grid<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) rows: Vec<Row<'a>>,
    /// Only spaces part the cells, so an empty one leaves no trace but its place.
    pub(crate) is_aligned: bool,
    is_cut_short: bool,
}

impl<'a> Grid<'a> {
    /// The text by each delimiter that it has, the surest first.
    pub(crate) fn all(source: Source<'a>) -> impl Iterator<Item = Self> {
        Delimiter::all(source.0).map(move |delimiter| Self::new(source, delimiter))
    }

    fn new(source: Source<'a>, delimiter: Delimiter) -> Self {
        let token = |cell: &'a str| Token::new(delimiter.shown(cell), source.place(cell));
        let all = delimiter.rows(source.0, MAX_NODES + 1);
        let all =
            all.map(|(line, cells)| Row { line, cells: cells.into_iter().map(token).collect() });
        // `;` may be the delimiter. A mark that is alone in the first cell may be a symbol.
        let is_marked = |row: &Row| Comments::All.open(row.line) && !row.text(0).is_empty();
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
        let rows = all.filter(|row| !is_border(row.line) && !is_remark(row));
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
    pub(crate) fn check_end(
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
    pub(crate) fn span(&self, row: &Row, cell: &Token) -> Range<usize> {
        let (line, place) = (self.source.place(row.line).start, cell.place().unwrap_or_default());
        let start = self.source.0[line..place.start].chars().count();
        start..start + self.source.0[place].chars().count()
    }

    /// The one heading that stands above a cell of aligned text.
    pub(crate) fn column_of(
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

    /// The text before, between and after these rows.
    pub(crate) fn surroundings(&self, rows: &Range<usize>) -> Vec<&'a str> {
        let places = self.rows[rows.clone()].iter().map(|row| self.source.place(row.line));
        let ends = places.flat_map(|place| [place.start, place.end]).chain([self.source.0.len()]);
        [0].into_iter()
            .chain(ends)
            .tuples()
            .map(|(start, end)| &self.source.0[start..end])
            .collect()
    }
}

pub(crate) const STRAY_ROW: &str =
    "this line has no rule that can be read; a file holds one machine, and a comment starts with #";
