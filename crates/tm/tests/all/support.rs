//! What the tests share.

use fastrand::Rng;
use itertools::Itertools;
use tm::{Advice, Configuration, Limits, Machine, Outcome, ReadError, ReadOptions, Reading};

pub(crate) fn options() -> ReadOptions {
    ReadOptions::default()
}

#[track_caller]
pub(crate) fn reading(text: &str, options: &ReadOptions) -> Reading {
    tm::read(text, options).unwrap_or_else(|error| panic!("{error}\n{text:.600}"))
}

/// Reads a machine that deserves no warning.
#[track_caller]
pub(crate) fn machine(text: &str) -> Machine {
    let reading = reading(text, &options());
    assert_eq!(reading.warnings, [], "{text:.600}");
    reading.machine
}

/// Reads a machine that may have a blank that is never read, or states that are never reached.
#[track_caller]
pub(crate) fn sparse(text: &str) -> Machine {
    let reading = reading(text, &options());
    assert!(reading.warnings.iter().all(|warning| warning.advice().is_some()), "{text:.600}");
    reading.machine
}

/// The advice that the warnings of a text give.
#[track_caller]
pub(crate) fn advice(text: &str) -> Vec<Advice> {
    reading(text, &options()).warnings.iter().filter_map(tm::Warning::advice).collect()
}

/// Asserts that a text is refused at these places, with the advice to name the start.
#[track_caller]
pub(crate) fn lacks_start(text: &str, places: &[&str]) {
    assert_eq!(refused(text, "", places).advice(), Some(Advice::Start));
}

/// Reads a machine, whatever the warnings, and puts it on a word.
#[track_caller]
pub(crate) fn on(word: &str, text: &str) -> Machine {
    reading(text, &options().input(word)).machine
}

pub(crate) fn index(machine: &Machine) -> String {
    machine.normal_form().index().unwrap().to_string()
}

/// The tape, with brackets round the head's cell.
pub(crate) fn tape(machine: &Machine, configuration: &Configuration) -> String {
    let cell = |at| match machine.table().symbol_name(configuration.symbol(at)) {
        name if at == configuration.head() => format!("[{name}]"),
        name => name.to_owned(),
    };
    configuration.extent().map(cell).collect()
}

/// The steps, the last state and the last tape of a machine that halts.
#[track_caller]
pub(crate) fn end(machine: &Machine) -> String {
    let run = machine.run(Limits::default().steps(10_000));
    assert_eq!(run.outcome(), &Outcome::Halted);
    let state = machine.table().state_name(run.configuration().state());
    format!("{} {state} {}", run.steps(), tape(machine, run.configuration()))
}

/// Asserts that a text is refused with these words, at places that start with these texts.
#[track_caller]
pub(crate) fn refused(text: &str, words: &str, places: &[&str]) -> ReadError {
    refused_with(text, &options(), words, places)
}

#[track_caller]
pub(crate) fn refused_with(
    text: &str,
    options: &ReadOptions,
    words: &str,
    places: &[&str],
) -> ReadError {
    let error = tm::read(text, options).map(drop).expect_err("the text should be refused");
    assert_report(text, error.message(), error.places(), words, places);
    error
}

/// Asserts that a text is read with this one warning.
#[track_caller]
pub(crate) fn warned(text: &str, words: &str, places: &[&str]) -> Machine {
    let reading = reading(text, &options());
    let [warning] = &reading.warnings[..] else { panic!("{:?}", reading.warnings) };
    assert_report(text, warning.message(), warning.places(), words, places);
    reading.machine
}

#[track_caller]
fn assert_report(
    text: &str,
    message: &str,
    found: &[std::ops::Range<usize>],
    words: &str,
    places: &[&str],
) {
    let found = found.iter().map(|place| &text[place.clone()]).collect_vec();
    let right =
        found.len() == places.len() && found.iter().zip(places).all(|(f, p)| f.starts_with(p));
    assert!(message.contains(words) && right, "{message:?} at {found:?}");
}

/// A small machine with stay moves and missing rules, on a word half of the time.
pub(crate) fn random_machine(rng: &mut Rng) -> Machine {
    let (states, symbols) = (rng.usize(1..5), rng.usize(1..4));
    let moves = if rng.bool() { "LR" } else { "LLRRS" };
    let mut rules = Vec::new();
    for (state, read) in (0..states).cartesian_product(0..symbols) {
        if rng.usize(..12) > 0 {
            let (write, next) = (rng.usize(..symbols), rng.usize(..states));
            let movement = moves.as_bytes()[rng.usize(..moves.len())] as char;
            rules.push(format!("({state}, {read}, {write}, {movement}, {next})"));
        }
    }
    let length = if rng.bool() { 0 } else { rng.usize(1..7) };
    let word = (0..length).map(|_| rng.usize(..symbols)).join(", ");
    let text = format!(
        "Machine(blank: 0, start: 0, states: [{}], symbols: [{}], input: [{word}], head: {}, rules: [{}])",
        (0..states).join(", "),
        (0..symbols).join(", "),
        rng.usize(..=length),
        rules.join(", "),
    );
    reading(&text, &options()).machine
}
