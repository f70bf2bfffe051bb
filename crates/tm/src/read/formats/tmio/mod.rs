//! The YAML of turingmachine.io, bare or as the site downloads it.

mod site;
mod yaml;
mod yaml_text;

use std::collections::HashMap;

use itertools::Itertools;
use notation::text::CURLY_QUOTES;

use crate::Move;
use crate::read::draft::{ONE_MACHINE, Spelling, first_few, unknown_key};
use crate::read::error::relocate;
use crate::read::token::{SEVERAL, distinct, is_number, missing, several_tapes};
use crate::read::{
    Claim, Draft, Format, Line, ReadError, ReadOptions, Reading, Result, Source, Token,
};
use crate::table::is_one_character;
use site::{lost_indentation, warn_if_retyped};
use yaml::{Document, Node};
use yaml_text::{tight_colon, typed_offsets};

const KEYS: [&str; 7] = ["blank", "start state", "table", "input", "synonyms", "name", "tapes"];

const DOWNLOAD_KEYS: [&str; 3] = ["name", "source code", "positions"];

/// A rule in which `None` leaves the symbol or the state as it is.
#[derive(Clone)]
struct Instruction<'a> {
    write: Option<Token<'a>>,
    movement: Move,
    next: Option<Token<'a>>,
}

type Fields<'a> = Vec<(Token<'a>, Node<'a>)>;
type Synonyms<'a> = HashMap<String, Instruction<'a>>;

pub(crate) fn claim(source: Source, _: &ReadOptions) -> Claim {
    // Between braces, a key need not start a line.
    let is_flow = source.code().next().is_some_and(|line| line.starts_with('{'));
    let pieces = source.code().flat_map(|line| line.split(move |c| is_flow && "{,".contains(c)));
    let is_quote = |c: char| c.is_whitespace() || "'\"".contains(c) || CURLY_QUOTES.contains(&c);
    let keys = pieces.filter_map(|piece| Some(piece.split_once(':')?.0.trim_matches(is_quote)));
    let has = |key: &str| {
        source.text.contains(':') && keys.clone().any(|it| it.split_whitespace().eq(key.split(' ')))
    };
    let (table, start, blank) = (has("table"), has("start state"), has("blank"));
    let is_native = notation::Syntax::of(source.text).is_some() && has("rules");
    let is_certain = has("source code") || table && (start || blank && !is_flow);
    Claim::new(is_certain && !is_native, table || start && blank)
}

pub(crate) fn read(source: Source, options: &ReadOptions) -> Result<Reading> {
    explained(source, |root| {
        let outer = fields(root, "`blank`, `start state` and `table`")?;
        let mut reading = match field(&outer, "source code") {
            Some(code) => download(source, code, &outer, options),
            None => machine(source, root, options),
        }?;
        if let Some(name) = field(&outer, "name").and_then(Node::scalar) {
            reading.machine.name = Some(name.text.into_owned());
        }
        Ok(reading)
    })
}

/// Parses the text for `read`, and puts a likely cause in place of an error that follows from it.
fn explained(source: Source, read: impl FnOnce(Node) -> Result<Reading>) -> Result<Reading> {
    let explain = |error: ReadError, root: Option<Node>| {
        let offset = error.places().first().filter(|_| !error.is_limit()).map(|place| place.start);
        let is_download = root.and_then(Node::pairs).is_some_and(|mut pairs| {
            pairs.any(|(key, _)| key.scalar().is_some_and(|key| key.text == "source code"))
        });
        let cause = offset.filter(|_| !is_download).and_then(|offset| {
            tight_colon(source, offset, &KEYS).or_else(|| lost_indentation(root?, &KEYS))
        });
        cause.unwrap_or(error)
    };
    let document = Document::parse(source).map_err(|error| explain(error, None))?;
    read(document.root()).map_err(|error| explain(error, Some(document.root())))
}

