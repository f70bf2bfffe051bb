//! The start and the blank, where nothing names them.

use itertools::Itertools;

use super::fields::looks_blank;
use crate::read::token::{is_number, strangers};
use crate::read::{Advice, Assumption, Draft, ReadError, Result, Token};

/// What is chosen, and what may be meant in its place.
struct Guess<'a> {
    chosen: &'a Token<'a>,
    rival: Option<&'a Token<'a>>,
}

impl<'a> Draft<'a> {
    /// Records a guess, with a warning if it has a rival.
    pub(crate) fn assume(&mut self, guess: Assumption, chosen: &Token, rival: Option<&Token>) {
        self.assumed.push(guess);
        self.causes.extend(rival.map(|rival| guess.doubted(chosen, rival)));
    }

    pub(super) fn assume_start(&mut self) -> Option<Token<'a>> {
        let states = || self.states.iter().chain(self.working());
        let first = states().next()?.clone();
        let rival = states().skip(1).find(|state| comes_before(&state.text, &first.text)).cloned();
        self.assume(Assumption::Start, &first, rival.as_ref());
        Some(first)
    }

    pub(super) fn assume_blank(&mut self) -> Result<Token<'a>> {
        let used = self.lines.iter().flat_map(|line| [&line.read, &line.write]);
        let symbols = strangers(self.symbols.iter().chain(used), []).cloned().collect_vec();
        let Guess { chosen, rival } = guess_blank(&symbols)?;
        self.assume(Assumption::Blank, chosen, rival);
        Ok(chosen.with(&chosen.text))
    }
}

/// A symbol that is only ever a blank, or else a textbook's B, or else 0.
fn guess_blank<'a>(symbols: &'a [Token<'a>]) -> Result<Guess<'a>> {
    let mut blanks = symbols.iter().filter(|symbol| looks_blank(&symbol.text));
    match (blanks.next(), blanks.next()) {
        (Some(one), Some(two)) => Err(ask(two, format!("the blank could be {one} or {two}"))),
        (Some(chosen), None) => Ok(Guess { chosen, rival: None }),
        (None, _) => textbook_blank(symbols).map_or_else(|| zero_as_blank(symbols), Ok),
    }
}

/// Many textbooks have 0, 1, B and the markers X, Y and Z. Beside an A, the B is a marker too.
fn textbook_blank<'a>(symbols: &'a [Token<'a>]) -> Option<Guess<'a>> {
    let [Some(zero), Some(_), Some(b), None] = ["0", "1", "B", "A"].map(|it| find(symbols, it))
    else {
        return None;
    };
    let is_usual = |name: &str| is_number(name) || matches!(name, "B" | "X" | "Y" | "Z");
    let has_others = symbols.iter().any(|symbol| !is_usual(&symbol.text));
    Some(Guess { chosen: b, rival: has_others.then_some(zero) })
}

fn zero_as_blank<'a>(symbols: &'a [Token<'a>]) -> Result<Guess<'a>> {
    let others = symbols.iter().filter(|symbol| !is_number(&symbol.text));
    let rival = others.min_by_key(|symbol| unlikeness(&symbol.text));
    let unsaid = "nothing says which symbol is the blank";
    match (find(symbols, "0"), rival) {
        (Some(chosen), _) => Ok(Guess { chosen, rival }),
        (None, Some(other)) => Err(ask(other, format!("{unsaid}; is it {other}?"))),
        (None, None) => Err(ask(&symbols[0], unsaid.to_owned())),
    }
}

fn find<'a>(symbols: &'a [Token<'a>], name: &str) -> Option<&'a Token<'a>> {
    symbols.iter().find(|symbol| symbol.text == name)
}

fn ask(symbol: &Token, message: String) -> ReadError {
    symbol.error(message).advise(Advice::Blank)
}

/// The less, the more often a symbol of this kind is the blank.
fn unlikeness(symbol: &str) -> u8 {
    match symbol {
        "B" => 0,
        _ if !symbol.is_ascii() => 1,
        _ if !symbol.contains(char::is_alphanumeric) => 2,
        "b" => 3,
        _ => 4,
    }
}

/// Whether the one name is the more usual for a start, or comes earlier in a series such as q1, q2.
fn comes_before(one: &str, other: &str) -> bool {
    let is_same_series =
        one.trim_end_matches(char::is_numeric) == other.trim_end_matches(char::is_numeric);
    let is_earlier = (rank(one), one.len(), one) < (rank(other), other.len(), other);
    let is_first_letter =
        matches!((one, other.as_bytes()), ("A", [b'B'..=b'R']) | ("a", [b'b'..=b'r']));
    rank(one) < rank(other) || is_same_series && is_earlier || is_first_letter
}

/// The less, the more often a state with this name is the start.
fn rank(state: &str) -> u8 {
    match state.to_lowercase().trim_start_matches(['q', '_']) {
        "start" | "init" | "initial" | "begin" => 0,
        "0" | "₀" | "s0" => 1,
        _ => 2,
    }
}
