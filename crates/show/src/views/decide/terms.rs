//! The sets and points of a proof: their names, and who each of them is.

use itertools::Itertools;
use medvedev::decide::{Name, Named, Statement, Term, TermName};

use super::letters::{Letters, Writing};
use crate::words::grouped;

/// Without `--all`, no more terms than this are introduced.
const INTRODUCED: usize = 30;

const CONVENTION: [&str; 2] = [
    "Every set is nonempty, and a point is a set of one element.",
    "If there is no such subset or point, the name stands for any point of the set that it is chosen from.",
];

/// A derivation has none.
pub(super) struct Terms<'a> {
    formulas: &'a [Named],
    terms: &'a [Term],
    /// How many of them are introduced.
    shown: usize,
    names: Vec<String>,
}

impl<'a> Terms<'a> {
    /// The formulas that the introductions mention.
    pub(super) fn mentioned(formulas: &[Named], terms: &[Term], all: bool) -> Vec<Name> {
        let least = terms[..shown(terms, all)].iter().filter_map(|term| match term {
            &Term::Least(name, _) => Some(wanted(formulas, name)),
            Term::Frame | Term::Point(..) | _ => None,
        });
        least.flat_map(|(forced, failing)| forced.into_iter().chain([failing])).collect()
    }

    /// The sets are X_0, X_1, … and the points x_1, x_2, …, but for names that a formula has.
    pub(super) fn new(
        formulas: &'a [Named],
        terms: &'a [Term],
        letters: &Letters<'_>,
        all: bool,
    ) -> Self {
        let free = |letter: char, first: usize| {
            (first..).map(move |k| format!("{letter}_{k}")).filter(|name| !letters.has(name))
        };
        let (mut sets, mut points) = (free('X', 0), free('x', 1));
        let name =
            |term: &Term| if let Term::Point(..) = term { points.next() } else { sets.next() };
        Self {
            formulas,
            terms,
            shown: shown(terms, all),
            names: terms.iter().filter_map(name).collect(),
        }
    }

    /// A sentence for each term. `math` sets a piece of mathematics in it.
    pub(super) fn introductions(
        &self,
        letters: &Letters<'_>,
        writing: Writing<'_>,
        math: Writing<'_>,
    ) -> Vec<String> {
        let world = |world: &[TermName]| math(&self.world(world, writing));
        let spelt = |name: Name| math(&letters.spelt(name, writing));
        let sentence = |(number, term): (TermName, &Term)| {
            let what = match term {
                Term::Frame => {
                    "the set of all the points of a frame, under any valuation".to_owned()
                }
                Term::Least(name, of) => match wanted(self.formulas, *name) {
                    (Some(a), b) if self.formulas[b as usize - 1] == Named::False => {
                        format!("a least subset of {} that forces {}", world(of), spelt(a))
                    }
                    (Some(a), b) => format!(
                        "a least subset of {} that forces {} and not {}",
                        world(of),
                        spelt(a),
                        spelt(b)
                    ),
                    (None, b) => {
                        format!("a least subset of {} that does not force {}", world(of), spelt(b))
                    }
                },
                Term::Point(of, outside) if outside.is_empty() => {
                    format!("a point of {}", world(&[*of]))
                }
                Term::Point(of, outside) => {
                    format!("a point of {} outside {}", world(&[*of]), world(outside))
                }
                _ => unreachable!("this crate is pinned to the one that has the terms"),
            };
            format!("{} is {what}.", world(&[number]))
        };
        (1..).zip(&self.terms[..self.shown]).map(sentence).collect()
    }

    /// What follows the introductions, if they were cut.
    pub(super) fn cut(&self) -> Option<String> {
        let more = self.terms.len() - self.shown;
        (more > 0).then(|| format!("… and {} more (--all introduces them)", grouped(more)))
    }

    /// How the introductions are read, if there are any.
    pub(super) fn legend(&self) -> impl Iterator<Item = &'static str> {
        CONVENTION.into_iter().filter(|_| self.shown > 0)
    }

    /// A statement that a formula fails is spelt as its denial.
    pub(super) fn statement(
        &self,
        statement: &Statement,
        letters: &Letters<'_>,
        writing: Writing<'_>,
    ) -> String {
        let world = |world: &[TermName]| self.world(world, writing);
        match statement {
            Statement::Fails(name, at) => {
                format!("{} ⊩ {}", world(at), letters.spelt(*name, writing))
            }
            Statement::Inside(term, larger) => format!("{} ⊆ {}", world(&[*term]), world(larger)),
            _ => unreachable!("this crate is pinned to the one that has the statements"),
        }
    }

    fn world(&self, world: &[TermName], writing: Writing<'_>) -> String {
        world.iter().map(|&term| writing(&self.names[term as usize - 1])).join(" ∪ ")
    }
}

fn shown(terms: &[Term], all: bool) -> usize {
    if all { terms.len() } else { terms.len().min(INTRODUCED) }
}

/// What a least set at which this formula fails has to force, and what it must not.
fn wanted(formulas: &[Named], name: Name) -> (Option<Name>, Name) {
    if let Named::Implies(a, b) = formulas[name as usize - 1] { (Some(a), b) } else { (None, name) }
}
