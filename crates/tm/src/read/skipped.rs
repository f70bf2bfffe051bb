//! Text that is not read. We do not try to understand it. A line of it is quoted only if it mentions
//! the start or the blank where the file leaves that open, or if the file's own grammar reads it as a
//! rule or as the declaration of a final state.

use std::collections::HashSet;

use itertools::Itertools;
use notation::text::{Comments, Delimiter, plain};

use super::formats::rules;
use super::handwritten::{Declaration, Role, is_row_of_actions, movement};
use super::{
    Advice, Assumption, Format, Quoted, ReadOptions, Reading, Source, Warning, find_standard,
};
use crate::table::is_one_character;
use crate::{StateId, SymbolId};

/// A longer line is judged by this many of its cells.
const MAX_CELLS: usize = 100;

/// The start or the blank, as it was guessed or given.
struct Choice<'a> {
    role: Role,
    what: &'static str,
    chosen: &'a str,
    /// All the states, or all the symbols.
    candidates: &'a HashSet<&'a str>,
}

impl Reading {
    /// With a warning of the first line of `text` that speaks of each choice, and of the first that is
    /// a rule. What the author wrote is a likelier cause than anything that we infer, so they lead.
    pub(super) fn with_skipped(
        mut self,
        source: Source,
        text: &[&str],
        options: &ReadOptions,
    ) -> Self {
        if !text.is_empty() {
            let doubts = self.doubts_of(source, text, options);
            let is_on_format = |it: &&Warning| it.advice() == Some(Advice::Format);
            let place = self.warnings.iter().take_while(is_on_format).count();
            self.warnings.splice(place..place, doubts);
        }
        self
    }

    fn doubts_of(&self, source: Source, text: &[&str], options: &ReadOptions) -> Vec<Warning> {
        let table = self.machine.table();
        let states = table.state_names().iter().map(String::as_str).collect();
        let symbols = table.symbol_names().iter().map(String::as_str).collect();
        let start = Choice {
            role: Role::Start,
            what: "the start",
            chosen: table.state_name(StateId::START),
            candidates: &states,
        };
        let blank = Choice {
            role: Role::Blank,
            what: "the blank",
            chosen: table.symbol_name(SymbolId::BLANK),
            candidates: &symbols,
        };
        let start_is_open = options.start.is_some() || self.assumed.contains(&Assumption::Start);
        let blank_is_open = options.blank.is_some() || self.assumed.contains(&Assumption::Blank);
        let choices = [start_is_open.then_some(start), blank_is_open.then_some(blank)];

        let lines = || text.iter().flat_map(|part| part.lines()).map(str::trim);
        let mentions = choices.iter().flatten().filter_map(|choice| {
            let line = lines().find(|line| choice.is_doubted_by(line))?;
            Some(choice.warning(source, line))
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

impl Choice<'_> {
    /// Whether a line mentions this thing. One that names the chosen and no other agrees with us.
    fn is_doubted_by(&self, line: &str) -> bool {
        if !self.role.is_mentioned_in(line) {
            return false;
        }
        let line = plain(Comments::All.unmarked(line));
        let words = line.split(|c: char| c.is_whitespace() || ".,;:=|()'\"".contains(c));
        let named = words.filter(|word| self.candidates.contains(word));
        named.dedup().ne([self.chosen])
    }

    fn warning(&self, source: Source, line: &str) -> Warning {
        let Self { what, chosen, .. } = self;
        let chosen = Quoted(chosen);
        let message =
            format!("{what} is taken to be {chosen}; this line mentions it, but is not read");
        Warning(source.error(line, message).advise(self.role.advice()))
    }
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