/// The site's download, which has the machine in a string.
fn download(source: Source, code: Node, outer: &Fields, options: &ReadOptions) -> Result<Reading> {
    let text = code.scalar().ok_or_else(|| code.error("`source code` must be a string"))?.text;
    let inner = Source::new(&text);
    let mut result = explained(inner, |root| machine(inner, root, options));

    let typed = &source.text[code.place()];
    let offsets = typed_offsets(source, typed, &text);
    relocate(&mut result, |message, places| {
        if let Some(place) = places.first().filter(|_| typed.starts_with('"')) {
            let line = text[..place.start].matches('\n').count() + 1;
            *message += &format!(" (line {line} of the source code)");
        }
        for place in places {
            let [start, end] =
                [place.start, place.end].map(|at| offsets[text[..at].chars().count()]);
            *place = start..end.max(start);
        }
    });
    let mut reading = result?;
    let unknown = outer.iter().filter(|(key, _)| !DOWNLOAD_KEYS.contains(&&*key.text));
    reading.warnings.extend(first_few(unknown.map(|(key, _)| unknown_key(key))));
    Ok(reading)
}

fn machine(source: Source, root: Node, options: &ReadOptions) -> Result<Reading> {
    let top = fields(root, "`blank`, `start state` and `table`")?;
    let opening =
        || top.first().and_then(|(key, _)| key.place()).unwrap_or_else(|| source.first_line());
    let required = |key| field(&top, key).ok_or_else(|| missing(key, opening()));
    if let Some(tapes) = field(&top, "tapes").and_then(Node::scalar).filter(|n| n.text != "1") {
        return Err(tapes.error(several_tapes(&tapes)));
    }
    let mut draft = Draft::new(source, options, Spelling::Characters);
    if options.blank.is_none() {
        draft.blank = Some(scalar(required("blank")?, "a symbol")?.one_character()?);
    }
    for (key, value) in &top {
        let is_input = key.text == "input" && options.input.is_none();
        if is_input || key.text == "blank" {
            warn_if_retyped(&mut draft, *value, is_input);
        } else if !KEYS.contains(&&*key.text) {
            draft.warnings.push(unknown_key(key));
        }
    }
    let table = fields(required("table")?, "states")?;
    let mut synonyms = Synonyms::new();
    for (name, node) in
        field(&top, "synonyms").map_or(Ok(Vec::new()), |it| fields(it, "synonyms"))?
    {
        synonyms.insert(name.text.into(), instruction(&mut draft, node, &Synonyms::new())?);
    }
    for (state, body) in table {
        if !body.is_null() {
            row(&mut draft, &state, body, &synonyms)?;
        }
        draft.states.push(state);
    }
    draft.check_declared(&[])?;
    let typed = field(&top, "input").filter(|_| options.input.is_none());
    draft.word = typed.map(|word| scalar(word, "a word")).transpose()?;
    if options.start.is_none() {
        draft.start = Some(scalar(required("start state")?, "a state")?);
    }
    draft.finish(Format::Tmio)
}

fn scalar<'a>(node: Node<'a>, what: &str) -> Result<Token<'a>> {
    let token = node.scalar().ok_or_else(|| node.error(format!("expected {what}")))?;
    if token.text.starts_with(CURLY_QUOTES) {
        token.refuse_curly_quotes()?;
    } else if token.text == "<<" {
        return Err(token.error("YAML's merge key << is not supported; write the entries out"));
    }
    Ok(token)
}

/// A map whose keys are distinct names.
fn fields<'a>(node: Node<'a>, keys: &str) -> Result<Fields<'a>> {
    let pairs = node.pairs().ok_or_else(|| node.error(format!("expected a map of {keys}")))?;
    let fields: Fields =
        pairs.map(|(key, value)| Ok((scalar(key, "a name")?, value))).collect::<Result<_>>()?;
    distinct(fields.iter().map(|(key, _)| key), |key| {
        match KEYS.contains(&&*key.text) || key.text == "source code" {
            true => format!("{key} is given twice; {SEVERAL}"),
            false => format!("{key} is given twice"),
        }
    })?;
    Ok(fields)
}

/// The value of a key, unless there is nothing after its colon.
fn field<'a>(fields: &Fields<'a>, key: &str) -> Option<Node<'a>> {
    let typed = |value: &Node| value.scalar().is_some_and(|word| word.text == "~");
    let (_, value) = fields.iter().find(|(name, _)| name.text == key)?;
    Some(*value)
        .filter(|value| !value.is_null() || typed(value) && matches!(key, "blank" | "input"))
}

