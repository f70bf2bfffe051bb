//! The search for a torus or a rectangle, by Jeandel and Rao's method ("An aperiodic set of 11
//! Wang tiles", arXiv:1506.06492).
//!
//! The tilings of a strip are the paths of a transducer. Each round lays one more row on the strip,
//! keeps what lies on cycles, and merges states that read the same. Between rounds, thin strips are
//! stacked with a shift, which finds many tori long before a strip is as thick as they are.
//!
//! ```
//! use wang::System;
//! use wang::search::{self, Limits, Method, Outcome};
//!
//! let alternate = [(0, 1), (1, 0)];
//! let checkerboard = System::from_relations(2, &alternate, &alternate)?;
//! let outcome = search::torus(&checkerboard, Method::default(), &Limits::default(), &|_| ());
//! let Outcome::Torus(torus) = outcome else { panic!("{outcome:?}") };
//! assert_eq!((torus.width(), torus.height()), (2, 2));
//! # Ok::<(), wang::Error>(())
//! ```

mod band;
mod cycles;
mod descent;
mod lift;
mod limits;
mod merge;
mod race;
mod rectangle;
mod row;
mod shear;
mod strip;
mod transducer;

pub use limits::{Limit, Limits};
pub use rectangle::{NoRectangle, rectangle};

use crate::{Axis, System, Torus};
use limits::Budget;
use race::{Race, Round};
use strip::Goal;

/// How to search.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// Merges equivalent states after each round, grows strips along both axes, and also tries
    /// to stack thin strips with a shift. Its torus need not be the lowest.
    #[default]
    Merging,
    /// The baseline: merges nothing, shifts nothing, and grows horizontal strips only. Its torus
    /// is as low as any.
    Plain,
}

/// The transducer of a strip, after a round.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The axis along which the strip runs.
    pub axis: Axis,
    /// The strip's thickness: its rows if it is horizontal, its columns if it is vertical.
    pub height: usize,
    /// The number of states.
    pub states: usize,
    /// The number of transitions.
    pub transitions: usize,
}

/// What [`torus`] found.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Outcome {
    /// A torus that has passed [`Torus::check`]. Its width and height are its least periods.
    Torus(Torus),
    /// A strip that is infinite both ways has no tiling. So the plane has none, nor has any torus.
    NoStrip {
        /// The axis along which the strip runs.
        axis: Axis,
        /// The strip's thickness. Every thinner strip along this axis has a tiling.
        thickness: usize,
    },
    /// A limit was reached. There may or may not be a torus.
    Unknown {
        /// The limit that ended the search.
        limit: Limit,
        /// No torus has this height or a smaller one, whatever its width.
        heights: usize,
        /// No torus has this width or a smaller one, whatever its height.
        widths: usize,
    },
}

/// Searches for a torus that `system` tiles, and calls `progress` after each round.
///
/// The clock decides only when to give up: no other outcome depends on it.
pub fn torus(
    system: &System,
    method: Method,
    limits: &Limits,
    progress: &(dyn Fn(Progress) + Sync),
) -> Outcome {
    let budget = Budget::new(limits);
    let widths = if method == Method::Plain { 0 } else { limits.height };
    let mut race = Race::new(
        system,
        method,
        Goal::Torus { side: limits.height },
        [limits.height, widths],
        &budget,
    );
    loop {
        match race.round(progress) {
            Ok(Round::Grown) => {}
            Ok(Round::Empty { axis, thickness }) => return Outcome::NoStrip { axis, thickness },
            Ok(Round::Tiled(torus)) => {
                torus.check(system).expect("a cycle whose top fits under its bottom is a torus");
                return Outcome::Torus(torus);
            }
            Err(limit) => {
                let [heights, widths] = race.finished();
                return Outcome::Unknown { limit, heights, widths };
            }
        }
    }
}
