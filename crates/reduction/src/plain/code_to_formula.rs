//! §5 alone: (P, 𝒟) ↦ α.

use formula::plain::Alpha;
use wmcode::plain::Code;

/// A plain code, with its formula. It comes from a [`Code`] by [`From`].
#[derive(Debug, Clone)]
pub struct Reduction {
    code: Code,
    comments: Vec<String>,
}

impl From<Code> for Reduction {
    fn from(code: Code) -> Self {
        Self { code, comments: Vec::new() }
    }
}

impl Reduction {
    /// With these lines in the opening comment of α. Whatever they hold, they stay a comment.
    #[must_use]
    pub fn with_comments(self, comments: Vec<String>) -> Self {
        Self { comments, ..self }
    }

    /// The lines that were given to [`Self::with_comments`].
    pub fn comments(&self) -> &[String] {
        &self.comments
    }

    /// (P, 𝒟).
    pub fn code(&self) -> &Code {
        &self.code
    }

    /// α.
    pub fn alpha(&self) -> Alpha<'_> {
        self.comments.iter().fold(Alpha::new(&self.code), Alpha::comment)
    }
}
