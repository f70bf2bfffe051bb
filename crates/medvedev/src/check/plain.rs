//! The checker with no shortcut: it makes W(φ) for every subformula. Only the tests use it.
//!
//! They compare it with the definition of forcing on small frames, and the fast checker with it on
//! frames whose worlds are too many to visit.

use std::collections::BTreeSet;

use itertools::iproduct;

use crate::{Countermodel, Formula, Node};

/// A set of points, as a bit mask.
pub(super) type World = u128;

/// Whether `world` contains a set of `list`.
pub(super) fn fails(list: &BTreeSet<World>, world: World) -> bool {
    list.iter().any(|set| set & !world == 0)
}

/// W(φ) for each node, on a frame of up to 128 points.
pub(super) fn lists(formula: &Formula, model: &Countermodel) -> Vec<BTreeSet<World>> {
    let mut lists: Vec<BTreeSet<World>> = Vec::new();
    let singletons = || (0..model.points()).map(|point| 1 << point);
    for id in formula.nodes() {
        let w = |operand: crate::NodeId| &lists[operand.index()];
        let list = match formula.node(id) {
            Node::False => singletons().collect(),
            Node::Variable(number) => {
                let given =
                    model.failures(&formula.variables()[number]).cloned().unwrap_or_default();
                let sets = given.sets().iter().map(|set| set.points().map(|k| 1 << k).sum());
                let list: BTreeSet<World> =
                    sets.chain(given.singletons().points().map(|k| 1 << k)).collect();
                // The empty set is no world. It stands for all of them.
                if list.contains(&0) { singletons().collect() } else { list }
            }
            Node::And(conjuncts) => conjuncts.iter().flat_map(|&c| w(c)).copied().collect(),
            Node::Or(a, b) => iproduct!(w(a), w(b)).map(|(x, y)| x | y).collect(),
            Node::Implies(a, b) => w(b).iter().copied().filter(|&set| !fails(w(a), set)).collect(),
        };
        lists.push(list);
    }
    lists
}
