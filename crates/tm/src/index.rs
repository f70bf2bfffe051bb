//! The bijection between the natural numbers and normal forms.
//!
//! A table of n states and k symbols has N = n·k cells. Shapes (n, k) are ordered by N and then by
//! k, and each holds (3N+1)^N tables. Within its shape a table is a number in base 3N+1, with a
//! digit for each cell.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};

use crate::limits::MAX_INDEX_DIGITS;
use crate::{Machine, Move, NormalForm, Rule, StateId, SymbolId, Table};

/// The number of a normal form, of at most 100,000 decimal digits.
#[derive(Debug, Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Index(BigUint);

/// Why there is no [`Index`].
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum IndexError {
    /// The text is not a natural number.
    #[error("an index is a natural number, written with the digits 0 to 9 alone")]
    NotANumber,
    /// The index has at least this many digits.
    #[error("an index of {0} digits or more is past the limit of {MAX_INDEX_DIGITS} digits")]
    TooLong(usize),
}

impl IndexError {
    /// Whether the index exists, but is past the limit.
    pub fn is_limit(&self) -> bool {
        matches!(self, Self::TooLong(_))
    }
}

impl From<u64> for Index {
    fn from(number: u64) -> Self {
        Self(number.into())
    }
}

impl fmt::Display for Index {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for Index {
    type Err = IndexError;

    fn from_str(text: &str) -> Result<Self, IndexError> {
        let text = text.trim();
        if text.is_empty() || !text.bytes().all(|byte| byte.is_ascii_digit()) {
            return Err(IndexError::NotANumber);
        }
        let digits: Vec<u32> =
            text.trim_start_matches('0').bytes().map(|byte| u32::from(byte - b'0')).rev().collect();
        if digits.len() > MAX_INDEX_DIGITS {
            return Err(IndexError::TooLong(digits.len()));
        }
        Ok(Self(from_digits(&digits, 10)))
    }
}

impl NormalForm {
    /// The index, which depends on the numbers of the states and symbols and not on their names.
    ///
    /// Counting the smaller tables takes one large power for each smaller size, so the time grows
    /// faster than the square of states × symbols: it is seconds for thousands of states.
    pub fn index(&self) -> Result<Index, IndexError> {
        let table = self.table();
        let (size, symbols) = (table.cells().len() as u32, table.symbol_count() as u32);
        // The tables of one cell fewer all come earlier.
        let least_digits = (f64::from(size - 1) * f64::from(base(size - 1)).log10()) as usize;
        if least_digits > MAX_INDEX_DIGITS {
            return Err(IndexError::TooLong(least_digits));
        }
        let digits: Vec<u32> = table.cells().iter().map(|&cell| digit(cell, symbols)).collect();
        let earlier_shapes = symbol_counts(size).partition_point(|&count| count < symbols);
        let index = (1..size).map(tables_of_size).sum::<BigUint>()
            + tables_per_shape(size) * earlier_shapes
            + from_digits(&digits, base(size));
        if least_digits > MAX_INDEX_DIGITS / 2
            && index >= BigUint::from(10u32).pow(MAX_INDEX_DIGITS as u32)
        {
            return Err(IndexError::TooLong(MAX_INDEX_DIGITS + 1));
        }
        Ok(Index(index))
    }
}

impl Machine {
    /// The machine with this index. Its states are `A`, `B`, ..., or `q0`, `q1`, ... if there are
    /// more than 26, and its symbols are `0`, `1`, ...
    pub fn from_index(index: &Index) -> Result<Self, IndexError> {
        let (mut rest, mut size) = (index.0.clone(), 1);
        loop {
            let count = tables_of_size(size);
            if rest < count {
                break;
            }
            rest -= count;
            size += 1;
        }
        let (shape, number) = rest.div_rem(&tables_per_shape(size));
        let symbols = symbol_counts(size)[small(&shape) as usize];
        let states = size / symbols;

        let mut digits = vec![0; size as usize];
        to_digits(number, base(size), &mut digits);
        let state_name = |state: u32| match states {
            ..=26 => char::from(b'A' + state as u8).to_string(),
            _ => format!("q{state}"),
        };
        Ok(Self::new(Table::new(
            (0..states).map(state_name).collect(),
            (0..symbols).map(|symbol| symbol.to_string()).collect(),
            digits.into_iter().map(|digit| cell(digit, symbols)).collect(),
        )))
    }
}

fn base(size: u32) -> u32 {
    3 * size + 1
}

/// The k of each shape with `size` cells, in order.
fn symbol_counts(size: u32) -> Vec<u32> {
    let low = (1..=size.isqrt()).filter(|&count| size.is_multiple_of(count));
    let mut counts: Vec<u32> = low.clone().chain(low.rev().map(|count| size / count)).collect();
    counts.dedup();
    counts
}

fn tables_per_shape(size: u32) -> BigUint {
    // Nearly all the time goes here. Factors of two cost only a shift, and taking the exponent's
    // bits from the top, unlike `pow`, multiplies large numbers only to square them.
    let twos = base(size).trailing_zeros();
    let odd = (0..=size.ilog2()).rev().fold(BigUint::from(1u32), |power, bit| {
        &power * &power * if size >> bit & 1 == 1 { base(size) >> twos } else { 1 }
    });
    odd << (twos * size)
}

fn tables_of_size(size: u32) -> BigUint {
    tables_per_shape(size) * symbol_counts(size).len()
}

fn digit(cell: Option<Rule>, symbols: u32) -> u32 {
    cell.map_or(0, |rule| 1 + 3 * (rule.next.0 * symbols + rule.write.0) + rule.movement as u32)
}

fn cell(digit: u32, symbols: u32) -> Option<Rule> {
    let (pair, movement) = digit.checked_sub(1)?.div_rem(&3);
    let movement = [Move::L, Move::S, Move::R][movement as usize];
    Some(Rule { write: SymbolId(pair % symbols), movement, next: StateId(pair / symbols) })
}

fn small(number: &BigUint) -> u32 {
    number.to_u32().expect("a digit or the number of a shape fits in 32 bits")
}

/// The number with these digits, least significant first. Halving keeps it subquadratic.
fn from_digits(digits: &[u32], base: u32) -> BigUint {
    if digits.len() <= 32 {
        return digits.iter().rfold(BigUint::zero(), |number, &digit| number * base + digit);
    }
    let (low, high) = digits.split_at(digits.len() / 2);
    from_digits(high, base) * BigUint::from(base).pow(low.len() as u32) + from_digits(low, base)
}

/// The inverse of [`from_digits`].
fn to_digits(number: BigUint, base: u32, digits: &mut [u32]) {
    if let [digit] = digits {
        *digit = small(&number);
        return;
    }
    let (low, high) = digits.split_at_mut(digits.len() / 2);
    let (quotient, remainder) = number.div_rem(&BigUint::from(base).pow(low.len() as u32));
    to_digits(remainder, base, low);
    to_digits(quotient, base, high);
}
