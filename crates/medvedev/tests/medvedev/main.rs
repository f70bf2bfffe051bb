//! The parser, the checker and the search, against forcing computed from its definition.

mod checker;
mod decide;
mod derivations;
mod instances;
mod parser;
mod plain;
mod planted;
mod point_proofs;
mod points;
mod search;
mod slips;
