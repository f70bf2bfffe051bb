//! Pieces of text that remember where they came from.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};
use std::fmt;

use notation::text;
use notation::text::{CURLY_ADVICE, CURLY_QUOTES, Cell, Comments, Delimiter};

use super::{Place, ReadError, Result};
use crate::Move;
use crate::limits::{MAX_NESTING, MAX_NODES, MAX_TABLE};
use crate::table::is_one_character;

/// A name or a word, and its place unless an option or the format itself supplied it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub(super) struct Token<'a> {
    pub(super) text: Cow<'a, str>,
    place: Option<Place>,
}

impl<'a> Token<'a> {
    pub(super) fn new(text: impl Into<Cow<'a, str>>, place: impl Into<Option<Place>>) -> Self {
        Self { text: text.into(), place: place.into() }
    }

    /// A token that is not in the text.
    pub(super) fn given(text: impl Into<Cow<'a, str>>) -> Self {
        Self::new(text, None)
    }

    pub(super) fn place(&self) -> Option<Place> {
        self.place.clone()
    }

    /// Other text at the same place.
    pub(super) fn with(&self, text: &str) -> Token<'static> {
        Token::new(text.to_owned(), self.place())
    }

    pub(super) fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place())
    }

    /// A symbol of a format whose symbols are single characters.
    pub(super) fn one_character(self) -> Result<Self> {
        self.refuse_curly_quotes()?;
        if !is_one_character(&self.text) {
            return Err(self.error(format!("a symbol is one character, and {self} is not")));
        }
        Ok(self)
    }

    /// A symbol of a format that fixes them.
    pub(super) fn among(self, symbols: &[&str]) -> Result<Self> {
        let stranger = || self.error(format!("expected a symbol: {}", symbols.join(" or ")));
        if symbols.contains(&&*self.text) { Ok(self) } else { Err(stranger()) }
    }

    /// A word processor turns one symbol, `'`, into two, so curly quotes are no symbols.
    pub(super) fn refuse_curly_quotes(&self) -> Result<()> {
        if self.text.contains(CURLY_QUOTES) {
            return Err(self.error(format!("{self} has a curly quote; type a straight one")));
        }
        Ok(())
    }
}

impl fmt::Display for Token<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Quoted(&self.text).fmt(f)
    }
}

/// A rule as typed, before its names have numbers.
#[derive(Clone)]
pub(super) struct Line<'a> {
    pub(super) state: Token<'a>,
    pub(super) read: Token<'a>,
    pub(super) write: Token<'a>,
    pub(super) movement: Move,
    pub(super) next: Token<'a>,
    pub(super) place: Option<Place>,
}

impl<'a> Line<'a> {
    /// From the fields in their usual order. `moves` has the spellings of left, right and stay.
    pub(super) fn new(
        fields: [Token<'a>; 5],
        moves: [&str; 3],
        place: impl Into<Option<Place>>,
    ) -> Result<Self> {
        let [state, read, write, step, next] = fields;
        let Some(at) =
            moves.iter().position(|all| all.split_whitespace().any(|it| it == step.text))
        else {
            let [left, right, stay] = moves.map(|all| all.split(' ').next().unwrap_or_default());
            let stay = if stay.is_empty() { String::new() } else { format!(", or {stay} to stay") };
            return Err(step.error(format!("expected a move: {left} or {right}{stay}")));
        };
        Ok(Self {
            state,
            read,
            write,
            movement: [Move::L, Move::R, Move::S][at],
            next,
            place: place.into(),
        })
    }

    pub(super) fn effect(&self) -> (&str, Move, &str) {
        (&self.write.text, self.movement, &self.next.text)
    }

    pub(super) fn of_characters(self) -> Result<Self> {
        Ok(Self { read: self.read.one_character()?, write: self.write.one_character()?, ..self })
    }

    pub(super) fn error(&self, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place.clone())
    }
}

/// A user's text inside a message: quoted, on one line, and cut short.
pub(super) struct Quoted<'a>(pub(super) &'a str);

impl fmt::Display for Quoted<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.0.char_indices().nth(60) {
            Some((end, _)) => write!(f, "{:?}...", &self.0[..end]),
            None => write!(f, "{:?}", self.0),
        }
    }
}

/// The whole text. It knows the place of any of its slices.
#[derive(Clone, Copy, Default)]
pub(super) struct Source<'a> {
    pub(super) text: &'a str,
    /// The cells of its tables, if it is seen as Markdown.
    pub(super) cells: &'a [Cell<'a>],
}

