//! One formula, by operator precedence. The stacks are explicit, so depth costs no call stack.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use super::apply::apply;
use super::lexer::{Dialect, Lexer};
use super::token::{Arrow, Binary, Token};
use super::{GIVEN_UP, MAX_NESTING, ParseError, advice, arrows, name};
use crate::doubt::Doubt;
use crate::formula::{Occurrence, Stored};
use crate::{Countermodel, Formula, NodeId};

const NEEDS_PARENTHESES: &str = "parentheses are needed to say which connective applies first";

/// The bytes that are read between two questions whether to give up.
const BETWEEN_LOOKS: usize = 1 << 16;

/// What has begun, and waits for the end of its last operand.
#[derive(Clone, Copy)]
enum Open<'a> {
    Bracket {
        closer: char,
        offset: u32,
    },
    Not(u32),
    /// A connective as it is spelt, and the number of its operands so far.
    Binary {
        connective: Binary,
        sign: &'a str,
        count: usize,
    },
}

pub(super) struct Parser<'a> {
    pub(super) lexer: Lexer<'a>,
    pub(super) formula: Formula,
    /// Variables and defined names.
    pub(super) names: FxHashMap<Cow<'a, str>, NodeId>,
    /// The countermodel that the formula is to be checked against.
    pub(super) model: Option<&'a Countermodel>,
    /// The variables and the defined names, by what alike names have in common.
    pub(super) alike: FxHashMap<String, String>,
    /// Each spelling of a connective, where it first stands.
    pub(super) signs: Vec<(Token<'a>, &'a str)>,
    give_up: &'a dyn Fn() -> bool,
    /// The offset at which that is asked next.
    next_look: usize,
    open: Vec<Open<'a>>,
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
        give_up: &'a dyn Fn() -> bool,
    ) -> Result<Self, ParseError> {
        Ok(Self {
            lexer: Lexer::new(text, dialect)?,
            formula: Formula::new(),
            names: FxHashMap::default(),
            model,
            alike: FxHashMap::default(),
            signs: Vec::new(),
            give_up,
            next_look: BETWEEN_LOOKS,
            open: Vec::new(),
            operands: Vec::new(),
        })
    }

    /// Reads up to the first token that cannot continue the formula.
    pub(super) fn expression(&mut self) -> Result<Occurrence, ParseError> {
        self.operand()?;
        loop {
            if let Token::Binary(connective) = self.lexer.token {
                self.connective(connective)?;
                self.operand()?;
                continue;
            }
            if self.lexer.token == Token::Mark('}') && self.innermost_connective().is_some() {
                self.doubt(Doubt::UnprintedBraces, self.lexer.place.clone());
            }
            self.close_while(|_| true);
            let inner = self.pop();
            let Some(Open::Bracket { closer, offset }) = self.open.pop() else { return Ok(inner) };
            if !self.lexer.eat(closer)? {
                return Err(self.lexer.expected_in_formula(&format!("a connective or `{closer}`")));
            }
            self.operands.push(Occurrence { offset, ..inner });
        }
    }

    /// Reads an atom and what opens before it.
    fn operand(&mut self) -> Result<(), ParseError> {
        if self.lexer.place.start >= self.next_look {
            self.next_look = self.lexer.place.start.saturating_add(BETWEEN_LOOKS);
            if (self.give_up)() {
                return Err(self.lexer.error(GIVEN_UP));
            }
        }
        let is_text = self.lexer.dialect == Dialect::Text;
        loop {
            let offset = self.lexer.place.start as u32;
            let node = match self.lexer.token {
                Token::Mark('(') => {
                    self.begin(Open::Bracket { closer: ')', offset })?;
                    continue;
                }
                Token::Mark(opener @ ('[' | '{')) if is_text => {
                    let closer = if opener == '[' { ']' } else { '}' };
                    self.begin(Open::Bracket { closer, offset })?;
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
                    return Err(self.lexer.error("a quantifier").advise(advice::NO_QUANTIFIERS));
                }
                Token::Mark('!' | '?') if !is_text => {
                    return Err(self.lexer.error("a quantifier: only propositional TPTP is read"));
                }
                _ => return Err(self.lexer.expected_in_formula("a formula")),
            };
            self.operands.push(Occurrence { node, offset });
            return self.leave_atom();
        }
    }

    /// Steps over an atom, and refuses what would make it a predicate or a term.
    fn leave_atom(&mut self) -> Result<(), ParseError> {
        self.lexer.advance()?;
        let is_tptp = self.lexer.dialect == Dialect::Tptp;
        if is_tptp && matches!(self.lexer.token, Token::Mark('(' | '=' | '!')) {
            let message = "arguments or an equation: only propositional TPTP is read";
            return Err(self.lexer.error(message));
        }
        Ok(())
    }

    fn name(&mut self, name: &'a str) -> Result<NodeId, ParseError> {
        let spelling = self.lexer.spelling();
        let name = match self.lexer.dialect {
            Dialect::Tptp if !spelling.starts_with(|c: char| c.is_lowercase() || c == '\'') => {
                return Err(self.lexer.error("a TPTP proposition starts with a lower-case letter"));
            }
            Dialect::Text if spelling.starts_with(char::is_numeric) => {
                let message = "a name starts with a letter; the constants are `true` and `false`";
                return Err(self.lexer.error(message));
            }
            // Most names are typed in their own spelling, and have been seen before.
            _ if let Some(&node) = self.names.get(name) => return Ok(node),
            Dialect::Tptp => name.into(),
            Dialect::Text => name::spelling(name),
        };
        Ok(self.names.get(&name).copied().unwrap_or_else(|| self.first_use(name)))
    }

    /// `True` and `False` are not keywords, so a text may still define them.
    fn first_use(&mut self, name: Cow<'a, str>) -> NodeId {
        let node = match (&*name, self.lexer.dialect) {
            ("True", Dialect::Text) => Formula::TRUE,
            ("False", Dialect::Text) => Formula::FALSE,
            _ => self.formula.push_variable(&name),
        };
        if node == Formula::TRUE || node == Formula::FALSE {
            self.watch_constant(&name);
        } else {
            self.watch_variable(&name);
        }
        self.names.insert(name, node);
        node
    }

    fn connective(&mut self, next: Binary) -> Result<(), ParseError> {
        self.watch_spelling();
        match self.lexer.dialect {
            Dialect::Tptp => self.watch_tptp(next)?,
            Dialect::Text if matches!(next, Binary::Implies | Binary::Iff) => {
                self.watch_arrows(next)?;
            }
            Dialect::Text => {}
        }
        self.close_while(|open| tightness(open) > tightness(next));
        match self.open.last_mut() {
            Some(Open::Binary { connective, count, .. }) if connective.chains_with(next) => {
                *count += 1;
                self.lexer.advance()
            }
            // ↔ is not associative in intuitionistic logic, so a chain has no one reading.
            Some(Open::Binary { connective: Binary::Iff, .. }) if next == Binary::Iff => {
                Err(self.lexer.error(NEEDS_PARENTHESES))
            }
            _ => {
                self.begin(Open::Binary { connective: next, sign: self.lexer.spelling(), count: 2 })
            }
        }
    }

    /// The connective that stands before the last operand, with no bracket between them.
    fn innermost_connective(&mut self) -> Option<Binary> {
        // Only negations can stand between them, and this applies those alone.
        self.close_while(|_| false);
        match self.open.last()? {
            Open::Binary { connective, .. } => Some(*connective),
            _ => None,
        }
    }

    /// TPTP ranks no connective above another, but many files count on the usual precedence.
    fn watch_tptp(&mut self, next: Binary) -> Result<(), ParseError> {
        if let Some(open) = self.innermost_connective().filter(|open| !open.chains_with(next)) {
            if !(open.has_precedence() && next.has_precedence()) {
                return Err(self.lexer.error(NEEDS_PARENTHESES));
            }
            self.doubt(Doubt::TptpUnbracketed, self.lexer.place.clone());
        }
        Ok(())
    }

    /// Doubts the arrow `next` if it competes for an operand with an arrow of another kind.
    fn watch_arrows(&mut self, next: Binary) -> Result<(), ParseError> {
        self.close_while(|open| tightness(open) > tightness(Binary::Implies));
        let Some(&Open::Binary { connective, sign, .. }) = self.open.last() else { return Ok(()) };
        let (next_sign, place) = (self.lexer.spelling(), self.lexer.place.clone());
        if connective != next {
            self.doubt(Doubt::ArrowsUnbracketed, place);
        } else if Arrow::of(sign) != Arrow::of(next_sign)
            && !self.has_doubt(|it| matches!(it, Doubt::TwoArrows { .. }))
        {
            let other_reading = arrows::other_reading(self.lexer.at(self.start_of_chain())?);
            let signs = [sign, next_sign].map(str::to_owned);
            self.doubt(Doubt::TwoArrows { signs, other_reading }, place);
        }
        Ok(())
    }

    /// The offset of the first operand of the chain of → that is open.
    fn start_of_chain(&self) -> usize {
        let is_arrow =
            |open: &&Open| matches!(open, Open::Binary { connective: Binary::Implies, .. });
        let arrows = self.open.iter().rev().take_while(is_arrow).count();
        self.operands[self.operands.len() - 1 - arrows].offset as usize
    }

    fn begin(&mut self, open: Open<'a>) -> Result<(), ParseError> {
        if self.open.len() >= MAX_NESTING {
            let message = format!("the formula is past the nesting limit of {MAX_NESTING}");
            return Err(self.lexer.error(message));
        }
        self.open.push(open);
        self.lexer.advance()
    }

    /// Applies open negations, and open connectives that `closes`, back to a bracket.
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
                Some(&Open::Binary { connective, count, .. }) if closes(connective) => {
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
