//! Where standard text stands on a line, among an ID, a link, a result or other columns.

use std::ops::Range;

use notation::text::{OPENERS, place};

use super::COMMENTS;

/// The place of the machine in standard text on one line, which may have other columns.
/// [`read`](crate::read) looks in the same place, and says whether the machine is well formed.
///
/// ```
/// let line = "7,1RB1LB_1LA1RZ,halts";
/// assert_eq!(tm::find_standard(line).map(|place| &line[place]), Some("1RB1LB_1LA1RZ"));
/// ```
pub fn find_standard(line: &str) -> Option<Range<usize>> {
    let first = || words(line).next().filter(|word| is_like_cells(word));
    let anchor = words(line).find(|word| is_table(word, false)).or_else(first)?;
    Some(start_of_table(line, anchor)..end_of_table(line, anchor))
}

/// `anchor` is a word of the table. Cells before it that could be words, such as `3rd` or `---`,
/// belong to the table if only spaces part them.
fn start_of_table(line: &str, anchor: &str) -> usize {
    let start = place(line, anchor).start;
    if is_joined(anchor) {
        return start;
    }
    let column = line[..start].rsplit(is_border).next().unwrap_or_default();
    let cells = column.split_whitespace().rev().take_while(|word| is_like_cells(word));
    cells.last().map_or(start, |first| place(line, first).start)
}

/// The table takes the words after `anchor` in its column, for as long as they can continue it.
fn end_of_table(line: &str, anchor: &str) -> usize {
    // The first word of cells tells whether spaces part the cells.
    let is_spaced = anchor.chars().count() == 3;
    let (mut last, mut has_rows) = (anchor, anchor.contains('_'));
    let column = line[place(line, anchor).end..].split(is_border).next().unwrap_or_default();
    for word in column.split_whitespace() {
        let is_linked = last.ends_with('_') || word.trim_start_matches('\\').starts_with('_');
        let is_cells = !word.contains('_') && (is_table(word, true) || starts_with_cell(word));
        let continues =
            if is_spaced { is_cells || is_mistyped(word) } else { is_cells && !has_rows };
        if !is_linked && !continues {
            break;
        }
        last = word;
        has_rows |= word.contains('_');
    }
    let end = place(line, last).end;
    // In the title of a wiki's page, `_` is the space before a remark in brackets.
    let ends_in_space = last.ends_with('_') && line[end..].starts_with(OPENERS);
    end - usize::from(ends_in_space)
}

/// Cells beside the table at `place`. They would be lost, unless they repeat it, as a link does.
pub(super) fn cut_off(line: &str, place: Range<usize>) -> Option<&str> {
    let (table, after) = (&line[place.clone()], COMMENTS.cut(&line[place.end..]));
    let (is_lower, width) = (table.contains(['l', 'r']), table.find('_').unwrap_or(table.len()));
    let is_row = |word: &str| width > 3 && word.len() == width && is_like_cells(word);
    let is_repeat = |word: &str| is_joined(word) && word.trim_end_matches('_') == table;
    let mut others = words(&line[..place.start]).chain(words(after)).filter(|it| !is_repeat(it));
    others.find(|word| is_table(word, is_lower) || is_row(word) || is_piece(word, table))
}

/// Whether a word may have broken off a table: it has a cell whose digit stands where the table's do.
fn is_piece(word: &str, table: &str) -> bool {
    let digit = |cell: &[u8]| cell.iter().position(u8::is_ascii_digit);
    let order = || table.as_bytes().get(..3).and_then(digit).unwrap_or(0);
    let is_cell = |cell: &[u8]| is_rule(cell, false) && digit(cell) == Some(order());
    let is_name = !word.contains('_') && word.contains(char::is_lowercase);
    !is_name && word.as_bytes().windows(3).any(is_cell)
}

fn is_border(c: char) -> bool {
    !(c.is_alphanumeric() || c.is_whitespace() || "_-.\\–—…".contains(c))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || is_border(c)).filter(|word| !word.is_empty())
}

/// Whether a word has several rows.
pub(super) fn is_joined(word: &str) -> bool {
    word.trim_matches('_').contains('_')
}

/// bbchallenge takes any cell whose next state is `-` for `---`.
pub(crate) fn is_undefined(cell: &[u8]) -> bool {
    matches!(cell, [b'0'..=b'9' | b'-', b'L' | b'R' | b'l' | b'r' | b'-', b'-'] | b"...")
}

/// Whether a cell is a rule, in any order of its parts.
fn is_rule(cell: &[u8], in_any_case: bool) -> bool {
    let Ok(cell) = <[u8; 3]>::try_from(cell) else { return false };
    matches!(
        cell.map(|byte| if in_any_case { byte.to_ascii_uppercase() } else { byte }),
        [b'0'..=b'9', b'L' | b'R', b'A'..=b'Z' | b'-']
            | [b'A'..=b'Z', b'0'..=b'9', b'L' | b'R']
            | [b'A'..=b'Z', b'L' | b'R', b'0'..=b'9']
    )
}

pub(super) fn is_cell(cell: &[u8]) -> bool {
    is_rule(cell, true) || is_undefined(cell)
}

fn starts_with_cell(word: &str) -> bool {
    word.as_bytes().get(..3).is_some_and(is_cell)
}

/// Whether at least half of a word is cells, so that a mistyped table still counts. Lower case and
/// dashes alone count only in a word with rows, since `3rd` and `---` are found in other columns.
fn is_table(word: &str, in_any_case: bool) -> bool {
    let has_rows = word.contains('_');
    let (mut cells, mut rules, mut undefined) = (0, 0, 0);
    for cell in word.split('_').flat_map(|row| row.trim_end_matches('\\').as_bytes().chunks(3)) {
        cells += 1;
        rules += usize::from(is_rule(cell, in_any_case || has_rows));
        undefined += usize::from(matches!(cell, b"---" | b"..."));
    }
    (rules > 0 || has_rows && undefined > 0) && 2 * (rules + undefined) >= cells
}

/// Whether a word that opens a table is meant as cells, though it may be wrong from the first on.
fn is_like_cells(word: &str) -> bool {
    let is_row = word.len().is_multiple_of(3) && word.contains(|c: char| c.is_ascii_uppercase());
    let starts_well = word.starts_with(|c: char| c.is_ascii_digit() || "-–—".contains(c));
    starts_with_cell(word) || starts_well && (is_row || word.contains(['_', 'L', 'R']))
}

/// A mistyped cell must not be taken for the start of the result, which would cut the table short.
fn is_mistyped(word: &str) -> bool {
    let mixed = word.contains(|c: char| c.is_ascii_digit()) && word.contains(char::is_alphabetic);
    let short = word.chars().count() <= 4;
    word.contains('_') && mixed || short && (mixed || word.chars().all(|c| "-.–—…".contains(c)))
}
