//! What a person is told who has sent α to a file or a pipe.

use super::formula::Options;
use crate::input::Subject;
use crate::words::bytes;

/// What was written, what it means, and where the verdict is.
pub fn note(subject: &Subject, options: Options) -> String {
    let size = options.alpha(subject).size();
    let (input, condition) = match subject.simulation() {
        Some(_) => ("this machine", "the machine never halts"),
        None => ("these tiles", "they tile no torus"),
    };
    format!(
        "Wrote the formula α of {input}: {}.\n\
         It is in Medvedev logic iff {condition}.\n\
         For the verdict, give the same input to `pipeline verify`.",
        bytes(size)
    )
}
