//! Which variables fail at a world.

use itertools::Itertools;

use super::family::Family;
use super::index::SetIndex;
use crate::{Countermodel, PointSet};

impl Countermodel {
    /// A function from a world to the variables that fail there, as ascending places in
    /// [`Self::variables`]. It holds an index, so make it once and ask it often.
    pub fn failing_variables(&self) -> impl Fn(&PointSet) -> Vec<usize> + use<> {
        let carrier = PointSet::run(0, self.points());
        let families: Vec<Family> =
            self.variables().map(|(_, failures)| Family::of_variable(failures, &carrier)).collect();
        let index = SetIndex::new(&families);
        move |world| {
            index
                .within(world)
                .map(|found| found.owner as usize)
                .sorted_unstable()
                .dedup()
                .collect()
        }
    }
}
