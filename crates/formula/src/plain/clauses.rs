//! §5: Γ is the conjunction of the clauses (N), (O), (B) and (S), and α is Γ → e_r.

use itertools::{Itertools, chain};
use wmcode::Level;
use wmcode::plain::{Code, RoleId};

use crate::print::frame::Connectives;
use crate::{Names, Part, Syntax};

/// A conjunct of Γ.
#[derive(Clone, Copy)]
pub(super) enum Clause {
    N,
    /// For a role, and one directly below it.
    O(RoleId, RoleId),
    B(RoleId),
    S([RoleId; 2]),
}

pub(super) struct Section {
    pub(super) heading: String,
    /// One or more.
    pub(super) clauses: Vec<Clause>,
}

pub(super) fn sections(code: &Code) -> Vec<Section> {
    let o = code.on_level(Level::Mid).flat_map(|lambda| {
        let above = code.support(lambda).iter().map(move |&chi| Clause::O(chi, lambda));
        chain([Clause::O(lambda, RoleId::ROOT)], above)
    });
    let b = code.roles().filter(|&lambda| lambda != RoleId::ROOT).map(Clause::B);
    let s = code.families().map(|family| Section {
        heading: Part::heading_of_demands(family),
        clauses: code.family(family).map(|demand| Clause::S(demand.roles)).collect(),
    });
    let first = [(Part::N, vec![Clause::N]), (Part::O, o.collect()), (Part::B, b.collect())];
    chain(first.map(|(part, clauses)| Section { heading: part.heading(), clauses }), s).collect()
}

/// The variable e_λ. Names have only letters, digits and `_`, so no two roles get the same.
pub(super) fn variable(code: &Code, role: RoleId, syntax: Syntax, names: Names) -> String {
    let (name, number) = (code.name(role), role.index());
    match (names, syntax == Syntax::Latex) {
        (Names::Roles, false) => format!("e_{name}"),
        (Names::Roles, true) => format!(r"e_{{\mathsf{{{}}}}}", name.replace('_', r"\_")),
        (Names::Numbers, false) => format!("e{number}"),
        (Names::Numbers, true) => format!("e_{{{number}}}"),
    }
}

/// Writes the clauses of one code in one syntax.
pub(super) struct Speller<'a> {
    code: &'a Code,
    pub(super) variables: Vec<String>,
    connectives: Connectives,
}

impl<'a> Speller<'a> {
    pub(super) fn new(code: &'a Code, syntax: Syntax, names: Names) -> Self {
        let variables = code.roles().map(|role| variable(code, role, syntax, names)).collect();
        Self { code, variables, connectives: syntax.connectives() }
    }

    pub(super) fn clause(&self, clause: Clause) -> String {
        let Connectives { not, or, implies, ranked, .. } = self.connectives;
        let e = |role: RoleId| &self.variables[role.index()];
        let side = |side: String| if ranked { side } else { format!("({side})") };
        match clause {
            Clause::N => format!("{not}({})", self.a(&[])),
            Clause::O(gamma, lambda) => format!("{}{implies}{}", e(gamma), e(lambda)),
            Clause::B(lambda) => {
                let (a, e) = (side(self.a(&[lambda])), e(lambda));
                format!("({a}{implies}{e}){implies}{e}")
            }
            Clause::S([lambda, gamma]) => {
                let either = side(format!("{}{or}{}", e(lambda), e(gamma)));
                format!("{}{implies}{either}", side(self.a(&[lambda, gamma])))
            }
        }
    }

    /// A_λ or A_{λ,γ}, equation (5.2), for roles other than the root. With no roles it is N.
    fn a(&self, roles: &[RoleId]) -> String {
        let mut outside = self.variables.iter().map(|name| Some(name.as_str())).collect_vec();
        for delta in roles.iter().flat_map(|lambda| chain([lambda], self.code.support(*lambda))) {
            outside[delta.index()] = None;
        }
        outside.into_iter().flatten().collect_vec().join(self.connectives.and)
    }
}
