//! The one test for a line of bare punctuation, among rules, machines and tiles alike.

use super::markup::plain;

/// Whether a line only draws a border, or brackets the others: it is bare, and is drawn in one piece,
/// with a long stroke, or with one sign throughout. So `+ - - = +` is a rule, and `- - - -` is none.
pub fn is_border(line: &str) -> bool {
    // Markup can hide only the letters and digits that come after its first sign. Code is no border.
    let first = line.bytes().find(|it| it.is_ascii_alphanumeric() || b"\\&<".contains(it));
    if first.is_some_and(|byte| byte.is_ascii_alphanumeric()) || line.contains('`') {
        return false;
    }
    let line = plain(line).replace("\"\"", "");
    is_bare(&line) && is_drawn(&line)
}

/// The longest stretches of equal bytes.
fn runs(line: &str) -> impl Iterator<Item = &[u8]> {
    line.as_bytes().chunk_by(|one, next| one == next)
}

/// Whether a line has only frames and strokes.
fn is_bare(line: &str) -> bool {
    let short: Vec<u8> = runs(line).filter(|run| !is_long_stroke(run)).flatten().copied().collect();
    String::from_utf8_lossy(&short).chars().all(|c| is_frame(c) || is_stroke(c))
}

fn is_drawn(line: &str) -> bool {
    let pieces = line.split(|c| is_frame(c) && c != ':');
    let is_one_piece = pieces.filter(|piece| !piece.is_empty()).nth(1).is_none();
    let mut signs = line.chars().filter(|&c| !is_frame(c));
    let first = signs.next();
    is_one_piece || runs(line).any(is_long_stroke) || signs.all(|c| Some(c) == first)
}

/// Any sign draws if it comes three times.
fn is_long_stroke(run: &[u8]) -> bool {
    run.len() >= 3 && run[0].is_ascii_punctuation()
}

/// What stands round cells, or joins strokes.
fn is_frame(c: char) -> bool {
    let draws_boxes = ('\u{2500}'..'\u{2580}').contains(&c);
    c.is_whitespace() || draws_boxes || "|:,;&[]{}()".contains(c)
}

fn is_stroke(c: char) -> bool {
    "-–—=+~$\"".contains(c)
}
