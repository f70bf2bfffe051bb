//! A derivation as numbered sequents: the clause (not χ, not φ, ψ) is χ, φ ⊢ ψ.
//!
//! Each line is one step. A step that only defines a connective gets no line, and those that use
//! it name it as in natural deduction. In our own words, `$` marks what LaTeX sets as mathematics.

use std::slice;

use itertools::{Itertools, chain};
use medvedev::decide::{Derivation, Literal, Name, Named, Rule, Step};

use super::letters::{Letters, Writing};
use crate::words::grouped;

/// Without `--all`, a derivation of more lines than this is cut to its first few.
const WHOLE: usize = 50;
const FIRST: usize = 12;

/// Without `--all`: the formulas on one side of a sequent, and the lines that one line cites.
const LISTED: usize = 12;

const SEQUENT: &str = "$Γ ⊢ Δ$ says that a world that forces all of $Γ$ forces one of $Δ$.";
const DEFINITION: &str =
    "A step that only introduces (I) or eliminates (E) a sign has no line of its own.";
const IMPLICATION: &str = "implication: from $Γ, φ ⊢ ψ$ follows $Γ ⊢ φ → ψ$.";
const PROPAGATION: &str =
    "propagation: the sequent follows by cuts from the lines and steps cited.";
const UNION: &str =
    "union: su$(φ, ψ, χ, θ)$ is $(((¬φ → ψ) ∧ (¬ψ → φ)) → (χ ∨ θ)) → ((φ → χ) ∨ (ψ → θ))$.";

pub(super) struct Sequents<'a> {
    derivation: &'a Derivation,
    /// The numbers of the steps that are shown, ascending. Line 1 is the first of them.
    shown: Vec<u32>,
    listed: usize,
    /// How many lines follow those that are shown.
    hidden: usize,
    pub(super) letters: Letters<'a>,
}

pub(super) struct Line {
    pub(super) number: usize,
    /// The formulas before ⊢ and after it.
    pub(super) left: String,
    pub(super) right: String,
    /// The rule and what it uses, in our own words.
    pub(super) reason: String,
    /// What follows the reason of an instance of su: its four formulas, in brackets.
    pub(super) instance: Option<String>,
}

impl<'a> Sequents<'a> {
    /// The derivation has passed its check.
    pub(super) fn new(derivation: &'a Derivation, all: bool) -> Self {
        let lines = || {
            let numbered = (1..).zip(&derivation.steps);
            numbered.filter(|(_, step)| !matches!(step.rule, Rule::Definition(_)))
        };
        let total = lines().count();
        let count = if all || total <= WHOLE { total } else { FIRST };
        let listed = if all { usize::MAX } else { LISTED };
        let mentioned = lines().take(count).flat_map(|(_, step)| {
            let [left, right] = sides(step).map(|side| side.take(listed));
            left.chain(right).chain(instance(derivation, step).into_iter().flatten())
        });
        let letters = Letters::new(derivation, mentioned, all);
        let shown = lines().take(count).map(|(number, _)| number).collect();
        Self { derivation, shown, listed, hidden: total - count, letters }
    }

    pub(super) fn lines(&self, writing: Writing<'_>) -> impl ExactSizeIterator<Item = Line> {
        self.shown.iter().enumerate().map(move |(index, &number)| {
            let spelt = |name: Name| self.letters.spelt(name, writing);
            let step = self.step(number);
            let [left, right] = sides(step).map(|side| self.list(side, spelt));
            let parts = instance(self.derivation, step);
            Line {
                number: index + 1,
                left,
                right: if right.is_empty() { "⊥".to_owned() } else { right },
                reason: self.reason(number),
                instance: parts.map(|parts| format!("({})", parts.map(spelt).join(", "))),
            }
        })
    }

    /// What follows the lines, if they were cut.
    pub(super) fn cut(&self) -> Option<String> {
        let more = grouped(self.hidden);
        (self.hidden > 0).then(|| format!("… and {more} more (--all shows them)"))
    }

    /// What a sequent says, and the rules that the lines use.
    pub(super) fn legend(&self) -> impl Iterator<Item = &'static str> {
        let rules = self.shown.iter().filter_map(|&number| match self.step(number).rule {
            Rule::Definition(_) => None,
            Rule::Propagation(_) => Some(PROPAGATION),
            Rule::Implication { .. } => Some(IMPLICATION),
            Rule::Union(_) => Some(UNION),
        });
        [SEQUENT, DEFINITION].into_iter().chain(rules.unique().sorted())
    }

    fn step(&self, number: u32) -> &'a Step {
        &self.derivation.steps[number as usize - 1]
    }

    fn reason(&self, number: u32) -> String {
        let step = self.step(number);
        let (rule, used) = match &step.rule {
            Rule::Definition(_) => unreachable!("a definition gets no line"),
            Rule::Union(_) => return "union: su".to_owned(),
            Rule::Propagation(hints) => ("propagation", &hints[..]),
            Rule::Implication { from, .. } => ("implication", slice::from_ref(from)),
        };
        // The checker stops at the first contradiction, so a later hint may be no earlier step.
        let used = used.iter().copied().take_while(|hint| (1..number).contains(hint));
        let lines = used.clone().filter_map(|hint| self.shown.binary_search(&hint).ok());
        let lines = self.list(lines.sorted().dedup(), |index| (index + 1).to_string());
        // An empty right side is shown as ⊥, so no step is needed to get from the one to the other.
        let has_empty_right = step.clause.iter().all(|&literal| literal < 0);
        let is_needed = |name: &String| !(has_empty_right && name.contains('⊥'));
        let definitions = used.filter_map(|hint| self.definition(self.step(hint)));
        let grounds = chain([lines], definitions.unique().filter(is_needed));
        let grounds = grounds.filter(|part| !part.is_empty()).join(", ");
        if grounds.is_empty() { rule.to_owned() } else { format!("{rule}: {grounds}") }
    }

    /// The name that natural deduction has for a step that defines a connective.
    fn definition(&self, step: &Step) -> Option<String> {
        let Rule::Definition(name) = step.rule else { return None };
        let sign = match *self.derivation.named(name)? {
            Named::Variable(_) => return None,
            Named::False => '⊥',
            Named::And(..) => '∧',
            Named::Or(..) => '∨',
            Named::Implies(_, b) if self.derivation.named(b) == Some(&Named::False) => '¬',
            Named::Implies(..) => '→',
        };
        let eliminates = step.clause.contains(&-(name as Literal));
        Some(format!("${sign}${}", if eliminates { 'E' } else { 'I' }))
    }

    fn list<T>(&self, mut items: impl Iterator<Item = T>, show: impl Fn(T) -> String) -> String {
        let list = items.by_ref().take(self.listed).map(show).join(", ");
        if items.next().is_some() { list + ", …" } else { list }
    }
}

/// The formulas before ⊢, and those after it.
fn sides(step: &Step) -> [impl Iterator<Item = Name>; 2] {
    [true, false].map(|is_left| {
        step.clause.iter().filter(move |&&l| (l < 0) == is_left).map(|l| l.unsigned_abs())
    })
}

/// What stands for the four letters of su, if the step is an instance of it.
pub(super) fn instance(derivation: &Derivation, step: &Step) -> Option<[Name; 4]> {
    if let Rule::Union(name) = step.rule { derivation.su(name) } else { None }
}
