//! `prove --formula`: the answer of `decide`, for Coq to check.

use std::convert::Infallible;
use std::ffi::OsStr;
use std::time::Instant;

use medvedev::decide::Decision;
use proof::FormulaProof;

use super::args::{Args, Format};
use super::folder;
use super::written::{Written, make};
use crate::commands::decide::{self, Answer};
use crate::explain;
use crate::input::FormulaText;
use crate::output::spelling::{read_as, read_as_line};
use crate::status::{Status, note};
use crate::words::bytes;

/// Coq takes about a minute to read this many bytes of a derivation.
const SLOW: u128 = 2_000_000;

pub(super) fn run(args: &Args, format: Format, argument: &OsStr) -> anyhow::Result<Status> {
    let started = Instant::now();
    let text = FormulaText::read(argument, &args.witness.subject.input.read)?;
    let formula = text.parse(None)?;
    let answer = Answer::search(&text, &formula, args.witness.run.max_time, started)?;
    let explanation = decide::explanation(&text, &answer);
    let read = read_as_line(&read_as(&formula, args.out.all));
    let (proof, in_ml) = match &answer.decision {
        Decision::InMl(derivation) => (FormulaProof::derived(&formula, derivation), true),
        Decision::NotInMl(model) => (FormulaProof::refuted(&formula, model), false),
        Decision::Unknown { .. } | _ => {
            return Err(decide::nothing_written(&[explanation, vec![read]].concat()));
        }
    };
    let about = [text.about(argument), read];
    let proof = proof.comment(&about[0]);

    let mut files = Vec::new();
    let Ok(()) = proof.files(|name, text| {
        files.push((name.to_owned(), text.to_owned()));
        Ok::<(), Infallible>(())
    });
    let size = files.iter().map(|(_, text)| text.len() as u128).sum();
    args.out.to.allow(size)?;
    folder::write(
        |put| files.iter().try_for_each(|(name, text)| put(name, text)),
        &args.dir,
        args.out.to.path(),
    )?;
    if size > SLOW {
        note(format_args!("note: the proof has {}, so Coq may take minutes.", bytes(size)));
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
        check: make(args),
        explanation,
    };
    written.show(args, format, &about)?;
    Ok(Status::Done)
}
