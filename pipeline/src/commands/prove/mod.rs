//! `prove`: a folder in which Coq can check the theorem for one input. Coq is not run here.

mod args;
mod folder;
mod phi;
mod written;

use anyhow::ensure;
use formula::Form;
use itertools::Itertools;
use proof::Proof;
use reduction::{Finding, Limits, Origin, Unbuilt};

use crate::halt::Halt;
use crate::status::{Status, note, stop};
use crate::words::{bytes, capitalised};
use crate::{advice, explain};
pub(crate) use args::Args;
use written::{Written, make};

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, dir) = (args.out.format()?, args.dir.display());
    ensure!(!args.dir.exists() || args.dir.is_dir(), "--dir {dir} is not a folder");
    if let Some(formula) = &args.formula {
        return phi::run(args, format, formula);
    }
    let subject = args.witness.subject.load()?;
    let mut limits = Limits::default();
    if subject.simulation().is_some() && !args.witness.has_tiling() {
        // Coq makes the run itself, so it need not be laid out.
        limits.cells = 0;
    }
    let evidence = args.witness.evidence(&subject, limits)?;
    let proof = evidence.proof().max_formula(args.max_formula);
    let proof = if args.form == Form::Compact { proof.compact() } else { proof };
    let limit = args.max_formula.min(args.out.to.max_size);
    let smaller = || advice::on_proof(&subject, args.form, limit, args.witness.has_tiling());
    if proof.is_spelt_out() {
        args.out.to.allow(proof.formula_size()).map_err(|refusal| {
            let mut lines = [refusal.to_string()].into_iter().chain(smaller());
            stop(Status::Unknown, lines.join("\n"))
        })?;
    }
    folder::write(|put| proof.files(put), &args.dir, args.out.to.path())?;
    if !proof.is_spelt_out() {
        note(not_spelt_out(&proof, args.form, args.max_formula));
        smaller().into_iter().for_each(note);
    }

    let halt = Halt::in_evidence(&subject, &evidence);
    let written = Written {
        format: "proof",
        version: 1,
        theorems: proof.theorems(),
        verdict: explain::membership(proof.in_ml()),
        reason: evidence.run().map(|(halting, _)| explain::halting(halting, halt)),
        spelt_out: proof.is_spelt_out(),
        assumed: subject.assumed.clone(),
        assumes_aperiodic: proof.assumes_aperiodic(),
        check: make(args),
        explanation: explanation(&proof, evidence.finding(), halt),
    };
    written.show(args, format, subject.about())?;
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
