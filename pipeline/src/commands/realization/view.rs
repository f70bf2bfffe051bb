//! The part of the realization that was asked for, in whatever format it is written.

use wmcode::{Code, Construction, Role, State};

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

    pub(super) fn cell(&self) -> Option<&Cell> {
        if let Asked::Cell(cell) = &self.asked { Some(cell) } else { None }
    }
}
