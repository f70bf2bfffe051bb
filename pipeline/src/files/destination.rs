//! Where output goes. All of it passes through here, so that no closed pipe changes an exit status.

use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;
use show::output::{Render, Sink, Size};

use super::target::Target;

#[derive(clap::Args, Default)]
pub(crate) struct Destination {
    /// Write to this file, whose extension picks the format; it is replaced only once the new one is whole
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
}

impl Sink for Destination {
    fn take(&self, _: Size, render: Render<'_>) -> anyhow::Result<()> {
        self.stream(render)
    }
}

impl Destination {
    pub(crate) fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != "-")
    }

    pub(crate) fn extension(&self) -> Option<String> {
        Some(self.path()?.extension()?.to_str()?.to_lowercase())
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.path().is_none() && io::stdout().is_terminal()
    }

    /// A closed pipe ends the writing, and is no error, so the command
    /// goes on to its status. `render` is `Fn` so that no answer can depend on its running to the end.
    pub(crate) fn stream(
        &self,
        render: impl Fn(&mut dyn Write) -> io::Result<()>,
    ) -> anyhow::Result<()> {
        self.open(AtClosedPipe::Stop, render).map(drop)
    }

    /// Writes what `compute` shows. A closed pipe stops it, and then there is no answer.
    pub(crate) fn until_closed<T>(
        &self,
        compute: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> anyhow::Result<Option<T>> {
        self.open(AtClosedPipe::Stop, compute)
    }

    /// Writes what `compute` shows on the way to its answer. After a closed pipe the rest of the text
    /// is dropped, and `compute` still gives its answer.
    pub(crate) fn live<T>(
        &self,
        compute: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> anyhow::Result<T> {
        self.open(AtClosedPipe::Discard, compute)?.context("the answer was lost")
    }

    fn open<T>(
        &self,
        closed: AtClosedPipe,
        render: impl FnOnce(&mut dyn Write) -> io::Result<T>,
    ) -> anyhow::Result<Option<T>> {
        let written = Target::open(self.path()).and_then(|target| {
            let answer = buffered(target.writer(), closed, render)?;
            target.finish().map(|()| answer)
        });
        written.with_context(|| match self.path() {
            Some(path) => format!("cannot write {}", path.display()),
            None => "cannot write to standard output".to_owned(),
        })
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum AtClosedPipe {
    Stop,
    Discard,
}

/// Gives nothing if `render` was stopped by a closed pipe.
fn buffered<T>(
    out: impl Write,
    closed: AtClosedPipe,
    render: impl FnOnce(&mut dyn Write) -> io::Result<T>,
) -> io::Result<Option<T>> {
    let mut out = BufWriter::with_capacity(64 << 10, Watched { out, closed, failure: None });
    let result = render(&mut out).and_then(|answer| out.flush().map(|()| answer));
    match out.into_parts().0.failure {
        None => result.map(Some),
        Some(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(result.ok()),
        Some(error) => Err(error),
    }
}

/// Keeps the first failure, which a serializer on its way would turn into text.
struct Watched<W> {
    out: W,
    closed: AtClosedPipe,
    failure: Option<io::Error>,
}

impl<W> Watched<W> {
    fn attempt(&mut self, action: impl FnOnce(&mut W) -> io::Result<()>) -> io::Result<()> {
        if self.failure.is_none() {
            self.failure = action(&mut self.out).err();
        }
        match self.failure.as_ref().map(io::Error::kind) {
            None => Ok(()),
            Some(io::ErrorKind::BrokenPipe) if self.closed == AtClosedPipe::Discard => Ok(()),
            Some(kind) => Err(kind.into()),
        }
    }
}

impl<W: Write> Write for Watched<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|out| out.write_all(bytes)).map(|()| bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush)
    }
}
