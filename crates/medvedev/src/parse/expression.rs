//! One formula, by operator precedence. The stacks are explicit, so depth costs no call stack.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ops::Range;

use super::lexer::{Dialect, Lexer};
use super::token::{Binary, Token, usual_spelling};
use super::{MAX_NESTING, ParseError};
use crate::doubt::{Doubt, is_like_a_constant};
use crate::formula::{Occurrence, Stored};
use crate::{Countermodel, Formula, NodeId};

const NEEDS_PARENTHESES: &str = "parentheses are needed to say which connective applies first";

#[derive(Clone, Copy)]
enum Open {
    Parenthesis(u32),
    Not(u32),
    /// A connective, and the number of its operands so far.
    Binary(Binary, usize),
}

pub(super) struct Parser<'a> {
    pub(super) lexer: Lexer<'a>,
    pub(super) formula: Formula,
    /// Variables and defined names.
    pub(super) names: HashMap<Cow<'a, str>, NodeId>,
    /// The variables that are not in their [`usual_spelling`], by that spelling.
    respelt: HashMap<String, String>,
    /// The countermodel that the formula is to be checked against.
    pub(super) model: Option<&'a Countermodel>,
    /// The first `~`, and whether a connective has been spelt as in LaTeX.
    tilde: Option<Range<usize>>,
    is_latex: bool,
    open: Vec<Open>,
    operands: Vec<Occurrence>,
}

/// Higher binds tighter.
fn tightness(connective: Binary) -> u8 {
    match connective {
        Binary::And => 3,
        Binary::Or => 2,
        Binary::Implies => 1,
        _ => 0,
    }
}

impl<'a> Parser<'a> {
    pub(super) fn new(
        text: &'a str,
        dialect: Dialect,
        model: Option<&'a Countermodel>,
    ) -> Result<Self, ParseError> {
        Ok(Self {
            lexer: Lexer::new(text, dialect)?,
            formula: Formula::new(),
            names: HashMap::new(),
            respelt: HashMap::new(),
            model,
            tilde: None,
            is_latex: false,
            open: Vec::new(),
            operands: Vec::new(),
        })
    }

    /// Reads up to the first token that cannot continue the formula.
    pub(super) fn expression(&mut self) -> Result<Occurrence, ParseError> {
        let mut depth = 0_usize;
        loop {
            depth += self.operand()?;
            while depth > 0 && self.lexer.token == Token::Mark(')') {
                self.close_while(|_| true);
                if let (Some(Open::Parenthesis(offset)), Some(inner)) =
                    (self.open.pop(), self.operands.last_mut())
                {
                    inner.offset = offset;
                }
                depth -= 1;
                self.lexer.advance()?;
            }
            match self.lexer.token {
                Token::Binary(connective) => self.connective(connective)?,
                _ if depth > 0 => {
                    return Err(self.lexer.expected_in_formula("a connective or `)`"));
                }
                _ => {
                    self.close_while(|_| true);
                    return Ok(self.pop());
                }
            }
        }
    }

    /// Reads an atom and what opens before it. Returns the number of parentheses opened.
    fn operand(&mut self) -> Result<usize, ParseError> {
        let mut parentheses = 0;
        loop {
            let offset = self.lexer.place.start as u32;
            let node = match self.lexer.token {
                Token::Mark('(') => {
                    parentheses += 1;
                    self.begin(Open::Parenthesis(offset))?;
                    continue;
                }
                Token::Not => {
                    self.watch_spelling();
                    self.begin(Open::Not(offset))?;
                    continue;
                }
                Token::Constant(true) => Formula::TRUE,
                Token::Constant(false) => Formula::FALSE,
                Token::Name(name) => self.name(name)?,
                Token::Mark('∀' | '∃') => {
                    return Err(self
                        .lexer
                        .error("a quantifier: only propositional formulas are read"));
                }
                Token::Mark('!' | '?') if self.lexer.dialect == Dialect::Tptp => {
                    return Err(self.lexer.error("a quantifier: only propositional TPTP is read"));
                }
                _ => return Err(self.lexer.expected_in_formula("a formula")),
            };
            self.operands.push(Occurrence { node, offset });
            self.lexer.advance()?;
            if self.lexer.dialect == Dialect::Tptp
                && matches!(self.lexer.token, Token::Mark('(' | '=' | '!'))
            {
                return Err(self
                    .lexer
                    .error("arguments or an equation: only propositional TPTP is read"));
            }
            return Ok(parentheses);
        }
    }

