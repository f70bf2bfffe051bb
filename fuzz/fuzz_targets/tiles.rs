//! Any text is refused at a place inside it, or is rows of tiles that an order of the edges completes.
#![no_main]

use libfuzzer_sys::fuzz_target;
use wang::file::{Rows, RowsError};

fuzz_target!(|text: &str| {
    let inside = |error: RowsError| assert!(text.get(error.place).is_some());
    let Ok(rows) = Rows::read(text).map_err(inside) else { return };
    assert!(rows.tileset(None).is_err(), "the order is never guessed");
    for order in ["nswe", "enws"] {
        if let Ok(tileset) = rows.tileset(order.parse().ok()).map_err(inside) {
            assert_eq!(tileset.tiles().len(), rows.colours().len());
        }
    }
});
