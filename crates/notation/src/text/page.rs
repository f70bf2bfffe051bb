//! The blocks of a page of Markdown, as `pulldown-cmark` finds them: fences, tables and HTML
//! comments.

use std::borrow::Cow;
use std::ops::Range;

use pulldown_cmark::{CodeBlockKind, Event, Options, Parser, Tag, TagEnd};

use super::{markup, place};

/// The deepest nesting of quotes and lists. The parser walks through all the levels for each line.
pub const MAX_NESTING: usize = 64;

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
    /// The cells of all the tables, in order.
    pub cells: Vec<Cell<'a>>,
    /// The first line that is nested past [`MAX_NESTING`]. A page that has one is not parsed.
    pub too_deep: Option<&'a str>,
    /// The comments, the line under the header of each table, and the marks of the quotes and lists
    /// round a table or a fence. Any other `>` may be a symbol, or mark the start.
    hidden: Vec<Range<usize>>,
}

/// A cell of a table.
pub struct Cell<'a> {
    pub place: Range<usize>,
    pub shown: Cow<'a, str>,
}

impl Cell<'_> {
    /// Those of a page's cells that start in a place.
    pub fn all_in(cells: &[Self], place: Range<usize>) -> &[Self] {
        let before = |offset| cells.partition_point(|cell| cell.place.start < offset);
        &cells[before(place.start)..before(place.end)]
    }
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
            page.too_deep = text.split(['\n', '\r']).find(|line| nesting(line) > MAX_NESTING);
            page.find_blocks(if page.too_deep.is_some() { "" } else { text });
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

    fn find_blocks(&mut self, text: &'a str) {
        let mut events = Parser::new_ext(text, Options::ENABLE_TABLES).into_offset_iter();
        // What is left of the current row of a table.
        let mut row = 0..0;
        while let Some((event, block)) = events.next() {
            #[allow(clippy::wildcard_enum_match_arm, reason = "the rest is read as it was typed")]
            match event {
                Event::Start(Tag::Table(_)) => {
                    self.hidden.extend(text[block].lines().nth(1).map(|line| place(text, line)));
                }
                Event::Start(Tag::TableHead | Tag::TableRow) => {
                    let line = text[..block.start].rfind(['\n', '\r']).map_or(0, |end| end + 1);
                    self.hidden.push(line..block.start);
                    row = block;
                }
                // The parser fills a short row up with cells that stand at its end.
                Event::Start(Tag::TableCell) if block.start < row.end => {
                    row.start = block.end;
                    let typed = text[block].trim();
                    let inside =
                        events.by_ref().take_while(|it| it.0 != Event::End(TagEnd::TableCell));
                    let mut inside = inside.inspect(|(event, html)| self.add_comments(event, html));
                    let shown = markup::cell(text, typed, Some(&mut inside));
                    self.cells.push(Cell { place: place(text, typed), shown });
                }
                // It also drops the cells that have no heading, of which a reader must complain.
                Event::End(TagEnd::TableRow) => {
                    let rest =
                        text[row.clone()].trim_matches(|c: char| c == '|' || c.is_whitespace());
                    let surplus = Cell { place: place(text, rest), shown: rest.into() };
                    self.cells.extend((!rest.is_empty()).then_some(surplus));
                }
                Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(_))) => {
                    let code = events.by_ref().take_while(|(it, _)| matches!(it, Event::Text(_)));
                    self.add_fence(block, code.map(|(_, lines)| lines));
                }
                _ => self.add_comments(&event, &block),
            }
        }
    }

    fn add_fence(&mut self, block: Range<usize>, code: impl Iterator<Item = Range<usize>>) {
        let typed = &self.text[block.clone()];
        let start = typed.find('\n').map_or(block.end, |at| block.start + at + 1);
        let mut inside = start..start;
        for lines in code.filter(|lines| lines.start >= start) {
            self.hidden.push(inside.end..lines.start);
            inside.end = lines.end;
        }
        // A formula may start with three negations, so tildes are a fence only if they close.
        let is_closed = self.text.get(inside.end..block.end).is_some_and(|it| it.contains("~~~"));
        if is_closed || typed.trim_start().starts_with('`') {
            let notes = [&self.text[..block.start], &self.text[block.end..]];
            self.fences.push(Fence { inside, notes });
        }
    }

    /// A comment that is never closed hides the rest of its block.
    fn add_comments(&mut self, event: &Event, block: &Range<usize>) {
        let is_html = matches!(event, Event::Start(Tag::HtmlBlock) | Event::InlineHtml(_));
        let mut rest = if is_html { &self.text[block.clone()] } else { "" };
        while let Some(at) = rest.find("<!--") {
            let opened = &rest[at + "<!--".len()..];
            let (comment, after) =
                opened.split_once("-->").unwrap_or(opened.split_at(opened.len()));
            self.hidden.push(place(self.text, &rest[at..rest.len() - after.len()]));
            self.comments.push(comment);
            rest = after;
        }
    }
}

/// The most quotes and lists that can be open after the marks that a line starts with. Each mark
/// opens one, and so may each two columns of white space before it, apart from the usual one.
fn nesting(line: &str) -> usize {
    let (mut rest, mut levels) = (line, 0);
    loop {
        let marked = rest.trim_start_matches([' ', '\t']);
        let gap = &rest[..rest.len() - marked.len()];
        let columns = gap.len() + 3 * gap.matches('\t').count();
        let number = marked.trim_start_matches(|c: char| c.is_ascii_digit());
        let item = marked.strip_prefix(['-', '+', '*']).or(number.strip_prefix(['.', ')']));
        let item = item.filter(|after| after.is_empty() || after.starts_with([' ', '\t']));
        let Some(after) = marked.strip_prefix('>').or(item) else { break };
        (rest, levels) = (after, levels + 1 + columns / 2);
    }
    let is_stroke = |sign: char| line.chars().all(|c| c == sign || c == ' ');
    if is_stroke('-') || is_stroke('*') { 0 } else { levels }
}

/// Whether a line, seen alone, opens or closes a fence.
pub fn opens_fence(line: &str) -> bool {
    let line = line.trim_start();
    let is_fence = |event| matches!(event, Event::Start(Tag::CodeBlock(_)));
    line.starts_with(['`', '~']) && Parser::new(line).next().is_some_and(is_fence)
}
