//! The command line. It reads arguments and files, calls `show`, and writes what that gives.

mod args;
mod commands;
mod each;
mod files;
mod help;
mod terminal;

use std::process::ExitCode;

fn main() -> ExitCode {
    terminal::exit_code(commands::run())
}
