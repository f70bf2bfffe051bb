//! Numbers and users' text, as people read them.

use std::borrow::Cow;
use std::fmt::Display;

/// `text` with nothing in it that a terminal would obey, or that would start a line.
pub fn safe(text: &str) -> Cow<'_, str> {
    let obeyed =
        |c: char| c.is_control() || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    if text.bytes().all(|byte| matches!(byte, b' '..=b'~')) || !text.contains(obeyed) {
        return text.into();
    }
    text.chars()
        .map(|c| if obeyed(c) { c.escape_default().to_string() } else { c.to_string() })
        .collect()
}

/// A name that would be invisible in a table is quoted.
pub fn visible(name: &str) -> String {
    if name.trim() == name && !name.is_empty() { name.to_owned() } else { format!("{name:?}") }
}

/// At most `length` characters of `text`, and an ellipsis if there were more.
pub fn cut(text: &str, length: usize) -> Cow<'_, str> {
    text.char_indices()
        .nth(length)
        .map_or(text.into(), |(end, _)| format!("{}…", &text[..end]).into())
}

/// Items in lines of up to `width` bytes, unless one item is longer. If that takes more than `most`
/// lines, the last is what `more` says of the number that are left out.
pub(crate) fn packed(
    items: impl Iterator<Item = String>,
    separator: &str,
    width: usize,
    most: usize,
    more: impl Fn(String) -> String,
) -> Vec<String> {
    let mut lines: Vec<Vec<String>> = Vec::new();
    for item in items {
        let fits =
            |line: &[String]| line.join(separator).len() + separator.len() + item.len() <= width;
        match lines.last_mut().filter(|line| fits(line)) {
            Some(line) => line.push(item),
            None => lines.push(vec![item]),
        }
    }
    let hidden = (lines.len() > most).then(|| lines.drain(most - 1..).flatten().count());
    lines.iter().map(|line| line.join(separator)).chain(hidden.map(grouped).map(more)).collect()
}

/// A clause as the start of a sentence, without its full stop.
pub fn capitalised(clause: &str) -> String {
    let mut characters = clause.trim_end_matches('.').chars();
    characters.next().into_iter().flat_map(char::to_uppercase).chain(characters).collect()
}

/// A natural number as `47,176,870`.
pub fn grouped(number: impl Display) -> String {
    let mut digits = number.to_string();
    for at in (1..digits.len()).rev().skip(2).step_by(3) {
        digits.insert(at, ',');
    }
    digits
}

/// `1 tile`, `2,000 tiles`.
pub fn counted(number: impl Display, noun: &str) -> String {
    let number = grouped(number);
    format!("{number} {noun}{}", if number == "1" { "" } else { "s" })
}

/// `27,934,104,311 bytes (27.9 GB)`.
pub fn bytes(count: u128) -> String {
    let exact = counted(count, "byte");
    let units = ["kB", "MB", "GB", "TB", "PB", "EB", "ZB", "YB"].into_iter().zip(1..);
    match units.take_while(|&(_, power)| count >= 1000_u128.pow(power)).last() {
        Some((unit, power)) => {
            format!("{exact} ({:.1} {unit})", count as f64 / 1000_f64.powi(power as i32))
        }
        None => exact,
    }
}

/// The text as one word of a shell.
pub fn for_shell(text: &str) -> String {
    let is_plain = |c: char| c.is_alphanumeric() || "/._-+,:@=".contains(c);
    if !text.is_empty() && text.chars().all(is_plain) {
        text.into()
    } else {
        format!("'{}'", text.replace('\'', r"'\''"))
    }
}
