//! The order of a rule's five fields: from a header, from an option, or from the names that recur.

use std::collections::HashSet;
use std::fmt;
use std::str::FromStr;

use itertools::Itertools;

use super::fields::{is_long, looks_blank};
use crate::read::{Advice, Assumption, Draft, Place, ReadError, Result, Token};

#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Field {
    State,
    Read,
    Write,
    Move,
    Next,
}

const FIELDS: [Field; 5] = [Field::State, Field::Read, Field::Write, Field::Move, Field::Next];
const NAMES: [&str; 5] = ["state", "read", "write", "move", "next"];

impl Field {
    pub(crate) fn name(self) -> &'static str {
        NAMES[self as usize]
    }
}

/// The order of the five fields of a rule.
///
/// It is written with the names `state`, `read`, `write`, `move` and `next`. The first two may be
/// left out if they come first, as they do for the cells of a table.
///
/// ```
/// let columns: tm::Columns = "next,write,move".parse()?;
/// assert_eq!(columns.to_string(), "state,read,next,write,move");
/// # Ok::<(), tm::InvalidColumns>(())
/// ```
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Columns([Field; 5]);

/// A text that is not an order of the fields.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error("expected state, read, write, move and next, each once and in any order")]
#[non_exhaustive]
pub struct InvalidColumns;

impl Columns {
    /// Turing's order.
    pub(crate) const USUAL: Self = Self(FIELDS);

    /// The six orders that start with the state and the symbol read.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        use Field::{Move, Next, Read, State, Write};
        let orders = [
            [Write, Move, Next],
            [Next, Write, Move],
            [Write, Next, Move],
            [Next, Move, Write],
            [Move, Write, Next],
            [Move, Next, Write],
        ];
        orders.into_iter().map(|[a, b, c]| Self([State, Read, a, b, c]))
    }

    /// The order of five headings that name each field once.
    pub(crate) fn named<'a>(headings: impl IntoIterator<Item = &'a str>) -> Option<Self> {
        let fields: Vec<Field> = headings.into_iter().map(Field::named).collect::<Option<_>>()?;
        fields.iter().all_unique().then_some(Self(fields.try_into().ok()?))
    }

    /// Where a field stands, counted from 0.
    pub(crate) fn position(self, field: Field) -> usize {
        self.0.iter().take_while(|&&other| other != field).count()
    }

    /// The fields of a rule that is typed in this order, in the usual one.
    pub(crate) fn arrange<T: Clone>(self, typed: &[T; 5]) -> [T; 5] {
        FIELDS.map(|field| typed[self.position(field)].clone())
    }

    /// The order of the three fields of a cell.
    pub(crate) fn of_cell(self) -> impl Iterator<Item = Field> {
        self.0.into_iter().filter(|field| !matches!(field, Field::State | Field::Read))
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&self.0.map(Field::name).join(","))
    }
}

impl FromStr for Columns {
    type Err = InvalidColumns;

    fn from_str(text: &str) -> std::result::Result<Self, InvalidColumns> {
        let names = text.split([',', ' ']).filter(|name| !name.is_empty()).collect_vec();
        let implied = if names.len() == 3 { &NAMES[..2] } else { &[] };
        Self::named(implied.iter().chain(&names).copied()).ok_or(InvalidColumns)
    }
}

/// Whether a rule can write the one name and go to the other, given the names that have rules and
/// those that are read. A name that is neither so far can be either, unless its looks rule that out.
pub(crate) fn fit<'a>(
    states: &[&'a str],
    symbols: &[&'a str],
) -> impl Fn([&str; 2]) -> bool + use<'a> {
    let [states, symbols] =
        [states, symbols].map(|all| all.iter().copied().collect::<HashSet<_>>());
    let symbols_are_short = !symbols.iter().any(|name| is_long(name));
    move |[write, next]| {
        let like_state = states.contains(write) || symbols_are_short && is_long(write);
        let like_symbol = symbols.contains(next) || looks_blank(next);
        (symbols.contains(write) || !like_state) && (states.contains(next) || !like_symbol)
    }
}

impl Draft<'_> {
    /// The one order among those that fit. A move between the other two is Turing's order, if that
    /// fits. `pairs` is what each rule writes and enters in that order, and `read` is what they read.
    pub(crate) fn assume_columns<'a>(
        &mut self,
        fitting: &[Columns],
        pairs: impl Iterator<Item = [&'a str; 2]>,
        read: &[&str],
        place: Option<Place>,
    ) -> Result<Columns> {
        let refuse =
            |message: &str| Err(ReadError::new(message).at(place.clone()).advise(Advice::Columns));
        let (columns, rival) = match *fitting {
            [columns] => (columns, None),
            [Columns::USUAL, other] if other.position(Field::Move) == 3 => {
                (Columns::USUAL, Some(other))
            }
            [] => {
                return refuse(
                    "no order of the fields fits: some name would be both a state and a symbol",
                );
            }
            [first, second, ..] => {
                return refuse(&format!("the order of the fields could be {first} or {second}"));
            }
        };
        // The other order is no rival if it gives the same rules, or writes what no rule reads.
        let rival = rival.filter(|_| {
            let changed = pairs.filter(|[write, next]| write != next).collect_vec();
            let read: HashSet<&str> = read.iter().copied().collect();
            !changed.is_empty() && changed.iter().all(|[_, next]| read.contains(next))
        });
        let token = |columns: Columns| Token::new(columns.to_string(), place.clone());
        self.assume(Assumption::Columns(columns), &token(columns), rival.map(token).as_ref());
        Ok(columns)
    }
}
