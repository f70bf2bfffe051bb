//! Tables of states against symbols, either way round.

use std::collections::{HashMap, HashSet};
use std::ops::Range;

use itertools::Itertools;

use super::cell::{action, is_action, unreadable};
use super::columns::{Columns, Field, Names, is_remark, only};
use super::error::{Advice, Result, Warning};
use super::fields::{is_halt, is_long, looks_blank};
use super::format::Format;
use super::grid::{Grid, Row, STRAY_ROW};
use super::label::{Label, unread_settings};
use super::listing::Listing;
use super::options::{Assumption, ReadOptions, Reading};
use super::token::{Source, Token, is_number};

/// The labels down the side and across the top, and each cell that is not empty.
struct Sheet<'g, 'a> {
    corner: &'g str,
    labels: [Vec<&'g Token<'a>>; 2],
    cells: Vec<([usize; 2], &'g Token<'a>)>,
}

/// The machine, or `None` if the text has no table.
pub(super) fn read(source: Source, options: &ReadOptions) -> Result<Option<Reading>> {
    let found = Grid::all(source).filter_map(|grid| Some((find(&grid)?, grid)));
    let Some(((_, rows), grid)) = found.min_by_key(|((score, _), _)| -score) else {
        return Ok(None);
    };
    let mut listing = Listing::default();
    let sheet = Sheet::new(&grid, &rows, &mut listing.warnings)?;
    let names = sheet
        .labels
        .each_ref()
        .map(|side| side.iter().map(|l| Label::new(&l.text).name).collect_vec());
    let halts = |cell: &Token| is_halt(&cell.text) || is_standard_halt(&cell.text);
    let actions =
        sheet.cells.iter().map(|&(_, cell)| cell).filter(|cell| !halts(cell)).collect_vec();
    let (side, columns) = sheet.layout(&names, &actions, options, &mut listing.warnings)?;

    listing.states = sheet.labels[side].iter().map(|label| listing.label(label)).try_collect()?;
    listing.symbols =
        sheet.labels[1 - side].iter().map(|label| listing.label(label)).try_collect()?;
    // In bbchallenge's tables `---` counts as a step, and the published figures include it.
    let is_standard = is_busy_beaver(&names[side], &names[1 - side])
        && actions.iter().all(|cell| cell.text.replace(' ', "").len() == 3);
    let halt = if names[side].contains(&"Z") { "HALT" } else { "Z" };
    let (mut rules, mut has_halting_step) = (Vec::new(), false);
    for &(at, cell) in sheet.cells.iter().sorted_by_key(|(at, _)| at[side]) {
        let [write, step, next] = match action(&cell.text, columns) {
            _ if is_standard && is_standard_halt(&cell.text) => {
                has_halting_step = true;
                ["1", "R", halt]
            }
            Some(action) if !halts(cell) => action,
            _ => continue,
        };
        let (state, read) = (&listing.states[at[side]], &listing.symbols[at[1 - side]]);
        let name = |field| cell.with(Label::new(field).name);
        rules.push([state.clone(), read.clone(), name(write), cell.with(step), name(next)]);
    }
    let targets: HashSet<&str> = rules.iter().map(|rule| &*rule[4].text).collect();
    grid.check_end(&rows, |name| names[0].contains(&name) || targets.contains(name))?;
    listing.warnings.extend(unread_settings(source, grid.surroundings(&rows)));
    listing.assumed.extend(options.columns.is_none().then_some(Assumption::Columns(columns)));
    listing.assumed.extend(has_halting_step.then_some(Assumption::HaltingStep));
    listing.add(rules, false)?;
    listing.finish(Format::Table, options).map(Some)
}

fn is_standard_halt(cell: &str) -> bool {
    matches!(cell.as_bytes(), b"---" | [b'0'..=b'9', b'L' | b'R', b'-'])
}

/// Whether the states are A, B, ... and the symbols 0, 1, ...
fn is_busy_beaver(states: &[&str], symbols: &[&str]) -> bool {
    let is_capital = |name: &&str| matches!(name.as_bytes(), [b'A'..=b'Z']);
    states.contains(&"A")
        && states.iter().all(is_capital)
        && symbols.contains(&"0")
        && symbols.iter().all(|name| is_number(name))
}

fn is_name(name: &str) -> bool {
    !name.is_empty() && (name.len() == 1 || !name.contains([' ', '\t', ',', ';', '|']))
}

