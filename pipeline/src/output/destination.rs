//! Standard output, or a file that is replaced only once the new one is whole.

use std::fs::{self, File};
use std::io::{self, BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};

use anyhow::Context;

use super::bytes;
use crate::cli;
use crate::status::{Status, stop};

#[derive(clap::Args)]
pub(crate) struct Destination {
    /// Write to this file, whose extension picks the format; it is replaced only once the new one is whole
    #[arg(short, long, value_name = "FILE")]
    output: Option<PathBuf>,
    /// Refuse output that is larger than this, before any of it is written
    #[arg(long, value_name = "SIZE", default_value = "4GiB", value_parser = cli::size, help_heading = "Limits")]
    pub(crate) max_size: u128,
}

impl Destination {
    fn path(&self) -> Option<&Path> {
        self.output.as_deref().filter(|path| *path != "-")
    }

    pub(crate) fn extension(&self) -> Option<String> {
        Some(self.path()?.extension()?.to_str()?.to_lowercase())
    }

    pub(crate) fn is_terminal(&self) -> bool {
        self.path().is_none() && io::stdout().is_terminal()
    }

    /// Refuses at once an output that is known to have at least this many bytes.
    pub(crate) fn allow(&self, at_least: u128) -> anyhow::Result<()> {
        self.refuse_past(at_least, "at least ")
    }

    fn refuse_past(&self, size: u128, qualifier: &str) -> anyhow::Result<()> {
        if size <= self.max_size {
            return Ok(());
        }
        let (size, limit) = (bytes(size), bytes(self.max_size));
        Err(stop(
            Status::Unknown,
            format_args!(
                "Nothing was written: the output is {qualifier}{size}, past the limit of {limit} (--max-size)."
            ),
        ))
    }

    /// Renders twice: once to measure the output, and once to write it.
    pub(crate) fn write(
        &self,
        render: &mut dyn FnMut(&mut dyn Write) -> io::Result<()>,
    ) -> anyhow::Result<()> {
        let mut counter = Counter { count: 0, limit: self.max_size.max(256 << 20) };
        let whole = render(&mut counter).is_ok();
        self.refuse_past(counter.count, if whole { "" } else { "at least " })?;
        self.stream(render)
    }

    /// Writes without measuring.
    pub(crate) fn stream(
        &self,
        render: impl FnOnce(&mut dyn Write) -> io::Result<()>,
    ) -> anyhow::Result<()> {
        match self.path() {
            Some(path) => {
                to_path(path, render).with_context(|| format!("cannot write {}", path.display()))
            }
            None => to_stdout(render).context("cannot write to standard output"),
        }
    }
}

fn buffered(
    out: impl Write,
    render: impl FnOnce(&mut dyn Write) -> io::Result<()>,
) -> io::Result<()> {
    let mut out = BufWriter::with_capacity(64 << 10, out);
    render(&mut out)?;
    out.flush()
}

/// Past the standard library's line buffer, which would search every byte for a newline.
#[cfg(unix)]
fn to_stdout(render: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    buffered(File::from(std::os::fd::AsFd::as_fd(&io::stdout()).try_clone_to_owned()?), render)
}

#[cfg(not(unix))]
fn to_stdout(render: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    buffered(io::stdout().lock(), render)
}

fn to_path(path: &Path, render: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> io::Result<()> {
    let existing = fs::metadata(path).ok();
    if existing.as_ref().is_some_and(|found| !found.is_file()) {
        // A device or a pipe cannot be replaced.
        return buffered(File::options().write(true).open(path)?, render);
    }
    // A link keeps pointing at the file.
    let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
    let folder = path.parent().filter(|parent| *parent != "").unwrap_or(Path::new("."));
    let create = |name: &Path| File::create_new(name);
    let new =
        tempfile::Builder::new().prefix(".pipeline-").suffix(".part").make_in(folder, create)?;
    buffered(new.as_file(), render)?;
    if let Some(existing) = existing {
        // Some file systems report a full disk only now.
        new.as_file().sync_data()?;
        new.as_file().set_permissions(existing.permissions())?;
    }
    new.persist(path)?;
    Ok(())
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
