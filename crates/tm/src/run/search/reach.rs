//! What a machine can do if it remembers the tape behind its head only as a state of δ.
//!
//! A step back then uncovers any symbol c and state i that δ takes to the present state, so this
//! machine can do all that the true one does. The tape ahead is a stack, which makes the question
//! whether it can halt decidable. δ serves for a certificate exactly if it cannot.
//!
//! Facts are derived forward from the start, so δ need only have the entries that the machine comes
//! to use. Each is asked for when it is needed, and can be taken back.

use std::rc::Rc;

use super::budget::{Budget, Spent};
use super::facts::{Agenda, Fact, Pair, Place, Sequel, place};
use super::view::{Action, View};
use crate::Move;

/// What the entries so far lead to.
pub(super) enum Status {
    /// The machine can halt, whatever the other entries are.
    Halts,
    /// It cannot halt, and uses no other entries.
    Closed,
    /// It needs δ of this state and symbol.
    Needs(usize, usize),
}

/// A moment to go back to.
#[derive(Clone, Copy)]
pub(super) struct Mark {
    facts: usize,
    wanted: usize,
    progress: Progress,
}

/// How far the lists that are read in order have been read.
#[derive(Clone, Copy, Default)]
struct Progress {
    /// The facts before this one have been combined with each other, and are in the lists.
    facts: usize,
    /// The wanted entries before this one are in δ.
    granted: usize,
    /// The letters behind the head that δ has read, and the state that they lead to.
    letters: usize,
    state: usize,
}

/// The facts that follow from a part of δ.
pub(super) struct Reach {
    view: Rc<View>,
    agenda: Agenda,
    progress: Progress,
    delta: Vec<Option<u32>>,
    /// For each state of δ, the entries that lead to it.
    sources: Vec<Vec<u32>>,
    visited: Vec<bool>,
    passes: Vec<Vec<Pair>>,
    sequels: Vec<Vec<Sequel>>,
    /// The entries that the machine has needed.
    wanted: Vec<u32>,
}

impl Reach {
    /// No entries yet, and room for this many states of δ.
    pub(super) fn new(view: Rc<View>, most: usize) -> Self {
        let stride = (most * view.states).div_ceil(64);
        let mut new = Self {
            view: Rc::clone(&view),
            agenda: Agenda { facts: Vec::new(), known: Vec::new(), stride },
            progress: Progress::default(),
            delta: Vec::new(),
            sources: Vec::new(),
            visited: Vec::new(),
            passes: Vec::new(),
            sequels: Vec::new(),
            wanted: Vec::new(),
        };
        new.make_room(0);
        let end = view.ahead.len();
        for (cell, &symbol) in view.ahead.iter().chain(&[0]).enumerate() {
            new.visited[cell] = true;
            new.agenda.link(cell as Place, Some(symbol as u16), end.min(cell + 1) as Place);
        }
        new.define(0, 0, 0);
        new
    }

    fn make_room(&mut self, state: usize) {
        if state >= self.sources.len() {
            let places = place(&self.view, (state + 1) * self.view.states, 0) as usize;
            self.delta.resize((state + 1) * self.view.symbols, None);
            self.sources.resize(state + 1, Vec::new());
            self.visited.resize(places, false);
            self.passes.resize(places, Vec::new());
            self.sequels.resize(places, Vec::new());
            self.agenda.known.resize(places * self.agenda.stride, 0);
        }
    }

    pub(super) fn view(&self) -> &View {
        &self.view
    }

    pub(super) fn fact_count(&self) -> usize {
        self.agenda.facts.len()
    }

    /// δ, by state and then by symbol.
    pub(super) fn delta(&self) -> &[Option<u32>] {
        &self.delta
    }

    /// Sets δ(state, symbol), which has no value yet.
    pub(super) fn define(&mut self, state: usize, symbol: usize, value: usize) {
        self.make_room(value);
        let entry = state * self.view.symbols + symbol;
        self.delta[entry] = Some(value as u32);
        self.agenda.facts.push(Fact::Entry(entry as u32));
    }

    /// The present moment, just after [`Self::settle`] has asked for an entry.
    pub(super) fn mark(&self) -> Mark {
        Mark { facts: self.agenda.facts.len(), wanted: self.wanted.len(), progress: self.progress }
    }

