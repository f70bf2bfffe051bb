//! What a view is about: its input, brought as far as a Wang system.

use std::fmt::Display;
use std::ops::Deref;

use itertools::Itertools;
use reduction::{Background, Construction, Reduction, reduce};
use tm::Machine;
use wang::Axis;
use wang::file::EdgeOrder;

use super::background::{self, BackgroundOption};
use super::header;
use super::machine::{Given, MachineOptions};
use crate::listener::Listener;
use crate::status::{Status, stop};
use crate::words::{counted, grouped, safe, visible};

/// The options that say how an input becomes a Wang system, each named as its flag is.
#[derive(Default)]
pub struct SubjectOptions<'a> {
    pub machine: MachineOptions,
    pub background: Option<BackgroundOption<'a>>,
    pub edges: Option<EdgeOrder>,
    pub construction: Option<Construction>,
}

/// The library's reduction of the input, with what the views say of it.
pub struct Subject {
    reduction: Reduction,
    /// The lines of the header that no construction changes.
    input: Vec<String>,
    /// What was assumed when the input was read.
    pub(crate) assumed: Vec<String>,
}

impl Deref for Subject {
    type Target = Reduction;

    fn deref(&self) -> &Reduction {
        &self.reduction
    }
}

/// The lines that name a machine, its word, and what was assumed in reading it.
pub(crate) fn about_machine(Given { machine, name, assumed, .. }: &Given) -> Vec<String> {
    let word = match (machine.input().is_empty(), machine.head()) {
        (true, _) => "none, so the tape starts blank".to_owned(),
        (false, 0) => visible(&machine.word()),
        (false, head) => {
            format!("{}, with the head on letter {}", visible(&machine.word()), head + 1)
        }
    };
    let assumed = (!assumed.is_empty()).then(|| format!("Assumed: {}", assumed.join("; ")));
    [format!("Input: {name}"), format!("Word: {word}")].into_iter().chain(assumed).collect()
}

/// The digits of the index, unless the table is so large that they would take seconds.
pub(crate) fn quick_index(machine: &Machine) -> Option<String> {
    let normal = machine.normal_form();
    let entries = normal.table().state_count() * normal.table().symbol_count();
    (entries <= 2000).then(|| normal.index().ok())?.map(|index| index.to_string())
}

/// The way from a machine to a subject. Its background is read once, however many machines there are.
pub struct Reducer {
    background: Background,
    described: String,
    construction: Construction,
}

impl Reducer {
    pub fn new(options: &SubjectOptions<'_>, listener: &dyn Listener) -> anyhow::Result<Self> {
        let (background, described) =
            background::load(options.background.as_ref(), options.edges, listener)?;
        Ok(Self { background, described, construction: options.construction.unwrap_or_default() })
    }

    pub fn reduce(&self, given: Given) -> anyhow::Result<Subject> {
        let mut about = about_machine(&given);
        about.push(header::background(&self.described));
        let by =
            |construction| reduce(given.machine.clone(), construction, self.background.clone());
        let reduction = by(self.construction).map_err(|error| {
            let advice = by(Construction::Small).map(|small| {
                let tiles = counted(small.system().tile_count(), "tile");
                format!(" With --construction small there are {tiles}.")
            });
            let advice = advice.unwrap_or_default();
            stop(Status::Unknown, format_args!("Nothing was written: {error}.{advice}"))
        })?;
        Ok(Subject::new(reduction, about, given.assumed))
    }

    /// The line that names the construction, for a list whose rows have no header.
    pub fn header(&self) -> String {
        header::construction(self.construction)
    }
}

impl Subject {
    pub(super) fn new(reduction: Reduction, input: Vec<String>, assumed: Vec<String>) -> Self {
        let construction =
            reduction.simulation().map(|it| header::construction(it.tiles.construction()));
        let about: Vec<String> = input.iter().cloned().chain(construction).collect();
        Self { reduction: reduction.with_comments(about), input, assumed }
    }

    /// Lines that name the input, its word, its background and its construction. Every output carries them.
    pub fn about(&self) -> &[String] {
        self.comments()
    }

    /// The same machine by another construction, as if that had been asked for. None for any other
    /// input, for the construction that it has now, and past the limit on tiles.
    pub(crate) fn rebuilt(&self, construction: Construction) -> Option<Self> {
        let now = self.simulation().filter(|now| now.tiles.construction() != construction)?;
        let other =
            reduce(now.machine.clone(), construction, now.tiles.background().clone()).ok()?;
        Some(Self::new(other, self.input.clone(), self.assumed.clone()))
    }

    /// The size of H or V, in words.
    pub(crate) fn pairs(&self, axis: Axis) -> String {
        let relation = self.system().relation(axis);
        let (allowed, forbidden) = (relation.allowed_count(), relation.forbidden_count());
        format!("{} allowed, {} forbidden", counted(allowed, "pair"), grouped(forbidden))
    }

    /// `about`, for a message. A line break in a name does not start a line.
    pub(crate) fn heading(&self) -> String {
        self.about().iter().map(|line| safe(line)).join("\n")
    }

    /// An answer with nothing to write, under the lines that say what it is about.
    pub(crate) fn stop(&self, status: Status, message: impl Display) -> anyhow::Error {
        stop(status, format_args!("{}\n{message}", self.heading()))
    }
}
