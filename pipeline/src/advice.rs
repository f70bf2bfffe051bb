//! What to tell a user who would be better served by another construction.

use formula::Form;
use reduction::{Construction, Limit, Reduction};

use crate::header;
use crate::input::Structured;
use crate::status::{Status, Stop, stop};
use crate::subject::Subject;
use crate::words::bytes;

/// The option that chooses the construction with the fewest tiles.
pub(crate) const SMALL: &str = "--construction small";

/// The subject by that construction, if it is a machine and has another one now.
pub(crate) fn small(subject: &Subject) -> Option<Subject> {
    subject.rebuilt(Construction::Small)
}

/// For a tiling or a countermodel that does not fit the subject: that it was made for another
/// construction, if its header says so, or if it has none and `fits` that one.
pub(crate) fn on_misfit(
    subject: &Subject,
    file: &Structured,
    fits: impl Fn(&Reduction) -> bool,
) -> Option<String> {
    let ours = header::construction_in(subject.about())?;
    let suits = |other: &Construction| subject.rebuilt(*other).is_some_and(|other| fits(&other));
    let theirs = header::construction_in(&file.about().collect::<Vec<_>>())
        .or_else(|| Construction::ALL.iter().copied().find(suits))?;
    other_construction(&file.source.name, theirs, "the input", ours)
}

/// That `file` was made for one construction and `other` for another, if these differ.
pub(crate) fn other_construction(
    file: &str,
    theirs: Construction,
    other: &str,
    ours: Construction,
) -> Option<String> {
    (theirs != ours).then(|| {
        format!(
            "{file} was made with --construction {theirs}, and {other} has the {ours} construction"
        )
    })
}

/// For a formula that is too large to be checked: its size in the small construction.
pub(crate) fn on_limit(subject: &Subject, limit: Limit) -> Option<String> {
    let Limit::Formula { form, limit, .. } = limit else { return None };
    Some(format!(
        "With {SMALL}, the {form} form has {}.",
        fitting(size(&small(subject)?, form), limit)
    ))
}

fn size(subject: &Subject, form: Form) -> u128 {
    subject.alpha().form(form).size()
}

/// A size, and whether it is within the limit.
pub(crate) fn fitting(size: u128, limit: u128) -> String {
    format!("{}{}", bytes(size), if size <= limit { ", which fits" } else { "" })
}

/// Adds to the refusal of an output, which takes `at_least` so many bytes, that bound for the small
/// construction. Any other error stays as it is.
pub(crate) fn on_refusal(
    subject: &Subject,
    error: anyhow::Error,
    at_least: impl Fn(&Reduction) -> u128,
) -> anyhow::Error {
    let is_refusal = error.downcast_ref().is_some_and(|stop: &Stop| stop.status == Status::Unknown);
    let smaller = is_refusal.then(|| small(subject)).flatten().map(|small| at_least(&small));
    match smaller.filter(|&size| size < at_least(subject)) {
        Some(size) => stop(
            Status::Unknown,
            format_args!("{error}\nWith {SMALL} it is smaller, and at least {}.", bytes(size)),
        ),
        None => error,
    }
}