    /// Takes back all that came after a mark.
    pub(super) fn undo(&mut self, mark: Mark) {
        for index in (mark.facts..self.agenda.facts.len()).rev() {
            let listed = index < self.progress.facts;
            match self.agenda.facts[index] {
                Fact::Entry(entry) => {
                    if let Some(value) = self.delta[entry as usize].take().filter(|_| listed) {
                        self.sources[value as usize].pop();
                    }
                }
                Fact::Visit(place) => self.visited[place as usize] = false,
                Fact::Pass(place, pair) => {
                    let (word, bit) = self.agenda.bit(place, pair);
                    *word &= !bit;
                    self.passes[place as usize].pop_if(|_| listed);
                }
                Fact::Link(place, _) => _ = self.sequels[place as usize].pop_if(|_| listed),
            }
        }
        self.agenda.facts.truncate(mark.facts);
        self.wanted.truncate(mark.wanted);
        self.progress = mark.progress;
    }

    /// Draws every conclusion from the entries so far. It can be called again after [`Spent`].
    pub(super) fn settle(&mut self, budget: &mut Budget) -> Result<Status, Spent> {
        let symbols = self.view.symbols;
        loop {
            while let Some(&fact) = self.agenda.facts.get(self.progress.facts) {
                self.progress.facts += 1;
                let Some(work) = self.combine(fact) else { return Ok(Status::Halts) };
                budget.spend(work)?;
            }
            if !self.passes[0].is_empty() {
                break;
            }
            // The machine starts once δ has read the part of the word that is behind the head.
            let Progress { letters, state, .. } = &mut self.progress;
            while let Some(&symbol) = self.view.behind.get(*letters) {
                let Some(next) = self.delta[*state * symbols + symbol] else {
                    return Ok(Status::Needs(*state, symbol));
                };
                (*letters, *state) = (*letters + 1, next as usize);
                budget.spend(0)?;
            }
            self.agenda.pass(0, (*state * self.view.states) as Pair);
        }
        while let Some(&entry) = self.wanted.get(self.progress.granted) {
            let entry = entry as usize;
            if self.delta[entry].is_none() {
                return Ok(Status::Needs(entry / symbols, entry % symbols));
            }
            self.progress.granted += 1;
        }
        Ok(Status::Closed)
    }

    /// Combines a fact with the earlier ones. Gives the work done, or `None` if the machine halts.
    fn combine(&mut self, fact: Fact) -> Option<usize> {
        let view = &*self.view;
        match fact {
            Fact::Pass(place, pair) => {
                self.passes[place as usize].push(pair);
                let sequels = &self.sequels[place as usize];
                sequels.iter().for_each(|&sequel| self.agenda.follow(view, pair, sequel));
                Some(sequels.len())
            }
            Fact::Link(place, sequel) => {
                self.sequels[place as usize].push(sequel);
                if !std::mem::replace(&mut self.visited[place as usize], true) {
                    self.agenda.facts.push(Fact::Visit(place));
                    return self.visit(place);
                }
                let pairs = &self.passes[place as usize];
                pairs.iter().for_each(|&pair| self.agenda.follow(view, pair, sequel));
                Some(pairs.len())
            }
            Fact::Visit(_) => Some(0),
            Fact::Entry(entry) => {
                let (from, symbol) = (entry as usize / view.symbols, entry as usize % view.symbols);
                let to = self.delta[entry as usize].expect("the entry has been defined") as usize;
                self.sources[to].push(entry);
                let cells = view.rules.len();
                for (cell, rule) in view.rules.iter().enumerate() {
                    let here = |state: usize| place(view, 0, state * cells + cell);
                    match *rule {
                        Some(Action { write, movement: Move::R, next })
                            if write == symbol && self.visited[here(from) as usize] =>
                        {
                            self.agenda.pass(here(from), (to * view.states + next) as Pair);
                        }
                        Some(rule @ Action { movement: Move::L, .. })
                            if self.visited[here(to) as usize] =>
                        {
                            self.agenda.step_back(view, here(to), rule, entry);
                        }
                        _ => {}
                    }
                }
                Some(cells / 4)
            }
        }
    }

    /// Applies the rule of a place that the head has come to for the first time.
    fn visit(&mut self, here: Place) -> Option<usize> {
        let view = &*self.view;
        let number = (here - place(view, 0, 0)) as usize;
        let (state, rule) = (number / view.rules.len(), view.rules[number % view.rules.len()]?);
        match rule.movement {
            Move::R => {
                let entry = state * view.symbols + rule.write;
                match self.delta[entry] {
                    Some(to) => self.agenda.pass(here, to * view.states as u32 + rule.next as u32),
                    None => self.wanted.push(entry as u32),
                }
            }
            Move::S => self.agenda.link(
                place(view, state * view.states + rule.next, rule.write),
                None,
                here,
            ),
            Move::L => {
                for &entry in &self.sources[state] {
                    self.agenda.step_back(view, here, rule, entry);
                }
            }
        }
        Some(self.sources[state].len())
    }
}
