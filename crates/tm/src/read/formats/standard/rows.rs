//! Standard text cut into rows and cells.

use itertools::Itertools;

use super::find::{cut_off, find_standard, is_cell, is_joined};
use super::{COMMENTS, DIGITS};
use crate::read::token::is_number;
use crate::read::{Advice, Quoted, ReadError, Result, Source};
use crate::write::LETTERS;

const SEVERAL: &str = "there are several machines here";
const DATABASE_ID: &str = "this is an ID in bbchallenge's seed database, which cannot be resolved \
    without the database; give the standard text that the page shows";
const BARE_NUMBER: &str = "a bare number could be an index or an ID in bbchallenge's database; \
    for an ID, give the machine's standard text";

/// The rows of the one table in the text: at least one, and none empty.
pub(super) fn rows(source: Source<'_>) -> Result<Vec<Vec<&str>>> {
    let lines = source.text.lines().map(str::trim);
    let lines = lines.filter(|line| !line.is_empty() && !COMMENTS.open(line));
    let line = lines.clone().next().ok_or_else(|| source.lacks("machine"))?;
    if let Some(other) = lines.clone().nth(1) {
        if let Some((first, second)) = lines.clone().filter_map(whole_machine).next_tuple() {
            return Err(source.error(second, SEVERAL).at(source.place(first)).advise(Advice::List));
        } else if let Some(stray) = lines.clone().find(|line| find_standard(line).is_none()) {
            return Err(source.error(stray, "this is not standard text; start a comment with #"));
        }
        return row_on_each_line(source, lines).ok_or_else(|| {
            let message = format!("{SEVERAL}, or else rows that need _ between them");
            source.error(other, message).at(source.place(line)).advise(Advice::List)
        });
    }
    let place = find_standard(line).ok_or_else(|| no_table(source, line))?;
    let table = &line[place.clone()];
    if let Some(other) = cut_off(line, place) {
        let message = match is_joined(other) {
            true => SEVERAL,
            false => "these cells are cut off from the table; put _ between its rows",
        };
        return Err(source.error(other, message).at(source.place(table)));
    }

    let spaced = table.contains(char::is_whitespace) && !table.contains('_');
    let joined = table.split('_').map(|row| row.trim_end_matches('\\').trim()).take(LETTERS + 1);
    let rows = if spaced { spaced_rows(source, table)? } else { joined.collect() };
    if let Some(row) = rows.get(LETTERS) {
        return Err(source.error(row, "standard text has letters for only 26 rows"));
    }
    rows.into_iter().map(|row| cells(source, row)).collect()
}

fn no_table(source: Source, line: &str) -> ReadError {
    let path = line.split(['?', '&', '#', ' ', '>']).next().unwrap_or(line);
    let last = path.trim_matches(['"', '\'', '`', '/']).rsplit('/').next().unwrap_or(path);
    match (is_link(line), is_number(last)) {
        (true, true) => source.error(last, DATABASE_ID),
        (false, true) => source.error(last, BARE_NUMBER).advise(Advice::Index),
        (true, _) => source.error(line, "this link does not end in a machine's standard text"),
        _ => {
            source.error(line, format!("there is no machine in standard text in {}", Quoted(line)))
        }
    }
}

/// The machine on a line, if it has several rows and only good cells.
pub(super) fn whole_machine(line: &str) -> Option<&str> {
    let is_row = |row: &str| !row.is_empty() && row.as_bytes().chunks(3).all(is_cell);
    let table = &line[line.contains('_').then(|| find_standard(line))??];
    (is_joined(table) && table.split('_').all(is_row)).then_some(table)
}

/// One table with a row on each line, unless the lines could as well be a list of machines.
fn row_on_each_line<'a>(
    source: Source<'a>,
    lines: impl Iterator<Item = &'a str>,
) -> Option<Vec<Vec<&'a str>>> {
    let row = |line: &'a str| {
        let code = COMMENTS.cut(line);
        let row = code.trim_matches(|c: char| c == '_' || c.is_whitespace());
        let is_whole = row.split_whitespace().flat_map(|w| w.as_bytes().chunks(3)).all(is_cell);
        cells(source, row).ok().filter(|_| is_whole)
    };
    let rows: Vec<Vec<&'a str>> = lines.take(LETTERS + 1).map(row).collect::<Option<_>>()?;
    let has = |c: char| rows.iter().flatten().any(|cell| cell.to_ascii_uppercase().contains(c));
    // A line that is a whole machine would have more cells than symbols, or no second state.
    let last = char::from_digit(rows[0].len() as u32 - 1, 10)?;
    (rows.len() <= LETTERS && has('B') && (last <= '1' || has(last))).then_some(rows)
}

pub(super) fn is_link(line: &str) -> bool {
    let first = line.split_whitespace().next().unwrap_or_default();
    first.contains("://") || first.to_ascii_lowercase().contains("bbchallenge.org/")
}

/// Older lists put one space between cells and more between rows, or none and one.
fn spaced_rows<'a>(source: Source, table: &'a str) -> Result<Vec<&'a str>> {
    if table.split_whitespace().next().is_some_and(|word| word.chars().count() > 3) {
        return Ok(table.split_whitespace().take(LETTERS + 1).collect());
    }
    let mut previous = 'x';
    let is_gap = |c: char| {
        std::mem::replace(&mut previous, c).is_whitespace() && c.is_whitespace() || c == '\t'
    };
    let rows = table.split(is_gap).map(str::trim).filter(|row| !row.is_empty());
    let (rows, count) = (rows.take(LETTERS + 1).collect_vec(), table.split_whitespace().count());
    if rows.len() == 1 || rows.len() == count {
        let message = format!(
            "these {count} cells are evenly spaced, which hides where the rows end; \
             put _ or two spaces between rows"
        );
        return Err(source.error(table, message));
    }
    Ok(rows)
}

fn cells<'a>(source: Source, row: &'a str) -> Result<Vec<&'a str>> {
    let message = if let Some(dash) = row.matches(['–', '—', '…']).next() {
        return Err(source.error(dash, "type three hyphens, ---, for this cell"));
    } else if row.is_empty() {
        "a row is empty here"
    } else if row.split_whitespace().any(|word| !word.is_ascii() || word.len() % 3 > 0) {
        "this row does not divide into cells of three characters, like 1RB"
    } else if row.split_whitespace().map(str::len).sum::<usize>() > 3 * DIGITS.len() {
        "this row has more than 10 cells, one for each digit; put _ between rows"
    } else {
        let cut = |word: &'a str| (0..word.len()).step_by(3).map(move |at| &word[at..at + 3]);
        return Ok(row.split_whitespace().flat_map(cut).collect());
    };
    Err(source.error(row, message))
}
