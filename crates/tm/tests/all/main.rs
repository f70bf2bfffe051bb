//! The tests, as one program so that they link once.

#![allow(clippy::wildcard_enum_match_arm, reason = "a test fails on any other variant")]

mod alarms;
mod automata;
mod doubts;
mod examples;
mod guesses;
mod index;
mod jflap;
mod limits;
mod listings;
mod markdown;
mod misreadings;
mod morphett;
mod native;
mod normal;
mod rules;
mod runs;
mod samples;
mod spellings;
mod standard;
mod support;
mod tables;
mod tmio;
mod written;
