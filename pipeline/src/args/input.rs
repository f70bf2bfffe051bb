//! INPUT, and the options that say how to read it.

use std::ffi::{OsStr, OsString};
use std::io;
use std::path::Path;

use anyhow::{Context, bail, ensure};
use itertools::Itertools;
use reduction::Construction;
use show::input::{
    AnySubject, BackgroundOption, Given, Input, List, MachineOptions, PUBLISHED_BACKGROUNDS,
    Reducer, Source, SubjectOptions,
};
use show::listener::Listener;
use tm::{Columns, Format};
use wang::file::EdgeOrder;

use super::read::ReadArgs;
use super::values::choice;
use crate::files::read::{Opened, open};
use crate::terminal::Terminal;

#[derive(clap::Args)]
pub(crate) struct InputArgs {
    /// A machine, tileset, Wang system or code: a file, `-`, or standard text such as 1RB1LB_1LA1RZ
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

#[derive(clap::Args, Clone)]
struct MachineArgs {
    /// The machine's format [default: recognised from the content]
    #[arg(long, value_name = "FORMAT", value_parser = choice(Format::ALL), help_heading = "Input")]
    from: Option<Format>,
    /// The word on the tape at the start, in place of the one in the file
    #[arg(long, value_name = "WORD", allow_hyphen_values = true, help_heading = "Input")]
    input: Option<String>,
    /// The start state, in place of the one in the file
    #[arg(long, value_name = "STATE", help_heading = "Input")]
    start: Option<String>,
    /// The symbol that fills the tape, in place of the one in the file
    #[arg(long, value_name = "SYMBOL", allow_hyphen_values = true, help_heading = "Input")]
    blank: Option<String>,
    /// The order of the fields in a list of rules or in a table's cells, such as state,read,next,write,move
    #[arg(long, value_name = "ORDER", conflicts_with = "index", help_heading = "Input")]
    columns: Option<Columns>,
}

#[derive(clap::Args)]
pub(crate) struct SubjectArgs {
    #[command(flatten)]
    pub(crate) input: InputArgs,
    /// The aperiodic tiles behind a machine: culik, kari, jeandel-rao, or a tileset file [default: culik]
    #[arg(long, value_name = "NAME|FILE", help_heading = "Input")]
    background: Option<OsString>,
    /// The order of the edges in tiles that are rows or tuples of four colours, in INPUT or the background: nswe for meyerphi/tiling, enws for slabbe
    #[arg(long, value_name = "ORDER", help_heading = "Input")]
    edges: Option<EdgeOrder>,
    /// How a machine becomes tiles; small needs far fewer, and gives a much shorter formula [default: coloured]
    #[arg(long, value_parser = choice(Construction::ALL), help_heading = "Input")]
    construction: Option<Construction>,
}

#[derive(clap::Args)]
pub(crate) struct EachArgs {
    /// INPUT is a list with a machine in standard text on each line; write a row for each
    #[arg(long, conflicts_with = "index", help_heading = "Input")]
    pub(crate) each: bool,
}

impl InputArgs {
    /// The help for INPUT in a command that takes no tiles.
    pub(crate) const MACHINE_ONLY: &str =
        "A machine: a file, `-`, or standard text such as 1RB1LB_1LA1RZ";

    pub(crate) fn options(&self) -> MachineOptions {
        let MachineArgs { from, input, start, blank, columns } = self.machine.clone();
        MachineOptions { from, input, start, blank, columns }
    }

    pub(crate) fn machine(&self) -> anyhow::Result<Given> {
        self.input()?.machine(&self.options(), &Terminal)
    }

    fn input(&self) -> anyhow::Result<Input> {
        if let Some(index) = &self.index {
            let (is_number, path) = (index.bytes().all(|b| b.is_ascii_digit()), Path::new(index));
            let is_file = index == "-" || (!is_number && path.exists());
            return Ok(Input::Index(if is_file {
                self.read.file(path)?.text
            } else {
                index.clone()
            }));
        }
        let argument = self.source.as_deref().context("give an INPUT, or --index")?;
        if let Some(text) = typed(argument) {
            return Ok(Input::Typed(text.to_owned()));
        }
        let path = Path::new(argument);
        let name = path.file_name().unwrap_or(argument).display().to_string();
        let origin = if path == "-" { "standard input".to_owned() } else { name };
        Ok(Input::File { source: self.read.file(path)?, origin })
    }

    /// INPUT as a list of machines.
    pub(crate) fn list(&self) -> anyhow::Result<List> {
        let argument = self.source.as_deref().context("give the list as INPUT")?;
        ensure!(
            self.options().is_for_standard_text(),
            "--each reads standard text, so it takes no other --from, and no --columns"
        );
        let max_line = self.read.max_line();
        // A list often has no extension, and a missing file is no list of one bad line.
        Ok(match typed(argument).filter(|it| tm::find_standard(it).is_some()) {
            Some(text) => {
                let Source { name, text } = Source::typed(text);
                List::new(name, Box::new(io::Cursor::new(text)), max_line)
            }
            None => {
                let Opened { name, reader, .. } = open(Path::new(argument))?;
                List::new(name, reader, max_line)
            }
        })
    }
}

impl SubjectArgs {
    pub(crate) fn load(&self) -> anyhow::Result<AnySubject> {
        AnySubject::load(self.input.input()?, &self.options(), &Terminal)
    }

    /// For the machines of a list. Rows of text have no header, so a note names the construction.
    pub(crate) fn reducer(&self, json: bool) -> anyhow::Result<Reducer> {
        let reducer = Reducer::new(&self.options(), &Terminal)?;
        if !json {
            Terminal.note(&reducer.header());
        }
        Ok(reducer)
    }

    fn options(&self) -> SubjectOptions<'_> {
        let background = self.background.as_ref().map(Path::new).map(|path| BackgroundOption {
            name: path.display().to_string(),
            file: Box::new(|| self.background_file(path)),
        });
        let (edges, construction) = (self.edges, self.construction);
        SubjectOptions { machine: self.input.options(), background, edges, construction }
    }

    fn background_file(&self, path: &Path) -> anyhow::Result<Source> {
        if path != "-" && !path.exists() {
            let names = PUBLISHED_BACKGROUNDS.iter().map(|it| it.name).join(", ");
            bail!("--background {} is not {names} or a file", path.display());
        }
        self.input.read.file(path)
    }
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

/// Standard text has no slash and no extension, unless it is inside a URL. A formula may have
/// the signs `/\` and `\/`.
fn looks_like_a_path(text: &str) -> bool {
    let has_extension = text.rsplit_once('.').is_some_and(|(_, end)| {
        end.starts_with(char::is_lowercase) && end.chars().all(char::is_alphanumeric)
    });
    let is_link = text.contains("://") || text.contains("bbchallenge.org");
    let has_slash = text.replace("/\\", "").replace("\\/", "").contains('/');
    !is_link && !text.contains(['\n', '(', '{', '<']) && (has_extension || has_slash)
}
