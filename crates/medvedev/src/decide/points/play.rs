//! The terms that are *in play*: the few that one assignment needs, with the points that it gives them.

use itertools::Itertools;

use super::clauses::Clauses;
use crate::decide::{Limit, PointRule, Stop, Term, TermName};

/// Some of the terms in play. Bit k stands for the one at place k, and places are taken in order.
pub(super) type Places = u128;

pub(super) fn places(bits: Places) -> impl Iterator<Item = usize> {
    let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
    rests.take_while(|&rest| rest != 0).map(|rest| rest.trailing_zeros() as usize)
}

/// A set of points, with the terms of a world that names it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Set {
    pub(super) points: Places,
    pub(super) terms: Places,
}

impl Set {
    pub(super) fn is_inside(self, other: Self) -> bool {
        self.points & !other.points == 0
    }

    pub(super) fn is_properly_inside(self, other: Self) -> bool {
        self.is_inside(other) && self.points != other.points
    }

    /// How many of its terms are not its points, and how many it has in all. A world of a few
    /// points has few subsets, so it is the first to be looked into.
    pub(super) fn cost(self) -> (u32, u32) {
        ((self.terms & !self.points).count_ones(), self.terms.count_ones())
    }

    pub(super) fn union(self, other: Self) -> Self {
        match (other.is_inside(self), self.is_inside(other)) {
            (true, _) => self,
            (_, true) => other,
            _ => Self { points: self.points | other.points, terms: self.terms | other.terms },
        }
    }
}

#[derive(Default)]
pub(super) struct Play {
    /// The term at each place.
    pub(super) names: Vec<TermName>,
    /// The points of each of them.
    members: Vec<Places>,
    /// All the points. Of those that the assignment calls equal, only the first is here.
    pub(super) points: Places,
    /// The place of a term, and a world that it is said to be inside. The model must bear these out.
    pub(super) inclusions: Vec<(usize, Places)>,
}

impl Play {
    pub(super) fn set(&self, terms: Places) -> Set {
        Set { points: places(terms).fold(0, |all, k| all | self.members[k]), terms }
    }

    /// The set of each term in turn.
    pub(super) fn sets(&self) -> impl DoubleEndedIterator<Item = (TermName, Set)> {
        self.names.iter().enumerate().map(|(k, &name)| (name, self.set(1 << k)))
    }

    pub(super) fn world(&self, terms: Places) -> Vec<TermName> {
        places(terms).map(|k| self.names[k]).sorted_unstable().collect()
    }

    /// `None` unless all its terms are in play.
    pub(super) fn find(&self, world: &[TermName]) -> Option<Set> {
        let bit = |name| self.names.iter().position(|other| other == name).map(|k| 1 << k);
        Some(self.set(world.iter().map(bit).sum::<Option<Places>>()?))
    }

    /// Gives a term the next place.
    pub(super) fn bring_in(&mut self, name: TermName, clauses: &mut Clauses) -> Result<(), Stop> {
        let new = self.names.len();
        let bit = Places::checked_shl(1, new as u32).ok_or(Stop::Ended(Limit::Frames))?;
        let members = places(self.points).filter(|&x| clauses.says_inside(self.names[x], &[name]));
        self.members.push(members.map(|x| 1 << x).sum());
        self.names.push(name);
        match clauses.term(name) {
            Term::Least(_, world) => {
                self.inclusions.extend(self.find(world).map(|it| (new, it.terms)))
            }
            Term::Point(..) if self.members[new] == 0 => {
                self.points |= bit;
                for (&term, members) in self.names.iter().zip(&mut self.members) {
                    *members |= if clauses.says_inside(name, &[term]) { bit } else { 0 };
                }
            }
            Term::Frame | Term::Point(..) => {}
        }
        self.check_equal_points(name, clauses);
        Ok(())
    }

    /// Equal points lie in the same terms. That is known already, except where `new` takes part.
    fn check_equal_points(&self, new: TermName, clauses: &mut Clauses) {
        for (y, set) in self.sets().filter(|(_, set)| set.terms & self.points == 0) {
            let Some(x) = places(set.points).next().filter(|_| clauses.is_point(y)) else {
                continue;
            };
            let x = self.names[x];
            for &term in self.names.iter().filter(|&&term| y == new || term == new) {
                match (clauses.says_inside(x, &[term]), clauses.says_inside(y, &[term])) {
                    (true, false) => clauses.add(PointRule::Transitivity(y, vec![x], vec![term])),
                    (false, true) => clauses.add(PointRule::Transitivity(x, vec![y], vec![term])),
                    _ => {}
                }
            }
        }
    }

    /// A term that is inside a world has no point outside it.
    pub(super) fn check_inclusions(&self, clauses: &mut Clauses) {
        for &(k, world) in &self.inclusions {
            for x in places(self.members[k] & !self.set(world).points) {
                let term = vec![self.names[k]];
                clauses.add(PointRule::Transitivity(self.names[x], term, self.world(world)));
            }
        }
    }

    /// The terms that have no point, and that would not get one from a term inside them.
    pub(super) fn empty_terms(&self) -> impl Iterator<Item = (TermName, Set)> {
        let has_inner = |set: Set| self.inclusions.iter().any(|&(_, world)| world == set.terms);
        self.sets().filter(move |&(_, set)| set.points == 0 && !has_inner(set))
    }
}
