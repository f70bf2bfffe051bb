//! Why a machine has halted, in its own names. A misread machine mostly shows here.

use std::fmt;

use reduction::{Evidence, Reduction};
use tm::{Machine, Outcome, Run, StateId, SymbolId, Table};

use super::plain::visible;

/// A state and the symbol under the head, for which a table has no rule.
#[derive(Clone, Copy)]
pub(crate) struct Halt<'a> {
    table: &'a Table,
    state: StateId,
    symbol: SymbolId,
}

impl<'a> Halt<'a> {
    /// The end of `run`, if the machine has halted there.
    pub(crate) fn of(machine: &'a Machine, run: &Run) -> Option<Self> {
        let end = run.configuration();
        let (table, state, symbol) = (machine.table(), end.state(), end.symbol(end.head()));
        (*run.outcome() == Outcome::Halted).then_some(Self { table, state, symbol })
    }

    /// The same, if `evidence` comes from a run.
    pub(crate) fn in_evidence(reduction: &'a Reduction, evidence: &Evidence<'_>) -> Option<Self> {
        let (_, run) = evidence.run()?;
        Self::of(&reduction.simulation()?.machine, run)
    }
}

/// Whether `state` is a halting state: the machine halts in it, whatever it reads.
pub(crate) fn has_no_rules(table: &Table, state: StateId) -> bool {
    table.symbols().all(|symbol| table.rule(state, symbol).is_none())
}

/// What follows "the machine halts after 6 steps,". A symbol is often a mark, so it is always quoted.
impl fmt::Display for Halt<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { table, state, symbol } = *self;
        let name = visible(table.state_name(state));
        if has_no_rules(table, state) {
            return write!(f, "in the state {name}, which has no rules");
        }
        let blank = if symbol == SymbolId::BLANK { ", the blank" } else { "" };
        write!(f, "because {name} has no rule for {:?}{blank}", table.symbol_name(symbol))
    }
}
