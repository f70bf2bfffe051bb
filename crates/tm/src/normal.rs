//! The normal form, which starts on the empty tape, and its padding.

use std::collections::HashSet;

use crate::{Machine, Move, Rule, StateId, SymbolId, Table};

/// A table that is run on the empty tape. The input word has become a chain of states.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct NormalForm {
    machine: Machine,
    preamble: u64,
}

/// A normal form behind two dummy steps, each of which stays on the blank (Theorem 6.1).
///
/// The new states are 0 and 1, and state `q` of the normal form is `q + 2`.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct PaddedMachine {
    machine: Machine,
}

/// The one rule of a state in a chain. It leads to the next state.
#[derive(Clone, Copy)]
struct Link {
    read: SymbolId,
    write: SymbolId,
    movement: Move,
}

impl Machine {
    /// The machine that writes this one's input word on the empty tape and then behaves like it.
    ///
    /// The chain writes the word from right to left, and then walks to the head's letter.
    pub fn normal_form(&self) -> NormalForm {
        let chain: Vec<Link> = self.chain().collect();
        NormalForm { machine: self.behind(&chain, "input"), preamble: chain.len() as u64 }
    }

    pub(crate) fn chain_length(&self) -> usize {
        self.chain().count()
    }

    fn chain(&self) -> impl Iterator<Item = Link> {
        let turn = if self.head() == 0 { Move::S } else { Move::R };
        let writing = self.input().iter().enumerate().rev().map(move |(place, &write)| Link {
            read: SymbolId::BLANK,
            write,
            movement: if place == 0 { turn } else { Move::L },
        });
        let passed = self.input()[..self.head()].iter().skip(1);
        writing.chain(passed.map(|&read| Link { read, write: read, movement: Move::R }))
    }

    /// This machine's table, entered through `chain` and started on the empty tape.
    fn behind(&self, chain: &[Link], stem: &str) -> Machine {
        let old = self.table();
        let taken: HashSet<&str> = old.state_names().iter().map(String::as_str).collect();
        let fresh = (1..).map(|number| format!("{stem}{number}"));
        let fresh = fresh.filter(|name| !taken.contains(name.as_str())).take(chain.len());
        let states = fresh.chain(old.state_names().iter().cloned()).collect();

        let mut cells = Vec::new();
        for (&Link { read, write, movement }, next) in chain.iter().zip(1..) {
            let rule = Rule { write, movement, next: StateId(next) };
            cells.extend(old.symbols().map(|symbol| (symbol == read).then_some(rule)));
        }
        let shifted = |rule: Rule| Rule { next: StateId(rule.next.0 + chain.len() as u32), ..rule };
        cells.extend(old.cells().iter().map(|cell| cell.map(shifted)));

        let mut machine = Machine::new(Table::new(states, old.symbol_names().to_vec(), cells));
        machine.name.clone_from(&self.name);
        machine.about.clone_from(&self.about);
        machine
    }
}

impl NormalForm {
    /// The rules. State `q` of the original is `q + preamble`.
    pub fn table(&self) -> &Table {
        self.machine.table()
    }

    /// The steps spent on the input word, one for each state of the chain.
    pub fn preamble(&self) -> u64 {
        self.preamble
    }

    /// The machine that halts iff this one does, two steps later.
    pub fn padded(&self) -> PaddedMachine {
        let dummy = Link { read: SymbolId::BLANK, write: SymbolId::BLANK, movement: Move::S };
        PaddedMachine { machine: self.machine.behind(&[dummy; 2], "pad") }
    }

    /// This table as a machine with no input word.
    pub fn to_machine(&self) -> Machine {
        self.machine.clone()
    }
}

impl PaddedMachine {
    /// The rules.
    pub fn table(&self) -> &Table {
        self.machine.table()
    }

    /// This table as a machine with no input word.
    pub fn to_machine(&self) -> Machine {
        self.machine.clone()
    }
}
