//! A text with a name, and messages that point into it.

use std::fmt;
use std::ops::Range;

use anyhow::Context;
use notation::text::{self, Decoder, Page, opens_fence};
use unicode_width::UnicodeWidthStr;

use crate::listener::Listener;
use crate::words::safe;

pub struct Source {
    pub name: String,
    pub text: String,
}

/// A text that is read only once it is needed, so that messages come in the order of the work.
pub type Fetch<'a> = Box<dyn Fn() -> anyhow::Result<Source> + 'a>;

/// An error in a text. The message shows its places, and a front end may mark them too.
#[derive(Debug)]
pub struct Placed {
    message: String,
    /// The line and the column, from 1, at which the main place starts and ends.
    pub span: Option<[(usize, usize); 2]>,
}

impl fmt::Display for Placed {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Placed {}

impl Source {
    /// The text of a file, in whatever encoding it has.
    pub fn decoded(name: String, bytes: Vec<u8>, listener: &dyn Listener) -> anyhow::Result<Self> {
        let mut decoder = Decoder::default();
        let text = decoder.decode(bytes, true).map_err(anyhow::Error::msg);
        let mut source = Self { text: text.with_context(|| format!("cannot read {name}"))?, name };
        for warning in decoder.warnings {
            listener.note(&format!("warning: {}: {warning}", source.name));
        }
        // Any text may come in a code fence, as copied from a chat or a wiki.
        if source.text.trim_start().lines().next().is_some_and(opens_fence) {
            source.unfence(|_, after| after.trim().is_empty());
        }
        Ok(source)
    }

    /// Text that was typed as an argument.
    pub fn typed(text: &str) -> Self {
        Self { name: "<argument>".to_owned(), text: text.to_owned() }
    }

    /// Keeps only the inside of the text's one code fence, on the same lines, if that and the text
    /// after it pass a test.
    pub(super) fn unfence(&mut self, test: impl Fn(&str, &str) -> bool) {
        if !self.text.contains("```") && !self.text.contains("~~~") {
            return;
        }
        let page = Page::new(&self.text);
        let Some(fence) = page.only_fence() else { return };
        let inside = &page.shown()[fence.inside.clone()];
        if test(inside, fence.notes[1]) {
            let lines = text::position(&self.text, fence.inside.start).0 - 1;
            self.text = "\n".repeat(lines) + inside;
        }
    }

    /// `file:line:column: message`, and each place with its text marked.
    pub(crate) fn describe(&self, places: &[Range<usize>], message: impl fmt::Display) -> String {
        let Some(main) = places.first() else { return format!("{}: {message}", self.name) };
        let (line, column) = text::position(&self.text, main.start);
        let excerpts: String = places.iter().map(|place| self.excerpt(place)).collect();
        format!("{}:{line}:{column}: {message}{excerpts}", self.name)
    }

    pub(crate) fn error(&self, place: Range<usize>, message: impl fmt::Display) -> anyhow::Error {
        self.error_at(&[place], message)
    }

    pub(super) fn error_at(
        &self,
        places: &[Range<usize>],
        message: impl fmt::Display,
    ) -> anyhow::Error {
        let position = |at: usize| text::position(&self.text, at);
        let span = places.first().map(|main| [main.start, main.end].map(position));
        Placed { message: self.describe(places, message), span }.into()
    }

    /// A line can be a whole file long, so only the surroundings of the place are shown.
    fn excerpt(&self, place: &Range<usize>) -> String {
        let (before, after) = self.text.split_at(self.text.floor_char_boundary(place.start));
        let (before, after) = (
            before.rsplit('\n').next().unwrap_or_default(),
            after.split('\n').next().unwrap_or_default(),
        );
        let from = before.char_indices().rev().nth(49).map_or(0, |(at, _)| at);
        let to = after.char_indices().nth(80).map_or(after.len(), |(at, _)| at);
        let shown = |text: &str| safe(&text.replace('\t', " ")).into_owned();
        let dots = |cut: bool| if cut { "…" } else { "" };
        let lead = format!("{}{}", dots(from > 0), shown(&before[from..]));
        let marked = shown(&after[..after.floor_char_boundary(place.len().min(to))]);
        format!(
            "\n{:>6} | {lead}{}{}\n       | {}{}",
            text::position(&self.text, place.start).0,
            shown(&after[..to]),
            dots(to < after.len()),
            " ".repeat(lead.width()),
            "^".repeat(marked.width().max(1))
        )
    }
}
