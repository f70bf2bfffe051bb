//! The rows and cells of a text, by each delimiter that it may be using.

use std::ops::Range;

use itertools::Itertools;
use notation::text::{Comments, Delimiter, is_border};

use super::cell::is_row_of_actions;
use crate::limits::MAX_NODES;
use crate::read::token::too_many;
use crate::read::{Result, Source, Token};

/// Nobody aligns longer lines by eye, and the bound keeps the reading linear.
const WIDEST_ALIGNED: usize = 300;

pub(crate) const STRAY_ROW: &str =
    "this line has no rule that can be read; a file holds one machine, and a comment starts with #";

pub(crate) struct Row<'a> {
    pub(crate) line: &'a str,
    pub(crate) cells: Vec<Token<'a>>,
}

impl Row<'_> {
    /// The text of a cell. A row is empty past its end.
    pub(crate) fn text(&self, column: usize) -> &str {
        self.cells.get(column).map_or("", |cell| &cell.text)
    }

    /// The text of each cell.
    pub(crate) fn texts(&self) -> impl DoubleEndedIterator<Item = &str> {
        self.cells.iter().map(|cell| &*cell.text)
    }

    /// Whether it opens like a comment. A `;` before an empty cell is the delimiter.
    fn has_mark(&self) -> bool {
        Comments::All.open(self.line) && !self.text(0).is_empty()
    }

    /// A mark that is alone in the first cell may be a symbol, but for `%` in LaTeX.
    fn is_surely_comment(&self, delimiter: Delimiter) -> bool {
        let may_be_symbol = match self.text(0) {
            "#" | ";" => true,
            "%" => delimiter != Delimiter::Ampersand,
            _ => false,
        };
        !may_be_symbol && self.has_mark()
    }

    /// Whether a mark that may be a symbol is one. Any comment has spaces, so the width of a row
    /// proves less where they are the delimiter.
    fn mark_is_symbol(&self, delimiter: Delimiter, is_as_wide_as_neighbour: bool) -> bool {
        let has_actions = is_row_of_actions(self.texts());
        if is_as_wide_as_neighbour {
            has_actions || self.text(0) == "#" || !matches!(delimiter, Delimiter::Spaces(_))
        } else {
            has_actions && delimiter != Delimiter::Spaces(1)
        }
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
        Delimiter::all(source.text).map(move |delimiter| Self::new(source, delimiter))
    }

    fn new(source: Source<'a>, delimiter: Delimiter) -> Self {
        let all = delimiter.rows(source.text, MAX_NODES + 1);
        let all = all.map(|(line, cut)| Row { line, cells: source.row(line, cut, delimiter) });
        let mut count = 0;
        let within_limit = |row: &Row| {
            count += row.cells.len();
            count <= MAX_NODES
        };
        let rows = all.filter(|row| !is_border(row.line) && !row.is_surely_comment(delimiter));
        let rows = without_comments(rows.take_while(within_limit).collect(), delimiter);
        let is_aligned = matches!(delimiter, Delimiter::Spaces(_));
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
        let between = &self.source.text[last.end..self.source.place(next.line).start];
        let touches = !self.is_aligned && between.matches('\n').count() < 2;
        if touches || is_name(next.text(0)) {
            return Err(self.source.error(next.line.trim(), STRAY_ROW));
        }
        Ok(())
    }

    /// The characters of its line that a cell takes up.
    pub(crate) fn span(&self, row: &Row, cell: &Token) -> Range<usize> {
        let (line, place) = (self.source.place(row.line).start, cell.place().unwrap_or_default());
        let start = self.source.text[line..place.start].chars().count();
        start..start + self.source.text[place].chars().count()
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
        let may_be_aligned = |it: &Row| !it.line.contains('\t') && it.line.len() <= WIDEST_ALIGNED;
        if !may_be_aligned(row) || !may_be_aligned(header) {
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
        let (mut parts, mut start) = (Vec::new(), 0);
        for row in &self.rows[rows.clone()] {
            let place = self.source.place(row.line);
            parts.push(&self.source.text[start..place.start]);
            start = place.end;
        }
        parts.push(&self.source.text[start..]);
        parts
    }
}

/// Drops each row whose mark could have been a symbol, but is none.
fn without_comments(rows: Vec<Row<'_>>, delimiter: Delimiter) -> Vec<Row<'_>> {
    // Only a row without a mark can vouch for its neighbours.
    let widths = rows.iter().map(|row| (!row.has_mark()).then_some(row.cells.len())).collect_vec();
    let is_kept = |(number, row): &(usize, Row)| {
        let neighbours = &widths[number.saturating_sub(1)..widths.len().min(number + 2)];
        let is_as_wide = neighbours.contains(&Some(row.cells.len()));
        !row.has_mark() || row.mark_is_symbol(delimiter, is_as_wide)
    };
    rows.into_iter().enumerate().filter(is_kept).map(|(_, row)| row).collect()
}
