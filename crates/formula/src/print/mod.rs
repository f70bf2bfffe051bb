//! From the description to bytes. Each schema becomes a template, which is written or measured.

mod comment;
mod document;
mod entries;
pub(crate) mod frame;
mod size;
mod spelling;
mod template;
mod writer;

use std::io::{self, BufWriter, Write};

use wmcode::Code;

use crate::description::{self, Domain, Item};
use crate::{Form, Names, Part, Syntax};
pub use entries::Entry;
pub(crate) use entries::entries;
use template::Template;
use writer::Writer;

pub(crate) struct Printer<'a> {
    pub(crate) code: Code<'a>,
    pub(crate) syntax: Syntax,
    pub(crate) names: Names,
}

/// Takes the document, template by template.
trait Sink {
    /// One instance for each member of `domain`.
    fn lines(&mut self, template: &Template, domain: &Domain);

    /// The same for clauses, which [`Printer::batch_break`] may interrupt.
    fn clauses(&mut self, template: &Template, domain: &Domain);
}

pub(crate) fn size(printer: &Printer<'_>, form: Form, header: &[String]) -> u128 {
    let mut sizer = size::Sizer::new(printer);
    printer.document(form, header, &mut sizer);
    sizer.total()
}

pub(crate) fn write(
    printer: &Printer<'_>,
    form: Form,
    header: &[String],
    out: impl Write,
) -> io::Result<()> {
    // Small enough to stay in the processor's cache.
    const BUFFER: usize = 128 << 10;
    let mut writer = Writer::new(printer, BufWriter::with_capacity(BUFFER, out));
    printer.document(form, header, &mut writer);
    writer.finish()?.flush()
}

/// The first instance of the last schema of each section.
pub(crate) fn examples(printer: &Printer<'_>, form: Form) -> Vec<(Part, String)> {
    let mut last: Vec<(Part, Option<(description::Expr, Domain)>)> = Vec::new();
    description::clauses(printer.code, form, &mut |item| match (item, last.last_mut()) {
        (Item::Section(Some(part), _), _) => last.push((part, None)),
        (Item::Clause { body, domain }, Some((_, schema))) => *schema = Some((body, domain)),
        _ => {}
    });
    let example = |(part, schema): (Part, Option<(description::Expr, Domain)>)| {
        let (body, domain) = schema?;
        let first = entries::members(printer, domain).next()?;
        Some((part, Writer::new(printer, Vec::new()).instance(&printer.template(&body), first)))
    };
    last.into_iter().filter_map(example).collect()
}
