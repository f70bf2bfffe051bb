//! What to tell a user who would be better served by another construction.

use formula::Form;
use reduction::{Construction, Limit, Reduction};

use crate::header;
use crate::input::Structured;
use crate::output::{Destination, Size};
use crate::status::{Status, stop};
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
    let ours = subject.simulation()?.tiles.construction();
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

/// The advice of [`on_formula`], if that is the limit that was reached.
pub(crate) fn on_limit(subject: &Subject, limit: Limit) -> Option<String> {
    let Limit::Formula { form, limit, .. } = limit else { return None };
    on_formula(subject, form, limit)
}

/// For a formula that is past `limit`: its size in the small construction.
pub(crate) fn on_formula(subject: &Subject, form: Form, limit: u128) -> Option<String> {
    let size = small(subject)?.alpha().form(form).size();
    Some(format!("With {SMALL}, the {form} form has {}.", fitting(size, limit)))
}

/// A size, and whether it is within the limit.
pub(crate) fn fitting(size: u128, limit: u128) -> String {
    format!("{}{}", bytes(size), if size <= limit { ", which fits" } else { "" })
}

/// Runs `command`, which writes to `to`. If its output is refused for its size, the refusal also gives
/// the size with the small construction.
pub(crate) fn on_refusal<T>(
    subject: &Subject,
    to: &Destination,
    command: impl Fn(&Subject) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    command(subject).map_err(|error| {
        let smaller = error.downcast_ref().and_then(|refused: &Size| {
            let small = small(subject)?;
            to.measure(|| command(&small))
                .filter(|it| !refused.is_exact || it.bytes < refused.bytes)
        });
        let size = match smaller {
            None => return error,
            Some(size) if size.is_exact => fitting(size.bytes, to.max_size),
            Some(bound) => bound.to_string(),
        };
        stop(Status::Unknown, format_args!("{error}\nWith {SMALL} it is {size}."))
    })
}
