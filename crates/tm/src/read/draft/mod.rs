//! What every format makes of its text: a machine by names, which `number` turns into a table.

mod build;
mod doubts;
mod number;
mod word;

pub(crate) use doubts::{first_few, unknown_key};
pub(crate) use word::{Spelling, characters, too_long};

use super::handwritten::FinalBy;
use super::token::{distinct, strangers};
use super::{Assumption, Line, Place, ReadError, ReadOptions, Result, Source, Token};

/// What a text says of a machine. The options replace its start, its blank and its word.
#[derive(Default)]
pub(crate) struct Draft<'a> {
    pub(crate) source: Source<'a>,
    pub(crate) options: ReadOptions,
    pub(crate) name: Option<String>,
    pub(crate) about: Option<String>,
    pub(crate) start: Option<Token<'a>>,
    pub(crate) blank: Option<Token<'a>>,
    /// The names that are numbered first, after the start and the blank. They may repeat.
    pub(crate) states: Vec<Token<'a>>,
    pub(crate) symbols: Vec<Token<'a>>,
    pub(crate) lines: Vec<Line<'a>>,
    /// The states that halt, whatever their rules.
    pub(crate) finals: Vec<Token<'a>>,
    /// It is read as any symbol that its state has no rule for, and written as the one read.
    pub(crate) wildcard: Option<Token<'a>>,
    /// The word as it is typed, or else its letters, among which the empty one is the blank.
    pub(crate) word: Option<Token<'a>>,
    pub(crate) letters: Vec<Token<'a>>,
    pub(crate) head: usize,
    /// Where the head is given, if it has to be on the word or just after it.
    pub(crate) head_place: Option<Place>,
    pub(crate) spelling: Spelling,
    /// The text that is not read.
    pub(crate) skipped: Vec<&'a str>,
    pub(crate) assumed: Vec<Assumption>,
    /// Doubts on the way in which the text is read. They explain the other warnings, so they lead.
    pub(crate) causes: Vec<ReadError>,
    /// For a table or a list, whose shape is judged: how it can say that a state is final.
    pub(crate) final_by: Option<FinalBy>,
    pub(crate) warnings: Vec<ReadError>,
}

impl<'a> Draft<'a> {
    pub(crate) fn new(source: Source<'a>, options: &ReadOptions, spelling: Spelling) -> Self {
        Self { source, options: options.clone(), spelling, ..Self::default() }
    }

    /// For a format that fixes the symbols. The first is the blank.
    pub(crate) fn over(source: Source<'a>, options: &ReadOptions, symbols: &[&'a str]) -> Self {
        let symbols: Vec<Token> = symbols.iter().copied().map(Token::given).collect();
        let blank = symbols.first().cloned();
        Self { blank, symbols, ..Self::new(source, options, Spelling::Closed) }
    }

    /// The state of each rule.
    pub(crate) fn working(&self) -> impl Iterator<Item = &Token<'a>> + Clone {
        self.lines.iter().map(|line| &line.state)
    }

    /// The symbol that each rule reads.
    pub(crate) fn read(&self) -> impl Iterator<Item = &Token<'a>> + Clone {
        self.lines.iter().map(|line| &line.read)
    }

    /// The symbol that each rule writes.
    pub(crate) fn written(&self) -> impl Iterator<Item = &Token<'a>> + Clone {
        self.lines.iter().map(|line| &line.write)
    }

    /// The state that each rule enters.
    pub(crate) fn targets(&self) -> impl Iterator<Item = &Token<'a>> + Clone {
        self.lines.iter().map(|line| &line.next)
    }

    pub(crate) fn is_wild(&self, symbol: &Token) -> bool {
        self.wildcard.as_ref().is_some_and(|any| any.text == symbol.text)
    }

    /// Checks a format that declares each state once, except for the `halting` ones.
    pub(crate) fn check_declared(&self, halting: &[&str]) -> Result<()> {
        distinct(&self.states, |it| format!("the state {it} is declared twice; {ONE_MACHINE}"))?;
        let halts = |state: &&Token| halting.contains(&&*state.text);
        if let Some(state) = self.states.iter().find(halts) {
            return Err(state.error(format!("{state} stops the run, so it cannot have rules")));
        }
        let stranger = strangers(self.targets(), &self.states).find(|state| !halts(state));
        stranger.map_or(Ok(()), |it| Err(it.error(format!("the state {it} is not declared"))))
    }

    /// Warns of each target without rules that is not `meant` to halt: a mistyped state would halt
    /// in silence.
    pub(crate) fn warn_of_dead_ends(&mut self, meant: impl Fn(&str) -> bool, remark: &str) {
        let named = self.working().chain(&self.states).chain(&self.finals);
        let ends = strangers(self.targets(), named).filter(|it| !meant(&it.text));
        let message = format!("has no rules, so the machine halts there{remark}");
        let warning = |state: &Token| state.error(format!("the state {state} {message}"));
        let warnings: Vec<ReadError> = ends.map(warning).collect();
        self.warnings.extend(warnings);
    }
}

pub(crate) const ONE_MACHINE: &str =
    "nondeterministic machines, and several machines in one file, are not supported";
