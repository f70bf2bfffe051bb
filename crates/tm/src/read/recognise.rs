//! Telling the format from the content. The signs are loose, so that a file with a mistake still
//! reaches the reader that can name it.

use super::error::{ReadError, Result};
use super::token::{CURLY_QUOTES, Source, is_number};
use super::{Format, standard_line, tmsim, yedidia};
use crate::table::is_one_character;

/// A line that names a format's own field counts for this many that only have its shape.
const FIELD: usize = 1000;

pub(super) fn format(source: Source) -> Result<Format> {
    by_opening(source.0).or_else(|| by_lines(source.0)).ok_or_else(|| {
        let message = match source.0.trim() {
            "" => "there is no machine here: the text is empty",
            _ => "this is not a machine in a known format; --from names one, to see what it lacks",
        };
        ReadError::unrecognised(message).at(source.first_line())
    })
}

fn by_opening(text: &str) -> Option<Format> {
    let text = skip_ron_comments(text);
    let first = text.lines().next()?.trim();
    let after_name = text.trim_start_matches(is_name_character).trim_start();
    let opens = |text: &str, bracket: char, next: fn(&str) -> bool| {
        text.strip_prefix(bracket).is_some_and(|rest| next(skip_ron_comments(rest)))
    };
    if ["<?xml", "<structure", "<!--", "<!DOCTYPE structure"]
        .iter()
        .any(|tag| text.starts_with(tag))
    {
        Some(Format::Jflap)
    } else if yedidia::state_count(first).is_some() {
        Some(Format::Yedidia)
    } else if matches!(vote(first), Some((Format::Orear | Format::Morphett, _))) {
        None
    } else if text.starts_with('{') || opens(text, '[', |rest| rest.starts_with('{')) {
        Some(Format::Json)
    } else if text.starts_with("#![")
        || text.starts_with("Machine") && after_name.starts_with(['(', '{'])
        || opens(after_name, '(', starts_with_field)
    {
        Some(Format::Ron)
    } else {
        None
    }
}

fn is_name_character(c: char) -> bool {
    c.is_ascii_alphanumeric() || c == '_'
}

fn starts_with_field(text: &str) -> bool {
    let rest = text.trim_start_matches(is_name_character);
    rest.len() < text.len() && rest.trim_start().starts_with(':')
}

fn skip_ron_comments(mut text: &str) -> &str {
    loop {
        text = text.trim_start();
        let end = match text.get(..2) {
            Some("//") => "\n",
            Some("/*") => "*/",
            _ => return text,
        };
        text = text[2..].split_once(end).map_or("", |(_, rest)| rest);
    }
}

fn by_lines(text: &str) -> Option<Format> {
    let is_comment = |line: &str| ["#", ";", "//"].iter().any(|mark| line.starts_with(mark));
    let mut lines =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    let mut votes = [0; Format::ALL.len()];
    for (format, weight) in lines.clone().filter_map(vote) {
        votes[format as usize] += weight;
    }
    let best = Format::ALL.iter().copied().max_by_key(|&format| votes[format as usize]);
    best.filter(|&format| votes[format as usize] > 0).or_else(|| guess(lines.next()?))
}

/// The format that a line looks like, and how much that counts.
fn vote(line: &str) -> Option<(Format, usize)> {
    let (key, value) = line.split_once(':').unwrap_or_default();
    let key = key.trim().trim_matches(['"', '\'']).trim_matches(CURLY_QUOTES);
    let is_key = |name: &str| key.split_whitespace().eq(name.split(' '));
    let words: Vec<&str> = before(line, ";").split_whitespace().take(9).collect();
    let is_move = |word: &str| matches!(word, "l" | "r" | "L" | "R" | "*");
    let code = before(line, "//").trim_end();

    Some(if matches!(words[..], [_, _, _, m, _] | [_, _, _, m, _, "!"] if is_move(m)) {
        // `0 = 1 R next` is a rule that reads `=`, and `!ENTRY = 1 R next` has lost a rule.
        (if words[0] == "!ENTRY" { Format::Orear } else { Format::Morphett }, 1)
    } else if matches!(words[..], [_, "=", _, "L" | "R", ..] | ["!ENTRY", ..]) {
        (Format::Orear, 1)
    } else if is_key("rules") && value.trim_start().starts_with('[') {
        (if line.starts_with('"') { Format::Json } else { Format::Ron }, 3 * FIELD)
    } else if ["table", "blank", "start state", "source code"].into_iter().any(is_key) {
        (Format::Tmio, FIELD)
    } else if yedidia::rule_fields(line).is_some() {
        (Format::Yedidia, 1)
    } else if let Some(("init" | "accept", names)) = tmsim::header_field(code)
        && !names.is_empty()
        && !names.starts_with(['{', '#', '&', '*'])
    {
        (Format::Tmsim, FIELD / 2)
    } else if code.rsplit_once(',').is_some_and(|(_, last)| matches!(last.trim(), "<" | ">" | "-"))
    {
        (Format::Tmsim, 1)
    } else if standard_line::is_table(line)
        && line != "---"
        && line != "..."
        && !line.ends_with(':')
    {
        (Format::Standard, 1)
    } else {
        return None;
    })
}

/// What the first line is meant as, when no line is right in any format.
fn guess(line: &str) -> Option<Format> {
    let words: Vec<&str> = before(line, ";").split_whitespace().take(9).collect();
    let like_cells = |word: &str| {
        word.starts_with(|c: char| c.is_ascii_digit() || "-–—".contains(c))
            && word.chars().all(|c| c.is_alphanumeric() || "_-–—\\".contains(c))
            && (word.contains('_') || word.contains(['L', 'R']))
    };
    match words[..] {
        [word] if is_number(word) || word == "---" => Some(Format::Standard),
        [_, read, write, _, ..] if is_one_character(read) && is_one_character(write) => {
            Some(Format::Morphett)
        }
        [word, ..] if like_cells(word) => Some(Format::Standard),
        _ => None,
    }
}

fn before<'a>(line: &'a str, mark: &str) -> &'a str {
    line.split_once(mark).map_or(line, |(code, _)| code)
}
