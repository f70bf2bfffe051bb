//! `prove`: a folder in which Coq can check the theorem for one input. Coq is not run here.

mod code;
mod phi;
mod written;

use formula::Form;
use itertools::Itertools;
use proof::Proof;
use reduction::{Finding, Origin, Unbuilt};

use super::advice::{self, CommandWith};
use super::witness::Witness;
use crate::input::AnySubject;
use crate::output::Output;
use crate::status::{Status, stop};
use crate::words::halt::Halt;
use crate::words::{bytes, capitalised, explain};
pub use phi::of_formula;
use written::Written;
pub use written::{Files, Folder, Format, Put};

pub struct Options<'a> {
    pub form: Form,
    /// The largest formula to spell out.
    pub max_formula: u128,
    pub command_with: CommandWith<'a>,
}

pub fn of_input(
    subject: &AnySubject,
    witness: &Witness<'_>,
    options: &Options<'_>,
    folder: &Folder<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let subject = match subject {
        AnySubject::Tiles(subject) => subject,
        AnySubject::Code(reduction) => {
            return code::of_code(reduction, witness, options.max_formula, folder, format, out);
        }
    };
    let &Options { form, max_formula, command_with } = options;
    let (mut limits, has_tiling) = (witness.limits.limits(), witness.tiling.is_some());
    if subject.simulation().is_some() && !has_tiling && witness.limits.max_cells.is_none() {
        // Coq makes the run itself, so it need not be laid out.
        limits.cells = 0;
    }
    let evidence = witness.evidence_within(subject, &limits, out.listener)?;
    let proof = evidence.proof().max_formula(max_formula);
    let proof = if form == Form::Compact { proof.compact() } else { proof };
    let limit = max_formula.min(out.max_size);
    let smaller = || advice::on_proof(subject, form, limit, has_tiling, command_with);
    if proof.is_spelt_out() {
        out.allow(proof.formula_size()).map_err(|refusal| {
            let mut lines = [refusal.to_string()].into_iter().chain(smaller());
            stop(Status::Unknown, lines.join("\n"))
        })?;
    }
    (folder.write)(&|put| proof.files(put))?;
    if !proof.is_spelt_out() {
        out.listener.note(&not_spelt_out(&proof, form, max_formula));
        smaller().iter().for_each(|line| out.listener.note(line));
    }

    let halt = Halt::in_evidence(subject, &evidence);
    let written = Written {
        format: "proof",
        version: 1,
        theorems: proof.theorems(),
        verdict: explain::membership(proof.in_ml()),
        reason: evidence.run().map(|(halting, _)| explain::halting(halting, halt)),
        spelt_out: proof.is_spelt_out(),
        assumed: subject.assumed.clone(),
        assumes_aperiodic: proof.assumes_aperiodic(),
        check: folder.make(),
        explanation: explanation(&proof, evidence.finding(), halt),
    };
    written.show(folder, subject.about(), format, out)?;
    Ok(if proof.in_ml().is_some() { Status::Done } else { Status::Unknown })
}

/// What the verdict comes from, or why there is none.
fn explanation(proof: &Proof<'_>, finding: &Finding, halt: Option<Halt<'_>>) -> Vec<String> {
    let alone = "So there is no verdict, only the equivalence.";
    let tiled = |origin: Origin| format!("{}.", capitalised(&explain::origin(origin, halt)));
    let grounds = match (finding, proof.in_ml()) {
        (&Finding::Torus(_, origin), _) | (&Finding::Unbuilt(Unbuilt { origin, .. }), Some(_)) => {
            tiled(origin)
        }
        (Finding::Unbuilt(torus), None) => {
            format!("There is a torus, but it is past {}. {alone}", explain::limit(torus.limit))
        }
        (Finding::NoTorus(reason), Some(_)) => explain::no_torus(reason),
        (Finding::NoTorus(reason), None) => {
            format!("{} Coq cannot check that. {alone}", explain::no_torus(reason))
        }
        (Finding::Unknown(limit), _) => {
            format!("{}. {alone}", capitalised(&explain::limit(*limit)))
        }
        (other, _) => format!("{other:?}"),
    };
    let hypothesis = "That the background B is aperiodic is a hypothesis: the library proves it for Culik's tiles only.";
    [grounds].into_iter().chain(proof.assumes_aperiodic().then(|| hypothesis.to_owned())).collect()
}

fn not_spelt_out(proof: &Proof<'_>, form: Form, limit: u128) -> String {
    format!(
        "note: α is not spelt out: its {form} form has {}, past the limit of {} (--max-formula).\n\
         The theorems are about `{}`, the Coq library's own definition of α.",
        bytes(proof.formula_size()),
        bytes(limit),
        proof.library_formula()
    )
}
