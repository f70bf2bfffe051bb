//! The tests, as one program so that they link once.

mod examples;
mod support;
