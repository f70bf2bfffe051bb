//! α entry by entry, for a caller that lays out a document of its own.

use std::iter;

use super::Printer;
use super::writer::Writer;
use crate::Form;
use crate::description::{self, Domain, Item};

/// A part of α. Names and formulas are in the chosen syntax, with nothing around them.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Entry {
    /// What the entries that follow have in common, in words.
    Heading(String),
    /// A name, and the formula that it stands for.
    Definition(String, String),
    /// A conjunct of Γ.
    Clause(String),
}

pub(crate) fn entries<E>(
    printer: &Printer<'_>,
    form: Form,
    visit: &mut dyn FnMut(Entry) -> Result<(), E>,
) -> Result<(), E> {
    let mut writer = Writer::new(printer, Vec::new());
    let mut instances = |item: Item| match item {
        Item::Section(_, heading) => visit(Entry::Heading(heading)),
        Item::Definition { name, body, domain } => {
            let (name, body) = (printer.template(&name), printer.template(&body));
            members(printer, domain).try_for_each(|at| {
                visit(Entry::Definition(writer.instance(&name, at), writer.instance(&body, at)))
            })
        }
        Item::Clause { body, domain } => {
            let body = printer.template(&body);
            members(printer, domain)
                .try_for_each(|at| visit(Entry::Clause(writer.instance(&body, at))))
        }
    };
    let mut result = Ok(());
    let mut until_failure = |item: Item| {
        if result.is_ok() {
            result = instances(item);
        }
    };
    description::definitions(printer.code, form, &mut until_failure);
    description::clauses(printer.code, form, &mut until_failure);
    result
}

/// The values of t and u, in order.
pub(super) fn members<'a>(
    printer: &Printer<'a>,
    domain: Domain,
) -> Box<dyn Iterator<Item = [usize; 2]> + 'a> {
    match domain {
        Domain::Once => Box::new(iter::once([0, 0])),
        Domain::Up(range) => Box::new(range.map(|t| [t, 0])),
        Domain::Down(range) => Box::new(range.rev().map(|t| [t, 0])),
        Domain::Forbidden(axis) => {
            let pairs = printer.code.system().relation(axis).forbidden();
            Box::new(pairs.map(|(t, u)| [t.index(), u.index()]))
        }
    }
}
