//! Tables of states against symbols, either way round.

mod find;
mod layout;
mod sheet;

use std::collections::HashSet;

use itertools::Itertools;

use super::{morphett, standard};
use crate::read::draft::Spelling;
use crate::read::handwritten::{FinalBy, Grid, Label, action, is_halt};
use crate::read::{Assumption, Claim, Draft, Format, ReadOptions, Reading, Result, Source, Token};
use find::find;
use layout::is_busy_beaver;
use sheet::Sheet;

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    Claim::new(false, !source.code().all(morphett::has_shape))
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let found = Grid::all(source).filter_map(|grid| Some((find(&grid)?, grid)));
    let Some(((_, rows), grid)) = found.min_by_key(|((score, _), _)| -score) else {
        return Err(source.lacks("table, with a header row and cells such as 1RB or (q1, x, R),"));
    };
    let mut draft = Draft::new(source, options, Spelling::Spaced);
    let sheet = Sheet::new(&grid, &rows, &mut draft.warnings)?;
    let names = sheet
        .labels
        .each_ref()
        .map(|side| side.iter().map(|l| Label::new(&l.text).name).collect_vec());
    let halts = |cell: &Token| is_halt(&cell.text) || is_standard_halt(&cell.text);
    let actions =
        sheet.cells.iter().map(|&(_, cell)| cell).filter(|cell| !halts(cell)).collect_vec();
    let (side, columns) = sheet.layout(&names, &actions, &mut draft)?;

    draft.states = sheet.labels[side].iter().map(|label| draft.label(label)).try_collect()?;
    draft.symbols = sheet.labels[1 - side].iter().map(|label| draft.label(label)).try_collect()?;
    // In bbchallenge's tables `---` counts as a step, and the published figures include it.
    let is_standard = is_busy_beaver(&names[side], &names[1 - side]);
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
        let (state, read) = (&draft.states[at[side]], &draft.symbols[at[1 - side]]);
        let name = |field| cell.with(Label::new(field).name);
        rules.push([state.clone(), read.clone(), name(write), cell.with(step), name(next)]);
    }
    let targets: HashSet<&str> = rules.iter().map(|rule| &*rule[4].text).collect();
    grid.check_end(&rows, |name| names[0].contains(&name) || targets.contains(name))?;
    // A state that is only named, with a mark of any kind as in `@done`, is the one that rules enter.
    let working: HashSet<&str> = rules.iter().map(|rule| &*rule[0].text).collect();
    let labels: HashSet<&str> = names[side].iter().copied().collect();
    for state in &mut draft.states {
        let bare = state.text.trim_matches(|c: char| !c.is_alphanumeric());
        let is_idle = !working.contains(&*state.text) && !targets.contains(&*state.text);
        if is_idle && targets.contains(bare) && !labels.contains(bare) {
            *state = state.with(bare);
        }
    }
    draft.skipped = grid.surroundings(&rows);
    draft.assumed.extend(has_halting_step.then_some(Assumption::HaltingStep));
    draft.add(rules, false)?;
    draft.complete(Format::Table, FinalBy::Mark)
}

fn is_standard_halt(cell: &str) -> bool {
    cell != "..." && standard::is_undefined(cell.replace([' ', ','], "").as_bytes())
}
