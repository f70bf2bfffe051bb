//! Any text is refused at a place inside it, or is rows of tiles that an order of the edges completes.
#![no_main]

use libfuzzer_sys::fuzz_target;
use wang::file::{Rows, RowsError, RowsWarning};

fuzz_target!(|text: &str| {
    let inside = |error: RowsError| assert!(text.get(error.place).is_some());
    let Ok(rows) = Rows::read(text).map_err(inside) else { return };
    let has_header = rows.warnings().iter().any(|it| matches!(it, RowsWarning::Header(_)));
    assert_eq!(rows.tileset(None).is_ok(), has_header, "the order is never guessed");
    for order in ["nswe", "enws"] {
        if let Ok(tileset) = rows.tileset(order.parse().ok()).map_err(inside) {
            assert_eq!(tileset.tiles().len(), rows.colours().len());
        }
    }
});
