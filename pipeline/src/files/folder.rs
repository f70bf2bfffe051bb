//! Writes a proof into a folder, which may hold an earlier proof and the user's own files.
//!
//! The folder has a record of what was written there, with a digest for each file. A file that is
//! not in the record, or has been changed since, is the user's, and is never replaced or removed.

use std::collections::BTreeMap;
use std::fs;
use std::io::{self, ErrorKind};
use std::path::{Component, Path, PathBuf};

use anyhow::{Context, anyhow, bail};
use itertools::Itertools;
use same_file::is_same_file;
use sha2::{Digest, Sha256};
use show::listener::Task;
use show::views::prove::Files;
use show::words::counted;

use crate::terminal::Terminal;

const RECORD: &str = ".pipeline-files";

const RECORD_HEADER: &str =
    "# The files that `pipeline prove` wrote here, and may replace. Version 1.\n";

/// The digest of each file, by its path within the folder.
type Digests = BTreeMap<String, String>;

/// Files that would not change are left as they are, so `make` need not compile them again.
///
/// `summary` is the file that the command writes next. It is an error if that is one of the proof's.
pub(crate) fn write(files: Files<'_>, folder: &Path, summary: Option<&Path>) -> anyhow::Result<()> {
    let _task = Task::new(&Terminal, "writing the proof");
    let survey = Survey::new(files, folder)?;
    if let Some((first, others)) = survey.in_the_way().split_first() {
        return Err(obstacle(first, others.len()));
    }
    // What is outdated goes first, so a run that is cut short leaves no earlier result to be checked.
    survey.remove_outdated()?;
    create(&folder.join(RECORD), &survey.new_record())?;
    files(&mut |name, text| {
        if survey.is_current(name) { Ok(()) } else { create(&folder.join(name), text) }
    })?;
    // Only now do the files exist, so that links to them can be told.
    if let Some(path) = summary.filter(|path| survey.is_in_proof(path)) {
        bail!(
            "{} is a file of the proof, so -o cannot write there. The proof itself is whole",
            path.display()
        );
    }
    Ok(())
}

/// The folder before anything is written.
struct Survey<'a> {
    folder: &'a Path,
    /// The files of the new proof.
    wanted: Digests,
    /// The files that were written here last time.
    recorded: Digests,
    /// What the folder holds now, under any of those names.
    found: Digests,
}

impl<'a> Survey<'a> {
    fn new(files: Files<'_>, folder: &'a Path) -> anyhow::Result<Self> {
        let recorded = read_record(&folder.join(RECORD))?;
        let mut wanted = Digests::new();
        files(&mut |name, text| {
            wanted.insert(name.to_owned(), digest(text.as_bytes()));
            anyhow::Ok(())
        })?;
        let mut found = Digests::new();
        for name in wanted.keys().chain(recorded.keys()).unique() {
            found.extend(digest_at(&folder.join(name))?.map(|digest| (name.clone(), digest)));
        }
        Ok(Self { folder, wanted, recorded, found })
    }

    /// Whether the file is already as the new proof has it.
    fn is_current(&self, name: &str) -> bool {
        self.found.get(name).is_some_and(|it| self.wanted.get(name) == Some(it))
    }

    /// Whether the file is still as it was written.
    fn is_ours(&self, name: &str) -> bool {
        self.found.get(name).is_some_and(|it| self.recorded.get(name) == Some(it))
    }

    /// The user's files that the proof would replace, or that Coq would load in place of its own.
    fn in_the_way(&self) -> Vec<PathBuf> {
        let mut paths = Vec::new();
        for name in self.wanted.keys().filter(|name| !self.is_current(name) && !self.is_ours(name))
        {
            if self.found.contains_key(name) {
                paths.push(self.folder.join(name));
            } else if !self.recorded.contains_key(name) {
                paths
                    .extend(compiled(self.folder, name).filter(|it| it.symlink_metadata().is_ok()));
            }
        }
        paths
    }

