//! Exit statuses, and messages on standard error.

use std::fmt;
use std::io::{self, Write};
use std::process::ExitCode;

use crate::words::safe;

/// How a command ends. Any error that is not a [`Stop`] ends it with status 2.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Status {
    /// Done, or yes.
    Done = 0,
    /// A definite no.
    No = 1,
    /// A check failed that cannot fail in a correct program.
    Fault = 2,
    /// A limit was reached.
    Unknown = 3,
}

/// An answer that leaves nothing to write: there is no such thing, or a limit was reached.
#[derive(Debug)]
pub(crate) struct Stop {
    pub(crate) status: Status,
    message: String,
}

pub(crate) fn stop(status: Status, message: impl fmt::Display) -> anyhow::Error {
    Stop::new(status, message).into()
}

impl Stop {
    pub(crate) fn new(status: Status, message: impl fmt::Display) -> Self {
        Self { status, message: message.to_string() }
    }
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Stop {}

/// Writes to standard error. If that fails there is nobody left to tell.
pub(crate) fn note(message: impl fmt::Display) {
    for line in message.to_string().split('\n') {
        let _ = writeln!(io::stderr(), "{}", safe(line));
    }
}

pub(crate) fn exit_code(result: anyhow::Result<Status>) -> ExitCode {
    ExitCode::from(match result {
        Ok(status) => status as u8,
        Err(error) => match error.downcast_ref::<Stop>() {
            Some(stop) => {
                note(stop);
                stop.status as u8
            }
            None => {
                note(format_args!("error: {error:#}"));
                2
            }
        },
    })
}
