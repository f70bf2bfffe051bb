//! This crate's own format, in RON or JSON.

use std::collections::{HashMap, HashSet};

use super::ReadOptions;
use super::draft::Draft;
use super::error::{ReadError, Result, Warning};
use super::token::{Line, Quoted, Source, Token};
use super::value::{Syntax, Value};
use super::word::Alphabet;
use crate::write::{FORMAT, VERSION};
use crate::{Machine, Move, Rule};

const KEYS: [&str; 12] = [
    "format", "version", "name", "about", "blank", "start", "halt", "states", "symbols", "input",
    "head", "rules",
];

struct Fields<'a> {
    source: Source<'a>,
    known: HashMap<&'static str, Value<'a>>,
    unknown: Vec<(String, Value<'a>)>,
}

pub(super) fn read(
    source: Source,
    syntax: Syntax,
    options: &ReadOptions,
) -> Result<(Machine, Vec<Warning>)> {
    let fields = Fields::new(source, syntax)?;
    fields.check_header()?;
    let rules = fields.required("rules")?.items("a list of rules")?;
    source.check_rule_count(rules.iter().map(|rule| rule.text))?;
    let lines = rules.into_iter().map(line).collect::<Result<Vec<_>>>()?;

    let blank = fields.required("blank")?.string()?;
    let mut draft = Draft::new(&blank)?;
    draft.name = fields.text("name")?;
    draft.about = fields.text("about")?;
    for (key, value) in &fields.unknown {
        draft.warn(format!("the unknown field {} is ignored", Quoted(key)), [value.place()]);
    }

    let halt = fields.names("halt")?.unwrap_or_default();
    let listed_states = fields.names("states")?;
    let states_are_listed = listed_states.is_some();
    declare_states(&mut draft, listed_states, &lines, &halt)?;
    let listed_symbols = fields.names("symbols")?;
    declare_symbols(&mut draft, listed_symbols.as_deref(), &lines)?;
    for line in &lines {
        let (state, read) = (draft.state(&line.state)?, draft.symbol(&line.read)?);
        let (write, next) = (draft.symbol(&line.write)?, draft.state(&line.next)?);
        draft.rule(
            state,
            read,
            Rule { write, movement: line.movement, next },
            line.place.clone(),
        )?;
    }
    check_halting_states(&mut draft, &lines, &halt)?;
    if !states_are_listed && options.given_start().is_none() {
        warn_of_unentered_states(&mut draft, &lines, &fields.required("start")?.string()?);
    }
    let is_read = lines.iter().any(|line| line.read.text == blank.text);
    if !is_read && !lines.is_empty() && listed_symbols.is_none() {
        draft.warn(format!("no rule reads the blank, {blank}"), blank.place());
    }

    let alphabet = if listed_symbols.is_some() { Alphabet::Closed } else { Alphabet::Open };
    match options.given_input() {
        Some(word) => draft.spaced_word(&word, alphabet)?,
        None => fields.input(&mut draft, alphabet)?,
    }
    let start = match options.given_start() {
        Some(start) => start,
        None => fields.required("start")?.string()?,
    };
    if draft.states().len() == 0 && options.start.is_none() {
        draft.state(&start)?;
    }
    draft.finish(&start)
}

impl<'a> Fields<'a> {
    fn new(source: Source<'a>, syntax: Syntax) -> Result<Self> {
        let mut fields = Self { source, known: HashMap::new(), unknown: Vec::new() };
        for (key, value) in Value::whole(source, syntax).fields()? {
            let Some(&key) = KEYS.iter().find(|&&known| known == key) else {
                fields.unknown.push((key, value));
                continue;
            };
            if let Some(first) = fields.known.insert(key, value) {
                return Err(value.error(format!("`{key}` is given twice")).at(first.place()));
            }
        }
        fields.known.retain(|_, value| !matches!(value.text, "null" | "None"));
        Ok(fields)
    }

    fn check_header(&self) -> Result<()> {
        if let Some(value) = self.known.get("format")
            && let format = value.string()?
            && format.text != FORMAT
        {
            return Err(value.error(format!("expected a {FORMAT} file, found {format}")));
        }
        if let Some(value) = self.known.get("version")
            && let version = value.number()?
            && version != VERSION
        {
            return Err(value.error(format!(
                "this is {FORMAT} version {version}; this release reads version {VERSION}"
            )));
        }
        Ok(())
    }

