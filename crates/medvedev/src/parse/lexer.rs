//! From text to tokens, in both syntaxes.

use std::ops::Range;

use notation::text::after_nested;

use super::name::{ORNAMENTS, continues_word, name_at};
use super::token::{self, TEXT_SYMBOLS, TPTP_SYMBOLS, Token, command_at};
use super::{ParseError, advice};

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Text,
    Tptp,
}

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    pub(super) text: &'a str,
    pub(super) dialect: Dialect,
    pub(super) token: Token<'a>,
    /// Where `token` stands.
    pub(super) place: Range<usize>,
    /// The first comment whose mark touches a formula, and so may have been meant as a part of it.
    pub(super) cut_off: Option<&'a str>,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, dialect: Dialect) -> Result<Self, ParseError> {
        Self { text, dialect, token: Token::End, place: 0..0, cut_off: None }.at(0)
    }

    /// A lexer on the same text, at the token that starts at `offset`.
    pub(super) fn at(&self, offset: usize) -> Result<Self, ParseError> {
        let mut lexer = Self { place: offset..offset, ..*self };
        lexer.advance()?;
        Ok(lexer)
    }

    pub(super) fn spelling(&self) -> &'a str {
        &self.text[self.place.clone()]
    }

    pub(super) fn error(&self, message: impl Into<String>) -> ParseError {
        ParseError::new(self.place.clone(), message)
    }

    /// A mistake in the first `length` bytes of `rest`, which is an end of the text.
    fn error_at(&self, rest: &str, length: usize, message: impl Into<String>) -> ParseError {
        let start = self.text.len() - rest.len();
        ParseError::new(start..start + length, message)
    }

    pub(super) fn expected(&self, what: &str) -> ParseError {
        let found = match self.token {
            Token::End => "the end of the text".to_owned(),
            _ => format!("`{}`", self.spelling().chars().take(40).collect::<String>()),
        };
        self.error(format!("expected {what}, found {found}"))
    }

    /// The same within a formula, where a stray word or sign may be a connective of another notation.
    pub(super) fn expected_in_formula(&self, what: &str) -> ParseError {
        let is_stray = matches!(self.token, Token::Name(_) | Token::Mark(_));
        let error = self.expected(what);
        if is_stray && self.dialect == Dialect::Text { self.with_advice(error) } else { error }
    }

    fn with_advice(&self, error: ParseError) -> ParseError {
        let Range { start, end } = error.place();
        match advice::instead_of(&self.text[..start], &self.text[start..end], &self.text[end..]) {
            Some(advice) => error.advise(advice),
            None => error,
        }
    }

    /// Whether only blanks stand before `offset` on its line.
    pub(super) fn starts_line(&self, offset: usize) -> bool {
        let before = self.text[..offset].trim_end_matches([' ', '\t', '\u{feff}']);
        before.is_empty() || before.ends_with(['\n', '\r'])
    }

    /// Steps over `mark` if it is next.
    pub(super) fn eat(&mut self, mark: char) -> Result<bool, ParseError> {
        let found = self.token == Token::Mark(mark);
        if found {
            self.advance()?;
        }
        Ok(found)
    }

    pub(super) fn expect(&mut self, mark: char) -> Result<(), ParseError> {
        if self.eat(mark)? { Ok(()) } else { Err(self.expected(&format!("`{mark}`"))) }
    }

    pub(super) fn advance(&mut self) -> Result<(), ParseError> {
        let rest = self.skip_blanks(&self.text[self.place.end..])?;
        let start = self.text.len() - rest.len();
        let Some(first) = rest.chars().next() else {
            // An error at the end points just past the last token, not at a blank line below it.
            (self.token, self.place) = (Token::End, self.place.end..self.place.end);
            return Ok(());
        };
        let is_text = self.dialect == Dialect::Text;
        let (token, length) = if first.is_alphanumeric() || matches!(first, '_' | '$') {
            self.word(rest, first)?
        } else if is_text
            && let Some(command) = command_at(rest).filter(|c| c.ends_with(char::is_alphabetic))
        {
            self.command(rest, command)?
        } else if is_text && let Some(connective) = in_braces(rest) {
            connective
        } else if !is_text && matches!(first, '\'' | '"') {
            quoted(rest, first)
                .ok_or_else(|| self.error_at(rest, 1, "this quote is never closed"))?
        } else {
            symbol(rest, if is_text { TEXT_SYMBOLS } else { TPTP_SYMBOLS })
                .unwrap_or((Token::Mark(first), first.len_utf8()))
        };
        (self.token, self.place) = (token, start..start + length);
        Ok(())
    }

    fn word(&self, rest: &'a str, first: char) -> Result<(Token<'a>, usize), ParseError> {
        let is_text = self.dialect == Dialect::Text;
        let continues = |c: char| continues_word(c) && (is_text || c != '\'');
        // Most words are ASCII, which need not be decoded.
        let ascii = rest.bytes().take_while(|&byte| byte.is_ascii_alphanumeric() || byte == b'_');
        let tail = rest[ascii.count().max(first.len_utf8())..].trim_start_matches(continues);
        let word = &rest[..rest.len() - tail.len()];
        if is_text
            && tail.starts_with(ORNAMENTS)
            && let Some(name) = self.name(rest)?.filter(|name| name.len() > word.len())
        {
            return Ok((Token::Name(name), name.len()));
        }
        let token = match word {
            "$true" => Token::Constant(true),
            "$false" => Token::Constant(false),
            _ if !is_text => Token::Name(word),
            "let" => Token::Let,
            "true" => Token::Constant(true),
            "false" => Token::Constant(false),
            "_" if tail.strip_prefix("|_").is_some_and(|after| !after.starts_with(continues)) => {
                return Ok((Token::Constant(false), "_|_".len()));
            }
            _ if first == '$' => {
                return Ok((Token::Mark('$'), if rest.starts_with("$$") { 2 } else { 1 }));
            }
            _ => Token::Name(word),
        };
        Ok((token, word.len()))
    }

    /// What the LaTeX `command` at the start of `rest` stands for.
    fn command(&self, rest: &'a str, command: &str) -> Result<(Token<'a>, usize), ParseError> {
        if let Some(token) = token::command(command) {
            return Ok((token, command.len()));
        }
        let name = self.name(rest)?.ok_or_else(|| {
            let message = format!("`{command:.40}` is not a connective, a constant or a name");
            self.with_advice(self.error_at(rest, command.len(), message))
        })?;
        Ok((Token::Name(name), name.len()))
    }

    /// The text of the name that `rest` starts with.
    fn name(&self, rest: &'a str) -> Result<Option<&'a str>, ParseError> {
        let Some(name) = name_at(rest) else { return Ok(None) };
        let (name, after) = rest.split_at(name.length);
        if after.starts_with(['_', '^']) {
            return Err(self.error_at(after, 1, "this index is not read").advise(advice::INDICES));
        }
        Ok(Some(name))
    }

    fn skip_blanks(&mut self, mut rest: &'a str) -> Result<&'a str, ParseError> {
        let is_text = self.dialect == Dialect::Text;
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
            let start = self.text.len() - rest.len();
            let unclosed = || self.error_at(rest, 2, "this comment is never closed");
            let next_line = || rest.trim_start_matches(|c| c != '\n' && c != '\r');
            rest = match rest.as_bytes() {
                // Coq's name for the scope of its connectives changes nothing.
                _ if is_text && self.token == Token::Mark(')') && rest.starts_with("%type") => {
                    &rest["%type".len()..]
                }
                [b'#' | b'%', ..] => {
                    let comment = rest[..rest.len() - next_line().len()].trim_end();
                    let has_ended = matches!(self.token, Token::End | Token::Mark(';' | '.' | '$'));
                    if start == self.place.end && !has_ended && comment.len() > 1 {
                        self.cut_off.get_or_insert(comment);
                    }
                    &rest[comment.len()..]
                }
                // Elsewhere, Lean's `--` could be a broken arrow.
                [b'-', b'-', b' ', ..] if is_text && self.starts_line(start) => next_line(),
                [b'{', b'}', ..] if is_text => &rest[2..],
                [b'/', b'*', ..] => rest[2..].split_once("*/").ok_or_else(unclosed)?.1,
                [b'(', b'*', ..] if is_text => {
                    after_nested(rest, "(*", "*)").ok_or_else(unclosed)?
                }
                [b'\\', ..]
                    if is_text
                        && let Some(layout) = command_at(rest).filter(|c| token::is_layout(c)) =>
                {
                    &rest[layout.len()..]
                }
                _ => return Ok(rest),
            };
        }
    }
}

