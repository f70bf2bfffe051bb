//! Where a view writes. An output is measured first, so that none of a refused one is written.

use std::cell::OnceCell;
use std::fmt;
use std::io::{self, Write};

use serde::Serialize;

use super::data::{Data, Encoding};
use super::page::Page;
use crate::listener::Listener;
use crate::status::{Status, Stop};
use crate::words::bytes;

/// The default of `--max-size`.
pub const MAX_SIZE: u128 = 4 << 30;

/// Writes an output. It may be called again, or be cut short, so no answer can depend on it.
pub type Render<'a> = &'a dyn Fn(&mut dyn Write) -> io::Result<()>;

/// A front end's place for an output.
pub trait Sink {
    fn take(&self, size: Size, render: Render<'_>) -> anyhow::Result<()>;
}

/// What a view needs of its front end.
#[derive(Clone, Copy)]
pub struct Output<'a> {
    pub sink: &'a dyn Sink,
    pub listener: &'a dyn Listener,
    /// Whether long families are shown in full.
    pub all: bool,
    pub max_size: u128,
}

/// The size of an output. It is the cause of a refusal, and can be taken from that error.
#[derive(Debug, Clone, Copy)]
pub struct Size {
    pub bytes: u128,
    /// If not, `bytes` is a lower bound.
    pub is_exact: bool,
}

impl fmt::Display for Size {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}{}", if self.is_exact { "" } else { "at least " }, bytes(self.bytes))
    }
}

impl Output<'_> {
    /// Refuses at once an output that is known to have at least this many bytes.
    pub(crate) fn allow(&self, at_least: u128) -> anyhow::Result<()> {
        let size = Size { bytes: at_least, is_exact: false };
        if at_least > self.max_size { Err(self.refusal(size)) } else { Ok(()) }
    }

    fn refusal(&self, size: Size) -> anyhow::Error {
        let limit = bytes(self.max_size);
        anyhow::Error::msg(size).context(Stop::new(
            Status::Unknown,
            format_args!(
                "Nothing was written: the output is {size}, past the limit of {limit} (--max-size)."
            ),
        ))
    }

    /// The size of what `view` writes, or would write but for the limit. None of it is kept.
    pub fn measure<T>(&self, view: impl FnOnce(&Output<'_>) -> anyhow::Result<T>) -> Option<Size> {
        let meter = Meter::default();
        match view(&Output { sink: &meter, ..*self }) {
            Ok(_) => meter.0.into_inner(),
            Err(refusal) => refusal.downcast_ref().copied(),
        }
    }

    /// Renders twice: once to measure the output, and once to write it.
    pub(crate) fn write(&self, render: Render<'_>) -> anyhow::Result<()> {
        let mut counter = Counter { count: 0, limit: self.max_size.max(256 << 20) };
        let is_exact = render(&mut counter).is_ok();
        let size = Size { bytes: counter.count, is_exact };
        if size.bytes > self.max_size {
            Err(self.refusal(size))
        } else {
            self.sink.take(size, render)
        }
    }

    /// The text view, under the lines that say what it is about.
    pub(crate) fn text(
        &self,
        about: &[String],
        view: impl Fn(&mut Page<'_>) -> io::Result<()>,
    ) -> anyhow::Result<()> {
        self.write(&|out| {
            let mut page = Page::new(out, self.all);
            page.lines(about)?;
            view(&mut page)
        })
    }

    pub(crate) fn data<T: Serialize>(
        &self,
        encoding: Encoding,
        data: Data<'_, T>,
    ) -> anyhow::Result<()> {
        self.write(&|out| data.write(encoding, out))
    }

    /// Text that is ready as it is.
    pub(crate) fn verbatim(&self, text: &str) -> anyhow::Result<()> {
        self.write(&|out| writeln!(out, "{}", text.trim_end_matches('\n')))
    }
}

/// Takes the size of an output in place of its bytes.
#[derive(Default)]
struct Meter(OnceCell<Size>);

impl Sink for Meter {
    fn take(&self, size: Size, _: Render<'_>) -> anyhow::Result<()> {
        self.0.get_or_init(|| size);
        Ok(())
    }
}

struct Counter {
    count: u128,
    limit: u128,
}

impl Write for Counter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.count += bytes.len() as u128;
        if self.count > self.limit {
            Err(io::ErrorKind::FileTooLarge.into())
        } else {
            Ok(bytes.len())
        }
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
