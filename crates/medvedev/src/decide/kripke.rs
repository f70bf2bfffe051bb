//! Finite Kripke models, and the way from one to a valuation on a Medvedev frame.

use fixedbitset::FixedBitSet;
use itertools::Itertools;

use super::literal::Id;
use super::names::{Names, Shape};
use super::{Limit, MAX_MEMORY, Stop};
use crate::turn::Turn;
use crate::{Countermodel, Failures, PointSet};

/// A world, with just the names that it forces.
pub(super) struct World {
    forced: FixedBitSet,
    /// Those that it had to force. The others hold by chance.
    kept: FixedBitSet,
    successors: Vec<usize>,
}

impl World {
    /// The world below `successors` whose variables are those in `kept`.
    pub(super) fn new(
        names: &Names,
        kept: impl Iterator<Item = Id>,
        successors: Vec<usize>,
        all: &[Self],
    ) -> Self {
        let mut required = FixedBitSet::with_capacity(names.formulas.len() + 1);
        let mut above = required.clone();
        required.extend(kept.map(Id::index));
        above.insert_range(..);
        successors.iter().for_each(|&successor| above &= &all[successor].forced);
        Self { forced: forced_below(names, &required, &above), kept: required, successors }
    }

    pub(super) fn forces(&self, name: Id) -> bool {
        self.forced[name.index()]
    }

    /// The last of these are the likeliest to fail, so they are tried first.
    pub(super) fn forces_all(&self, kept: impl DoubleEndedIterator<Item = Id>) -> bool {
        kept.rev().all(|name| self.forces(name))
    }

    pub(super) fn bytes(&self) -> usize {
        size_of::<Self>() + 2 * self.forced.len() / 8 + size_of_val(&self.successors[..])
    }
}

/// What a world forces, given its `variables` and the names that all the worlds `above` it force.
fn forced_below(names: &Names, variables: &FixedBitSet, above: &FixedBitSet) -> FixedBitSet {
    let mut forced = FixedBitSet::with_capacity(above.len());
    for (name, formula) in (1..).zip(&names.formulas) {
        let holds = match *formula {
            Shape::False => false,
            Shape::Variable(_) => variables[name],
            Shape::And(a, b) => forced[a.index()] && forced[b.index()],
            Shape::Or(a, b) => forced[a.index()] || forced[b.index()],
            Shape::Implies(a, b) => above[name] && (!forced[a.index()] || forced[b.index()]),
        };
        forced.set(name, holds);
    }
    forced
}

/// A set of the worlds of a [`Kripke`] model.
pub(super) type Worlds = FixedBitSet;

/// A world lies below those that force all that it does. World 0 lies below all, and no world
/// lies below an earlier one.
pub(super) struct Kripke {
    forced: Vec<FixedBitSet>,
    kept: Vec<FixedBitSet>,
    /// The upset of each world.
    pub(super) up: Vec<Worlds>,
}

impl Kripke {
    /// The worlds that are reached from `root`.
    pub(super) fn above(root: usize, all: &[World], turn: &Turn) -> Result<Self, Stop> {
        let mut reached = FixedBitSet::with_capacity(root + 1);
        reached.insert(root);
        // A world is finished after its successors, so one pass downwards reaches them all.
        for world in (0..=root).rev() {
            if reached[world] {
                reached.extend(all[world].successors.iter().copied());
            }
        }
        let worlds =
            reached.ones().map(|w| &all[w]).sorted_by_cached_key(|w| w.forced.count_ones(..));
        let (forced, kept): (Vec<_>, Vec<_>) =
            worlds.map(|w| (w.forced.clone(), w.kept.clone())).unzip();
        Ok(Self { up: upsets(&forced, turn)?, forced, kept })
    }

    /// The worlds that pass a test.
    pub(super) fn those(&self, test: impl Fn(usize) -> bool) -> Worlds {
        let mut worlds = Worlds::with_capacity(self.up.len());
        worlds.extend((0..self.up.len()).filter(|&world| test(world)));
        worlds
    }

