//! The Markdown and HTML that people leave in a cell or a line.

use std::borrow::Cow;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::latex::{SEPARATORS, without_latex};

const TAGS: &[&str] = &["b", "i", "em", "strong", "sub", "code", "tt"];

/// A cell or a line as it would be shown. A mark without its partner is a symbol, and stays.
pub fn plain(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    let has_markup = text.contains(['*', '`', '$', '\\', '<', '{', '&']) || text.contains("__");
    if !has_markup || text.contains(['\n', '\r']) {
        return text.into();
    }
    let shown = without_markdown(&without_latex(text));
    unwrapped(shown.trim(), &["*"]).trim().to_owned().into()
}

/// One line, without its escapes, entities, bold type and backticks. A single `_` or `*` stays, and
/// so does all that only looks like a link or a tag, since these are symbols and brackets here.
pub(super) fn without_markdown(text: &str) -> String {
    // After a word, nothing opens a list, a heading or a quote.
    const LEAD: &str = "x ";
    let line = format!("{LEAD}{text}");
    let tags = tags_in(text);
    let sets_off = |typed: &str, mark_length: usize| {
        typed == text || !typed[mark_length..].starts_with(SEPARATORS)
    };
    // What is kept as it was typed is kept whole, so the events inside it are passed over.
    let (mut shown, mut kept_until) = (String::new(), 0);
    for (event, place) in Parser::new(&line).into_offset_iter() {
        let typed = &line[place.clone()];
        #[allow(clippy::wildcard_enum_match_arm, reason = "the rest is kept as it was typed")]
        match event {
            _ if place.start < kept_until => {}
            Event::Start(Tag::Paragraph) | Event::End(TagEnd::Paragraph) => {}
            Event::Text(text) => shown += &text,
            Event::Code(code) if sets_off(typed, 1) => shown += &code,
            Event::InlineHtml(_) if tags.contains(&typed.trim_matches(['<', '/', '>'])) => {}
            Event::Start(Tag::Emphasis) | Event::End(TagEnd::Emphasis) => shown += &typed[..1],
            Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) => {
                shown += if sets_off(typed, 2) { "" } else { &typed[..2] };
            }
            _ => {
                shown += typed;
                kept_until = place.end;
            }
        }
    }
    shown.strip_prefix(LEAD).unwrap_or_default().to_owned()
}

/// The tags of fonts that a text closes.
fn tags_in(text: &str) -> Vec<&'static str> {
    let is_closed = |tag: &&str| text.contains("</") && text.contains(&format!("</{tag}>"));
    TAGS.iter().copied().filter(is_closed).collect()
}

/// The name that one of these marks sets off, or else the text.
pub fn unwrapped<'a>(text: &'a str, marks: &[&str]) -> &'a str {
    let inside = marks.iter().find_map(|mark| text.strip_prefix(mark)?.strip_suffix(mark));
    let opens = |name: &&str| !name.starts_with(SEPARATORS) && name.contains(char::is_alphanumeric);
    inside.filter(opens).unwrap_or(text)
}

/// The markup that sets off just this name in a text as it was typed: `**`, or a command of LaTeX.
pub fn font<'a>(typed: &'a str, name: &str) -> Option<&'a str> {
    typed.match_indices(name).find_map(|(at, _)| {
        let (before, after) = (&typed[..at], &typed[at + name.len()..]);
        if before.ends_with("**") && after.starts_with("**") {
            return Some("**");
        }
        let before = before.strip_suffix('{').filter(|_| after.starts_with('}'))?;
        let start = before.trim_end_matches(char::is_alphabetic).strip_suffix('\\')?.len();
        Some(&before[start..])
    })
}
