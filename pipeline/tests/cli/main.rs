//! The binary, as a user runs it.

mod compatibility;
mod files;
mod harness;
mod input;
mod manual;
mod mix_ups;
mod paper_map;
mod searches;
mod stages;
mod witnesses;