    pub(super) fn forcing(&self, name: Id) -> Worlds {
        self.those(|world| self.forced[world][name.index()])
    }

    /// The names that the search required of this world.
    pub(super) fn kept(&self, world: usize) -> impl DoubleEndedIterator<Item = Id> {
        self.kept[world].ones().map(Id::at)
    }

    /// Whether a new world just below `y` and `z`, with the variables that both have, would force
    /// what was required of the world `x`.
    pub(super) fn has_room(&self, names: &Names, x: usize, [y, z]: [usize; 2]) -> bool {
        let both = &self.forced[y] & &self.forced[z];
        self.kept[x].is_subset(&forced_below(names, &both, &both))
    }

    /// Two valuations whose points are the worlds, the more promising first. Either may refute what
    /// the model refutes.
    pub(super) fn countermodels(&self, names: &Names) -> impl Iterator<Item = Countermodel> {
        let mut ways = [Self::by_upsets, Self::by_downsets];
        if !names.formulas.contains(&Shape::False) {
            ways.reverse();
        }
        ways.into_iter().map(move |way| {
            let fails = (1..).zip(&names.formulas).filter_map(|(name, formula)| {
                let Shape::Variable(variable) = formula else { return None };
                Some((variable.clone(), way(self, &self.those(|world| !self.forced[world][name]))))
            });
            Countermodel::new(self.up.len() as u32, fails)
                .expect("distinct variables, known points")
        })
    }

    /// Each point k has a maximal world m(k) above it. A variable fails at the upset of each world
    /// where it is false, and at each point k such that it is false at m(k).
    ///
    /// This refutes every formula without ∨ that the model refutes.
    fn by_upsets(&self, failing: &Worlds) -> Failures {
        let singletons = self.those(|k| failing[self.up[k].maximum().expect("it has k")]);
        let sets = self.highest(failing).map(|world| &self.up[world]);
        let sets = sets.filter(|up| up.is_disjoint(&singletons));
        Failures::new(sets.map(points).collect(), points(&singletons))
    }

    /// A set of points stands for the least world above all the points that it lacks, or, if there is
    /// none or it lacks point 0, for a new last world at which every variable holds.
    ///
    /// If the model is a tree, this refutes every formula without ⊥ that the model refutes.
    fn by_downsets(&self, failing: &Worlds) -> Failures {
        let set = |world: usize| points(&self.those(|k| k == 0 || !self.up[k][world]));
        Failures::new(self.highest(failing).map(set).collect(), PointSet::default())
    }

    /// The maximal ones. The set of any other would contain the set of one of these.
    fn highest(&self, worlds: &Worlds) -> impl Iterator<Item = usize> {
        worlds.ones().filter(|&world| self.up[world].intersection_count(worlds) == 1)
    }
}

/// For each world, itself and the later ones that force all that it does.
fn upsets(forced: &[FixedBitSet], turn: &Turn) -> Result<Vec<Worlds>, Stop> {
    let count = forced.len();
    if count.saturating_mul(count) / 8 > MAX_MEMORY {
        return Err(Stop::Ended(Limit::Memory));
    }
    let mut up = vec![Worlds::with_capacity(count); count];
    for low in (0..count).rev() {
        turn.spend(count / 8)?;
        let mut upset = Worlds::with_capacity(count);
        upset.insert(low);
        for high in low + 1..count {
            // The order is transitive, so a world brings its whole upset, which is then not compared.
            if !upset[high] && forced[low].is_subset(&forced[high]) {
                upset |= &up[high];
            }
        }
        up[low] = upset;
    }
    Ok(up)
}

fn points(worlds: &Worlds) -> PointSet {
    PointSet::from_ranges(worlds.ones().map(|k| k as u32..k as u32 + 1))
}
