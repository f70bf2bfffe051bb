//! The one description of α from which every syntax is printed and every size is computed.
//!
//! It is a list of schemas. Each has the tiles t and u as holes, and a domain that they range over.

mod clauses;
mod compact;
mod sharing;

use std::ops::Range;

use wmcode::{Axis, Code, Role};

use crate::{Form, Part};

/// A hole in a schema, or a number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Index {
    /// t plus this much.
    T(i64),
    U,
    Number(usize),
}

pub(crate) const T: Index = Index::T(0);

/// What t, or t and u, range over.
#[derive(Debug, Clone)]
pub(crate) enum Domain {
    Once,
    Up(Range<usize>),
    Down(Range<usize>),
    Forbidden(Axis),
}

impl Domain {
    pub(crate) fn count(&self, code: Code<'_>) -> u128 {
        match self {
            Self::Once => 1,
            Self::Up(range) | Self::Down(range) => range.len() as u128,
            Self::Forbidden(axis) => code.system().relation(*axis).forbidden_count(),
        }
    }
}

/// A name, less its number.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Stem {
    /// e_λ.
    Variable(Role<()>),
    /// The conjunction of a family's variables up to this tile.
    Prefix(Role<()>),
    /// … from this tile on.
    Suffix(Role<()>),
    /// … but for this tile.
    But(Role<()>),
    /// … for all tiles.
    All(Role<()>),
    /// The variables that no instance of one schema omits.
    Rest,
    /// The part of A_{λ,γ} in (D6) or (D7) that depends on t, with the part that never changes.
    X(Axis),
    /// The part that depends on u.
    Y(Axis),
    /// The disjunction of Y_u over the tiles u of one colour.
    Colour(Axis),
    /// … of the colours up to this one.
    ColourPrefix(Axis),
    /// … of the colours from this one on.
    ColourSuffix(Axis),
}

#[derive(Debug, Clone)]
pub(crate) enum Expr {
    Name(Stem, Option<Index>),
    Not(Box<Expr>),
    /// Of one operand or more.
    And(Vec<Expr>),
    /// Of one operand or more.
    Or(Vec<Expr>),
    Implies(Box<[Expr; 2]>),
    /// The conjunction of every variable but these, of which no two are in one family.
    AllBut(Vec<Role<Index>>),
    /// The disjunction of the names with these numbers, of which there is at least one.
    AnyOf(Stem, Vec<Range<usize>>),
}

impl Expr {
    pub(crate) fn variable(role: Role<Index>) -> Self {
        Self::Name(Stem::Variable(role.family()), role.tile())
    }

    fn implies(self, consequent: Self) -> Self {
        Self::Implies(Box::new([self, consequent]))
    }
}

pub(crate) enum Item {
    /// A heading, and the part of Γ that begins there, if it stands among the clauses.
    Section(Option<Part>, String),
    Definition {
        name: Expr,
        body: Expr,
        domain: Domain,
    },
    Clause {
        body: Expr,
        domain: Domain,
    },
}

type Visit<'v> = &'v mut dyn FnMut(Item);

/// The definitions, each before its first use.
pub(crate) fn definitions(code: Code<'_>, form: Form, visit: Visit<'_>) {
    if form != Form::Expanded {
        sharing::definitions(code, visit);
    }
    if compact::applies(code, form) {
        Axis::BOTH.into_iter().for_each(|axis| compact::definitions(code, axis, visit));
    }
}

/// The conjuncts of Γ, under their headings. The first is (N).
pub(crate) fn clauses(code: Code<'_>, form: Form, visit: Visit<'_>) {
    let mut number = 0;
    for section in clauses::sections(code) {
        visit(Item::Section(Some(section.part), section.part.heading()));
        for schema in section.schemas {
            match schema.domain {
                Domain::Forbidden(axis) if compact::applies(code, form) => {
                    compact::clauses(code, axis, visit)
                }
                _ if form == Form::Expanded => {
                    visit(Item::Clause { body: schema.body, domain: schema.domain })
                }
                Domain::Once | Domain::Up(_) | Domain::Down(_) | Domain::Forbidden(_) => {
                    visit(sharing::clause(code, schema, &mut number))
                }
            }
        }
    }
}
