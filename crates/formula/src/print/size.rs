//! The length of a document, from sums of digit counts. No line is rendered.

use std::ops::Range;

use wmcode::{Axis, Role};

use super::document::BATCH;
use super::template::{Number, Piece, Spelling, T, Template};
use super::{Printer, Sink};
use crate::description::{Domain, Stem};

pub(super) struct Sizer<'a> {
    printer: &'a Printer<'a>,
    /// The length of every variable with a conjunction sign after it.
    all_variables: u128,
    bytes: u128,
    clauses: u128,
}

fn digits(number: usize) -> u128 {
    u128::from(number.checked_ilog10().unwrap_or(0)) + 1
}

/// The digits of `offset + i` for all i in `range`: one each, and one more past each power of ten.
fn digits_of_range(range: &Range<usize>, offset: i64) -> u128 {
    let [start, end] = [range.start, range.end].map(|i| i as i128 + i128::from(offset));
    let powers = std::iter::successors(Some(10_i128), |power| Some(power * 10))
        .take_while(|&power| power < end);
    range.len() as u128 + powers.map(|power| (end - start.max(power)).max(0) as u128).sum::<u128>()
}

/// The length of the names with these indices, each with `sign` after it.
fn names(spelling: &Spelling, indices: &Range<usize>, sign: &str) -> u128 {
    (spelling.text_length() + sign.len() as u128) * indices.len() as u128
        + digits_of_range(indices, spelling.base as i64)
}

impl<'a> Sizer<'a> {
    pub(super) fn new(printer: &'a Printer<'a>) -> Self {
        let (and, tiles) = (printer.connectives().and, 0..printer.code.system().tile_count());
        let spelling = |family: Role<()>| printer.spelling(Stem::Variable(family));
        let fixed =
            Role::FIXED.into_iter().map(|role| spelling(role).text_length() + and.len() as u128);
        let families =
            Role::FAMILIES.into_iter().map(|family| names(&spelling(family), &tiles, and));
        Self { printer, all_variables: fixed.chain(families).sum(), bytes: 0, clauses: 0 }
    }

    pub(super) fn total(mut self) -> u128 {
        if let Some(template) = self.printer.batch_break() {
            self.lines(&template, &Domain::Up(1..self.clauses.div_ceil(BATCH as u128) as usize));
        }
        self.bytes
    }

    /// The digits that a hole takes over a whole domain.
    fn hole(&self, number: Number, domain: &Domain) -> u128 {
        match (number.slot, domain) {
            (None, _) | (_, Domain::Once) => {
                digits(number.value([0, 0])) * domain.count(self.printer.code)
            }
            (_, Domain::Up(range) | Domain::Down(range)) => digits_of_range(range, number.offset),
            (_, Domain::Forbidden(axis)) => self.hole_in_forbidden_pairs(number, *axis),
        }
    }

    /// Its digits over all of T², less those over the allowed pairs, class by class.
    fn hole_in_forbidden_pairs(&self, number: Number, axis: Axis) -> u128 {
        let system = self.printer.code.system();
        let allowed = system.relation(axis).classes().iter().map(|class| {
            let (ts, us) = (class.members(), class.successors());
            let (own, other) = if number.slot == Some(T) { (ts, us) } else { (us, ts) };
            other.len() as u128
                * own.iter().map(|tile| digits(number.value([tile.index(); 2]))).sum::<u128>()
        });
        let tiles = system.tile_count();
        tiles as u128 * digits_of_range(&(0..tiles), number.offset) - allowed.sum::<u128>()
    }
}

impl Sink for Sizer<'_> {
    fn lines(&mut self, template: &Template, domain: &Domain) {
        let (count, connectives) = (domain.count(self.printer.code), self.printer.connectives());
        let and = connectives.and.len() as u128;
        for piece in &template.0 {
            self.bytes += match piece {
                Piece::Text(text) => text.len() as u128 * count,
                Piece::Number(number) => self.hole(*number, domain),
                Piece::AllBut(gaps) => {
                    let omitted = gaps.iter().map(|gap| {
                        let number = gap.index.map(|index| Number::new(gap.spelling.base, index));
                        (gap.spelling.text_length() + and) * count
                            + number.map_or(0, |n| self.hole(n, domain))
                    });
                    (self.all_variables - and) * count - omitted.sum::<u128>()
                }
                Piece::AnyOf(spelling, runs) => {
                    let signed: u128 =
                        runs.iter().map(|run| names(spelling, run, connectives.or)).sum();
                    (signed - connectives.or.len() as u128) * count
                }
            };
        }
    }

    fn clauses(&mut self, template: &Template, domain: &Domain) {
        self.clauses += domain.count(self.printer.code);
        self.lines(template, domain);
    }
}
