//! Any text is refused at a place inside it, or is a machine that can be written, read back and run.
#![no_main]

use std::ops::Range;

use libfuzzer_sys::fuzz_target;
use tm::{Format, Limits, Machine, Outcome, ReadOptions};

fuzz_target!(|data: &str| {
    // What follows a unit separator stands for --input, --start, --blank and --columns.
    let mut parts = data.splitn(5, '\x1f');
    let text = parts.next().unwrap_or_default();
    let mut options = ReadOptions::default();
    if let Some(word) = parts.next() {
        options = options.input(word);
    }
    if let Some(state) = parts.next() {
        options = options.start(state);
    }
    if let Some(symbol) = parts.next() {
        options = options.blank(symbol);
    }
    if let Some(Ok(columns)) = parts.next().map(str::parse) {
        options = options.columns(columns);
    }
    // The length picks a reader, so that each also meets text that does not look like its own.
    let forced = options.clone().format(Format::ALL[text.len() % Format::ALL.len()]);
    let inside = |place: &Range<usize>| text.get(place.clone()).is_some();
    for options in [options, forced] {
        match tm::read(text, &options) {
            Ok(reading) => {
                assert!(reading.warnings.iter().flat_map(|warning| warning.places()).all(inside));
                check(&reading.machine);
            }
            Err(error) => {
                assert!(error.places().iter().all(inside));
                assert!(!error.places().is_empty() || text != data);
            }
        }
    }
});

fn check(machine: &Machine) {
    let read = |text: &str| tm::read(text, &ReadOptions::default()).unwrap().machine;
    let run = |machine: &Machine| machine.run(Limits::default().steps(100));
    let normal = machine.normal_form();
    if normal.table().state_count() * normal.table().symbol_count() > 100 {
        return;
    }
    assert_eq!(&read(&machine.to_ron()), machine);
    assert_eq!(&read(&machine.to_json()), machine);
    let numbered = Machine::from_index(&normal.index().unwrap()).unwrap();
    assert!(numbered.table().rules().eq(normal.table().rules()));
    if let Ok(text) = machine.to_standard() {
        assert_eq!(run(&read(&text)).steps(), run(machine).steps());
    }
    if let Outcome::NeverHalts(certificate) = run(machine).outcome() {
        certificate.check(machine).unwrap();
    }
}
