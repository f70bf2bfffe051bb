//! `prove --formula`: the answer of `decide`, for Coq to check.

use std::convert::Infallible;

use medvedev::decide::Decision;
use proof::FormulaProof;

use super::written::{Folder, Format, Written};
use crate::input::FormulaText;
use crate::output::Output;
use crate::output::spelling::{read_as, read_as_line};
use crate::status::Status;
use crate::views::decide::{self, Answer, Clock};
use crate::words::{bytes, explain};

/// Coq takes about a minute to read this many bytes of a derivation.
const SLOW: u128 = 2_000_000;

pub fn of_formula(
    text: &FormulaText,
    clock: &Clock,
    folder: &Folder<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let formula = clock.parse(text, out.listener)?;
    let answer = Answer::search(text, &formula, clock, out.listener)?;
    let explanation = decide::explanation(text, &answer);
    let read = read_as_line(&read_as(&formula, out.all));
    let (proof, in_ml) = match &answer.decision {
        Decision::InMl(derivation) => (FormulaProof::derived(&formula, derivation), true),
        Decision::InMlByPoints(proof) => (FormulaProof::by_points(&formula, proof), true),
        Decision::NotInMl(model) => (FormulaProof::refuted(&formula, model), false),
        Decision::Unknown { .. } | _ => {
            return Err(decide::nothing_written(&[explanation, vec![read]].concat()));
        }
    };
    let about = [text.about(), read];
    let proof = proof.comment(&about[0]);
    write(Statement { proof, in_ml, explanation }, &about, folder, format, out)
}

/// The verdict on a formula, with its proof.
pub(super) struct Statement<'a> {
    pub(super) proof: FormulaProof<'a>,
    pub(super) in_ml: bool,
    pub(super) explanation: Vec<String>,
}

/// Writes the folder, and says what it holds.
pub(super) fn write(
    Statement { proof, in_ml, explanation }: Statement<'_>,
    about: &[String],
    folder: &Folder<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let mut files = Vec::new();
    let Ok(()) = proof.files(|name, text| {
        files.push((name.to_owned(), text.to_owned()));
        Ok::<(), Infallible>(())
    });
    let size = files.iter().map(|(_, text)| text.len() as u128).sum();
    out.allow(size)?;
    (folder.write)(&|put| files.iter().try_for_each(|(name, text)| put(name, text)))?;
    if size > SLOW {
        out.listener
            .note(&format!("note: the proof has {}, so Coq may take minutes.", bytes(size)));
    }
    let written = Written {
        format: "proof",
        version: 1,
        theorems: vec![proof.theorem().to_owned()],
        verdict: explain::membership(Some(in_ml)),
        reason: None,
        spelt_out: true,
        assumed: Vec::new(),
        assumes_aperiodic: false,
        check: folder.make(),
        explanation,
    };
    written.show(folder, about, format, out)?;
    Ok(Status::Done)
}
