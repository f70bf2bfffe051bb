//! The code and its realizations, against the paper's counts, tables and definitions.

mod arguments;
mod attempts;
mod code;
mod files;
mod plain;
mod planted;
mod searches;
mod witnesses;
