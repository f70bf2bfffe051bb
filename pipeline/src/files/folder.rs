//! Writes a proof into a folder, which may hold an earlier proof and the user's own files.
//!
//! The folder has a record of what was written there, with a digest for each file. A file that is
//! not in the record, or has been changed since, is the user's, and is never replaced or removed.
//!
//! All the new files are written aside first, so a failed write leaves the earlier proof whole. Then
//! they are moved in. Meanwhile the record has the digests of both proofs, so that the next run can go on
//! after a kill, and the [`GATES`] are missing, so that `make` checks nothing.

use std::collections::{BTreeMap, BTreeSet};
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

/// The name of the record that has both proofs, while it stands aside.
const RECORD_OF_BOTH: &str = ".pipeline-files-of-both";

/// The folder, beside each file's place, in which the file waits.
const ASIDE: &str = ".pipeline-new";

/// Without either of these, `make` stops.
const GATES: [&str; 2] = ["_CoqProject", "Result.v"];

/// Paths within the folder, each with a digest. After a kill, a path may have several.
type Record = BTreeSet<(String, String)>;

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
    survey.clear_aside()?;
    let written = survey.write_aside(files).and_then(|()| survey.move_in());
    written.and(survey.clear_aside())?;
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
    recorded: Record,
    /// What the folder holds now, under any of those names.
    found: Digests,
    /// The files of the new proof that are to be written.
    new: BTreeSet<String>,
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
        for name in wanted.keys().chain(recorded.iter().map(|(name, _)| name)).unique() {
            found.extend(digest_at(&folder.join(name))?.map(|digest| (name.clone(), digest)));
        }
        let mut survey = Self { folder, wanted, recorded, found, new: BTreeSet::new() };
        survey.new = survey.wanted.keys().filter(|it| !survey.is_current(it)).cloned().collect();
        let gates = GATES.into_iter().filter(|gate| !survey.new.is_empty() && survey.is_ours(gate));
        survey.new.extend(gates.map(str::to_owned).collect_vec());
        Ok(survey)
    }

    fn recorded_names(&self) -> impl Iterator<Item = &String> {
        self.recorded.iter().map(|(name, _)| name).dedup()
    }

    /// Whether the file is already as the new proof has it.
    fn is_current(&self, name: &str) -> bool {
        self.found.get(name).is_some_and(|it| self.wanted.get(name) == Some(it))
    }

    /// Whether the file is still as it was written.
    fn is_ours(&self, name: &str) -> bool {
        self.found
            .get(name)
            .is_some_and(|it| self.recorded.contains(&(name.to_owned(), it.clone())))
    }

    /// The user's files that the proof would replace, or that Coq would load in place of its own.
    fn in_the_way(&self) -> Vec<PathBuf> {
        let mut paths = Vec::new();
        for name in self.new.iter().filter(|name| !self.is_ours(name)) {
            if self.found.contains_key(name) {
                paths.push(self.folder.join(name));
            } else if !self.recorded_names().contains(name) {
                paths
                    .extend(compiled(self.folder, name).filter(|it| it.symlink_metadata().is_ok()));
            }
        }
        paths
    }

    /// Where a file waits. That is beside its place, so that nothing is left to fail but the move.
    fn aside(&self, name: &str) -> PathBuf {
        let (parent, file) = name.rsplit_once('/').unwrap_or(("", name));
        self.folder.join(parent).join(ASIDE).join(file)
    }

    /// Removes what waits aside, be it from this run or from one that was killed.
    fn clear_aside(&self) -> anyhow::Result<()> {
        let names = self.wanted.keys().chain(self.recorded_names());
        let folders = names.filter_map(|name| self.aside(name).parent().map(Path::to_owned));
        folders.unique().try_for_each(|folder| removed(fs::remove_dir_all(&folder), &folder))
    }

    fn write_aside(&self, files: Files<'_>) -> anyhow::Result<()> {
        let create = |name: &str, text: &str| {
            let path = self.aside(name);
            let parent = path.parent().map_or(Ok(()), fs::create_dir_all);
            parent.and_then(|()| fs::write(path, text)).with_context(|| self.cannot_write(name))
        };
        files(&mut |name, text| if self.new.contains(name) { create(name, text) } else { Ok(()) })?;
        // A file of the user's stays the user's, even if it is just what the proof needs.
        let mut ours: Record = self.wanted.clone().into_iter().collect();
        ours.retain(|(name, _)| self.is_ours(name) || self.new.contains(name));
        create(RECORD, &record_text(&ours))?;
        create(RECORD_OF_BOTH, &record_text(&(&ours | &self.recorded)))
    }

    fn move_in(&self) -> anyhow::Result<()> {
        let place = |waiting: &str, name: &str| {
            let moved = fs::rename(self.aside(waiting), self.folder.join(name));
            moved.with_context(|| self.cannot_write(name))
        };
        let is_gate = |name: &&String| GATES.contains(&name.as_str());
        place(RECORD_OF_BOTH, RECORD)?;
        let is_outdated = |name: &&String| self.new.contains(*name) || !self.is_current(name);
        for name in self.recorded_names().filter(is_outdated).sorted_by_key(|it| !is_gate(it)) {
            let source = self.is_ours(name).then(|| self.folder.join(name));
            for path in source.into_iter().chain(compiled(self.folder, name)) {
                removed(fs::remove_file(&path), &path)?;
            }
        }
        self.new.iter().sorted_by_key(is_gate).try_for_each(|name| place(name, name))?;
        place(RECORD, RECORD)
    }

    fn cannot_write(&self, name: &str) -> String {
        format!("cannot write {}", self.folder.join(name).display())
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

fn read_record(path: &Path) -> anyhow::Result<Record> {
    let Ok(found) = path.symlink_metadata() else { return Ok(Record::new()) };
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

fn record_text(record: &Record) -> String {
    let lines: String = record.iter().map(|(name, digest)| format!("{digest}  {name}\n")).collect();
    format!("{RECORD_HEADER}{lines}")
}

/// What is not there counts as removed.
fn removed(result: io::Result<()>, path: &Path) -> anyhow::Result<()> {
    match result {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        other => other.with_context(|| format!("cannot remove the outdated {}", path.display())),
    }
}
