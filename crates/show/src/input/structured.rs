//! JSON and RON files: what they say they are, and errors with a place.

use std::borrow::Cow;
use std::fmt::Display;

use notation::header;
use notation::text::CURLY_ADVICE;
use notation::{Segment, Syntax, Token, Value, tokens};
use serde::de::DeserializeOwned;

use super::source::Source;
use crate::words::cut;

/// A text that is JSON or RON.
pub(crate) struct Structured {
    pub(crate) source: Source,
}

impl Structured {
    /// A file that has to be JSON or RON, since it should hold a `format`.
    pub(crate) fn expecting(source: Source, format: &str) -> anyhow::Result<Self> {
        let first = Value::root(&source.text).opening();
        let found = match &source.text[first.clone()] {
            "{" | "(" => return Self::new(source),
            "" => ", but this one is empty",
            "#" | "%" => "; this looks like a formula",
            "<" => "; this looks like a picture or a web page",
            "[" => "; this looks like a bare list",
            _ if Syntax::of(&source.text).is_some() => return Self::new(source),
            "c" | "s" | "v" | "SAT" => "; this looks like a SAT solver's output",
            word if word.parse::<u64>().is_ok() => "; this looks like rows of numbers",
            word if word == "Input" || word.starts_with("F_") => {
                "; a text view is not read back, so write it with --format json"
            }
            _ => "",
        };
        let message = format!("expected a {format} file, in JSON or RON with named fields{found}");
        Err(source.error(first, message))
    }

    /// Checks the nesting, and turns odd white space outside strings into plain spaces.
    pub(super) fn new(mut source: Source) -> anyhow::Result<Self> {
        let (mut depth, mut plain) = (0_usize, String::new());
        for (token, place) in tokens(&source.text) {
            match token {
                Token::Open if depth == tm::MAX_NESTING => {
                    return Err(source
                        .error(place, format_args!("this is past the nesting limit of {depth}")));
                }
                Token::Open => depth += 1,
                Token::Close => depth = depth.saturating_sub(1),
                Token::CurlyQuote => {
                    return Err(source.error(place, CURLY_ADVICE));
                }
                Token::OddSpace => {
                    plain.push_str(&source.text[plain.len()..place.start]);
                    plain.push_str(&" ".repeat(place.len()));
                }
                Token::Comma | Token::Colon | Token::Atom | _ => {}
            }
        }
        source.text.replace_range(..plain.len(), &plain);
        Ok(Self { source })
    }

    pub(crate) fn root(&self) -> Value<'_> {
        Value::root(&self.source.text)
    }

    /// The first lines of `about`, which say what the file was made from.
    pub(crate) fn about(&self) -> impl Iterator<Item = String> {
        let lines = self.root().get("about").into_iter().flat_map(Value::children).take(12);
        lines.map(|line| cut(&line.word(), 500).into_owned())
    }

    /// An error at the value under `key`, or at an item of its nested lists.
    pub(crate) fn error(
        &self,
        key: &str,
        indices: &[usize],
        message: impl Display,
    ) -> anyhow::Error {
        let item =
            |list| indices.iter().try_fold(list, |list: Value<'_>, &i| list.children().nth(i));
        self.error_at(self.root().get(key).and_then(item), message)
    }

    pub(super) fn error_at(&self, at: Option<Value<'_>>, message: impl Display) -> anyhow::Error {
        self.source.error_at(at.map(Value::opening).as_slice(), message)
    }

    /// An error that a library has found at the end of `path`.
    pub(super) fn wrong(&self, path: &[Segment], message: impl Display) -> anyhow::Error {
        self.error_at(self.root().at(path), format_args!("{message}{}", pointer(path)))
    }

    /// The format that the file names, by its key `format` or by the name of its RON struct.
    pub(super) fn named_format(&self) -> Option<Cow<'_, str>> {
        let by_struct = || match &*self.root().word() {
            "Machine" => Some("machine"),
            "Tileset" => Some("tileset"),
            "WangSystem" => Some("wang-system"),
            "Code" => Some("code"),
            "Tiling" => Some("tiling"),
            "Countermodel" => Some("countermodel"),
            _ => None,
        };
        self.root().get("format").map(Value::word).or_else(|| by_struct().map(Cow::from))
    }

    /// The format that the file names, or else the one that its keys suggest.
    pub(super) fn format(&self) -> Option<Cow<'_, str>> {
        let root = self.root();
        let has = |key: &str, format: &'static str| root.get(key).map(|_| format);
        // A tileset lists its tiles, and a Wang system counts them.
        let of_tiles = |tiles: Value<'_>| match &*tiles.word() {
            "[" | "(" | "{" => "tileset",
            _ => "wang-system",
        };
        self.named_format().or_else(|| {
            has("rules", "machine")
                .or_else(|| has("roles", "code"))
                .or_else(|| root.get("tiles").map(of_tiles))
                .or_else(|| has("rows", "tiling"))
                .or_else(|| has("fails", "countermodel"))
                .map(Cow::from)
        })
    }

    /// Refuses a file of another format or of a later version, whose shape would only mislead.
    pub(crate) fn check_header(&self, format: &str) -> anyhow::Result<()> {
        let version = self.root().get("version").and_then(|found| found.word().parse().ok());
        header::check(format, self.format().as_deref(), version)
            .map_err(|it| self.error(it.key(), &[], it))
    }

    /// Reads the file as a `T`, whatever format it names.
    pub(crate) fn shape<T: DeserializeOwned>(&self) -> anyhow::Result<T> {
        let syntax = if self.root().word() == "{" { Syntax::Json } else { Syntax::Ron };
        notation::read(&self.source.text, syntax).map_err(|error| {
            self.source.error(error.place(), format_args!("{error}{}", pointer(error.path())))
        })
    }
}

/// ` (at /rows/0/1)`, which helps where a file is one long line.
fn pointer(path: &[Segment]) -> String {
    let steps = path.iter().map_while(|segment| match segment {
        Segment::Map { key } => Some(format!("/{}", key.replace('~', "~0").replace('/', "~1"))),
        Segment::Seq { index } => Some(format!("/{index}")),
        Segment::Enum { .. } | Segment::Unknown => None,
    });
    let pointer: String = steps.collect();
    if pointer.is_empty() { pointer } else { format!(" (at {})", cut(&pointer, 100)) }
}
