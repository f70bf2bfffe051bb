//! What the one text of the page is. On the command line, the choice of a command says that.

use anyhow::{bail, ensure};
use reduction::medvedev::Formula;
use reduction::tm;
use show::input::{AnySubject, FormulaText, Input, Reducer, Source, amounts};
use show::listener::Listener;
use show::views::decide::{Answer, Clock};

use crate::question::Question;

/// What a text that came from no file is called, unless it can be an argument.
const UNNAMED: &str = "input.txt";

/// The longest text that is taken for an argument.
const MAX_TYPED: usize = 200;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Kind {
    Machine,
    Index,
    Tiles,
    /// Anything that the command takes as INPUT. Its readers say which, or what is wrong.
    Input,
    Formula,
}

pub(crate) struct Reading<'a> {
    pub(crate) question: &'a Question,
    pub(crate) kind: Kind,
    /// The format, if the text reads as a machine.
    format: Option<tm::Format>,
}

/// A formula with its answer.
pub(crate) struct Decided {
    pub(crate) text: FormulaText,
    pub(crate) formula: Formula,
    pub(crate) answer: Answer,
}

impl<'a> Reading<'a> {
    pub(crate) fn new(question: &'a Question) -> anyhow::Result<Self> {
        let text = question.text.trim();
        let machine = tm::read(text, &question.machine_options()?.options());
        let kind = match question.given.get("as").map(String::as_str) {
            Some("machine") => Kind::Machine,
            Some("index") => Kind::Index,
            Some("tiles") => Kind::Tiles,
            Some("formula") => Kind::Formula,
            Some(other) => bail!("a text cannot be taken for {other:?}"),
            None if text.bytes().all(|byte| byte.is_ascii_digit()) => Kind::Index,
            None if question.given.contains_key("edges") => Kind::Input,
            None if machine.as_ref().is_err_and(|error| is_formula(text, error)) => Kind::Formula,
            None => Kind::Input,
        };
        Ok(Self { question, kind, format: machine.ok().map(|reading| reading.format) })
    }

    /// The text, if the command would be given that and not a file.
    pub(crate) fn typed(&self) -> Option<&'a str> {
        let text = self.question.text.as_str();
        let is_line = text.len() <= MAX_TYPED && !text.trim_end().contains('\n');
        let can_be_typed = match self.kind {
            Kind::Formula | Kind::Index => true,
            Kind::Machine | Kind::Tiles | Kind::Input => self.format == Some(tm::Format::Standard),
        };
        (self.question.file().is_none() && is_line && can_be_typed).then(|| text.trim_end())
    }

    pub(crate) fn file(&self) -> &'a str {
        self.question.file().unwrap_or(UNNAMED)
    }

    fn source(&self, listener: &dyn Listener) -> anyhow::Result<Source> {
        match self.typed() {
            Some(text) => Ok(Source { name: "input".to_owned(), text: text.to_owned() }),
            None => {
                Source::decoded(self.file().to_owned(), self.question.text.clone().into(), listener)
            }
        }
    }

    pub(crate) fn input(&self, listener: &dyn Listener) -> anyhow::Result<Input> {
        Ok(match self.typed() {
            _ if self.kind == Kind::Index => Input::Index(self.question.text.clone()),
            Some(text) => Input::Typed(text.to_owned()),
            None => Input::File { source: self.source(listener)?, origin: self.file().to_owned() },
        })
    }

    pub(crate) fn subject(&self, listener: &dyn Listener) -> anyhow::Result<AnySubject> {
        let (input, options) = (self.input(listener)?, self.question.subject_options()?);
        if self.kind == Kind::Machine {
            let given = input.machine(&options.machine, listener)?;
            return Reducer::new(&options, listener)?.reduce(given).map(AnySubject::Tiles);
        }
        let subject = AnySubject::load(input, &options, listener)?;
        ensure!(
            self.kind != Kind::Tiles || !subject.is_machine(),
            "this is a machine, and not tiles"
        );
        Ok(subject)
    }

    pub(crate) fn decided(&self, listener: &dyn Listener) -> anyhow::Result<Decided> {
        let clock = Clock::start(self.question.value("max-time", amounts::seconds)?);
        let file = self.typed().is_none().then(|| self.file().to_owned());
        let text = FormulaText { source: self.source(listener)?, file };
        let formula = text.parse(None, listener)?;
        let answer = Answer::search(&text, &formula, &clock, listener)?;
        Ok(Decided { text, formula, answer })
    }

    /// What the text was taken for. `subject` is what it has turned out to be, if it was read.
    pub(crate) fn taken_for(&self, subject: Option<&AnySubject>) -> String {
        match (self.kind, self.format) {
            (Kind::Formula, _) => "a formula".to_owned(),
            (Kind::Index, _) => "a machine's index".to_owned(),
            (Kind::Machine | Kind::Input, Some(format)) => {
                format!("a machine, in the format {format}")
            }
            (Kind::Machine, None) => "a machine".to_owned(),
            (Kind::Input, None) if subject.is_none() => "a machine, tiles or a code".to_owned(),
            _ if matches!(subject, Some(AnySubject::Code(_))) => "a code".to_owned(),
            (Kind::Tiles, _) | (Kind::Input, None) => "tiles".to_owned(),
        }
    }
}

/// Whether a text that is no machine is a formula, be it with a mistake. Machines have arrows and
/// bars too, but they have moves as well.
fn is_formula(text: &str, as_machine: &tm::ReadError) -> bool {
    const SIGNS: [&str; 10] = [">", "|", "&", "~", "\\", "→", "∨", "∧", "¬", "fof("];
    const WORDS: [&str; 5] = ["not", "and", "or", "implies", "iff"];
    let is_line = !text.contains('\n') && !text.starts_with(['{', '<']);
    let has_word = is_line && text.split([' ', '(', ')']).any(|word| WORDS.contains(&word));
    let has_sign = has_word || SIGNS.iter().any(|sign| text.contains(sign));
    let has_move = text.contains(['L', 'R']);
    Formula::parse(text).is_ok()
        || (has_sign && (as_machine.is_unrecognised() || (is_line && !has_move)))
}
