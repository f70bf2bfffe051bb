//! Which rows of a text are a table.

use std::ops::Range;

use itertools::Itertools;

use crate::read::handwritten::{Grid, Label, Row, is_action, is_halt, is_long};

/// A label with more words is a sentence.
pub(super) const MOST_WORDS: usize = 6;

pub(super) fn is_name(name: &str) -> bool {
    !name.is_empty() && (name.len() == 1 || !name.contains([' ', '\t', ',', ';', '|']))
}

/// The cells of a row from its label on.
fn filled<'r>(row: &'r Row) -> impl Iterator<Item = &'r str> {
    row.texts().skip_while(|text| text.is_empty())
}

/// A table in a grid.
pub(super) struct Found<'a> {
    pub(super) grid: Grid<'a>,
    /// The header first.
    pub(super) rows: Range<usize>,
    /// The higher, the likelier it is that the grid has the right delimiter.
    pub(super) score: usize,
}

pub(super) fn find(grid: Grid<'_>) -> Option<Found<'_>> {
    let rows = extent(&grid)?;
    let score = score(&grid.rows[rows.start], &grid.rows[rows.start + 1..rows.end])?;
    Some(Found { grid, rows, score })
}

/// The rows from the first action to the last, those around them that only halt, and the header.
fn extent(grid: &Grid) -> Option<Range<usize>> {
    let rows = &grid.rows;
    let has_action = |row: &Row| row.texts().skip(1).any(is_action);
    let (first, last) = (rows.iter().position(has_action)?, rows.iter().rposition(has_action)?);
    // An empty corner and one heading look like a label alone.
    let has_one_heading = |row: &Row| row.text(0).is_empty() && row.cells.len() == 2;
    let mut top = rows[..first].iter().rposition(|row| !only_halts(row) || has_one_heading(row))?;
    // A row whose cells all look like words, or have slips, must not pass for the header.
    while top > 0 && could_head(grid, &rows[top - 1], &rows[top]) {
        top -= 1;
    }
    let halting_below = rows[last + 1..].iter().take_while(|row| only_halts(row)).count();
    Some(top..last + 1 + halting_below)
}

/// Whether a row is that of a state without rules. A word alone is one only if it is marked as final.
fn only_halts(row: &Row) -> bool {
    let is_word_alone = row.cells.len() <= 1 && !Label::new(row.text(0)).is_final;
    let has_label = filled(row).next().is_some_and(|label| is_name(Label::new(label).name));
    has_label && !is_word_alone && filled(row).skip(1).all(is_halt)
}

/// Two for each action, less one for each cell that is neither that nor a halt. `None` if these rows
/// are no table.
fn score(header: &Row, body: &[Row]) -> Option<usize> {
    let cells = body.iter().flat_map(|row| filled(row).skip(1)).filter(|cell| !is_halt(cell));
    let (good, bad): (Vec<_>, Vec<_>) = cells.partition(|cell| is_action(cell));
    // Other text has cells of this shape too, but not under a heading that they use or that is short.
    let mut headings = header.texts().rev().map(likely_name).filter(|name| is_name(name)).take(20);
    let has_header = headings.any(|name| !is_long(name) || good.iter().any(|it| it.contains(name)));
    let labels = body.iter().filter_map(|row| filled(row).next()).map(likely_name);
    let has_labels = 2 * labels.filter(|name| is_name(name)).count() >= body.len();
    let is_table = good.len() >= bad.len() && has_header && has_labels;
    is_table.then(|| 2 * good.len() - bad.len())
}

/// The name in a label that may have other words, which are judged once the table is found.
fn likely_name(label: &str) -> &str {
    let name = Label::new(label).name;
    let words = name.split_whitespace().take(MOST_WORDS + 1).collect_vec();
    let shortest = words.iter().rev().min_by_key(|word| word.len());
    shortest.filter(|_| words.len() <= MOST_WORDS).unwrap_or(&name)
}

/// Whether `upper` has a label for each cell of `lower`, and those are long enough to be actions.
fn could_head(grid: &Grid, upper: &Row, lower: &Row) -> bool {
    let could_be_action = |cell: &str| is_halt(cell) || cell.len() >= 3;
    let could_be_label = |label: &str| is_name(label) && !(grid.is_aligned && is_long(label));
    let labels = || upper.texts().skip(1);
    upper.cells.len() == lower.cells.len()
        && lower.texts().skip(1).all(could_be_action)
        && labels().all_unique()
        && labels().all(could_be_label)
}
