//! JSON and RON, with one item on a line down to a given depth.

use std::io::{self, Write};

use serde::Serialize;
use serde_json::ser::Formatter;

use super::about::WithAbout;

#[derive(Clone, Copy)]
pub enum Encoding {
    Json,
    Ron,
}

/// A structure whose first two fields are `format` and `version`.
pub(crate) struct Data<'a, T> {
    pub(crate) value: &'a T,
    /// Goes in after those two, as the field `about`.
    pub(crate) about: &'a [String],
    /// What is nested deeper than this stays on its line.
    pub(crate) depth: usize,
}

impl<T: Serialize> Data<'_, T> {
    pub(crate) fn write(&self, encoding: Encoding, out: &mut dyn Write) -> io::Result<()> {
        // The lines of `about` stay on one line, whatever the layout of the rest.
        let (value, lines) = (self.value, Some(self.about).filter(|lines| !lines.is_empty()));
        match encoding {
            Encoding::Json => {
                let about =
                    lines.map(|lines| serde_json::value::to_raw_value(&lines)).transpose()?;
                let layout = Layout { limit: self.depth, depth: 0, has_items: false };
                let mut json = serde_json::Serializer::with_formatter(&mut *out, layout);
                WithAbout { value, about }.serialize(&mut json)?;
            }
            Encoding::Ron => {
                let about = lines.map(|lines| ron::value::RawValue::from_rust(&lines));
                let about = about.transpose().map_err(io::Error::other)?;
                let layout = ron::ser::PrettyConfig::new()
                    .depth_limit(self.depth)
                    .indentor("  ")
                    .new_line("\n")
                    .struct_names(true);
                ron::Options::default()
                    .to_io_writer_pretty(&mut *out, &WithAbout { value, about }, layout)
                    .map_err(io::Error::other)?;
            }
        }
        writeln!(out)
    }
}

struct Layout {
    limit: usize,
    depth: usize,
    has_items: bool,
}

impl Layout {
    fn open<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        (self.depth, self.has_items) = (self.depth + 1, false);
        out.write_all(bracket.as_bytes())
    }

    fn item<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.has_items = true;
        match (self.depth <= self.limit, first) {
            (true, _) => write!(out, "{}\n{:2$}", if first { "" } else { "," }, "", 2 * self.depth),
            (false, true) => Ok(()),
            (false, false) => out.write_all(b", "),
        }
    }

    fn close<W: ?Sized + Write>(&mut self, out: &mut W, bracket: &str) -> io::Result<()> {
        self.depth -= 1;
        if std::mem::replace(&mut self.has_items, true) && self.depth < self.limit {
            write!(out, "\n{:1$}", "", 2 * self.depth)?;
        }
        out.write_all(bracket.as_bytes())
    }
}

impl Formatter for Layout {
    fn begin_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "[")
    }

    fn begin_array_value<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn end_array<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "]")
    }

    fn begin_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.open(out, "{")
    }

    fn begin_object_key<W: ?Sized + Write>(&mut self, out: &mut W, first: bool) -> io::Result<()> {
        self.item(out, first)
    }

    fn begin_object_value<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        out.write_all(b": ")
    }

    fn end_object<W: ?Sized + Write>(&mut self, out: &mut W) -> io::Result<()> {
        self.close(out, "}")
    }
}

/// A list that is produced while it is written.
pub(crate) struct Streamed<F>(pub(crate) F);

impl<F: Fn() -> I, I: Iterator<Item: Serialize>> Serialize for Streamed<F> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq((self.0)())
    }
}