/// The rows of the table, header first, and a score by which to choose among delimiters.
fn find(grid: &Grid) -> Option<(isize, Range<usize>)> {
    let rows = &grid.rows;
    let has_action = |row: &Row| row.cells.iter().skip(1).any(|cell| is_action(&cell.text));
    let only_halts = |row: &&Row| {
        let mut cells = row.cells.iter().map(|cell| &*cell.text).skip_while(|text| text.is_empty());
        let is_marked = |label| row.cells.len() > 1 || Label::new(label).is_final;
        cells.next().is_some_and(|label| is_name(Label::new(label).name) && is_marked(label))
            && cells.all(is_halt)
    };
    let (first, last) = (rows.iter().position(has_action)?, rows.iter().rposition(has_action)?);
    let is_header = |row: &Row| !only_halts(&row) || row.text(0).is_empty() && row.cells.len() == 2;
    let mut top = rows[..first].iter().rposition(is_header)?;
    // A row whose cells all look like words, or have slips, must not pass for the header.
    while top > 0 && could_head(grid, &rows[top - 1], &rows[top]) {
        top -= 1;
    }
    let end = last + 1 + rows[last + 1..].iter().take_while(only_halts).count();

    let body = &rows[top + 1..end];
    let cells = body
        .iter()
        .flat_map(|row| row.cells.iter().skip_while(|cell| cell.text.is_empty()).skip(1));
    let (good, bad): (Vec<_>, Vec<_>) =
        cells.filter(|cell| !is_halt(&cell.text)).partition(|cell| is_action(&cell.text));
    let label = |row: &Row| {
        row.cells
            .iter()
            .find(|cell| !cell.text.is_empty())
            .is_some_and(|cell| is_name(Label::new(&cell.text).name))
    };
    // Other text has cells of this shape too, but not under a heading that they use or that is short.
    let mut headings = rows[top]
        .cells
        .iter()
        .rev()
        .map(|cell| Label::new(&cell.text).name)
        .filter(|name| is_name(name))
        .take(20);
    let has_header =
        headings.any(|name| !is_long(name) || good.iter().any(|cell| cell.text.contains(name)));
    let score = good.len() as isize - bad.len() as isize;
    (score >= 0 && has_header && 2 * body.iter().filter(|row| label(row)).count() > body.len())
        .then_some((score + good.len() as isize, top..end))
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

impl<'g, 'a> Sheet<'g, 'a> {
    fn new(grid: &'g Grid<'a>, rows: &Range<usize>, warnings: &mut Vec<Warning>) -> Result<Self> {
        let (header, body) = (&grid.rows[rows.start], &grid.rows[rows.start + 1..rows.end]);
        let is_empty = |cell: &&Token| cell.text.is_empty();
        let margin =
            body.iter().map(|row| row.cells.iter().take_while(is_empty).count()).min().unwrap_or(0);
        // The corner is often left out, or lost with the white space at the start of its line.
        let width = header.cells.len();
        let is_symbol = matches!(header.text(0), "0" | "A") || looks_blank(header.text(0));
        let starts = |row: &Row| grid.span(row, &row.cells[0]);
        let indent = if grid.is_aligned { starts(header).start } else { 0 };
        let lacks_corner = margin == 0
            && Field::named(header.text(0)).is_none()
            && !header.text(0).is_empty()
            && (grid.is_aligned && body.iter().all(|row| starts(row).end <= indent)
                || 2 * body.iter().filter(|row| row.cells.len() == width + 1).count() > body.len()
                    && (is_symbol || body.iter().any(|row| !row.text(width).is_empty())));
        let headings = header.cells.get(margin + usize::from(!lacks_corner)..).unwrap_or_default();
        let corner = if lacks_corner { "" } else { header.text(margin) };

        let mut sheet = Self { corner, labels: Default::default(), cells: Vec::new() };
        let mut kept = Vec::new();
        for heading in headings {
            kept.push((!is_remark(&heading.text)).then_some(sheet.labels[1].len()));
            sheet.labels[1].extend(Some(heading).filter(|heading| !is_remark(&heading.text)));
        }
        let mut has_warned = false;
        for row in body {
            let Some((label, cells)) = row.cells.get(margin..).and_then(<[_]>::split_first) else {
                continue;
            };
            let is_short = !cells.is_empty()
                && cells.len() < kept.iter().rposition(Option::is_some).map_or(0, |at| at + 1);
            if !cells.iter().any(|cell| is_action(&cell.text) || is_halt(&cell.text))
                && !cells.is_empty()
                && !is_name(Label::new(&label.text).name)
            {
                return Err(grid.source.error(row.line.trim(), STRAY_ROW));
            } else if is_short && !grid.is_aligned && !std::mem::replace(&mut has_warned, true) {
                let message = "this row is short of cells, so the last ones are taken to be empty";
                warnings.push(Warning::new(message).at([grid.source.place(row.line.trim())]));
            }
            for (column, cell) in cells.iter().enumerate().filter(|(_, cell)| !is_empty(cell)) {
                let column = if is_short && grid.is_aligned {
                    grid.column_of(row, cell, header, headings)?
                } else {
                    column
                };
                match (kept.get(column), headings.get(column)) {
                    (Some(&Some(column)), _) => {
                        sheet.cells.push(([sheet.labels[0].len(), column], cell))
                    }
                    (_, Some(remark)) if !remark.text.is_empty() => {}
                    _ => return Err(cell.error("this cell has no heading above it")),
                }
            }
            sheet.labels[0].push(label);
        }
        if sheet.cells.is_empty() {
            let message = "no cell stands under a state or a symbol of this header";
            return Err(grid.source.error(header.line.trim(), message));
        }
        sheet.labels.iter().try_for_each(|side| check_labels(side))?;
        Ok(sheet)
    }

    /// The side that has the states, and the order of a cell's fields.
    fn layout(
        &self,
        names: &[Vec<&str>; 2],
        actions: &[&Token],
        options: &ReadOptions,
        warnings: &mut Vec<Warning>,
    ) -> Result<(usize, Columns)> {
        let count = |columns: &Columns| {
            actions.iter().filter(|cell| action(&cell.text, *columns).is_some()).count()
        };
        let orders = options
            .columns
            .map_or_else(|| Columns::all().max_set_by_key(count), |given| vec![given]);
        if let Some(cell) = actions.iter().find(|cell| action(&cell.text, orders[0]).is_none()) {
            return Err(unreadable(cell));
        }
        // Exchanging states and symbols throughout fits as well as not, so their looks come first.
        let labels = |side: usize| self.labels[side].iter().map(|label| Label::new(&label.text));
        let has = |side: usize, name: &Option<String>| {
            name.as_deref().is_some_and(|name| names[side].contains(&name))
        };
        let signs: [&dyn Fn(usize) -> bool; 4] = [
            &|side| labels(side).any(|label| label.is_start || label.is_final),
            &|side| {
                has(1 - side, &options.blank)
                    || labels(1 - side).any(|l| l.is_blank || looks_blank(l.name))
            },
            &|side| has(side, &options.start),
            &|side| is_busy_beaver(&names[side], &names[1 - side]),
        ];
        let shown = signs.iter().find(|sign| sign(0) != sign(1)).map(|sign| usize::from(sign(1)));
        let fitting = [0, 1].map(|side: usize| {
            let [states, symbols] =
                [side, 1 - side].map(|side| names[side].iter().copied().collect());
            let names = Names::new(states, symbols);
            let fits = |&columns: &Columns| {
                actions.iter().all(|cell| {
                    action(&cell.text, columns)
                        .is_some_and(|[write, _, next]| names.fit(write, next))
                })
            };
            orders.iter().copied().filter(fits).collect_vec()
        });
        let is_usual = |side: usize| fitting[side].contains(&Columns::USUAL);
        let corner = match Field::named(self.corner.split(['\\', '/']).next().unwrap_or_default()) {
            Some(Field::State) => Some(0),
            Some(Field::Read) => Some(1),
            _ => None,
        };
        let one_of =
            |test: &dyn Fn(usize) -> bool| (test(0) != test(1)).then(|| usize::from(test(1)));
        // The corner may speak of the header as well as of the rows, so names such as q0, q1 outweigh it.
        let corner = corner.filter(|&side| !fitting[side].is_empty());
        let long = |side: usize| names[side].iter().filter(|name| is_long(name)).count();
        let by_length = one_of(&|side| long(side) == names[side].len() && long(1 - side) == 0);
        if let (None, Some(side)) = (shown, by_length.filter(|side| corner == Some(1 - side))) {
            let first = self.labels[side][0];
            let message = format!("{first} is taken for a state, though the corner says otherwise");
            warnings.push(Warning::new(message).at(first.place()).advise(Advice::Start));
        }
        let side = shown
            .or(by_length)
            .or(corner)
            .or(one_of(&|side| long(side) > 0))
            .or(one_of(&|side| !fitting[side].is_empty()))
            .or(one_of(&is_usual));
        let Some(side) = side else {
            let message = "the rows could be the states or the symbols; write `state` or `symbol` in the corner to say which";
            return Err(self.labels[0][0].error(message));
        };
        let place = actions.first().unwrap_or(&self.cells[0].1).place();
        Ok((side, options.columns.map_or_else(|| only(fitting[side].clone(), place), Ok)?))
    }
}

fn check_labels(labels: &[&Token]) -> Result<()> {
    let mut seen = HashMap::new();
    for label in labels {
        let name = Label::new(&label.text).name;
        if !is_name(name) {
            return Err(label.error(format!("expected one state or one symbol, found {label}")));
        } else if let Some(first) = seen.insert(name, label) {
            let message = format!(
                "{label} heads two rows or columns; nondeterministic machines, and several machines in one file, are not supported"
            );
            return Err(label.error(message).at(first.place()));
        }
    }
    Ok(())
}
