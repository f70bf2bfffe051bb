//! What `-o` names: a stream that is written as it is, or a file that is replaced.

use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

use super::replacement::Replacement;

/// As many as Linux follows.
const MAX_LINKS: usize = 40;

pub(super) enum Target {
    Stream(File),
    #[cfg(not(unix))]
    Stdout,
    File(Box<Replacement>),
}

impl Target {
    /// With no path it is standard output.
    pub(super) fn open(path: Option<&Path>) -> io::Result<Self> {
        let Some(given) = path else { return Self::stdout() };
        let existing = match fs::metadata(given) {
            Err(error) if error.kind() == io::ErrorKind::NotFound => None,
            found => Some(found?),
        };
        // Links are followed one by one, since the last may dangle, or stand for an open descriptor.
        let mut path = given.to_owned();
        for _ in 0..=MAX_LINKS {
            let folder = folder_of(&path).canonicalize()?;
            #[cfg(unix)]
            if let Some(stream) = descriptor(&folder, &path)? {
                return Ok(Self::Stream(stream));
            }
            if path.is_symlink() {
                path = folder.join(path.read_link()?);
            } else if existing.as_ref().is_some_and(|found| !found.is_file()) {
                // A device or a pipe cannot be replaced.
                return File::options().write(true).open(given).map(Self::Stream);
            } else {
                return Replacement::new(&folder, path, existing).map(Box::new).map(Self::File);
            }
        }
        Err(io::Error::other("too many links lead to it"))
    }

    /// Past the standard library's line buffer, which would search every byte for a newline.
    #[cfg(unix)]
    fn stdout() -> io::Result<Self> {
        duplicate(io::stdout()).map(Self::Stream)
    }

    #[cfg(not(unix))]
    fn stdout() -> io::Result<Self> {
        Ok(Self::Stdout)
    }

    pub(super) fn writer(&self) -> Box<dyn Write + '_> {
        match self {
            Self::Stream(file) => Box::new(file),
            #[cfg(not(unix))]
            Self::Stdout => Box::new(io::stdout().lock()),
            Self::File(replacement) => Box::new(replacement.file()),
        }
    }

    /// To be called once all is written. Otherwise a file is left as it was.
    pub(super) fn finish(self) -> io::Result<()> {
        if let Self::File(replacement) = self { replacement.finish() } else { Ok(()) }
    }
}

fn folder_of(path: &Path) -> PathBuf {
    Path::new(".").join(path.parent().unwrap_or(path))
}

#[cfg(unix)]
fn duplicate(stream: impl std::os::fd::AsFd) -> io::Result<File> {
    stream.as_fd().try_clone_to_owned().map(File::from)
}

/// The stream that `path` stands for, if `folder` lists the open descriptors of a process.
///
/// Whoever opened the descriptor has chosen between `>` and `>>`, so nothing is truncated here.
#[cfg(unix)]
fn descriptor(folder: &Path, path: &Path) -> io::Result<Option<File>> {
    let is_bsd = folder == "/dev/fd";
    let is_linux = folder.starts_with("/proc") && folder.ends_with("fd");
    if !is_bsd && !is_linux {
        return Ok(None);
    }
    let is_own = is_bsd || fs::canonicalize("/proc/self").is_ok_and(|own| folder.starts_with(own));
    let stream = match path.file_name().and_then(|name| name.to_str()) {
        Some("1") if is_own => duplicate(io::stdout()),
        Some("2") if is_own => duplicate(io::stderr()),
        // Linux opens the file anew, and would let us write to one that was only opened for reading.
        _ if path.symlink_metadata()?.permissions().readonly() => {
            Err(io::Error::other("it is open only for reading"))
        }
        _ => File::options().append(true).open(path),
    };
    stream.map(Some)
}
