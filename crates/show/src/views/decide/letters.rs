//! Letters for the long formulas of a proof, and the spelling of formulas with them.

use std::borrow::Cow;
use std::collections::{BTreeMap, HashSet};

use medvedev::decide::{Name, Named};

use crate::output::spelling::{Connective, Shape, spelt};
use crate::words::cut;

/// A formula gets a letter if it has more characters than this and recurs.
const RECURRING: usize = 11;

/// A formula gets a letter if it has more characters than this. That bounds every spelling.
const SINGLE: usize = 48;

/// Without `--all`: the letters that are defined, and the characters of a variable's name.
const DEFINED: usize = 26;
const NAME: usize = 100;

/// How the name of a variable is written.
pub(crate) type Writing<'a> = &'a dyn Fn(&str) -> String;

pub(crate) struct Letters<'a> {
    formulas: &'a [Named],
    all: bool,
    letters: BTreeMap<Name, String>,
    /// How many of the letters, which are the first ones, are shown without their definitions.
    undefined: usize,
    /// The variables that are shown.
    pub(super) variables: Vec<&'a str>,
}

impl<'a> Letters<'a> {
    /// For a text that shows the formulas `mentioned`. Their operands must come before them.
    pub(crate) fn new(
        formulas: &'a [Named],
        mentioned: impl Iterator<Item = Name>,
        all: bool,
    ) -> Self {
        // Names count from 1. Of each count it matters only whether it is 0, 1 or more.
        let mut uses = vec![0_u8; formulas.len() + 1];
        mentioned.for_each(|name| uses[name as usize] = uses[name as usize].saturating_add(1));
        let mut is_shown: Vec<bool> = uses.iter().map(|&count| count > 0).collect();
        let is_long = long_formulas(formulas, uses);

        // From the outside in, so that what is cut is innermost.
        let (mut lettered, mut variables) = (Vec::new(), Vec::new());
        let most = if all { usize::MAX } else { DEFINED };
        for (name, formula) in numbered(formulas).rev() {
            if !is_shown[name] {
                continue;
            }
            if is_long[name] {
                lettered.push(name as Name);
                if lettered.len() > most {
                    continue;
                }
            }
            operands(formula).for_each(|operand| is_shown[operand] = true);
            variables.extend(variable(formula));
        }
        let undefined = lettered.len().saturating_sub(most);
        let letters = lettered.into_iter().rev().zip(alphabet(formulas)).collect();
        Self { formulas, all, letters, undefined, variables }
    }

    /// The letter of a formula, or else the formula.
    pub(crate) fn spelt(&self, name: Name, writing: Writing<'_>) -> String {
        spelt(self.shape(name, writing), |name| self.shape(name, writing), usize::MAX)
    }

    /// Each letter, with the formula that it stands for. That has only earlier letters.
    pub(crate) fn definitions(&self, writing: Writing<'_>) -> impl Iterator<Item = [String; 2]> {
        self.letters.iter().skip(self.undefined).map(move |(&name, letter)| {
            let shape = |name| self.shape(name, writing);
            [writing(letter), spelt(self.opened(name, writing), shape, usize::MAX)]
        })
    }

    /// Whether a letter or a variable has this name.
    pub(super) fn has(&self, name: &str) -> bool {
        self.variables.contains(&name) || self.letters.values().any(|letter| letter == name)
    }

    /// What follows the definitions, if they were cut.
    pub(crate) fn cut(&self) -> Option<&'static str> {
        (self.undefined > 0).then_some("… and more letters (--all defines them)")
    }

    fn shape(&self, name: Name, writing: Writing<'_>) -> Shape<'static, Name> {
        match self.letters.get(&name) {
            Some(letter) => Shape::Atom(writing(letter).into()),
            None => self.opened(name, writing),
        }
    }

    fn opened(&self, name: Name, writing: Writing<'_>) -> Shape<'static, Name> {
        let length = if self.all { usize::MAX } else { NAME };
        shape(self.formulas, name, |variable| writing(&cut(variable, length)).into())
    }
}

fn shape<'a, 'b>(
    formulas: &'a [Named],
    name: Name,
    variable: impl FnOnce(&'a str) -> Cow<'b, str>,
) -> Shape<'b, Name> {
    let is_false = |name: Name| formulas[name as usize - 1] == Named::False;
    match formulas[name as usize - 1] {
        Named::False => Shape::Atom("⊥".into()),
        Named::Variable(ref name) => Shape::Atom(variable(name)),
        Named::Implies(a, b) if is_false(a) && is_false(b) => Shape::Atom("⊤".into()),
        Named::Implies(a, b) if is_false(b) => Shape::Not(a),
        Named::Implies(a, b) => Shape::Binary(a, Connective::Implies, b),
        Named::And(a, b) => Shape::Binary(a, Connective::And, b),
        Named::Or(a, b) => Shape::Binary(a, Connective::Or, b),
    }
}

/// Whether each formula is to have a letter, given how often the text itself `uses` it.
fn long_formulas(formulas: &[Named], mut uses: Vec<u8>) -> Vec<bool> {
    for (name, formula) in numbered(formulas).rev() {
        if uses[name] > 0 {
            operands(formula).for_each(|operand| uses[operand] = uses[operand].saturating_add(1));
        }
    }
    // The characters of each formula as an operand: with its brackets, or as a letter.
    let (mut widths, mut is_long) = (vec![0_u8; uses.len()], vec![false; uses.len()]);
    for name in (1..uses.len()).filter(|&name| uses[name] > 0) {
        let of = |operand: Name| usize::from(widths[operand as usize]);
        let most = if uses[name] > 1 { RECURRING } else { SINGLE };
        let (width, brackets, most) = match shape(formulas, name as Name, Cow::from) {
            // A variable has a name already, and needs no other just because it recurs.
            Shape::Atom(atom) => (atom.chars().count(), 0, SINGLE),
            Shape::Not(a) => (1 + of(a), 0, most),
            Shape::Binary(a, _, b) => (of(a) + 3 + of(b), 2, most),
        };
        is_long[name] = width > most;
        widths[name] = if is_long[name] { 1 } else { (width + brackets) as u8 };
    }
    is_long
}

/// A to Z, then A_1 to Z_1, and so on, without the names of variables.
fn alphabet(formulas: &[Named]) -> impl Iterator<Item = String> {
    let variables = formulas.iter().filter_map(variable);
    let taken: HashSet<&str> =
        variables.filter(|name| name.starts_with(|c: char| c.is_ascii_uppercase())).collect();
    let round = |round: usize| {
        ('A'..='Z').map(move |c| if round == 0 { c.to_string() } else { format!("{c}_{round}") })
    };
    (0..).flat_map(round).filter(move |letter| !taken.contains(letter.as_str()))
}

fn numbered(formulas: &[Named]) -> impl DoubleEndedIterator<Item = (usize, &Named)> {
    formulas.iter().enumerate().map(|(index, formula)| (index + 1, formula))
}

fn operands(formula: &Named) -> impl Iterator<Item = usize> {
    let both = match *formula {
        Named::False | Named::Variable(_) => None,
        Named::And(a, b) | Named::Or(a, b) | Named::Implies(a, b) => Some([a, b]),
    };
    both.into_iter().flatten().map(|name| name as usize)
}

fn variable(formula: &Named) -> Option<&str> {
    if let Named::Variable(name) = formula { Some(name) } else { None }
}