impl<'a> Source<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { text, cells: &[] }
    }

    /// The cells of a line: as Markdown shows them if it is a row there, or else as they were `cut`.
    pub(super) fn row(self, line: &str, cut: Vec<&'a str>, by: Delimiter) -> Vec<Token<'a>> {
        match Cell::all_in(if by == Delimiter::Bar { self.cells } else { &[] }, self.place(line)) {
            [] => cut.into_iter().map(|it| Token::new(by.shown(it), self.place(it))).collect(),
            cells => cells.iter().map(|it| Token::new(&*it.shown, it.place.clone())).collect(),
        }
    }

    pub(super) fn place(self, slice: &str) -> Place {
        text::place(self.text, slice)
    }

    pub(super) fn token(self, slice: &'a str) -> Token<'a> {
        Token::new(slice, self.place(slice))
    }

    pub(super) fn error(self, slice: &str, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place(slice))
    }

    /// A mistake of the text as a whole.
    pub(super) fn fault(self, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.first_line())
    }

    /// The error of a format that finds nothing of its own here.
    pub(super) fn lacks(self, what: &str) -> ReadError {
        ReadError::unrecognised(format!("there is no {what} here")).at(self.first_line())
    }

    /// A parser's error. A curly quote before it on its line is a likely cause.
    pub(super) fn syntax_error(self, place: Place, message: impl Into<String>) -> ReadError {
        let line = self.text[..place.start].rfind('\n').map_or(0, |end| end + 1);
        match self.text[line..place.end].rfind(CURLY_QUOTES).map(|at| line + at) {
            Some(at) if at == place.start => ReadError::new(CURLY_ADVICE).at(place),
            Some(at) => ReadError::new(message.into() + "; is the curly quote meant?")
                .at(place)
                .at(self.character(at)),
            None => ReadError::new(message).at(place),
        }
    }

    /// The lines with something before `comment` on them, cut there and trimmed.
    pub(super) fn lines(self, comment: &'a str) -> impl Iterator<Item = &'a str> + Clone {
        let code = move |line: &'a str| line.split_once(comment).map_or(line, |(code, _)| code);
        self.text.lines().map(move |line| code(line).trim()).filter(|line| !line.is_empty())
    }

    /// Refuses more rules than a table can hold, before any of them is stored.
    pub(super) fn check_rule_count(self, mut rules: impl Iterator<Item = &'a str>) -> Result<()> {
        rules.nth(MAX_TABLE).map_or(Ok(()), |it| Err(too_large("this rule").at(self.place(it))))
    }

    /// The place to blame for something that the whole text lacks.
    pub(super) fn first_line(self) -> Place {
        self.text
            .lines()
            .map(str::trim)
            .find(|line| !line.is_empty())
            .map_or(0..0, |l| self.place(l))
    }

    pub(super) fn character(self, offset: usize) -> Place {
        text::character(self.text, offset)
    }

    /// The lines that are neither empty nor a comment in any format, trimmed.
    pub(super) fn code(self) -> impl Iterator<Item = &'a str> + Clone {
        self.text
            .lines()
            .map(str::trim)
            .filter(|line| !line.is_empty() && !Comments::All.open(line))
    }

    /// Whether there are such lines, and at least half of them pass a test.
    pub(super) fn is_mostly(self, test: impl Fn(&str) -> bool) -> bool {
        let (all, passed) =
            self.code().fold((0, 0), |(n, k), it| (n + 1, k + usize::from(test(it))));
        2 * passed >= all.max(1)
    }
}

/// Refuses the first name that comes a second time.
pub(super) fn distinct<'a>(
    names: impl IntoIterator<Item = &'a Token<'a>>,
    message: impl Fn(&Token) -> String,
) -> Result<()> {
    let mut seen = HashMap::new();
    let twice = names.into_iter().find_map(|name| Some((name, seen.insert(&name.text, name)?)));
    twice.map_or(Ok(()), |(name, first)| Err(name.error(message(name)).at(first.place())))
}

/// The first mention of each of the names that is not `listed`.
pub(super) fn strangers<'a, 't: 'a>(
    names: impl Iterator<Item = &'a Token<'t>>,
    listed: impl IntoIterator<Item = &'a Token<'t>>,
) -> impl Iterator<Item = &'a Token<'t>> {
    let mut seen: HashSet<&str> = listed.into_iter().map(|name| &*name.text).collect();
    names.filter(move |name| seen.insert(&name.text))
}

/// Fills a slot, unless it has another name already.
pub(super) fn set_once<'a>(
    slot: &mut Option<Token<'a>>,
    name: Token<'a>,
    message: &str,
) -> Result<()> {
    let other = slot.replace(name.clone()).filter(|other| other.text != name.text);
    other.map_or(Ok(()), |other| Err(name.error(message).at(other.place())))
}

pub(super) fn missing(key: &str, place: Place) -> ReadError {
    ReadError::new(format!("the machine is missing the field `{key}`")).at(place)
}

pub(super) const SEVERAL: &str = "a file cannot hold several machines";

pub(super) fn several_tapes(count: impl fmt::Display) -> String {
    format!("this machine has {count} tapes, and machines with several tapes are not supported")
}

pub(super) fn too_large(what: &str) -> ReadError {
    ReadError::limit(format!("{what} is past the limit of {MAX_TABLE} for states × symbols"))
}

pub(super) fn too_deep(syntax: &str) -> ReadError {
    ReadError::limit(format!("the {syntax} is nested past the limit of {MAX_NESTING} levels"))
}

pub(super) fn too_many(what: &str) -> ReadError {
    ReadError::limit(format!("this is past the limit of {MAX_NODES} {what}"))
}

pub(super) fn is_number(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit())
}
