//! The Wang–Medvedev code WM(D) of a Wang system (§2), its realizations, and the two directions
//! between realizations and tori (§3, §4).
//!
//! ```
//! use wang::{System, Torus};
//! use wmcode::{Code, Construction};
//!
//! let system = System::from_relations(1, &[(0, 0)], &[(0, 0)])?;
//! let code = Code::new(&system);
//! assert_eq!((code.role_count(), code.demand_count()), (36, 13));
//!
//! let torus = Torus::from_rows(&[vec![0]])?;
//! let realization = Construction::new(code, &torus)?.realization();
//! assert_eq!(realization.points(), (1 + 1 + 1 + 1) * (4 + 8));
//! realization.check(code, &|_, _| ())?;
//! assert_eq!(realization.torus(code)?, torus);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! [`plain`] has any other code with three levels, and the searches for its realizations.

mod check;
mod code;
mod demand;
mod lifting;
mod names;
mod pairs;
mod pile;
pub mod plain;
mod realization;
mod realization_to_torus;
mod response_function;
mod responses;
mod role;
mod state;
mod subset;
mod torus_to_realization;

pub use check::Violation;
pub use code::Code;
pub use demand::{Family, Indices, TableRow, response_table};
pub use realization::{Realization, RealizationError};
pub use role::{Keyed, Level, Role};
pub use state::{Marker, Site, State};
pub use subset::Subset;
pub use torus_to_realization::{Construction, ConstructionError, carrier_size};
pub use wang::{Axis, TileId};
