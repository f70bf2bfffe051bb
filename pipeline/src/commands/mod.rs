//! The commands, one file each. A command reads its arguments and calls its view, and imports no other.

mod check;
mod code;
mod command_line;
mod countermodel;
mod decide;
mod extract;
mod formula;
mod list;
mod machine;
mod manual;
mod prove;
mod realization;
mod refute;
mod report;
mod run;
mod stats;
mod tiles;
mod tiling;
mod verify;

pub(crate) use command_line::run;
