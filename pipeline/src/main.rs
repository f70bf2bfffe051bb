//! The command line: arguments, files, progress, tables, pictures and the report.

mod advice;
mod cli;
mod command_line;
mod commands;
mod each;
mod edge;
mod explain;
mod halt;
mod header;
mod input;
mod output;
mod pictures;
mod progress;
mod report;
mod status;
mod subject;
mod witness;
mod words;

use std::process::ExitCode;

fn main() -> ExitCode {
    status::exit_code(command_line::run())
}
