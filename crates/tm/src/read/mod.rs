//! Reading a machine in any format. Each format has a file, and all of them fill a `Draft`.

mod draft;
mod error;
mod format;
mod jflap;
mod morphett;
mod native;
mod orear;
mod recognise;
mod standard;
mod standard_line;
mod tmio;
mod tmsim;
mod token;
mod value;
mod word;
mod xml;
mod yaml;
mod yedidia;

use std::borrow::Cow;

pub use error::{ReadError, Warning};
pub use format::{Format, UnknownFormat};

use crate::Machine;
use token::{Source, Token};

/// What to use in place of what the text says.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct ReadOptions {
    format: Option<Format>,
    input: Option<String>,
    start: Option<String>,
}

impl ReadOptions {
    /// Read this format, whatever the text looks like.
    #[must_use]
    pub fn format(self, format: Format) -> Self {
        Self { format: Some(format), ..self }
    }

    /// Start on this word, spelt as the format spells one. The empty word is the blank tape.
    #[must_use]
    pub fn input(self, word: &str) -> Self {
        Self { input: Some(word.to_owned()), ..self }
    }

    /// Start in the state with this name.
    #[must_use]
    pub fn start(self, state: &str) -> Self {
        Self { start: Some(state.to_owned()), ..self }
    }

    fn given_input(&self) -> Option<Token<'_>> {
        self.input.as_deref().map(Token::given)
    }

    fn given_start(&self) -> Option<Token<'_>> {
        self.start.as_deref().map(Token::given)
    }
}

/// A machine that has been read.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Reading {
    /// The machine.
    pub machine: Machine,
    /// The format that it was in.
    pub format: Format,
    /// What its author may not have meant.
    pub warnings: Vec<Warning>,
}

/// Reads a machine, in the format that the options name or else the one that the text looks like.
pub fn read(text: &str, options: &ReadOptions) -> Result<Reading, ReadError> {
    let body = text.trim_start_matches('\u{feff}');
    let skipped = text.len() - body.len();
    let restore = |place: &mut error::Place| *place = place.start + skipped..place.end + skipped;
    let mut result = read_source(Source(&without_lone_returns(body)), options);
    match &mut result {
        Ok(reading) => reading.warnings.iter_mut().flat_map(|w| &mut w.places).for_each(restore),
        Err(error) => error.places.iter_mut().for_each(restore),
    }
    result
}

fn read_source(source: Source, options: &ReadOptions) -> Result<Reading, ReadError> {
    let format = options.format.map_or_else(|| recognise::format(source), Ok)?;
    let (machine, warnings) = match format {
        Format::Ron => native::read(source, value::Syntax::Ron, options),
        Format::Json => native::read(source, value::Syntax::Json, options),
        Format::Standard => standard::read(source, options),
        Format::Morphett => morphett::read(source, options),
        Format::Tmio => tmio::read(source, options),
        Format::Jflap => jflap::read(source, options),
        Format::Tmsim => tmsim::read(source, options),
        Format::Orear => orear::read(source, options),
        Format::Yedidia => yedidia::read(source, options),
    }?;
    Ok(Reading { machine, format, warnings })
}

/// Turns each CR that ends a line by itself into LF, which moves no byte.
fn without_lone_returns(text: &str) -> Cow<'_, str> {
    let lone = |at: usize| !text[at + 1..].starts_with('\n');
    if !text.match_indices('\r').any(|(at, _)| lone(at)) {
        return text.into();
    }
    text.char_indices().map(|(at, c)| if c == '\r' && lone(at) { '\n' } else { c }).collect()
}
