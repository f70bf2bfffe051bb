//! Which unions X ∪ Y force a formula φ, for X in one tree and Y in another.
//!
//! There may be 10^11 pairs, so they are ruled out a pair of branches at a time. Each X ∪ Y contains
//! the union of the two cores. If φ fails there, then by persistence it fails at every X ∪ Y.
//! Otherwise the larger branch is halved, down to single pairs, which are evaluated.

use std::ops::ControlFlow;

use super::forcing::{Forcing, Value};
use super::list::TooLarge;
use super::tree::Tree;
use super::valuation::Obstacle;
use crate::{NodeId, PointSet};

/// Two branches with this many pairs are worth an evaluation. Smaller ones are only compared with
/// the recent obstacles, which costs far less.
const MANY_PAIRS: usize = 4096;

/// Sets that lately made an antecedent fail, the most useful first. They are only guesses at what
/// will make the next one fail, so it does not matter which are kept.
#[derive(Default)]
pub(super) struct RecentObstacles(Vec<Obstacle>);

impl RecentObstacles {
    const KEPT: usize = 4;

    fn add(&mut self, obstacle: Obstacle) {
        self.0.truncate(Self::KEPT - 1);
        self.0.push(obstacle);
    }

    /// Whether one of them lies inside `x` ∪ `y`.
    fn any_inside(&mut self, x: &PointSet, y: &PointSet) -> bool {
        let place = self.0.iter().position(|obstacle| obstacle.set.is_subset_of_union(x, y));
        place.inspect(|&place| self.0[..=place].rotate_right(1)).is_some()
    }
}

/// The search for the unions inside `scope` that force `antecedent`.
pub(super) struct Unions<'a> {
    forcing: &'a Forcing<'a>,
    antecedent: NodeId,
    scope: &'a PointSet,
    /// The variable of each is fatal to the antecedent.
    obstacles: &'a mut RecentObstacles,
}

impl<'a> Unions<'a> {
    pub(super) fn new(
        forcing: &'a Forcing<'a>,
        antecedent: NodeId,
        scope: &'a PointSet,
        obstacles: &'a mut RecentObstacles,
    ) -> Self {
        // An obstacle to an earlier antecedent counts only if its variable is fatal to this one too.
        obstacles.0.retain(|obstacle| forcing.fatal.to(antecedent).contains(obstacle.variable));
        Self { forcing, antecedent, scope, obstacles }
    }

    /// Gives `visit` each such union of a set of `xs` and a set of `ys`, until it breaks off.
    pub(super) fn each<B>(
        &mut self,
        xs: &Tree<()>,
        ys: &Tree<()>,
        visit: &mut impl FnMut(PointSet) -> ControlFlow<B>,
    ) -> ControlFlow<Result<B, TooLarge>> {
        let (x, y) = (xs.core(), ys.core());
        // Every union contains both cores. So it contains an obstacle that lies inside them, and
        // it leaves the scope if one of them does.
        if self.obstacles.any_inside(x, y) || !x.is_subset(self.scope) || !y.is_subset(self.scope) {
            return ControlFlow::Continue(());
        }
        if let Err(limit) = self.forcing.go_on() {
            return ControlFlow::Break(Err(limit));
        }
        let (larger, smaller) = if xs.count() >= ys.count() { (xs, ys) } else { (ys, xs) };
        let Some([first, second]) = larger.halves() else {
            // Both are leaves, so the cores are X and Y themselves.
            let world = x.union(y);
            return if self.is_forced_at(&world) {
                visit(world).map_break(Ok)
            } else {
                ControlFlow::Continue(())
            };
        };
        if xs.count().saturating_mul(ys.count()) >= MANY_PAIRS {
            // Persistence speaks of worlds, and the empty set is none.
            let common = x.union(y);
            if !common.is_empty() && !self.is_forced_at(&common) {
                return ControlFlow::Continue(());
            }
        }
        self.each(first, smaller, visit)?;
        self.each(second, smaller, visit)
    }

    fn is_forced_at(&mut self, world: &PointSet) -> bool {
        match self.forcing.evaluate(self.antecedent, world) {
            Value::Holds => true,
            Value::Fails => false,
            Value::FailsBy(obstacle) => {
                self.obstacles.add(obstacle);
                false
            }
        }
    }
}
