//! The fast version of [`Configuration::step`].

use std::ops::RangeInclusive;

use super::{Limits, Outcome};
use crate::{Configuration, Machine, Move, StateId, SymbolId, Table};

/// A rule whose next state is given as the offset of its row.
#[derive(Clone, Copy)]
struct Instruction {
    write: SymbolId,
    row: u32,
    movement: Move,
}

/// A table laid out so that a step needs no multiplication.
pub(super) struct Program {
    instructions: Vec<Option<Instruction>>,
    symbols: usize,
}

impl Program {
    pub(super) fn new(table: &Table) -> Self {
        let symbols = table.symbol_count();
        let instructions = table.cells().iter().map(|cell| {
            cell.map(|rule| Instruction {
                write: rule.write,
                row: rule.next.0 * symbols as u32,
                movement: rule.movement,
            })
        });
        Self { instructions: instructions.collect(), symbols }
    }
}

/// A run in progress.
#[derive(Clone)]
pub(super) struct Simulator<'a> {
    program: &'a Program,
    steps: u64,
    row: usize,
    head: i64,
    /// The input word and the head's cells so far are `left..=right`.
    left: i64,
    right: i64,
    /// Those cells, with room to grow on both sides. `cells[0]` is at position `first`.
    cells: Vec<SymbolId>,
    first: i64,
}

impl<'a> Simulator<'a> {
    pub(super) fn new(program: &'a Program, machine: &Machine) -> Self {
        let mut cells = machine.input().to_vec();
        cells.resize(cells.len().max(1), SymbolId::BLANK);
        let (head, right) = (machine.head() as i64, cells.len() as i64 - 1);
        Self { program, steps: 0, row: 0, head, left: 0, right, cells, first: 0 }
    }

    pub(super) fn steps(&self) -> u64 {
        self.steps
    }

    pub(super) fn head(&self) -> i64 {
        self.head
    }

    pub(super) fn symbol(&self, position: i64) -> SymbolId {
        self.cells.get(self.offset(position)).copied().unwrap_or(SymbolId::BLANK)
    }

    /// The input word and the cells that the head has been on.
    pub(super) fn used(&self) -> RangeInclusive<i64> {
        self.left..=self.right
    }

    /// The number of used cells.
    pub(super) fn width(&self) -> usize {
        (self.right - self.left + 1) as usize
    }

    /// The number of the table cell that applies now: the state and the symbol under the head.
    pub(super) fn key(&self) -> usize {
        self.row + self.cells[self.offset(self.head)].index()
    }

    /// Goes on until the machine halts or meets a limit. The steps count from the start of the run.
    pub(super) fn run(&mut self, limits: Limits) -> Outcome {
        loop {
            if self.program.instructions[self.key()].is_none() {
                return Outcome::Halted;
            } else if self.steps >= limits.steps {
                return Outcome::StepLimit;
            } else if self.width() > limits.tape {
                return Outcome::TapeLimit;
            }
            self.run_on_used_cells(limits.steps - self.steps);
            self.use_cell_under_head();
        }
    }

    /// Makes one step, unless the machine has halted.
    #[inline]
    pub(super) fn step(&mut self) -> bool {
        let Some(instruction) = self.program.instructions[self.key()] else { return false };
        let at = self.offset(self.head);
        self.cells[at] = instruction.write;
        self.row = instruction.row as usize;
        self.head += instruction.movement.offset();
        self.steps += 1;
        if self.head < self.left || self.head > self.right {
            self.use_cell_under_head();
        }
        true
    }

    /// The hot loop. The tape's bounds check doubles as the test for a new cell.
    fn run_on_used_cells(&mut self, budget: u64) {
        let instructions = self.program.instructions.as_slice();
        let used = self.offset(self.left)..=self.offset(self.right);
        let tape = &mut self.cells[used];
        let (mut row, mut at, mut remaining) = (self.row, (self.head - self.left) as usize, budget);
        while remaining > 0
            && let Some(&read) = tape.get(at)
            && let Some(instruction) = instructions[row + read.index()]
        {
            let offset = instruction.movement.offset() as isize;
            tape[at] = instruction.write;
            (at, remaining) = (at.wrapping_add_signed(offset), remaining - 1);
            // A rule that keeps the state sweeps over equal symbols without another look-up.
            if instruction.row as usize == row {
                while remaining > 0 && tape.get(at) == Some(&read) {
                    tape[at] = instruction.write;
                    (at, remaining) = (at.wrapping_add_signed(offset), remaining - 1);
                }
            }
            row = instruction.row as usize;
        }
        self.row = row;
        self.head = self.left + at as isize as i64;
        self.steps += budget - remaining;
    }

    fn use_cell_under_head(&mut self) {
        self.left = self.left.min(self.head);
        self.right = self.right.max(self.head);
        let room = self.cells.len() / 2 + 16;
        if self.head < self.first {
            self.cells.reserve_exact(room);
            self.cells.splice(..0, std::iter::repeat_n(SymbolId::BLANK, room));
            self.first -= room as i64;
        } else if self.offset(self.head) >= self.cells.len() {
            self.cells.reserve_exact(room);
            self.cells.resize(self.cells.len() + room, SymbolId::BLANK);
        }
    }

    fn offset(&self, position: i64) -> usize {
        (position - self.first) as usize
    }

    pub(super) fn into_configuration(self) -> Configuration {
        let state = StateId((self.row / self.program.symbols) as u32);
        Configuration::new(state, self.head, self.first, self.cells)
    }
}
