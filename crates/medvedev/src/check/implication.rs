//! W(φ → ψ), set by set: the sets of W(ψ) that force φ. A clause needs only the first of them.

use std::ops::{ControlFlow, Range};

use itertools::iproduct;

use super::forcing::Forcing;
use super::list::{List, MAX_LISTED, TooLarge};
use super::tree::Tree;
use super::unions::{RecentObstacles, Unions};
use crate::formula::Occurrence;
use crate::{Node, NodeId, PointSet};

/// The most singletons on one side of a disjunction. Each becomes a set of its own there.
const MAX_PAIRED_SINGLETONS: usize = MAX_LISTED / 8;

/// A piece of a list.
pub(super) enum Entry {
    /// The singletons of these points, which all force the same formulas.
    Singletons(Range<u32>),
    /// A set of two points or more.
    Larger(PointSet),
}

impl Entry {
    /// The set, or one of the singletons, which speaks for them all.
    pub(super) fn world(&self) -> PointSet {
        match self {
            Self::Singletons(points) => PointSet::point(points.start),
            Self::Larger(set) => set.clone(),
        }
    }

    fn of_union(set: PointSet) -> Self {
        match *set.intervals() {
            [(start, end)] if end - start == 1 => Self::Singletons(start..end),
            _ => Self::Larger(set),
        }
    }
}

/// Gives `visit` the entries of W(`antecedent` → `consequent`) inside `scope`, until it breaks off.
pub(super) fn each_failure<B>(
    forcing: &Forcing<'_>,
    [antecedent, consequent]: [NodeId; 2],
    scope: &PointSet,
    obstacles: &mut RecentObstacles,
    visit: &mut impl FnMut(Entry) -> ControlFlow<B>,
) -> Result<ControlFlow<B>, TooLarge> {
    forcing.go_on()?;
    let Node::Or(left, right) = forcing.formula.node(consequent) else {
        let mut if_forcing =
            |entry: Entry| match forcing.evaluate(antecedent, &entry.world()).holds() {
                true => visit(entry),
                false => ControlFlow::Continue(()),
            };
        let mut lists =
            parts(forcing, consequent, antecedent).into_iter().map(|id| forcing.list(id));
        return Ok(lists.try_for_each(|list| each_entry(forcing, list, scope, &mut if_forcing)));
    };
    // The list of a disjunction is long and most of it fails the antecedent, so it is never made.
    let sides = [left, right].map(|side| parts(forcing, side, antecedent));
    // A side that never fails leaves no union, however large the other is.
    if sides.iter().any(|side| side.iter().all(|&id| forcing.list(id).is_empty())) {
        return Ok(ControlFlow::Continue(()));
    }
    let (left, right) =
        (Side::new(forcing, &sides[0], scope)?, Side::new(forcing, &sides[1], scope)?);
    let mut unions = Unions::new(forcing, antecedent, scope, obstacles);
    let ended = iproduct!(left.trees(), right.trees())
        .try_for_each(|(xs, ys)| unions.each(xs, ys, &mut |set| visit(Entry::of_union(set))));
    match ended {
        ControlFlow::Continue(()) => Ok(ControlFlow::Continue(())),
        ControlFlow::Break(result) => result.map(ControlFlow::Break),
    }
}

/// The nodes whose lists make up W(`id`), since a conjunction has those of all its conjuncts.
///
/// A variable that is fatal to `antecedent` is left out. Neither a set of its list nor a union with
/// one can force the antecedent.
pub(super) fn parts(forcing: &Forcing<'_>, id: NodeId, antecedent: NodeId) -> Vec<NodeId> {
    let formula = forcing.formula;
    let mut parts = match formula.node(id) {
        Node::And(_) => {
            formula.flatten(Occurrence { node: id, offset: 0 }).iter().map(|c| c.node).collect()
        }
        Node::False | Node::Variable(_) | Node::Or(..) | Node::Implies(..) => vec![id],
    };
    let fatal = forcing.fatal.to(antecedent);
    parts.retain(|&id| !matches!(formula.node(id), Node::Variable(v) if fatal.contains(v as u32)));
    parts
}

/// Gives `visit` the entries of `list` inside `scope`, until it breaks off.
pub(super) fn each_entry<B>(
    forcing: &Forcing<'_>,
    list: &List,
    scope: &PointSet,
    visit: &mut impl FnMut(Entry) -> ControlFlow<B>,
) -> ControlFlow<B> {
    for interval in scope.common_intervals(&list.singletons) {
        for (start, end) in forcing.valuation.stretches(interval) {
            visit(Entry::Singletons(start..end))?;
        }
    }
    list.each_larger_inside(scope, |set| visit(Entry::Larger(set.clone())))
}

/// The sets of one side of a disjunction, in trees. Each that lies inside the scope is in some tree.
struct Side<'a> {
    /// Trees that the lists already have.
    ready: Vec<&'a Tree<()>>,
    /// The other sets.
    pooled: Option<Tree<()>>,
}

impl<'a> Side<'a> {
    fn new(forcing: &'a Forcing<'_>, parts: &[NodeId], scope: &PointSet) -> Result<Self, TooLarge> {
        let (mut ready, mut pooled, mut points) = (Vec::new(), Vec::new(), Vec::new());
        for &id in parts {
            let list = forcing.list(id);
            points.extend(scope.common_intervals(&list.singletons).map(|(start, end)| start..end));
            if parts.len() == 1 || matches!(forcing.formula.node(id), Node::Variable(_)) {
                ready.extend(&list.larger);
            } else {
                // Lists that were made from the same variables repeat each other's sets.
                pooled.extend(list.larger_inside(scope));
            }
        }
        if points.is_empty() && pooled.is_empty() {
            return Ok(Self { ready, pooled: None });
        }
        // In a union the points of a stretch are no longer alike, so each is a set of its own.
        let points = PointSet::from_ranges(points);
        if points.len() > MAX_PAIRED_SINGLETONS {
            return Err(TooLarge);
        }
        Ok(Self { ready, pooled: Tree::of(points.points().map(PointSet::point).chain(pooled)) })
    }

    fn trees(&self) -> impl Iterator<Item = &Tree<()>> + Clone {
        self.ready.iter().copied().chain(&self.pooled)
    }
}
