//! What tables and lists of rules share. No program defines them, so they leave much unsaid.

mod cell;
mod columns;
mod fields;
mod grid;
mod heading;
mod label;
mod listing;
mod role;
mod several;
mod shape;
mod unsaid;

pub(super) use cell::{action, is_action, is_row_of_actions, unreadable};
pub use columns::{Columns, InvalidColumns};
pub(super) use columns::{Field, fit};
pub(super) use fields::{is_halt, is_long, is_move, looks_blank, movement, split};
pub(super) use grid::{Grid, Row, STRAY_ROW};
pub(super) use heading::{is_remark, moves_the_tape};
pub(super) use label::Label;
pub(super) use listing::Fields;
pub(super) use role::{Declaration, Role};
pub(super) use shape::{FinalBy, cannot_halt};
