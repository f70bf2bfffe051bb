//! Cutting a search's record down to the steps and formulas that its conclusion uses.

use itertools::Itertools;

use super::literal::Id;
use super::names::Shape;
use super::solver::{Reason, Record, StepId};
use super::{Derivation, Rule, Step};

/// For each step up to `last`, whether that one rests on it.
pub(super) fn used_steps(steps: &[Record], last: StepId) -> Vec<bool> {
    let mut uses = vec![false; last.index() + 1];
    uses[last.index()] = true;
    for id in (1..uses.len()).rev() {
        match &steps[id].reason {
            _ if !uses[id] => {}
            Reason::Definition(_) | Reason::Union(_) | Reason::Given(_) => {}
            Reason::Propagation(hints) => hints.iter().for_each(|hint| uses[hint.index()] = true),
            Reason::Implication { from, .. } => uses[from.index()] = true,
        }
    }
    uses
}

/// The derivation that ends in step `last`. The names up to `goal` all stay as they are.
pub(super) fn trimmed(formulas: &[Shape], goal: Id, steps: &[Record], last: StepId) -> Derivation {
    let uses_step = used_steps(steps, last);
    let mut uses_name: Vec<bool> = (0..=formulas.len()).map(|n| n <= goal.index()).collect();
    for literal in used(steps, &uses_step).flat_map(|step| &step.clause) {
        uses_name[literal.variable()] = true;
    }
    for (index, formula) in formulas.iter().enumerate().rev() {
        if uses_name[index + 1] {
            formula.operands().into_iter().flatten().for_each(|x| uses_name[x.index()] = true);
        }
    }
    let (step_number, name_number) = (numbers(&uses_step), numbers(&uses_name));
    let new = |name: Id| name_number[name.index()];
    let new_step = |id: &StepId| step_number[id.index()];
    let formulas = used(formulas, &uses_name[1..]).map(|formula| formula.named(new));
    let steps = used(steps, &uses_step).map(|Record { clause, reason }| {
        let literals = clause.iter().map(|l| l.with(Id(new(l.id()))).0);
        let rule = match reason {
            Reason::Definition(name) => Rule::Definition(new(*name)),
            Reason::Propagation(hints) => Rule::Propagation(hints.iter().map(new_step).collect()),
            Reason::Implication { name, from } => {
                Rule::Implication { name: new(*name), from: new_step(from) }
            }
            Reason::Union(name) => Rule::Union(new(*name)),
            Reason::Given(_) => unreachable!("a rule of sets and points"),
        };
        Step { clause: literals.sorted_unstable().collect(), rule }
    });
    Derivation { formulas: formulas.collect(), steps: steps.collect() }
}

pub(super) fn used<T>(
    items: impl IntoIterator<Item = T>,
    uses: &[bool],
) -> impl Iterator<Item = T> {
    items.into_iter().zip(uses).filter_map(|(item, &is_used)| is_used.then_some(item))
}

/// The new number of each item that is used. Item 0 is a blank.
pub(super) fn numbers(uses: &[bool]) -> Vec<u32> {
    let mut numbers = vec![0; uses.len()];
    used(1..uses.len(), &uses[1..]).zip(1..).for_each(|(old, new)| numbers[old] = new);
    numbers
}
