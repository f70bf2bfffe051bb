//! Theorem 6.1: from a Turing machine M, a tileset D_M that tiles a torus iff M halts.
//!
//! The paper imports this step. The two [`Construction`]s here are variants of Jeandel's ("The
//! periodic domino problem revisited", 2010), not transcriptions; the manual has their proofs.
//!
//! ```
//! use jeandel::{Background, Construction, MachineTiles};
//!
//! let machine = tm::read("1RB1LB_1LA1RZ", &tm::ReadOptions::default())?.machine;
//! let padded = machine.normal_form().padded();
//! let d = MachineTiles::new(padded.clone(), Background::culik())?;
//! assert_eq!(d.tiles().len(), 357);
//!
//! let torus = d.torus(100, &wang::search::Limits::default())?;
//! assert_eq!((torus.width(), torus.height()), (18, 10));
//! torus.check(d.system())?;
//! assert_eq!(d.run(&torus)?.steps(), 6 + 2);
//!
//! let small = MachineTiles::with(Construction::Small, padded, Background::culik())?;
//! assert_eq!((small.tiles().len(), small.torus_size(6 + 2)), (83, (17, 9)));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arithmetic;
mod background;
mod coloured;
mod construction;
mod limits;
mod machine_to_tileset;
mod names;
mod run_to_torus;
mod small;
mod step;
mod tile;
mod torus_to_run;

pub use background::{Background, NotAperiodic};
pub use construction::Construction;
pub use limits::TooManyTiles;
pub use machine_to_tileset::MachineTiles;
pub use run_to_torus::{NoTorus, torus_size};
pub use step::{Cell, Side, Step};
pub use tile::{Kind, Tile};
pub use torus_to_run::{HaltingRun, NoRun, Snapshot};
