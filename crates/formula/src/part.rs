//! The parts of Γ, under the paper's names.

use std::fmt;

use wmcode::Family;

/// A kind of clause (§5). It is displayed as `N`, `O`, `B`, or the name of its family of demands.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub enum Part {
    /// Some role is visible.
    N,
    /// Visibility is closed upwards.
    O,
    /// A visible role is the least visible one somewhere above.
    B,
    /// The demands of one family have responses.
    S(Family),
}

impl Part {
    /// The line above its clauses.
    pub(crate) fn heading(self) -> String {
        match self {
            Self::N => "(N) Some role is visible.".into(),
            Self::O => "(O) Visibility is closed upwards.".into(),
            Self::B => "(B) A visible role is the least visible one somewhere above.".into(),
            Self::S(family) => Self::heading_of_demands(Some(&family.to_string())),
        }
    }

    /// The same for any family of demands, or for the demands that are in none.
    pub(crate) fn heading_of_demands(family: Option<&str>) -> String {
        match family {
            Some(family) => format!("(S) for the demands ({family})"),
            None => "(S) Demands have responses.".into(),
        }
    }
}

impl fmt::Display for Part {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::S(family) => family.fmt(f),
            Self::N | Self::O | Self::B => fmt::Debug::fmt(self, f),
        }
    }
}
