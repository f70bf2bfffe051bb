//! The tokens of both syntaxes.

use std::ops::Range;

use super::ParseError;

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Dialect {
    Text,
    Tptp,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Binary {
    And,
    Or,
    Implies,
    Iff,
    ImpliedBy,
    Xor,
    Nor,
    Nand,
}

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(super) enum Token<'a> {
    Name(&'a str),
    Constant(bool),
    Let,
    Not,
    Binary(Binary),
    /// Any other character.
    Mark(char),
    End,
}

/// Longer spellings come before their prefixes.
const TEXT_SYMBOLS: &[(&str, Token<'static>)] = &[
    ("&", Token::Binary(Binary::And)),
    ("|", Token::Binary(Binary::Or)),
    ("->", Token::Binary(Binary::Implies)),
    ("~", Token::Not),
    ("=>", Token::Binary(Binary::Implies)),
    ("<->", Token::Binary(Binary::Iff)),
    ("<=>", Token::Binary(Binary::Iff)),
    ("¬", Token::Not),
    ("∧", Token::Binary(Binary::And)),
    ("∨", Token::Binary(Binary::Or)),
    ("→", Token::Binary(Binary::Implies)),
    ("↔", Token::Binary(Binary::Iff)),
    ("⊤", Token::Constant(true)),
    ("⊥", Token::Constant(false)),
];

const TPTP_SYMBOLS: &[(&str, Token<'static>)] = &[
    ("&", Token::Binary(Binary::And)),
    ("|", Token::Binary(Binary::Or)),
    ("=>", Token::Binary(Binary::Implies)),
    ("<=>", Token::Binary(Binary::Iff)),
    ("<=", Token::Binary(Binary::ImpliedBy)),
    ("<~>", Token::Binary(Binary::Xor)),
    ("~|", Token::Binary(Binary::Nor)),
    ("~&", Token::Binary(Binary::Nand)),
    ("~", Token::Not),
];

#[derive(Clone)]
pub(super) struct Lexer<'a> {
    text: &'a str,
    pub(super) dialect: Dialect,
    pub(super) token: Token<'a>,
    /// Where `token` stands.
    pub(super) place: Range<usize>,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, dialect: Dialect) -> Result<Self, ParseError> {
        let mut lexer = Self { text, dialect, token: Token::End, place: 0..0 };
        lexer.advance()?;
        Ok(lexer)
    }

    pub(super) fn spelling(&self) -> &'a str {
        &self.text[self.place.clone()]
    }

    pub(super) fn error(&self, message: impl Into<String>) -> ParseError {
        ParseError::new(self.place.clone(), message)
    }

    pub(super) fn expected(&self, what: &str) -> ParseError {
        let found = match self.token {
            Token::End => "the end of the text".to_owned(),
            _ => format!("`{}`", self.spelling().chars().take(40).collect::<String>()),
        };
        self.error(format!("expected {what}, found {found}"))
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
        let tptp = self.dialect == Dialect::Tptp;
        let (token, length) = if first.is_alphanumeric() || first == '_' || (tptp && first == '$') {
            self.word(rest, first)
        } else if tptp && matches!(first, '\'' | '"') {
            quoted(rest, first)
                .ok_or_else(|| ParseError::new(start..start + 1, "this quote is never closed"))?
        } else {
            let symbols = if tptp { TPTP_SYMBOLS } else { TEXT_SYMBOLS };
            let symbol = symbols.iter().find(|(spelling, _)| rest.starts_with(spelling));
            symbol.map_or((Token::Mark(first), first.len_utf8()), |&(s, token)| (token, s.len()))
        };
        (self.token, self.place) = (token, start..start + length);
        Ok(())
    }

    fn word(&self, rest: &'a str, first: char) -> (Token<'a>, usize) {
        let primes = self.dialect == Dialect::Text;
        let continues = |c: char| c.is_alphanumeric() || c == '_' || (primes && c == '\'');
        let tail = rest[first.len_utf8()..].trim_start_matches(continues);
        let word = &rest[..rest.len() - tail.len()];
        let token = match (self.dialect, word) {
            (Dialect::Text, "let") => Token::Let,
            (Dialect::Text, "true") | (Dialect::Tptp, "$true") => Token::Constant(true),
            (Dialect::Text, "false") | (Dialect::Tptp, "$false") => Token::Constant(false),
            _ => Token::Name(word),
        };
        (token, word.len())
    }

    fn skip_blanks(&self, mut rest: &'a str) -> Result<&'a str, ParseError> {
        let tptp = self.dialect == Dialect::Tptp;
        loop {
            rest = rest.trim_start_matches(|c: char| c.is_whitespace() || c == '\u{feff}');
            if rest.starts_with(if tptp { '%' } else { '#' }) {
                rest = rest.trim_start_matches(|c| c != '\n' && c != '\r');
            } else if tptp && rest.starts_with("/*") {
                let start = self.text.len() - rest.len();
                let unclosed = || ParseError::new(start..start + 2, "this comment is never closed");
                rest = rest[2..].split_once("*/").ok_or_else(unclosed)?.1;
            } else {
                return Ok(rest);
            }
        }
    }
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
