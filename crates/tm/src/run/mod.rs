//! Running a machine within limits, and showing that it never halts.

mod automata;
mod certificate;
mod recurrence;
mod saved;
mod search;
mod simulator;

use std::cell::LazyCell;
use std::time::Duration;

pub use automata::{Automata, AutomataError, Side};
pub use certificate::{Certificate, CertificateError, CycleKind};
pub use saved::{AnyCertificate, AnyCertificateError};
pub use search::SearchLimit;

use crate::{Configuration, DEFAULT_STEPS, DEFAULT_TAPE, Machine};
use search::Search;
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

/// How hard [`Machine::decide`] searches for [`Automata`].
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Effort {
    time: Duration,
    /// The steps of the run before the search begins.
    first_run: u64,
    /// While the run lasts, the search gets one step for this many of it.
    steps_per_search: u64,
}

impl Default for Effort {
    fn default() -> Self {
        Self { time: Duration::from_secs(2), first_run: 1 << 22, steps_per_search: 128 }
    }
}

impl Effort {
    /// Search for this long in all, by the wall clock. Running the machine does not count. The
    /// default is 2 s.
    #[must_use]
    pub fn time(self, time: Duration) -> Self {
        Self { time, ..self }
    }

    /// What [`Self::time`] has set.
    pub fn max_time(&self) -> Duration {
        self.time
    }

    /// For one machine of many: begin to search after 4,096 steps rather than four million, and give
    /// the search longer turns. Most answers come much sooner. But a long run that halts takes about
    /// three times as long, and a cycler that starts late may get automata instead of its period.
    #[must_use]
    pub fn hurried(self) -> Self {
        Self { first_run: THOROUGH_LOOK, steps_per_search: 4, ..self }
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
    /// These automata show that it never halts. Only [`Machine::decide`] finds them.
    CannotHalt(Automata),
}

/// The end of a run.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Run {
    outcome: Outcome,
    steps: u64,
    configuration: Configuration,
    search_limit: Option<SearchLimit>,
}

impl Run {
    fn new(outcome: Outcome, end: Simulator) -> Self {
        let steps = end.steps();
        Self { outcome, steps, configuration: end.into_configuration(), search_limit: None }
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

    /// The certificate in the outcome, of whichever kind. It has not been checked.
    pub fn certificate(&self) -> Option<AnyCertificate> {
        match &self.outcome {
            Outcome::NeverHalts(cycle) => Some(AnyCertificate::Cycle(*cycle)),
            Outcome::CannotHalt(automata) => Some(AnyCertificate::Automata(automata.clone())),
            Outcome::Halted | Outcome::StepLimit | Outcome::TapeLimit => None,
        }
    }

    /// What stopped the search, if the run is from [`Machine::decide`] and has met a limit.
    pub fn search_limit(&self) -> Option<SearchLimit> {
        self.search_limit
    }
}

/// The steps before the first look for a period. They double from each look to the next.
const FIRST_LOOK: u64 = 32;

/// Up to this step, a look is as long as the run so far.
const THOROUGH_LOOK: u64 = 4096;

/// A later look gets one step for this many of the run, so it costs a halting run little.
const STEPS_PER_LOOK: u64 = 64;

impl Machine {
    /// Runs the machine on its input word.
    ///
    /// The outcome is [`Outcome::NeverHalts`] exactly if the machine is a cycler or a translated
    /// cycler whose first period ends within the limits. To settle that, a run that meets a limit
    /// looks up to as many steps ahead as it has made.
    pub fn run(&self, limits: Limits) -> Run {
        self.run_with(limits, |_| None)
    }

    /// Like [`run`](Self::run), but takes turns with a search for [`Automata`], each turn twice as
    /// long as the last. Once the run meets a limit, the search gets the rest of its time.
    ///
    /// A machine that halts within the limits is always found to halt, whatever the effort.
    ///
    /// ```
    /// use tm::{Effort, Limits, ReadOptions};
    ///
    /// let counter = tm::read("1RB0LD_1LC1RA_0RB0LC_---1LA", &ReadOptions::default())?.machine;
    /// let run = counter.decide(Limits::default(), Effort::default());
    /// run.certificate().expect("it never halts").check(&counter)?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn decide(&self, limits: Limits, effort: Effort) -> Run {
        let mut search = LazyCell::new(|| Search::new(self, effort.time));
        let mut run = self.run_with(limits, |steps| {
            let is_due = steps >= effort.first_run;
            is_due.then(|| search.advance(steps / effort.steps_per_search).ok()?)?
        });
        if matches!(run.outcome, Outcome::StepLimit | Outcome::TapeLimit) {
            match search.advance(u64::MAX) {
                Ok(Some(automata)) => run.outcome = Outcome::CannotHalt(automata),
                ended => run.search_limit = ended.err(),
            }
        }
        run
    }

    /// Calls `between` with the steps so far after each vain look for a period, but the last.
    fn run_with(&self, limits: Limits, mut between: impl FnMut(u64) -> Option<Automata>) -> Run {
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
            let on_the_way = look.min(THOROUGH_LOOK).max(look / STEPS_PER_LOOK);
            let patience = if at_limit { now.steps() } else { on_the_way };
            if let Some(certificate) = recurrence::find(&origin, &now, patience) {
                break certificate;
            } else if at_limit {
                return Run::new(outcome, now);
            } else if let Some(automata) = between(look) {
                return Run::new(Outcome::CannotHalt(automata), now);
            }
            look = look.saturating_mul(2);
        };
        let end = certificate.start() + certificate.period();
        now = origin;
        let outcome = now.run(until(end));
        Run::new(if now.steps() == end { Outcome::NeverHalts(certificate) } else { outcome }, now)
    }
}
