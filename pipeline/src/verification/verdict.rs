//! What can be said of α, and what that rests on.

use crate::output::{capitalised, grouped};
use crate::status::Status;
use crate::subject::Subject;
use crate::witness::Finding;

/// `assumed` marks a verdict that holds only if the user's background is aperiodic.
pub(crate) enum Verdict {
    /// A countermodel on this many points has passed every check.
    Refuted { points: u32 },
    /// By the theorems α is refuted on this many points, but no countermodel was checked.
    Unchecked {
        width: u64,
        height: u64,
        points: u128,
        grounds: String,
        limit: String,
        assumed: bool,
    },
    /// There is no torus, for this reason.
    InMl { reason: String, assumed: bool },
    /// A limit was reached, as this says.
    Unknown(String),
    /// A check failed that the theorems say cannot.
    Failed(String),
}

impl Verdict {
    /// The verdict from a finding alone, with no countermodel.
    pub(crate) fn of(subject: &Subject, finding: Finding) -> Self {
        let assumed = subject.reduction().is_some_and(|reduction| reduction.assumed);
        match finding {
            Finding::Torus { torus, origin } => {
                Self::of(subject, Finding::unused(&torus, origin, "a limit".to_owned()))
            }
            Finding::Unbuilt { width, height, tiled, origin, limit } => Self::Unchecked {
                width,
                height,
                points: wmcode::carrier_size(subject.code(), width, height),
                grounds: format!(
                    "This rests on the {} and the theorem: {origin}.",
                    if tiled { "tiling" } else { "run" }
                ),
                limit,
                assumed: assumed && !tiled,
            },
            Finding::NoTorus(reason) => Self::InMl {
                reason: format!("{}. There is no torus", capitalised(&reason)),
                assumed,
            },
            Finding::Unknown(reason) => Self::Unknown(reason),
        }
    }

    pub(crate) fn is_assumed(&self) -> bool {
        matches!(self, Self::Unchecked { assumed: true, .. } | Self::InMl { assumed: true, .. })
    }

    /// Whether α is in ML, if that is known.
    pub(crate) fn in_ml(&self) -> Option<bool> {
        match self {
            Self::Refuted { .. } | Self::Unchecked { .. } => Some(false),
            Self::InMl { .. } => Some(true),
            Self::Unknown(_) | Self::Failed(_) => None,
        }
    }

    /// The n of the refuting F_n.
    pub(crate) fn points(&self) -> Option<u128> {
        match *self {
            Self::Refuted { points } => Some(points.into()),
            Self::Unchecked { points, .. } => Some(points),
            _ => None,
        }
    }

    pub(crate) fn status(&self) -> Status {
        match self {
            Self::Refuted { .. } | Self::InMl { .. } => Status::Done,
            Self::Unchecked { .. } | Self::Unknown(_) => Status::Unknown,
            Self::Failed(_) => Status::Fault,
        }
    }

    /// The grounds, and last the verdict itself.
    pub(crate) fn lines(&self) -> Vec<String> {
        let proviso =
            if self.is_assumed() { "provided that the background is aperiodic, " } else { "" };
        let refuted = |points: u128| {
            format!("α is not in ML, and F_n refutes it for n = {}", grouped(points))
        };
        match self {
            Self::Refuted { points } => vec![format!("Verdict: {}.", refuted((*points).into()))],
            Self::Unchecked { width, height, points, grounds, limit, .. } => {
                let cells = grouped(u128::from(*width) * u128::from(*height));
                vec![
                    format!(
                        "The torus is {} × {}, or {cells} cells. Its witness is past {limit}.",
                        grouped(width),
                        grouped(height)
                    ),
                    grounds.clone(),
                    format!("Verdict: {proviso}{}; no countermodel was checked.", refuted(*points)),
                ]
            }
            Self::InMl { reason, .. } => {
                vec![format!("{reason}."), format!("Verdict: {proviso}α is in ML, by the theorem.")]
            }
            Self::Unknown(reason) => vec![format!("Verdict: unknown; {reason}.")],
            Self::Failed(reason) => vec![format!(
                "No verdict. A check failed, which is a fault in this program: {reason}."
            )],
        }
    }
}
