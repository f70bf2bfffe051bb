//! The text syntax: definitions, then one formula or sequent.

use super::apply::apply;
use super::expression::Parser;
use super::token::{Binary, TURNSTILE, Token};
use super::{ParseError, advice, name};
use crate::Formula;
use crate::formula::{Occurrence, Stored};

/// What may follow the formula, in this order. A statement ends with `.` in Coq, and a sentence may
/// end inside or outside LaTeX's `$`.
const ENDS: [char; 4] = [';', '.', '$', '.'];

pub(super) fn file(mut parser: Parser<'_>) -> Result<Formula, ParseError> {
    while parser.lexer.token == Token::Let {
        definition(&mut parser)?;
    }
    parser.lexer.eat('$')?;
    parser.formula.root = sequent(&mut parser)?;
    let has_ended = is_end(parser.lexer.token);
    for mark in ENDS {
        parser.lexer.eat(mark)?;
    }
    let (lexer, expected) = (&parser.lexer, "a connective or the end of the formula");
    let is_apart = has_ended || lexer.starts_line(lexer.place.start);
    match lexer.token {
        Token::End => {
            parser.watch_text();
            Ok(parser.formula)
        }
        token
            if is_apart
                && token.may_start_formula()
                && !advice::is_connective(lexer.spelling()) =>
        {
            Err(lexer.expected(expected).advise(advice::SEVERAL_FORMULAS))
        }
        _ => Err(lexer.expected_in_formula(expected)),
    }
}

/// `let name = φ;`
fn definition(parser: &mut Parser<'_>) -> Result<(), ParseError> {
    parser.lexer.advance()?;
    let place = parser.lexer.place.clone();
    let name = match parser.lexer.token {
        Token::Name(name) if !name.starts_with(char::is_numeric) => name::spelling(name),
        _ => return Err(parser.lexer.expected("a name")),
    };
    parser.lexer.advance()?;
    parser.lexer.expect('=')?;
    let body = parser.expression()?;
    // A mistyped use of this name would be read as a variable.
    parser.add_name(&name);
    if parser.names.insert(name, body.node).is_some() {
        let message = "this name is already in use: a name is defined once, before it is used";
        return Err(ParseError::new(place, message));
    }
    if !parser.lexer.eat(';')? {
        return Err(parser.lexer.expected_in_formula("a connective or `;`"));
    }
    Ok(())
}

fn is_end(token: Token<'_>) -> bool {
    token == Token::End || matches!(token, Token::Mark(mark) if ENDS.contains(&mark))
}

/// One formula, or `A, B ⊢ C, D`, which is A ∧ B → C ∨ D. One of the sides may be empty.
fn sequent(parser: &mut Parser<'_>) -> Result<Occurrence, ParseError> {
    let offset = parser.lexer.place.start as u32;
    let premises = if parser.lexer.token == TURNSTILE { Vec::new() } else { list(parser)? };
    let turnstile = parser.lexer.place.clone();
    if !parser.lexer.eat('⊢')? {
        return match premises[..] {
            [formula] => Ok(formula),
            _ if is_end(parser.lexer.token) => {
                let second = parser.lexer.at(premises[1].offset as usize)?;
                Err(second.error("a second formula starts here").advise(advice::SEVERAL_FORMULAS))
            }
            _ => Err(parser.lexer.expected_in_formula("a connective, `,` or `|-`")),
        };
    }
    let concludes_nothing = !premises.is_empty() && is_end(parser.lexer.token);
    let conclusions = if concludes_nothing { Vec::new() } else { list(parser)? };
    if let ([_], [_]) = (&premises[..], &conclusions[..]) {
        parser.watch_turnstile(turnstile);
    }
    let formula = &mut parser.formula;
    let mut joined = |connective, side: &[Occurrence]| match side {
        [] => None,
        [one] => Some(one.node),
        many => Some(apply(formula, connective, many)),
    };
    let premise = joined(Binary::And, &premises);
    let conclusion = joined(Binary::Or, &conclusions).unwrap_or(Formula::FALSE);
    let node = premise.map_or(conclusion, |it| formula.push(Stored::Implies(it, conclusion)));
    Ok(Occurrence { node, offset })
}

/// Formulas with commas between them.
fn list(parser: &mut Parser<'_>) -> Result<Vec<Occurrence>, ParseError> {
    let mut formulas = vec![parser.expression()?];
    while parser.lexer.eat(',')? {
        formulas.push(parser.expression()?);
    }
    Ok(formulas)
}
