//! Guessing a δ that is too large to be reached by trying all smaller ones.
//!
//! Tapes tend to be made of a few words, each repeated many times. So δ cuts what it reads into
//! blocks, and remembers the last few runs of equal blocks, and the length of each up to a bound.

use std::collections::HashMap;
use std::rc::Rc;

use itertools::{Itertools, iproduct};

use super::budget::{Budget, Spent};
use super::reach::{Reach, Status};
use super::view::View;

/// A guess is dropped once this many facts follow from it, which bounds its time and its memory.
const MOST_FACTS: usize = 1 << 18;

/// Roughly the steps that it takes to find an entry of δ.
const STEPS_PER_ENTRY: usize = 32;

/// What δ remembers.
#[derive(Clone, Copy)]
struct Guess {
    /// The symbols in a block.
    block: usize,
    /// Longer runs than this count as equally long.
    repeats: usize,
    /// The runs that are remembered.
    runs: usize,
}

/// A state of δ. State 0 has read only blanks, and blocks begin at the first other symbol.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
struct Memory {
    runs: Vec<(Vec<usize>, usize)>,
    unfinished: Vec<usize>,
}

impl Guess {
    /// The guesses, with the simplest last.
    fn all() -> Vec<Self> {
        let all = iproduct!(1..=12, 1..=4, [1, 2, 3, 4, 6, 12]);
        let all = all.sorted_by_key(|(block, repeats, runs)| block + repeats + runs).rev();
        all.map(|(block, repeats, runs)| Self { block, repeats, runs }).collect()
    }

    fn after(self, mut memory: Memory, symbol: usize) -> Memory {
        memory.unfinished.push(symbol);
        if memory.unfinished.len() == self.block {
            let block = std::mem::take(&mut memory.unfinished);
            match memory.runs.last_mut() {
                Some((last, length)) if *last == block => *length = self.repeats.min(*length + 1),
                _ => memory.runs.push((block, 1)),
            }
            if memory.runs.len() > self.runs {
                memory.runs.remove(0);
            }
        }
        memory
    }
}

pub(super) struct Guessing {
    view: Rc<View>,
    /// The most states of δ.
    most: usize,
    /// The last is being tried.
    guesses: Vec<Guess>,
    reach: Reach,
    memories: Vec<Memory>,
    numbers: HashMap<Memory, usize>,
}

impl Guessing {
    pub(super) fn new(view: Rc<View>, most: usize) -> Self {
        Self::of(Guess::all(), view, most)
    }

    fn of(guesses: Vec<Guess>, view: Rc<View>, most: usize) -> Self {
        let (reach, memories) = (Reach::new(Rc::clone(&view), most), vec![Memory::default()]);
        Self { view, most, guesses, reach, memories, numbers: HashMap::new() }
    }

    /// Goes on until δ is closed, or all have failed. It can be called again after [`Spent`].
    pub(super) fn advance(&mut self, budget: &mut Budget) -> Result<Option<&Reach>, Spent> {
        while let Some(&guess) = self.guesses.last() {
            if self.closes(guess, budget)? {
                return Ok(Some(&self.reach));
            }
            self.guesses.pop();
            *self = Self::of(std::mem::take(&mut self.guesses), Rc::clone(&self.view), self.most);
        }
        Ok(None)
    }

    fn closes(&mut self, guess: Guess, budget: &mut Budget) -> Result<bool, Spent> {
        while self.reach.fact_count() < MOST_FACTS {
            let (state, symbol) = match self.reach.settle(budget)? {
                Status::Closed => return Ok(true),
                Status::Halts => break,
                Status::Needs(state, symbol) => (state, symbol),
            };
            let memory = guess.after(self.memories[state].clone(), symbol);
            let value = *self.numbers.entry(memory).or_insert_with_key(|memory| {
                self.memories.push(memory.clone());
                self.memories.len() - 1
            });
            if value >= self.most {
                break;
            }
            self.reach.define(state, symbol, value);
            budget.spend(STEPS_PER_ENTRY)?;
        }
        Ok(false)
    }
}
