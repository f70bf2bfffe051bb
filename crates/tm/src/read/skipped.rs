//! Text that is not read. We do not try to understand it. A line of it is quoted only if it mentions
//! the start or the blank where the file leaves that open, or if the file's own grammar reads it as a
//! rule or as the declaration of a final state.

use std::collections::HashSet;

use itertools::Itertools;
use notation::text::{Comments, Delimiter, plain};

use super::formats::rules;
use super::handwritten::{Declaration, Role, is_row_of_actions, looks_blank, movement};
use super::{Advice, Assumption, Format, Quoted, Reading, Source, Warning, find_standard};
use crate::table::is_one_character;
use crate::{StateId, SymbolId};

/// A longer line is judged by this many of its cells.
const MAX_CELLS: usize = 100;

impl Reading {
    /// With a warning of the first line of `text` that speaks of each choice, and of the first that is
    /// a rule. What the author wrote is a likelier cause than anything that we infer, so they lead.
    pub(super) fn with_skipped(mut self, source: Source, text: &[&str]) -> Self {
        if !text.is_empty() {
            let doubts = self.doubts_of(source, text);
            let is_on_format = |it: &&Warning| it.advice() == Some(Advice::Format);
            let place = self.warnings.iter().take_while(is_on_format).count();
            self.warnings.splice(place..place, doubts);
        }
        self
    }

    fn doubts_of(&self, source: Source, text: &[&str]) -> Vec<Warning> {
        let table = self.machine.table();
        let states = table.state_names().iter().map(String::as_str).collect();
        let symbols = table.symbol_names().iter().map(String::as_str).collect();
        let lines = || text.iter().flat_map(|part| part.lines()).map(str::trim);
        let guesses = [
            (Assumption::Start, Role::Start, "start", table.state_name(StateId::START), &states),
            (Assumption::Blank, Role::Blank, "blank", table.symbol_name(SymbolId::BLANK), &symbols),
        ];
        let guesses = guesses.into_iter().filter(|(guess, ..)| self.assumed.contains(guess));
        let mentions = guesses.filter_map(|(_, role, what, chosen, names)| {
            let line = lines().find(|line| doubts(line, role, chosen, names))?;
            let taken = format!("the {what} is taken to be {}", Quoted(chosen));
            let message = taken + "; this line mentions it, but is not read";
            Some(Warning(source.error(line, message).advise(role.advice())))
        });
        let rule = lines().find(|line| is_rule(line, self.format, &symbols));
        let message = "this line looks like a rule, but it is not read";
        let rule = rule.map(|line| Warning(source.error(line, message)));
        let working = self.states_that_could_be_final();
        let finals = lines().find(|line| declares_final(line, &working));
        let message =
            "this line is not read, so the run goes on; a final state is marked as in *q4";
        let finals = finals.map(|line| Warning(source.error(line, message)));
        mentions.chain(rule).chain(finals).collect()
    }

    /// The states with rules, in the formats that leave it to their author which states are final.
    fn states_that_could_be_final(&self) -> HashSet<&str> {
        let table = self.machine.table();
        let states =
            table.states().filter(|&it| self.format.is_handwritten() && table.has_rules(it));
        states.map(|state| table.state_name(state)).collect()
    }
}

/// Whether a line mentions the start or the blank, which was guessed among these `names`. One that
/// names the `chosen` and no other agrees with us. Only a declaration can dispute a blank such as `_`.
fn doubts(line: &str, role: Role, chosen: &str, names: &HashSet<&str>) -> bool {
    let line = Comments::All.unmarked(line);
    let is_settled =
        role == Role::Blank && looks_blank(chosen) && Declaration::read(line).is_none();
    if is_settled || !role.is_mentioned_in(line) {
        return false;
    }
    let line = plain(line);
    let words = line.split(|c: char| c.is_whitespace() || ".,;:=|()'\"".contains(c));
    words.filter(|word| names.contains(word)).dedup().ne([chosen])
}

/// Whether a line such as `accept: q1` names one of these states.
fn declares_final(line: &str, states: &HashSet<&str>) -> bool {
    let declaration = Declaration::read(Comments::All.unmarked(line));
    let names = declaration.filter(|it| it.role == Role::Final).map_or("", |it| it.names);
    names.split(',').any(|name| states.contains(name.trim()))
}

/// Whether the grammar of a format reads a line as a rule, with or without the mark of a comment.
fn is_rule(line: &str, format: Format, symbols: &HashSet<&str>) -> bool {
    let spellings = [line, Comments::All.unmarked(line)];
    spellings.into_iter().dedup().any(|line| match format {
        Format::Standard => find_standard(line).is_some_and(|place| &line[place] == line),
        Format::Table => Delimiter::all(line)
            .any(|it| is_row_of_actions(cells(line, it).iter().map(String::as_str))),
        Format::Rules | Format::Morphett => is_rule_of_list(line, symbols),
        Format::Ron
        | Format::Json
        | Format::Tmio
        | Format::Jflap
        | Format::Tmsim
        | Format::Orear
        | Format::Yedidia => false,
    })
}

fn cells(line: &str, delimiter: Delimiter) -> Vec<String> {
    let cells = delimiter.rows(line, MAX_CELLS).take(1).flat_map(|(_, cells)| cells);
    cells.map(|cell| delimiter.shown(cell).into_owned()).collect()
}

/// Five fields, or a row with further columns. Any five words are fields, so they must also fit.
fn is_rule_of_list(line: &str, symbols: &HashSet<&str>) -> bool {
    let delimiters = Delimiter::all(line).filter(|it| !matches!(it, Delimiter::Spaces(_)));
    let rows = delimiters.map(|it| cells(line, it)).filter(|cells| cells.len() >= 5);
    let reads_symbol = |fields: &Vec<String>| could_be_symbol(&fields[1], symbols);
    rules::fields_of(line)
        .filter(reads_symbol)
        .into_iter()
        .chain(rows)
        .any(|fields| fit(&fields, symbols))
}

/// Whether there is a move, a symbol of this machine, and a further symbol.
fn fit(fields: &[String], symbols: &HashSet<&str>) -> bool {
    let Some(step) = fields.iter().rposition(|field| movement(field).is_some()) else {
        return false;
    };
    let others = || fields[..step].iter().chain(&fields[step + 1..]);
    let has_known = others().any(|field| symbols.contains(field.as_str()));
    has_known && others().filter(|field| could_be_symbol(field, symbols)).count() >= 2
}

fn could_be_symbol(field: &str, symbols: &HashSet<&str>) -> bool {
    symbols.contains(field) || is_one_character(field)
}
