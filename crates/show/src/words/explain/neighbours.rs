//! Tiles that meet, and the sets that compare them.

use std::fmt::Display;

use wang::Axis;
use wmcode::Role;

/// Two roles, as the paper writes a demand.
pub(crate) fn demand<T: Copy + Eq + Display>(roles: [Role<T>; 2]) -> String {
    format!("{{{}}}", roles.map(Role::paper_name).join(", "))
}

/// The sentence on the Expected of a cell and the Candidate of its neighbour.
pub(crate) fn no_response([o, b]: [impl Display; 2]) -> String {
    format!("{o} and {b} leave out the same markers, so their union holds no response.")
}

/// That (t, u) is in H or in V, as a clause.
pub(crate) fn allowed(axis: Axis, [t, u]: [impl Display; 2]) -> String {
    format!("tile {u} may stand {} tile {t}", after(axis))
}

/// That it is not.
pub(crate) fn forbidden(axis: Axis, [t, u]: [impl Display; 2]) -> String {
    format!("tile {u} may not stand {} tile {t}", after(axis))
}

fn after(axis: Axis) -> &'static str {
    axis.pick("to the right of", "above")
}
