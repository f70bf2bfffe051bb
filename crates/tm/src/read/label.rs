//! What people write beside the rules, to say where a machine starts and ends.

use itertools::Itertools;

use super::columns::Field;
use super::error::{Advice, Warning};
use super::token::Source;

/// A name as it heads a row or a column, such as `→q0`, `*q4`, `read 0` or `B (blank)`.
pub(super) struct Label<'a> {
    pub(super) name: &'a str,
    pub(super) is_start: bool,
    pub(super) is_final: bool,
    pub(super) is_blank: bool,
}

impl<'a> Label<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let noted = text.strip_suffix(')').and_then(|text| text.rsplit_once('('));
        let (name, note) =
            noted.map(|(name, note)| (name.trim(), note.to_lowercase())).unwrap_or_default();
        let says =
            |words: &[&str]| !name.is_empty() && words.iter().any(|word| note.contains(word));
        let (mut is_start, is_blank) = (says(&["start", "init"]), says(&["blank"]));
        let mut is_final = says(&["final", "accept", "reject", "halt"]);
        let mut name = if is_start || is_blank || is_final { name } else { text };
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
            && Field::named(heading).is_some()
        {
            name = last;
        }
        let unquoted = ['\'', '"'].iter().find_map(|&q| name.strip_prefix(q)?.strip_suffix(q));
        Self { name: unquoted.unwrap_or(name), is_start, is_final, is_blank }
    }
}

/// Whether a line has the like of `start state: q1` or `the blank is B`, and the option for that.
pub(super) fn setting(line: &str) -> Option<Option<Advice>> {
    let line = line.to_lowercase().replace('*', "").replace([':', '='], " is ");
    let words = line.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let words = words.filter(|word| !["state", "states", "symbol"].contains(word));
    words.tuple_windows().find_map(|(key, verb, _)| match key {
        _ if verb != "is" => None,
        "start" | "starting" | "initial" | "init" => Some(Some(Advice::Start)),
        "blank" => Some(Some(Advice::Blank)),
        "input" | "accept" | "accepting" | "reject" | "final" => Some(None),
        _ => None,
    })
}

/// Warnings of text round the rules that seems to set something, such as `Start: q1`.
pub(super) fn unread_settings<'a>(
    source: Source,
    text: impl IntoIterator<Item = &'a str>,
) -> Vec<Warning> {
    let lines = text.into_iter().flat_map(str::lines).map(str::trim);
    let settings = lines.filter_map(|line| Some((line, setting(line)?))).unique_by(|(_, a)| *a);
    let warning = |(line, advice): (&str, Option<Advice>)| {
        let warning =
            Warning::new("this line is not read, so it sets nothing").at([source.place(line)]);
        advice.into_iter().fold(warning, Warning::advise)
    };
    settings.map(warning).collect()
}
