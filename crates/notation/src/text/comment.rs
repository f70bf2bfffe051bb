//! What a comment is, in every text that no program defines.

/// The marks that start a comment. They are the same everywhere, but for those that a text needs.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Comments {
    /// `#`, `//`, `%` and `;`, in tables and lists of rules.
    All,
    /// Not `;`, which may follow an empty cell: in standard text and lists of machines.
    BesideCells,
    /// Nor `%`, which may be a name: among tiles, and beside the `;` of Morphett's listings.
    BesideNames,
}

impl Comments {
    fn marks(self) -> &'static [&'static str] {
        match self {
            Self::All => &["#", "//", "%", ";"],
            Self::BesideCells => &["#", "//", "%"],
            Self::BesideNames => &["#", "//"],
        }
    }

    /// Whether a text opens with a comment.
    pub fn open(self, text: &str) -> bool {
        let text = text.trim_start();
        self.marks().iter().any(|mark| text.starts_with(mark))
    }

    /// Whether a word has one of the marks anywhere.
    pub fn are_in(self, word: &str) -> bool {
        self.marks().iter().any(|mark| word.contains(mark))
    }

    /// A line without the marks that it opens with.
    pub fn unmarked(self, line: &str) -> &str {
        let is_mark = |c: char| self.marks().iter().any(|mark| mark.starts_with(c));
        line.trim_start_matches(|c: char| is_mark(c) || c == '!' || c.is_whitespace()).trim_end()
    }

    /// A line up to its comment. Links have `//` and `%`, so only `#` counts inside a word.
    pub fn cut(self, line: &str) -> &str {
        let line = line.split('#').next().unwrap_or(line);
        let mut spaces = line.match_indices(char::is_whitespace);
        let is_before_mark = |&(at, space): &(usize, &str)| {
            self.marks().iter().any(|mark| line[at + space.len()..].starts_with(mark))
        };
        spaces.find(is_before_mark).map_or(line, |(at, _)| &line[..at])
    }
}

/// What follows the comment that a text opens with, where comments nest. `None` if it is never closed.
pub fn after_nested<'a>(mut text: &'a str, open: &str, close: &str) -> Option<&'a str> {
    let mut depth = 0_usize;
    loop {
        (text, depth) = match (text.strip_prefix(open), text.strip_prefix(close)) {
            (Some(inside), _) => (inside, depth + 1),
            (_, Some(after)) if depth == 1 => return Some(after),
            (_, Some(after)) => (after, depth - 1),
            _ => (&text[text.chars().next()?.len_utf8()..], depth),
        };
    }
}
