//! Names that differ only in case, font, spaces or underscores. They are read as different names,
//! but their author may have meant one. The rule is the same for states, symbols, colours and
//! variables. It serves the other crates of this workspace, and may change in any release.

use std::collections::{HashMap, HashSet};

use unicode_normalization::UnicodeNormalization;

/// Each name that is like an earlier one, after the first name that it is like. A name may be given
/// many times. A prime makes another name.
///
/// ```
/// let names = ["q_1", "q1'", "Q₁", "q_1", "Q₁", "q2"];
/// assert_eq!(notation::alike::pairs(names).collect::<Vec<_>>(), [["q_1", "Q₁"]]);
/// ```
pub fn pairs<'a>(names: impl IntoIterator<Item = &'a str>) -> impl Iterator<Item = [&'a str; 2]> {
    let (mut seen, mut firsts) = (HashSet::new(), HashMap::new());
    names.into_iter().filter(move |&name| seen.insert(name)).filter_map(move |name| {
        let first = *firsts.entry(key(name)).or_insert(name);
        (first != name).then_some([first, name])
    })
}

/// What is said of a pair. `things` is what they name, such as "states".
pub fn warning([first, second]: [&str; 2], things: &str) -> String {
    format!(
        "{first:?} and {second:?} differ only in case, font, spaces or underscores, but are read as different {things}"
    )
}

/// What alike names have in common. Unicode's NFKC takes the font off 𝑞, ｑ and ₁. A gap between two
/// digits stays, since `p1_10` is not `p11_0`.
pub fn key(name: &str) -> String {
    let lower: String = name.nfkc().flat_map(char::to_lowercase).collect();
    let pieces = lower.split(|c: char| c == '_' || c.is_whitespace());
    pieces.fold(String::new(), |key, piece| {
        let parts_digits = key.ends_with(char::is_numeric) && piece.starts_with(char::is_numeric);
        key + if parts_digits { "_" } else { "" } + piece
    })
}
