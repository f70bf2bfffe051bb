//! JSON and RON files: what they say they are, and errors with a place.

use std::borrow::Cow;
use std::ops::{ControlFlow, Range};

use serde::de::DeserializeOwned;

use super::Source;
use super::scan::{self, Kind, Step};

/// The version of every format that this release reads and writes.
const VERSION: u64 = 1;

/// A text that is JSON or RON.
pub(crate) struct Structured {
    pub(crate) source: Source,
}

/// A walk asks this of a key for every value under it, so the parsers see only what needs them.
fn unquoted(token: &str) -> Cow<'_, str> {
    if !token.contains('"') {
        return token.into();
    }
    serde_json::from_str::<&str>(token).map(Cow::from).unwrap_or_else(|_| {
        let string = serde_json::from_str::<String>(token).or_else(|_| ron::from_str(token));
        string.map_or(token.into(), Cow::Owned)
    })
}

impl Structured {
    /// Whether the text opens as JSON or RON does: with `{"`, `(name:` or `Name(`.
    pub(super) fn recognises(text: &str) -> bool {
        let tokens = scan::tokens(text).filter(|(kind, _)| *kind != Kind::OddSpace);
        let opening: Vec<&str> = tokens.take(3).map(|(_, place)| &text[place]).collect();
        match opening[..] {
            ["{", key, ..] => key.starts_with(['"', '}', '“', '”', '„']),
            ["(", _, ":"] => true,
            [name, "(", ..] => name.starts_with(|c: char| c.is_ascii_uppercase()),
            _ => false,
        }
    }

    /// The content of a file that should hold a `format`.
    pub(crate) fn read<T: DeserializeOwned>(source: Source, format: &str) -> anyhow::Result<T> {
        Self::expecting(source, format)?.parse(format)
    }

    /// A file that has to be JSON or RON, since it should hold a `format`.
    pub(crate) fn expecting(source: Source, format: &str) -> anyhow::Result<Self> {
        let first = scan::tokens(&source.text).find(|(kind, _)| *kind != Kind::OddSpace);
        let first = first.map_or(0..0, |(_, place)| place);
        if matches!(&source.text[first.clone()], "{" | "(") || Self::recognises(&source.text) {
            return Self::new(source);
        }
        let hint = match &source.text[first.clone()] {
            "Input" => "; a text view is not read back, so write it with --format json",
            "#" | "%" => "; this looks like a formula",
            _ => "",
        };
        let message = format!("expected a {format} file, in JSON or RON with named fields{hint}");
        Err(source.error(first, message))
    }

    /// Checks the nesting, and turns odd white space outside strings into plain spaces.
    pub(super) fn new(mut source: Source) -> anyhow::Result<Self> {
        let (mut depth, mut plain) = (0_usize, String::new());
        for (kind, place) in scan::tokens(&source.text) {
            match kind {
                Kind::Open if depth == tm::MAX_NESTING => {
                    return Err(source
                        .error(place, format_args!("this is past the nesting limit of {depth}")));
                }
                Kind::Open => depth += 1,
                Kind::Close => depth = depth.saturating_sub(1),
                Kind::CurlyQuote => {
                    return Err(source.error(place, "a curly quote: type a straight \" instead"));
                }
                Kind::OddSpace => {
                    plain.push_str(&source.text[plain.len()..place.start]);
                    plain.push_str(&" ".repeat(place.len()));
                }
                _ => {}
            }
        }
        source.text.replace_range(..plain.len(), &plain);
        Ok(Self { source })
    }

    /// The first token of the value at a JSON pointer.
    pub(crate) fn locate(&self, pointer: &str) -> Option<Range<usize>> {
        let wanted: Vec<String> = pointer
            .split('/')
            .skip(1)
            .map(|step| step.replace("~1", "/").replace("~0", "~"))
            .collect();
        let is = |(step, wanted): (&Step<'_>, &String)| match step.key {
            Some(key) => unquoted(key) == *wanted,
            None => wanted.parse() == Ok(step.number),
        };
        scan::walk(&self.source.text, |path, place| {
            match path.len() == wanted.len() && path.iter().zip(&wanted).all(is) {
                true => ControlFlow::Break(place),
                false => ControlFlow::Continue(()),
            }
        })
    }

