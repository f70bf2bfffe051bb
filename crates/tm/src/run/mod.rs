//! Running a machine within limits.

mod simulator;

use crate::{Configuration, DEFAULT_STEPS, DEFAULT_TAPE, Machine};
use simulator::{Program, Simulator};

/// How far a run may go.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Limits {
    steps: u64,
    tape: usize,
}

impl Default for Limits {
    fn default() -> Self {
        Self { steps: DEFAULT_STEPS, tape: DEFAULT_TAPE }
    }
}

impl Limits {
    /// Stop after this many steps.
    #[must_use]
    pub fn steps(self, steps: u64) -> Self {
        Self { steps, ..self }
    }

    /// Stop once the input word and the cells that the head has been on are more than this many.
    #[must_use]
    pub fn tape(self, cells: usize) -> Self {
        Self { tape: cells, ..self }
    }
}

/// Why a run ended. At a limit it is unknown whether the machine halts.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// No rule applies. This holds also if a limit is reached at the same step.
    Halted,
    /// The step limit was reached.
    StepLimit,
    /// The tape limit was passed.
    TapeLimit,
}

/// The end of a run.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Run {
    outcome: Outcome,
    steps: u64,
    configuration: Configuration,
}

impl Run {
    /// Why it ended.
    pub fn outcome(&self) -> &Outcome {
        &self.outcome
    }

    /// The machine's own steps on its word, without any preamble or padding.
    pub fn steps(&self) -> u64 {
        self.steps
    }

    /// The configuration after that many steps.
    pub fn configuration(&self) -> &Configuration {
        &self.configuration
    }
}

impl Machine {
    /// Runs the machine on its input word.
    pub fn run(&self, limits: Limits) -> Run {
        let program = Program::new(self.table());
        let mut simulator = Simulator::new(&program, self);
        let outcome = simulator.run(limits);
        Run { outcome, steps: simulator.steps(), configuration: simulator.into_configuration() }
    }
}
