//! The rule table of a deterministic Turing machine.

use std::fmt;

/// A state, by its number in a [`Table`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct StateId(pub(crate) u32);

/// A symbol, by its number in a [`Table`].
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolId(pub(crate) u32);

impl StateId {
    /// The start state of every table.
    pub const START: Self = Self(0);

    /// The state's number.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

impl SymbolId {
    /// The blank symbol of every table.
    pub const BLANK: Self = Self(0);

    /// The symbol's number.
    pub const fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where the head goes after writing.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Move {
    /// One cell to the left.
    L,
    /// It stays.
    S,
    /// One cell to the right.
    R,
}

impl Move {
    /// The change in the head's position.
    pub const fn offset(self) -> i64 {
        match self {
            Self::L => -1,
            Self::S => 0,
            Self::R => 1,
        }
    }
}

impl fmt::Display for Move {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::L => "L",
            Self::S => "S",
            Self::R => "R",
        })
    }
}

/// What a machine does in one state on one symbol.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Rule {
    /// The symbol that replaces the one read.
    pub write: SymbolId,
    /// Where the head then goes.
    pub movement: Move,
    /// The next state.
    pub next: StateId,
}

/// Named states and symbols, and at most one rule for each pair of them.
///
/// State 0 is the start and symbol 0 the blank. No two states share a name, nor do two symbols.
/// A method that takes an id panics if the table has no such state or symbol.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Table {
    states: Vec<String>,
    symbols: Vec<String>,
    /// By state, then by symbol.
    cells: Vec<Option<Rule>>,
}

impl Table {
    pub(crate) fn new(states: Vec<String>, symbols: Vec<String>, cells: Vec<Option<Rule>>) -> Self {
        assert!(!cells.is_empty() && cells.len() == states.len() * symbols.len());
        Self { states, symbols, cells }
    }

    /// The number of states, those without rules included.
    pub fn state_count(&self) -> usize {
        self.states.len()
    }

    /// The number of symbols, the blank included.
    pub fn symbol_count(&self) -> usize {
        self.symbols.len()
    }

    /// The states, in order.
    pub fn states(&self) -> impl ExactSizeIterator<Item = StateId> + Clone + use<> {
        (0..self.states.len() as u32).map(StateId)
    }

    /// The symbols, in order.
    pub fn symbols(&self) -> impl ExactSizeIterator<Item = SymbolId> + Clone + use<> {
        (0..self.symbols.len() as u32).map(SymbolId)
    }

    /// The rule for a state and a symbol. Without one, the machine halts there.
    pub fn rule(&self, state: StateId, read: SymbolId) -> Option<Rule> {
        self.row(state)[read.index()]
    }

    /// Every rule with its state and the symbol it reads, by state and then by symbol.
    pub fn rules(&self) -> impl Iterator<Item = (StateId, SymbolId, Rule)> + Clone + '_ {
        self.states().flat_map(move |state| {
            self.symbols().filter_map(move |read| Some((state, read, self.rule(state, read)?)))
        })
    }

    /// A state's name.
    pub fn state_name(&self, state: StateId) -> &str {
        &self.states[state.index()]
    }

    /// A symbol's name.
    pub fn symbol_name(&self, symbol: SymbolId) -> &str {
        &self.symbols[symbol.index()]
    }

    pub(crate) fn state_names(&self) -> &[String] {
        &self.states
    }

    pub(crate) fn symbol_names(&self) -> &[String] {
        &self.symbols
    }

    pub(crate) fn cells(&self) -> &[Option<Rule>] {
        &self.cells
    }

    pub(crate) fn has_rules(&self, state: StateId) -> bool {
        self.row(state).iter().any(Option::is_some)
    }

    fn row(&self, state: StateId) -> &[Option<Rule>] {
        &self.cells[state.index() * self.symbols.len()..][..self.symbols.len()]
    }
}

pub(crate) fn is_one_character(name: &str) -> bool {
    let mut characters = name.chars();
    characters.next().is_some() && characters.next().is_none()
}