    fn remove_outdated(&self) -> anyhow::Result<()> {
        for name in self.recorded.keys().filter(|name| !self.is_current(name)) {
            let source = self.is_ours(name).then(|| self.folder.join(name));
            compiled(self.folder, name).chain(source).try_for_each(|path| remove(&path))?;
        }
        Ok(())
    }

    /// A file of the user's stays the user's, even if it is just what the proof needs.
    fn new_record(&self) -> String {
        let ours =
            self.wanted.iter().filter(|(name, _)| self.is_ours(name) || !self.is_current(name));
        let lines: String = ours.map(|(name, digest)| format!("{digest}  {name}\n")).collect();
        format!("{RECORD_HEADER}{lines}")
    }

    /// Whether `path` leads to a file of the new proof, or to the record.
    fn is_in_proof(&self, path: &Path) -> bool {
        let mut names = self.wanted.keys().map(String::as_str).chain([RECORD]);
        path.is_file()
            && names.any(|name| is_same_file(path, self.folder.join(name)).unwrap_or(false))
    }
}

fn obstacle(path: &Path, others: usize) -> anyhow::Error {
    let (more, them) = match others {
        0 => (String::new(), "it"),
        _ => (format!(" The same goes for {}.", counted(others, "other file")), "them"),
    };
    anyhow!(
        "{} is in the way: this command did not write it, or it has been changed since.{more}\n\
         Nothing was written. Move {them} away, or give --dir another folder.",
        path.display()
    )
}

/// What Coq makes of a source, and would load without looking at the source again.
fn compiled(folder: &Path, name: &str) -> impl Iterator<Item = PathBuf> + use<> {
    let endings: &[&str] = if name.ends_with(".v") { &["vo", "vos", "vok"] } else { &[] };
    let source = folder.join(name);
    endings.iter().map(move |ending| source.with_extension(ending))
}

fn digest(bytes: &[u8]) -> String {
    format!("{:x}", Sha256::digest(bytes))
}

/// None if nothing is there. A link, a folder or a device has a digest that no file has.
fn digest_at(path: &Path) -> anyhow::Result<Option<String>> {
    let of_file = || {
        let mut hash = Sha256::new();
        io::copy(&mut fs::File::open(path)?, &mut hash).map(|_| format!("{:x}", hash.finalize()))
    };
    match path.symlink_metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Ok(found) if !found.is_file() => Ok(Some(String::new())),
        found => found.and_then(|_| of_file()).map(Some),
    }
    .with_context(|| format!("cannot read {}", path.display()))
}

fn read_record(path: &Path) -> anyhow::Result<Digests> {
    let Ok(found) = path.symlink_metadata() else { return Ok(Digests::new()) };
    let bytes = if found.is_file() { fs::read(path) } else { Ok(Vec::new()) };
    let bytes = bytes.with_context(|| format!("cannot read {}", path.display()))?;
    let entry = |line: &str| {
        let (digest, name) = line.split_once("  ")?;
        let is_inside =
            Path::new(name).components().all(|part| matches!(part, Component::Normal(_)));
        (is_inside && digest.len() == 64).then(|| (name.to_owned(), digest.to_owned()))
    };
    let lines = str::from_utf8(&bytes).ok().and_then(|text| text.strip_prefix(RECORD_HEADER));
    lines.and_then(|lines| lines.lines().map(entry).collect()).ok_or_else(|| obstacle(path, 0))
}

fn remove(path: &Path) -> anyhow::Result<()> {
    match fs::remove_file(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        other => other.with_context(|| format!("cannot remove the outdated {}", path.display())),
    }
}

fn create(path: &Path, text: &str) -> anyhow::Result<()> {
    path.parent()
        .map_or(Ok(()), fs::create_dir_all)
        .and_then(|()| fs::write(path, text))
        .with_context(|| format!("cannot write {}", path.display()))
}
