//! The binary, as a user runs it.

mod compatibility;
mod files;
mod harness;
mod imports;
mod input;
mod manual;
mod mix_ups;
mod output;
mod paper_map;
mod prove;
mod searches;
mod small;
mod stages;
mod typed;
mod witnesses;
mod written;
