//! The index is the stated bijection.

use fastrand::Rng;
use itertools::Itertools;
use num_bigint::BigUint;
use tm::{Index, IndexError, Machine, Move, Table};

use crate::support::*;

/// As the manual states it.
const MAX_INDEX_DIGITS: usize = 100_000;

fn numbered(index: &str) -> Machine {
    Machine::from_index(&index.parse().unwrap()).unwrap()
}

/// The definition, with no care for speed.
fn plain_index(table: &Table) -> BigUint {
    let (k, size) = (table.symbol_count(), table.state_count() * table.symbol_count());
    let power = |size: usize, exponent: usize| BigUint::from(3 * size + 1).pow(exponent as u32);
    let shapes = (1..=size).flat_map(|n| (1..=n).filter(move |k| n % k == 0).map(move |k| (n, k)));
    let earlier: BigUint =
        shapes.take_while(|&shape| shape != (size, k)).map(|(n, _)| power(n, n)).sum();
    table.rules().fold(earlier, |sum, (state, read, rule)| {
        let movement =
            [Move::L, Move::S, Move::R].iter().position(|&m| m == rule.movement).unwrap();
        let digit = 1 + 3 * (rule.next.index() * k + rule.write.index()) + movement;
        sum + power(size, state.index() * k + read.index()) * digit
    })
}

#[test]
fn the_documented_indices() {
    for (number, shape) in [("0", (1, 1)), ("4", (2, 1)), ("53", (1, 2))] {
        let empty = numbered(number);
        assert_eq!((empty.table().state_count(), empty.table().symbol_count()), shape);
        assert_eq!(empty.table().rules().count(), 0);
    }
    assert_eq!(index(&machine("1RZ---")), "30831");
    assert_eq!(index(&machine("1RB1LB_1LA1RZ")), "49355926");
}

#[test]
fn every_number_is_the_index_of_its_machine() {
    let mut rng = Rng::with_seed(1);
    let long = (1..400).map(|digits| (0..digits).map(|_| rng.u8(1..10)).join(""));
    for number in (0..2200).chain(30_600..30_700).map(|n| n.to_string()).chain(long) {
        let machine = numbered(&number);
        assert_eq!(index(&machine), number);
        assert_eq!(plain_index(machine.table()).to_string(), number);
    }
}

#[test]
fn a_machine_and_its_index_have_one_padded_table() {
    let mut rng = Rng::with_seed(2);
    for _ in 0..500 {
        let machine = random_machine(&mut rng);
        let ours = machine.normal_form().padded();
        let theirs = numbered(&index(&machine)).normal_form().padded();
        let shape = |table: &Table| (table.state_count(), table.symbol_count());
        assert_eq!(shape(ours.table()), shape(theirs.table()));
        assert!(ours.table().rules().eq(theirs.table().rules()));
    }
}

#[test]
fn a_long_index_comes_back() {
    let number = "31415926".repeat(700);
    let machine = numbered(&number);
    assert_eq!(index(&machine), number);
    assert!(machine.table().states().map(|state| machine.table().state_name(state)).all_unique());
}

#[test]
fn only_numerals_within_the_limit_are_indices() {
    for text in ["", "-1", "+1", "1_000", "1e9", "0x10", "١"] {
        assert_eq!(text.parse::<Index>(), Err(IndexError::NotANumber));
    }
    assert_eq!(" 0053\n".parse(), Ok(Index::from(53)));
    assert!("9".repeat(MAX_INDEX_DIGITS).parse::<Index>().is_ok());
    assert!("1".repeat(MAX_INDEX_DIGITS + 1).parse::<Index>().unwrap_err().is_limit());
    let huge = (0..12_000).map(|state| format!("{state} _ 1 r *\n")).join("");
    assert!(sparse(&huge).normal_form().index().unwrap_err().is_limit());
}
