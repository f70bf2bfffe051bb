//! JFLAP's files. Each expected run is worked out from the format's rule.

use crate::support::*;

const STATES: &str = r#"<state id="5" name="end"><final/></state><state id="0"><initial/></state>"#;

fn file(body: &str) -> String {
    format!("<structure><type>turing</type><automaton>{body}</automaton></structure>")
}

fn rule(from: u8, read: &str, write: &str, movement: &str, to: u8) -> String {
    format!(
        "<transition><from>{from}</from><to>{to}</to><read>{read}</read>\
         <write>{write}</write><move>{movement}</move></transition>"
    )
}

fn with_rules(rules: &[String]) -> String {
    file(&format!("{STATES}{}", rules.concat()))
}

fn blocks(inside: &str) -> String {
    file(&format!(
        r#"<block id="0" name="q0"><tag>Machine0</tag><initial/></block>
           <block id="5" name="end"><tag>Machine1</tag><final/></block>
           {}<Machine0/><Machine1>{inside}</Machine1>"#,
        rule(0, "", "a", "L", 5)
    ))
}

#[test]
fn every_layout_gives_the_same_machine() {
    let seven = with_rules(&[rule(0, "", "a", "L", 5)]);
    assert_eq!(end(&machine(&seven)), "1 end [□]a");
    let four = seven.replace("<automaton>", "").replace("</automaton>", "");
    for text in [four, blocks("<!-- empty -->"), blocks("").replace(">turing<", ">turingbb<")] {
        assert_eq!(machine(&text), machine(&seven));
    }
}

#[test]
fn empty_absent_and_the_box_are_blank_and_an_absent_move_is_right() {
    let bare = "<transition><from>0</from><to>5</to></transition>".to_owned();
    let text = with_rules(&[rule(0, "_", "□", "R", 0), rule(0, " ", "&lt;", "R", 0), bare]);
    assert_eq!(end(&on("_ □_", &text)), "3 end <□[_]");
}

#[test]
fn tilde_and_bang() {
    let once = |read, write, word| end(&on(word, &with_rules(&[rule(0, read, write, "S", 5)])));
    assert_eq!(once("~", "~", "z"), "1 end [z]");
    assert_eq!(once("~", "b", ""), "1 end [b]");
    assert_eq!(once("!a", "b", "z"), "1 end [b]");
    assert_eq!(once("!a", "b", ""), "1 end [b]");
    assert_eq!(once("!a", "b", "a"), "0 q0 [a]");
    assert_eq!(once("!", "b", "a"), "1 end [b]");
    assert_eq!(once("!", "b", ""), "0 q0 [□]");
}

#[test]
fn a_final_state_stops_the_run() {
    let text = with_rules(&[rule(0, "", "a", "R", 5), rule(5, "", "b", "R", 0)]);
    assert_eq!(end(&warned(&text, "is final", &["<transition><from>5"])), "1 end a[□]");
}

#[test]
fn states_that_share_a_name_stay_apart() {
    let states = r#"<state id="0" name="q"><initial/></state><state id="1" name="q"/>"#;
    assert_eq!(
        end(&machine(&file(&(states.to_owned() + &rule(0, "", "a", "R", 1))))),
        "1 q#1 a[□]"
    );
}

#[test]
fn what_is_not_a_plain_machine_is_named() {
    let plain = with_rules(&[rule(0, "a", "b", "R", 5)]);
    let changed = |from, to| plain.replacen(from, to, 1);
    let overlap = with_rules(&[rule(0, "a", "a", "R", 0), rule(0, "~", "b", "R", 5)]);
    let both = ["<transition><from>0</from><to>5", "<transition><from>0</from><to>0"];
    refused(&overlap, "nondeterministic", &both);
    refused(&changed("<read>a", "<read>a,b}w"), "variable", &["<read>a,b}w"]);
    refused(&blocks("<state id=\"0\"/>"), "building block", &["<tag>Machine1"]);
    refused(&changed("</type>", "</type><tapes>2</tapes>"), "2 tapes", &["<tapes>"]);
    refused(&changed("<read>", "<read tape=\"2\">"), "several tapes", &["<read tape"]);
    refused(&changed("turing", "fa"), "a finite automaton", &["<type>fa"]);
    refused(&changed("turing", "pda"), "a pushdown automaton", &["<type>pda"]);
    refused("<structure type=\"turing\"></structure>", "JFLAP 8", &["<structure type"]);
    refused("<?xml version=\"1.0\"?><svg/>", "not a JFLAP file", &["<svg/>"]);
    refused(&plain.repeat(2), "several machines", &["<"]);
}

#[test]
fn mistakes_are_named() {
    let plain = with_rules(&[rule(0, "a", "b", "R", 5)]);
    let changed = |from, to| plain.replacen(from, to, 1);
    refused(&changed("<to>5", "<to>6"), "no state has the id \"6\"", &["<to>6"]);
    refused(&changed("id=\"5\"", "id=\"0\""), "two states have the id", &["<state", "<state"]);
    refused(&changed("<from>0</from>", ""), "<from> is missing", &["<transition>"]);
    refused(&changed("<final/>", "<initial/>"), "two states are marked", &["<state", "<state"]);
    refused(&changed("<move>R", "<move>N"), "expected a move", &["<move>N"]);
    refused(&changed("<read>a", "<read>ab"), "one character", &["<read>ab"]);
    refused(&changed("<read>", "<read/><read>"), "given twice", &["<read>a", "<read/>"]);
    refused(&changed("\"5\"", "“5”"), "curly quote", &["“"]);
    refused(&changed("</structure>", ""), "not valid XML", &[""]);
    lacks_start(&changed("<initial/>", ""), &["<automaton>"]);
    let started = reading(&changed("<initial/>", ""), &options().start("q0"));
    assert_eq!(started.machine, sparse(&plain));
}
