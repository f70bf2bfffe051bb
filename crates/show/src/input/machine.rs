//! The options for reading a machine, and what its reader has to say.

use itertools::Itertools;
use tm::{
    Advice, Assumption, Columns, Format, Machine, ReadOptions, Reading, StateId, SymbolId, Table,
};

use super::source::Source;
use crate::listener::Listener;
use crate::words::halt::has_no_rules;
use crate::words::visible;

/// More halting states than this are only counted.
const MOST_NAMED: usize = 10;

/// The options that say how to read a machine, each named as its flag is.
#[derive(Default)]
pub struct MachineOptions {
    pub from: Option<Format>,
    pub input: Option<String>,
    pub start: Option<String>,
    pub blank: Option<String>,
    pub columns: Option<Columns>,
}

impl MachineOptions {
    pub fn options(&self) -> ReadOptions {
        let mut options = ReadOptions::default();
        if let Some(format) = self.from {
            options = options.format(format);
        }
        if let Some(word) = &self.input {
            options = options.input(word);
        }
        if let Some(state) = &self.start {
            options = options.start(state);
        }
        if let Some(symbol) = &self.blank {
            options = options.blank(symbol);
        }
        if let Some(columns) = self.columns {
            options = options.columns(columns);
        }
        options
    }

    /// An option that was given, of those that only a machine can take.
    pub(super) fn first_given(&self) -> Option<&'static str> {
        let given = [
            (self.input.is_some(), "--input"),
            (self.start.is_some(), "--start"),
            (self.blank.is_some(), "--blank"),
            (self.columns.is_some(), "--columns"),
        ];
        given.into_iter().find_map(|(is_given, option)| is_given.then_some(option))
    }

    /// Whether the text alone has to tell how it is laid out.
    pub(super) fn names_no_layout(&self) -> bool {
        self.from.is_none() && self.columns.is_none()
    }

    pub fn is_for_standard_text(&self) -> bool {
        matches!(self.from, None | Some(Format::Standard)) && self.columns.is_none()
    }

    /// The name of a machine, with the options that make it another one than its file has.
    pub(crate) fn qualified(&self, name: String) -> String {
        let start = self.start.as_ref().map(|state| format!("started in {}", visible(state)));
        let blank = self.blank.as_ref().map(|symbol| format!("with the blank {}", visible(symbol)));
        let columns = self.columns.map(|columns| format!("read as {columns}"));
        [start, blank, columns].iter().flatten().fold(name, |name, more| name + ", " + more)
    }
}

/// A machine, and what is to be said of it with every result.
pub struct Given {
    pub(crate) machine: Machine,
    pub(crate) name: String,
    /// An index has none.
    pub(crate) format: Option<Format>,
    /// A clause for each guess, with the option that settles it.
    pub(crate) assumed: Vec<String>,
}

impl Given {
    pub(crate) fn new(reading: Reading, name: String) -> Self {
        let assumed = reading.assumed.iter().map(|&it| assumed(it, &reading.machine)).collect();
        Self { machine: reading.machine, name, format: Some(reading.format), assumed }
    }

    /// The same, with the guesses and the warnings told to the listener.
    pub(super) fn noted(mut reading: Reading, source: &Source, listener: &dyn Listener) -> Self {
        let warnings = std::mem::take(&mut reading.warnings);
        let given = Self::new(reading, String::new());
        if !given.assumed.is_empty() {
            listener.note(&format!(
                "note: {}: it is assumed that {}",
                source.name,
                given.assumed.join("; ")
            ));
        }
        for warning in warnings {
            let message = advised(&warning, warning.advice());
            listener.note(&format!("warning: {}", source.describe(warning.places(), message)));
        }
        given
    }
}

/// A reader's message, with the option that helps.
pub(crate) fn advised(message: impl std::fmt::Display, advice: Option<Advice>) -> String {
    let help = match advice {
        Some(Advice::Start) => "--start STATE names the start",
        Some(Advice::Blank) => "--blank SYMBOL names the blank",
        Some(Advice::Columns) => "--columns gives the order, as in state,read,write,move,next",
        Some(Advice::Format) => "--from FORMAT names the format",
        Some(Advice::Index) => "give an index with --index",
        Some(Advice::List) => "run, stats and verify go through a list with --each",
        _ => return message.to_string(),
    };
    format!("{message} ({help})")
}

fn assumed(assumption: Assumption, machine: &Machine) -> String {
    let table = machine.table();
    match assumption {
        Assumption::Start => {
            format!("the start is {} (--start)", visible(table.state_name(StateId::START)))
        }
        Assumption::Blank => {
            format!("the blank is {} (--blank)", visible(table.symbol_name(SymbolId::BLANK)))
        }
        Assumption::Columns(columns) => format!("the order is {columns} (--columns)"),
        Assumption::HaltingStep => "--- halts after one more step, as in standard text".to_owned(),
        Assumption::Format(format) => format!("the format is {format} (--from)"),
        Assumption::StatesDown => "the table's rows are its states (--start)".to_owned(),
        Assumption::StatesAcross => "the table's columns are its states (--start)".to_owned(),
        Assumption::Halting => halting(table),
        other => format!("{other:?}"),
    }
}

fn halting(table: &Table) -> String {
    let states = table.states().filter(|&state| has_no_rules(table, state)).collect_vec();
    let names = states.iter().take(MOST_NAMED).map(|&it| visible(table.state_name(it))).join(", ");
    match states.len() {
        1 => format!("{names} is a halting state, since it has no rules"),
        count if count <= MOST_NAMED => {
            format!("{names} are halting states, since they have no rules")
        }
        count => format!(
            "{names} and {} more are halting states, since they have no rules",
            count - MOST_NAMED
        ),
    }
}
