//! A check that failed, although the theorems say that it cannot.

use std::error::Error;

use crate::progress::Stage;

pub(crate) type Cause = Box<dyn Error + Send + Sync>;

/// A fault in this library: something that it built did not pass its check. No verdict follows.
#[derive(Debug, thiserror::Error)]
#[error("{cause}")]
pub struct Fault {
    stage: Stage,
    cause: Cause,
}

impl Fault {
    pub(crate) fn new(stage: Stage, cause: impl Into<Cause>) -> Self {
        Self { stage, cause: cause.into() }
    }

    /// Where the check failed.
    pub fn stage(&self) -> Stage {
        self.stage
    }
}
