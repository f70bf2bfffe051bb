//! The formal names of §4: markers J, and states I.

use std::fmt;

use wang::{Axis, TileId};

use crate::Keyed;
use crate::names::letter;

/// A symbol of J, equation (4.1).
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Marker {
    /// x_i for a column, y_j for a row.
    Coordinate(Axis, usize),
    /// z.
    Z,
    /// z_t.
    Seed(TileId),
}

/// What a cell, source, candidate or expected state refers to.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Site {
    /// The position (i, j) of the torus.
    At(usize, usize),
    /// A barred state, which makes the role of this tile occur.
    Seed(TileId),
}

/// A state a ∈ I: the name of a set E_a.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum State {
    /// p_i or v_j.
    Position(Axis, usize),
    /// q_i or w_j.
    Separator(Axis, usize),
    /// r_h or r_v.
    NotNext(Axis),
    /// s_h or s_v.
    NotSame(Axis),
    /// c.
    Cell(Site),
    /// f_G.
    Provider(Keyed),
    /// ℓ.
    Source(Axis, Site),
    /// b.
    Candidate(Axis, Site),
    /// u^h_i or u^v_j.
    Step(Axis, usize),
    /// o.
    Expected(Axis, Site),
}

impl fmt::Display for Marker {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Coordinate(axis, i) => write!(f, "{}_{i}", axis.pick("x", "y")),
            Self::Z => f.write_str("z"),
            Self::Seed(t) => write!(f, "z_{t}"),
        }
    }
}

impl fmt::Display for Site {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::At(i, j) => write!(f, "{i}_{j}"),
            Self::Seed(t) => write!(f, "bar_{t}"),
        }
    }
}

/// The paper's letters: `p_3`, `c_3_2`, `l_h_3_2`, `o_v_bar_7`, `f_source_h_7`.
impl fmt::Display for State {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Position(a, i) => write!(f, "{}_{i}", a.pick("p", "v")),
            Self::Separator(a, i) => write!(f, "{}_{i}", a.pick("q", "w")),
            Self::NotNext(a) => write!(f, "r_{}", letter(a)),
            Self::NotSame(a) => write!(f, "s_{}", letter(a)),
            Self::Cell(site) => write!(f, "c_{site}"),
            Self::Provider(g) => write!(f, "f_{}", g.role()),
            Self::Source(a, site) => write!(f, "l_{}_{site}", letter(a)),
            Self::Candidate(a, site) => write!(f, "b_{}_{site}", letter(a)),
            Self::Step(a, i) => write!(f, "u_{}_{i}", letter(a)),
            Self::Expected(a, site) => write!(f, "o_{}_{site}", letter(a)),
        }
    }
}