    fn name(&mut self, name: &'a str) -> Result<NodeId, ParseError> {
        let spelling = self.lexer.spelling();
        match self.lexer.dialect {
            Dialect::Tptp if !spelling.starts_with(|c: char| c.is_lowercase() || c == '\'') => {
                Err(self.lexer.error("a TPTP proposition starts with a lower-case letter"))
            }
            Dialect::Text if spelling.starts_with(char::is_numeric) => Err(self
                .lexer
                .error("a name starts with a letter; the constants are `true` and `false`")),
            _ => {
                let name = plain(name, self.lexer.dialect);
                Ok(self.names.get(&name).copied().unwrap_or_else(|| self.first_use(name)))
            }
        }
    }

    /// `True` and `False` are not keywords, so a text may still define them.
    fn first_use(&mut self, name: Cow<'a, str>) -> NodeId {
        let node = match (&*name, self.lexer.dialect) {
            ("True", Dialect::Text) => Formula::TRUE,
            ("False", Dialect::Text) => Formula::FALSE,
            _ => self.formula.push_variable(&name),
        };
        if node != Formula::TRUE && node != Formula::FALSE {
            if is_like_a_constant(&name) {
                self.doubt(Doubt::LikeAConstant(name.to_string()), self.lexer.place.clone());
            }
        } else if self.model.is_some_and(|model| model.failures(&name).is_some()) {
            self.doubt(Doubt::ListedConstant(name.to_string()), self.lexer.place.clone());
        }
        let twin = match usual_spelling(&name) {
            Some(usual) if self.names.contains_key(&*usual) => Some(usual),
            Some(usual) => self.respelt.insert(usual, name.to_string()),
            None => self.respelt.get(&*name).cloned(),
        };
        // One such warning is enough, and a text could earn one for each of its names.
        let is_first =
            || !self.formula.doubts.iter().any(|(it, _)| matches!(it, Doubt::TwoSpellings(..)));
        if let Some(twin) = twin.filter(|_| is_first()) {
            self.doubt(Doubt::TwoSpellings(twin, name.to_string()), self.lexer.place.clone());
        }
        self.names.insert(name, node);
        node
    }

    /// Records a doubt where it first arises.
    pub(super) fn doubt(&mut self, doubt: Doubt, place: Range<usize>) {
        if self.formula.doubts.iter().all(|(other, _)| *other != doubt) {
            self.formula.doubts.push((doubt, place));
        }
    }

    fn watch_spelling(&mut self) {
        match self.lexer.spelling().as_bytes() {
            b"~" if self.tilde.is_none() => self.tilde = Some(self.lexer.place.clone()),
            [b'\\', letter, ..] if letter.is_ascii_alphabetic() => self.is_latex = true,
            _ => return,
        }
        if let Some(place) = self.tilde.clone().filter(|_| self.is_latex) {
            self.doubt(Doubt::TildeInLatex, place);
        }
    }

    fn connective(&mut self, next: Binary) -> Result<(), ParseError> {
        self.watch_spelling();
        if self.lexer.dialect == Dialect::Tptp {
            self.watch_tptp(next)?;
        } else if self.meets_the_other_arrow(next) {
            self.doubt(Doubt::ArrowsUnbracketed, self.lexer.place.clone());
        }
        self.close_while(|open| tightness(open) > tightness(next));
        match self.open.last_mut() {
            Some(Open::Binary(open, count)) if open.chains_with(next) => {
                *count += 1;
                self.lexer.advance()
            }
            // ↔ is not associative in intuitionistic logic, so a chain has no one reading.
            Some(Open::Binary(Binary::Iff, _)) if next == Binary::Iff => {
                Err(self.lexer.error(NEEDS_PARENTHESES))
            }
            _ => self.begin(Open::Binary(next, 2)),
        }
    }

