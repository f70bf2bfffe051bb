//! The choice between the ways from a machine to tiles.

use std::fmt;

use crate::tile::Kind;

/// A way to build D_M. In each, D_M tiles a torus iff M halts.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Construction {
    /// A tileset with coloured edges, as Theorem 6.1 describes. Every step tile has a background.
    #[default]
    Coloured,
    /// A Wang system with far fewer tiles: those that move the head have no background.
    Small,
}

impl Construction {
    /// Every construction.
    pub const ALL: &[Self] = &[Self::Coloured, Self::Small];

    /// The width and height of the least torus, if the padded machine halts after `steps` steps.
    pub fn torus_size(self, steps: u64) -> (u64, u64) {
        let extra = match self {
            // The tape's first cell and a wall; a start row and an erase row.
            Self::Coloured => 2,
            // The tape's first cell; a floor row.
            Self::Small => 1,
        };
        (steps.saturating_mul(2).saturating_add(extra), steps.saturating_add(extra))
    }

    /// Whether H and V are the matching of equal colours, so that the system is that of a tileset.
    pub fn is_coloured(self) -> bool {
        self == Self::Coloured
    }

    /// The kind of tile that an aperiodic background forces into every torus. A run lies between
    /// two lines of such tiles.
    pub fn barrier(self) -> Kind {
        match self {
            Self::Coloured => Kind::Wall,
            Self::Small => Kind::Floor,
        }
    }
}

impl fmt::Display for Construction {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(&format!("{self:?}").to_lowercase())
    }
}
