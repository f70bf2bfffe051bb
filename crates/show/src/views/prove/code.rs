//! `prove` for a plain code: its α, as a formula with a countermodel or a derivation.

use medvedev::decide::Limits;
use reduction::{Verdict, plain};

use super::phi::{self, Statement};
use super::written::{Folder, Format};
use crate::listener::Task;
use crate::output::Output;
use crate::status::Status;
use crate::views::witness::{Witness, faulty, stop_for_code};
use crate::words::explain;

pub(super) fn of_code(
    reduction: &plain::Reduction,
    witness: &Witness<'_>,
    max_formula: u128,
    folder: &Folder<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let mut limits = witness.limits.limits();
    limits.formula = max_formula;
    let evidence = witness.of_code_within(reduction, &limits, out.listener)?;
    let limits =
        witness.limits.max_time.map_or_else(Limits::default, |it| Limits::default().time(it));
    let decided = {
        let _task = Task::new(out.listener, "preparing the proof");
        evidence.decided(&limits)
    };
    let decided = match decided {
        Ok(decided) => decided,
        Err(Verdict::Failed(fault)) => return Err(faulty(fault)),
        Err(verdict) => {
            let lines = [without_proof(&verdict), vec!["Nothing was written.".to_owned()]].concat();
            return Err(stop_for_code(reduction, Status::Unknown, &lines));
        }
    };
    let grounds = match decided.in_ml() {
        true => "The code has no realization, and `pipeline decide` finds a derivation of α.",
        false => "The code has a realization, which gives a countermodel of α.",
    };
    let statement = Statement {
        proof: decided.proof(),
        in_ml: decided.in_ml(),
        explanation: vec![grounds.to_owned(), "Here phi is α, written out.".to_owned()],
    };
    phi::write(statement, reduction.comments(), folder, format, out)
}

fn without_proof(verdict: &Verdict) -> Vec<String> {
    if let Verdict::Unrealizable { .. } = verdict {
        let why = "`pipeline verify` shows that α is in ML, but Coq cannot check its argument.\n\
            Coq needs a derivation, and `pipeline decide` found none within its limits (--max-time, --max-formula).";
        return why.lines().map(str::to_owned).collect();
    }
    explain::verdict(verdict, None)
}
