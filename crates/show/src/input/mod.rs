//! Reading what the user gives: one way in for all text, then a reader for each kind of thing.

pub mod amounts;
mod any;
mod background;
mod contents;
mod formulas;
pub(crate) mod header;
mod kind;
mod list;
mod machine;
mod problem;
mod source;
mod structured;
mod subject;
mod tiles;

pub use any::AnySubject;
pub(crate) use any::needs_tiles;
pub use background::{BackgroundOption, PUBLISHED_BACKGROUNDS};
pub use formulas::{FormulaText, Unread};
pub use list::{Line, List};
pub(crate) use machine::advised;
pub use machine::{Given, MachineOptions};
pub use problem::Input;
pub use source::{Fetch, Placed, Source};
pub(crate) use structured::Structured;
pub use subject::{Reducer, Subject, SubjectOptions};
pub(crate) use subject::{about_machine, quick_index};
