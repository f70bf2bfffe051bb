//! A list of machines in standard text, read a line at a time.

use std::fs::File;
use std::io::{self, Read};
use std::ops::Range;
use std::path::Path;

use anyhow::Context;
use encoding_rs::{Decoder, UTF_8};

use crate::words::{bytes, cut};

/// The longest line, unless `--max-read` says otherwise.
pub(super) const MAX_LINE: u128 = 1 << 20;

/// The bytes that are read at once.
const BLOCK: usize = 16 << 10;

/// The lines of a list, apart from empty ones, comments and a row of headings.
pub(crate) struct List {
    pub(crate) name: String,
    reader: Box<dyn Read + Send>,
    /// `None` once the file has ended.
    decoder: Option<Decoder>,
    /// Decoded text, of which the first `taken` bytes have been given out.
    text: String,
    taken: usize,
    /// The last line ended with CR, so an LF now is part of that line's end.
    after_return: bool,
    number: u64,
    has_rows: bool,
    max_line: u128,
}

/// A line of a list.
pub(crate) struct Line {
    /// From 1.
    pub(crate) number: u64,
    pub(crate) text: String,
    /// The limit that it is past. `text` is then only its end.
    past: Option<u128>,
}

impl List {
    /// A file, or standard input for `-`.
    pub(super) fn open(path: &Path, max_line: u128) -> anyhow::Result<Self> {
        let name = if path == "-" { "<stdin>".to_owned() } else { path.display().to_string() };
        let reader: Box<dyn Read + Send> = match path == "-" {
            true => Box::new(super::source::stdin()?),
            false => Box::new(File::open(path).with_context(|| format!("cannot read {name}"))?),
        };
        Ok(Self::new(name, reader, max_line))
    }

    pub(super) fn new(name: String, reader: Box<dyn Read + Send>, max_line: u128) -> Self {
        // This decoder changes to UTF-16 at a byte-order mark.
        let (decoder, text) = (Some(UTF_8.new_decoder()), String::new());
        let (taken, after_return, number, has_rows) = (0, false, 0, false);
        Self { name, reader, decoder, text, taken, after_return, number, has_rows, max_line }
    }

    pub(crate) fn next_line(&mut self) -> io::Result<Option<Line>> {
        while let Some(line) = self.any_line()? {
            let text = line.text.trim_start();
            // A spreadsheet leaves its separators on an empty row, and Markdown draws a rule.
            let marks = if text.contains('|') { "|-:" } else { ",;\"" };
            let is_empty = text.chars().all(|c| c.is_whitespace() || marks.contains(c));
            let is_remark = is_empty || ["#", "```", "sep="].iter().any(|it| text.starts_with(it));
            if is_remark && line.past.is_none() {
                continue;
            }
            if std::mem::replace(&mut self.has_rows, true) || !line.is_headings() {
                return Ok(Some(line));
            }
        }
        Ok(None)
    }

    fn any_line(&mut self) -> io::Result<Option<Line>> {
        let (mut searched, mut dropped) = (0, 0);
        loop {
            if self.taken < self.text.len() && std::mem::take(&mut self.after_return) {
                self.taken += usize::from(self.text[self.taken..].starts_with('\n'));
            }
            let rest = &self.text[self.taken..];
            let end = rest[searched..].find(['\n', '\r']).map(|at| searched + at);
            if end.is_some() || self.decoder.is_none() {
                let length = end.unwrap_or(rest.len());
                if end.is_none() && dropped + length == 0 {
                    return Ok(None);
                }
                let past = ((dropped + length) as u128 > self.max_line).then_some(self.max_line);
                let text = rest[..length].to_owned();
                self.after_return = rest[length..].starts_with('\r');
                self.taken += length + usize::from(end.is_some());
                self.number += 1;
                return Ok(Some(Line { number: self.number, text, past }));
            }
            searched = rest.len();
            if searched as u128 > self.max_line {
                (self.taken, dropped, searched) = (self.text.len(), dropped + searched, 0);
            }
            self.read_block()?;
        }
    }

