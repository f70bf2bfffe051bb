//! Cutting a search's record down to the steps and formulas that its conclusion uses.

use itertools::Itertools;

use super::{Derivation, Literal, Name, Named, Rule, Step};

/// For each step up to `last`, whether that one rests on it.
pub(super) fn used_steps(steps: &[Step], last: u32) -> Vec<bool> {
    let mut uses = vec![false; last as usize + 1];
    uses[last as usize] = true;
    for id in (1..uses.len()).rev() {
        match &steps[id].rule {
            _ if !uses[id] => {}
            Rule::Definition(_) | Rule::Union(_) => {}
            Rule::Propagation(hints) => hints.iter().for_each(|&hint| uses[hint as usize] = true),
            Rule::Implication { from, .. } => uses[*from as usize] = true,
        }
    }
    uses
}

/// The derivation that ends in step `last`. The first `subformulas` names all stay as they are.
pub(super) fn trimmed(
    formulas: &[Named],
    subformulas: Name,
    steps: &[Step],
    last: u32,
) -> Derivation {
    let uses_step = used_steps(steps, last);
    let mut uses_name: Vec<bool> = (0..=formulas.len() as Name).map(|n| n <= subformulas).collect();
    for literal in used(steps, &uses_step).flat_map(|step| &step.clause) {
        uses_name[literal.unsigned_abs() as usize] = true;
    }
    for (index, formula) in formulas.iter().enumerate().rev() {
        if uses_name[index + 1] {
            formula.operands().into_iter().flatten().for_each(|x| uses_name[x as usize] = true);
        }
    }
    let (step_number, name_number) = (numbers(&uses_step), numbers(&uses_name));
    let new = |name: Name| name_number[name as usize];
    let new_step = |id: &u32| step_number[*id as usize];
    let formulas = used(formulas, &uses_name[1..]).map(|formula| match *formula {
        Named::False | Named::Variable(_) => formula.clone(),
        Named::And(a, b) => Named::And(new(a), new(b)),
        Named::Or(a, b) => Named::Or(new(a), new(b)),
        Named::Implies(a, b) => Named::Implies(new(a), new(b)),
    });
    let steps = used(steps, &uses_step).map(|Step { clause, rule }| {
        let literals = clause.iter().map(|l| l.signum() * new(l.unsigned_abs()) as Literal);
        let rule = match rule {
            Rule::Definition(name) => Rule::Definition(new(*name)),
            Rule::Propagation(hints) => Rule::Propagation(hints.iter().map(new_step).collect()),
            Rule::Implication { name, from } => {
                Rule::Implication { name: new(*name), from: new_step(from) }
            }
            Rule::Union(name) => Rule::Union(new(*name)),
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
fn numbers(uses: &[bool]) -> Vec<u32> {
    let mut numbers = vec![0; uses.len()];
    used(1..uses.len(), &uses[1..]).zip(1..).for_each(|(old, new)| numbers[old] = new);
    numbers
}
