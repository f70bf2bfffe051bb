//! `report`: one HTML page with every stage, the checks and the verdict.

use formula::Form;
use reduction::Verdict;

use super::witness::Witness;
use crate::input::AnySubject;
use crate::listener::stages;
use crate::output::Output;
use crate::report::Report;
use crate::status::Status;
use crate::words::explain;

/// The status is that of `verify`.
pub fn write(
    subject: &AnySubject,
    witness: &Witness<'_>,
    form: Form,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let (progress, listener) = (stages(out.listener), out.listener);
    let verification;
    let report = match subject {
        AnySubject::Tiles(subject) => {
            let evidence = witness.evidence(subject, listener)?;
            if let Some(lines) = explain::early_verdict(subject, &evidence) {
                listener.early_verdict(&lines);
            }
            verification = evidence.verify(form, &progress, &mut |_| ());
            let run = match (evidence.run(), subject.simulation()) {
                (None, Some(simulation)) => {
                    Some(witness.limits.run(&simulation.machine, listener)?)
                }
                (run, _) => run.cloned(),
            };
            Report::new(subject, run.as_ref(), evidence.torus().ok(), &verification)?
        }
        AnySubject::Code(reduction) => {
            let evidence = witness.of_code(reduction, listener)?;
            verification = evidence.verify(&progress, &mut |_| ());
            Report::of_code(reduction, evidence.realization().ok(), &verification)?
        }
    };
    let page = report.page();
    out.write(&|to| writeln!(to, "{page}"))?;
    if matches!(verification.verdict, Verdict::Failed(_)) {
        out.listener.note(&explain::verdict(&verification.verdict, None).join("\n"));
    }
    Ok(super::verify::status(&verification.verdict))
}
