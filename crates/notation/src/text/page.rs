//! The blocks of a page of Markdown, as `pulldown-cmark` finds them: fences, tables, quotes and
//! HTML comments.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::place;

/// A text with none of these has no fence, no comment and no table, and is not parsed.
const SIGNS: [&str; 7] = ["```", "~~~", "<!--", "|-", "| -", "|:", "| :"];

/// Any text, seen as Markdown.
#[derive(Default)]
pub struct Page<'a> {
    text: &'a str,
    /// The code fences.
    pub fences: Vec<Fence<'a>>,
    /// The insides of the HTML comments.
    pub comments: Vec<&'a str>,
    /// The comments, the line under the header of each table, and the `>` of a quoted table or fence.
    /// Any other `>` may be a symbol, or mark the start.
    hidden: Vec<Range<usize>>,
}

/// A code fence.
#[derive(Clone)]
pub struct Fence<'a> {
    pub inside: Range<usize>,
    /// The page before and after the fence's own lines.
    pub notes: [&'a str; 2],
}

impl<'a> Page<'a> {
    pub fn new(text: &'a str) -> Self {
        let mut page = Self { text, ..Self::default() };
        // A list has a million short texts, and one look at the bytes settles most.
        let may_have_signs = text.bytes().any(|byte| matches!(byte, b'`' | b'~' | b'<' | b'|'));
        if may_have_signs && SIGNS.iter().any(|sign| text.contains(sign)) {
            page.find_blocks();
        }
        page
    }

    /// The fence of a page that has just one.
    pub fn only_fence(&self) -> Option<&Fence<'a>> {
        self.fences.first().filter(|_| self.fences.len() == 1)
    }

    /// The text with spaces for what Markdown does not show, so that every place stays as it is.
    pub fn shown(&self) -> Cow<'a, str> {
        if self.hidden.is_empty() {
            return self.text.into();
        }
        let mut bytes = self.text.as_bytes().to_vec();
        for place in &self.hidden {
            let is_line_end = |byte: &u8| matches!(byte, b'\n' | b'\r');
            bytes[place.clone()].iter_mut().filter(|it| !is_line_end(it)).for_each(|it| *it = b' ');
        }
        String::from_utf8(bytes).expect("whole characters are hidden").into()
    }

    fn find_blocks(&mut self) {
        let mut events = Parser::new_ext(self.text, Options::ENABLE_TABLES).into_offset_iter();
        let mut quotes = 0;
        while let Some((event, block)) = events.next() {
            #[allow(clippy::wildcard_enum_match_arm, reason = "the rest is read as it was typed")]
            match event {
                Event::Start(Tag::BlockQuote(_)) => quotes += 1,
                Event::End(TagEnd::BlockQuote(_)) => quotes -= 1,
                Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_) => self.add_comments(block),
                Event::Start(Tag::Table(_)) => {
                    let ruling = self.text[block.clone()].lines().nth(1);
                    self.hidden.extend(ruling.map(|line| place(self.text, line)));
                    self.unquote(block, quotes);
                }
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) => {
                    let code = events.by_ref().take_while(|(it, _)| matches!(it, Event::Text(_)));
                    self.add_fence(block.clone(), code.last().map(|(_, line)| line.end));
                    self.unquote(block, quotes);
                }
                _ => {}
            }
        }
    }

    fn add_fence(&mut self, block: Range<usize>, end_of_code: Option<usize>) {
        let typed = &self.text[block.clone()];
        let start = typed.find('\n').map_or(block.end, |at| block.start + at + 1);
        let inside = start..end_of_code.unwrap_or(start).max(start);
        // A formula may start with three negations, so tildes are a fence only if they close.
        let is_closed = self.text.get(inside.end..block.end).is_some_and(|it| it.contains("~~~"));
        if is_closed || typed.trim_start().starts_with('`') {
            let notes = [&self.text[..block.start], &self.text[block.end..]];
            self.fences.push(Fence { inside, notes });
        }
    }

    fn add_comments(&mut self, html: Range<usize>) {
        let mut rest = &self.text[html];
        while let Some((_, opened)) = rest.split_once("<!--")
            && let Some((comment, after)) = opened.split_once("-->")
        {
            let inside = place(self.text, comment);
            self.hidden.push(inside.start - "<!--".len()..inside.end + "-->".len());
            self.comments.push(comment);
            rest = after;
        }
    }

    /// Hides the marks of as many `quotes` as a block stands in.
    fn unquote(&mut self, block: Range<usize>, quotes: usize) {
        if quotes == 0 {
            return;
        }
        let start = self.text[..block.start].rfind(['\n', '\r']).map_or(0, |end| end + 1);
        for line in self.text[start..block.end].lines() {
            let marks = line.matches('>').take(quotes);
            self.hidden.extend(marks.map(|mark| place(self.text, mark)));
        }
    }
}

/// Whether a line, seen alone, opens or closes a fence.
pub fn opens_fence(line: &str) -> bool {
    let line = line.trim_start();
    let is_fence = |event| matches!(event, Event::Start(Tag::CodeBlock(_)));
    line.starts_with(['`', '~']) && Parser::new(line).next().is_some_and(is_fence)
}
