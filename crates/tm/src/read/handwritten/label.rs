//! What people write beside the rules, to say where a machine starts and ends.

use super::heading::is_understood;
use super::role::Role;

/// A name as it heads a row or a column, such as `→q0`, `*q4`, `read 0` or `B (blank)`.
/// What is not understood whole stays in the name.
pub(crate) struct Label<'a> {
    pub(crate) name: &'a str,
    pub(crate) is_start: bool,
    pub(crate) is_final: bool,
    pub(crate) is_blank: bool,
}

impl<'a> Label<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        let (mut name, roles) = noted(text).unwrap_or((text, Vec::new()));
        let [mut is_start, mut is_final, is_blank] =
            [Role::Start, Role::Final, Role::Blank].map(|role| roles.contains(&role));
        let mut strip = |before: &str, after: &str| {
            let inside = name.strip_prefix(before).and_then(|name| name.strip_suffix(after));
            let inside = inside.map(str::trim).filter(|inside| !inside.is_empty());
            inside.map(|inside| name = inside).is_some()
        };
        strip("", ":");
        is_final |= strip("*", "") | strip("", "*");
        is_start |= ["→", "->", "=>", "⇒", ">"].iter().any(|arrow| strip(arrow, ""));
        is_final |= strip("*", "");
        if let Some((heading, last)) = name.rsplit_once(char::is_whitespace)
            && is_understood(heading)
        {
            name = last;
        }
        let unquoted = ['\'', '"'].iter().find_map(|&q| name.strip_prefix(q)?.strip_suffix(q));
        Self { name: unquoted.unwrap_or(name), is_start, is_final, is_blank }
    }
}

/// The name and the roles in a label such as `q4 (final state)`.
fn noted(text: &str) -> Option<(&str, Vec<Role>)> {
    let (name, note) = text.strip_suffix(')')?.rsplit_once('(')?;
    Some((name.trim(), Role::all_in(note)?)).filter(|(name, _)| !name.is_empty())
}
