//! Reading a file or standard input, up to a limit.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;
use std::sync::atomic::{AtomicBool, Ordering};

use anyhow::{Context, bail, ensure};
use show::input::Source;
use show::words::bytes;

use crate::terminal::Terminal;

/// The text of a file, or of standard input for `-`.
pub(crate) fn text(path: &Path, limit: u128) -> anyhow::Result<Source> {
    let Opened { name, reader, size } = open(path)?;
    let content = read(reader, size, limit).with_context(|| format!("cannot read {name}"))?;
    Source::decoded(name, content, &Terminal)
}

pub(crate) struct Opened {
    pub(crate) name: String,
    pub(crate) reader: Box<dyn Read + Send>,
    /// 0 if it is not known.
    size: u64,
}

/// Opens a file, or standard input for `-`.
pub(crate) fn open(path: &Path) -> anyhow::Result<Opened> {
    static TAKEN: AtomicBool = AtomicBool::new(false);
    if path == "-" {
        ensure!(!TAKEN.swap(true, Ordering::Relaxed), "only one argument can be `-`");
        return Ok(Opened { name: "<stdin>".to_owned(), reader: Box::new(io::stdin()), size: 0 });
    }
    let name = path.display().to_string();
    let file = File::open(path).and_then(|file| Ok((file.metadata()?.len(), file)));
    let (size, file) = file.with_context(|| format!("cannot read {name}"))?;
    Ok(Opened { name, reader: Box::new(file), size })
}

fn read(reader: impl Read, size: u64, limit: u128) -> anyhow::Result<Vec<u8>> {
    let past = || format!("the file size limit of {} (--max-read)", bytes(limit));
    ensure!(u128::from(size) <= limit, "at {} it is past {}", bytes(size.into()), past());
    let mut content = Vec::new();
    let mut reader = reader.take(u64::try_from(limit).unwrap_or(u64::MAX).saturating_add(1));
    let reserved = content.try_reserve_exact(size as usize).map_err(io::Error::from);
    match reserved.and_then(|()| reader.read_to_end(&mut content)) {
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
            bail!("memory ran out before {}", past())
        }
        Err(error) => Err(error.into()),
        Ok(size) if size as u128 > limit => bail!("it is past {}", past()),
        Ok(_) => Ok(content),
    }
}
