//! Proposition 5.3: a realization on K gives a valuation under which F(K) refutes α.

use itertools::Itertools;
use medvedev::{Countermodel, Failures, ModelError, PointSet};
use wmcode::plain::{Code, Realization, RoleId};

use super::clauses::variable;
use crate::{Names, Syntax};

/// The valuation under which e_λ fails at X iff some subset of X has the role λ.
pub fn countermodel(
    code: &Code,
    realization: &Realization,
    names: Names,
) -> Result<Countermodel, ModelError> {
    let mut by_role = realization.sets().map(|(set, role)| (role, set)).into_group_map();
    let fails = |role: RoleId| {
        let (singletons, larger): (Vec<_>, Vec<_>) =
            by_role.remove(&role).into_iter().flatten().partition(|set| set.size() == 1);
        let larger = larger.iter().map(|set| PointSet::from_ranges(set.ranges().to_vec()));
        let singletons = singletons.iter().flat_map(|set| set.ranges().to_vec());
        let failures = Failures::new(larger.collect(), PointSet::from_ranges(singletons));
        (variable(code, role, Syntax::Text, names), failures)
    };
    Countermodel::new(realization.points(), code.roles().map(fails))
}
