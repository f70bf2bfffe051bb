//! The argument INPUT: a machine, a tileset or a Wang system.

use std::ffi::{OsStr, OsString};
use std::path::Path;

use anyhow::{Context, anyhow, bail, ensure};
use tm::{Format, Machine, ReadOptions};
use wang::System;

use super::source::{ReadArgs, Source};
use super::structured::Structured;
use super::tiles;
use crate::cli::choice;
use crate::status::note;
use crate::words::{cut, visible};

#[derive(clap::Args)]
pub(crate) struct InputArgs {
    /// A machine, tileset or Wang system: a file, `-`, or standard text such as 1RB1LB_1LA1RZ
    #[arg(value_name = "INPUT", required_unless_present = "index")]
    pub(crate) source: Option<OsString>,
    /// The machine with this index, in place of INPUT; or a file that holds the number
    #[arg(long, value_name = "N", conflicts_with_all = ["source", "from"], help_heading = "Input")]
    pub(crate) index: Option<String>,
    /// The machine's format [default: recognised from the content]
    #[arg(long, value_name = "FORMAT", value_parser = choice(Format::ALL), help_heading = "Input")]
    from: Option<Format>,
    /// The word on the tape at the start, in place of the one in the file
    #[arg(long, value_name = "WORD", allow_hyphen_values = true, help_heading = "Input")]
    input: Option<String>,
    /// The start state, in place of the one in the file
    #[arg(long, value_name = "STATE", help_heading = "Input")]
    start: Option<String>,
    #[command(flatten)]
    pub(crate) read: ReadArgs,
}

pub(crate) enum Problem {
    Machine(Machine),
    /// Not yet read, since that may need the order of the edges.
    Tileset(Source),
    /// With the lines in which its file says what it was made from.
    System(System, Vec<String>),
}

impl InputArgs {
    /// The problem, and what to call it. `expects_tiles` if an option has said that it is tiles.
    pub(crate) fn problem(&self, expects_tiles: bool) -> anyhow::Result<(Problem, String)> {
        let (problem, origin) = match (&self.index, &self.source) {
            (Some(index), _) => self.indexed(index)?,
            (None, Some(argument)) => self.given(argument, expects_tiles)?,
            (None, None) => bail!("give an INPUT, or --index"),
        };
        let origin = cut(&origin, 200).into_owned();
        let name = match &problem {
            Problem::Machine(machine) => machine
                .name()
                .filter(|&name| name != origin)
                .map(|name| format!("{name} ({origin})")),
            _ => {
                ensure!(
                    self.input.is_none() && self.start.is_none(),
                    "--input and --start are for a machine, and {origin} is not one"
                );
                None
            }
        };
        let name = name.unwrap_or(origin);
        let started =
            self.start.as_ref().map(|state| format!("{name}, started in {}", visible(state)));
        Ok((problem, started.unwrap_or(name)))
    }

    /// The same, for a command that needs a machine.
    pub(crate) fn machine(&self) -> anyhow::Result<(Machine, String)> {
        match self.problem(false)? {
            (Problem::Machine(machine), name) => Ok((machine, name)),
            (_, name) => bail!("{name} holds tiles, and this command needs a machine"),
        }
    }

    fn indexed(&self, argument: &str) -> anyhow::Result<(Problem, String)> {
        let is_file = argument == "-"
            || (!argument.bytes().all(|b| b.is_ascii_digit()) && Path::new(argument).exists());
        let digits =
            if is_file { self.read.file(Path::new(argument))?.text } else { argument.to_owned() };
        let machine = digits
            .trim()
            .parse()
            .and_then(|index| Machine::from_index(&index))
            .context("--index")?;
        let machine = match self.input.is_some() || self.start.is_some() {
            true => self.read_machine(
                &Source { name: "--index".to_owned(), text: machine.to_ron() },
                false,
            )?,
            false => machine,
        };
        Ok((Problem::Machine(machine), format!("index {}", digits.trim())))
    }

    fn given(&self, argument: &OsStr, expects_tiles: bool) -> anyhow::Result<(Problem, String)> {
        let path = Path::new(argument);
        let typed = argument
            .to_str()
            .filter(|text| *text != "-" && !path.exists() && !looks_like_a_path(text));
        let (mut source, origin) = match typed {
            Some(text) => (Source::typed(text), text.to_owned()),
            None if path == "-" => (self.read.file(path)?, "standard input".to_owned()),
            None => {
                (self.read.file(path)?, path.file_name().unwrap_or(argument).display().to_string())
            }
        };
        let is_native = matches!(self.from, None | Some(Format::Ron | Format::Json));
        if is_native && Structured::recognises(&source.text) {
            let file = Structured::new(source)?;
            match file.format().map(String::from).as_deref() {
                Some("tileset") => return Ok((Problem::Tileset(file.source), origin)),
                Some("wang-system") => {
                    return Ok((Problem::System(file.system()?, file.about().collect()), origin));
                }
                None | Some("machine") => source = file.source,
                Some(other) => {
                    let expected = "expected a machine, tileset or wang-system file";
                    let message = format!("{expected}, but this is a {} file", cut(other, 60));
                    return Err(file.error("format", &[], message));
                }
            }
        }
        let problem = match self.from.is_none() && tiles::are_listed(&source.text, expects_tiles) {
            true => Problem::Tileset(source),
            false => Problem::Machine(self.read_machine(&source, typed.is_some())?),
        };
        Ok((problem, origin))
    }

    fn read_machine(&self, source: &Source, typed: bool) -> anyhow::Result<Machine> {
        let mut options = ReadOptions::default();
        options = self.from.into_iter().fold(options, ReadOptions::format);
        options = self.input.as_deref().into_iter().fold(options, ReadOptions::input);
        options = self.start.as_deref().into_iter().fold(options, ReadOptions::start);
        let reading = tm::read(&source.text, &options).map_err(|error| {
            match typed && error.is_unrecognised() {
                true => anyhow!(
                    "{:?} is not a file, a command, or a machine in standard text",
                    cut(&source.text, 80)
                ),
                false => anyhow!(source.describe(error.places(), error.message())),
            }
        })?;
        for warning in &reading.warnings {
            note(format_args!("warning: {}", source.describe(warning.places(), warning.message())));
        }
        Ok(reading.machine)
    }
}

/// Standard text has no slash and no extension, unless it is inside a URL.
fn looks_like_a_path(text: &str) -> bool {
    let has_extension = text.rsplit_once('.').is_some_and(|(_, end)| {
        end.starts_with(char::is_lowercase) && end.chars().all(char::is_alphanumeric)
    });
    let is_link = text.contains("://") || text.contains("bbchallenge.org");
    !is_link && !text.contains(['\n', '(', '{', '<']) && (has_extension || text.contains('/'))
}
