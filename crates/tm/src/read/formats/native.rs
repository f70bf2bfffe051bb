//! This crate's own format, in RON or JSON.

use std::collections::HashMap;

use itertools::Itertools;
use notation::header;
use notation::{ErrorKind, Syntax, Value};

use super::morphett;
use crate::limits::MAX_NODES;
use crate::read::draft::{Spelling, unknown_key};
use crate::read::token::{SEVERAL, distinct, is_number, missing, strangers, too_deep, too_many};
use crate::read::{
    Claim, Draft, Format, Line, ReadError, ReadOptions, Reading, Result, Source, Token,
};
use crate::write::FORMAT;

const KEYS: [&str; 12] = [
    "format", "version", "name", "about", "blank", "start", "halt", "states", "symbols", "input",
    "head", "rules",
];

const FOREIGN_JSON: &str = "this looks like another program's JSON, which is not read: \
    the fields expected are `blank`, `start` and `rules`, a list of rules such as \
    [\"A\", \"0\", \"1\", \"R\", \"B\"]";

/// Reading this checks the whole text and keeps nothing.
#[derive(serde::Deserialize)]
#[serde(rename = "Machine", expecting = "one machine")]
struct WellFormed {}

struct File<'a> {
    source: Source<'a>,
    syntax: Syntax,
    fields: HashMap<String, Value<'a>>,
}

pub(crate) fn claim(source: Source, syntax: Syntax) -> Claim {
    // A bracket may also be the name of a state.
    let is_rule = source.code().next().is_some_and(morphett::has_shape);
    let has_title = syntax == Syntax::Ron && source.code().any(|line| line == "Machine(");
    Claim::new(Syntax::of(source.text) == Some(syntax) && !is_rule || has_title, false)
}

pub(crate) fn read(source: Source, format: Format, options: &ReadOptions) -> Result<Reading> {
    let syntax = if format == Format::Ron { Syntax::Ron } else { Syntax::Json };
    let (file, unknown) = File::open(source, syntax)?;
    let rules = file.items(file.required("rules")?, "a list of rules")?;
    source.check_rule_count(rules.iter().map(|rule| rule.text()))?;
    let needed =
        |key, given: &Option<_>| given.clone().map_or_else(|| file.string(file.required(key)?), Ok);
    let mut draft = Draft {
        lines: rules.into_iter().map(|rule| file.line(rule)).try_collect()?,
        blank: Some(needed("blank", &options.blank)?),
        start: Some(needed("start", &options.start)?),
        name: file.text("name")?,
        about: file.text("about")?,
        finals: file.names("halt")?.unwrap_or_default(),
        warnings: unknown.iter().map(unknown_key).collect(),
        ..Draft::new(source, options, Spelling::Spaced)
    };
    if let Some(states) = file.names("states")? {
        draft.states = [states, draft.finals.clone()].concat();
        let unlisted = strangers(draft.working().chain(draft.targets()), &draft.states);
        refuse(unlisted, "`states` does not list the state")?;
    }
    if let Some(symbols) = file.names("symbols")? {
        (draft.symbols, draft.spelling) = (symbols, Spelling::Closed);
        let listed = draft.symbols.iter().chain(&draft.blank);
        let unlisted = strangers(draft.read().chain(draft.written()), listed);
        refuse(unlisted, "`symbols` does not list the symbol")?;
    }
    // `halt` changes no run. It tells a state that is meant to have no rules from a typing error.
    let halting: HashMap<_, _> = draft.finals.iter().map(|it| (&it.text, it.place())).collect();
    if let Some(line) = draft.lines.iter().find(|line| halting.contains_key(&line.state.text)) {
        let message = format!("the state {} has a rule, but `halt` lists it", line.state);
        return Err(line.error(message).at(halting[&line.state.text].clone()));
    }
    draft.warn_of_dead_ends(|_| false, "; list it in `halt` if that is meant");
    if draft.lines.len() + draft.states.len() + draft.finals.len() == 0 && options.start.is_none() {
        draft.states.extend(draft.start.clone());
    }
    match file.fields.get("input").filter(|_| options.input.is_none()) {
        Some(&list) if is_list(list) => draft.letters = file.strings(list, "a list of symbols")?,
        word => draft.word = word.map(|&word| file.string(word)).transpose()?,
    }
    draft.head = file.number("head")?.map_or(0, |head| usize::try_from(head).unwrap_or(usize::MAX));
    draft.head_place = file.fields.get("head").map(|head| head.place());
    draft.finish(format)
}

fn refuse<'a>(mut names: impl Iterator<Item = &'a Token<'a>>, message: &str) -> Result<()> {
    names.next().map_or(Ok(()), |name| Err(name.error(format!("{message} {name}"))))
}

fn is_list(value: Value) -> bool {
    value.text().starts_with(['[', '('])
}

