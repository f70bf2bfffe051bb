//! The page's form, and the plain options that it stands for.

use std::collections::BTreeMap;
use std::fmt::Display;

use anyhow::{anyhow, bail};
use reduction::{Construction, tm};
use serde::Deserialize;
use show::input::{BackgroundOption, MachineOptions, SubjectOptions, amounts};
use show::listener::Listener;
use show::output::{MAX_SIZE, Output, Sink};
use show::views::witness::{LimitOptions, Witness};
use show::words::cut;

use crate::options::{self, Control, Value};

#[derive(Default, Deserialize)]
#[serde(default)]
pub(crate) struct Question {
    pub(crate) text: String,
    /// That of the file which the text is, or nothing.
    name: String,
    /// The options that were given, and `as`, which says what the text is.
    #[serde(flatten)]
    pub(crate) given: BTreeMap<String, String>,
}

impl Question {
    /// The name of the file, unless the text was typed.
    pub(crate) fn file(&self) -> Option<&str> {
        Some(self.name.as_str()).filter(|name| !name.is_empty())
    }

    /// The value of an option, or else the page's own default if it has one.
    pub(crate) fn value<T, E: Display>(
        &self,
        name: &str,
        parse: impl Fn(&str) -> Result<T, E>,
    ) -> anyhow::Result<Option<T>> {
        let lowered = |control: Control| match control.value {
            Value::Lowered(default) => Some(default),
            Value::Flag | Value::Choice(_) | Value::Text(_) => None,
        };
        let default = || options::all().find(|it| it.name == name).and_then(lowered);
        let parsed = |text| {
            parse(text)
                .map_err(|why| anyhow!("invalid value {:?} for --{name}: {why}", cut(text, 60)))
        };
        self.given.get(name).map(String::as_str).or_else(default).map(parsed).transpose()
    }

    pub(crate) fn choice<T: Copy + Display>(
        &self,
        name: &str,
        all: &[T],
    ) -> anyhow::Result<Option<T>> {
        self.value(name, |text| {
            all.iter().copied().find(|it| it.to_string() == text).ok_or("there is no such choice")
        })
    }

    pub(crate) fn machine_options(&self) -> anyhow::Result<MachineOptions> {
        let text = |name: &str| self.given.get(name).cloned();
        Ok(MachineOptions {
            from: self.choice("from", tm::Format::ALL)?,
            input: text("input"),
            start: text("start"),
            blank: text("blank"),
            columns: self.value("columns", str::parse)?,
        })
    }

    pub(crate) fn subject_options(&self) -> anyhow::Result<SubjectOptions<'_>> {
        let background = self.given.get("background").map(|name| BackgroundOption {
            name: name.clone(),
            file: Box::new(|| bail!("only the command takes a file for --background")),
        });
        Ok(SubjectOptions {
            machine: self.machine_options()?,
            background,
            edges: self.value("edges", str::parse)?,
            construction: self.choice("construction", Construction::ALL)?,
        })
    }

    pub(crate) fn witness(&self) -> anyhow::Result<Witness<'_>> {
        let count = |name| self.value(name, amounts::count::<u64>);
        // A browser counts memory in 32 bits, so a larger limit is never reached.
        let small_count =
            |name| anyhow::Ok(count(name)?.map(|it| usize::try_from(it).unwrap_or(usize::MAX)));
        let limits = LimitOptions {
            max_steps: count("max-steps")?,
            max_tape: small_count("max-tape")?,
            max_time: self.value("max-time", amounts::seconds)?,
            max_cells: count("max-cells")?,
            max_height: small_count("max-height")?,
            max_memory: self.value("max-memory", amounts::size)?,
            max_formula: self.value("max-formula", amounts::size)?,
        };
        Ok(Witness { tiling: None, limits })
    }

    pub(crate) fn output<'a>(
        &self,
        sink: &'a dyn Sink,
        listener: &'a dyn Listener,
    ) -> anyhow::Result<Output<'a>> {
        let max_size = self.value("max-size", amounts::size)?.unwrap_or(MAX_SIZE);
        Ok(Output { sink, listener, all: self.given.contains_key("all"), max_size })
    }
}
