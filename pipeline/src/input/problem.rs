//! The argument INPUT: a machine, a tileset or a Wang system.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::Path;

use anyhow::{Context, anyhow, bail, ensure};
use notation::Syntax;
use tm::{Format, Machine, ReadError, ReadOptions};
use wang::System;

use super::kind::Kind;
use super::list::{List, MAX_LINE};
use super::machine::{Given, MachineArgs, advised};
use super::source::{Opened, ReadArgs, Source, open};
use crate::words::cut;

#[derive(clap::Args)]
pub(crate) struct InputArgs {
    /// A machine, tileset or Wang system: a file, `-`, or standard text such as 1RB1LB_1LA1RZ
    #[arg(value_name = "INPUT", required_unless_present = "index")]
    pub(crate) source: Option<OsString>,
    /// The machine with this index, in place of INPUT; or a file that holds the number
    #[arg(long, value_name = "N", conflicts_with_all = ["source", "from"], help_heading = "Input")]
    pub(crate) index: Option<String>,
    #[command(flatten)]
    machine: MachineArgs,
    #[command(flatten)]
    pub(crate) read: ReadArgs,
}

pub(crate) enum Problem {
    Machine(Given),
    /// Not yet read, since that may need the order of the edges.
    Tileset(Source),
    /// With the lines in which its file says what it was made from.
    System(System, Vec<String>),
}

impl InputArgs {
    /// The help for INPUT in a command that takes no tiles.
    pub(crate) const MACHINE_ONLY: &str =
        "A machine: a file, `-`, or standard text such as 1RB1LB_1LA1RZ";

    /// The problem, and where it came from. `expects_tiles` if an option has said that it is tiles.
    pub(crate) fn problem(&self, expects_tiles: bool) -> anyhow::Result<(Problem, String)> {
        let (mut problem, origin) = match (&self.index, &self.source) {
            (Some(index), _) => self.indexed(index)?,
            (None, Some(argument)) => self.given(argument, expects_tiles)?,
            (None, None) => bail!("give an INPUT, or --index"),
        };
        let origin = cut(&origin, 200).into_owned();
        if let Problem::Machine(given) = &mut problem {
            let name = given.machine.name().filter(|&name| name != origin);
            let name = name.map_or(origin.clone(), |name| format!("{name} ({origin})"));
            given.name = self.machine.qualified(name);
        } else if let Some(option) = self.machine.first_given() {
            bail!("{option} is for a machine, and {origin} is not one");
        }
        Ok((problem, origin))
    }

    /// The same, for a command that needs a machine.
    pub(crate) fn machine(&self) -> anyhow::Result<Given> {
        match self.problem(false)? {
            (Problem::Machine(given), _) => Ok(given),
            (Problem::Tileset(source), name) if Syntax::of(&source.text).is_none() => bail!(
                "{name} holds tiles or rules of four fields, and this command needs a machine, whose rules have five"
            ),
            (_, name) => bail!("{name} holds tiles, and this command needs a machine"),
        }
    }

    /// INPUT as a list of machines, and the options with which to read each.
    pub(crate) fn list(&self) -> anyhow::Result<(List, ReadOptions)> {
        let argument = self.source.as_deref().context("give the list as INPUT")?;
        ensure!(
            self.machine.is_for_standard_text(),
            "--each reads standard text, so it takes no other --from, and no --columns"
        );
        let max_line = self.read.max_read.unwrap_or(MAX_LINE);
        // A list often has no extension, and a missing file is no list of one bad line.
        let list = match typed(argument).filter(|it| tm::find_standard(it).is_some()) {
            Some(text) => {
                let Source { name, text } = Source::typed(text);
                List::new(name, Box::new(io::Cursor::new(text)), max_line)
            }
            None => {
                let Opened { name, reader, .. } = open(Path::new(argument))?;
                List::new(name, reader, max_line)
            }
        };
        Ok((list, self.machine.options().format(Format::Standard)))
    }

    /// What to call a machine of that list.
    pub(crate) fn name_of(&self, text: &str) -> String {
        self.machine.qualified(cut(text, 200).into_owned())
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
        // The options apply as they would to its file.
        let given = match self.machine.first_given() {
            Some(_) => {
                let source = Source { name: "--index".to_owned(), text: machine.to_ron() };
                let reading = tm::read(&source.text, &self.machine.options());
                Given::noted(reading.map_err(|error| refusal(&source, &error))?, &source)
            }
            None => Given { machine, name: String::new(), format: None, assumed: Vec::new() },
        };
        Ok((Problem::Machine(Given { format: None, ..given }), format!("index {}", digits.trim())))
    }

    fn given(&self, argument: &OsStr, expects_tiles: bool) -> anyhow::Result<(Problem, String)> {
        let path = Path::new(argument);
        let typed = typed(argument);
        let (source, origin) = match typed {
            Some(text) => (Source::typed(text), text.to_owned()),
            None if path == "-" => (self.read.file(path)?, "standard input".to_owned()),
            None => {
                (self.read.file(path)?, path.file_name().unwrap_or(argument).display().to_string())
            }
        };
        let problem = match Kind::of(source, &self.machine, expects_tiles)? {
            Kind::Machine(source, Ok(reading)) => Problem::Machine(Given::noted(*reading, &source)),
            Kind::Machine(_, Err(error)) if typed.is_some() && error.is_unrecognised() => {
                let text = cut(&origin, 80);
                bail!("{text:?} is not a file, a command, or a machine in standard text")
            }
            Kind::Machine(source, Err(error)) => return Err(refusal(&source, &error)),
            Kind::Tiles(source) => Problem::Tileset(source),
            Kind::System(file) => Problem::System(file.system()?, file.about().collect()),
        };
        Ok((problem, origin))
    }
}

fn refusal(source: &Source, error: &ReadError) -> anyhow::Error {
    anyhow!(source.describe(error.places(), advised(error, error.advice())))
}

/// Text that starts with an undefined cell would pass for an option. With a space before it, it
/// does not, and [`typed`] takes the space away again.
pub(crate) fn shield_dashes(arguments: impl Iterator<Item = OsString>) -> Vec<OsString> {
    let mut arguments: Vec<OsString> = arguments.collect();
    for at in 1..arguments.len() {
        if arguments[at] == "--" {
            break;
        }
        let is_value = arguments[at - 1] == "--input" || arguments[at - 1] == "--blank";
        let text = arguments[at].to_str().filter(|text| text.starts_with("---") && !is_value);
        if let Some(text) = text {
            arguments[at] = format!(" {text}").into();
        }
    }
    arguments
}

/// The argument, if it is the text of a machine and not the name of a file.
fn typed(argument: &OsStr) -> Option<&str> {
    let text = argument.to_str()?;
    let text = text.strip_prefix(' ').filter(|rest| rest.starts_with("---")).unwrap_or(text);
    (text != "-" && !Path::new(argument).exists() && !looks_like_a_path(text)).then_some(text)
}

/// Standard text has no slash and no extension, unless it is inside a URL.
fn looks_like_a_path(text: &str) -> bool {
    let has_extension = text.rsplit_once('.').is_some_and(|(_, end)| {
        end.starts_with(char::is_lowercase) && end.chars().all(char::is_alphanumeric)
    });
    let is_link = text.contains("://") || text.contains("bbchallenge.org");
    !is_link && !text.contains(['\n', '(', '{', '<']) && (has_extension || text.contains('/'))
}
