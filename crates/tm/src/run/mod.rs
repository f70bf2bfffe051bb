//! Running a machine within limits.

mod certificate;
mod recurrence;
mod simulator;

pub use certificate::{Certificate, CertificateError, CycleKind};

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
    /// The machine is a cycler or a translated cycler. The run ends with its first period.
    NeverHalts(Certificate),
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
    fn new(outcome: Outcome, end: Simulator) -> Self {
        Self { outcome, steps: end.steps(), configuration: end.into_configuration() }
    }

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

/// The steps before the first look for a period. They double from each look to the next.
const FIRST_LOOK: u64 = 1024;

/// A look on the way gets one step for this many of the run, so it costs a halting run little.
const STEPS_PER_LOOK: u64 = 64;

impl Machine {
    /// Runs the machine on its input word.
    ///
    /// The outcome is [`Outcome::NeverHalts`] exactly if the machine is a cycler or a translated
    /// cycler whose first period ends within the limits. To settle that, a run that meets a limit
    /// looks up to as many steps ahead as it has made.
    pub fn run(&self, limits: Limits) -> Run {
        let program = Program::new(self.table());
        let origin = Simulator::new(&program, self);
        let until = |steps: u64| limits.steps(steps.min(limits.steps));
        let mut now = origin.clone();
        let mut look = FIRST_LOOK;
        let certificate = loop {
            let outcome = now.run(until(look));
            if outcome == Outcome::Halted {
                return Run::new(outcome, now);
            }
            let at_limit = outcome == Outcome::TapeLimit || now.steps() == limits.steps;
            let patience = if at_limit { now.steps() } else { look / STEPS_PER_LOOK };
            match recurrence::find(&origin, &now, patience) {
                Some(certificate) => break certificate,
                None if at_limit => return Run::new(outcome, now),
                None => look = look.saturating_mul(2),
            }
        };
        let end = certificate.start() + certificate.period();
        now = origin;
        let outcome = now.run(until(end));
        Run::new(if now.steps() == end { Outcome::NeverHalts(certificate) } else { outcome }, now)
    }
}
