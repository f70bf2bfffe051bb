//! A Coq proof that one formula α is in Medvedev logic iff one machine never halts.
//!
//! A [`Proof`] is a folder of files: the Coq library in this crate's folder `coq`, which proves
//! Theorem 6.3 for every machine, and `Result.v`, which applies it to one machine and to the formula
//! that was printed for it. Nothing is checked here. That is left to `make` and Coq.
//! A [`FormulaProof`] is the same folder with the verdict on any other formula.
//!
//! ```
//! use jeandel::{Background, Construction, MachineTiles};
//! use proof::{Fate, Proof};
//!
//! let machine = tm::read("1RB1LB_1LA1RZ", &tm::ReadOptions::default())?.machine;
//! let padded = machine.normal_form().padded();
//! let tiles = MachineTiles::with(Construction::Small, padded, Background::culik())?;
//! let proof = Proof::of_machine(&machine, &tiles, Some(Fate::Halts(6)));
//! assert_eq!(proof.theorems(), ["reduction : ML alpha <-> ~ halts M", "verdict : ~ ML alpha"]);
//!
//! let mut paths = Vec::new();
//! proof.files(|path, _text| Ok::<_, std::io::Error>(paths.push(path.to_owned())))?;
//! assert!(paths.iter().any(|path| path == "Result.v"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod certificate;
mod folder;
mod formula_proof;
mod gamma;
mod phi;
mod problem;
mod proof;
mod result;
mod terms;
mod verdict;

pub use formula_proof::FormulaProof;
pub use proof::{DEFAULT_MAX_FORMULA, Proof};
pub use verdict::Fate;
