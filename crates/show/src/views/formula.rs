//! `formula`: α, streamed.

use formula::{Alpha, Form, Names, Syntax};
use itertools::iproduct;

use super::advice;
use crate::input::Subject;
use crate::output::{Output, Size};
use crate::status::Status;
use crate::words::bytes;

/// A larger formula is not poured onto a terminal.
const MAX_ON_TERMINAL: u128 = 1_000_000;

/// How α is written.
#[derive(Clone, Copy, Default)]
pub struct Options {
    pub form: Form,
    pub syntax: Syntax,
    pub names: Names,
}

impl Options {
    pub fn alpha(self, subject: &Subject) -> Alpha<'_> {
        subject.alpha().form(self.form).syntax(self.syntax).names(self.names)
    }
}

pub fn write(
    subject: &Subject,
    options: Options,
    is_terminal: bool,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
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
        "To save it, add `> out.formula` or `-o out.formula`; to read it, add `| less`. Its forms:"
            .to_owned(),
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
