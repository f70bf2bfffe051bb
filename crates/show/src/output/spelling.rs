//! Formulas in ¬ ∧ ∨ →, with so many brackets that a reader needs no rule of precedence.

use std::borrow::Cow;

use medvedev::{Formula, Node, NodeId};

use crate::words::cut;

/// The characters of a formula that are shown, without `--all` and with it. Some limit is always
/// needed, since a formula with definitions may be exponentially long.
const SHORT: usize = 400;
const LONG: usize = 100_000;

/// The outermost sign of a formula, and its operands.
pub(crate) enum Shape<'a, T> {
    Atom(Cow<'a, str>),
    Not(T),
    Binary(T, Connective, T),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Connective {
    And,
    Or,
    Implies,
}

/// The formula as it was read, cut if it is long.
pub(crate) fn read_as(formula: &Formula, all: bool) -> String {
    #[derive(Clone, Copy)]
    enum Part<'a> {
        Node(NodeId),
        Conjuncts(&'a [NodeId]),
    }
    let shape = |mut part| loop {
        let node = match part {
            Part::Node(id) => formula.node(id),
            Part::Conjuncts(conjuncts) => Node::And(conjuncts),
        };
        break match node {
            Node::False => Shape::Atom("⊥".into()),
            Node::Variable(number) => Shape::Atom(variable(&formula.variables()[number])),
            Node::And([]) => Shape::Atom("⊤".into()),
            Node::And(&[only]) => {
                part = Part::Node(only);
                continue;
            }
            Node::And([first, rest @ ..]) => {
                Shape::Binary(Part::Node(*first), Connective::And, Part::Conjuncts(rest))
            }
            Node::Or(a, b) => Shape::Binary(Part::Node(a), Connective::Or, Part::Node(b)),
            Node::Implies(a, b) if formula.node(b) == Node::False => Shape::Not(Part::Node(a)),
            Node::Implies(a, b) => Shape::Binary(Part::Node(a), Connective::Implies, Part::Node(b)),
        };
    };
    spelt(shape(Part::Node(formula.root())), shape, if all { LONG } else { SHORT })
}

/// The line that shows the result of [`read_as`].
pub(crate) fn read_as_line(spelt: &str) -> String {
    format!("Read as: {spelt}")
}

/// A name is quoted unless it reads back as itself, so that none can pass for a formula.
pub(crate) fn variable(name: &str) -> Cow<'_, str> {
    let is_itself = |read: Formula| matches!(read.node(read.root()), Node::Variable(v) if read.variables()[v] == name);
    if Formula::parse(name).is_ok_and(is_itself) { name.into() } else { format!("{name:?}").into() }
}

/// A formula, cut after `length` characters. What lies past them is not visited.
///
/// Only a chain of ∧ or of ∨ goes without brackets, and only if it nests as the parser nests it.
pub(crate) fn spelt<'a, T>(
    whole: Shape<'a, T>,
    shape: impl Fn(T) -> Shape<'a, T>,
    length: usize,
) -> String {
    enum Piece<T> {
        Sign(&'static str),
        /// With the connective whose chain it may continue.
        Operand(T, Option<Connective>),
    }
    let (mut text, mut pieces, mut next) = (String::new(), Vec::new(), Some(whole));
    // No character has more than four bytes.
    while text.len() / 4 <= length {
        match next.take() {
            Some(Shape::Atom(atom)) => text.push_str(&atom),
            Some(Shape::Not(a)) => pieces.extend([Piece::Operand(a, None), Piece::Sign("¬")]),
            Some(Shape::Binary(a, connective, b)) => {
                let (left, sign, right) = match connective {
                    Connective::And => (None, " ∧ ", Some(connective)),
                    Connective::Or => (Some(connective), " ∨ ", None),
                    Connective::Implies => (None, " → ", None),
                };
                pieces.extend([
                    Piece::Operand(b, right),
                    Piece::Sign(sign),
                    Piece::Operand(a, left),
                ]);
            }
            None => {}
        }
        match pieces.pop() {
            None => break,
            Some(Piece::Sign(sign)) => text.push_str(sign),
            Some(Piece::Operand(operand, chain)) => {
                next = Some(shape(operand));
                if matches!(next, Some(Shape::Binary(_, inner, _)) if Some(inner) != chain) {
                    text.push('(');
                    pieces.push(Piece::Sign(")"));
                }
            }
        }
    }
    cut(&text, length).into_owned()
}
