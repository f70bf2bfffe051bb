//! Which rows of a text are a table.

use std::ops::Range;

use itertools::Itertools;

use crate::read::handwritten::{Field, Grid, Label, Row, is_action, is_halt, is_long};

pub(super) fn is_name(name: &str) -> bool {
    !name.is_empty() && (name.len() == 1 || !name.contains([' ', '\t', ',', ';', '|']))
}

/// The cells of a row from its label on.
fn filled<'r>(row: &'r Row) -> impl Iterator<Item = &'r str> {
    row.cells.iter().map(|cell| &*cell.text).skip_while(|text| text.is_empty())
}

/// The rows of the table, header first, and a score by which to choose among delimiters.
pub(super) fn find(grid: &Grid) -> Option<(isize, Range<usize>)> {
    let rows = &grid.rows;
    let has_action = |row: &Row| row.cells.iter().skip(1).any(|cell| is_action(&cell.text));
    let has_label = |row: &&Row| filled(row).take(1).any(|label| is_name(Label::new(label).name));
    let is_marked = |row: &Row| row.cells.len() > 1 || Label::new(row.text(0)).is_final;
    let only_halts =
        |row: &&Row| has_label(row) && is_marked(row) && filled(row).skip(1).all(is_halt);
    let (first, last) = (rows.iter().position(has_action)?, rows.iter().rposition(has_action)?);
    let is_header = |row: &Row| !only_halts(&row) || row.text(0).is_empty() && row.cells.len() == 2;
    let mut top = rows[..first].iter().rposition(is_header)?;
    // A row whose cells all look like words, or have slips, must not pass for the header.
    while top > 0 && could_head(grid, &rows[top - 1], &rows[top]) {
        top -= 1;
    }
    let end = last + 1 + rows[last + 1..].iter().take_while(only_halts).count();

    let body = &rows[top + 1..end];
    let cells = body.iter().flat_map(|row| filled(row).skip(1)).filter(|cell| !is_halt(cell));
    let (good, bad): (Vec<_>, Vec<_>) = cells.partition(|cell| is_action(cell));
    // Other text has cells of this shape too, but not under a heading that they use or that is short.
    let headings = rows[top].cells.iter().rev().map(|cell| likely_name(&cell.text));
    let mut headings = headings.filter(|name| is_name(name)).take(20);
    let has_header = headings.any(|name| !is_long(name) || good.iter().any(|it| it.contains(name)));
    let score = good.len() as isize - bad.len() as isize;
    let has_labels = 2 * body.iter().filter(has_label).count() >= body.len();
    (score >= 0 && has_header && has_labels).then_some((score + good.len() as isize, top..end))
}

/// The name in a heading, even one such as `read 0 or 1` that is refused once the table is found.
fn likely_name(heading: &str) -> &str {
    let name = Label::new(heading).name;
    let worded = name.rsplit_once(' ').filter(|(words, _)| Field::named(words).is_some());
    worded.map_or(name, |(_, last)| last)
}

/// Whether `upper` has a label for each cell of `lower`, and those are long enough to be actions.
fn could_head(grid: &Grid, upper: &Row, lower: &Row) -> bool {
    let cells = || lower.cells.iter().skip(1).map(|cell| &*cell.text);
    let labels = || upper.cells.iter().rev().take(cells().count()).map(|cell| &*cell.text);
    upper.cells.len() == lower.cells.len()
        && cells().all(|cell| is_halt(cell) || cell.len() >= 3)
        && labels().all_unique()
        && labels().all(|label| is_name(label) && !(grid.is_aligned && is_long(label)))
}
