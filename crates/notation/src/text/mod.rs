//! The text layer: what every reader of machines, lists and tiles agrees on before it looks for a
//! meaning. It serves the other crates of this workspace, and may change in any release.

#[cfg(feature = "markup")]
mod border;
#[cfg(feature = "markup")]
mod cells;
mod comment;
#[cfg(feature = "decode")]
mod decode;
#[cfg(feature = "markup")]
mod latex;
#[cfg(feature = "markup")]
mod markup;
#[cfg(feature = "markup")]
mod page;
mod place;

use std::borrow::Cow;

pub use comment::{Comments, after_nested};
#[cfg(feature = "decode")]
pub use decode::Decoder;
pub use place::{character, offset, place, position};
#[cfg(feature = "markup")]
pub use {
    border::is_border,
    cells::{Delimiter, names_delimiter},
    markup::{font, plain, unwrapped},
    page::{Cell, Fence, MAX_NESTING, Page, opens_fence},
};

/// The quotation marks that a word processor puts in place of `'` and `"`.
pub const CURLY_QUOTES: [char; 6] = ['‘', '’', '“', '”', '„', '‚'];

pub const CURLY_ADVICE: &str = "this is a curly quote; type a straight one in its place";

pub const OPENERS: [char; 4] = ['(', '[', '{', '⟨'];
pub const CLOSERS: [char; 4] = [')', ']', '}', '⟩'];

/// What stands between the quotes that a text opens with, and what follows them. As in RFC 4180,
/// a doubled `"` does not close, and is left for the caller to halve.
pub fn quoted(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|c| "'\"".contains(*c))?;
    let mut end = 1 + text[1..].find(quote)?;
    while text[end..].starts_with("\"\"") {
        end += 2 + text[end + 2..].find(quote)?;
    }
    Some((&text[1..end], &text[end + 1..]))
}

/// Turns each CR that ends a line by itself into LF, which moves no byte.
pub fn without_lone_returns(text: &str) -> Cow<'_, str> {
    let lone = |at: usize| !text[at + 1..].starts_with('\n');
    if !text.match_indices('\r').any(|(at, _)| lone(at)) {
        return text.into();
    }
    text.char_indices().map(|(at, c)| if c == '\r' && lone(at) { '\n' } else { c }).collect()
}
