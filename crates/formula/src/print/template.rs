//! A line of output with holes for numbers.

use std::ops::Range;

use crate::description::Index;

/// Which of the tiles t and u a hole takes.
pub(super) type Slot = usize;
pub(super) const T: Slot = 0;
pub(super) const U: Slot = 1;

/// The value of a slot, if there is one, plus an offset.
#[derive(Debug, Clone, Copy)]
pub(super) struct Number {
    pub(super) slot: Option<Slot>,
    pub(super) offset: i64,
}

impl Number {
    pub(super) fn new(base: usize, index: Index) -> Self {
        let (slot, offset) = match index {
            Index::T(shift) => (Some(T), shift),
            Index::U => (Some(U), 0),
            Index::Number(number) => (None, number as i64),
        };
        Self { slot, offset: base as i64 + offset }
    }

    pub(super) fn value(self, tiles: [usize; 2]) -> usize {
        (self.slot.map_or(0, |slot| tiles[slot]) as i64 + self.offset) as usize
    }
}

/// How a name is written. If it has a number, `base` plus its index goes between the two texts.
#[derive(Debug, Clone)]
pub(super) struct Spelling {
    pub(super) before: String,
    pub(super) base: usize,
    pub(super) after: String,
}

impl Spelling {
    pub(super) fn text_length(&self) -> u128 {
        (self.before.len() + self.after.len()) as u128
    }

    pub(super) fn write(&self, index: Option<usize>, out: &mut Vec<u8>) {
        out.extend_from_slice(self.before.as_bytes());
        if let Some(index) = index {
            out.extend_from_slice(itoa::Buffer::new().format(self.base + index).as_bytes());
        }
        out.extend_from_slice(self.after.as_bytes());
    }
}

/// A variable that a conjunction leaves out.
#[derive(Debug, Clone)]
pub(super) struct Gap {
    /// Its place among all the variables.
    pub(super) place: Number,
    pub(super) spelling: Spelling,
    pub(super) index: Option<Index>,
}

#[derive(Debug, Clone)]
pub(super) enum Piece {
    Text(String),
    Number(Number),
    /// The conjunction of all variables but these, which are in order.
    AllBut(Vec<Gap>),
    /// The disjunction of the names with these indices.
    AnyOf(Spelling, Vec<Range<usize>>),
}

#[derive(Debug, Clone, Default)]
pub(super) struct Template(pub(super) Vec<Piece>);

impl Template {
    pub(super) fn of(text: &str) -> Self {
        Self(vec![Piece::Text(text.to_owned())])
    }

    pub(super) fn text(&mut self, text: &str) -> &mut Self {
        match self.0.last_mut() {
            Some(Piece::Text(last)) => last.push_str(text),
            _ => self.0.push(Piece::Text(text.to_owned())),
        }
        self
    }

    pub(super) fn number(&mut self, base: usize, index: Index) -> &mut Self {
        match Number::new(base, index) {
            Number { slot: None, offset } => self.text(itoa::Buffer::new().format(offset)),
            hole => {
                self.0.push(Piece::Number(hole));
                self
            }
        }
    }
}
