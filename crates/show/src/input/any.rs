//! What a view is about, if it can do without tiles: a code may come from no Wang system.

use anyhow::{anyhow, ensure};
use itertools::Itertools;
use reduction::{Reduction, plain};
use wmcode::plain::AnyCode;

use super::contents::too_large;
use super::header;
use super::problem::{Input, Problem};
use super::subject::{Reducer, Subject, SubjectOptions};
use super::tiles::Tiles;
use crate::listener::Listener;

/// Any input.
pub enum AnySubject {
    /// A machine, tiles, or the code of a Wang system.
    Tiles(Subject),
    /// Any other code. Its comments name the input.
    Code(plain::Reduction),
}

impl AnySubject {
    pub fn load(
        input: Input,
        options: &SubjectOptions<'_>,
        listener: &dyn Listener,
    ) -> anyhow::Result<Self> {
        let SubjectOptions { machine, background, edges, construction } = options;
        let (name, expects_tiles) = (input.origin(), edges.is_some() && background.is_none());
        // The header of an input that is no machine, if the options suit it.
        let about = |kind: &str, has_colours: bool, source: &[String]| {
            ensure!(has_colours || edges.is_none(), "--edges is for colours, and {name} is {kind}");
            ensure!(background.is_none(), "--background is for a machine, and {name} is {kind}");
            ensure!(
                construction.is_none(),
                "--construction is for a machine, and {name} is {kind}"
            );
            let quoted = source.iter().map(|line| header::quoted(line));
            Ok([format!("Input: {name}, {kind}")].into_iter().chain(quoted).collect_vec())
        };
        Ok(match input.problem(machine, expects_tiles, listener)? {
            Problem::Machine(given) => Self::Tiles(Reducer::new(options, listener)?.reduce(given)?),
            Problem::Tileset(source) => {
                let tiles = Tiles::read(source, *edges, listener)?;
                let about = about(&format!("a tileset{}", tiles.order()), true, &tiles.about)?;
                Self::Tiles(Subject::new(Reduction::from(tiles.tileset), about, Vec::new()))
            }
            Problem::System(system, source) => {
                Self::of(AnyCode::Wang(system), about("a Wang system", false, &source)?)
            }
            Problem::Code(code, source) => {
                let kind = match code {
                    AnyCode::Wang(_) => "the code of a Wang system",
                    AnyCode::Plain(_) => "a code",
                };
                Self::of(code, about(kind, false, &source)?)
            }
        })
    }

    fn of(code: AnyCode, about: Vec<String>) -> Self {
        match code {
            AnyCode::Wang(system) => Self::Tiles(Subject::new(system.into(), about, Vec::new())),
            AnyCode::Plain(code) => Self::Code(plain::Reduction::from(code).with_comments(about)),
        }
    }

    /// Whether the input is a machine.
    pub fn is_machine(&self) -> bool {
        matches!(self, Self::Tiles(subject) if subject.simulation().is_some())
    }

    /// For a view that needs tiles.
    pub fn tiles(self) -> anyhow::Result<Subject> {
        match self {
            Self::Tiles(subject) => Ok(subject),
            Self::Code(_) => Err(needs_tiles("this command")),
        }
    }

    /// Its code without these families of demands, as `--without` names them.
    pub fn without(self, families: &[String]) -> anyhow::Result<Self> {
        if families.is_empty() {
            return Ok(self);
        }
        let families = families.iter().map(String::as_str).unique().collect_vec();
        let code = match &self {
            Self::Tiles(subject) => AnyCode::Wang(subject.system().clone()),
            Self::Code(reduction) => AnyCode::Plain(reduction.code().clone()),
        };
        let code = code.without(&families).map_err(|error| {
            too_large("--without", &error).unwrap_or_else(|| anyhow!("--without: {error}"))
        })?;
        let dropped = format!("Without the demands ({})", families.join("), ("));
        Ok(Self::of(code, [self.about(), &[dropped]].concat()))
    }

    /// Lines that name the input. Every output carries them.
    pub fn about(&self) -> &[String] {
        match self {
            Self::Tiles(subject) => subject.about(),
            Self::Code(reduction) => reduction.comments(),
        }
    }
}

/// `what` is a command or an option.
pub(crate) fn needs_tiles(what: &str) -> anyhow::Error {
    anyhow!("{what} needs tiles, and the input is a code that comes from no Wang system")
}
