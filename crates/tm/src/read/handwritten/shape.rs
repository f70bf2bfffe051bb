//! What the shape of a machine says of the way in which it was read, whatever its names are.

use std::collections::HashSet;

use itertools::Itertools;
use notation::alike;
use notation::text::font;

use crate::read::token::strangers;
use crate::read::{Assumption, Draft, Line, Quoted, ReadError, Token};
use crate::{StateId, Table};

/// A longer rule is not searched for fonts, so that many rules on one line stay quick to read.
const LONGEST_RULE: usize = 300;

/// How a text can say that a state is final.
#[derive(Clone, Copy)]
pub(crate) enum FinalBy {
    Mark,
    Declaration,
    Command,
}

/// The warning of a machine that has no way to halt but a missing rule. `states` are the names of the
/// table's, in its order.
pub(crate) fn cannot_halt(table: &Table, states: &[&Token], by: FinalBy) -> Option<ReadError> {
    let trap = trap(table).filter(|_| table.states().all(|state| table.has_rules(state)))?;
    Some(never_left(states[trap.index()], by))
}

/// A state that is entered from another, and never left.
fn trap(table: &Table) -> Option<StateId> {
    let changes = || table.rules().filter(|(state, _, rule)| rule.next != *state);
    let left: HashSet<StateId> = changes().map(|(state, ..)| state).collect();
    changes().map(|(.., rule)| rule.next).find(|state| !left.contains(state))
}

fn never_left(state: &Token, by: FinalBy) -> ReadError {
    let (how, before) = match by {
        FinalBy::Mark => ("mark it as", "*"),
        FinalBy::Declaration => ("put above the rules the line", "accept: "),
        FinalBy::Command => ("add the line", "#! end "),
    };
    state.error(format!(
        "the machine has no halting state, and the state {state} is never left; \
         if it is final, {how} {}",
        Quoted(&format!("{before}{}", state.text))
    ))
}

impl Draft<'_> {
    /// Records that the states without rules halt, and warns of names that may be meant as one, or
    /// of one that may be meant as two.
    pub(super) fn judge_names(&mut self) {
        let named = self.states.iter().chain(self.targets());
        let halting = strangers(named, self.working().chain(&self.finals)).collect_vec();
        let doubts = [
            self.alike_states(),
            self.unknown_latex(&halting),
            self.alike_symbols(),
            self.symbol_in_two_fonts(),
        ];
        self.assumed.extend((!halting.is_empty()).then_some(Assumption::Halting));
        self.causes.extend(doubts.into_iter().flatten());
    }

    fn alike_states(&self) -> Option<ReadError> {
        let states = self.states.iter().chain(self.working()).chain(self.targets());
        first_alike(states, "states", |_| true)
    }

    /// `a` beside `A` is common, so one of the two must also be never read, or never on the tape.
    fn alike_symbols(&self) -> Option<ReadError> {
        let symbols = self.symbols.iter().chain(self.read()).chain(self.written());
        let blank = self.options.blank.as_ref().or(self.blank.as_ref());
        let read: HashSet<&str> = self.read().map(|it| &*it.text).collect();
        let written: HashSet<&str> = self.written().chain(blank).map(|it| &*it.text).collect();
        let is_half_used = |name: &str| !read.contains(name) || !written.contains(name);
        first_alike(symbols, "symbols", is_half_used)
    }

    /// A font that we do not know stays in a name, and so parts `\shiny{A}` from `A`.
    fn unknown_latex(&self, halting: &[&Token]) -> Option<ReadError> {
        let halting: HashSet<&str> = halting.iter().map(|state| &*state.text).collect();
        strangers(self.working(), []).filter(|state| state.text.starts_with('\\')).find_map(
            |state| {
                let mut ends = state.text.char_indices().map(|(at, _)| &state.text[at..]);
                let bare = Quoted(ends.find(|end| halting.contains(end))?);
                let message =
                    format!("the LaTeX in {state} is not known, so {bare} is another state");
                Some(state.error(message))
            },
        )
    }

    /// A font that we know is dropped, and so merges `\underline{a}` with `a`.
    fn symbol_in_two_fonts(&self) -> Option<ReadError> {
        let font_of = |line: &Line| {
            let typed = &self.source.text[line.place.clone()?];
            font(Some(typed).filter(|it| it.len() <= LONGEST_RULE)?, &line.write.text)
        };
        let marked = self.lines.iter().filter(|line| font_of(line).is_some());
        let marked = marked.into_group_map_by(|line| &line.write.text);
        self.lines.iter().find_map(|line| {
            let other = marked.get(&line.write.text)?[0];
            let message =
                || format!("{} is set in two fonts, but is read as one symbol", line.write);
            (font_of(line) != font_of(other)).then(|| other.error(message()).at(line.place.clone()))
        })
    }
}

/// The warning of the first two names that are alike, if one of them `is_doubtful`.
fn first_alike<'a>(
    names: impl Iterator<Item = &'a Token<'a>> + Clone,
    things: &str,
    is_doubtful: impl Fn(&str) -> bool,
) -> Option<ReadError> {
    let mut pairs = alike::pairs(names.clone().map(|name| &*name.text));
    let pair = pairs.find(|pair| pair.iter().any(|name| is_doubtful(name)))?;
    let [first, second] = pair.map(|text| names.clone().find(|name| name.text == text));
    Some(second?.error(alike::warning(pair, things)).at(first?.place()))
}
