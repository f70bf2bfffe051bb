//! The arguments that several commands take, and the plain options that they stand for.

mod input;
mod output;
mod read;
mod values;
mod witness;

pub(crate) use input::{EachArgs, InputArgs, SubjectArgs, shield_dashes};
pub(crate) use output::{DestinationArgs, OutputArgs, TorusOutput};
pub(crate) use read::ReadArgs;
pub(crate) use values::choice;
pub(crate) use witness::{FormulaArgs, RunArgs, WitnessArgs};
