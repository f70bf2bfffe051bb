//! Whether a machine halts, as far as the limits let that be settled.

use tm::{Certificate, Machine, Outcome, Run};

use crate::fault::Fault;
use crate::limits::{Limit, Limits};
use crate::progress::Stage;

/// Whether a machine halts.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Halting {
    /// It halts after this many steps of its own.
    Halts(u64),
    /// It never does. The certificate has passed its check.
    Never(Certificate),
    /// A limit was reached first.
    Unknown(Limit),
}

/// Runs a machine on its input word. Gives what that settles, and where the run ended.
pub fn run(machine: &Machine, limits: &Limits) -> Result<(Halting, Run), Fault> {
    let run = machine.run(tm::Limits::default().steps(limits.steps).tape(limits.tape));
    let steps = run.steps();
    let halting = match run.outcome() {
        Outcome::Halted => Halting::Halts(steps),
        Outcome::NeverHalts(certificate) => {
            certificate.check(machine).map_err(|error| Fault::new(Stage::Run, error))?;
            Halting::Never(*certificate)
        }
        Outcome::TapeLimit => Halting::Unknown(Limit::Tape { steps, cells: limits.tape }),
        _ => Halting::Unknown(Limit::Steps(steps)),
    };
    Ok((halting, run))
}
