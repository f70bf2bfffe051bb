//! Wang tilesets, Wang systems (Definition 2.1) and their tori (Definition 2.2).
//!
//! This crate is a judge: it knows nothing of machines or formulas.
//!
//! ```
//! use wang::{System, Torus};
//!
//! // A checkerboard: each tile's neighbours are of the other type.
//! let alternate = [(0, 1), (1, 0)];
//! let system = System::from_relations(2, &alternate, &alternate)?;
//! assert!(Torus::from_rows(&[vec![0, 1], vec![1, 0]])?.check(&system).is_ok());
//! // With one row, each tile lies above itself.
//! assert!(Torus::from_rows(&[vec![0, 1]])?.check(&system).is_err());
//! # Ok::<(), wang::Error>(())
//! ```
//!
//! [`Tileset`], [`System`] and [`Torus`] are read and written with `serde`. Where a file is well
//! formed but its content is wrong, the error starts with `at`, a JSON pointer and a colon. [`mod@file`] has typed
//! errors, and reads tiles as other programs list them.

mod error;
pub mod file;
mod relation;
pub mod search;
mod strip;
mod system;
mod tileset;
mod torus;

pub use error::Error;
pub use relation::{Class, Relation};
pub use strip::StripError;
pub use system::{Axis, MAX_TILES, System, TileId};
pub use tileset::{Tile, Tileset};
pub use torus::{Fault, Torus};
