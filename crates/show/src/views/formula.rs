//! `formula`: α, streamed.

use formula::{Alpha, Form, Names, Syntax};
use itertools::iproduct;
use reduction::plain;

use super::advice;
use super::witness::stop_for_code;
use crate::input::{AnySubject, Subject};
use crate::output::{Output, Size};
use crate::status::Status;
use crate::words::bytes;

/// A larger formula is not poured onto a terminal.
const MAX_ON_TERMINAL: u128 = 1_000_000;

const TO_SAVE: &str =
    "To save it, add `> out.formula` or `-o out.formula`; to read it, add `| less`.";

/// How α is written.
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub form: Form,
    pub syntax: Syntax,
    pub names: Names,
}

impl Options {
    /// The bytes of α.
    pub fn size(self, subject: &AnySubject) -> u128 {
        match subject {
            AnySubject::Tiles(subject) => self.alpha(subject).size(),
            AnySubject::Code(reduction) => self.plain_alpha(reduction).size(),
        }
    }

    fn alpha(self, subject: &Subject) -> Alpha<'_> {
        subject.alpha().form(self.form).syntax(self.syntax).names(self.names)
    }

    fn plain_alpha(self, reduction: &plain::Reduction) -> formula::plain::Alpha<'_> {
        reduction.alpha().syntax(self.syntax).names(self.names)
    }
}

pub fn write(
    subject: &AnySubject,
    options: Options,
    is_terminal: bool,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let subject = match subject {
        AnySubject::Tiles(subject) => subject,
        AnySubject::Code(reduction) => return of_code(reduction, options, is_terminal, out),
    };
    let alpha = options.alpha(subject);
    let size = alpha.size();
    if size > out.max_size {
        return Err(refusal(subject, options, size, out.max_size));
    } else if size > MAX_ON_TERMINAL && is_terminal {
        out.listener.note(&too_long_for_a_terminal(subject, options).join("\n"));
    } else {
        // The size is known in closed form, so α is rendered only once.
        out.sink.take(Size { bytes: size, is_exact: true }, &|to| alpha.write(to))?;
    }
    Ok(Status::Done)
}

/// Every form is the expanded one, so there is no smaller one to advise.
fn of_code(
    reduction: &plain::Reduction,
    options: Options,
    is_terminal: bool,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let alpha = options.plain_alpha(reduction);
    let size = alpha.size();
    let (shown, limit) = (bytes(size), bytes(out.max_size));
    if size > out.max_size {
        let refusal = format!(
            "Nothing was written: the formula has {shown}, past the limit of {limit} (--max-size)."
        );
        return Err(stop_for_code(reduction, Status::Unknown, &[refusal]));
    } else if size > MAX_ON_TERMINAL && is_terminal {
        out.listener.note(&format!(
            "The formula has {shown}, which is too long for a terminal.\n{TO_SAVE}"
        ));
    } else {
        out.sink.take(Size { bytes: size, is_exact: true }, &|to| alpha.write(to))?;
    }
    Ok(Status::Done)
}

fn refusal(subject: &Subject, options: Options, size: u128, limit: u128) -> anyhow::Error {
    let (form, smaller) = (options.form, smaller(subject, options, size, limit));
    let (size, limit) = (bytes(size), bytes(limit));
    subject.stop(
        Status::Unknown,
        format_args!(
            "Nothing was written: the {form} form has {size}, past the limit of {limit}.\n\
             Raise it with --max-size, or choose a smaller formula:{smaller}"
        ),
    )
}

fn too_long_for_a_terminal(subject: &Subject, options: Options) -> Vec<String> {
    let size = |of: &Subject, form: Form| bytes(options.alpha(of).form(form).size());
    let form = options.form;
    let mut lines = vec![
        subject.heading(),
        format!(
            "The formula has {} in the {form} form, which is too long for a terminal.",
            size(subject, form)
        ),
        format!("{TO_SAVE} Its forms:"),
    ];
    lines.extend(
        Form::ALL.iter().map(|&form| format!("  --form {form:8}  {}", size(subject, form))),
    );
    if let Some(small) = advice::small(subject) {
        lines.push(format!("With {}, the {form} form has {}.", advice::SMALL, size(&small, form)));
    }
    lines
}

/// A line for each choice of form and names that gives a smaller formula, and for each form of the
/// small construction that does.
fn smaller(subject: &Subject, options: Options, than: u128, limit: u128) -> String {
    let size = |of: &Subject, form, names| options.alpha(of).form(form).names(names).size();
    let own = iproduct!(Form::ALL, Names::ALL).map(|(&form, &names)| {
        (format!("--form {form:8} --names {names:7}"), size(subject, form, names))
    });
    let small = advice::small(subject);
    let others = iproduct!(&small, Form::ALL).map(|(small, &form)| {
        (format!("--form {form:8} {}", advice::SMALL), size(small, form, options.names))
    });
    let line = |(options, size)| format!("\n  {options}  {}", advice::fitting(size, limit));
    let lines: String = own.chain(others).filter(|&(_, size)| size < than).map(line).collect();
    if lines.is_empty() { " there is none.".to_owned() } else { lines }
}
