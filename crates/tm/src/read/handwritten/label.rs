//! What people write beside the rules, to say where a machine starts and ends.

use super::columns::Field;
use super::role::Role;

const ARROWS: [&str; 5] = ["→", "->", "=>", "⇒", ">"];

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
        unmark(&mut name, |it| it.strip_suffix(':'));
        is_final |= unmark(&mut name, |it| it.strip_prefix('*'));
        is_final |= unmark(&mut name, |it| it.strip_suffix('*'));
        is_start |= ARROWS.iter().any(|arrow| unmark(&mut name, |it| it.strip_prefix(arrow)));
        // The star may also follow the arrow.
        is_final |= unmark(&mut name, |it| it.strip_prefix('*'));
        if let Some((heading, last)) = name.rsplit_once(char::is_whitespace)
            && only_names_fields(heading)
        {
            name = last;
        }
        let unquoted = ['\'', '"'].iter().find_map(|&q| name.strip_prefix(q)?.strip_suffix(q));
        Self { name: unquoted.unwrap_or(name), is_start, is_final, is_blank }
    }
}

/// Whether some words, such as `current state` or `go to`, say nothing but what kind of name follows.
fn only_names_fields(heading: &str) -> bool {
    let mut words =
        heading.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty()).peekable();
    words.peek().is_some()
        && Field::named(heading).is_some()
        && words.all(|it| Field::named(it).is_some() || it.eq_ignore_ascii_case("go"))
}

/// Takes a mark off a name, and tells whether there was one. A mark alone is the name.
fn unmark<'a>(name: &mut &'a str, strip: impl Fn(&'a str) -> Option<&'a str>) -> bool {
    let rest = strip(name).map(str::trim).filter(|rest| !rest.is_empty());
    *name = rest.unwrap_or(name);
    rest.is_some()
}

/// The name and the roles in a label such as `q4 (final state)`.
fn noted(text: &str) -> Option<(&str, Vec<Role>)> {
    let (name, note) = text.strip_suffix(')')?.rsplit_once('(')?;
    Some((name.trim(), Role::all_in(note)?)).filter(|(name, _)| !name.is_empty())
}
