//! Text in pictures: what may be shown, and how much room it takes.

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::words::{cut, safe, visible};

/// The advance of a monospaced font, in ems. Prose averages a little less.
const ADVANCE: f32 = 0.61;

/// `text` on one line, with every character that XML forbids spelt out.
pub(crate) fn printable(text: &str) -> String {
    safe(text).replace('\u{fffe}', r"\u{fffe}").replace('\u{ffff}', r"\u{ffff}")
}

/// A user's name for a state, a symbol or a colour: never invisible, and never very long.
pub(crate) fn name(name: &str) -> String {
    printable(&visible(&cut(name, 40)))
}

/// An estimate, since the reader's fonts are not known.
pub(super) fn width(text: &str, size: f32) -> f32 {
    text.width() as f32 * ADVANCE * size
}

/// As much of `text` as fits in `room`, with an ellipsis if that is not all.
pub(super) fn fitted(text: &str, size: f32, room: f32) -> String {
    if width(text, size) <= room {
        return text.to_owned();
    }
    let mut left = (room / (ADVANCE * size)) as isize - 1;
    let fits = |c: &char| {
        left -= c.width().unwrap_or(1).max(1) as isize;
        left >= 0
    };
    text.chars().take_while(fits).chain(['…']).collect()
}

/// Prose in at most `most` lines.
pub(super) fn wrapped(text: &str, size: f32, room: f32, most: usize) -> Vec<String> {
    let size = size * 0.92;
    let mut lines: Vec<String> = Vec::new();
    for word in printable(&cut(text, 1000)).split(' ') {
        let is_last = lines.len() == most;
        match lines.last_mut() {
            Some(line) if is_last || width(line, size) + width(word, size) + size <= room => {
                line.extend([" ", word]);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines.iter().map(|line| fitted(line, size, room)).collect()
}

#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(crate) enum Script {
    Base,
    Sub,
    Super,
}

/// The pieces of a name such as `Key(Source^h_t)`.
pub(crate) fn scripts(mut name: &str) -> Vec<(Script, &str)> {
    let mut pieces = Vec::new();
    while let Some(at) = name.find(['^', '_']) {
        let script = if name[at..].starts_with('^') { Script::Super } else { Script::Sub };
        let rest = &name[at + 1..];
        let end = rest.find(|c: char| !c.is_alphanumeric()).unwrap_or(rest.len());
        pieces.extend([(Script::Base, &name[..at]), (script, &rest[..end])]);
        name = &rest[end..];
    }
    pieces.push((Script::Base, name));
    pieces.retain(|(_, piece)| !piece.is_empty());
    pieces
}
