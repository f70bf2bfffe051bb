//! A list of rules in a grid, one of whose rows names the five fields.

use notation::text::Comments;

use super::line::unreadable;
use crate::read::draft::unknown_key;
use crate::read::handwritten::{
    Field, Fields, Grid, Row, is_halt, is_move, is_remark, moves_the_tape,
};
use crate::read::token::several_tapes;
use crate::read::{Draft, Result, Source, Token};

/// A row that names each field at least once.
struct Header<'g, 'a> {
    row: &'g Row<'a>,
    /// The columns that name each field, in the usual order of the fields.
    columns: [Vec<usize>; 5],
}

/// The rules in the columns that a row of the grid names, if one does.
pub(super) fn under_header<'a>(
    grid: &Grid<'a>,
    draft: &mut Draft<'a>,
) -> Result<Option<Vec<Fields<'a>>>> {
    let mut rows = grid.rows.iter().enumerate().filter(|(_, row)| row.cells.len() >= 5);
    let Some((top, header)) = rows.find_map(|(at, row)| Some((at, Header::new(row)?))) else {
        return Ok(None);
    };
    let Some((last, _)) = rows.rfind(|(_, row)| header.has_rule_in(row)) else { return Ok(None) };
    header.check(draft)?;
    let rules = header.rules(&grid.rows[top + 1..=last], draft)?;
    let rows = top..last + 1;
    let is_state =
        |name: &str| rules.iter().any(|[state, .., next]| state.text == name || next.text == name);
    grid.check_end(&rows, is_state)?;
    draft.skipped = grid.surroundings(&rows);
    Ok(Some(rules).filter(|rules| !rules.is_empty()))
}

impl<'g, 'a> Header<'g, 'a> {
    fn new(row: &'g Row<'a>) -> Option<Self> {
        let mut columns: [Vec<usize>; 5] = Default::default();
        for (column, heading) in row.texts().enumerate() {
            if let Some(field) = Field::named(heading) {
                columns[field as usize].push(column);
            }
        }
        columns.iter().all(|it| !it.is_empty()).then_some(Self { row, columns })
    }

    fn columns_of(&self, field: Field) -> &[usize] {
        &self.columns[field as usize]
    }

    fn has_rule_in(&self, row: &Row) -> bool {
        let step = row.text(self.columns_of(Field::Move)[0]);
        is_move(step) || is_halt(step)
    }

    /// Refuses a field that is named twice, and warns of headings that are unknown or doubtful.
    fn check(&self, draft: &mut Draft) -> Result<()> {
        let (headings, moves) = (&self.row.cells, self.columns_of(Field::Move).len());
        if moves > 1 {
            let message = match self.columns_of(Field::Next) {
                [_] => &several_tapes(moves),
                _ => {
                    "this table spreads each rule over three columns; write it in one cell, as in 1RB"
                }
            };
            return Err(draft.source.error(self.row.line, message));
        }
        if let Some(twice) = self.columns.iter().find_map(|it| it.first_chunk::<2>()) {
            let [one, two] = twice.map(|column| &headings[column]);
            return Err(two.error(format!("{one} and {two} name the same field")).at(one.place()));
        }
        let is_unknown = |it: &&Token| Field::named(&it.text).is_none() && !is_remark(&it.text);
        draft.warnings.extend(headings.iter().filter(is_unknown).map(unknown_key));
        draft.causes.extend(moves_the_tape(headings));
        Ok(())
    }

    /// The rules in these rows. One that has only dashes for its action says that there is none.
    fn rules(&self, rows: &[Row], draft: &mut Draft<'a>) -> Result<Vec<Fields<'a>>> {
        let is_dash = |it: &Token| is_halt(&it.text) && !it.text.starts_with(char::is_alphabetic);
        let mut rules = Vec::new();
        let mut state_above: Option<Token> = None;
        for row in rows {
            let [mut state, mut read, mut write, step, next] = self.fields(row, draft.source)?;
            // A state is often written once for all its rules.
            if !state.text.is_empty() {
                state_above = Some(state.clone());
            } else if let Some(above) = &state_above {
                state = above.clone();
            }
            // On a symbol, a star is no mark of a final state.
            for symbol in [&mut read, &mut write].into_iter().filter(|it| !it.text.contains('*')) {
                *symbol = draft.label(symbol)?;
            }
            if ![&write, &step, &next].into_iter().all(is_dash) {
                rules.push([state, read, write, step, next]);
            }
        }
        Ok(rules)
    }

    /// The fields of a row, in the usual order. Past the last heading it may have only a comment.
    fn fields(&self, row: &Row, source: Source) -> Result<Fields<'a>> {
        let (line, width) = (row.line.trim(), self.row.cells.len());
        let has_surplus = row.texts().skip(width).any(|cell| !cell.is_empty())
            && !Comments::All.open(row.text(width));
        if row.cells.len() < 5 || has_surplus {
            return Err(unreadable(source, line));
        }
        let field = |column: usize| Token::new(row.text(column).to_owned(), source.place(line));
        Ok(self.columns.each_ref().map(|columns| field(columns[0])))
    }
}
