//! Text cut into rows and cells.

use std::borrow::Cow;

use super::latex::after_spacing;
use super::markup::{self, plain};
use super::{Comments, quoted};

const BARS: [char; 4] = ['|', '│', '┃', '║'];

/// What parts the cells of a row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Delimiter {
    /// As in a drawn table, where `\|` is no border. The tables of Markdown come from a page.
    Bar,
    /// As in LaTeX.
    Ampersand,
    /// As in RFC 4180.
    Csv(char),
    /// At least this many spaces.
    Spaces(usize),
}

/// The text of a row, and its cells as they were typed.
type Row<'a> = (&'a str, Vec<&'a str>);

impl Delimiter {
    /// The delimiters that a text may be using, the surest first.
    pub fn all(text: &str) -> impl Iterator<Item = Self> {
        use Delimiter::*;
        let all = [Bar, Ampersand, Csv('\t'), Csv(';'), Csv(','), Spaces(2), Spaces(1)];
        all.into_iter().filter(|delimiter| match *delimiter {
            Bar => text.contains(BARS),
            Ampersand => text.contains('&'),
            Csv(mark) => text.contains(mark),
            Spaces(_) => true,
        })
    }

    /// The rows of a text, each with no more than `most` of its cells.
    pub fn rows(self, mut text: &str, most: usize) -> Box<dyn Iterator<Item = Row<'_>> + '_> {
        let row = move |line| (line, self.pieces(line, most));
        match self {
            Self::Csv(mark) => {
                let joins = text.contains('(') && !is_rectangular(text, mark, most);
                Box::new(std::iter::from_fn(move || record(&mut text, mark, most, joins)))
            }
            Self::Ampersand => Box::new(
                text.lines().flat_map(|line| line.split("\\\\")).map(after_spacing).map(row),
            ),
            Self::Bar | Self::Spaces(_) => Box::new(text.lines().map(row)),
        }
    }

    /// What a cell says, without its quotes or its markup. CSV has no markup.
    pub fn shown(self, cell: &str) -> Cow<'_, str> {
        match (self, quoted(cell).filter(|_| cell.starts_with('"'))) {
            (Self::Csv(_), Some((" ", ""))) => " ".into(),
            (Self::Csv(_), Some((inside, after))) => {
                (inside.replace("\"\"", "\"") + after).trim().to_owned().into()
            }
            (Self::Csv(_), None) => cell.into(),
            (Self::Bar, _) => markup::cell(cell, cell, None),
            (Self::Ampersand | Self::Spaces(_), _) => plain(cell),
        }
    }

    /// The cells of one line, for any delimiter but that of CSV, whose cells may span lines.
    fn pieces(self, line: &str, most: usize) -> Vec<&str> {
        let mut line = line.trim();
        if self == Self::Bar
            && let Some(inside) = line.strip_prefix(BARS)
        {
            line = inside.strip_suffix(BARS).filter(|rest| !rest.ends_with('\\')).unwrap_or(inside);
        }
        let (mut previous, mut spaces, mut in_brackets) = (' ', 0, false);
        let cuts = |c: char| {
            let is_escaped = std::mem::replace(&mut previous, c) == '\\';
            spaces = match c {
                '\t' => 2,
                _ if c.is_whitespace() => spaces + 1,
                _ => 0,
            };
            in_brackets = c == '(' || in_brackets && c != ')';
            match self {
                Self::Spaces(least) => spaces >= least && !in_brackets,
                Self::Bar => BARS.contains(&c) && !is_escaped,
                Self::Ampersand | Self::Csv(_) => c == '&' && !is_escaped,
            }
        };
        let is_cell = |piece: &&str| !piece.is_empty() || !matches!(self, Self::Spaces(_));
        line.split(cuts).map(str::trim).filter(is_cell).take(most).collect()
    }
}

/// Whether a line is the `sep=;` with which Excel names the delimiter.
pub fn names_delimiter(line: &str) -> bool {
    line.trim_start_matches(['\u{feff}', '"']).starts_with("sep=")
}

/// Whether all records have the same number of cells, as RFC 4180 wants.
fn is_rectangular(mut text: &str, mark: char, most: usize) -> bool {
    let is_record = |(line, cells): &Row| {
        let is_remark = Comments::BesideCells.open(line) || names_delimiter(line);
        cells.len() > 1 && !is_remark
    };
    let records = std::iter::from_fn(|| record(&mut text, mark, most, false));
    let mut widths = records.filter(is_record).map(|(_, cells)| cells.len());
    let first = widths.next();
    widths.all(|width| Some(width) == first)
}

/// Takes one record off `rest`. A library for CSV would lose the places and the quotes.
/// It `joins` a cell such as (q1, x, R) that was typed without the quotes that CSV wants round it.
fn record<'a>(rest: &mut &'a str, mark: char, most: usize, joins: bool) -> Option<Row<'a>> {
    let text = Some(*rest).filter(|text| !text.is_empty())?;
    // The cell begins at `start`, and has been read as far as `at`.
    let (mut cells, mut start, mut at) = (Vec::new(), 0, 0);
    loop {
        at = text.len()
            - after_quotes(&text[at..]).trim_start_matches(|c| c != mark && c != '\n').len();
        let (cell, is_last) = (text[start..at].trim(), !text[at..].starts_with(mark));
        let goes_on = joins && is_part_of_action(cell, mark);
        if is_last || !goes_on {
            cells.extend((cells.len() < most).then_some(cell));
            start = at + 1;
        }
        if is_last {
            *rest = text.get(at + 1..).unwrap_or_default();
            return Some((text[..at].trim_end_matches('\r'), cells));
        }
        at += 1;
    }
}

/// What follows the double quotes that a field opens with, or else all of it.
fn after_quotes(field: &str) -> &str {
    if field.starts_with('"')
        && let Some((_, after)) = quoted(field)
    {
        after
    } else {
        field
    }
}

/// Whether a cell opens a bracket, and has fewer than the three fields that are due in it.
fn is_part_of_action(cell: &str, mark: char) -> bool {
    let is_open = cell.len() > 1 && cell.starts_with('(') && !cell.contains(')');
    is_open && cell.matches(mark).count() < 2
}
