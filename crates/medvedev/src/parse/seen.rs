//! What the parser remembers for the sake of its doubts.

use std::ops::Range;

use notation::alike;
use rustc_hash::FxHashMap;

use super::name::as_printed;

/// Only so many names are compared. A text with more comes from a program, which mistypes none, and
/// comparing them all would take nearly as long as reading it.
const MOST_COMPARED: usize = 10_000;

/// What has been seen so far that may lead to a doubt. Each doubt is given once, although a text
/// could earn it for each of its names or chains.
#[derive(Default)]
pub(super) struct Seen {
    /// The variables and the defined names, by what alike names have in common.
    names: FxHashMap<String, String>,
    pub(super) has_two_spellings: bool,
    pub(super) has_two_arrows: bool,
    /// The first `~`, and whether a connective has been spelt as in LaTeX.
    pub(super) tilde: Option<Range<usize>>,
    pub(super) is_latex: bool,
}

impl Seen {
    /// Returns an earlier name that is nearly the same as this new one.
    pub(super) fn add_name(&mut self, name: &str) -> Option<String> {
        if self.names.len() >= MOST_COMPARED {
            return None;
        }
        self.names.insert(alike::key(&as_printed(name)), name.to_owned())
    }
}
