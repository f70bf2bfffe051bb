//! Lists of rules: five fields each, as in `A,0,1,R,B` or `δ(q, a) = (p, b, R)`.

mod header;
mod line;
mod lines;
mod order;
mod preamble;
pub(super) mod tursi;

use crate::read::draft::Spelling;
use crate::read::handwritten::{FinalBy, Grid};
use crate::read::{Claim, Draft, Format, ReadOptions, Reading, Result, Source};
use header::under_header;
use line::{Dialect, RuleLine};
use lines::on_lines;

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    Claim::new(tursi::has_commands(source), true)
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    let mut draft = Draft::new(source, options, Spelling::Spaced);
    let is_tursi = tursi::has_commands(source);
    // A header says nothing where the order of the fields is fixed or given.
    let may_have_header = !is_tursi && options.columns.is_none();
    let mut grids = Grid::all(source).filter(|_| may_have_header);
    let headed = grids.find_map(|grid| under_header(&grid, &mut draft).transpose());
    let (rules, final_by) = match headed {
        Some(rules) => (Some(rules?), FinalBy::Mark),
        None if is_tursi => (on_lines(&mut draft, Dialect::Tursi)?, FinalBy::Command),
        None if source.is_mostly(is_record) => {
            (on_lines(&mut draft, Dialect::Csv)?, FinalBy::Declaration)
        }
        None => (on_lines(&mut draft, Dialect::Free)?, FinalBy::Declaration),
    };
    let mut rules = rules.ok_or_else(|| source.lacks("rule"))?;
    if is_tursi {
        draft.add(rules, true)?;
        tursi::apply(&mut draft)?;
    } else {
        for [state, .., next] in &mut rules {
            (*state, *next) = (draft.label(state)?, draft.label(next)?);
        }
        draft.add(rules, false)?;
    }
    draft.complete(Format::Rules, final_by)
}

/// Whether a line is five cells of CSV, and not a tuple or a formula with commas in it.
fn is_record(line: &str) -> bool {
    let is_wrapped = ["`", "$", "**"].iter().any(|it| line.starts_with(it) && line.ends_with(it));
    let has_five_cells = [',', ';', '\t'].into_iter().any(|mark| line.split(mark).count() == 5);
    has_five_cells && !is_wrapped && !line.contains([' ', '('])
}

/// The fields of the first rule on a line, as they stand.
pub(crate) fn fields_of(line: &str) -> Option<Vec<String>> {
    let rule = RuleLine::new(Source::new(line), line, Dialect::Free).rules.into_iter().next()?;
    Some(rule.map(|field| field.text.into_owned()).into())
}
