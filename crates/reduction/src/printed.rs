//! α as a user would be given it: printed, and then parsed by a crate that knows nothing of it.

use formula::Alpha;
use medvedev::Formula;

use crate::fault::Cause;

/// The text of α, and the formula that it was read back as.
#[derive(Debug)]
#[non_exhaustive]
pub struct Printed {
    /// The text.
    pub text: String,
    /// The formula. Its offsets are into `text`.
    pub formula: Formula,
}

impl Printed {
    /// The caller has seen to it that α fits in memory.
    pub(crate) fn new(alpha: &Alpha<'_>) -> Result<Self, Cause> {
        let mut text = Vec::with_capacity(alpha.size() as usize);
        alpha.write(&mut text)?;
        Self::parse(text)
    }

    /// The same for a plain code.
    pub(crate) fn of_plain(alpha: &formula::plain::Alpha<'_>) -> Result<Self, Cause> {
        let mut text = Vec::new();
        alpha.write(&mut text)?;
        Self::parse(text)
    }

    fn parse(text: Vec<u8>) -> Result<Self, Cause> {
        let text = String::from_utf8(text)?;
        Ok(Self { formula: Formula::parse(&text)?, text })
    }
}
