//! Propositional TPTP: premises and one conjecture.

use super::ParseError;
use super::apply::apply;
use super::expression::Parser;
use super::lexer::{Dialect, Lexer};
use super::token::{Binary, Token};
use crate::Formula;
use crate::doubt::Doubt;
use crate::formula::{Occurrence, Stored};

/// In the text syntax no name is followed by `(`.
pub(super) fn recognises(text: &str) -> bool {
    Lexer::new(text, Dialect::Text).is_ok_and(|mut lexer| {
        matches!(lexer.token, Token::Name("fof" | "cnf" | "tff" | "thf" | "include"))
            && lexer.advance().is_ok()
            && lexer.token == Token::Mark('(')
    })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    Premise,
    Conjecture,
    NegatedConjecture,
    Type,
}

pub(super) fn problem(mut parser: Parser<'_>) -> Result<Formula, ParseError> {
    let (mut axioms, mut conjecture, mut negated) = (Vec::new(), None, None);
    let (first, mut is_cnf) = (parser.lexer.place.clone(), true);
    while parser.lexer.token != Token::End {
        is_cnf &= parser.lexer.token == Token::Name("cnf");
        let label = opening(&mut parser.lexer)?;
        let place = parser.lexer.place.clone();
        match role(&mut parser.lexer)? {
            Role::Conjecture if conjecture.is_some() => {
                let message = "a second conjecture: provers differ on what that means, so write one, with `&` or `|` between the two";
                return Err(ParseError::new(place, message));
            }
            Role::Conjecture => conjecture = Some(parser.expression()?),
            Role::NegatedConjecture => {
                negated.get_or_insert(place);
                axioms.push(parser.expression()?);
            }
            Role::Premise => {
                let is_new = |name: &&str| parser.model.is_some_and(|m| m.failures(name).is_none());
                let defined = label.strip_prefix("def_").filter(is_new);
                axioms.extend(axiom(&mut parser, defined)?);
            }
            Role::Type => declaration(&mut parser.lexer)?,
        }
        closing(&mut parser.lexer)?;
    }
    // A set of clauses asks whether it is contradictory, even if none of them is marked.
    let asks_for_contradiction = is_cnf && conjecture.is_none();
    let mut root = match (conjecture, negated.or(asks_for_contradiction.then_some(first))) {
        (Some(conjecture), None) => conjecture,
        (None, Some(place)) => {
            let offset = place.start as u32;
            parser.doubt(Doubt::NoConjecture, place);
            Occurrence { node: Formula::FALSE, offset }
        }
        (Some(_), Some(place)) => {
            let message = "a negated conjecture beside a conjecture: this looks like a prover's derivation, and only a problem is read";
            return Err(ParseError::new(place, message));
        }
        (None, None) => {
            let advice = "add one, such as `fof(goal, conjecture, $false).`";
            return Err(parser.lexer.error("the problem has no conjecture").advise(advice));
        }
    };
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
        Token::Name("fof" | "cnf" | "tff" | "thf") => lexer.advance()?,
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

/// `role,`
fn role(lexer: &mut Lexer<'_>) -> Result<Role, ParseError> {
    let role = match lexer.token {
        Token::Name(
            "axiom" | "hypothesis" | "definition" | "assumption" | "lemma" | "theorem"
            | "corollary" | "plain",
        ) => Role::Premise,
        Token::Name("conjecture" | "question") => Role::Conjecture,
        Token::Name("negated_conjecture") => Role::NegatedConjecture,
        Token::Name("type") => Role::Type,
        Token::Name(
            "unknown" | "interpretation" | "logic" | "fi_domain" | "fi_functors" | "fi_predicates",
        ) => {
            let message =
                "this role is not read, since it marks neither a premise nor a conjecture";
            return Err(lexer.error(message));
        }
        _ => return Err(lexer.expected("a role, such as `axiom` or `conjecture`")),
    };
    lexer.advance()?;
    lexer.expect(',')?;
    Ok(role)
}

/// `p: $o`, which says that p is a proposition.
fn declaration(lexer: &mut Lexer<'_>) -> Result<(), ParseError> {
    let is_bracketed = lexer.eat('(')?;
    let Token::Name(_) = lexer.token else { return Err(lexer.expected("a name")) };
    lexer.advance()?;
    lexer.expect(':')?;
    let other = lexer.error("a type other than `$o`: only propositional TPTP is read");
    if lexer.token != Token::Name("$o") {
        return Err(other);
    }
    lexer.advance()?;
    match lexer.token {
        Token::Mark(')') if is_bracketed => lexer.advance(),
        Token::Mark(')' | ',') => Ok(()),
        _ => Err(other),
    }
}

/// Reads an axiom. Returns none if it is `(d <=> φ)` for the new name `defined`, and records that.
fn axiom<'a>(
    parser: &mut Parser<'a>,
    defined: Option<&'a str>,
) -> Result<Option<Occurrence>, ParseError> {
    let offset = parser.lexer.place.start as u32;
    let name = defined.filter(|name| !parser.names.contains_key(*name));
    let Some((name, at_body)) = name.and_then(|name| Some((name, body_of(name, &parser.lexer)?)))
    else {
        return parser.expression().map(Some);
    };
    parser.lexer = at_body;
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
    parser.names.insert(name.into(), body.node);
    parser.formula.unfolded += 1;
    Ok(None)
}

/// A lexer at φ, if the axiom that `lexer` stands at is `(name <=> φ)`.
fn body_of<'a>(name: &str, lexer: &Lexer<'a>) -> Option<Lexer<'a>> {
    let mut ahead = lexer.clone();
    for token in [Token::Mark('('), Token::Name(name), Token::Binary(Binary::Iff)] {
        if ahead.token != token {
            return None;
        }
        ahead.advance().ok()?;
    }
    is_last_operand(ahead.clone()).then_some(ahead)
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
