//! §5: Γ is the conjunction of the clauses (N), (O), (B) and (S), and α is Γ → e_r.

use wmcode::{Code, Family, Indices, Level, Role};

use super::{Domain, Expr, Index, T};
use crate::Part;

pub(super) struct Schema {
    pub(super) body: Expr,
    pub(super) domain: Domain,
}

pub(super) struct Section {
    pub(super) part: Part,
    pub(super) schemas: Vec<Schema>,
}

/// A_λ or A_{λ,γ}, equation (5.2), for roles other than the root. With no roles it is N.
fn a(roles: &[Role<Index>]) -> Expr {
    let mut upsets: Vec<Role<Index>> = Vec::new();
    for role in roles.iter().flat_map(|&role| [role].into_iter().chain(role.support())) {
        if !upsets.contains(&role) {
            upsets.push(role);
        }
    }
    Expr::AllBut(upsets)
}

pub(super) fn sections(code: Code<'_>) -> Vec<Section> {
    let e = Expr::variable;
    let tiles = || Domain::Up(0..code.system().tile_count());
    let roles = || Role::FIXED.into_iter().chain(Role::FAMILIES).map(|family| family.with(T));
    let for_each = |lambda: Role<Index>, body: Expr| Schema {
        body,
        domain: lambda.tile().map_or(Domain::Once, |_| tiles()),
    };

    let n = vec![Schema { body: Expr::Not(Box::new(a(&[]))), domain: Domain::Once }];
    let o = roles().filter(|lambda| lambda.level() == Level::Mid).flat_map(|lambda| {
        let above = lambda.support().into_iter().map(move |chi| e(chi).implies(e(lambda)));
        [e(lambda).implies(e(Role::Root))]
            .into_iter()
            .chain(above)
            .map(move |body| for_each(lambda, body))
    });
    let b = roles()
        .filter(|&lambda| lambda != Role::Root)
        .map(|lambda| for_each(lambda, a(&[lambda]).implies(e(lambda)).implies(e(lambda))));
    let s = Family::ALL.into_iter().map(|family| {
        let schemas = family.pairs(T, Index::U).into_iter().map(|[lambda, gamma]| Schema {
            body: a(&[lambda, gamma]).implies(Expr::Or(vec![e(lambda), e(gamma)])),
            domain: match family.indices() {
                Indices::None => Domain::Once,
                Indices::Tiles => tiles(),
                Indices::Forbidden(axis) => Domain::Forbidden(axis),
            },
        });
        Section { part: Part::S(family), schemas: schemas.collect() }
    });

    let first = [(Part::N, n), (Part::O, o.collect()), (Part::B, b.collect())];
    first.map(|(part, schemas)| Section { part, schemas }).into_iter().chain(s).collect()
}
