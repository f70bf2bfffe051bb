//! A sample of each format: recognised, however it was saved, and safe to damage.

use fastrand::Rng;
use tm::{Format, Limits};

use crate::support::*;

pub(crate) const SAMPLES: [(Format, &str); 11] = [
    (Format::Ron, include_str!("../../../../machines/increment.ron")),
    (Format::Json, include_str!("../samples/increment.json")),
    (Format::Standard, include_str!("../samples/bb2.txt")),
    (Format::Morphett, include_str!("../samples/increment.txt")),
    (Format::Tmio, include_str!("../samples/increment.yaml")),
    (Format::Jflap, include_str!("../samples/increment.jff")),
    (Format::Tmsim, include_str!("../samples/increment.tmsim")),
    (Format::Orear, include_str!("../samples/bb2.tm")),
    (Format::Yedidia, include_str!("../samples/bb2.tm2")),
    (Format::Table, include_str!("../samples/increment.md")),
    (Format::Rules, include_str!("../samples/increment.csv")),
];

#[test]
fn each_format_is_recognised_and_converts_to_ron() {
    assert_eq!(SAMPLES.map(|(format, _)| format), Format::ALL);
    for (format, text) in SAMPLES {
        let reading = reading(text, &options());
        assert_eq!((reading.format, format.name().parse()), (format, Ok(format)));
        assert_eq!(machine(&reading.machine.to_ron()), reading.machine);
    }
    assert!("yaml".parse::<Format>().unwrap_err().to_string().contains("tmio, jflap"));
}

#[test]
fn each_increment_adds_one() {
    for (_, text) in SAMPLES.iter().filter(|(_, text)| text.contains("carry")) {
        for (word, sum) in [("1011", "1100"), ("111", "1000"), ("0", "1")] {
            let end = end(&on(word, text)).replace(['[', ']'], "");
            assert!(end.ends_with(&format!(" {sum}")), "{end}\n{text}");
        }
    }
}

#[test]
fn how_a_file_was_saved_does_not_matter() {
    for (format, text) in SAMPLES {
        let mut variants = vec![
            format!("\u{feff}{text}"),
            format!("\n\n{text}\n\n"),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace('\n', " \t\n"),
            text.trim_end().to_owned(),
            text.replace("  ", "\t").replace(", ", ",\t"),
        ];
        if !matches!(format, Format::Ron | Format::Json) {
            variants.push(text.replace(' ', "\u{a0}"));
        }
        for variant in variants {
            assert_eq!(index(&machine(&variant)), index(&machine(text)), "{variant:?}");
        }
        assert_eq!(index(&machine(&text.replace("carry", "進位é"))), index(&machine(text)));
    }
    refused("\u{feff}0 * 1 r *\ra _ é x b", "expected a move", &["x"]);
}

#[test]
fn a_named_format_overrides_the_look() {
    refused_with("1RB1LB_1LA1RZ", &options().format(Format::Morphett), "five fields", &["1RB"]);
    for text in ["", " \n", "Dear reader,\nthis is a letter.", "p -> q | ~p", "<html></html>"] {
        assert!(tm::read(text, &options()).unwrap_err().is_unrecognised(), "{text}");
    }
}

#[test]
fn one_format_is_not_taken_for_another() {
    for (format, text) in [
        (Format::Morphett, "1ra _ 1 r 0\n0 _ 1 l 1ra"),
        (Format::Morphett, "0 = 1 R halt"),
        (Format::Morphett, "{ _ 1 r 0\n0 , < l { ; table: x"),
        (Format::Tmio, "blank: 0\nstart state: init\ntable:\n  init: {0: {R: accept}}\n  accept:"),
        (Format::Tmsim, "// table: none\ninit: 1ra\n1ra,0\n1ra,0,>"),
        (Format::Yedidia, "States: 1\nSTART table:\na -> HALT; R; b"),
        (Format::Orear, "Machine(x:1) = 0 R HALT 0 R HALT\n!ENTRY = 0 R HALT 0 R HALT"),
        (Format::Ron, "/* 0 _ 1 r a */ (blank: 0, start: 0, rules: [])"),
    ] {
        assert_eq!(reading(text, &options()).format, format, "{text}");
    }
}

#[test]
fn damaged_text_is_refused_at_a_place_or_read_as_a_sound_machine() {
    let mut rng = Rng::with_seed(9);
    let alphabet: Vec<char> =
        "01aLR_*!~-:;,#&|<>/[]{}()'\"\\ \t\n\r\0é“\u{a0}\u{feff}状".chars().collect();
    let more = [
        (Format::Table, include_str!("../samples/bb2.tex")),
        (Format::Rules, include_str!("../samples/increment.rules")),
        (Format::Rules, include_str!("../samples/increment.tursi")),
    ];
    let samples = [&SAMPLES[..], &more].concat();
    let mut accepted = 0;
    for round in 0..30_000 {
        let (format, sample) = samples[round % samples.len()];
        let mut text: Vec<char> = sample.chars().collect();
        for _ in 0..rng.usize(1..4) {
            let at = rng.usize(..=text.len());
            let end = text.len().min(at + rng.usize(..3).pow(3));
            let patch: Vec<char> = match rng.bool() {
                true => rng.choice(&alphabet).copied().into_iter().collect(),
                false => {
                    sample.chars().skip(rng.usize(..sample.len())).take(rng.usize(..9)).collect()
                }
            };
            text.splice(at..end, patch);
        }
        let text = String::from_iter(text);
        let options = match rng.usize(..4) {
            0 => options().format(Format::ALL[rng.usize(..Format::ALL.len())]),
            1 => options().format(format),
            _ => options(),
        };
        match tm::read(&text, &options) {
            Ok(reading) => {
                let mut places = reading.warnings.iter().flat_map(|warning| warning.places());
                assert!(places.all(|place| text.get(place.clone()).is_some()), "{text:?}");
                assert_eq!(sparse(&reading.machine.to_json()), reading.machine, "{text:?}");
                assert!(reading.machine.run(Limits::default().steps(50)).steps() <= 50);
                accepted += 1;
            }
            Err(error) => {
                let sound = error.places().iter().all(|place| text.get(place.clone()).is_some());
                assert!(sound && !error.places().is_empty(), "{error:?}\n{text:?}");
            }
        }
    }
    assert!((2000..25_000).contains(&accepted), "{accepted}");
}
