//! Finding the table of standard text in what people paste, and cutting it into rows and cells.

use super::error::{Advice, Place, ReadError, Result};
use super::token::{CURLY_ADVICE, CURLY_QUOTES, Source, is_number};
use crate::write::LETTERS;

/// The symbols that have a digit.
const DIGITS: usize = 10;

/// Three characters, not yet understood.
#[derive(Clone)]
pub(super) struct Cell {
    pub(super) text: [char; 3],
    pub(super) place: Place,
}

impl Cell {
    /// bbchallenge takes any cell whose next state is `-` for `---`.
    pub(super) fn is_undefined(&self) -> bool {
        matches!(self.text, ['0'..='9' | '-', 'L' | 'R' | 'l' | 'r' | '-', '-'] | ['.', '.', '.'])
    }
}

const SEVERAL: &str = "there are several machines here";

/// The rows of the one table in the text: at least one, and none empty.
pub(super) fn rows(source: Source) -> Result<Vec<Vec<Cell>>> {
    let mut lines = source.0.lines().map(str::trim).filter(|line| !is_comment(line));
    let Some(line) = lines.next() else {
        return Err(ReadError::new("there is no machine here").at(source.first_line()));
    };
    if let Some(other) = lines.clone().next() {
        let all = [line].into_iter().chain(lines);
        if let Some(error) = list_of_machines(source) {
            return Err(error);
        } else if let Some(stray) = all.clone().find(|line| !is_table(line)) {
            return Err(source.error(stray, "this is not standard text; start a comment with #"));
        }
        return row_on_each_line(source, all).ok_or_else(|| {
            let message = format!("{SEVERAL}, or else rows that need _ between them");
            source.error(other, message).at(source.place(line)).advise(Advice::List)
        });
    }
    if line.starts_with(CURLY_QUOTES) {
        let quote = source.character(source.place(line).start);
        return Err(ReadError::new(format!("{CURLY_ADVICE}, or none")).at(quote));
    }
    let line = line.trim_matches(['"', '\'', '`', '<', '>']);
    let (table, rest) = if is_link(line) { split_link(source, line)? } else { split_result(line) };
    if is_number(table) {
        return Err(source.error(table, BARE_NUMBER).advise(Advice::Index));
    }
    let remark = rest.split('#').next().unwrap_or(rest);
    if let Some(other) = words(remark).find(|word| has_cell(word)) {
        let message = match other.contains('_') {
            true => SEVERAL,
            false => "these cells are cut off from the table; put _ between its rows",
        };
        return Err(source.error(other, message).at(source.place(table)));
    }

    let spaced = table.contains(char::is_whitespace) && !table.contains('_');
    let rows = if spaced { spaced_rows(source, table)? } else { joined_rows(table) };
    if let Some(row) = rows.get(LETTERS) {
        return Err(source.error(row, "standard text has letters for only 26 rows"));
    }
    rows.into_iter().map(|row| cells(source, row)).collect()
}

const BARE_NUMBER: &str = "a bare number could be an index or an ID in bbchallenge's \
    database; for an ID, give the machine's standard text";

/// The refusal of a text in which two lines hold a whole machine, perhaps among other columns.
pub(super) fn list_of_machines(source: Source) -> Option<ReadError> {
    let is_machine = |word: &&str| {
        let is_row = |row: &str| !row.is_empty() && row.as_bytes().chunks(3).all(is_cell);
        word.contains('_') && word.split('_').all(is_row)
    };
    let lines = source.0.lines().map(str::trim).filter(|line| !is_comment(line));
    let mut machines = lines.filter_map(|line| words(line).find(is_machine));
    let (first, second) = (machines.next()?, machines.next()?);
    Some(source.error(second, SEVERAL).at(source.place(first)).advise(Advice::List))
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !(c.is_alphanumeric() || "_-".contains(c)))
}

/// One table with a row on each line, unless the lines could as well be a list of machines.
fn row_on_each_line<'a>(
    source: Source<'a>,
    lines: impl Iterator<Item = &'a str>,
) -> Option<Vec<Vec<Cell>>> {
    let row = |line: &'a str| {
        let code = line.split('#').next().unwrap_or(line);
        let row = code.trim_matches(|c: char| c == '_' || c.is_whitespace());
        let is_whole = row.split_whitespace().flat_map(|w| w.as_bytes().chunks(3)).all(is_cell);
        cells(source, row).ok().filter(|_| is_whole)
    };
    let rows: Vec<Vec<Cell>> = lines.take(LETTERS + 1).map(row).collect::<Option<_>>()?;
    let has = |c: char| {
        rows.iter().flatten().any(|cell| cell.text.iter().any(|t| t.eq_ignore_ascii_case(&c)))
    };
    // A line that is a whole machine would have more cells than symbols, or no second state.
    let last = char::from_digit(rows[0].len() as u32 - 1, 10)?;
    (rows.len() <= LETTERS && has('B') && (last <= '1' || has(last))).then_some(rows)
}

fn is_comment(line: &str) -> bool {
    line.is_empty() || line.starts_with('#')
}

fn is_link(line: &str) -> bool {
    let first = line.split_whitespace().next().unwrap_or_default();
    first.contains("://") || first.to_ascii_lowercase().contains("bbchallenge.org/")
}

/// Whether a line starts like a table, in any order of a cell's parts.
pub(super) fn is_table(line: &str) -> bool {
    let line = line.trim_start_matches(['"', '\'', '`', '<']).trim_start_matches(CURLY_QUOTES);
    is_link(line) || line.as_bytes().get(..3).is_some_and(is_cell)
}

