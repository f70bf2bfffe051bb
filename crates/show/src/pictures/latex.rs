//! Text and names in LaTeX, with only its default fonts. Nothing that a user wrote is obeyed.

use itertools::Itertools;

use super::text::printable;
use crate::words::cut;

const GREEK: [&str; 25] = [
    r"\alpha",
    r"\beta",
    r"\gamma",
    r"\delta",
    r"\varepsilon",
    r"\zeta",
    r"\eta",
    r"\theta",
    r"\iota",
    r"\kappa",
    r"\lambda",
    r"\mu",
    r"\nu",
    r"\xi",
    "o",
    r"\pi",
    r"\rho",
    r"\varsigma",
    r"\sigma",
    r"\tau",
    r"\upsilon",
    r"\varphi",
    r"\chi",
    r"\psi",
    r"\omega",
];

/// TeX reads `^^M` as the end of a line in some places, so no two carets stay together.
pub(crate) fn comment(line: &str) -> String {
    format!("% {}", printable(&cut(line, 500)).replace("^^", "^ ^ "))
}

/// What sets a sign or a Greek letter in mathematics.
fn command(c: char) -> Option<&'static str> {
    Some(match c {
        '×' => r"\times",
        '¬' => r"\neg",
        '∧' => r"\wedge",
        '∨' => r"\vee",
        '→' => r"\to",
        '⊥' => r"\bot",
        '⊤' => r"\top",
        '⊢' => r"\vdash",
        '′' => r"{}^\prime",
        'Γ' => r"\Gamma",
        'Δ' => r"\Delta",
        'α'..='ω' => GREEK[c as usize - 'α' as usize],
        _ => return None,
    })
}

/// Our own LaTeX, with its signs turned into commands.
pub(crate) fn signs(latex: &str) -> String {
    let mut spelt = String::new();
    for (c, next) in latex.chars().chain([' ']).tuple_windows() {
        match command(c).or((c == '…').then_some(r"\ldots")) {
            Some(command) => spelt.extend([command, if next.is_alphabetic() { " " } else { "" }]),
            None => spelt.push(c),
        }
    }
    spelt
}

/// `text` in what LaTeX's default fonts can set. Any other character is spelt out, as in `[U+5FD9]`.
pub(crate) fn escaped(text: &str) -> String {
    text.chars().map(|c| glyph(c).unwrap_or_else(|| format!("[U+{:04X}]", u32::from(c)))).collect()
}

/// How many columns `text` takes once it is [`escaped`].
pub(super) fn columns(text: &str) -> usize {
    text.chars().map(|c| if glyph(c).is_some() { 1 } else { "[U+0000]".len() }).sum()
}

/// What sets `c` in text, if the default fonts have it.
fn glyph(c: char) -> Option<String> {
    Some(match c {
        // These form ligatures with their neighbours.
        '-' | '\'' | ',' => format!("{{{c}}}"),
        _ if c.is_ascii_alphanumeric() || " ()[].*+/=@".contains(c) => c.to_string(),
        ':' | ';' | '!' | '?' => format!(r"{{\char{}}}", u32::from(c)),
        // Only the typewriter font has all of ASCII in its place.
        _ if c.is_ascii() => format!(r"{{\ttfamily\char{}}}", u32::from(c)),
        '…' => "...".to_owned(),
        _ if let Some(command) = command(c) => format!("${command}$"),
        'À'..='ÿ' if !"ÐðÞþ÷".contains(c) => c.to_string(),
        _ => return None,
    })
}

/// Any name, letter for letter, for use in mathematics. A long one may be broken between lines.
pub(crate) fn typewritten(name: &str) -> String {
    let characters = printable(name).chars().collect_vec();
    let piece = |piece: &[char]| escaped(&String::from_iter(piece)).replace(' ', r"\ ");
    let pieces = characters.chunks(12).map(|it| format!(r"\mbox{{\ttfamily {}}}", piece(it)));
    pieces.format(r"\allowbreak ").to_string()
}

/// A name such as `p`, `p1`, `p_{i,j}`, `φ′` or `\mathsf{p}^2`, as a paper would set it. It is built
/// anew from one letter and plain scripts, and any other name gives `None`.
pub(crate) fn mathematical(name: &str) -> Option<String> {
    let (letter, rest) = letter(name)?;
    let bare = rest.trim_matches(['\'', '′']);
    let primes = "'".repeat(rest.chars().count() - bare.chars().count());
    let (digits, mut rest) = bare.split_at(bare.bytes().take_while(u8::is_ascii_digit).count());
    let [mut lower, upper] = ['_', '^'].map(|mark| match script(rest, mark) {
        Some((script, after)) => {
            rest = after;
            format!("{mark}{{{script}}}")
        }
        None => String::new(),
    });
    // The digits of `p1` are its subscript, unless it has another.
    lower = if lower.is_empty() && !digits.is_empty() {
        format!("_{{{digits}}}")
    } else {
        format!("{digits}{lower}")
    };
    // A longer one could not be broken between lines.
    let is_set = rest.is_empty() && name.len() <= 32;
    is_set.then(|| format!("{letter}{lower}{primes}{upper}"))
}

/// What sets the letter that `name` starts with, or its word in a font, and what follows that.
fn letter(name: &str) -> Option<(&str, &str)> {
    let fonts = [r"\mathsf{", r"\mathrm{", r"\mathbf{"];
    if let Some(inside) = fonts.iter().find_map(|font| name.strip_prefix(font)) {
        let rest =
            inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric()).strip_prefix('}')?;
        return Some(name.split_at(name.len() - rest.len()));
    }
    match name.chars().next()? {
        'a'..='z' | 'A'..='Z' => Some(name.split_at(1)),
        first @ 'α'..='ω' => Some((command(first)?, &name[first.len_utf8()..])),
        _ => {
            let mut commands = GREEK.into_iter().chain([r"\phi", r"\epsilon"]);
            commands.find_map(|letter| Some((letter, name.strip_prefix(letter)?)))
        }
    }
}

/// The script that `text` starts with, as in `_1` or `^{i,j}`, and what follows it.
fn script(text: &str, mark: char) -> Option<(&str, &str)> {
    let text = text.strip_prefix(mark)?;
    let (script, after) = match text.strip_prefix('{') {
        Some(braced) => braced.split_once('}')?,
        None => text.split_at(text.bytes().take_while(u8::is_ascii_alphanumeric).count()),
    };
    let is_plain = script.chars().all(|c| c.is_ascii_alphanumeric() || ",+-".contains(c));
    (is_plain && !script.is_empty()).then_some((script, after))
}
