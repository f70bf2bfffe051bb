//! What the tests share.

use tm::{Machine, ReadOptions};

/// Reads a machine that deserves no warning.
pub(crate) fn machine(text: &str) -> Machine {
    let reading = tm::read(text, &ReadOptions::default()).unwrap_or_else(|e| panic!("{e}\n{text}"));
    assert_eq!(reading.warnings, [], "{text}");
    reading.machine
}

pub(crate) fn index(machine: &Machine) -> String {
    machine.normal_form().index().unwrap().to_string()
}
