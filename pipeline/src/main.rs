//! The command line: arguments, files, progress, tables, pictures and the report.

mod cli;
mod commands;
mod input;
mod output;
mod pictures;
mod progress;
mod report;
mod status;
mod subject;
mod verification;
mod witness;

use std::process::ExitCode;

fn main() -> ExitCode {
    status::exit_code(cli::parse().and_then(commands::Command::run))
}