    fn read_block(&mut self) -> io::Result<()> {
        let mut block = [0; BLOCK];
        let length = match self.reader.read(&mut block) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => return Ok(()),
            other => other?,
        };
        self.text.drain(..std::mem::take(&mut self.taken));
        if let Some(decoder) = &mut self.decoder {
            self.text.reserve(decoder.max_utf8_buffer_length(length).expect("a block is small"));
            let _ = decoder.decode_to_string(&block[..length], &mut self.text, length == 0);
        }
        self.decoder.take_if(|_| length == 0);
        Ok(())
    }
}

impl Line {
    /// Where the machine is among the columns. Whether it is well formed is for its reader to say.
    pub(crate) fn machine(&self) -> Result<Range<usize>, String> {
        if let Some(limit) = self.past {
            return Err(format!("this line is past the limit of {} (--max-read)", bytes(limit)));
        }
        let text = &self.text;
        let start_of = |word: &str| word.as_ptr().addr() - text.as_ptr().addr();
        let mut tables = text.split(parts_words).filter(|word| resembles_table(word));
        let Some(first) = tables.next() else {
            return Err(format!("there is no machine in standard text in {:?}", cut(text, 60)));
        };
        let start = start_of(first);
        let remark = text[start..].find('#').map_or(text.len(), |at| start + at);
        let end = if first.contains('_') && !first.ends_with('_') {
            // The reader refuses cells in another column, unless they repeat the machine, as a link does.
            let mut others = tables.filter(|word| *word != first && start_of(word) < remark);
            let last = others.next_back().unwrap_or(first);
            start_of(last) + last.len()
        } else {
            // Older lists have spaces between cells, and the reader knows where those end.
            let is_border = |c: char| parts_words(c) && !c.is_whitespace();
            text[start..].find(is_border).map_or(text.len(), |at| start + at)
        };
        Ok(start..start + text[start..end].trim_end().len())
    }

    /// Whether it names the columns, one of which is for the machines.
    fn is_headings(&self) -> bool {
        let is_title = |column: &str| {
            let title = column.trim().trim_matches('"').to_lowercase().replace('_', " ");
            matches!(&*title, "machine" | "machine code" | "tm" | "code" | "ttable")
        };
        self.past.is_none()
            && self.machine().is_err()
            && self.text.split(['\t', ',', ';', '|']).any(is_title)
    }
}

pub(super) fn holds_machine(text: &str) -> bool {
    text.split(parts_words).any(resembles_table)
}

fn parts_words(c: char) -> bool {
    c.is_whitespace() || c.is_ascii_punctuation() && !matches!(c, '_' | '-' | '.' | '\\')
}

/// Whether at least half of a word is cells such as `1RB`, so that a mistyped table still counts.
fn resembles_table(word: &str) -> bool {
    let has_rows = word.contains('_');
    let is_rule = |cell: &[u8]| {
        // Words such as `3rd` are not taken for cells.
        let folded = |at: usize| if has_rows { cell[at].to_ascii_uppercase() } else { cell[at] };
        cell.len() == 3
            && matches!(
                [0, 1, 2].map(folded),
                [b'0'..=b'9', b'L' | b'R', b'A'..=b'Z']
                    | [b'A'..=b'Z', b'0'..=b'9', b'L' | b'R']
                    | [b'A'..=b'Z', b'L' | b'R', b'0'..=b'9']
            )
    };
    let (mut cells, mut rules, mut undefined) = (0, 0, 0);
    for cell in word.split('_').flat_map(|row| row.as_bytes().chunks(3)) {
        cells += 1;
        rules += usize::from(is_rule(cell));
        undefined += usize::from(matches!(cell, b"---" | b"..."));
    }
    (rules > 0 || has_rows && undefined > 0) && 2 * (rules + undefined) >= cells
}
