//! Proposition 5.3: a realization on K gives a valuation under which F(K) refutes α.

use std::collections::HashMap;
use std::ops::Range;

use medvedev::{Countermodel, Failures, ModelError, PointSet};
use wmcode::{Code, Realization, Role};

use crate::Names;

/// The valuation under which e_λ fails at X iff some subset of X has the role λ.
pub fn countermodel(
    code: Code<'_>,
    realization: &Realization,
    names: Names,
) -> Result<Countermodel, ModelError> {
    let mut sets: HashMap<Role, Vec<PointSet>> = HashMap::new();
    for (set, role) in realization.sets() {
        sets.entry(*role).or_default().push(PointSet::from_ranges(set.ranges().iter().cloned()));
    }
    let mut singletons: HashMap<Role, Vec<Range<u32>>> = HashMap::new();
    for (range, role) in realization.singletons() {
        singletons.entry(*role).or_default().push(range.clone());
    }
    let fails = code.roles().map(|role| {
        let singletons = PointSet::from_ranges(singletons.remove(&role).unwrap_or_default());
        (
            names.variable(code, role),
            Failures::new(sets.remove(&role).unwrap_or_default(), singletons),
        )
    });
    Countermodel::new(realization.points(), fails)
}
