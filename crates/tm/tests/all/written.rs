//! Files as people write them.

use tm::{Advice, Limits, Outcome};

use crate::support::*;

macro_rules! file {
    ($name:literal) => {
        include_str!(concat!("../written/", $name))
    };
}

#[test]
fn each_is_read_without_a_warning_and_halts_after_its_steps() {
    for (text, steps) in [
        (file!("table-states-down.md"), 6),
        (file!("table-states-across.tsv"), 6),
        (file!("table.tex"), 6),
        (file!("rows-on-lines.txt"), 6),
        (file!("rules-with-header.csv"), 6),
        (file!("standard-dash-target.txt"), 6),
        (file!("zero-is-blank.txt"), 6),
        (file!("next-before-write.txt"), 2),
        (file!("delta-rules.txt"), 3),
        (file!("hash-comment.txt"), 1),
        (file!("tursi.tm"), 1),
        (file!("fence-in-notes.md"), 1),
        (file!("letter-moves.tmsim"), 1),
        (file!("tmio-as-json.yaml"), 1),
    ] {
        assert!(end(&machine(text)).starts_with(&format!("{steps} ")), "{text}");
    }
    assert_eq!(end(&machine(file!("jflap-block-transition.jff"))), "1 q1 [□]");
}

#[test]
fn a_blank_that_no_rule_reads_is_pointed_out_and_can_be_replaced() {
    // The breakpoint makes it a listing for Morphett's simulator, whose blank is `_`.
    let text = &file!("zero-is-blank.txt").replace("halt", "halt !");
    assert_eq!(end(&warned(text, "no rule reads the blank, \"_\"", &[])), "0 0 [_]");
    assert_eq!(advice(text), [Advice::Blank]);
    let reading = reading(text, &options().blank("0"));
    assert_eq!((&*end(&reading.machine), reading.warnings), ("6 halt 11[1]1", vec![]));
    assert_eq!(index(&reading.machine), "49355926");
}

#[test]
fn a_state_that_no_run_reaches_is_pointed_out() {
    let text = file!("unreached-start.txt");
    let warnings = reading(text, &options()).warnings;
    assert!(warnings[1].message().contains("no run reaches the state \"start\""));
    // As a list of rules it starts there, and that is the likelier cause.
    assert_eq!(advice(text), [Advice::Format, Advice::Start]);
    assert_eq!(end(&reading(text, &options().start("start")).machine), "2 halt 1[_]");
    let text = file!("standard-leading-dash.txt");
    assert_eq!(end(&reading(text, &options()).machine), "1 Z 1[0]");
}

#[test]
fn what_may_not_be_meant_gets_a_warning() {
    let warnings = reading(file!("rows-run-together.txt"), &options()).warnings;
    assert!(warnings[0].message().contains("the _ between rows may be missing"));
    for text in [file!("same-rule-twice.tmsim"), file!("same-rule-twice.jff")] {
        assert!(end(&warned(text, "do the same", &["", ""])).starts_with("1 "));
    }
    let negation = reading(file!("negation-and-symbol.jff"), &options().input("bb"));
    assert_eq!(end(&negation.machine), "3 done bb[□]");
    assert!(negation.warnings[0].message().contains("a rule with ! last"));
    warned(
        file!("tmio-unquoted-zeros.yaml"),
        "the number 0 and starts on an empty tape",
        &["0000"],
    );
    warned(file!("tmio-tilde-key.yaml"), "takes it for null", &["~"]);
}

#[test]
fn the_word_is_the_one_that_the_home_program_uses() {
    let ones = machine(file!("morphett-tape-no-colon.txt"));
    assert_eq!(ones.word(), "11");
    assert!(matches!(ones.run(Limits::default()).outcome(), Outcome::NeverHalts(_)));
    let text = file!("tmio-nbsp-in-quotes.yaml");
    for text in [text, &text.replace('\u{a0}', "\t")] {
        assert!(end(&reading(text, &options()).machine).starts_with("1 "));
    }
    assert_eq!(end(&reading(file!("head-offset.ron"), &options()).machine), "1 z 10[1]");
}

#[test]
fn a_refusal_names_the_cause() {
    refused(file!("tmio-tight-comment.yaml"), "a space before the #", &["#"]);
    refused(file!("tmio-wrapped-flow.yaml"), "indent this line", &["R", "{"]);
    refused(file!("other-json.json"), "another program's JSON", &["{"]);
    refused(file!("other-json.json"), "`blank`, `start` and `rules`", &["{"]);
    refused(file!("lost-indent.yaml"), "after `table:` are not indented", &["A"]);
    refused(file!("rules-level-with-state.yaml"), "indented under its state", &["[0,1]"]);
    refused(file!("one-curly-quote.yaml"), "curly quote", &["‘"]);
    refused(file!("no-space-after-colon.yaml"), "a space must follow", &[":"]);
    refused(file!("stay-move.yaml"), "no stay move", &["N"]);
    refused(file!("download-one-line.yaml"), "line 7 of the source code", &["c"]);
}
