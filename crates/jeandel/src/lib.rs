//! Theorem 6.1: from a Turing machine M, a tileset D_M that tiles a torus iff M halts.
//!
//! The paper imports this step. What is built here is a variant of Jeandel's construction ("The
//! periodic domino problem revisited", 2010), not a transcription; the manual has its proof.
//!
//! ```
//! use jeandel::{Background, MachineTiles};
//!
//! let machine = tm::read("1RB1LB_1LA1RZ", &tm::ReadOptions::default())?.machine;
//! let d = MachineTiles::new(machine.normal_form().padded(), Background::culik())?;
//! assert_eq!(d.tiles().len(), 357);
//!
//! let torus = d.torus(100, &wang::search::Limits::default())?;
//! assert_eq!((torus.width(), torus.height()), (18, 10));
//! torus.check(d.system())?;
//! assert_eq!(d.run(&torus)?.steps(), 6 + 2);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod arithmetic;
mod background;
mod machine_to_tileset;
mod names;
mod run_to_torus;
mod tile;
mod torus_to_run;

pub use background::{Background, NotAperiodic};
pub use machine_to_tileset::{MachineTiles, TooManyTiles};
pub use run_to_torus::{NoTorus, torus_size};
pub use tile::{Cell, Kind, Side, Step, Tile};
pub use torus_to_run::{HaltingRun, NoRun, Snapshot};
