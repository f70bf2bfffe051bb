//! The terms that come into play first: a tree of witnesses, as in a Kripke model.
//!
//! Only its leaves then need a point. A point of any other set could be of many kinds, and the
//! solver would go through them all.

use std::collections::VecDeque;

use itertools::Itertools;

use super::clauses::{Clauses, ROOT};
use super::play::Play;
use crate::decide::meaning::polarities;
use crate::decide::names::Shape;
use crate::decide::{Stop, Term};
use crate::turn::Turn;

/// The tree of the present assignment. It is whole unless the clauses have news.
pub(super) fn tree(clauses: &mut Clauses, turn: &Turn) -> Result<Play, Stop> {
    let asked = polarities(&clauses.names, [clauses.names.last().no()]);
    let to_fail = asked.into_iter().filter(|literal| literal.is_negated()).map(|it| it.id());
    let implications = to_fail.filter(|&id| matches!(clauses.names[id], Shape::Implies(..)));
    let implications = implications.collect_vec();
    let (mut play, mut pending) = (Play::default(), VecDeque::from([ROOT]));
    while let Some(term) = pending.pop_front() {
        play.bring_in(term, clauses)?;
        // These fail at the term, and can do so only because of a proper subset.
        let mut open = implications.clone();
        open.retain(|&id| {
            let [a, _] = clauses.names.sides(id);
            clauses.says_fails(id, &[term]) && clauses.says_fails(a, &[term])
        });
        turn.spend(open.len().saturating_pow(2).saturating_add(2 * implications.len()))?;
        let witnesses = open.iter().map(|id| clauses.name(Term::Least(id.0, vec![term])));
        let mut witnesses = witnesses.collect_vec();
        if clauses.has_news() {
            break;
        }
        // What fails at another witness will get one of its own there, which serves here too.
        for (id, own) in open.into_iter().zip(witnesses.clone()) {
            if witnesses.iter().any(|&other| other != own && clauses.says_fails(id, &[other])) {
                witnesses.retain(|&other| other != own);
            }
        }
        pending.extend(witnesses);
    }
    Ok(play)
}