fn row<'a>(
    draft: &mut Draft<'a>,
    state: &Token<'a>,
    body: Node<'a>,
    synonyms: &Synonyms<'a>,
) -> Result<()> {
    let pairs = body.pairs().ok_or_else(|| body.error("expected a map of symbols, or nothing"))?;
    let mut entries = Vec::new();
    for (key, value) in pairs {
        let symbols = key.items().into_iter().flatten().chain([key]);
        symbols.for_each(|symbol| warn_if_retyped(draft, symbol, false));
        entries.push((Token::new(joined(key)?, key.place()), value));
    }
    // The site keeps the row in a JavaScript object, which lists its numeric keys first.
    entries.sort_by_key(|(key, _)| !is_number(&key.text));
    distinct(entries.iter().map(|(key, _)| key), |key| {
        format!("{key} is given twice; {ONE_MACHINE}")
    })?;

    // Where the rule for each symbol stands among the lines.
    let mut numbers = HashMap::new();
    for (key, value) in &entries {
        let reads = symbols(draft, key)?;
        let Instruction { write, movement, next } = instruction(draft, *value, synonyms)?;
        for read in reads {
            let number = *numbers.entry(read.text.clone()).or_insert(draft.lines.len());
            let write = write.as_ref().unwrap_or(&read).clone();
            let next = next.as_ref().unwrap_or(state).clone();
            let line =
                Line { state: state.clone(), read, write, movement, next, place: key.place() };
            let Some(earlier) = draft.lines.get_mut(number) else {
                draft.lines.push(line);
                continue;
            };
            if earlier.effect() != line.effect() {
                let message =
                    format!("two keys hold {}; this one wins, as it does on the site", line.read);
                draft.warnings.push(key.error(message).at(earlier.place.clone()));
            }
            *earlier = line;
        }
    }
    Ok(())
}

/// A key as the site sees it: a list is joined with commas.
fn joined(key: Node) -> Result<String> {
    let symbol = |node| Ok(scalar(node, "a symbol or a list of symbols")?.text);
    match key.items() {
        Some(items) => Ok(items.map(symbol).collect::<Result<Vec<_>>>()?.join(",")),
        None => symbol(key).map(String::from),
    }
}

/// The symbols of a joined key. A comma among them leaves two empty pieces.
fn symbols(draft: &mut Draft, key: &Token) -> Result<Vec<Token<'static>>> {
    key.refuse_curly_quotes()?;
    let pieces =
        key.text.split(',').coalesce(|a, b| if (a, b) == ("", "") { Ok(",") } else { Err((a, b)) });
    let (symbols, others): (Vec<_>, Vec<_>) =
        pieces.map(|it| key.with(it)).partition(|it| is_one_character(&it.text));
    let warning =
        |name: &Token| name.error(format!("{name} is not one character, so it is never read"));
    draft.warnings.extend(others.iter().map(warning));
    draft.symbols.extend_from_slice(&symbols);
    Ok(symbols)
}

fn instruction<'a>(
    draft: &mut Draft<'a>,
    node: Node<'a>,
    synonyms: &Synonyms<'a>,
) -> Result<Instruction<'a>> {
    const EXPECTED: &str = "L, R, a synonym, or a map such as {write: 1, R: next}";
    let direction = |name: &str| match name {
        "L" => Some(Move::L),
        "R" => Some(Move::R),
        _ => None,
    };
    let unexpected = |name: &Token, expected: &str| match &*name.text.to_lowercase() {
        "n" | "s" | "stay" | "none" => name.error("this format has no stay move, only L and R"),
        _ => name.error(format!("expected {expected}, found {name}")),
    };
    if node.pairs().is_none() {
        let name = scalar(node, EXPECTED)?;
        let bare = |movement| Instruction { write: None, movement, next: None };
        let found = direction(&name.text).map(bare).or(synonyms.get(&*name.text).cloned());
        return found.ok_or_else(|| unexpected(&name, EXPECTED));
    }
    let (mut write, mut motion) = (None, None);
    for (key, value) in fields(node, "`write` and L or R")? {
        if key.text == "write" {
            warn_if_retyped(draft, value, false);
            write = Some(scalar(value, "a symbol")?.one_character()?);
            draft.symbols.extend(write.clone());
            continue;
        }
        let Some(movement) = direction(&key.text) else {
            return Err(unexpected(&key, "`write`, L or R"));
        };
        let next = (!value.is_null()).then(|| scalar(value, "a state"));
        if motion.replace((movement, next.transpose()?)).is_some() {
            return Err(node.error("an instruction cannot move both L and R"));
        }
    }
    let (movement, next) = motion.ok_or_else(|| node.error("the move, L or R, is missing"))?;
    Ok(Instruction { write, movement, next })
}
