//! What can be said of α, and what that rests on.

use wmcode::plain::Argument;

use crate::fault::Fault;
use crate::finding::{Reason, Unbuilt};
use crate::limits::Limit;
use crate::machine_to_formula::Reduction;

/// Whether α is in ML.
#[derive(Debug)]
#[non_exhaustive]
pub enum Verdict {
    /// It is not: a countermodel has passed every check.
    #[non_exhaustive]
    Refuted {
        /// The n of the refuting F_n.
        points: u32,
    },
    /// It is not, by the theorems. No countermodel was checked.
    #[non_exhaustive]
    Unchecked {
        /// The torus that the countermodel would come from.
        torus: Unbuilt,
        /// The n of the refuting F_n, by Theorem 4.5.
        points: u128,
        /// This holds only if the caller's background is aperiodic.
        assumed: bool,
    },
    /// It is, by the theorems, since there is no torus.
    #[non_exhaustive]
    InMl {
        /// Why there is none.
        reason: Reason,
        /// This holds only if the caller's background is aperiodic.
        assumed: bool,
    },
    /// A limit was reached. By Corollary 6.4, no program always avoids this answer.
    Unknown(Limit),
    /// A check failed, so there is no verdict.
    Failed(Fault),
    /// It is not, by Theorem 5.8, since its plain code has a realization. No countermodel was checked.
    #[non_exhaustive]
    Realized {
        /// The points of the realization, and so the n of a refuting F_n.
        points: u32,
        /// What kept the countermodel from being checked.
        limit: Limit,
    },
    /// It is, by Theorem 5.8, since its plain code has no realization.
    #[non_exhaustive]
    Unrealizable {
        /// Why there is none. It has passed [`Argument::check`].
        argument: Argument,
    },
}

impl Verdict {
    pub(crate) fn unchecked(reduction: &Reduction, torus: Unbuilt) -> Self {
        let points = wmcode::carrier_size(reduction.code(), torus.width, torus.height);
        Self::Unchecked { torus, points, assumed: reduction.is_assumed() && !torus.tiled }
    }

    /// Whether α is in ML, if that is known.
    pub fn in_ml(&self) -> Option<bool> {
        match self {
            Self::Refuted { .. } | Self::Unchecked { .. } | Self::Realized { .. } => Some(false),
            Self::InMl { .. } | Self::Unrealizable { .. } => Some(true),
            Self::Unknown(_) | Self::Failed(_) => None,
        }
    }

    /// The n of the refuting F_n, if there is one.
    pub fn points(&self) -> Option<u128> {
        match *self {
            Self::Refuted { points } | Self::Realized { points, .. } => Some(points.into()),
            Self::Unchecked { points, .. } => Some(points),
            Self::InMl { .. } | Self::Unrealizable { .. } | Self::Unknown(_) | Self::Failed(_) => {
                None
            }
        }
    }

    /// Whether the verdict holds only if a [`Background::assumed`](jeandel::Background::assumed) is
    /// aperiodic.
    pub fn is_assumed(&self) -> bool {
        matches!(self, Self::Unchecked { assumed: true, .. } | Self::InMl { assumed: true, .. })
    }
}
