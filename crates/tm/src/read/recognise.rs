//! Telling the format from the content. The signs are loose, so that a file with a mistake still
//! reaches the reader that can name it.

use super::format::Format;
use super::options::ReadOptions;
use super::token::{CURLY_QUOTES, Source, is_number};
use super::{morphett, standard_line, tmsim, tursi, yedidia};

/// A line that names a format's own field counts for this many that only have its shape.
const FIELD: usize = 1000;

/// How much a text is like a format.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Likeness {
    /// It has the format's own fields or marks.
    Sure,
    /// A good part of its lines have the format's shape.
    Close,
    Faint,
}

/// The format to try first, of all but tables and lists of rules.
pub(super) fn format(source: Source, options: &ReadOptions) -> Option<(Format, Likeness)> {
    let found = by_opening(source.0).map(|format| (format, Likeness::Sure));
    match found.or_else(|| by_lines(source.0))? {
        (Format::Yedidia, _) if source.0.lines().count() > 2 && !source.0.contains(';') => {
            Some((Format::Yedidia, Likeness::Faint))
        }
        (Format::Orear, _) if source.0.contains("!ENTRY") => Some((Format::Orear, Likeness::Sure)),
        // Morphett's listings are lists of rules with a start and a blank of their own.
        (Format::Morphett, _) if options.columns.is_some() || tursi::has_commands(source) => None,
        (Format::Morphett, _) if morphett::has_own_marks(source) => {
            Some((Format::Morphett, Likeness::Sure))
        }
        (Format::Morphett, _) if morphett::has_other_comments(source) => None,
        found => Some(found),
    }
}

fn by_opening(text: &str) -> Option<Format> {
    let text = skip_ron_comments(text);
    let first = text.lines().next()?.trim();
    let after_name = text.trim_start_matches(is_name_character).trim_start();
    let opens = |text: &str, bracket: char, next: fn(&str) -> bool| {
        text.strip_prefix(bracket).is_some_and(|rest| next(skip_ron_comments(rest)))
    };
    let has_key =
        |key: &str| text.contains(&format!("\"{key}\"")) || text.contains(&format!("{key}:"));
    if ["<?xml", "<structure", "<!DOCTYPE structure"].iter().any(|tag| text.starts_with(tag))
        || text.starts_with("<!--") && text.contains("<structure")
    {
        Some(Format::Jflap)
    } else if yedidia::state_count(first).is_some() {
        Some(Format::Yedidia)
    } else if matches!(vote(first), Some((Format::Orear | Format::Morphett, _))) {
        None
    } else if text.starts_with('{')
        && !has_key("rules")
        && (has_key("source code") || has_key("table") && has_key("start state"))
    {
        Some(Format::Tmio)
    } else if opens(text, '{', |rest| {
        rest.is_empty()
            || rest.starts_with(['"', '}'])
            || rest.starts_with(CURLY_QUOTES)
            || starts_with_field(rest)
    }) || opens(text, '[', |rest| rest.starts_with('{'))
    {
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

fn by_lines(text: &str) -> Option<(Format, Likeness)> {
    let is_comment = |line: &str| ["#", ";", "//"].iter().any(|mark| line.starts_with(mark));
    let mut lines =
        text.lines().map(str::trim).filter(|line| !line.is_empty() && !is_comment(line));
    let mut votes = [0; Format::ALL.len()];
    for (format, weight) in lines.clone().filter_map(vote) {
        votes[format as usize] += weight;
    }
    let best = Format::ALL.iter().copied().max_by_key(|&format| votes[format as usize])?;
    let (votes, count) = (votes[best as usize], lines.clone().count());
    let is_pair = |line: &str| line.matches(',').count() == 1 && !line.contains([':', '>']);
    let likeness = match best {
        _ if votes == 0 => {
            let likeness = if count == 1 { Likeness::Close } else { Likeness::Faint };
            return is_like_standard(lines.next()?).then_some((Format::Standard, likeness));
        }
        // One key, such as `blank:` or `accept:`, is in the layouts of many programs.
        Format::Tmio if votes >= 2 * FIELD || text.contains("source code") => Likeness::Sure,
        Format::Tmsim if votes >= FIELD / 2 && lines.any(is_pair) => Likeness::Sure,
        Format::Tmsim if votes % (FIELD / 2) > 0 && 3 * votes >= count => Likeness::Close,
        Format::Tmio | Format::Tmsim => Likeness::Faint,
        Format::Ron | Format::Json if text.contains("blank") && text.contains("Machine") => {
            Likeness::Sure
        }
        Format::Ron | Format::Json => Likeness::Faint,
        _ if 2 * votes >= count => Likeness::Close,
        _ => Likeness::Faint,
    };
    Some((best, likeness))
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

/// Whether a line is meant as standard text, though it is wrong from its first cell on.
fn is_like_standard(line: &str) -> bool {
    let word = line.split([' ', '\t', ';']).next().unwrap_or(line);
    is_number(line)
        || line == "---"
        || word.starts_with(|c: char| c.is_ascii_digit() || "-–—".contains(c))
            && word.chars().all(|c| c.is_alphanumeric() || "_-–—\\".contains(c))
            && word.contains(['_', 'L', 'R'])
}

fn before<'a>(line: &'a str, mark: &str) -> &'a str {
    line.split_once(mark).map_or(line, |(code, _)| code)
}
