//! INPUT: a machine, a tileset, a Wang system or a code.

use anyhow::{Context, bail};
use medvedev::{Formula, Node};
use notation::Syntax;
use tm::{Machine, ReadError};
use wang::System;
use wmcode::plain::AnyCode;

use super::kind::Kind;
use super::machine::{Given, MachineOptions, advised};
use super::source::Source;
use crate::listener::Listener;
use crate::words::{cut, for_shell};

/// What the user has given, not yet read.
pub enum Input {
    /// The digits of a machine's index.
    Index(String),
    /// Text that stands in the place of a file's name.
    Typed(String),
    /// `origin` is what the results call it.
    File { source: Source, origin: String },
}

pub(super) enum Problem {
    Machine(Given),
    /// Not yet read, since that may need the order of the edges.
    Tileset(Source),
    /// With the lines in which its file says what it was made from.
    System(System, Vec<String>),
    /// The same.
    Code(AnyCode, Vec<String>),
}

impl Input {
    /// What the results call it.
    pub(super) fn origin(&self) -> String {
        match self {
            Self::Index(digits) => cut(&format!("index {}", digits.trim()), 200).into_owned(),
            Self::Typed(origin) | Self::File { origin, .. } => cut(origin, 200).into_owned(),
        }
    }

    /// `expects_tiles` if an option has said that it is tiles.
    pub(super) fn problem(
        self,
        options: &MachineOptions,
        expects_tiles: bool,
        listener: &dyn Listener,
    ) -> anyhow::Result<Problem> {
        let origin = self.origin();
        let recognised = |source: Source, is_typed: bool| {
            Ok(match Kind::of(source, options, expects_tiles)? {
                Kind::Machine(source, Ok(reading)) => {
                    Problem::Machine(Given::noted(*reading, &source, listener))
                }
                Kind::Machine(source, Err(_)) | Kind::Tiles(source)
                    if !expects_tiles && options.names_no_layout() && is_formula(&source.text) =>
                {
                    let given = if is_typed { &source.text } else { &source.name };
                    bail!(
                        "this is a formula, and not a machine, tiles or a code. To ask whether it is in ML, use\n  \
                         pipeline decide {}",
                        for_shell(if given.len() > 200 || given == "<stdin>" {
                            "FORMULA"
                        } else {
                            given
                        })
                    )
                }
                Kind::Machine(_, Err(error)) if is_typed && error.is_unrecognised() => {
                    let text = cut(&origin, 80);
                    bail!("{text:?} is not a file, a command, or a machine in standard text")
                }
                Kind::Machine(source, Err(error)) => return Err(refusal(&source, &error)),
                Kind::Tiles(source) => Problem::Tileset(source),
                Kind::System(file) => {
                    Problem::System(file.system(listener)?, file.about().collect())
                }
                Kind::Code(file) => Problem::Code(file.code(listener)?, file.about().collect()),
            })
        };
        let mut problem = match self {
            Self::Index(digits) => Problem::Machine(indexed(&digits, options, listener)?),
            Self::Typed(text) => recognised(Source::typed(&text), true)?,
            Self::File { source, .. } => recognised(source, false)?,
        };
        if let Problem::Machine(given) = &mut problem {
            let name = given.machine.name().filter(|&name| name != origin);
            let name = name.map_or(origin.clone(), |name| format!("{name} ({origin})"));
            given.name = options.qualified(name);
        } else if let Some(option) = options.first_given() {
            bail!("{option} is for a machine, and {origin} is not one");
        }
        Ok(problem)
    }

    /// The same, for a view that needs a machine.
    pub fn machine(
        self,
        options: &MachineOptions,
        listener: &dyn Listener,
    ) -> anyhow::Result<Given> {
        let name = self.origin();
        match self.problem(options, false, listener)? {
            Problem::Machine(given) => Ok(given),
            Problem::Tileset(source) if Syntax::of(&source.text).is_none() => bail!(
                "{name} holds tiles or rules of four fields, and this command needs a machine, whose rules have five"
            ),
            Problem::Tileset(_) | Problem::System(..) => {
                bail!("{name} holds tiles, and this command needs a machine")
            }
            Problem::Code(..) => bail!("{name} holds a code, and this command needs a machine"),
        }
    }
}

/// A lone word is more likely a mistyped name than a variable.
fn is_formula(text: &str) -> bool {
    let is_compound = |it: Formula| {
        !matches!(it.node(it.root()), Node::Variable(_) | Node::False | Node::And([]))
    };
    Formula::parse(text).is_ok_and(is_compound)
}

fn indexed(
    digits: &str,
    options: &MachineOptions,
    listener: &dyn Listener,
) -> anyhow::Result<Given> {
    let machine =
        digits.trim().parse().and_then(|index| Machine::from_index(&index)).context("--index")?;
    if options.first_given().is_none() {
        return Ok(Given { machine, name: String::new(), format: None, assumed: Vec::new() });
    }
    // The options apply as they would to its file.
    let source = Source { name: "--index".to_owned(), text: machine.to_ron() };
    let reading = tm::read(&source.text, &options.options()).map_err(|it| refusal(&source, &it))?;
    Ok(Given { format: None, ..Given::noted(reading, &source, listener) })
}

fn refusal(source: &Source, error: &ReadError) -> anyhow::Error {
    source.error_at(error.places(), advised(error, error.advice()))
}
