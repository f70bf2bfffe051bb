//! The Markdown and HTML that people leave in a cell or a line.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{Event, Parser, Tag, TagEnd};

use super::latex::{SEPARATORS, without_latex};

type Events<'e, 'a> = &'e mut dyn Iterator<Item = (Event<'a>, Range<usize>)>;

/// A line as it would be shown. A mark without its partner is a symbol, and stays.
pub fn plain(text: &str) -> Cow<'_, str> {
    let text = text.trim();
    let has_markup = text.contains(['*', '`', '$', '\\', '<', '{', '&']) || text.contains("](");
    if !has_markup || text.contains(['\n', '\r']) {
        return text.into();
    }
    parsed(&without_latex(text), false).into()
}

/// The same for a cell between bars. Its `events` are those that a whole page gave, if there is one.
pub(super) fn cell<'a>(page: &str, text: &'a str, events: Option<Events>) -> Cow<'a, str> {
    let has_command = text.split('\\').skip(1).any(|it| it.starts_with(char::is_alphabetic));
    match events {
        _ if !text.contains(['*', '`', '$', '\\', '<', '{', '&', '_', '[']) => text.into(),
        // Markdown would take LaTeX's backslashes for its own.
        _ if has_command || text.contains(['$', '{']) => {
            parsed(&without_latex(&text.replace("\\|", "|")), true).into()
        }
        Some(events) => shown(page, text, events, true).into(),
        None => parsed(&text.replace("\\|", "|"), true).into(),
    }
}

fn parsed(text: &str, is_cell: bool) -> String {
    // After a word, nothing opens a list, a heading or a quote.
    let line = format!("x {text}");
    let mut events = Parser::new(&line).into_offset_iter().skip(1);
    shown(&line, text, &mut events, is_cell)[1..].trim_start().to_owned()
}

/// What a renderer shows of the `whole`, but with the marks that are symbols or brackets here.
fn shown(page: &str, whole: &str, events: Events, is_cell: bool) -> String {
    // What is kept as it was typed is kept whole, so the events inside it are passed over.
    let (mut shown, mut kept_until) = (String::new(), 0);
    let is_closed = whole.contains("</");
    for (event, place) in events {
        let typed = &page[place.clone()];
        let opens = |width: usize| typed == whole || !typed[width..].starts_with(SEPARATORS);
        // Outside a table, `__go__` is a name.
        let is_font = |width| opens(width) && (is_cell || typed.starts_with('*'));
        #[allow(clippy::wildcard_enum_match_arm, reason = "the rest is kept as it was typed")]
        match event {
            _ if place.start < kept_until => {}
            Event::End(TagEnd::Paragraph | TagEnd::Link) => {}
            // In `[q, a](p,b,R)` the brackets hold an action.
            Event::Start(Tag::Link { dest_url, .. }) if dest_url.matches(',').count() != 2 => {}
            Event::Text(text) => shown += &text,
            Event::Code(code) if is_cell && code.len() == 1 && code.starts_with(SEPARATORS) => {
                shown += &format!("'{code}'");
            }
            Event::Code(code) if is_cell || opens(1) => shown += &code,
            Event::InlineHtml(tag) if tag.trim_end_matches(['>', '/', ' ']) == "<br" => {
                shown += " "
            }
            // A tag that nothing closes is a name, such as `<blank>`.
            Event::InlineHtml(tag) if tag.starts_with("<!--") || is_closed => {}
            Event::Start(Tag::Emphasis) | Event::End(TagEnd::Emphasis) => {
                let is_name = typed == whole || is_cell && !typed.contains(SEPARATORS);
                let is_symbol = !is_font(1) || !is_name || unwrapped(typed, &["*", "_"]) == typed;
                shown += if is_symbol { &typed[..1] } else { "" };
            }
            Event::Start(Tag::Strong) | Event::End(TagEnd::Strong) => {
                shown += if is_font(2) { "" } else { &typed[..2] };
            }
            _ => {
                shown += typed;
                kept_until = place.end;
            }
        }
    }
    shown.trim().to_owned()
}

/// The name that one of these marks sets off, or else the text.
pub fn unwrapped<'a>(text: &'a str, marks: &[&str]) -> &'a str {
    let inside = marks.iter().find_map(|mark| text.strip_prefix(mark)?.strip_suffix(mark));
    let opens = |name: &&str| !name.starts_with(SEPARATORS) && name.contains(char::is_alphanumeric);
    inside.filter(opens).unwrap_or(text)
}

/// The markup that sets off just this name in a text as it was typed: `**`, `<u>` or a command of LaTeX.
pub fn font<'a>(typed: &'a str, name: &str) -> Option<&'a str> {
    typed.match_indices(name).find_map(|(at, _)| {
        let (before, after) = (&typed[..at], &typed[at + name.len()..]);
        let is_in =
            |(open, close): &(&str, &str)| before.ends_with(open) && after.starts_with(close);
        if let Some((open, _)) = [("**", "**"), ("<u>", "</u>")].into_iter().find(is_in) {
            return Some(open);
        }
        let before = before.strip_suffix('{').filter(|_| after.starts_with('}'))?;
        let start = before.trim_end_matches(char::is_alphabetic).strip_suffix('\\')?.len();
        Some(&before[start..])
    })
}
