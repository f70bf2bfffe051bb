//! Parsing XML within the limits.

use notation::text::offset;
use roxmltree::{Document, Error, Node};

use crate::limits::{MAX_NESTING, MAX_NODES, MAX_XML_ATTRIBUTES};
use crate::read::token::{SEVERAL, too_deep, too_many};
use crate::read::{Place, ReadError, Result, Source, Token};

/// Parses the text and hands its root element to `read`.
pub(super) fn with_root<T>(source: Source, read: impl FnOnce(Node) -> Result<T>) -> Result<T> {
    if let Some(tag) = source.text.matches('<').nth(MAX_NODES) {
        return Err(too_many("tags of XML").at(source.place(tag)));
    }
    check_attributes(source)?;
    let tidied;
    let document = match Document::parse(source.text) {
        Ok(document) => document,
        Err(_) => {
            tidied = tidy(source.text);
            Document::parse(&tidied).map_err(|error| syntax_error(source, &tidied, &error))?
        }
    };
    let mut elements = document.descendants().filter(Node::is_element);
    if let Some(deep) = elements.find(|node| node.ancestors().nth(MAX_NESTING + 1).is_some()) {
        return Err(too_deep("XML").at(source.character(deep.range().start)));
    }
    read(document.root_element())
}

/// The parser's time is quadratic in the attributes of a tag and in the namespaces in scope.
fn check_attributes(source: Source) -> Result<()> {
    let attributes = |tag: &str| tag.matches('=').count().min(tag.matches(['"', '\'']).count() / 2);
    let crowded = source.text.split('<').find(|tag| attributes(tag) > MAX_XML_ATTRIBUTES);
    match crowded.or_else(|| source.text.matches("xmlns").nth(MAX_XML_ATTRIBUTES)) {
        None => Ok(()),
        Some(tag) => Err(ReadError::limit(format!(
            "the XML is past the limit of {MAX_XML_ATTRIBUTES} attributes in a tag \
             or namespaces in a file"
        ))
        .at(source.character(source.place(tag).start))),
    }
}

/// Mends what pasting does to XML, and moves no byte: non-breaking spaces, and white space before
/// the declaration.
fn tidy(text: &str) -> String {
    let mut text = text.replace('\u{a0}', "  ");
    if text.trim_start().starts_with("<?xml")
        && let Some(end) = text.find("?>").map(|at| at + 2)
        && text[..end].is_ascii()
    {
        text.replace_range(..end, &" ".repeat(end));
    }
    text
}

#[expect(clippy::wildcard_enum_match_arm, reason = "the parser's other errors are all alike")]
fn syntax_error(source: Source, parsed: &str, error: &Error) -> ReadError {
    let position = error.pos();
    let offset = match error {
        Error::DtdDetected => source.text.find("<!DOCTYPE").unwrap_or(0),
        Error::UnclosedRootNode | Error::UnexpectedEndOfStream => source.text.trim_end().len(),
        _ => offset(parsed, position.row as usize, position.col as usize, |_| 1),
    };
    let place = source.character(offset);
    if let Error::DtdDetected = error {
        let message = "a DOCTYPE, which could define entities, is not read; JFLAP writes none";
        return ReadError::new(message).at(place);
    } else if source.text[..place.start].contains("</structure>")
        && source.text[place.start..].contains("<structure")
    {
        return ReadError::new(SEVERAL).at(place);
    }
    let message = error.to_string().replace(&format!(" at {position}"), "");
    source.syntax_error(place, format!("this is not valid XML: {message}"))
}

pub(super) fn children<'a, 'input>(
    node: Node<'a, 'input>,
    name: &'a str,
) -> impl Iterator<Item = Node<'a, 'input>> {
    node.children().filter(move |child| child.has_tag_name(name))
}

/// The child with this name, of which there may not be two.
pub(super) fn child<'a, 'input>(
    node: Node<'a, 'input>,
    name: &'a str,
) -> Result<Option<Node<'a, 'input>>> {
    let mut found = children(node, name);
    match (found.next(), found.next()) {
        (Some(first), Some(second)) => {
            Err(error(second, format!("<{name}> is given twice")).at(first.range()))
        }
        (first, _) => Ok(first),
    }
}

/// The text of an element, white space included.
pub(super) fn text(node: Node) -> Token<'static> {
    let pieces = node.children().filter(Node::is_text).filter_map(|piece| piece.text());
    Token::new(pieces.collect::<String>(), node.range())
}

pub(super) fn error(node: Node, message: impl Into<String>) -> ReadError {
    ReadError::new(message).at(node.range())
}

/// The opening tag, to stand for an element that is too long to show.
pub(super) fn opening(node: Node) -> Place {
    let (start, text) = (node.range().start, &node.document().input_text()[node.range()]);
    start..start + text.find('>').map_or(0, |end| end + 1)
}

pub(super) fn opening_error(node: Node, message: impl Into<String>) -> ReadError {
    ReadError::new(message).at(opening(node))
}
