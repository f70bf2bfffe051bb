//! A list of machines in standard text, read a line at a time.

use std::io::{self, Read};

use notation::text::{Comments, Decoder, is_border, names_delimiter, opens_fence};

use crate::listener::Listener;

/// The bytes that are read at once.
const BLOCK: usize = 16 << 10;

/// The lines of a list, apart from borders, comments and a row of headings.
#[derive(Default)]
pub struct List {
    pub name: String,
    /// `None` once the file has ended.
    reader: Option<Box<dyn Read + Send>>,
    decoder: Decoder,
    /// Decoded text, of which the first `taken` bytes have been given out.
    text: String,
    taken: usize,
    number: u64,
    has_rows: bool,
    /// Whether a machine in a comment has been pointed out. That is done only once.
    has_warned: bool,
    max_line: u128,
}

/// A line of a list.
pub struct Line {
    /// From 1.
    pub number: u64,
    pub text: String,
    /// The limit that it is past. `text` is then only its end.
    pub past: Option<u128>,
}

impl List {
    pub fn new(name: String, reader: Box<dyn Read + Send>, max_line: u128) -> Self {
        Self { name, reader: Some(reader), max_line, ..Self::default() }
    }

    pub fn next_line(&mut self, listener: &dyn Listener) -> io::Result<Option<Line>> {
        while let Some(line) = self.any_line(listener)? {
            let text = line.text.trim_start();
            let is_comment = Comments::BesideCells.open(text);
            if is_comment && !self.has_warned && tm::find_standard(text).is_some() {
                let message = "this comment has a machine, which is not read";
                listener.note(&format!("warning: {}:{}: {message}", self.name, line.number));
                self.has_warned = true;
            }
            let is_layout = is_border(text) || names_delimiter(text) || opens_fence(text);
            let is_row = !is_comment && !is_layout;
            // Only the first row can be the headings.
            let is_skipped = !is_row || (!self.has_rows && is_headings(text));
            self.has_rows |= is_row;
            if !is_skipped || line.past.is_some() {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    fn any_line(&mut self, listener: &dyn Listener) -> io::Result<Option<Line>> {
        // The bytes of this line that are held and have no line end, and those that were let go
        // because the line is past the limit. So an endless line takes no more memory than that.
        let (mut searched, mut dropped) = (0, 0);
        loop {
            let rest = &self.text[self.taken..];
            let end = rest[searched..].find('\n').map(|at| searched + at);
            if end.is_some() || self.reader.is_none() {
                let length = end.unwrap_or(rest.len());
                if end.is_none() && dropped + length == 0 {
                    return Ok(None);
                }
                let past = ((dropped + length) as u128 > self.max_line).then_some(self.max_line);
                let text = rest[..length].to_owned();
                self.taken += length + usize::from(end.is_some());
                self.number += 1;
                return Ok(Some(Line { number: self.number, text, past }));
            }
            searched = rest.len();
            if searched as u128 > self.max_line {
                (self.taken, dropped, searched) = (self.text.len(), dropped + searched, 0);
            }
            self.read_block(listener)?;
        }
    }

    fn read_block(&mut self, listener: &dyn Listener) -> io::Result<()> {
        let mut block = [0; BLOCK];
        let length = match self.reader.as_mut().map_or(Ok(0), |reader| reader.read(&mut block)) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            other => other?,
        };
        self.reader.take_if(|_| length == 0);
        self.text.drain(..std::mem::take(&mut self.taken));
        let text = self.decoder.decode(block[..length].to_vec(), length == 0);
        self.text += &text.map_err(io::Error::other)?;
        for warning in self.decoder.warnings.drain(..) {
            listener.note(&format!("warning: {}: {warning}", self.name));
        }
        Ok(())
    }
}

/// Whether a line names the columns, one of which is for the machines.
fn is_headings(line: &str) -> bool {
    let is_title = |word: &str| matches!(word, "machine" | "tm" | "code" | "ttable");
    let text = line.to_lowercase();
    let mut words = text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let has_columns = line.contains(['\t', ',', ';', '|']);
    tm::find_standard(line).is_none()
        && if has_columns { words.any(is_title) } else { words.all(is_title) }
}
