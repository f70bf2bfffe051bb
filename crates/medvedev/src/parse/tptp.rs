//! Propositional TPTP: axioms and one conjecture.

use super::ParseError;
use super::expression::{Parser, apply};
use super::lexer::{Binary, Dialect, Lexer, Token};
use crate::Formula;
use crate::formula::{Occurrence, Stored};

/// In the text syntax nothing starts with `%` or `/*`, and no name is followed by `(`.
pub(super) fn recognises(text: &str) -> bool {
    let Ok(mut lexer) = Lexer::new(text, Dialect::Text) else { return false };
    match lexer.token {
        Token::Mark('%' | '/') => true,
        Token::Name("fof" | "cnf" | "tff" | "thf" | "include") => {
            lexer.advance().is_ok() && lexer.token == Token::Mark('(')
        }
        _ => false,
    }
}

pub(super) fn problem(
    mut parser: Parser<'_>,
    definable: &dyn Fn(&str) -> bool,
) -> Result<Formula, ParseError> {
    let (mut axioms, mut conjecture) = (Vec::new(), None);
    while parser.lexer.token != Token::End {
        let label = opening(&mut parser.lexer)?;
        let is_conjecture = role(&mut parser.lexer, conjecture.is_some())?;
        if is_conjecture {
            conjecture = Some(parser.expression()?);
        } else {
            let defined = label.strip_prefix("def_").filter(|name| definable(name));
            axioms.extend(axiom(&mut parser, defined)?);
        }
        closing(&mut parser.lexer)?;
    }
    let mut root = conjecture.ok_or_else(|| parser.lexer.error("the problem has no conjecture"))?;
    if !axioms.is_empty() {
        let premises = parser.formula.push_and(&axioms);
        root.node = parser.formula.push(Stored::Implies(premises, root.node));
    }
    parser.formula.root = root;
    Ok(parser.formula)
}

/// `fof(label,`
fn opening<'a>(lexer: &mut Lexer<'a>) -> Result<&'a str, ParseError> {
    match lexer.token {
        Token::Name("fof" | "cnf") => lexer.advance()?,
        Token::Name("include") => {
            return Err(lexer.error("`include` is not read: paste the file in"));
        }
        _ => return Err(lexer.expected("`fof`")),
    }
    lexer.expect('(')?;
    let Token::Name(label) = lexer.token else { return Err(lexer.expected("a name")) };
    lexer.advance()?;
    lexer.expect(',')?;
    Ok(label)
}

/// `axiom,` or `conjecture,`. Says whether it is the latter.
fn role(lexer: &mut Lexer<'_>, has_conjecture: bool) -> Result<bool, ParseError> {
    let is_conjecture = match lexer.token {
        Token::Name(
            "axiom" | "hypothesis" | "definition" | "assumption" | "lemma" | "theorem"
            | "corollary",
        ) => false,
        Token::Name("conjecture") if has_conjecture => {
            return Err(lexer.error("a second conjecture: provers differ on what that means"));
        }
        Token::Name("conjecture") => true,
        _ => return Err(lexer.expected("the role `axiom` or `conjecture`")),
    };
    lexer.advance()?;
    lexer.expect(',')?;
    Ok(is_conjecture)
}

/// Reads an axiom. Returns none if it is `(d <=> φ)` for the new name `defined`, and records that.
fn axiom<'a>(
    parser: &mut Parser<'a>,
    defined: Option<&'a str>,
) -> Result<Option<Occurrence>, ParseError> {
    let mut ahead = parser.lexer.clone();
    let offset = ahead.place.start as u32;
    let Some(name) = defined.filter(|name| {
        let start = [Token::Mark('('), Token::Name(name), Token::Binary(Binary::Iff)];
        !parser.names.contains_key(name)
            && start.iter().all(|&token| ahead.token == token && ahead.advance().is_ok())
            && is_last_operand(ahead.clone())
    }) else {
        return parser.expression().map(Some);
    };
    parser.lexer = ahead;
    let body = parser.expression()?;
    parser.lexer.expect(')')?;
    if let Some(&node) = parser.names.get(name) {
        // The name occurs in its own body, so this defines nothing.
        let sides = [Occurrence { node, offset }, body];
        return Ok(Some(Occurrence {
            node: apply(&mut parser.formula, Binary::Iff, &sides),
            offset,
        }));
    }
    parser.names.insert(name, body.node);
    parser.formula.unfolded += 1;
    Ok(None)
}

/// Whether one operand and `)` are all that is left of the axiom.
fn is_last_operand(mut lexer: Lexer<'_>) -> bool {
    let mut depth = 1_usize;
    while depth > 0 {
        match lexer.token {
            Token::Mark('(') => depth += 1,
            Token::Mark(')') => depth -= 1,
            Token::Binary(_) if depth == 1 => return false,
            Token::End => return false,
            _ => {}
        }
        if lexer.advance().is_err() {
            return false;
        }
    }
    !matches!(lexer.token, Token::Binary(_))
}

/// Annotations, which carry no logic, and `).`
fn closing(lexer: &mut Lexer<'_>) -> Result<(), ParseError> {
    if lexer.eat(',')? {
        let mut depth = 0_usize;
        loop {
            match lexer.token {
                Token::Mark(')') if depth == 0 => break,
                Token::Mark(')') => depth -= 1,
                Token::Mark('(') => depth += 1,
                Token::End => break,
                _ => {}
            }
            lexer.advance()?;
        }
    }
    lexer.expect(')')?;
    lexer.expect('.')
}
