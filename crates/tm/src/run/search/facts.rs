//! The facts that the search derives about where the head can get.

use super::view::{Action, View};

/// A place that the head can be in: a pair and the symbol under the head. The first numbers are
/// special: to pass number n is to come to the word's nth cell ahead for the first time, and the
/// last of them stands for all the blanks beyond the word.
pub(super) type Place = u32;

/// A state i of δ with a state q of the machine, as `i * states + q`.
pub(super) type Pair = u32;

/// What follows when the head first gets past a place, to the next cell.
#[derive(Clone, Copy)]
pub(super) struct Sequel {
    /// The symbol on that cell, if the head must get past it too.
    then: Option<u16>,
    /// The place that the head has then got past.
    passes: Place,
}

#[derive(Clone, Copy)]
pub(super) enum Fact {
    /// δ has this entry, `i * symbols + c`.
    Entry(u32),
    /// The head can be in this place.
    Visit(Place),
    /// From this place the head can get to the next cell, in this pair.
    Pass(Place, Pair),
    /// Whatever passes this place has this sequel.
    Link(Place, Sequel),
}

/// The facts in the order of their discovery, and the passes among them as a set.
pub(super) struct Agenda {
    pub(super) facts: Vec<Fact>,
    pub(super) known: Vec<u64>,
    /// The words of `known` for each place.
    pub(super) stride: usize,
}

impl Agenda {
    pub(super) fn bit(&mut self, place: Place, pair: Pair) -> (&mut u64, u64) {
        (&mut self.known[place as usize * self.stride + pair as usize / 64], 1 << (pair % 64))
    }

    pub(super) fn pass(&mut self, place: Place, pair: Pair) {
        let (word, bit) = self.bit(place, pair);
        if *word & bit == 0 {
            *word |= bit;
            self.facts.push(Fact::Pass(place, pair));
        }
    }

    pub(super) fn follow(&mut self, view: &View, pair: Pair, Sequel { then, passes }: Sequel) {
        match then {
            None => self.pass(passes, pair),
            Some(symbol) => self.link(place(view, pair as usize, symbol.into()), None, passes),
        }
    }

    /// A step back that uncovers this entry of δ. To get past `here`, the head must get past the
    /// uncovered cell, and then past the symbol that the rule wrote.
    pub(super) fn step_back(&mut self, view: &View, here: Place, rule: Action, entry: u32) {
        let (state, symbol) = (entry as usize / view.symbols, entry as usize % view.symbols);
        let uncovered = place(view, state * view.states + rule.next, symbol);
        self.link(uncovered, Some(rule.write as u16), here);
    }

    pub(super) fn link(&mut self, from: Place, then: Option<u16>, passes: Place) {
        self.facts.push(Fact::Link(from, Sequel { then, passes }));
    }
}

/// The place with this pair and this symbol.
pub(super) fn place(view: &View, pair: usize, symbol: usize) -> Place {
    (view.ahead.len() + 1 + pair * view.symbols + symbol) as Place
}
