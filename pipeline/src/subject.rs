//! What a command is about: its input, brought as far as a Wang system.

use std::ffi::OsString;
use std::fmt::Display;
use std::path::Path;
use std::time::Duration;

use anyhow::{Context, bail, ensure};
use itertools::Itertools;
use jeandel::{Background, MachineTiles};
use tm::Machine;
use wang::search::Limits;
use wang::{Axis, System, Tileset};
use wmcode::Code;

use crate::input::{InputArgs, Problem, Structured};
use crate::output::{counted, grouped, safe, visible};
use crate::progress::Progress;
use crate::status::{Status, stop};

#[derive(clap::Args)]
pub(crate) struct SubjectArgs {
    #[command(flatten)]
    pub(crate) input: InputArgs,
    /// The aperiodic tiles behind a machine: culik, kari, jeandel-rao, or a tileset file [default: culik]
    #[arg(long, value_name = "NAME|FILE", help_heading = "Input")]
    background: Option<OsString>,
}

/// A machine with its tileset D_M.
pub(crate) struct Reduction {
    pub(crate) machine: Machine,
    pub(crate) tiles: MachineTiles,
    /// The steps that the padded normal form makes before the machine's own first step.
    pub(crate) lead: u64,
    /// The background is the user's, so its aperiodicity is an assumption.
    pub(crate) assumed: bool,
}

pub(crate) enum Entry {
    Machine(Box<Reduction>),
    Tileset(Tileset, System),
    System(System),
}

pub(crate) struct Subject {
    /// Lines that name the input, its word and its background. Every output carries them.
    pub(crate) about: Vec<String>,
    pub(crate) entry: Entry,
}

/// The lines that name a machine and its word.
pub(crate) fn about_machine(machine: &Machine, name: &str) -> Vec<String> {
    let word = match (machine.input().is_empty(), machine.head()) {
        (true, _) => "none, so the tape starts blank".to_owned(),
        (false, 0) => visible(&machine.word()),
        (false, head) => {
            format!("{}, with the head on letter {}", visible(&machine.word()), head + 1)
        }
    };
    vec![format!("Input: {name}"), format!("Word: {word}")]
}

/// The digits of the index, unless the table is so large that they would take seconds.
pub(crate) fn quick_index(machine: &Machine) -> Option<String> {
    let normal = machine.normal_form();
    let entries = normal.table().state_count() * normal.table().symbol_count();
    (entries <= 2000).then(|| normal.index().ok())?.map(|index| index.to_string())
}

impl SubjectArgs {
    pub(crate) fn load(&self) -> anyhow::Result<Subject> {
        let (problem, name) = self.input.problem()?;
        let (kind, entry, source) = match problem {
            Problem::Machine(machine) => return self.reduce(machine, &name),
            Problem::Tileset(tileset, source) => {
                let system = tileset.system();
                ("a tileset", Entry::Tileset(tileset, system), source)
            }
            Problem::System(system, source) => ("a Wang system", Entry::System(system), source),
        };
        ensure!(self.background.is_none(), "--background is for a machine, and {name} is {kind}");
        let mut about = vec![format!("Input: {name}, {kind}")];
        about.extend(source.iter().map(|line| format!("Its file says: {line}")));
        Ok(Subject { about, entry })
    }

    fn reduce(&self, machine: Machine, name: &str) -> anyhow::Result<Subject> {
        let (background, described, assumed) = self.background()?;
        let mut about = about_machine(&machine, name);
        about.push(format!("Background: {described}"));
        let normal = machine.normal_form();
        let tiles = MachineTiles::new(normal.padded(), background).map_err(|error| {
            stop(Status::Unknown, format_args!("Nothing was written: {error}."))
        })?;
        let reduction = Reduction { machine, tiles, lead: normal.preamble() + 2, assumed };
        Ok(Subject { about, entry: Entry::Machine(Box::new(reduction)) })
    }

    fn background(&self) -> anyhow::Result<(Background, String, bool)> {
        let path = Path::new(self.background.as_deref().unwrap_or("culik".as_ref()));
        let published = match path.to_str() {
            Some("culik") => Some((Background::culik(), "Culik's 13 tiles")),
            Some("kari") => Some((Background::kari(), "Kari's 14 tiles")),
            Some("jeandel-rao") => Some((Background::jeandel_rao(), "Jeandel and Rao's 11 tiles")),
            _ if path != "-" && !path.exists() => {
                bail!("--background {} is not culik, kari, jeandel-rao or a file", path.display())
            }
            _ => None,
        };
        if let Some((background, name)) = published {
            return Ok((background, name.to_owned(), false));
        }
        let background =
            Background::assumed(Structured::read(self.input.read.file(path)?, "tileset")?);
        let _progress = Progress::new("searching the background for a torus");
        let brief =
            Limits::default().height(100_000).time(Duration::from_secs(2)).memory(256 << 20);
        background
            .screen(&brief)
            .with_context(|| format!("the background {} is not aperiodic", path.display()))?;
        let name = path.file_name().unwrap_or_default().display();
        Ok((
            background,
            format!(
                "{name}, which is assumed to be aperiodic. That cannot be decided, and all results rest on it."
            ),
            true,
        ))
    }
}

impl Subject {
    pub(crate) fn system(&self) -> &System {
        match &self.entry {
            Entry::Machine(reduction) => reduction.tiles.system(),
            Entry::Tileset(_, system) | Entry::System(system) => system,
        }
    }

    pub(crate) fn code(&self) -> Code<'_> {
        Code::new(self.system())
    }

    pub(crate) fn reduction(&self) -> Option<&Reduction> {
        if let Entry::Machine(reduction) = &self.entry { Some(reduction) } else { None }
    }

    /// The size of H or V, in words.
    pub(crate) fn pairs(&self, axis: Axis) -> String {
        let relation = self.system().relation(axis);
        let (allowed, forbidden) = (relation.allowed_count(), relation.forbidden_count());
        format!("{} allowed, {} forbidden", counted(allowed, "pair"), grouped(forbidden))
    }

    /// `about`, for a message. A line break in a name does not start a line.
    pub(crate) fn heading(&self) -> String {
        self.about.iter().map(|line| safe(line)).join("\n")
    }

    /// An answer with nothing to write, under the lines that say what it is about.
    pub(crate) fn stop(&self, status: Status, message: impl Display) -> anyhow::Error {
        stop(status, format_args!("{}\n{message}", self.heading()))
    }

    /// α, with the opening comment that says what it is about.
    pub(crate) fn alpha(&self) -> formula::Alpha<'_> {
        self.about.iter().fold(formula::Alpha::new(self.code()), formula::Alpha::comment)
    }
}
