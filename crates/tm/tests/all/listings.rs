//! turingmachinesimulator.com, O'Rear and Yedidia. Each expected run is worked out from the rules.

use crate::support::*;

const OREAR: &str = include_str!("../samples/bb2.tm");
const YEDIDIA: &str = include_str!("../samples/bb2.tm2");

#[test]
fn tmsim_runs_on_through_an_accept_state() {
    let text = "name: Left\ninit: a\naccept: b, d\na,_\nb,:,<\nb,_\nc,x,-\nc,x\nd,y,>";
    assert_eq!(end(&machine(text)), "3 d y[:]");
    assert_eq!(machine(text).name(), Some("Left"));
}

#[test]
fn tmsim_mistakes_are_named() {
    warned("init: a\naccept: yes\na,_\nyse,0,>", "has no rules", &["yse"]);
    refused("init: a\na,0,_\na,0,1,>,>", "2 tapes", &["a,0,_"]);
    refused("init: a\na,0\nb,0,>\na,0\nc,0,>", "nondeterministic", &["a,0\nc", "a,0\nb"]);
    refused("init: a\na,0\nb,0", "second line", &["b,0"]);
    refused("init: a\na,0", "missing its second line", &["a,0"]);
    refused("init: a\na,0,>\na,1\nb,1,>", "first line", &["a,0,>"]);
    refused("init: a\na,0\nb,0,X", "expected a move", &["X"]);
    refused("init: a\na,“0”\nb,0,>", "curly quote", &["“0”"]);
    refused("init: q\na,0\nb,0,>", "no state \"q\"", &["q"]);
    refused("init: a\na,0\nb,0,>\ninit: b", "several machines", &["init: b", "init: a"]);
    lacks_start("a,0\nb,0,>", &["a,0"]);
}

#[test]
fn orear_and_yedidia_number_the_start_first_and_halt_last() {
    assert_eq!([OREAR, YEDIDIA].map(|text| index(&machine(text))), ["49355926"; 2]);
    assert_eq!(end(&machine(OREAR)), "6 HALT 11[1]1");
    assert_eq!(end(&machine(YEDIDIA)), "6 HALT bb[b]b");
}

#[test]
fn orear_mistakes_are_named() {
    refused(&OREAR.replace("HALT", "STOP"), "\"STOP\" is not declared", &["STOP"]);
    refused(&OREAR.replace(" 1 R HALT", ""), "a rule for 0 and one for 1", &["back"]);
    refused("!ENTRY = 1 R HALT", "a rule for 0 and one for 1", &["!ENTRY"]);
    refused(&OREAR.replace("1 R HALT", "2 R HALT"), "0 or 1", &["2"]);
    refused(&OREAR.replace("1 R HALT", "1 S HALT"), "L or R", &["S"]);
    lacks_start(&OREAR.replace("!ENTRY", "main"), &["back"]);
    refused(&OREAR.replace("!ENTRY", "HALT"), "cannot have rules", &["HALT"]);
    refused(&OREAR.repeat(2), "declared twice", &["back", "back"]);
}

#[test]
fn yedidia_has_four_ways_to_stop_and_a_second_alphabet() {
    let text = "States: 1\nSTART q:\n1 -> ACCEPT; -; H\n_ -> HALT; L; E\nH -> REJECT; R; _\nE -> ERROR; -; E";
    let ends = ["1", "", "H1", "E"].map(|word| end(&on(word, text)));
    assert_eq!(ends, ["1 ACCEPT [H]", "1 HALT [_]E", "1 REJECT [1]", "1 ERROR [E]"]);
}

#[test]
fn yedidia_mistakes_are_named() {
    let changed = |from, to| YEDIDIA.replacen(from, to, 1);
    warned(&changed("2", "3"), "there are 2 states", &["States: 3"]);
    warned(&changed("b -> second; L; b", ""), "\"first\" has no rule for \"b\"", &["first"]);
    warned(&(changed("2", "3") + "third:"), "\"third\" has no rule for \"a\"", &["third"]);
    refused(&changed("States: 2", ""), "number of states", &["second:"]);
    lacks_start(&changed("START ", ""), &["States"]);
    refused(&changed("second:", "START second:"), "two states are marked", &["first", "second"]);
    refused(&changed("second:", ""), "must come before", &["a -> first"]);
    refused(&changed("b -> HALT", "a -> HALT"), "nondeterministic", &["a -> HALT", "a -> first"]);
    refused(&changed("HALT", "third"), "not declared", &["third"]);
    refused(&changed("L; b", "L; 1"), "a or b", &["1"]);
    refused(&changed("L; b", "L"), "read -> next; move; write", &["a -> first; L"]);
    refused(&YEDIDIA.repeat(2), "several machines", &["States"]);
}