    fn value(&self, pointer: &str) -> Option<Cow<'_, str>> {
        self.locate(pointer).map(|place| unquoted(&self.source.text[place]))
    }

    /// The first lines of `about`, which say what the file was made from.
    pub(super) fn about(&self) -> impl Iterator<Item = Cow<'_, str>> {
        (0..12).map_while(|line| self.value(&format!("/about/{line}")))
    }

    /// An error at a JSON pointer.
    pub(crate) fn error(&self, pointer: &str, message: impl std::fmt::Display) -> anyhow::Error {
        anyhow::anyhow!(self.source.describe(self.locate(pointer).as_slice(), message))
    }

    /// The format that the file names, or else the one that its RON name or its keys suggest.
    pub(super) fn format(&self) -> Option<Cow<'_, str>> {
        let named = || match &*self.value("")? {
            "Machine" => Some("machine"),
            "Tileset" => Some("tileset"),
            "WangSystem" => Some("wang-system"),
            "Tiling" => Some("tiling"),
            "Countermodel" => Some("countermodel"),
            _ => None,
        };
        let keys = [
            ("/rules", "machine"),
            ("/tiles/0", "tileset"),
            ("/tiles", "wang-system"),
            ("/rows", "tiling"),
            ("/fails", "countermodel"),
        ];
        let keyed = || {
            keys.into_iter().find(|(key, _)| self.locate(key).is_some()).map(|(_, format)| format)
        };
        self.value("/format").or_else(|| named().or_else(keyed).map(Cow::from))
    }

    /// Reads the file as `format`. Its name and version are checked before its shape.
    pub(crate) fn parse<T: DeserializeOwned>(&self, format: &str) -> anyhow::Result<T> {
        if let Some(found) = self.format().filter(|found| found != format) {
            return Err(self.error(
                "/format",
                format_args!("expected a {format} file, but this is a {found} file"),
            ));
        }
        if let Some(version) =
            self.value("/version").and_then(|v| v.parse::<u64>().ok()).filter(|&v| v > VERSION)
        {
            let message =
                format!("this is {format} version {version}; this release reads version {VERSION}");
            return Err(self.error("/version", message));
        }
        let text = &self.source.text;
        let (message, offset) = match self.value("").as_deref() {
            Some("{") => match serde_json::from_str(text) {
                Ok(value) => return Ok(value),
                Err(error) => {
                    let place = format!(" at line {} column {}", error.line(), error.column());
                    let offset = self.source.offset(error.line(), error.column(), char::len_utf8);
                    (error.to_string().trim_end_matches(&place).to_owned(), offset)
                }
            },
            _ => match ron::from_str(text) {
                Ok(value) => return Ok(value),
                Err(error) => (
                    error.code.to_string(),
                    self.source.offset(error.span.end.line, error.span.end.col, |_| 1),
                ),
            },
        };
        // The libraries say where content is wrong with a JSON pointer.
        Err(match message.strip_prefix("at ").and_then(|rest| rest.rsplit_once(": ")) {
            Some((pointer, rest)) if self.locate(pointer).is_some() => {
                self.error(pointer, format_args!("{rest} (at {pointer})"))
            }
            _ => self.source.error(self.token_at(offset), message),
        })
    }

    /// Parsers stop at the end of what they refuse, or just after it.
    fn token_at(&self, offset: usize) -> Range<usize> {
        let touches = |(kind, place): &(Kind, Range<usize>)| {
            place.contains(&offset) || (*kind == Kind::Atom && place.end == offset)
        };
        scan::tokens(&self.source.text).find(touches).map_or(offset..offset, |(_, place)| place)
    }
}
