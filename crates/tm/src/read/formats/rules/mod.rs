//! Lists of rules: five fields each, as in `A,0,1,R,B` or `δ(q, a) = (p, b, R)`.

mod line;
mod lines;
mod order;
mod preamble;
pub(super) mod tursi;

use itertools::Itertools;
use notation::text::Comments;

use crate::read::draft::{Spelling, unknown_key};
use crate::read::handwritten::{
    Field, Fields, FinalBy, Grid, Row, half_understood, is_halt, is_move, is_remark,
};
use crate::read::token::several_tapes;
use crate::read::{Claim, Draft, Format, ReadOptions, Reading, Result, Source, Token};
use line::{RuleLine, unreadable};
use lines::on_lines;

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    Claim::new(tursi::has_commands(source), true)
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let mut draft = Draft::new(source, options, Spelling::Spaced);
    let is_tursi = tursi::has_commands(source);
    let mut grids = Grid::all(source).filter(|_| !is_tursi && options.columns.is_none());
    let (rules, final_by) = match grids.find_map(|grid| under_header(&grid, &mut draft).transpose())
    {
        Some(rules) => (Some(rules?), FinalBy::Mark),
        None if is_tursi => (on_lines(&mut draft, true)?, FinalBy::Command),
        None => (on_lines(&mut draft, false)?, FinalBy::Declaration),
    };
    let mut rules = rules.ok_or_else(|| source.lacks("rule"))?;
    for [state, .., next] in rules.iter_mut().filter(|_| !is_tursi) {
        (*state, *next) = (draft.label(state)?, draft.label(next)?);
    }
    draft.add(rules, is_tursi)?;
    if is_tursi {
        tursi::apply(&mut draft)?;
    }
    draft.complete(Format::Rules, final_by)
}

/// The fields of the first rule on a line, as they stand.
pub(crate) fn fields_of(line: &str) -> Option<Vec<String>> {
    let rule = RuleLine::new(Source(line), line, false).rules.into_iter().next()?;
    Some(rule.map(|field| field.text.into_owned()).into())
}

/// The rules in the columns that a row of the grid names, if one does.
fn under_header<'a>(grid: &Grid<'a>, draft: &mut Draft<'a>) -> Result<Option<Vec<Fields<'a>>>> {
    let named = |row: &Row| {
        let named =
            |(column, cell): (usize, &Token)| Some((Field::named(&cell.text)? as usize, column));
        row.cells.iter().enumerate().filter_map(named).sorted().collect_vec()
    };
    let is_header = |row: &Row| named(row).iter().dedup_by(|a, b| a.0 == b.0).count() == 5;
    let Some(top) = grid.rows.iter().position(is_header) else { return Ok(None) };
    let header = &grid.rows[top];
    let named = named(header);
    let columns_of = |wanted: Field| {
        let columns = named.iter().filter(|(field, _)| *field == wanted as usize);
        columns.map(|&(_, at)| at).collect_vec()
    };
    let moves = columns_of(Field::Move);
    let is_rule = |row: &Row| {
        row.cells.len() >= 5 && (is_move(row.text(moves[0])) || is_halt(row.text(moves[0])))
    };
    let Some(last) = grid.rows.iter().rposition(is_rule).filter(|&last| last > top) else {
        return Ok(None);
    };
    if moves.len() > 1 {
        let message = match columns_of(Field::Next).len() {
            1 => several_tapes(moves.len()),
            _ => "this table spreads each rule over three columns; write it in one cell, as in 1RB"
                .into(),
        };
        return Err(grid.source.error(header.line, message));
    } else if let Some(pair) = named.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let [one, two] = [0, 1].map(|which| &header.cells[pair[which].1]);
        return Err(two.error(format!("{one} and {two} name the same field")).at(one.place()));
    }
    let others = header.cells.iter().filter(|cell| Field::named(&cell.text).is_none());
    draft.warnings.extend(others.filter(|cell| !is_remark(&cell.text)).map(unknown_key));
    draft.causes.extend(half_understood(&header.cells));

    let mut rules: Vec<Fields> = Vec::new();
    let mut state = None;
    for row in &grid.rows[top + 1..=last] {
        let is_wider = row.cells.iter().skip(header.cells.len()).any(|cell| !cell.text.is_empty());
        if row.cells.len() < 5 || is_wider && !Comments::All.open(row.text(header.cells.len())) {
            return Err(unreadable(grid.source, row.line.trim()));
        }
        let place = grid.source.place(row.line.trim());
        let mut fields: Fields =
            std::array::from_fn(|at| Token::new(row.text(named[at].1).to_owned(), place.clone()));
        // A state is often written once for all its rules.
        state = Some(fields[0].clone()).filter(|state| !state.text.is_empty()).or(state);
        fields[0] = state.clone().unwrap_or(fields[0].clone());
        for symbol in fields[1..3].iter_mut().filter(|symbol| !symbol.text.contains('*')) {
            *symbol = draft.label(symbol)?;
        }
        let is_dash = |it: &Token| is_halt(&it.text) && !it.text.starts_with(char::is_alphabetic);
        rules.extend((!fields[2..].iter().all(is_dash)).then_some(fields));
    }
    let rows = top..last + 1;
    grid.check_end(&rows, |name| {
        rules.iter().any(|rule| rule[0].text == name || rule[4].text == name)
    })?;
    draft.skipped = grid.surroundings(&rows);
    Ok(Some(rules).filter(|rules| !rules.is_empty()))
}
