//! Checks that need other people's data or programs, or much time. They are ignored unless asked
//! for, and fail if what they need is missing. `.ci/run` installs the programs and runs them.

#![cfg(unix)]

mod code_programs;
mod code_proofs;
mod coq;
mod data;
#[path = "../cli/enumeration.rs"]
mod enumeration;
mod formula_proofs;
#[path = "../cli/harness.rs"]
mod harness;
#[path = "../../../crates/medvedev/tests/medvedev/point_proofs.rs"]
mod point_proofs;
mod programs;
mod proofs;
#[path = "../cli/sizes.rs"]
mod sizes;
mod slow;
