//! Tables of states against symbols, either way round.

mod find;
mod layout;
mod sheet;

use std::cmp::Reverse;
use std::collections::HashSet;

use itertools::Itertools;

use super::{morphett, standard};
use crate::read::draft::Spelling;
use crate::read::handwritten::{Fields, FinalBy, Grid, Label, action, is_halt};
use crate::read::{Assumption, Claim, Draft, Format, ReadOptions, Reading, Result, Source, Token};
use find::{Found, find};
use layout::Layout;
use sheet::{Labels, Sheet, Side};

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    Claim::new(false, !source.code().all(morphett::has_shape))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    // Of equal scores the first wins, which has the surer delimiter.
    let best = Grid::all(source).filter_map(find).min_by_key(|found| Reverse(found.score));
    let Some(Found { grid, rows, .. }) = best else {
        return Err(source.lacks("table, with a header row and cells such as 1RB or (q1, x, R),"));
    };
    let mut draft = Draft::new(source, options, Spelling::Spaced);
    let sheet = Sheet::new(&grid, &rows, &mut draft.warnings)?;
    let actions = sheet.cells.iter().map(|cell| cell.token).filter(|it| !halts(it)).collect_vec();
    let layout = sheet.layout(&actions, &mut draft)?;
    let [states, symbols] = [layout.states, layout.states.other()].map(|side| sheet.labels(side));
    let mut names = |labels: &Labels| -> Result<_> {
        labels.typed.iter().zip(&labels.names).map(|(it, name)| draft.label_of(it, name)).collect()
    };
    (draft.states, draft.symbols) = (names(states)?, names(symbols)?);

    let rules = rules(&sheet, &layout, &mut draft);
    let working: HashSet<&str> = rules.iter().map(|[state, ..]| &*state.text).collect();
    let targets: HashSet<&str> = rules.iter().map(|[.., next]| &*next.text).collect();
    let is_name = |name: &str| sheet.names(Side::Down).contains(&name) || targets.contains(name);
    grid.check_end(&rows, is_name)?;
    // A state that is only named, with a mark of any kind as in `@done`, is the one that rules enter.
    let labels: HashSet<&str> = states.names.iter().copied().collect();
    for state in &mut draft.states {
        let bare = state.text.trim_matches(|c: char| !c.is_alphanumeric());
        let is_idle = !working.contains(&*state.text) && !targets.contains(&*state.text);
        let is_missed = targets.contains(bare) && !labels.contains(bare);
        if is_idle && is_missed {
            *state = state.with(bare);
        }
    }
    draft.skipped = grid.surroundings(&rows);
    draft.add(rules, false)?;
    draft.complete(Format::Table, FinalBy::Mark)
}

/// The rules in the cells, state by state. The draft has the states and the symbols already.
fn rules<'a>(sheet: &Sheet, layout: &Layout, draft: &mut Draft<'a>) -> Vec<Fields<'a>> {
    // In bbchallenge's tables `---` counts as a step, and the published figures include it.
    let is_standard = sheet.is_busy_beaver(layout.states);
    let halt = if sheet.names(layout.states).contains(&"Z") { "HALT" } else { "Z" };
    let (mut rules, mut has_halting_step) = (Vec::new(), false);
    for cell in sheet.cells.iter().sorted_by_key(|cell| cell.label(layout.states)) {
        let token = cell.token;
        let [write, step, next] = match action(&token.text, layout.columns) {
            _ if is_standard && is_standard_halt(&token.text) => {
                has_halting_step = true;
                ["1", "R", halt]
            }
            Some(action) if !halts(token) => action,
            _ => continue,
        };
        let state = draft.states[cell.label(layout.states)].clone();
        let read = draft.symbols[cell.label(layout.states.other())].clone();
        let name = |field| token.with(Label::new(field).name);
        rules.push([state, read, name(write), token.with(step), name(next)]);
    }
    draft.assumed.extend(has_halting_step.then_some(Assumption::HaltingStep));
    rules
}

fn halts(cell: &Token) -> bool {
    is_halt(&cell.text) || is_standard_halt(&cell.text)
}

fn is_standard_halt(cell: &str) -> bool {
    cell != "..." && standard::is_undefined(cell.replace([' ', ','], "").as_bytes())
}
