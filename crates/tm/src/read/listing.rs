//! From the rules of a table or a list to a machine: the start, the blank, and what was assumed.

use std::collections::HashSet;

use itertools::Itertools;

use super::draft::Draft;
use super::error::{Advice, ReadError, Result, Warning};
use super::fields::{looks_blank, movement};
use super::format::Format;
use super::label::Label;
use super::options::{Assumption, ReadOptions, Reading};
use super::token::{Line, Token};
use super::word::Alphabet;
use crate::{Move, Rule};

/// The fields of a rule.
pub(super) type Fields<'a> = [Token<'a>; 5];

/// What a text says of a machine. Most leave all but the rules unsaid.
#[derive(Default)]
pub(super) struct Listing<'a> {
    /// The labels of a table, which fix the order.
    pub(super) states: Vec<Token<'a>>,
    pub(super) symbols: Vec<Token<'a>>,
    pub(super) lines: Vec<Line<'a>>,
    pub(super) start: Option<Token<'a>>,
    pub(super) blank: Option<Token<'a>>,
    pub(super) finals: Vec<Token<'a>>,
    /// It is read as any symbol that its state has no rule for, and written as the one read.
    pub(super) wildcard: Option<Token<'a>>,
    /// The letters, with `None` for a blank, and the head's offset.
    pub(super) word: (Vec<Option<Token<'a>>>, usize),
    pub(super) assumed: Vec<Assumption>,
    pub(super) warnings: Vec<Warning>,
}