impl<'a> File<'a> {
    /// The fields of a file that has a good header, and the keys that it should not have.
    fn open(source: Source<'a>, syntax: Syntax) -> Result<(Self, Vec<Token<'a>>)> {
        let (root, name) = (Value::root(source.text), format!("{syntax:?}").to_uppercase());
        if root.word() == "[" {
            return Err(source.fault(format!("expected one machine, not a list; {SEVERAL}")));
        } else if let Err(error) = notation::read::<WellFormed>(source.text, syntax) {
            let message = match error.kind() {
                ErrorKind::TooDeep => return Err(too_deep(&name).at(error.place())),
                ErrorKind::Trailing => format!("there is more text after the machine; {SEVERAL}"),
                ErrorKind::Invalid | _ => format!("this is not valid {name}: {error}"),
            };
            return Err(source.syntax_error(error.place(), message));
        }
        let mut file = Self { source, syntax, fields: HashMap::new() };
        let (mut known, mut unknown) = (Vec::new(), Vec::new());
        for value in children(root)? {
            let key = Token::new(value.key().map(Value::word).unwrap_or_default(), value.place());
            if !matches!(value.text(), "null" | "None") {
                file.fields.insert(key.text.to_string(), value);
            }
            if KEYS.contains(&&*key.text) { &mut known } else { &mut unknown }.push(key);
        }
        distinct(&known, |key| format!("{key} is given twice"))?;

        let format = file.text("format")?;
        header::check(FORMAT, format.as_deref(), file.number("version")?).map_err(|mismatch| {
            ReadError::new(mismatch.to_string()).at(file.fields[mismatch.key()].place())
        })?;
        // Many programs keep machines in JSON, each in its own way.
        let is_object = |rule: Value| source.text[rule.opening()] == *"{";
        let has_objects = |&rules: &Value| is_object(rules) || rules.children().any(is_object);
        let is_foreign = file.fields.get("rules").map_or(!unknown.is_empty(), has_objects);
        if syntax == Syntax::Json && format.is_none() && is_foreign {
            return Err(source.fault(FOREIGN_JSON));
        }
        Ok((file, unknown))
    }

    fn required(&self, key: &str) -> Result<Value<'a>> {
        let opening =
            || self.source.place(self.source.lines("//").next().unwrap_or(self.source.text));
        self.fields.get(key).copied().ok_or_else(|| missing(key, opening()))
    }

    /// A string. A bare numeral stands for itself, as typed.
    fn string(&self, value: Value<'a>) -> Result<Token<'a>> {
        let text = value.text();
        let string = is_number(text).then(|| text.to_owned());
        let string = string.or_else(|| notation::read(text, self.syntax).ok());
        let string = string.map(|string| Token::new(string, self.source.place(text)));
        string.ok_or_else(|| self.source.error(text, "expected a string in double quotes"))
    }

    fn text(&self, key: &str) -> Result<Option<String>> {
        self.fields.get(key).map(|&value| Ok(self.string(value)?.text.into_owned())).transpose()
    }

    fn number(&self, key: &str) -> Result<Option<u64>> {
        let wrong = |text| self.source.error(text, "expected a natural number below 2^64");
        self.fields.get(key).map(|it| it.text().parse().map_err(|_| wrong(it.text()))).transpose()
    }

    /// The items of a list or a tuple.
    fn items(&self, list: Value<'a>, expected: &str) -> Result<Vec<Value<'a>>> {
        let items = Some(children(list)?)
            .filter(|all| is_list(list) && all.iter().all(|it| it.key().is_none()));
        items.ok_or_else(|| self.source.error(list.text(), format!("expected {expected}")))
    }

    fn strings(&self, list: Value<'a>, expected: &str) -> Result<Vec<Token<'a>>> {
        self.items(list, expected)?.into_iter().map(|item| self.string(item)).collect()
    }

    /// A list of distinct names.
    fn names(&self, key: &str) -> Result<Option<Vec<Token<'a>>>> {
        let Some(&list) = self.fields.get(key) else { return Ok(None) };
        let names = self.strings(list, "a list of names, such as [\"A\", \"B\"]")?;
        distinct(&names, |name| format!("`{key}` lists {name} twice")).map(|()| Some(names))
    }

    fn line(&self, rule: Value<'a>) -> Result<Line<'a>> {
        const SHAPE: &str = "a rule with five fields: state, read, write, move, next";
        let items = self.items(rule, SHAPE)?;
        let [state, read, write, step, next] = items[..] else {
            let message = format!("expected {SHAPE}; this one has {}", items.len());
            return Err(self.source.error(rule.text(), message));
        };
        let [state, read, write, next] = [state, read, write, next].map(|it| self.string(it));
        let step = Token::new(step.text().trim_matches('"'), step.place());
        Line::new([state?, read?, write?, step, next?], ["L", "R", "S"], rule.place())
    }
}

fn children(value: Value<'_>) -> Result<Vec<Value<'_>>> {
    let mut all = value.children();
    let children = all.by_ref().take(MAX_NODES).collect();
    all.next().map_or(Ok(children), |more| Err(too_many("items in a list").at(more.place())))
}
