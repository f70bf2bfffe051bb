//! A list of rules that is read a line at a time, since no row of a grid names its columns.

use std::iter::repeat_n;

use itertools::Itertools;
use notation::text::{Comments, is_border};

use super::line::{Dialect, RuleLine, unreadable};
use super::order::{Moves, infer};
use super::preamble::{Names, read_preamble};
use crate::limits::MAX_TABLE;
use crate::read::handwritten::{Declaration, Field, Fields, is_long, looks_blank, moves_the_tape};
use crate::read::{Columns, Draft, Result, Source};

/// The lines that are no comment, no border and no header.
struct List<'a> {
    lines: Vec<RuleLine<'a>>,
    /// The order that an option or a header gives.
    columns: Option<Columns>,
    dialect: Dialect,
}

/// The rules, in the usual order, of a text that has only rules and comments under its title.
pub(super) fn on_lines<'a>(
    draft: &mut Draft<'a>,
    dialect: Dialect,
) -> Result<Option<Vec<Fields<'a>>>> {
    let (source, is_tursi) = (draft.source, dialect == Dialect::Tursi);
    let mut list = List::new(draft, dialect);
    let moves = Moves::new(list.rules(), list.columns, is_tursi);
    // Only a text that nothing declares to be a list has to look like one.
    let is_declared = draft.options.format.is_some() || list.columns.is_some() || is_tursi;
    if !is_declared && !list.looks_like_rules(&moves) {
        return Ok(None);
    }
    list.check_length(source)?;
    let Some(first) = list.lines.iter().position(|line| list.is_rule(line, &moves)) else {
        return match list.lines.first() {
            Some(line) => Err(unreadable(source, line.text)),
            None => Ok(None),
        };
    };
    let preamble = list.lines.drain(..first).collect_vec();
    let typed = list.take_rules(source)?;
    let columns = match list.columns {
        Some(columns) => columns,
        None if is_tursi => Columns::USUAL,
        None => infer(&typed, &moves, draft)?,
    };
    let rules = typed.into_iter().map(|rule| columns.arrange(&rule)).collect_vec();
    let names = Names::of(&rules);
    read_preamble(&preamble, &names, draft)?;
    list.check_remarks(columns, &names, source)?;
    Ok(Some(rules))
}

impl<'a> List<'a> {
    /// Sorts the lines of the text into the header, those that are skipped, and those that are kept.
    fn new(draft: &mut Draft<'a>, dialect: Dialect) -> Self {
        let source = draft.source;
        let mut list = Self { lines: Vec::new(), columns: draft.options.columns, dialect };
        let mut rule_count = 0;
        for text in source.text.lines().map(str::trim).filter(|text| !text.is_empty()) {
            let line = RuleLine::new(source, text, dialect);
            let is_above_rules = rule_count == 0;
            if is_above_rules && list.read_header(&line, draft) {
                continue;
            }
            let has_room = rule_count.max(list.lines.len()) <= MAX_TABLE;
            if is_border(text) || list.is_comment(&line) {
                // Tursi's commands look like comments, but are read later.
                let is_command = dialect == Dialect::Tursi && text.contains("#!");
                draft.skipped.extend((!is_command).then_some(text));
            } else if has_room {
                rule_count += line.rules.len();
                list.lines.push(line);
            }
        }
        list
    }

    fn is_comment(&self, line: &RuleLine) -> bool {
        Comments::All.open(line.text) && !self.mark_is_name(line)
    }

    /// A rule may start with the symbol `#` if the symbol comes first, and in Tursi with a doubled one.
    fn mark_is_name(&self, line: &RuleLine) -> bool {
        let Some([first, ..]) = line.rules.first() else { return false };
        let reads_first = self.columns.is_some_and(|columns| columns.position(Field::Read) == 0);
        let is_symbol = reads_first && !is_long(&first.text);
        let is_doubled = self.dialect == Dialect::Tursi && line.text.starts_with("##");
        is_symbol || is_doubled
    }

    /// Whether a line names the five fields. If so, that is their order, unless one is known already.
    /// The line may be a comment, but not in Tursi, whose order is fixed.
    fn read_header(&mut self, line: &RuleLine<'a>, draft: &mut Draft<'a>) -> bool {
        if self.dialect == Dialect::Tursi && self.is_comment(line) {
            return false;
        }
        let unmarked = Comments::All.unmarked(line.text);
        let fields = RuleLine::new(draft.source, unmarked, self.dialect).rules;
        let Some(headings) = fields.first() else { return false };
        let Some(named) = Columns::named(headings.iter().map(|it| &*it.text)) else { return false };
        if self.columns.is_none() {
            self.columns = Some(named);
            draft.causes.extend(moves_the_tape(headings));
        }
        true
    }

    fn rules(&self) -> impl Iterator<Item = &Fields<'a>> + Clone {
        self.lines.iter().flat_map(|line| &line.rules)
    }

    /// Other text has lines of five words too, but few with a move and a short name.
    fn looks_like_rules(&self, moves: &Moves) -> bool {
        let is_short = |name: &str| name.chars().count() <= 2 || looks_blank(name);
        let has_symbols = self.rules().any(|rule| rule[..2].iter().any(|it| is_short(&it.text)));
        let is_read = |it: &RuleLine| !it.rules.is_empty() || Declaration::read(it.text).is_some();
        let has_many_moves = moves.most >= 3 || 2 * moves.most >= self.lines.len();
        let is_all_read = moves.most > 0 && self.lines.iter().all(is_read);
        has_symbols && (has_many_moves || is_all_read)
    }

    /// A line with no rule counts as one, so this refuses every text for which `new` had no room.
    fn check_length(&self, source: Source<'a>) -> Result<()> {
        let texts = self.lines.iter().flat_map(|it| repeat_n(it.text, it.rules.len().max(1)));
        source.check_rule_count(texts)
    }

    /// Whether a line can be the first rule. A title may have five words too, but it has no move.
    fn is_rule(&self, line: &RuleLine, moves: &Moves) -> bool {
        let Some(rule @ [.., step, _]) = line.rules.first() else { return false };
        let moves_far = self.dialect == Dialect::Tursi && step.text.parse::<i64>().is_ok();
        self.columns.is_some() || moves.has_one(rule) || moves_far
    }

    /// The rules with their fields as they stand. Every line must have one.
    fn take_rules(&mut self, source: Source) -> Result<Vec<Fields<'a>>> {
        if let Some(line) = self.lines.iter().find(|line| line.rules.is_empty()) {
            return Err(unreadable(source, line.text));
        }
        Ok(self.lines.iter_mut().flat_map(|line| std::mem::take(&mut line.rules)).collect())
    }

    /// After `;` there may be a remark or a rule, and dropping a rule would be the worse mistake.
    fn check_remarks(&self, columns: Columns, names: &Names, source: Source) -> Result<()> {
        let is_rule = |fields: [&str; 5]| {
            let [state, read, ..] = columns.arrange(&fields);
            let could_be_read = names.symbols.contains(read) || !is_long(read);
            names.states.contains(state) && could_be_read
        };
        let doubtful = self.lines.iter().find(|line| line.remark_as_rule().is_some_and(is_rule));
        let message = "this could be a second rule or a remark; \
            put one rule on each line, and # before a remark";
        doubtful.map_or(Ok(()), |line| Err(source.error(line.text, message)))
    }
}