impl<'a> Listing<'a> {
    /// The name in a label, whose marks are taken note of.
    pub(super) fn label(&mut self, label: &Token) -> Result<Token<'a>> {
        let Label { name, is_start, is_final, is_blank } = Label::new(&label.text);
        let name = label.with(name);
        for (is_marked, mark, what) in
            [(is_start, &mut self.start, "start"), (is_blank, &mut self.blank, "blank")]
        {
            if is_marked
                && let Some(other) = mark.replace(name.clone()).filter(|o| o.text != name.text)
            {
                return Err(name
                    .error(format!("two names are marked as the {what}"))
                    .at(other.place()));
            }
        }
        self.finals.extend(is_final.then(|| name.clone()));
        Ok(name)
    }

    /// Adds rules whose fields are in the usual order. Moves may be numbers if they are `signed`, or
    /// if one is -1.
    pub(super) fn add(&mut self, rules: Vec<Fields<'a>>, signed: bool) -> Result<()> {
        let signed = signed || rules.iter().any(|rule| matches!(&*rule[3].text, "-1" | "−1"));
        for [state, read, write, step, next] in rules {
            let movement = match &*step.text {
                "0" if signed => Move::S,
                "1" if signed => Move::R,
                name => movement(name).ok_or_else(|| {
                    step.error(format!("expected a move: L, R, or S to stay; found {step}"))
                })?,
            };
            [&state, &read, &write, &next].into_iter().try_for_each(Token::refuse_curly_quotes)?;
            if let Some(any) = [&state, &next].into_iter().find(|state| state.text == "*") {
                return Err(any.error("* stands for any state only in Morphett's listings"));
            }
            self.lines.push(Line { place: step.place(), state, read, write, movement, next });
        }
        Ok(())
    }

    pub(super) fn finish(mut self, format: Format, options: &ReadOptions) -> Result<Reading> {
        let start =
            options.given_start().or(self.start.take()).unwrap_or_else(|| self.assume_start());
        let blank =
            options.given_blank().or(self.blank.take()).map_or_else(|| self.assume_blank(), Ok)?;
        let mut draft = Draft::new(&blank, options)?;
        let states = self.states.iter().chain(self.lines.iter().map(|line| &line.state));
        states.into_iter().try_for_each(|state| draft.state(state).map(drop))?;
        self.symbols.iter().try_for_each(|symbol| draft.symbol(symbol).map(drop))?;
        self.warn_of_doubts(&mut draft, &blank);

        let is_wild =
            |symbol: &Token| self.wildcard.as_ref().is_some_and(|any| any.text == symbol.text);
        let (wild, mut lines): (Vec<_>, Vec<_>) =
            self.lines.into_iter().partition(|line| is_wild(&line.read));
        lines
            .iter_mut()
            .filter(|line| is_wild(&line.write))
            .for_each(|line| line.write = line.read.clone());
        draft.lines(&lines, &self.finals)?;
        let written =
            |line: &Line| (!is_wild(&line.write)).then(|| draft.symbol(&line.write)).transpose();
        let written: Vec<_> = wild.iter().map(written).collect::<Result<_>>()?;

        let alphabet = if wild.is_empty() { Alphabet::Open } else { Alphabet::Wild };
        if let Some(word) = options.given_input() {
            draft.spaced_word(&word, alphabet)?;
        } else {
            draft.head = self.word.1;
            for letter in self.word.0.iter().map(|letter| letter.as_ref().unwrap_or(&blank)) {
                draft.spell(&letter.text, letter, alphabet)?;
            }
        }
        let mut seen = HashSet::new();
        for (line, write) in wild.iter().zip(written) {
            let (state, next) = (draft.state(&line.state)?, draft.state(&line.next)?);
            if !seen.insert(state) {
                return Err(draft.clash(state, &line.read.text).at(line.place.clone()));
            }
            for read in draft.symbols().filter(|&read| !draft.has_rule(state, read)).collect_vec() {
                let rule = Rule { write: write.unwrap_or(read), movement: line.movement, next };
                draft.rule(state, read, rule, line.place.clone())?;
            }
        }
        for state in self.finals.iter().unique_by(|state| &state.text) {
            let state = draft.state(state)?;
            draft.make_final(state);
        }
        Ok(Reading { assumed: self.assumed, ..draft.finish(&start, format)? })
    }

    fn assume_start(&mut self) -> Token<'a> {
        self.assumed.push(Assumption::Start);
        let mut states = self.states.iter().chain(self.lines.iter().map(|line| &line.state));
        let first = states.next().cloned().unwrap_or(Token::given(""));
        let is_usual =
            |state: &Token| matches!(&*state.text.to_lowercase(), "0" | "q0" | "q_0" | "start");
        if let Some(other) = states.find(|state| is_usual(state)).filter(|_| !is_usual(&first)) {
            let message =
                format!("the start is {first}, which comes first, but {other} may be meant");
            self.warnings.push(Warning::new(message).at(other.place()).advise(Advice::Start));
        }
        first
    }

    fn assume_blank(&mut self) -> Result<Token<'a>> {
        self.assumed.push(Assumption::Blank);
        let used = self.lines.iter().flat_map(|line| [&line.read, &line.write]);
        let symbols =
            self.symbols.iter().chain(used).unique_by(|symbol| &symbol.text).collect_vec();
        let find = |names: &[&str]| symbols.iter().find(|symbol| names.contains(&&*symbol.text));
        let other = find(&["B"]).or(find(&["b", "#", "-", ".", "*", "^", "~", "λ", "Λ", "ε"]));
        let ask = |message: String, symbol: &Token| -> ReadError {
            symbol.error(message).advise(Advice::Blank)
        };
        let blanks = symbols.iter().filter(|symbol| looks_blank(&symbol.text)).collect_vec();
        match (&blanks[..], find(&["0"]), other) {
            ([blank], ..) => Ok(Token::clone(blank)),
            ([one, two, ..], ..) => Err(ask(format!("the blank could be {one} or {two}"), two)),
            (_, Some(&zero), other) => {
                self.warnings.extend(other.map(|other| {
                    let message =
                        format!("the blank is taken to be {zero}, but {other} may be meant");
                    Warning::new(message).at(other.place()).advise(Advice::Blank)
                }));
                Ok(zero.clone())
            }
            (_, _, Some(other)) => {
                Err(ask(format!("nothing says which symbol is the blank; is it {other}?"), other))
            }
            _ => Err(ask("nothing says which symbol is the blank".into(), symbols[0])),
        }
    }

    fn warn_of_doubts(&mut self, draft: &mut Draft, blank: &Token) {
        self.warnings.drain(..).for_each(|warning| draft.add_warning(warning));
        let working = self.lines.iter().map(|line| &line.state);
        let expected = self.states.iter().chain(&self.finals).chain(working.clone());
        let targets = self.lines.iter().map(|line| &line.next);
        let is_short_for_halt =
            |name: &str| ["H", "Z", "h", "qa", "qr", "qf", "qh"].contains(&&*name.replace('_', ""));
        let targets = targets.filter(|state| !says_halt(state) && !is_short_for_halt(&state.text));
        draft.warn_of_dead_ends(expected.map(|state| &*state.text), targets, "");

        let finals: HashSet<&str> = self.finals.iter().map(|state| &*state.text).collect();
        if let Some(state) =
            working.into_iter().find(|state| says_halt(state) && !finals.contains(&*state.text))
        {
            draft.warn(
                format!("the run goes on in the state {state}, since it has rules"),
                state.place(),
            );
        }
        if let Some(line) =
            self.lines.iter().find(|line| line.read.text == "*" || line.write.text == "*")
            && self.wildcard.is_none()
            && blank.text != "*"
        {
            draft.warn(
                "* is read as an ordinary symbol, not as any symbol".into(),
                line.place.clone(),
            );
        }
        if let Some(line) = self.lines.iter().find(|line| line.write.text == "-")
            && !self.lines.iter().any(|line| line.read.text == "-")
            && blank.text != "-"
        {
            let message =
                "- is written as a symbol that no rule reads, and does not mean \"no change\"";
            draft.warn(message.into(), line.place.clone());
        }
    }
}

fn says_halt(state: &Token) -> bool {
    let name = state.text.to_lowercase();
    let name = name.trim_start_matches(['q', '_']);
    name.starts_with("halt")
        || ["accept", "reject", "acc", "rej", "final", "done", "stop"].contains(&name)
}
