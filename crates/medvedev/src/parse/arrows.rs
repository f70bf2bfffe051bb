//! A chain such as `A → B ⇒ C`, whose author may mean one sign for → to bind more loosely.

use std::mem::take;

use itertools::Itertools;

use super::lexer::Lexer;
use super::token::{Arrow, Binary, Token};

/// The most characters that are shown of one operand, and of the whole chain.
const MOST_OF_OPERAND: usize = 80;
const MOST_OF_CHAIN: usize = 400;

/// An operand of a chain, and the sign after it. The last has none.
struct Link<'a> {
    operand: String,
    sign: Option<&'a str>,
}

/// The chain that `lexer` stands at the start of, with the parentheses that make its loosest sign
/// apply last. Only a sign that follows a different one counts, since any other gives our own reading.
pub(super) fn other_reading(lexer: Lexer<'_>) -> String {
    let links = links(lexer);
    let arrows = links.iter().filter_map(|link| link.sign).map(Arrow::of);
    let loosest = arrows.dedup().skip(1).max();
    let mut reading = String::new();
    for side in links.split_inclusive(|link| link.sign.map(Arrow::of) == loosest) {
        let (open, close) = if side.len() > 1 { ("(", ")") } else { ("", "") };
        reading += open;
        for (place, link) in side.iter().enumerate() {
            reading += &cut(&link.operand, MOST_OF_OPERAND);
            reading += if place + 1 == side.len() { close } else { "" };
            reading.extend(link.sign.map(|sign| format!(" {sign} ")));
        }
    }
    cut(&reading, MOST_OF_CHAIN)
}

/// The operands are put together from their tokens, which leaves out comments and line ends.
fn links(mut lexer: Lexer<'_>) -> Vec<Link<'_>> {
    let (mut links, mut operand, mut depth) = (Vec::new(), String::new(), 0_usize);
    loop {
        match lexer.token {
            Token::Mark('(' | '[' | '{') => depth += 1,
            Token::Mark(')' | ']' | '}') if depth > 0 => depth -= 1,
            Token::Binary(Binary::Iff) if depth == 0 => break,
            Token::Mark(_) | Token::Let | Token::End => break,
            _ => {}
        }
        if depth == 0 && lexer.token == Token::Binary(Binary::Implies) {
            links.push(Link { operand: take(&mut operand), sign: Some(lexer.spelling()) });
        } else {
            operand += lexer.spelling();
        }
        let end = lexer.place.end;
        // The parser will come to this mistake, and report it.
        if lexer.advance().is_err() {
            break;
        }
        if lexer.place.start > end && !operand.is_empty() {
            operand.push(' ');
        }
    }
    links.push(Link { operand, sign: None });
    links
}

pub(super) fn cut(text: &str, most: usize) -> String {
    let text = text.trim_end();
    text.char_indices().nth(most).map_or(text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
