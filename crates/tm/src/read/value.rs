//! RON and JSON values that are parsed a level at a time, so that each keeps its place.

use std::fmt;
use std::marker::PhantomData;

use serde::de::{self, Deserialize, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::error::{Place, ReadError, Result};
use super::token::{Source, Token, is_number, too_deep, too_many};
use crate::limits::{MAX_NESTING, MAX_NODES};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Syntax {
    Ron,
    Json,
}

/// A value, not yet parsed.
#[derive(Clone, Copy)]
pub(super) struct Value<'a> {
    source: Source<'a>,
    syntax: Syntax,
    pub(super) text: &'a str,
}

impl<'a> Value<'a> {
    pub(super) fn whole(source: Source<'a>, syntax: Syntax) -> Self {
        Self { source, syntax, text: source.0 }
    }

    pub(super) fn place(self) -> Place {
        self.source.place(self.text)
    }

    pub(super) fn error(self, message: impl Into<String>) -> ReadError {
        self.source.error(self.text, message)
    }

    pub(super) fn is_list(self) -> bool {
        self.text.starts_with(['[', '('])
    }

    /// The fields of a struct or an object.
    pub(super) fn fields(self) -> Result<Vec<(String, Self)>> {
        if self.text.trim_start().starts_with('[') {
            let message = "expected one machine, not a list; a file cannot hold several machines";
            return Err(ReadError::new(message).at(self.source.first_line()));
        }
        self.children(Shape::Struct)
    }

    /// The items of a list or a tuple.
    pub(super) fn items(self, expected: &str) -> Result<Vec<Self>> {
        if !self.is_list() {
            return Err(self.error(format!("expected {expected}")));
        }
        let shape = if self.text.starts_with('(') { Shape::Tuple } else { Shape::List };
        Ok(self.children(shape)?.into_iter().map(|(_, item)| item).collect())
    }

    /// A string. A bare numeral stands for itself, as typed.
    pub(super) fn string(self) -> Result<Token<'a>> {
        if is_number(self.text) {
            return Ok(self.source.token(self.text));
        }
        let string: Option<String> = match self.syntax {
            Syntax::Ron => ron::from_str(self.text).ok(),
            Syntax::Json => serde_json::from_str(self.text).ok(),
        };
        let string = string.ok_or_else(|| self.error("expected a string in double quotes"))?;
        Ok(Token::new(string, self.place()))
    }

    pub(super) fn number(self) -> Result<u64> {
        self.text.parse().map_err(|_| self.error("expected a natural number below 2^64"))
    }

    fn children(self, shape: Shape) -> Result<Vec<(String, Self)>> {
        let child = |key, text| (key, Self { text, ..self });
        match self.syntax {
            Syntax::Ron => {
                let seed = Children::<&ron::value::RawValue>(shape, PhantomData);
                let options = ron::Options::default().with_recursion_limit(2 * MAX_NESTING);
                let raw = options.from_str_seed(self.text, seed).map_err(|e| self.ron_error(&e))?;
                Ok(raw.into_iter().map(|(key, raw)| child(key, raw.trim().get_ron())).collect())
            }
            Syntax::Json => {
                let seed = Children::<&serde_json::value::RawValue>(shape, PhantomData);
                let mut parser = serde_json::Deserializer::from_str(self.text);
                let raw = seed.deserialize(&mut parser).and_then(|raw| parser.end().map(|()| raw));
                let raw = raw.map_err(|error| self.json_error(&error))?;
                Ok(raw.into_iter().map(|(key, raw)| child(key, raw.get())).collect())
            }
        }
    }

    fn ron_error(self, error: &ron::error::SpannedError) -> ReadError {
        let offset = Source(self.text).position(error.span.end.line, error.span.end.col).start;
        let place = self.source.character(self.place().start + offset);
        match error.code {
            ron::Error::ExceededRecursionLimit => too_deep("RON").at(place),
            ron::Error::Message(ref what) if what == ITEMS => too_many(ITEMS).at(place),
            ron::Error::TrailingCharacters => self.source.syntax_error(place, TRAILING),
            _ => self.source.syntax_error(place, format!("this is not valid RON: {}", error.code)),
        }
    }

    fn json_error(self, error: &serde_json::Error) -> ReadError {
        let line = self.source.place(Source(self.text).line(error.line()));
        let place = self.source.character(line.start + error.column().saturating_sub(1));
        let message = error.to_string();
        match message.rsplit_once(" at line ").map_or(&*message, |(what, _)| what) {
            ITEMS => too_many(ITEMS).at(place),
            "trailing characters" => self.source.syntax_error(place, TRAILING),
            what => self.source.syntax_error(place, format!("this is not valid JSON: {what}")),
        }
    }
}

const TRAILING: &str = "there is more text after the machine; a file cannot hold several machines";

#[derive(Clone, Copy)]
enum Shape {
    Struct,
    Tuple,
    List,
}

/// Collects the raw children of a value, with their keys if they have any.
struct Children<Raw>(Shape, PhantomData<Raw>);

impl<'de, Raw: Deserialize<'de>> DeserializeSeed<'de> for Children<Raw> {
    type Value = Vec<(String, Raw)>;

    fn deserialize<D: Deserializer<'de>>(self, parser: D) -> Parsed<Self::Value, D::Error> {
        match self.0 {
            Shape::Struct => parser.deserialize_struct("Machine", &[], self),
            Shape::Tuple => parser.deserialize_tuple(0, self),
            Shape::List => parser.deserialize_seq(self),
        }
    }
}

const ITEMS: &str = "items in a list";

fn push<T, E: de::Error>(children: &mut Vec<T>, child: T) -> Parsed<(), E> {
    if children.len() == MAX_NODES {
        return Err(E::custom(ITEMS));
    }
    children.push(child);
    Ok(())
}

type Parsed<T, E> = std::result::Result<T, E>;

impl<'de, Raw: Deserialize<'de>> Visitor<'de> for Children<Raw> {
    type Value = Vec<(String, Raw)>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("one machine")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Parsed<Self::Value, A::Error> {
        let mut children = Vec::new();
        while let Some(item) = items.next_element()? {
            push(&mut children, (String::new(), item))?;
        }
        Ok(children)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut fields: A) -> Parsed<Self::Value, A::Error> {
        #[derive(serde::Deserialize)]
        #[serde(field_identifier)]
        enum Key {
            Any(String),
        }
        let mut children = Vec::new();
        while let Some((Key::Any(key), value)) = fields.next_entry()? {
            push(&mut children, (key, value))?;
        }
        Ok(children)
    }
}
