//! Reading and writing files and the standard streams.

mod destination;
pub(crate) mod folder;
mod parts;
pub(crate) mod read;
mod replacement;
mod target;

pub(crate) use destination::Destination;
