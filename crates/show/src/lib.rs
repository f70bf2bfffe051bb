//! Everything that a person reads: the words, the data, the pictures and the report.
//!
//! A front end gives text and plain options to [`input`], and what comes of that to one of the
//! [`views`]. The view writes to an [`output::Output`], and tells a [`listener::Listener`] what else
//! there is to say. Nothing here knows of arguments, files, threads or a terminal.
//!
//! This crate serves our own front ends alone, and may change in any release.

#![doc(hidden)]

pub mod input;
pub mod listener;
pub mod output;
mod pictures;
mod report;
pub mod status;
pub mod views;
pub mod words;
