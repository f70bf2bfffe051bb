//! An argument that a code has no realization, and its checker. The search is not trusted: this file
//! uses only the roles, the supports and the demands of the code.
//!
//! The argument is that of §3. Suppose that there is a realization. Take some sets, and then
//! responses to them, with a case for each role that a response can have. In every case, one set
//! comes to lie inside a set of another Mid-role, which Lemma 2.6(c) forbids.

use super::code::{Code, RoleId};
use crate::Level;

/// Sets are numbered from 0: first the given ones, and then the responses on the way to a case.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Argument {
    /// The Mid-role of each set that is taken at the start. By Corollary 2.7 there are such sets.
    pub given: Vec<RoleId>,
    /// What follows for them.
    pub step: Step,
}

/// How a contradiction follows from the sets so far.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Step {
    /// The roles of two sets form a demand, so by (H2) they have a response. It is the next set.
    Respond {
        /// The two sets.
        to: [usize; 2],
        /// One for each role that Lemma 2.8 leaves. There may be none.
        cases: Vec<Case>,
    },
    /// The newest set lies inside the one with this number, which has another role.
    Inside(usize),
}

/// What follows if a response has one role.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Case {
    /// That role.
    pub role: RoleId,
    /// What follows.
    pub step: Step,
}

/// Why an argument shows nothing.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message says what its fields are")]
pub enum Flaw {
    #[error("role {0} is not a Mid-role of the code")]
    NotMid(usize),
    #[error("set {0} is used before it is named")]
    Unnamed(usize),
    #[error("the roles of the sets {0} and {1} do not form a demand")]
    NoDemand(usize, usize),
    #[error("there is no case for a response of the role {0}")]
    MissingCase(String),
    #[error("the sets {0} and {1} have the same role")]
    SameRole(usize, usize),
    #[error("set {0} need not lie inside set {1}")]
    NotInside(usize, usize),
}

/// All that is known of a set: its Mid-role, and two earlier sets in whose union it lies.
struct Set {
    role: RoleId,
    within: Option<[usize; 2]>,
}

struct Checker<'a> {
    code: &'a Code,
    mid_roles: Vec<RoleId>,
    sets: Vec<Set>,
}

impl Argument {
    /// If this succeeds, then `code` has no realization. Returns the number of responses taken.
    pub fn check(&self, code: &Code) -> Result<usize, Flaw> {
        let mid_roles = code.on_level(Level::Mid).collect();
        let mut checker = Checker { code, mid_roles, sets: Vec::new() };
        self.given.iter().try_for_each(|&role| checker.name(Set { role, within: None }))?;
        checker.refute(&self.step)
    }
}

impl Checker<'_> {
    fn name(&mut self, set: Set) -> Result<(), Flaw> {
        if !self.mid_roles.contains(&set.role) {
            return Err(Flaw::NotMid(set.role.index()));
        }
        self.sets.push(set);
        Ok(())
    }

    fn role(&self, set: usize) -> Result<RoleId, Flaw> {
        self.sets.get(set).map(|set| set.role).ok_or(Flaw::Unnamed(set))
    }

    /// Succeeds only if no realization has sets as `self.sets` describes them.
    fn refute(&mut self, step: &Step) -> Result<usize, Flaw> {
        match *step {
            Step::Respond { to: [x, y], ref cases } => {
                let (lambda, gamma) = (self.role(x)?, self.role(y)?);
                let mut demands = self.code.demands().iter().map(|demand| demand.roles);
                if !demands.any(|pair| pair == [lambda, gamma] || pair == [gamma, lambda]) {
                    return Err(Flaw::NoDemand(x, y));
                }
                let has_case = |delta: &RoleId| cases.iter().any(|case| case.role == *delta);
                if let Some(delta) = self.responses(lambda, gamma).find(|delta| !has_case(delta)) {
                    return Err(Flaw::MissingCase(self.code.name(delta).to_owned()));
                }
                let mut responses = 1;
                for case in cases {
                    self.name(Set { role: case.role, within: Some([x, y]) })?;
                    responses += self.refute(&case.step)?;
                    self.sets.pop();
                }
                Ok(responses)
            }
            Step::Inside(outer) => {
                let (outer_role, inner) = (self.role(outer)?, self.sets.len() - 1);
                let inner_role = self.role(inner)?;
                if inner_role == outer_role {
                    return Err(Flaw::SameRole(inner, outer));
                }
                // By Lemma 2.6(b), a set is the union of its parts for the roles of its support.
                let mut support = self.code.support(inner_role).iter();
                match support.all(|&chi| self.parts_inside(chi, outer)[inner]) {
                    true => Ok(0),
                    false => Err(Flaw::NotInside(inner, outer)),
                }
            }
        }
    }

    /// Lemma 2.8: any sets X and Y of these roles have a response with one of the roles returned.
    ///
    /// A Max-role that occurs in X ∪ Y is above λ or γ, so it is not legal. A response with the
    /// root's role contains a set of every Mid-role, so one of any third Mid-role is a response too.
    /// The root is never a Mid-role, so where it is returned, no argument has all its cases.
    fn responses(&self, lambda: RoleId, gamma: RoleId) -> impl Iterator<Item = RoleId> {
        let is_possible = move |&delta: &RoleId| {
            let support = || self.code.support(delta).iter();
            let [in_x, in_y] =
                [lambda, gamma].map(|role| move |chi| self.code.support(role).contains(chi));
            // With no point from X it would lie inside Y, and the other way round.
            ![lambda, gamma].contains(&delta)
                && support().all(|chi| in_x(chi) || in_y(chi))
                && support().any(in_x)
                && support().any(in_y)
        };
        let root = (self.mid_roles.len() == 2).then_some(RoleId::ROOT);
        self.mid_roles.iter().copied().filter(is_possible).chain(root)
    }

    /// For each set A, whether A\[χ\] must lie inside the set `outer`.
    fn parts_inside(&self, chi: RoleId, outer: usize) -> Vec<bool> {
        let mut inside: Vec<bool> = Vec::new();
        for (number, set) in self.sets.iter().enumerate() {
            let is_empty = !self.code.support(set.role).contains(&chi);
            // Fact 2.5: if Z ⊆ X ∪ Y, then Z[χ] ⊆ X[χ] ∪ Y[χ].
            let is_covered = set.within.is_some_and(|[x, y]| inside[x] && inside[y]);
            inside.push(number == outer || is_empty || is_covered);
        }
        inside
    }
}
