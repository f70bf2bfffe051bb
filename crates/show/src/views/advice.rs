//! What to tell a user who would be better served by another construction or form.

use formula::Form;
use reduction::{Construction, Limit, Reduction};

use crate::input::{Structured, Subject, header};
use crate::output::{Output, Size};
use crate::status::{Status, stop};
use crate::words::{bytes, safe};

/// The option that chooses the construction with the fewest tiles.
pub(super) const SMALL: &str = "--construction small";

/// The command that is running, with these values for these options.
pub(super) type CommandWith<'a> = &'a dyn Fn(&[[&str; 2]]) -> String;

/// The subject by that construction, if it is a machine and has another one now.
pub(super) fn small(subject: &Subject) -> Option<Subject> {
    subject.rebuilt(Construction::Small)
}

/// For a tiling or a countermodel that does not fit the subject: that it was made for another
/// construction, if its header says so, or if it has none and `fits` that one.
pub(super) fn on_misfit(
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
pub(super) fn other_construction(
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
pub(super) fn on_limit(subject: &Subject, limit: Limit) -> Option<String> {
    let Limit::Formula { form, limit, .. } = limit else { return None };
    on_formula(subject, form, limit)
}

/// For a formula that is past `limit`: its size in the small construction.
pub(super) fn on_formula(subject: &Subject, form: Form, limit: u128) -> Option<String> {
    let size = small(subject)?.alpha().form(form).size();
    Some(format!("With {SMALL}, the {form} form has {}.", fitting(size, limit)))
}

/// For a proof whose formula is past `limit`: [`on_formula`], and the command that spells out the
/// compact form if that fits. A given tiling ties the proof to its construction.
pub(super) fn on_proof(
    subject: &Subject,
    form: Form,
    limit: u128,
    has_tiling: bool,
    command_with: CommandWith<'_>,
) -> Vec<String> {
    let fits = |subject: &Subject, which: &str, options: &[[&str; 2]]| {
        let size = subject.alpha().form(Form::Compact).size();
        (size <= limit).then(|| {
            let (size, command) = (bytes(size), command_with(options));
            format!("{which} has {size}, so this command spells it out:\n  {}", safe(&command))
        })
    };
    let compact = ["--form", "compact"];
    let command = fits(subject, "The compact form", &[compact]).or_else(|| {
        let small = small(subject).filter(|_| !has_tiling)?;
        let options = [["--construction", "small"], compact];
        fits(&small, "The compact form of the small construction", &options)
    });
    // In the compact form, the command says it all.
    let size =
        on_formula(subject, form, limit).filter(|_| form != Form::Compact || command.is_none());
    size.into_iter().chain(command).collect()
}

/// A size, and whether it is within the limit.
pub(super) fn fitting(size: u128, limit: u128) -> String {
    format!("{}{}", bytes(size), if size <= limit { ", which fits" } else { "" })
}

/// Runs `view`, which writes to `out`. If its output is refused for its size, the refusal also gives
/// the size with the small construction.
pub(super) fn on_refusal<T>(
    subject: &Subject,
    out: &Output<'_>,
    view: impl Fn(&Subject, &Output<'_>) -> anyhow::Result<T>,
) -> anyhow::Result<T> {
    view(subject, out).map_err(|error| {
        let smaller = error.downcast_ref().and_then(|refused: &Size| {
            let small = small(subject)?;
            out.measure(|meter| view(&small, meter))
                .filter(|it| !refused.is_exact || it.bytes < refused.bytes)
        });
        let size = match smaller {
            None => return error,
            Some(size) if size.is_exact => fitting(size.bytes, out.max_size),
            Some(bound) => bound.to_string(),
        };
        stop(Status::Unknown, format_args!("{error}\nWith {SMALL} it is {size}."))
    })
}
