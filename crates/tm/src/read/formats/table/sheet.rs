//! The labels and the cells of a table, before it is known which side has the states.

use std::ops::Range;

use itertools::Itertools;

use super::find::{MOST_WORDS, is_name};
use crate::read::draft::ONE_MACHINE;
use crate::read::handwritten::{
    Field, Grid, Label, Row, STRAY_ROW, is_action, is_halt, is_remark, looks_blank,
};
use crate::read::token::distinct;
use crate::read::{ReadError, Result, Token};

/// Where labels stand: down the side of the table, or across its top.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Side {
    Down,
    Across,
}

impl Side {
    pub(super) fn other(self) -> Self {
        self.pick(Self::Across, Self::Down)
    }

    pub(super) fn pick<T>(self, down: T, across: T) -> T {
        match self {
            Self::Down => down,
            Self::Across => across,
        }
    }
}

/// The labels of one side.
#[derive(Default)]
pub(super) struct Labels<'g, 'a> {
    pub(super) typed: Vec<&'g Token<'a>>,
    /// The same without their marks and their shared words.
    pub(super) names: Vec<&'g str>,
}

impl<'g, 'a> Labels<'g, 'a> {
    /// Adds a label, and gives its number.
    fn push(&mut self, label: &'g Token<'a>) -> usize {
        self.typed.push(label);
        self.names.push(Label::new(&label.text).name);
        self.typed.len() - 1
    }

    /// Drops the words that all the labels share, as in `Tape symbol 0` and `Tape symbol 1`. Then
    /// refuses a label that is not one name, or whose name comes twice.
    fn settle(&mut self) -> Result<()> {
        let words = self.names[0].split(' ').take(MOST_WORDS).filter(|it| is_word(it));
        let is_shared = |word: &&str| self.names.iter().all(|it| it.split(' ').contains(word));
        let shared = words.filter(|word| self.names.len() > 1 && is_shared(word)).collect_vec();
        for name in &mut self.names {
            let own = name.split(' ').filter(|word| !shared.contains(word));
            *name = own.exactly_one().unwrap_or(name);
        }
        let names: Vec<Token> =
            self.typed.iter().zip(&self.names).map(|(label, name)| label.with(name)).collect();
        if let Some(name) = names.iter().find(|name| !is_name(&name.text)) {
            return Err(name.error(format!("expected one state or one symbol, found {name}")));
        }
        distinct(&names, |name| format!("{name} heads two rows or columns; {ONE_MACHINE}"))
    }
}

/// A cell that is not empty.
pub(super) struct Cell<'g, 'a> {
    pub(super) token: &'g Token<'a>,
    row: usize,
    column: usize,
}

impl Cell<'_, '_> {
    /// The number of its label on one side.
    pub(super) fn label(&self, side: Side) -> usize {
        side.pick(self.row, self.column)
    }
}

/// There is at least one cell, and so a label on each side.
pub(super) struct Sheet<'g, 'a> {
    pub(super) corner: &'g str,
    down: Labels<'g, 'a>,
    across: Labels<'g, 'a>,
    pub(super) cells: Vec<Cell<'g, 'a>>,
}

impl<'g, 'a> Sheet<'g, 'a> {
    pub(super) fn new(
        grid: &'g Grid<'a>,
        rows: &Range<usize>,
        warnings: &mut Vec<ReadError>,
    ) -> Result<Self> {
        let (header, body) = (&grid.rows[rows.start], &grid.rows[rows.start + 1..rows.end]);
        let empty_cells = |row: &Row| row.texts().take_while(|text| text.is_empty()).count();
        let margin = body.iter().map(empty_cells).min().unwrap_or(0);
        let (corner, headings) = if margin == 0 && lacks_corner(grid, header, body) {
            ("", &header.cells[..])
        } else {
            (header.text(margin), header.cells.get(margin + 1..).unwrap_or_default())
        };

        let (mut down, mut across) = (Labels::default(), Labels::default());
        // For each heading its number as a label, unless it stands over remarks.
        let number =
            |heading: &'g Token<'a>| (!is_remark(&heading.text)).then(|| across.push(heading));
        let numbers: Vec<Option<usize>> = headings.iter().map(number).collect();
        let width = numbers.iter().rposition(Option::is_some).map_or(0, |last| last + 1);

        let (mut filled, mut first_short) = (Vec::new(), None);
        for row in body {
            let Some([label, cells @ ..]) = row.cells.get(margin..) else { continue };
            if is_stray(label, cells) {
                return Err(grid.source.error(row.line.trim(), STRAY_ROW));
            }
            let is_short = (1..width).contains(&cells.len());
            if is_short && !grid.is_aligned {
                first_short.get_or_insert(row.line.trim());
            }
            let row_number = down.push(label);
            for (mut at, token) in cells.iter().enumerate().filter(|(_, it)| !it.text.is_empty()) {
                if is_short && grid.is_aligned {
                    at = grid.column_of(row, token, header, headings)?;
                }
                if let Some(&Some(column)) = numbers.get(at) {
                    filled.push(Cell { token, row: row_number, column });
                } else if headings.get(at).is_none_or(|heading| heading.text.is_empty()) {
                    return Err(token.error("this cell has no heading above it"));
                }
            }
        }
        let message = "this row is short of cells, so the last ones are taken to be empty";
        warnings.extend(first_short.map(|line| grid.source.error(line, message)));
        if filled.is_empty() {
            let message = "no cell stands under a state or a symbol of this header";
            return Err(grid.source.error(header.line.trim(), message));
        }
        down.settle()?;
        across.settle()?;
        Ok(Self { corner, down, across, cells: filled })
    }

    pub(super) fn labels(&self, side: Side) -> &Labels<'g, 'a> {
        side.pick(&self.down, &self.across)
    }

    pub(super) fn names(&self, side: Side) -> &[&'g str] {
        &self.labels(side).names
    }
}

/// A letter or a number beside a name may be a part of it, or a second name.
fn is_word(text: &str) -> bool {
    text.matches(char::is_alphabetic).nth(1).is_some()
}

/// The corner is often left out, or lost with the white space at the start of its line.
fn lacks_corner(grid: &Grid, header: &Row, body: &[Row]) -> bool {
    let (first, width) = (header.text(0), header.cells.len());
    if first.is_empty() || Field::named(first).is_some() {
        return false;
    }
    if grid.is_aligned {
        let first_span = |row: &Row| grid.span(row, &row.cells[0]);
        let indent = first_span(header).start;
        if body.iter().all(|row| first_span(row).end <= indent) {
            return true;
        }
    }
    // A row is also one cell wider if it only ends in a delimiter.
    let most_are_wider =
        2 * body.iter().filter(|row| row.cells.len() == width + 1).count() > body.len();
    let is_label = matches!(first, "0" | "A") || looks_blank(first);
    most_are_wider && (is_label || body.iter().any(|row| !row.text(width).is_empty()))
}

/// Whether a row has cells, but neither they nor its label could be a table's.
fn is_stray(label: &Token, cells: &[Token]) -> bool {
    let is_read = |cell: &Token| is_action(&cell.text) || is_halt(&cell.text);
    !cells.is_empty() && !cells.iter().any(is_read) && !is_name(Label::new(&label.text).name)
}
