//! `report`: one HTML page with every stage, the checks and the verdict.

use formula::Form;
use reduction::Verdict;

use super::witness::Witness;
use crate::input::Subject;
use crate::listener::stages;
use crate::output::Output;
use crate::report::Report;
use crate::status::Status;
use crate::words::explain;

/// The status is that of `verify`.
pub fn write(
    subject: &Subject,
    witness: &Witness<'_>,
    form: Form,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let evidence = witness.evidence(subject, out.listener)?;
    if let Some(lines) = explain::early_verdict(subject, &evidence) {
        out.listener.early_verdict(&lines);
    }
    let verification = evidence.verify(form, &stages(out.listener), &mut |_| ());
    let run = match (evidence.run(), subject.simulation()) {
        (None, Some(simulation)) => Some(witness.limits.run(&simulation.machine, out.listener)?),
        (run, _) => run.cloned(),
    };
    let page = Report::new(subject, run.as_ref(), evidence.torus().ok(), &verification)?.page();
    out.write(&|to| writeln!(to, "{page}"))?;
    if matches!(verification.verdict, Verdict::Failed(_)) {
        out.listener.note(&explain::verdict(&verification.verdict, None).join("\n"));
    }
    Ok(super::verify::status(&verification.verdict))
}
