//! A YAML document as a tree whose scalars stay as typed and keep their places.

use std::collections::HashMap;

use saphyr_parser::{Event, Marker, Parser, ScalarStyle};

use super::yaml_text::{cause_of_syntax_error, check_indentation, with_plain_spaces};
use crate::limits::{MAX_ALIAS_EXPANSION, MAX_NESTING, MAX_NODES};
use crate::read::token::{SEVERAL, too_deep, too_many};
use crate::read::{Place, ReadError, Result, Source, Token};

enum Content {
    Scalar {
        text: String,
        plain: bool,
    },
    List(Vec<usize>),
    /// Keys and values in turn.
    Map(Vec<usize>),
}

struct Entry {
    content: Content,
    place: Place,
    /// Nodes and bytes, with aliases written out.
    size: usize,
}

/// The nodes of one document. An alias shares the node that it names.
pub(super) struct Document {
    entries: Vec<Entry>,
}

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    document: &'a Document,
    number: usize,
}

impl Document {
    pub(super) fn parse(source: Source) -> Result<Self> {
        check_indentation(source)?;
        let text = source.text;
        // The parser counts characters, not bytes.
        let offsets: Vec<usize> =
            text.char_indices().map(|(at, _)| at).chain([text.len()]).collect();
        let offset = |marker: &Marker| offsets[marker.index().min(offsets.len() - 1)];
        let mut entries: Vec<Entry> = Vec::new();
        let mut open: Vec<(usize, usize)> = Vec::new();
        let mut anchors = HashMap::new();
        let mut expansion = 0;
        for event in Parser::new_from_iter(with_plain_spaces(text)) {
            let (event, span) = event.map_err(|error| {
                let place = source.character(offset(error.marker()));
                match error.info() {
                    "recursion limit exceeded" => too_deep("YAML").at(place),
                    info => cause_of_syntax_error(source, place.start).unwrap_or_else(|| {
                        source.syntax_error(place, format!("this is not valid YAML: {info}"))
                    }),
                }
            })?;
            let start = offset(&span.start);
            let place = start..offset(&span.end).max(start);
            if entries.len() > MAX_NODES {
                return Err(too_many("nodes of YAML").at(source.character(start)));
            }
            let mut add = |content, size| {
                entries.push(Entry { content, place: place.clone(), size });
                entries.len() - 1
            };
            let (finished, anchor) = match event {
                Event::Scalar(text, style, anchor, _) => {
                    let (size, plain) = (1 + text.len(), style == ScalarStyle::Plain);
                    (add(Content::Scalar { text: text.into_owned(), plain }, size), anchor)
                }
                Event::SequenceStart(..) | Event::MappingStart(..) if open.len() == MAX_NESTING => {
                    return Err(too_deep("YAML").at(source.character(start)));
                }
                Event::SequenceStart(anchor, _) => {
                    open.push((add(Content::List(Vec::new()), 1), anchor));
                    continue;
                }
                Event::MappingStart(anchor, _) => {
                    open.push((add(Content::Map(Vec::new()), 1), anchor));
                    continue;
                }
                Event::SequenceEnd | Event::MappingEnd => {
                    let Some((number, anchor)) = open.pop() else { continue };
                    let whole = &mut entries[number].place;
                    whole.end = whole.end.max(place.end);
                    (number, anchor)
                }
                Event::Alias(anchor) => {
                    let Some(&number): Option<&usize> = anchors.get(&anchor) else {
                        return Err(ReadError::new("an alias cannot hold itself").at(place));
                    };
                    expansion += entries[number].size;
                    if expansion > MAX_ALIAS_EXPANSION {
                        let message = format!(
                            "the YAML aliases expand past the limit of {MAX_ALIAS_EXPANSION} \
                             nodes and bytes"
                        );
                        return Err(ReadError::limit(message).at(place));
                    }
                    (number, 0)
                }
                Event::DocumentStart(_) if !entries.is_empty() => {
                    let message = format!("a second document starts here; {SEVERAL}");
                    return Err(ReadError::new(message).at(source.character(start)));
                }
                Event::Nothing
                | Event::StreamStart
                | Event::StreamEnd
                | Event::DocumentStart(_)
                | Event::DocumentEnd => continue,
            };
            anchors.insert(anchor, finished);
            if let Some(&(parent, _)) = open.last() {
                entries[parent].size += entries[finished].size;
                if let Content::List(items) | Content::Map(items) = &mut entries[parent].content {
                    items.push(finished);
                }
            }
        }
        if entries.is_empty() {
            return Err(ReadError::new("the document is empty").at(source.character(offsets[0])));
        }
        Ok(Self { entries })
    }

    pub(super) fn root(&self) -> Node<'_> {
        Node { document: self, number: 0 }
    }
}

impl<'a> Node<'a> {
    fn entry(self) -> &'a Entry {
        &self.document.entries[self.number]
    }

    pub(super) fn place(self) -> Place {
        self.entry().place.clone()
    }

    pub(super) fn error(self, message: impl Into<String>) -> ReadError {
        ReadError::new(message).at(self.place())
    }

    /// Whether this is a scalar without quotes.
    pub(super) fn is_plain(self) -> bool {
        matches!(self.entry().content, Content::Scalar { plain: true, .. })
    }

    pub(super) fn is_null(self) -> bool {
        matches!(&self.entry().content, Content::Scalar { text, plain: true }
            if matches!(text.as_str(), "" | "~" | "null"))
    }

    pub(super) fn scalar(self) -> Option<Token<'a>> {
        let Content::Scalar { text, .. } = &self.entry().content else { return None };
        Some(Token::new(text.as_str(), self.place()))
    }

    pub(super) fn items(self) -> Option<impl Iterator<Item = Self>> {
        let Content::List(items) = &self.entry().content else { return None };
        Some(items.iter().map(move |&number| Self { number, ..self }))
    }

    pub(super) fn pairs(self) -> Option<impl Iterator<Item = (Self, Self)>> {
        let Content::Map(items) = &self.entry().content else { return None };
        let node = move |number| Self { number, ..self };
        Some(items.chunks_exact(2).map(move |pair| (node(pair[0]), node(pair[1]))))
    }
}
