//! Cutting a long propagation into lemmas. The solver's last step may cite a hundred others, and
//! nobody could follow that.

use itertools::Itertools;
use rustc_hash::FxHashMap;

use crate::decide::literal::Lit;
use crate::decide::solver::{Reason, Record, StepId};

/// A literal gets a lemma once it rests on this many steps.
const CITED: usize = 6;

/// How a literal follows, where the clause of the whole step is false.
#[derive(Default)]
struct Grounds {
    /// The literals of that clause that it takes to be false.
    supposed: Vec<Lit>,
    hints: Vec<StepId>,
}

/// The same steps with lemmas between them. Those that are given are counted from 1, and the
/// result starts with a blank, as a solver's steps do.
pub(super) fn with_lemmas(steps: &[Record]) -> Vec<Record> {
    let mut all = vec![Record { clause: Vec::new(), reason: Reason::Propagation(Vec::new()) }];
    let mut moved = vec![StepId(0)];
    for Record { clause, reason } in steps {
        let mut reason = reason.clone();
        if let Reason::Propagation(hints) = &mut reason {
            hints.iter_mut().for_each(|hint| *hint = moved[hint.index()]);
            if hints.len() > CITED {
                *hints = shortened(clause, hints, &mut all);
            }
        }
        moved.push(push(&mut all, Record { clause: clause.clone(), reason }));
    }
    all
}

/// Fewer hints for the clause, with the help of lemmas that are added to `all`.
fn shortened(clause: &[Lit], hints: &[StepId], all: &mut Vec<Record>) -> Vec<StepId> {
    let uses = hints.iter().flat_map(|hint| all[hint.index()].clause.clone()).counts();
    // The literals that have become false so far.
    let mut falsified: FxHashMap<Lit, Grounds> = FxHashMap::default();
    for &hint in hints {
        let (mut grounds, mut left) = (Grounds::default(), None);
        for &literal in &all[hint.index()].clause {
            if let Some(earlier) = falsified.get(&literal) {
                grounds.supposed.extend(&earlier.supposed);
                grounds.hints.extend(&earlier.hints);
            } else if clause.contains(&literal) {
                grounds.supposed.push(literal);
            } else {
                left = Some(literal);
            }
        }
        let supposed = grounds.supposed.into_iter().unique().collect_vec();
        let mut hints = grounds.hints.into_iter().chain([hint]).collect_vec();
        let Some(left) = left else { return hints };
        // What is needed twice is proved once.
        let is_shared = hints.len() > 1 && uses.get(&-left).is_some_and(|&count| count > 1);
        if is_shared || hints.len() >= CITED {
            let clause = supposed.iter().copied().chain([left]).collect();
            hints = vec![push(all, Record { clause, reason: Reason::Propagation(hints) })];
        }
        falsified.insert(-left, Grounds { supposed, hints });
    }
    unreachable!("the last hint has no literal left")
}

fn push(all: &mut Vec<Record>, step: Record) -> StepId {
    all.push(step);
    StepId(all.len() as u32 - 1)
}
