//! A decision in words: why the formula is in ML or is not, or which limit was reached.

use medvedev::decide::{
    Decision, Derivation, Limit, MAX_MEMORY, MAX_SUBFORMULAS, PointProof, Term,
};

use super::answer::{Answer, TIME_FOR_ALPHA, is_alpha};
use super::steps::Steps;
use crate::input::FormulaText;
use crate::words::{counted, grouped};

/// The answer in sentences, one or two to a line. The first is the verdict.
pub(crate) fn explanation(text: &FormulaText, answer: &Answer) -> Vec<String> {
    let sentences = match &answer.decision {
        Decision::InMl(derivation) => in_ml(derivation),
        Decision::InMlByPoints(proof) => by_points(proof),
        Decision::NotInMl(model) => not_in_ml(model.points(), answer.least_frame),
        Decision::Unknown { cleared, limit } => unknown(text, *cleared, limit),
        other => format!("The search gave no answer: {other:?}."),
    };
    sentences.lines().map(str::to_owned).collect()
}

fn not_in_ml(points: u32, least_frame: Option<u32>) -> String {
    let smaller = match least_frame {
        Some(least) if least == points => "That is the least frame that does.".to_owned(),
        Some(least) => format!("The least frame that does is F_{least}."),
        None => {
            "It is unknown whether a smaller frame does. `pipeline refute` searches for longer."
                .to_owned()
        }
    };
    format!("The formula is not in ML: F_{points} refutes it.\n{smaller}")
}

/// What is still known, and which limit was reached.
fn unknown(text: &FormulaText, cleared: u32, limit: &Limit) -> String {
    let known = match cleared {
        0 => String::new(),
        _ => format!(" No frame up to F_{cleared} refutes it, and no derivation was found."),
    };
    let reason = match limit {
        Limit::Time if is_alpha(text) => format!(
            "The time limit was reached (--max-time). For this file it is {} s unless you give another,\n\
             since its first line says that it is a formula α, and those are far too large for the search.",
            TIME_FOR_ALPHA.as_secs()
        ),
        Limit::Time => "The time limit was reached (--max-time).".to_owned(),
        Limit::Memory => format!("The search has reached its limit of {} GiB.", MAX_MEMORY >> 30),
        Limit::Subformulas => format!(
            "It is past the limit of {} distinct subformulas, so there was no search.",
            grouped(MAX_SUBFORMULAS)
        ),
        Limit::Frames => format!(
            "No further instance of su was found, and F_{} is too large to search.",
            cleared + 1
        ),
        Limit::Unconfirmed | _ => format!("The search ended: {limit:?}."),
    };
    let advice = match is_alpha(text) || *limit == Limit::Subformulas {
        true => {
            "\n`pipeline verify INPUT` gives the verdict on the α of a machine, a tileset or a code.\n\
             That says nothing about a formula that has been edited. Make such a change in the file\n\
             that `pipeline code` writes instead, and verify that."
        }
        false => "",
    };
    format!("It is unknown whether the formula is in ML.{known}\n{reason}{advice}")
}

fn by_points(proof: &PointProof) -> String {
    let points = proof.terms.iter().filter(|term| matches!(term, Term::Point(..))).count();
    let (sets, points) = (counted(proof.terms.len() - points, "set"), counted(points, "point"));
    let lines = counted(Steps::Points(proof).lines().count(), "line");
    format!(
        "The formula is in ML: it holds on every frame, by an argument about {sets} and {points}.\n\
         A proof of {lines} has passed the checker."
    )
}

fn in_ml(derivation: &Derivation) -> String {
    let steps = Steps::Derivation(derivation);
    let instances = steps.lines().filter_map(|number| steps.instance(number));
    let why = match instances.count() {
        0 => "is a theorem of intuitionistic logic".to_owned(),
        n => format!("follows intuitionistically from {} of the axiom su", counted(n, "instance")),
    };
    let lines = counted(steps.lines().count(), "line");
    format!("The formula is in ML: it {why}.\nA derivation of {lines} has passed the checker.")
}
