//! Whether a text is a machine, tiles, a Wang system or a code. `tm` decides a machine's format.

use notation::{Syntax, Value};
use tm::{Format, ReadError, Reading};
use wang::file::Rows;

use super::machine::MachineOptions;
use super::source::Source;
use super::structured::Structured;
use crate::words::cut;

pub(super) enum Kind {
    /// Also a text that is none of these, since the readers of machines say what it looks like.
    Machine(Source, Result<Box<Reading>, ReadError>),
    Tiles(Source),
    System(Structured),
    Code(Structured),
}

impl Kind {
    /// A file of ours says what it holds. Any other text is a machine if it can be, and else tiles
    /// if it looks like them, or if an option `expects_tiles`.
    pub(super) fn of(
        mut source: Source,
        machine: &MachineOptions,
        expects_tiles: bool,
    ) -> anyhow::Result<Self> {
        source.unfence(|inside, _| has_key_of_ours(inside));
        let may_be_ours = matches!(machine.from, None | Some(Format::Ron | Format::Json));
        if may_be_ours && Syntax::of(&source.text).is_some() {
            let file = Structured::new(source)?;
            match file.format().map(String::from).as_deref() {
                Some("tileset") => return Ok(Self::Tiles(file.source)),
                Some("wang-system") => return Ok(Self::System(file)),
                Some("code") => return Ok(Self::Code(file)),
                None | Some("machine") => source = file.source,
                Some(other) => {
                    let expected = "expected a machine, tileset, wang-system or code file";
                    let message = format!("{expected}, but this is a {} file", cut(other, 60));
                    return Err(file.error("format", &[], message));
                }
            }
        }
        // The readers of machines would take long to find that so many rows are not theirs.
        if machine.names_no_layout() && Rows::past_limit(&source.text).is_some() {
            return Ok(Self::Tiles(source));
        }
        let reading = tm::read(&source.text, &machine.options());
        let are_tiles = |error| expects_tiles || looks_like_tiles(&source.text, error);
        if machine.names_no_layout() && reading.as_ref().is_err_and(are_tiles) {
            return Ok(Self::Tiles(source));
        }
        Ok(Self::Machine(source, reading.map(Box::new)))
    }
}

fn has_key_of_ours(text: &str) -> bool {
    Syntax::of(text).is_some()
        && ["tiles", "roles"].iter().any(|key| Value::root(text).get(key).is_some())
}

/// A table with a mistake can have four fields to a line too, but then some of them are moves.
fn looks_like_tiles(text: &str, as_machine: &ReadError) -> bool {
    let is_bare_list =
        Value::root(text).children().next().is_some_and(|it| it.get("north").is_some());
    let is_no_table = |rows: Rows<'_>| {
        let has_letters =
            rows.colours().as_flattened().iter().any(|it| it.contains(char::is_alphabetic));
        let has_header = rows.tileset(None).is_ok();
        has_header || !has_letters
    };
    is_bare_list
        || match as_machine.is_unrecognised() {
            true => Rows::resembles(text),
            false => !as_machine.is_limit() && Rows::read(text).is_ok_and(is_no_table),
        }
}
