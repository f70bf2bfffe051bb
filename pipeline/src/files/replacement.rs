//! A file that takes the place of another only once it is whole.

use std::fs::{self, File, Metadata};
use std::io;
use std::path::{Path, PathBuf};

use super::parts::parts;

pub(super) struct Replacement {
    file: File,
    part: PathBuf,
    path: PathBuf,
    existing: Option<Metadata>,
}

impl Replacement {
    /// Starts a temporary file in `folder`, which is that of `path`.
    pub(super) fn new(
        folder: &Path,
        path: PathBuf,
        existing: Option<Metadata>,
    ) -> io::Result<Self> {
        let mut options = File::options();
        options.write(true).create_new(true);
        #[cfg(unix)]
        {
            use std::os::unix::fs::{MetadataExt, OpenOptionsExt};
            // Until it has the old file's group, the new one is open to its owner at most.
            options.mode(existing.as_ref().map_or(0o666, |old| old.mode() & 0o600));
            super::parts::watch_signals();
        }
        let mut parts = parts();
        let (file, part) = tempfile::Builder::new()
            .prefix(".pipeline-")
            .suffix(".part")
            .make_in(folder, |name| options.open(name))?
            .into_parts();
        let replacement = Self { file, part: part.to_path_buf(), path, existing };
        parts.push(part);
        Ok(replacement)
    }

    pub(super) fn file(&self) -> &File {
        &self.file
    }

    pub(super) fn finish(self) -> io::Result<()> {
        if let Some(old) = &self.existing {
            // Some file systems report a full disk only now.
            self.file.sync_data()?;
            self.file.set_permissions(inherit(&self.file, old))?;
        }
        let _no_signal = parts();
        fs::rename(&self.part, &self.path)
    }
}

impl Drop for Replacement {
    fn drop(&mut self) {
        parts().retain(|part| **part != self.part);
    }
}

/// Gives `new` the owner and the group of `old` where that is allowed, and returns its permissions.
#[cfg(unix)]
fn inherit(new: &File, old: &Metadata) -> fs::Permissions {
    use std::os::unix::fs::{MetadataExt, PermissionsExt, fchown};
    let has_group = fchown(new, Some(old.uid()), Some(old.gid()))
        .or_else(|_| fchown(new, None, Some(old.gid())))
        .is_ok();
    // With another group, anybody may have changed sides between the group and the others.
    let common = old.mode() >> 3 & old.mode() & 0o7;
    let shared = if has_group { old.mode() & 0o077 } else { common * 0o011 };
    fs::Permissions::from_mode(old.mode() & 0o700 | shared)
}

#[cfg(not(unix))]
fn inherit(_: &File, old: &Metadata) -> fs::Permissions {
    old.permissions()
}
