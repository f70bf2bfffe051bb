//! What is known of the tori of a Wang system.

use wang::{Axis, TileId, Torus};

use crate::limits::Limit;

/// Whether there is a torus.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Finding {
    /// Here is one, which has passed [`Torus::check`].
    Torus(Torus, Origin),
    /// There is one, but it is past a limit.
    Unbuilt(Unbuilt),
    /// There is none.
    NoTorus(Reason),
    /// A limit was reached before that was settled.
    Unknown(Limit),
}

/// How a torus is known.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub enum Origin {
    /// The machine halts after this many steps of its own.
    Run(u64),
    /// The search found it.
    Search,
    /// The caller gave it.
    Given,
}

/// A torus from which no countermodel was built and checked.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
#[non_exhaustive]
pub struct Unbuilt {
    /// m.
    pub width: u64,
    /// n.
    pub height: u64,
    /// How it is known.
    pub origin: Origin,
    /// It has passed [`Torus::check`]. Otherwise it is known only from the run, by Theorem 6.1.
    pub tiled: bool,
    /// The limit that it is past.
    pub limit: Limit,
}

/// Why there is no torus.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reason {
    /// The machine never halts. The certificate has passed its check.
    NeverHalts(tm::AnyCertificate),
    /// A strip that is infinite both ways has no tiling.
    #[non_exhaustive]
    NoStrip {
        /// The axis along which the strip runs.
        axis: Axis,
        /// Its rows if it is horizontal, and its columns if it is vertical.
        thickness: usize,
        /// [`System::check_no_strip`](wang::System::check_no_strip) has confirmed it. Otherwise
        /// that was past [`Limits::strip`](crate::Limits::strip), and only the search says so.
        checked: bool,
    },
    /// The tiles fit together as some or all of Culik's 13 do, which has been checked. By his
    /// theorem, those tile no torus.
    #[non_exhaustive]
    Culik {
        /// For each tile, the one of [`Background::culik`](crate::Background::culik) that it stands for.
        places: Vec<TileId>,
    },
}

impl Unbuilt {
    /// A torus that has passed its check.
    pub(crate) fn tiled(torus: &Torus, origin: Origin, limit: Limit) -> Self {
        let (width, height) = (torus.width() as u64, torus.height() as u64);
        Self { width, height, origin, tiled: true, limit }
    }
}
