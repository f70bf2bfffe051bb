//! The part of the realization that was asked for, in whatever format it is written.

use std::iter::once;

use wmcode::{Code, Construction, Level, Role, State, Subset};

use super::cell::Cell;

pub(super) enum Asked {
    Everything,
    Role(Role),
    State(State),
    Cell(Box<Cell>),
}

pub(super) struct View<'a> {
    pub(super) code: Code<'a>,
    pub(super) construction: &'a Construction<'a>,
    pub(super) asked: Asked,
    /// The states that are shown.
    pub(super) states: Vec<State>,
    /// Each b with ρ(a, b), if one state a was asked for.
    pub(super) responses: Vec<(State, State)>,
}

impl<'a> View<'a> {
    pub(super) fn new(code: Code<'a>, construction: &'a Construction<'a>, asked: Asked) -> Self {
        let all = || construction.states();
        let states = match &asked {
            Asked::Everything => all().collect(),
            Asked::Role(role) => all().filter(|&a| construction.role(a) == *role).collect(),
            Asked::State(a) => vec![*a],
            Asked::Cell(cell) => cell.states(),
        };
        let responses = match asked {
            Asked::State(a) => {
                all().filter_map(|b| Some((b, construction.response(a, b)?))).collect()
            }
            Asked::Everything | Asked::Role(_) | Asked::Cell(_) => Vec::new(),
        };
        Self { code, construction, asked, states, responses }
    }

    /// If a role was asked for, the sets that bear it, by Proposition 4.4. A state names only a set
    /// with a Mid-role.
    pub(super) fn sets(&self) -> Vec<Subset> {
        let Asked::Role(role) = self.asked else { return Vec::new() };
        let construction = self.construction;
        match role.level() {
            Level::Root => vec![Subset::from_ranges(once(0..construction.points()))],
            Level::Mid => self.states.iter().map(|&a| construction.set(a)).collect(),
            Level::Max => {
                let block = construction.block(role).into_iter().flatten();
                block.map(|point| Subset::from_ranges(once(point..point + 1))).collect()
            }
        }
    }

    pub(super) fn cell(&self) -> Option<&Cell> {
        if let Asked::Cell(cell) = &self.asked { Some(cell) } else { None }
    }
}
