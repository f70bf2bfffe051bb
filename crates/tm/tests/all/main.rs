//! The tests, as one program so that they link once.

mod automata;
mod examples;
mod index;
mod jflap;
mod limits;
mod listings;
mod morphett;
mod native;
mod normal;
mod runs;
mod samples;
mod standard;
mod support;
mod tmio;