    /// TPTP ranks no connective above another, but many files count on the usual precedence.
    fn watch_tptp(&mut self, next: Binary) -> Result<(), ParseError> {
        self.close_while(|_| false);
        match self.open.last() {
            Some(&Open::Binary(open, _)) if !open.chains_with(next) => {
                if !(open.has_precedence() && next.has_precedence()) {
                    return Err(self.lexer.error(NEEDS_PARENTHESES));
                }
                self.doubt(Doubt::TptpUnbracketed, self.lexer.place.clone());
            }
            _ => {}
        }
        Ok(())
    }

    /// Whether → and ↔ are about to compete for an operand.
    fn meets_the_other_arrow(&mut self, next: Binary) -> bool {
        let other = match next {
            Binary::Implies => Binary::Iff,
            Binary::Iff => Binary::Implies,
            _ => return false,
        };
        self.close_while(|open| tightness(open) > tightness(Binary::Implies));
        matches!(self.open.last(), Some(Open::Binary(open, _)) if *open == other)
    }

    fn begin(&mut self, open: Open) -> Result<(), ParseError> {
        if self.open.len() >= MAX_NESTING {
            return Err(self
                .lexer
                .error(format!("the formula is past the nesting limit of {MAX_NESTING}")));
        }
        self.open.push(open);
        self.lexer.advance()
    }

    /// Applies open negations, and open connectives that `closes`, back to a parenthesis.
    fn close_while(&mut self, closes: impl Fn(Binary) -> bool) {
        loop {
            let closed = match self.open.last() {
                Some(&Open::Not(offset)) => {
                    let inner = self.pop().node;
                    Occurrence {
                        node: self.formula.push(Stored::Implies(inner, Formula::FALSE)),
                        offset,
                    }
                }
                Some(&Open::Binary(connective, count)) if closes(connective) => {
                    let from = self.operands.len() - count;
                    let offset = self.operands[from].offset;
                    let node = apply(&mut self.formula, connective, &self.operands[from..]);
                    self.operands.truncate(from);
                    Occurrence { node, offset }
                }
                _ => return,
            };
            self.open.pop();
            self.operands.push(closed);
        }
    }

    fn pop(&mut self) -> Occurrence {
        self.operands.pop().expect("an operand is read before anything closes")
    }
}

/// In LaTeX, `p_{1}` and `p_1` are one name.
pub(super) fn plain(name: &str, dialect: Dialect) -> Cow<'_, str> {
    let has_braces = dialect == Dialect::Text && name.trim_end_matches('\'').ends_with('}');
    if has_braces { name.replace(['{', '}'], "").into() } else { name.into() }
}

/// There are two operands, or more for ∧ and ∨.
pub(super) fn apply(formula: &mut Formula, connective: Binary, operands: &[Occurrence]) -> NodeId {
    let (a, b) = (operands[0].node, operands[1].node);
    let mut negated = |inner: Binary| {
        let inner = apply(formula, inner, operands);
        formula.push(Stored::Implies(inner, Formula::FALSE))
    };
    match connective {
        Binary::Xor => negated(Binary::Iff),
        Binary::Nor => negated(Binary::Or),
        Binary::Nand => negated(Binary::And),
        Binary::And => formula.push_and(operands),
        Binary::Or => {
            operands[1..].iter().fold(a, |left, right| formula.push(Stored::Or(left, right.node)))
        }
        Binary::Implies => formula.push(Stored::Implies(a, b)),
        Binary::ImpliedBy => formula.push(Stored::Implies(b, a)),
        Binary::Iff => {
            let both = [(a, b), (b, a)].map(|(from, to)| Occurrence {
                node: formula.push(Stored::Implies(from, to)),
                offset: operands[0].offset,
            });
            formula.push_and(&both)
        }
    }
}
