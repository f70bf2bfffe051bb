//! From names to a table. The numbers decide the index and the formula, so their order is fixed: the
//! start and the blank, the names that are listed, those that have or are read by a rule, the final
//! states, and the rest.

use std::iter::once;

use itertools::{Itertools, chain};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};

use super::{Draft, doubts};
use crate::limits::{MAX_NAME, MAX_TABLE};
use crate::read::formats::morphett;
use crate::read::handwritten::cannot_halt;
use crate::read::token::too_large;
use crate::read::{Advice, Assumption, Format, Line, ReadError, Reading, Result, Token};
use crate::{Machine, Rule, StateId, SymbolId, Table};

/// The states or the symbols, in the order of their first mention.
pub(super) struct Names<'a> {
    pub(super) all: Vec<&'a Token<'a>>,
    pub(super) numbers: FxHashMap<&'a str, u32>,
}

impl<'a> Names<'a> {
    /// Enough for a small machine, of which a list may have millions.
    const ROOM: usize = 14;

    fn new() -> Self {
        let numbers = FxHashMap::with_capacity_and_hasher(Self::ROOM, FxBuildHasher);
        Self { all: Vec::with_capacity(Self::ROOM), numbers }
    }

    /// The number of a name, which gets the next one if it is new.
    pub(super) fn add(&mut self, what: &str, name: &'a Token<'a>) -> Result<u32> {
        let number = *self.numbers.entry(&name.text).or_insert(self.all.len() as u32);
        if name.text.is_empty() {
            return Err(name.error(format!("the name of a {what} cannot be empty")));
        } else if name.text.len() > MAX_NAME && name.text.chars().count() > MAX_NAME {
            let message = format!("this {what}'s name is past the limit of {MAX_NAME} characters");
            return Err(ReadError::limit(message).at(name.place()));
        }
        self.all.extend((number as usize == self.all.len()).then_some(name));
        Ok(number)
    }

    fn texts(&self) -> Vec<String> {
        self.all.iter().map(|name| name.text.to_string()).collect()
    }
}

impl Draft<'_> {
    pub(crate) fn finish(mut self, format: Format) -> Result<Reading> {
        let mut warnings = std::mem::take(&mut self.warnings);
        let causes = std::mem::take(&mut self.causes);
        let [states, mut symbols] = self.names(format)?;
        let (letters, head) = self.letters(&symbols)?;
        let word = self.spell(&letters, &mut symbols, &mut warnings)?;
        let (height, width) = (states.all.len(), symbols.all.len());
        self.check_size(height, width, "")?;
        let cells = self.cells([&states, &symbols], format, &mut warnings)?;
        let table = Table::new(states.texts(), symbols.texts(), cells);

        // The likeliest cause of a wrong verdict comes first, and so is never left out. What an
        // option has chosen is not doubted.
        let (blank, options) = (symbols.all[0], &self.options);
        let unread = doubts::unread_blank(&table, blank, &word).filter(|_| options.blank.is_none());
        let lost = doubts::unreached(&table, &states.all).filter(|_| options.start.is_none());
        let trap = self.final_by.and_then(|by| cannot_halt(&table, &states.all, by));
        let is_guessed = self.assumed.contains(&Assumption::Blank);
        let unnamed = doubts::unnamed_blank(&table, blank).filter(|_| is_guessed);
        let warnings = doubts::first_few(chain!(causes, unread, lost, trap, unnamed, warnings));
        let mut machine = Machine::new(table).with_input(&word, head);
        let which = " (with those that write the input word)";
        self.check_size(height + machine.chain_length(), width, which)?;
        (machine.name, machine.about) = (self.name, self.about);
        let reading = Reading { machine, format, warnings, assumed: self.assumed };
        Ok(reading.with_skipped(self.source, &self.skipped))
    }

    fn names(&self, format: Format) -> Result<[Names<'_>; 2]> {
        let lacks =
            |what, advice| self.source.fault(format!("nothing names the {what}")).advise(advice);
        let start = self.options.start.as_ref().or(self.start.as_ref());
        let start = start.ok_or_else(|| lacks("start state", Advice::Start))?;
        let blank = self.options.blank.as_ref().or(self.blank.as_ref());
        let blank = blank.ok_or_else(|| lacks("blank", Advice::Blank))?;
        let is_state = |name: &&Token| format != Format::Morphett || !self.is_wild(name);
        let in_rules = self.working().chain(&self.finals).chain(self.targets());
        let named = self.states.iter().chain(in_rules.filter(is_state));
        if named.clone().all(|state| state.text != start.text) {
            let message = format!("there is no state {start} to start in");
            return Err(start.error(message).advise(Advice::Start));
        }
        let in_rules = self.read().chain(self.written());
        let used = self.symbols.iter().chain(in_rules.filter(|it| !self.is_wild(it)));
        let (mut states, mut symbols) = (Names::new(), Names::new());
        once(start).chain(named).try_for_each(|name| states.add("state", name).map(drop))?;
        once(blank).chain(used).try_for_each(|name| symbols.add("symbol", name).map(drop))?;
        Ok([states, symbols])
    }

    /// The rule for each state and symbol. In Morphett's listings the wildcard is also any state, a
    /// later rule replaces an earlier one, and a state's name can make it final.
    fn cells(
        &self,
        [states, symbols]: [&Names; 2],
        format: Format,
        warnings: &mut Vec<ReadError>,
    ) -> Result<Vec<Option<Rule>>> {
        let (is_morphetts, width) = (format == Format::Morphett, symbols.all.len());
        // A wildcard has no number.
        let state = |name: &Token| states.numbers.get(&*name.text).copied();
        let symbol = |name: &Token| (!self.is_wild(name)).then(|| symbols.numbers[&*name.text]);
        let finals: FxHashSet<&str> = self.finals.iter().map(|state| &*state.text).collect();
        let is_final = |it: &str| finals.contains(it) || is_morphetts && morphett::halts(it);
        let mut rules: FxHashMap<_, &Line> = FxHashMap::default();
        rules.reserve(self.lines.len());
        for line in &self.lines {
            if is_final(&line.state.text) {
                let message = format!("this rule never applies, since {} is final", line.state);
                warnings.push(line.error(message));
            }
            if let Some(earlier) = rules.insert((state(&line.state), symbol(&line.read)), line) {
                warnings.push(doubts::second_rule(line, earlier, is_morphetts)?);
            }
        }
        let mut cells = vec![None; states.all.len() * width];
        let all =
            |one: Option<u32>, names: &Names| one.map_or(0..names.all.len() as u32, |n| n..n + 1);
        // The narrower rule comes later, and so wins.
        let rules = rules.into_iter().sorted_by_key(|((q, a), _)| (q.is_some(), a.is_some()));
        for ((q, a), line) in rules {
            let working = all(q, states).filter(|&q| !is_final(&states.all[q as usize].text));
            for (q, a) in working.cartesian_product(all(a, symbols)) {
                let write = SymbolId(symbol(&line.write).unwrap_or(a));
                let (movement, next) = (line.movement, StateId(state(&line.next).unwrap_or(q)));
                cells[q as usize * width + a as usize] = Some(Rule { write, movement, next });
            }
        }
        Ok(cells)
    }

    fn check_size(&self, states: usize, symbols: usize, which: &str) -> Result<()> {
        if states.saturating_mul(symbols) <= MAX_TABLE {
            return Ok(());
        }
        let size = format!("a table of {states} states{which} × {symbols} symbols");
        Err(too_large(&size).at(self.source.first_line()))
    }
}
