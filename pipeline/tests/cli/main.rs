//! The binary, as a user runs it.

mod cells;
mod certificates;
mod codes;
mod compatibility;
mod decide;
mod enumeration;
mod failure;
mod files;
mod first_steps;
mod harness;
mod imports;
mod input;
mod lists;
mod manual;
mod mix_ups;
mod output;
mod paper_map;
mod prove;
mod searches;
mod shown;
mod sizes;
mod small;
mod stages;
mod typed;
mod witnesses;
mod written;
