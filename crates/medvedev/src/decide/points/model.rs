//! A real Medvedev model on the points in play, and the least sets at which each formula fails in it.

use itertools::iproduct;

use super::play::{Places, Play, Set, places};
use crate::decide::literal::Id;
use crate::decide::names::{Names, Shape};
use crate::decide::{Limit, MAX_MEMORY, Stop};
use crate::turn::Turn;
use crate::{Countermodel, Failures, PointSet};

/// The most sets that a model may hold.
const MOST_SETS: usize = MAX_MEMORY / 8 / size_of::<Set>();

/// So many comparisons of two sets are one unit of work.
const COMPARISONS: usize = 16;

pub(super) struct Model {
    /// For each formula, the least sets at which it fails, the cheapest first.
    least: Vec<Vec<Set>>,
}

impl Model {
    /// The model in which each variable fails just at the supersets of its worlds in `failures`.
    pub(super) fn new(
        names: &Names,
        play: &Play,
        failures: &[(Id, Places)],
        turn: &Turn,
    ) -> Result<Self, Stop> {
        let mut model = Self { least: vec![Vec::new(); names.formulas.len() + 1] };
        failures.iter().for_each(|&(id, world)| model.least[id.index()].push(play.set(world)));
        let (mut held, mut work) = (0, 0);
        // To charge the turn is to read the clock, which takes longer than a few comparisons.
        let mut compare = |count: usize| {
            work += 1 + count / COMPARISONS;
            if work < 1 << 12 { Ok(()) } else { Ok(turn.spend(std::mem::take(&mut work))?) }
        };
        for (index, shape) in (1..).zip(&names.formulas) {
            let [left, right] = shape.operands().unwrap_or_default().map(|id| model.least(id));
            let pairs = left.len().saturating_mul(right.len());
            let is_too_wide = matches!(shape, Shape::Or(..)) && pairs > MOST_SETS;
            if is_too_wide || held > MOST_SETS {
                return Err(Stop::Ended(Limit::Memory));
            }
            compare(pairs)?;
            model.least[index] = match *shape {
                Shape::False => places(play.points).map(|x| play.set(1 << x)).collect(),
                Shape::Variable(_) => least_of(model.least[index].clone(), &mut compare)?,
                Shape::And(..) => least_of([left, right].concat(), &mut compare)?,
                Shape::Or(..) => {
                    let unions = iproduct!(left, right).map(|(y, &z)| y.union(z));
                    least_of(unions.collect(), &mut compare)?
                }
                // A set that forces a and not b has a least subset that fails b, and a persists.
                Shape::Implies(a, _) => {
                    right.iter().copied().filter(|&it| !model.fails(a, it)).collect()
                }
            };
            held += model.least[index].len();
        }
        turn.spend(work)?;
        Ok(model)
    }

    pub(super) fn least(&self, formula: Id) -> &[Set] {
        &self.least[formula.index()]
    }

    pub(super) fn fails(&self, formula: Id, world: Set) -> bool {
        self.least(formula).iter().any(|set| set.is_inside(world))
    }

    /// The same model, with its points numbered from 0.
    pub(super) fn countermodel(&self, names: &Names, points: Places) -> Countermodel {
        let number = |x: usize| (points & ((1 << x) - 1)).count_ones();
        let set =
            |set: &Set| PointSet::from_ranges(places(set.points).map(number).map(|n| n..n + 1));
        let fails = names.formulas.iter().zip(&self.least[1..]).filter_map(|(shape, least)| {
            let Shape::Variable(variable) = shape else { return None };
            let failures = Failures::new(least.iter().map(set).collect(), PointSet::default());
            Some((variable.clone(), failures))
        });
        Countermodel::new(points.count_ones(), fails).expect("distinct variables, known points")
    }
}

/// Those that contain no other, each with its cheapest name. Of equal costs, earlier terms win.
fn least_of(
    mut sets: Vec<Set>,
    compare: &mut impl FnMut(usize) -> Result<(), Stop>,
) -> Result<Vec<Set>, Stop> {
    sets.sort_unstable_by_key(|set| (set.points.count_ones(), set.cost(), set.terms));
    let mut least: Vec<Set> = Vec::new();
    for set in sets {
        compare(least.len())?;
        if !least.iter().any(|other| other.is_inside(set)) {
            least.push(set);
        }
    }
    least.sort_unstable_by_key(|set| (set.cost(), set.terms));
    Ok(least)
}
