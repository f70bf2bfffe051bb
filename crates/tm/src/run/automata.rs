//! The finite-automata certificate that a machine never halts, and its checker.
//!
//! The idea is bbchallenge's finite automata reduction, by Justin Blanchard and others. The checker
//! shares nothing with the search.

use std::collections::BTreeSet;
use std::fmt;

use itertools::iproduct;
use serde::{Deserialize, Serialize};

use crate::{Machine, Move, Table};

/// The end from which [`Automata`] read the tape.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    /// From left to right.
    Left,
    /// From right to left.
    Right,
}

/// The claim that two automata accept every configuration that leads to a halt, but not the first.
///
/// A deterministic automaton δ starts in its state 0 and reads the cells before the head. If it
/// ends in i, and the machine is in state q, a nondeterministic automaton starts in the pair
/// (i, q), and reads the head's cell and the rest. That pair has the number `i * states + q`. One
/// more state, ⊥, has the last number. States and symbols are numbered as in the [`Table`].
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Automata {
    side: Side,
    delta: Vec<Vec<usize>>,
    transitions: Vec<Vec<BTreeSet<usize>>>,
    finals: BTreeSet<usize>,
}

/// Why [`Automata`] prove nothing about a machine.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum AutomataError {
    #[error("the automata do not fit a machine whose table is {states} × {symbols}")]
    Shape { states: usize, symbols: usize },
    #[error("δ does not stay in its state 0 on the blank")]
    LeadingBlanks,
    #[error("⊥, the last state, is not final or does not lead to itself on every symbol")]
    Bottom,
    #[error("there is no transition from {from} to ⊥ on symbol {symbol}, where the machine halts")]
    Halt { from: usize, symbol: usize },
    #[error("there is no transition from {from} to {to} on symbol {symbol}, which a rule needs")]
    Rule { movement: Move, from: usize, symbol: usize, to: usize },
    #[error("state {0} is not final, though a blank leads from it to a final state")]
    TrailingBlanks(usize),
    #[error("the automata accept the first configuration")]
    Start,
}

impl Automata {
    /// A claim, which holds only if [`check`](Self::check) accepts it.
    pub fn new(
        side: Side,
        delta: Vec<Vec<usize>>,
        transitions: Vec<Vec<BTreeSet<usize>>>,
        finals: BTreeSet<usize>,
    ) -> Self {
        Self { side, delta, transitions, finals }
    }

    /// The end from which the tape is read.
    pub fn side(&self) -> Side {
        self.side
    }

    /// δ, by state and then by symbol.
    pub fn delta(&self) -> &[Vec<usize>] {
        &self.delta
    }

    /// Where the nondeterministic automaton may go, by state and then by symbol.
    pub fn transitions(&self) -> &[Vec<BTreeSet<usize>>] {
        &self.transitions
    }

    /// Its final states.
    pub fn finals(&self) -> &BTreeSet<usize> {
        &self.finals
    }

    /// Checks that every halting configuration is accepted, that one is accepted whenever the next
    /// is, and that the first is not. Going backward from a halt, the first would be.
    pub fn check(&self, machine: &Machine) -> Result<(), AutomataError> {
        let (table, delta, next) = (machine.table(), &self.delta, &self.transitions);
        self.check_shape(table)?;
        let pair = |i: usize, q: usize| i * table.state_count() + q;
        let bottom = next.len() - 1;

        // It must not matter how many blanks are read at either end of the tape.
        if delta[0][0] != 0 {
            return Err(AutomataError::LeadingBlanks);
        }
        let is_final = |x: &usize| self.finals.contains(x);
        if let Some(x) = (0..bottom).find(|x| !is_final(x) && next[*x][0].iter().any(is_final)) {
            return Err(AutomataError::TrailingBlanks(x));
        }
        // ⊥ accepts whatever follows.
        if !is_final(&bottom) || !next[bottom].iter().all(|to| to.contains(&bottom)) {
            return Err(AutomataError::Bottom);
        }

        for (i, q, a) in iproduct!(0..delta.len(), table.states(), table.symbols()) {
            let (rule, q, a) = (table.rule(q, a), q.index(), a.index());
            let Some(rule) = rule else {
                if !next[pair(i, q)][a].contains(&bottom) {
                    return Err(AutomataError::Halt { from: pair(i, q), symbol: a });
                }
                continue;
            };
            let (b, movement, p) = (rule.write.index(), rule.movement, rule.next.index());
            // Wherever the automata can be after the head's old cell in the next configuration,
            // they must be able to be in this one.
            let require = |from: usize, ends: &BTreeSet<usize>| match ends
                .difference(&next[from][a])
                .next()
            {
                Some(&to) => Err(AutomataError::Rule { movement, from, symbol: a, to }),
                None => Ok(()),
            };
            match (movement, self.side) {
                (Move::S, _) => require(pair(i, q), &next[pair(i, p)][b])?,
                (Move::R, Side::Left) | (Move::L, Side::Right) => {
                    require(pair(i, q), &[pair(delta[i][b], p)].into())?
                }
                (Move::L, Side::Left) | (Move::R, Side::Right) => {
                    for c in 0..table.symbol_count() {
                        for &x in &next[pair(i, p)][c] {
                            require(pair(delta[i][c], q), &next[x][b])?;
                        }
                    }
                }
            }
        }

        // The first configuration. On the empty tape, this says that (0, 0) is not final.
        let mut word: Vec<usize> = machine.input().iter().map(|letter| letter.index()).collect();
        let mut head = machine.head();
        if self.side == Side::Right && !word.is_empty() {
            word.reverse();
            head = word.len() - 1 - head;
        }
        let i = word[..head].iter().fold(0, |i, &c| delta[i][c]);
        let ends = word[head..].iter().fold(BTreeSet::from([pair(i, 0)]), |states, &c| {
            states.iter().flat_map(|&x| &next[x][c]).copied().collect()
        });
        if ends.iter().any(is_final) { Err(AutomataError::Start) } else { Ok(()) }
    }

    /// Every list is as long as it should be, and every number names a state.
    fn check_shape(&self, table: &Table) -> Result<(), AutomataError> {
        let (states, symbols) = (table.state_count(), table.symbol_count());
        let (size, count) = (self.delta.len(), self.transitions.len());
        let within = |set: &BTreeSet<usize>| set.iter().all(|&x| x < count);
        let fits = size > 0
            && count == size.saturating_mul(states).saturating_add(1)
            && self.delta.iter().all(|row| row.len() == symbols && row.iter().all(|&i| i < size))
            && self.transitions.iter().all(|row| row.len() == symbols && row.iter().all(within))
            && within(&self.finals);
        if fits { Ok(()) } else { Err(AutomataError::Shape { states, symbols }) }
    }
}

impl fmt::Display for Automata {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let side = if self.side == Side::Left { "left" } else { "right" };
        write!(
            f,
            "two finite automata with {} and {} states, reading the tape from the {side}, accept \
             every configuration from which the machine would halt, but not its first one",
            self.delta.len(),
            self.transitions.len()
        )
    }
}
