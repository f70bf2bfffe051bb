//! What every reader builds: names numbered in order of first mention, rules, and the limits on both.

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use super::error::{Place, ReadError, Result, Warning};
use super::token::{Quoted, Token};
use crate::{MAX_INPUT, MAX_NAME, MAX_TABLE, Machine, Rule, StateId, SymbolId, Table};

/// More warnings than this are only counted.
const MAX_WARNINGS: usize = 20;

#[derive(Default)]
struct Names {
    names: Vec<String>,
    numbers: HashMap<String, u32>,
}

impl Names {
    fn number(&mut self, what: &str, name: &Token) -> Result<u32> {
        if let Some(&number) = self.numbers.get(&*name.text) {
            return Ok(number);
        } else if name.text.is_empty() {
            return Err(name.error(format!("the name of a {what} cannot be empty")));
        } else if name.text.chars().nth(MAX_NAME).is_some() {
            let message = format!("this {what}'s name is past the limit of {MAX_NAME} characters");
            return Err(ReadError::limit(message).at(name.place()));
        }
        let number = self.names.len() as u32;
        self.names.push(name.text.to_string());
        self.numbers.insert(name.text.to_string(), number);
        Ok(number)
    }
}

/// A machine being read. Its first symbol is the blank. Its states keep their order, except that
/// [`Draft::finish`] moves the start to the front.
#[derive(Default)]
pub(super) struct Draft {
    pub(super) name: Option<String>,
    pub(super) about: Option<String>,
    pub(super) head: usize,
    states: Names,
    symbols: Names,
    rules: HashMap<(StateId, SymbolId), (Rule, Option<Place>)>,
    input: Vec<SymbolId>,
    input_place: Option<Place>,
    warnings: Vec<Warning>,
    warnings_left_out: usize,
}

impl Draft {
    pub(super) fn new(blank: &Token) -> Result<Self> {
        let mut draft = Self::default();
        draft.symbol(blank)?;
        Ok(draft)
    }

    /// The state with this name, which is added if it is new.
    pub(super) fn state(&mut self, name: &Token) -> Result<StateId> {
        let state = StateId(self.states.number("state", name)?);
        self.check_size(name).map(|()| state)
    }

    /// The symbol with this name, which is added if it is new.
    pub(super) fn symbol(&mut self, name: &Token) -> Result<SymbolId> {
        let symbol = SymbolId(self.symbols.number("symbol", name)?);
        self.check_size(name).map(|()| symbol)
    }

    fn check_size(&self, newest: &Token) -> Result<()> {
        check_size(self.states.names.len().max(1), self.symbols.names.len(), "")
            .map_err(|error| error.at(newest.place()))
    }

    pub(super) fn find_state(&self, name: &str) -> Option<StateId> {
        self.states.numbers.get(name).copied().map(StateId)
    }

    pub(super) fn find_symbol(&self, name: &str) -> Option<SymbolId> {
        self.symbols.numbers.get(name).copied().map(SymbolId)
    }

    pub(super) fn symbol_names(&self) -> &[String] {
        &self.symbols.names
    }

    /// Adds a rule, and refuses a second one for the same state and symbol.
    pub(super) fn rule(
        &mut self,
        state: StateId,
        read: SymbolId,
        rule: Rule,
        place: impl Into<Option<Place>>,
    ) -> Result<()> {
        match self.rules.entry((state, read)) {
            Entry::Vacant(cell) => {
                cell.insert((rule, place.into()));
                Ok(())
            }
            Entry::Occupied(cell) => {
                let (other, other_place) = cell.get().clone();
                let state = Quoted(&self.states.names[state.index()]);
                let read = Quoted(&self.symbols.names[read.index()]);
                let verdict = match other == rule {
                    true => "they agree, so one of them must go",
                    false => "nondeterministic machines are not supported",
                };
                let message = format!("two rules apply in state {state} to {read}; {verdict}");
                Err(ReadError::new(message).at(place).at(other_place))
            }
        }
    }

    /// Adds a letter to the input word.
    pub(super) fn letter(&mut self, symbol: SymbolId, word: &Token) -> Result<()> {
        if self.input.len() == MAX_INPUT {
            let message = format!("the input word is past the limit of {MAX_INPUT} letters");
            return Err(ReadError::limit(message).at(word.place()));
        }
        self.input.push(symbol);
        self.input_place = word.place();
        Ok(())
    }

    pub(super) fn input_length(&self) -> usize {
        self.input.len()
    }

    pub(super) fn warn(&mut self, message: String, places: impl IntoIterator<Item = Place>) {
        if self.warnings.len() < MAX_WARNINGS {
            self.warnings.push(Warning { message, places: places.into_iter().collect() });
        } else {
            self.warnings_left_out += 1;
        }
    }

    /// The machine that starts in the state called `start`.
    pub(super) fn finish(mut self, start: &Token) -> Result<(Machine, Vec<Warning>)> {
        let Some(start) = self.find_state(&start.text) else {
            return Err(start.error(format!("there is no state {start} to start in")));
        };
        let renumber = |state: StateId| match state {
            _ if state == start => StateId::START,
            _ if state < start => StateId(state.0 + 1),
            _ => state,
        };
        let (mut states, symbols) = (self.states.names, self.symbols.names);
        states[..=start.index()].rotate_right(1);
        let (state_count, symbol_count) = (states.len(), symbols.len());
        let mut cells = vec![None; state_count * symbol_count];
        for ((state, read), (rule, _)) in self.rules {
            cells[renumber(state).index() * symbol_count + read.index()] =
                Some(Rule { next: renumber(rule.next), ..rule });
        }

        let mut machine =
            Machine::new(Table::new(states, symbols, cells)).with_input(&self.input, self.head);
        let which = " (with those that write the input word)";
        check_size(state_count + machine.chain_length(), symbol_count, which)
            .map_err(|error| error.at(self.input_place))?;
        (machine.name, machine.about) = (self.name, self.about);

        if let (count @ 1.., Some(last)) = (self.warnings_left_out, self.warnings.last_mut()) {
            last.message += &format!(" (further warnings left out: {count})");
        }
        Ok((machine, self.warnings))
    }
}

fn check_size(states: usize, symbols: usize, which: &str) -> Result<()> {
    if states.saturating_mul(symbols) <= MAX_TABLE {
        return Ok(());
    }
    Err(ReadError::limit(format!(
        "{states} states{which} × {symbols} symbols are past the limit of {MAX_TABLE} \
         for states × symbols"
    )))
}