fn is_cell(cell: &[u8]) -> bool {
    matches!(
        cell.to_ascii_uppercase()[..],
        [b'0'..=b'9', b'L' | b'R', b'A'..=b'Z' | b'-']
            | [b'A'..=b'Z', b'0'..=b'9', b'L' | b'R']
            | [b'A'..=b'Z', b'L' | b'R', b'0'..=b'9']
            | [b'-', b'-', b'-']
            | [b'.', b'.', b'.']
    )
}

/// Whether a word has a defined cell where a row would, whatever else is wrong with it.
fn has_cell(word: &str) -> bool {
    let mut cells = word.split('_').flat_map(|row| row.as_bytes().chunks(3));
    cells.any(|cell| cell[0].is_ascii_alphanumeric() && is_cell(cell))
}

/// The last part of a link's path, and the text after the link.
fn split_link<'a>(source: Source, line: &'a str) -> Result<(&'a str, &'a str)> {
    let (link, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
    let (path, query) = link.split_at(link.find(['?', '&', '#']).unwrap_or(link.len()));
    let last = path.trim_end_matches('/').rsplit('/').next().unwrap_or(path);
    // A wiki's long form of a link has the page in its query.
    let title = query.split(['?', '&', '#']).find_map(|option| option.strip_prefix("title="));
    match title.filter(|title| is_table(title)).unwrap_or(last) {
        id if is_number(id) => Err(source.error(
            id,
            "this is an ID in bbchallenge's seed database, which cannot be resolved without \
             the database; give the standard text that the page shows",
        )),
        table if has_cell(table) => Ok((table, rest)),
        _ => Err(source.error(link, "this link does not end in a machine's standard text")),
    }
}

/// Parts the table from a result that follows it, such as `Halt 107 13`.
fn split_result(line: &str) -> (&str, &str) {
    let source = Source(line);
    let mut words = line.split(|c: char| c.is_whitespace() || ",;".contains(c));
    let first = words.next().unwrap_or(line);
    let mut end = first.len();
    let (mut joined, mut open) = (first.contains('_'), first.ends_with('_'));
    // The first word of cells tells whether spaces part the cells.
    let spaced = first.chars().count() == 3;
    for word in words.filter(|word| !word.is_empty()) {
        let continues = open
            || word.starts_with('_')
            || word.starts_with("\\_")
            || (spaced || !joined) && !word.contains('_') && (has_cell(word) || is_table(word))
            || spaced && resembles_cell(word);
        if !continues {
            break;
        }
        end = source.place(word).end;
        (joined, open) = (joined || word.contains('_'), word.ends_with('_'));
    }
    line.split_at(end)
}

/// A mistyped cell must not be taken for the start of the result, which would cut the table short.
fn resembles_cell(word: &str) -> bool {
    let has = |test: fn(char) -> bool| word.contains(test);
    let mixed = has(|c| c.is_ascii_digit()) && has(char::is_alphabetic);
    let short = word.chars().count() <= 4;
    has(|c| c == '_') && mixed || short && (mixed || word.chars().all(|c| "-.–—…".contains(c)))
}

fn joined_rows(table: &str) -> Vec<&str> {
    table.split('_').map(|row| row.trim_end_matches('\\').trim()).take(LETTERS + 1).collect()
}

/// Older lists put one space between cells and more between rows, or none and one.
fn spaced_rows<'a>(source: Source, table: &'a str) -> Result<Vec<&'a str>> {
    let inner = Source(table);
    let words: Vec<&str> = table.split_whitespace().take(LETTERS * DIGITS + 1).collect();
    if words[0].chars().count() > 3 {
        return Ok(words);
    }
    let mut rows = Vec::new();
    let mut start = 0;
    for pair in words.windows(2) {
        let gap = inner.place(pair[0]).end..inner.place(pair[1]).start;
        if table[gap.clone()].chars().count() > 1 || table[gap.clone()].contains('\t') {
            rows.push(&table[start..gap.start]);
            start = gap.end;
        }
    }
    rows.push(&table[start..]);
    if rows.len() == 1 || rows.len() == words.len() {
        let count = table.split_whitespace().count();
        let message = format!(
            "these {count} cells are evenly spaced, which hides where the rows end; \
             put _ or two spaces between rows"
        );
        return Err(source.error(table, message));
    }
    Ok(rows)
}

fn cells(source: Source, row: &str) -> Result<Vec<Cell>> {
    let start = source.place(row).start;
    let mut cells = Vec::new();
    for word in row.split_whitespace() {
        let mut rest = word;
        while !rest.is_empty() {
            let end = rest.char_indices().nth(3).map_or(rest.len(), |(at, _)| at);
            let (cell, after) = rest.split_at(end);
            if let Some(at) = cell.find(['–', '—', '…']) {
                let place = source.character(source.place(cell).start + at);
                return Err(ReadError::new("type three hyphens, ---, for this cell").at(place));
            }
            let Ok(text) = <[char; 3]>::try_from(cell.chars().collect::<Vec<_>>()) else {
                let message = "this row does not divide into cells of three characters, like 1RB";
                return Err(source.error(row, message));
            };
            if cells.len() == DIGITS {
                let message = "this row has more than 10 cells, one for each digit; \
                               put _ between rows";
                return Err(source.error(row, message));
            }
            cells.push(Cell { text, place: source.place(cell) });
            rest = after;
        }
    }
    if cells.is_empty() {
        return Err(ReadError::new("a row is empty here").at(source.character(start)));
    }
    Ok(cells)
}
