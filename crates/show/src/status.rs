//! How a view ends.

use std::fmt;

/// The exit status of a command.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Status {
    /// Done, or yes.
    Done = 0,
    /// A definite no.
    No = 1,
    /// Bad input, or a check failed that cannot fail in a correct program.
    Fault = 2,
    /// A limit was reached.
    Unknown = 3,
}

/// An answer that leaves nothing to write: there is no such thing, or a limit was reached.
#[derive(Debug)]
pub struct Stop {
    pub status: Status,
    message: String,
}

pub(crate) fn stop(status: Status, message: impl fmt::Display) -> anyhow::Error {
    Stop::new(status, message).into()
}

impl Stop {
    /// How any error ends a view.
    pub fn of(error: &anyhow::Error) -> Self {
        match error.downcast_ref::<Self>() {
            Some(stop) => Self::new(stop.status, stop),
            None => Self::new(Status::Fault, format_args!("error: {error:#}")),
        }
    }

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
