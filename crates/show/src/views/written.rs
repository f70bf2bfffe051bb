//! What a person is told who has sent α to a file or a pipe.

use super::formula::Options;
use crate::input::AnySubject;
use crate::words::bytes;

/// What was written, what it means, and where the verdict is.
pub fn note(subject: &AnySubject, options: Options) -> String {
    let (input, condition) = match subject {
        _ if subject.is_machine() => ("this machine", "the machine never halts"),
        AnySubject::Tiles(_) => ("these tiles", "they tile no torus"),
        AnySubject::Code(_) => ("this code", "the code has no realization"),
    };
    format!(
        "Wrote the formula α of {input}: {}.\n\
         It is in Medvedev logic iff {condition}.\n\
         For the verdict, give the same input to `pipeline verify`.",
        bytes(options.size(subject))
    )
}