    fn required(&self, key: &str) -> Result<Value<'a>> {
        self.known.get(key).copied().ok_or_else(|| {
            let opening = self.source.lines("//").next().map(|line| self.source.place(line));
            let error = ReadError::new(format!("the machine is missing the field `{key}`"));
            error.at(opening.unwrap_or(0..0))
        })
    }

    fn text(&self, key: &str) -> Result<Option<String>> {
        self.known.get(key).map(|value| Ok(value.string()?.text.into_owned())).transpose()
    }

    /// A list of distinct names.
    fn names(&self, key: &str) -> Result<Option<Vec<Token<'a>>>> {
        let Some(value) = self.known.get(key) else { return Ok(None) };
        let items = value.items("a list of names, such as [\"A\", \"B\"]")?;
        let names = items.into_iter().map(Value::string).collect::<Result<Vec<_>>>()?;
        let mut seen = HashMap::new();
        for name in &names {
            if let Some(first) = seen.insert(&name.text, name) {
                return Err(name.error(format!("`{key}` lists {name} twice")).at(first.place()));
            }
        }
        Ok(Some(names))
    }

    fn input(&self, draft: &mut Draft, alphabet: Alphabet) -> Result<()> {
        match self.known.get("input") {
            Some(list) if list.is_list() => {
                for item in list.items("a list of symbols")? {
                    let letter = item.string()?;
                    draft.spell(&letter.text, &letter, alphabet)?;
                }
            }
            Some(word) => draft.spaced_word(&word.string()?, alphabet)?,
            None => {}
        }
        if let Some(value) = self.known.get("head") {
            let (head, length) = (value.number()?, draft.input_length());
            if head > length as u64 {
                let message = format!("`head` must be from 0 to {length}, the length of the input");
                return Err(value.error(message));
            }
            draft.head = head as usize;
        }
        Ok(())
    }
}

fn line(value: Value) -> Result<Line> {
    const SHAPE: &str = "a rule with five fields: state, read, write, move, next";
    let items = value.items(SHAPE)?;
    let &[state, read, write, movement, next] = items.as_slice() else {
        return Err(value.error(format!("expected {SHAPE}; this one has {}", items.len())));
    };
    Ok(Line {
        state: state.string()?,
        read: read.string()?,
        write: write.string()?,
        movement: match movement.text.trim_matches('"') {
            "L" => Move::L,
            "S" => Move::S,
            "R" => Move::R,
            _ => return Err(movement.error("expected a move: L, S (stay) or R")),
        },
        next: next.string()?,
        place: value.place(),
    })
}

/// Unless they are listed, states are numbered thus: those with rules, those in `halt`, the rest.
fn declare_states(
    draft: &mut Draft,
    listed: Option<Vec<Token>>,
    lines: &[Line],
    halt: &[Token],
) -> Result<()> {
    let working = lines.iter().map(|line| &line.state).filter(|_| listed.is_none());
    for state in listed.iter().flatten().chain(working).chain(halt) {
        draft.state(state)?;
    }
    for state in lines.iter().flat_map(|line| [&line.state, &line.next]) {
        if listed.is_some() && draft.find_state(&state.text).is_none() {
            return Err(state.error(format!("`states` does not list the state {state}")));
        }
        draft.state(state)?;
    }
    Ok(())
}

/// Unless they are listed, the symbols that are read come before those that are only written.
fn declare_symbols(draft: &mut Draft, listed: Option<&[Token]>, lines: &[Line]) -> Result<()> {
    for symbol in listed.into_iter().flatten() {
        draft.symbol(symbol)?;
    }
    for symbol in lines.iter().map(|line| &line.read).chain(lines.iter().map(|line| &line.write)) {
        if listed.is_some() && draft.find_symbol(&symbol.text).is_none() {
            return Err(symbol.error(format!("`symbols` does not list the symbol {symbol}")));
        }
        draft.symbol(symbol)?;
    }
    Ok(())
}

/// `halt` changes no run. It tells a state that is meant to have no rules from a typing error.
fn check_halting_states(draft: &mut Draft, lines: &[Line], halt: &[Token]) -> Result<()> {
    let working: HashMap<&str, &Line> =
        lines.iter().map(|line| (&*line.state.text, line)).collect();
    for state in halt {
        if let Some(line) = working.get(&*state.text) {
            let message = format!("the state {state} has a rule, but `halt` lists it");
            return Err(ReadError::new(message).at(line.place.clone()).at(state.place()));
        }
    }
    let expected = working.into_keys().chain(halt.iter().map(|state| &*state.text));
    let targets = lines.iter().map(|line| &line.next);
    draft.warn_of_dead_ends(expected, targets, "; list it in `halt` if that is meant");
    Ok(())
}

/// A mistyped state at the head of a rule would take that rule out of the machine in silence.
fn warn_of_unentered_states(draft: &mut Draft, lines: &[Line], start: &Token) {
    let mut seen: HashSet<&str> =
        lines.iter().map(|line| &line.next).chain([start]).map(|state| &*state.text).collect();
    for state in lines.iter().map(|line| &line.state).filter(|state| seen.insert(&state.text)) {
        draft.warn(
            format!("no rule leads to the state {state}, so its rules never apply"),
            state.place(),
        );
    }
}
