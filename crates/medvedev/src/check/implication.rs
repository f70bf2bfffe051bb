//! W(φ → ψ) as a stream: the sets of W(ψ) that force φ.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::MAX_LISTED;
use super::evaluate::Value;
use super::index::Found;
use super::lists::{Lists, TooLarge};
use crate::set::{Run, covers};
use crate::{Node, NodeId, PointSet};

/// Sets that lately made an antecedent fail, the last successful one first.
///
/// They only save work: whatever they do not settle is evaluated in full.
#[derive(Default)]
pub(super) struct Witnesses {
    recent: Vec<Found>,
    rest: Vec<Run>,
}

impl Witnesses {
    const KEPT: usize = 4;

    /// Drops each y such that x ∪ y contains the `which`th witness, and moves that up if it helped.
    fn sift(&mut self, which: usize, x: &PointSet, pending: &mut Vec<&PointSet>) {
        // Z ⊆ X ∪ Y iff Z ∖ X ⊆ Y, and Z ∖ X is mostly a point or two.
        self.recent[which].set.subtract_into(x, &mut self.rest);
        let before = pending.len();
        pending.retain(|y| !covers(y.runs(), &self.rest));
        if pending.len() < before {
            self.recent[..=which].rotate_right(1);
        }
    }

    fn add(&mut self, witness: Found) -> usize {
        self.recent.truncate(Self::KEPT - 1);
        self.recent.push(witness);
        self.recent.len() - 1
    }
}

type Sink<'s, B> = &'s mut dyn FnMut(PointSet) -> ControlFlow<B>;

impl Lists<'_> {
    /// Gives `sink` the sets of W(a → b) that lie inside `scope`.
    pub(super) fn stream<B>(
        &self,
        a: NodeId,
        b: NodeId,
        scope: &PointSet,
        witnesses: &mut Witnesses,
        sink: Sink<'_, B>,
    ) -> Result<ControlFlow<B>, TooLarge> {
        match self.formula.node(b) {
            Node::Or(x, y) => self.unions(a, [x, y], scope, witnesses, sink),
            _ => Ok(self.filtered(a, b, scope, sink)),
        }
    }

    /// [`Self::stream`] where W(b) is listed.
    pub(super) fn filtered<B>(
        &self,
        a: NodeId,
        b: NodeId,
        scope: &PointSet,
        sink: Sink<'_, B>,
    ) -> ControlFlow<B> {
        let mut forcing = self.of(b).within(scope).filter(|set| self.evaluate(a, set).holds());
        forcing.try_for_each(|set| sink(set.into_owned()))
    }

    /// [`Self::stream`] where b is the disjunction of two listed sides.
    pub(super) fn unions<B>(
        &self,
        a: NodeId,
        sides: [NodeId; 2],
        scope: &PointSet,
        witnesses: &mut Witnesses,
        sink: Sink<'_, B>,
    ) -> Result<ControlFlow<B>, TooLarge> {
        let [mut outer, mut inner] = sides.map(|side| self.of(side));
        if outer.len() > inner.len() {
            std::mem::swap(&mut outer, &mut inner);
        }
        if outer.len() == 0 {
            return Ok(ControlFlow::Continue(()));
        }
        if inner.len() > MAX_LISTED / 8 {
            return Err(TooLarge);
        }
        let ys: Vec<Cow<'_, PointSet>> = inner.within(scope).collect();
        let mut pending: Vec<&PointSet> = Vec::with_capacity(ys.len());
        witnesses.recent.retain(|witness| self.summaries.fails_with(a, witness.owner));
        for x in outer.within(scope) {
            pending.extend(ys.iter().map(Cow::as_ref));
            for which in 0..witnesses.recent.len() {
                if !pending.is_empty() {
                    witnesses.sift(which, &x, &mut pending);
                }
            }
            while let Some(y) = pending.pop() {
                let world = x.union(y);
                match self.evaluate(a, &world) {
                    Value::Holds => {
                        if let stop @ ControlFlow::Break(_) = sink(world) {
                            return Ok(stop);
                        }
                    }
                    Value::FailsBy(witness) => {
                        let which = witnesses.add(witness);
                        witnesses.sift(which, &x, &mut pending);
                    }
                    Value::Fails => {}
                }
            }
        }
        Ok(ControlFlow::Continue(()))
    }
}
