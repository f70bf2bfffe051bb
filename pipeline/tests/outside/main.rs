//! Checks that need other people's data or programs, or much time. They are ignored unless asked
//! for, and fail if what they need is missing. `.ci/run` installs the programs and runs them.

#![cfg(unix)]

mod coq;
mod data;
#[path = "../cli/harness.rs"]
mod harness;
mod programs;
mod proofs;
mod slow;
