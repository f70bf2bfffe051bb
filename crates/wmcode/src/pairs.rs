//! (H2) for one demand: every X of one role and Y of the other have a response.
//!
//! A set Z serves X and Y iff it has no point that both lack. If Z lies in what one part of the Xs
//! has in common together with what one part of the Ys has, it serves every pair of those parts.
//! Parts that no known response serves are halved, down to single pairs, for which one is sought.

use std::cell::LazyCell;

use crate::pile::Labelled;
use crate::responses::{Sets, is_legal};
use crate::{Role, Subset};

/// How many responses are remembered. (D6) and (D7) need two.
const REMEMBERED: usize = 3;

/// Checks demands one after another, since the responses to one often serve the next.
pub(crate) struct Pairs<'s, 'a> {
    sets: &'s Sets<'a>,
    /// The one that last served two parts comes first.
    known: Vec<&'a Labelled>,
}

impl<'s, 'a> Pairs<'s, 'a> {
    pub(crate) fn new(sets: &'s Sets<'a>) -> Self {
        Self { sets, known: Vec::new() }
    }

    /// The number of pairs, or a pair that has no response.
    ///
    /// No singleton is a response, as its role is above an input's; nor is a root, by Lemma 2.8(a).
    pub(crate) fn check(&mut self, demand: [Role; 2]) -> Result<u64, [Subset; 2]> {
        let sets = self.sets;
        let [Some(xs), Some(ys)] = demand.map(|role| sets.of(role)) else { return Ok(0) };
        // A response to another demand counts here only if its role is legal here.
        self.known.retain(|(_, role)| is_legal(*role, &demand));
        let candidates = LazyCell::new(|| sets.candidates(&demand));
        // Every pair that is not yet known to have a response lies in one of these.
        let mut open = vec![[xs.whole(), ys.whole()]];
        while let Some([xs, ys]) = open.pop() {
            let (x, y) = (xs.common(), ys.common());
            if let Some(at) = self.known.iter().position(|(z, _)| z.lies_in_union(x, y)) {
                self.known.swap(0, at);
            } else if xs.count() > ys.count() {
                open.extend(xs.split().map(|half| [half, ys]));
            } else if ys.count() > 1 {
                open.extend(ys.split().map(|half| [xs, half]));
            } else {
                // Each part is a single set, so x and y are X and Y.
                let response = candidates.inside(&x.union(y));
                self.known.truncate(REMEMBERED - 1);
                self.known.push(response.ok_or_else(|| [x.clone(), y.clone()])?);
            }
        }
        Ok(xs.listed().len() as u64 * ys.listed().len() as u64)
    }
}
