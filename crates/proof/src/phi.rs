//! A user's formula as the Coq term `phi`.

use std::collections::HashMap;

use medvedev::Formula;
use medvedev::decide::{Name, Named, subformulas};

use crate::terms::{BATCH, comment, lines};

/// A repeated subformula with more symbols than this is written once, as a definition.
const MAX_REPEATED: usize = 100;

pub(crate) struct Phi<'a> {
    variables: &'a [String],
    numbers: HashMap<&'a str, usize>,
    subformulas: Vec<Named>,
    /// The subformulas that are too deep or too often used to be written in place, in order. Each
    /// has a spare variable, after those of the user.
    pub(crate) defined: Vec<Name>,
}

impl<'a> Phi<'a> {
    pub(crate) fn new(formula: &'a Formula) -> Self {
        let (variables, subformulas) = (formula.variables(), subformulas(formula));
        let defined = to_define(&subformulas);
        let numbers = variables.iter().map(String::as_str).zip(0..).collect();
        Self { variables, numbers, subformulas, defined }
    }

    /// The name of the whole formula.
    pub(crate) fn name(&self) -> Name {
        self.subformulas.len() as Name
    }

    /// The user's variables, in the order of their numbers.
    pub(crate) fn variables(&self) -> &[String] {
        self.variables
    }

    /// A variable that the formula lacks, which a derivation may name, gets a number that it lacks.
    pub(crate) fn number(&self, variable: &str) -> usize {
        self.numbers.get(variable).copied().unwrap_or(self.variables.len() + self.defined.len())
    }

    /// The lines of `Result.v` that define `phi`.
    pub(crate) fn definitions(&self) -> String {
        let names = self.variables.iter().enumerate();
        let key: String = names.map(|(i, name)| comment(&format!("Var {i} is {name}"))).collect();
        let whole = self.body(self.name());
        if self.defined.is_empty() {
            return format!("{key}Definition phi : formula := ({whole})%formula.\n");
        }
        let spare = self.variables.len();
        let definition = |(i, &name)| format!("(Var {i}, {})%formula", self.body(name));
        format!(
            "{key}(* The variables from Var {spare} on stand for subformulas that are deep or repeated. *)\n\
             Definition definitions : list (formula * formula) := {}.\n\
             Definition shared : formula := ({whole})%formula.\n\
             Definition phi : formula := written_out definitions shared.\n",
            lines((spare..).zip(&self.defined).map(definition))
        )
    }

    /// The definitions keep this recursion within [`BATCH`] levels.
    fn body(&self, name: Name) -> String {
        let (left, sign, right) = match *self.named(name) {
            Named::False => return "Bot".to_owned(),
            Named::Variable(ref variable) => return format!("Var {}", self.number(variable)),
            Named::And(a, b) => (a, r"/\", b),
            Named::Or(a, b) => (a, r"\/", b),
            Named::Implies(a, b) if self.is_false(b) => return format!("~ {}", self.operand(a)),
            Named::Implies(a, b) => (a, "->", b),
        };
        // Like the user, Coq reads a /\ b /\ c as a /\ (b /\ c).
        let is_chain = sign == r"/\"
            && matches!(self.named(right), Named::And(..))
            && self.defined.binary_search(&right).is_err();
        let right = if is_chain { self.body(right) } else { self.operand(right) };
        format!("{} {sign} {right}", self.operand(left))
    }

    fn operand(&self, name: Name) -> String {
        if let Ok(place) = self.defined.binary_search(&name) {
            return format!("Var {}", self.variables.len() + place);
        }
        match *self.named(name) {
            Named::False | Named::Variable(_) => self.body(name),
            Named::Implies(_, b) if self.is_false(b) => self.body(name),
            Named::And(..) | Named::Or(..) | Named::Implies(..) => format!("({})", self.body(name)),
        }
    }

    fn is_false(&self, name: Name) -> bool {
        *self.named(name) == Named::False
    }

    fn named(&self, name: Name) -> &Named {
        &self.subformulas[name as usize - 1]
    }
}

/// How large a subformula is where it is used.
#[derive(Clone, Copy)]
struct Extent {
    depth: usize,
    symbols: usize,
}

/// That of a variable, and so also of a subformula that has a definition.
const ATOM: Extent = Extent { depth: 1, symbols: 1 };

/// The subformulas that get a definition.
fn to_define(subformulas: &[Named]) -> Vec<Name> {
    let mut uses = vec![0_usize; subformulas.len()];
    subformulas.iter().flat_map(operands).for_each(|place| uses[place] += 1);
    let (mut extents, mut defined) = (Vec::<Extent>::new(), Vec::new());
    for ((name, named), uses) in (1..).zip(subformulas).zip(uses) {
        let mut extent = ATOM;
        for operand in operands(named).map(|place| extents[place]) {
            extent.depth = extent.depth.max(operand.depth + 1);
            extent.symbols += operand.symbols;
        }
        let is_too_deep = uses > 0 && extent.depth >= BATCH;
        let is_repeated = uses > 1 && extent.symbols > MAX_REPEATED;
        if is_too_deep || is_repeated {
            defined.push(name);
            extent = ATOM;
        }
        extents.push(extent);
    }
    defined
}

/// Their places in the list of subformulas.
fn operands(named: &Named) -> impl Iterator<Item = usize> + use<> {
    let both = match *named {
        Named::False | Named::Variable(_) => None,
        Named::And(a, b) | Named::Or(a, b) | Named::Implies(a, b) => Some([a, b]),
    };
    both.into_iter().flatten().map(|name| name as usize - 1)
}