/// The first of the `symbols` that `rest` starts with, and its length.
fn symbol(rest: &str, symbols: &[(&str, Token<'static>)]) -> Option<(Token<'static>, usize)> {
    // The first byte rules out most spellings, at a fraction of the cost of comparing them.
    let mut likely = symbols.iter().filter(|(it, _)| it.as_bytes()[0] == rest.as_bytes()[0]);
    let &(spelling, token) = likely.find(|(spelling, _)| rest.starts_with(spelling))?;
    Some((token, spelling.len()))
}

/// A connective such as `{\sim}`, whose braces only change the space around it.
fn in_braces(rest: &str) -> Option<(Token<'static>, usize)> {
    let command = command_at(rest.strip_prefix('{')?)?;
    let token = token::command(command).filter(|it| matches!(it, Token::Not | Token::Binary(_)))?;
    rest[1 + command.len()..].starts_with('}').then_some((token, command.len() + 2))
}

/// In TPTP `'p'` and `p` are one name.
fn quoted(rest: &str, quote: char) -> Option<(Token<'_>, usize)> {
    let mut escaped = false;
    let inside = rest[1..].find(|c: char| {
        let closes = c == quote && !escaped;
        escaped = c == '\\' && !escaped;
        closes
    })?;
    Some((Token::Name(&rest[1..=inside]), inside + 2))
}
