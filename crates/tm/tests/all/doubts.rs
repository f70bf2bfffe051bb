//! What every format shares: the warnings, a given blank, code fences, and texts that are not read.

use tm::{Advice, Format};

use crate::samples::SAMPLES;
use crate::support::*;

#[test]
fn every_format_takes_a_blank_and_does_not_doubt_it() {
    for (format, text) in SAMPLES {
        let reading = reading(text, &options().blank("@").input(""));
        assert_eq!(reading.machine.table().symbol_name(tm::SymbolId::BLANK), "@");
        assert_eq!(reading.warnings, [], "{format}");
    }
    let ones = reading("1RB0LB_1LA1RZ", &options().blank("1")).machine;
    assert_eq!(end(&ones), "2 Z [0]");
    let orear = "!ENTRY = 1 R HALT 0 L HALT";
    assert_eq!(end(&reading(orear, &options().blank("1")).machine), "1 HALT [1]0");
}

#[test]
fn every_format_warns_of_states_that_only_reach_each_other() {
    for text in [
        "Machine(blank: 0, start: 0, states: [0, 1], rules: [(0, 0, 0, R, 0), (1, 0, 0, R, 1)])",
        "1RA1RA_1RB1RB",
        "0 _ _ r 0\nb _ _ r b",
        "blank: _\nstart state: a\ntable:\n  a: {_: R}\n  b: {_: R}",
        "init: a\na,_\na,_,>\nb,_\nb,_,>",
        "!ENTRY = 0 R HALT 0 R HALT\nb = 0 R b 0 R b",
        "States: 2\nSTART q:\na -> q; R; a\nb -> q; R; a\nr:\na -> r; R; a\nb -> r; R; a",
        &include_str!("../samples/increment.jff")
            .replace("<from>0</from><to>1", "<from>0</from><to>7"),
        "| | 0 |\n| A | 1RA |\n| B | 1RB |",
        "a,_,x,R,a\nb,_,_,R,b",
    ] {
        assert_eq!(advice(text), [Advice::Start], "{text}");
    }
    warned("1RA1RA_1RC1RB_1RB1RC", "\"B\", nor 1 more", &["1RC1RB"]);
}

#[test]
fn every_format_with_keys_warns_of_an_unknown_one() {
    let sample = |format| SAMPLES.iter().find(|sample| sample.0 == format).unwrap().1;
    warned(&sample(Format::Jflap).replace("<write/>", "<wirte/>"), "\"wirte\"", &["<wirte/>"]);
    warned(&sample(Format::Jflap).replace("<final/>", "<fnal/>"), "\"fnal\"", &["<fnal/>"]);
    warned(&sample(Format::Tmio).replace("positions", "input"), "\"input\"", &["input"]);
    warned(&format!("author: me\n{}", sample(Format::Tmsim)), "\"author\"", &["author"]);
    warned(&sample(Format::Morphett).replace("TAPE", "STATE"), "$INITIAL_STATE", &["$"]);
}

#[test]
fn a_machine_is_read_from_the_only_code_fence_of_a_page() {
    for (_, text) in SAMPLES {
        for fence in ["```", "~~~"] {
            let page = format!(
                "<!-- é -->\n# Notes\n\nMy answer: this.\n\n{fence}text\n{text}{fence}\n\nDone."
            );
            assert_eq!(machine(&page), machine(text), "{page}");
        }
    }
    refused("Notes é\n```\n1RB1LB_1LA1XZ\n```", "L or R", &["1XZ"]);
    refused(
        "One\n```\n1RA1RA\n```\nTwo\n```\n0 _ 1 r a\n```\nThe end\n",
        "several code fences",
        &["One"],
    );
    let table = "| | 0 |\n|-|-|\n| A | 1RZ |\n\n";
    assert_eq!(end(&machine(&format!("{table}```\ncargo run\n```"))), "1 Z 1[0]");
    refused(&format!("{table}```\n1RA1RA\n```"), "has another", &["1RA1RA"]);
}

#[test]
fn a_text_that_is_not_read_is_told_what_it_looks_like() {
    for (text, looks) in [
        ("Dear reader,\ngo to the right end\nof a b c line.", "ordinary text"),
        ("# two tiles\n0 0 1 2\n0 0 2 1", "rows of four fields"),
        ("RED BLUE RED BLUE\nBLUE RED BLUE RED", "rows of four fields"),
        ("q0,a,q1\nq1,b,q0", "rows of three fields"),
        ("q0 0 _ q1 0 0 R R\nq1 1 _ q0 1 1 R L", "several tapes"),
        ("A 1RB 1LB\nB 1LA 1RZ", "without a header row"),
        (
            "blank: _\nstart: q0\ntransitions:\n  - from: q0\n    to: q1",
            "another program's own layout",
        ),
        ("States: 2\nAlphabet: 0 1\nStart: 0", "another program's own layout"),
        ("import sys\n\ndef step(state, tape):\n    return 0", "a program"),
        ("<html><body>1</body></html>", "HTML or XML"),
        ("digraph {\n  a -> b\n}", "a drawing"),
        ("p -> q | ~p", "a formula"),
    ] {
        let error = refused(text, looks, &[""]);
        assert!(error.is_unrecognised() && error.message().contains("a table, a list"), "{text}");
    }
    assert!(tm::read("[(1,0,2,0), (2,0,1,0)]", &options()).unwrap_err().is_unrecognised());
    refused(r#"{"blank": "_", "rules": [{"from": "a"}]}"#, "another program's JSON", &["{"]);
}

#[test]
fn a_list_of_machines_is_named() {
    for text in [
        "1RB1LB_1LA1RZ\n1RB0LB_1LA1RZ",
        "machine,steps\n1RB1LB_1LA1RZ,6\n1RB0LB_1LA1RZ,6",
        "| id | machine |\n|-|-|\n| 1 | 1RB1LB_1LA1RZ |\n| 2 | 1RB0LB_1LA--- |",
        "1RB 1LB  1LA 1RZ\n1RB 0LB  1LA 1RZ",
        "1RA1RA\n0RA1RZ",
    ] {
        assert_eq!(refused(text, "several machines", &["", ""]).advice(), Some(Advice::List));
    }
}
