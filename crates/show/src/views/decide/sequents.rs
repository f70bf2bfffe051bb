//! A proof as numbered sequents: the clause (not χ, not φ, ψ) is χ, φ ⊢ ψ.
//!
//! Each line is one step. A step that only defines a connective gets no line, and those that use
//! it name it as in natural deduction. In our own words, `$` marks what LaTeX sets as mathematics.

use itertools::{Itertools, chain};
use medvedev::decide::{Name, Named};

use super::letters::{Letters, Writing};
use super::steps::{Ground, Item, Steps};
use super::terms::Terms;
use crate::words::grouped;

/// Without `--all`, a proof of more lines than this is cut to its first few.
const WHOLE: usize = 50;
const FIRST: usize = 12;

/// Without `--all`: the formulas on one side of a sequent, and the lines that one line cites.
const LISTED: usize = 12;

const DEFINITION: &str =
    "A step that only introduces (I) or eliminates (E) a sign has no line of its own.";

pub(super) struct Sequents<'a> {
    steps: Steps<'a>,
    /// The numbers of the steps that are shown, ascending. Line 1 is the first of them.
    shown: Vec<u32>,
    listed: usize,
    /// How many lines follow those that are shown.
    hidden: usize,
    pub(super) letters: Letters<'a>,
    pub(super) terms: Terms<'a>,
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
    pub(super) fn new(steps: Steps<'a>, all: bool) -> Self {
        let total = steps.lines().count();
        let count = if all || total <= WHOLE { total } else { FIRST };
        let listed = if all { usize::MAX } else { LISTED };
        let shown = steps.lines().take(count).collect_vec();
        let mentioned = shown.iter().flat_map(|&number| {
            let [left, right] = steps.sides(number).map(|side| side.take(listed));
            left.chain(right)
                .filter_map(Item::formula)
                .chain(steps.instance(number).into_iter().flatten())
        });
        let formulas = steps.formulas();
        let terms = if let Steps::Points(proof) = steps { &proof.terms[..] } else { &[] };
        let letters =
            Letters::new(formulas, mentioned.chain(Terms::mentioned(formulas, terms, all)), all);
        let terms = Terms::new(formulas, terms, &letters, all);
        Self { steps, shown, listed, hidden: total - count, letters, terms }
    }

    pub(super) fn lines(&self, writing: Writing<'_>) -> impl ExactSizeIterator<Item = Line> {
        self.shown.iter().enumerate().map(move |(index, &number)| {
            let spelt = |name: Name| self.letters.spelt(name, writing);
            let item = |item: Item<'_>| match item {
                Item::Formula(name) => spelt(name),
                Item::Statement(statement) => {
                    self.terms.statement(statement, &self.letters, writing)
                }
            };
            let [left, right] = self.steps.sides(number).map(|side| self.list(side, item));
            let parts = self.steps.instance(number);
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
        let rules = self.shown.iter().filter_map(|&number| match self.steps.ground(number) {
            Ground::Definition(_) => None,
            Ground::Rule(rule, _) => Some(rule),
        });
        chain!(self.terms.legend(), [self.steps.reading(), DEFINITION], rules.unique().sorted())
    }

    fn reason(&self, number: u32) -> String {
        let Ground::Rule(legend, used) = self.steps.ground(number) else {
            unreachable!("a definition gets no line")
        };
        let (rule, _) = legend.split_once(':').expect("the legend names its rule");
        if self.steps.instance(number).is_some() {
            return format!("{rule}: su");
        }
        // The checker stops at the first contradiction, so a later hint may be no earlier step.
        let used = used.iter().copied().take_while(|hint| (1..number).contains(hint));
        let lines = used.clone().filter_map(|hint| self.shown.binary_search(&hint).ok());
        let lines = self.list(lines.sorted().dedup(), |index| (index + 1).to_string());
        // An empty right side is shown as ⊥, so no step is needed to get from the one to the other.
        let [_, mut right] = self.steps.sides(number);
        let has_empty_right = right.next().is_none();
        let is_needed = |name: &String| !(has_empty_right && name.contains('⊥'));
        let definitions = used.filter_map(|hint| self.definition(hint));
        let grounds = chain([lines], definitions.unique().filter(is_needed));
        let grounds = grounds.filter(|part| !part.is_empty()).join(", ");
        if grounds.is_empty() { rule.to_owned() } else { format!("{rule}: {grounds}") }
    }

    /// The name that natural deduction has for a step that defines a connective.
    fn definition(&self, number: u32) -> Option<String> {
        let Ground::Definition(name) = self.steps.ground(number) else { return None };
        let named = |name: Name| &self.steps.formulas()[name as usize - 1];
        let sign = match *named(name) {
            Named::Variable(_) => return None,
            Named::False => '⊥',
            Named::And(..) => '∧',
            Named::Or(..) => '∨',
            Named::Implies(_, b) if *named(b) == Named::False => '¬',
            Named::Implies(..) => '→',
        };
        let [mut left, _] = self.steps.sides(number);
        let eliminates = left.any(|item| item.formula() == Some(name));
        Some(format!("${sign}${}", if eliminates { 'E' } else { 'I' }))
    }

    fn list<T>(&self, mut items: impl Iterator<Item = T>, show: impl Fn(T) -> String) -> String {
        let list = items.by_ref().take(self.listed).map(show).join(", ");
        if items.next().is_some() { list + ", …" } else { list }
    }
}
