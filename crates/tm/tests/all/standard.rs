//! bbchallenge's standard text.

use fastrand::Rng;
use tm::{Advice, Configuration, Format};

use crate::support::*;

const BB2: &str = "1RB1LB_1LA1RZ";

#[test]
fn every_spelling_gives_the_same_machine() {
    assert_eq!(end(&machine(BB2)), "6 Z 11[1]1");
    for text in [
        "1RB1LB_1LA---",
        "1RB1LB_1LA1RH",
        "1rb1lb_1la1rz",
        r"1RB1LB\_1LA1RZ",
        "1RB1LB_1LA1RZ Halt 6 4",
        "1RB1LB_1LA1RZ\t6 4 1 2",
        "1RB1LB_1LA1RZ,halt,6",
        "1RB1LB_1LA1RZ # not 1RB1LB_1LA0RZ",
        "# one\n\n# two\n  1RB1LB_1LA1RZ  \n",
        "`1RB1LB_1LA1RZ`",
        "“1RB1LB_1LA1RZ”",
        "7,1RB1LB_1LA1RZ,3rd",
        "https://bbchallenge.org/1RB1LB_1LA1RZ",
        "https://bbchallenge.org/1RB1LB_1LA---?s=10000&w=300",
        "bbchallenge.org/1RB1LB_1LA1RZ&status=halt",
        "<https://wiki.bbchallenge.org/wiki/1RB1LB_1LA1RZ#Analysis>",
        "https://wiki.bbchallenge.org/w/index.php?title=1RB1LB_1LA1RZ&oldid=1",
        "1RB 1LB  1LA 1RZ",
        "1RB\u{a0}1LB\t1LA 1RZ",
        "1RB 1LB  1LA ...  Halt 6 4",
        "1RB 1LB _ 1LA 1RZ",
        "1RB1LB 1LA1RZ",
        "1RB1LB_\n1LA1RZ",
        "1RB\t1LB # A\n\n1LA\t---",
        "1RB1LB_1LA0L-",
        "B1R B1L  A1L H1R",
        "B1RB1L_A1L---",
        "BR1 BL1  AL1 ---",
    ] {
        assert_eq!(reading(text, &options()).format, Format::Standard, "{text}");
        assert_eq!(index(&machine(text)), "49355926", "{text}");
    }
}

#[test]
fn all_letters_past_the_last_row_are_one_last_state_if_a_rule_enters_it() {
    let several = machine("1RB1RH_---0LZ");
    assert_eq!(several.table().state_count(), 3);
    assert_eq!(several.to_standard().unwrap(), "1RB1RZ_1RZ0LZ");
    assert_eq!(machine("1RB1LB_1LA1RA").table().state_count(), 2);
    assert_eq!(end(&machine("1RB---_------_------")), "2 Z 11[0]");
    assert_eq!(end(&machine("1RB--- ------")), "2 Z 11[0]");
    assert_eq!(end(&machine("---")), "1 Z 1[0]");
    assert_eq!(end(&warned("1RB1LB_1LA1RC", "no row for C", &["1RC"])), "6 C 11[1]1");
}

#[test]
fn h_l_r_and_z_are_states_where_there_are_rows_for_them() {
    let mut rows = vec!["------"; 18];
    (rows[0], rows[7], rows[11], rows[17]) = ("1LH---", "1LL---", "1LR---", "0LZ---");
    assert_eq!(end(&machine(&rows.join("_"))), "4 Z [0]0111");
    rows.resize(26, "------");
    let full = machine(&rows.join("_"));
    assert_eq!(end(&full), "5 HALT 1[0]111");
    assert_eq!(machine(&full.to_standard().unwrap()), full);
    rows.push("------");
    refused(&rows.join("_"), "26 rows", &["------"]);
}

#[test]
fn mistakes_are_named() {
    refused("1RB1LB_1LA", "ragged", &["1LA", "1RB1LB"]);
    refused("1RB1LB_1LA1R", "three characters", &["1LA1R"]);
    refused("1RB1LB_1LA1RZ_", "empty", &[""]);
    refused("1XB1LB_1LA1RZ", "L or R", &["1XB"]);
    refused("1RB1LB 1XA1RZ", "L or R", &["1XA"]);
    refused("1RB 1LB  1XA 1RZ", "L or R", &["1XA"]);
    refused("1RB1LB_A1L1RZ", "as in 1RB", &["A1L"]);
    refused("1RB2LB_1LA1RZ", "writes 2", &["2LB"]);
    refused("1RB1LB_1LA—", "three hyphens", &["—"]);
    for cut in [
        "1RB1LB;1LA1RZ",
        "1RB1LB|------",
        "1XB1XB,1LA1RZ",
        "1RB,1LB,1LA,1RZ",
        "1rb1lb/1la1rz",
        "1RB1LB)LA1RZ",
        "RB1LB 1LA1RZ",
        "1RB1LB LA1L1RZ",
    ] {
        refused(cut, "cut off", &["", ""]);
    }
    refused("1RB 1RZ 1LB 0RC 1LC 1LA", "6 cells are evenly spaced", &["1RB 1RZ"]);
    refused("1RB1LB_1LA1RZ\n1RA1RA", "several machines", &["1RA1RA", BB2]);
    refused("Champion\n1RB1LB_1LA1RZ", "start a comment with #", &["Champion"]);
    refused("1RB1LB_1LA1RZ 1RA1RA_------", "several machines", &["1RA1RA", BB2]);
    refused("1RB1LB_1LA0LC 1RZ1LA", "cut off", &["1RZ1LA", "1RB"]);
    refused("https://bbchallenge.org/7410754&s=10", "seed database", &["7410754"]);
    refused("https://bbchallenge.org/story", "does not end in a machine", &["https"]);
    assert_eq!(refused("49355926\n", "an index", &["49355926"]).advice(), Some(Advice::Index));
}

#[test]
fn options_give_a_word_and_a_start() {
    let machine = reading(BB2, &options().start("b").input("1 0 1")).machine;
    assert_eq!(end(&machine), "1 Z 1[0]1");
    refused_with(BB2, &options().input("12"), "letter \"2\"", &[]);
    refused_with(BB2, &options().start("C"), "no state \"C\"", &[]);
}

#[test]
fn written_text_reads_back_to_the_same_run() {
    let mut rng = Rng::with_seed(7);
    let mut written = 0;
    for original in (0..3000).map(|_| random_machine(&mut rng)) {
        let Ok(text) = original.to_standard() else { continue };
        let copy = sparse(&text);
        let (mut ours, mut theirs) = (Configuration::blank(), Configuration::blank());
        for _ in 0..30 {
            assert_eq!(ours.step(original.table()), theirs.step(copy.table()), "{text}");
            assert_eq!(tape(&original, &ours), tape(&copy, &theirs), "{text}");
        }
        written += 1;
    }
    assert!(written > 500);
}

#[test]
fn a_machine_without_standard_text_says_why() {
    let why = |machine: tm::Machine| machine.to_standard().unwrap_err().to_string();
    assert!(why(on("1", BB2)).contains("input word"));
    assert!(why(machine("0 _ _ * 0")).contains("does not move"));
    assert!(why(machine("0 _ 1 r 0")).contains("would add a step"));
    assert!(why(reading(BB2, &options().start("Z")).machine).contains("first step"));
    let wide: String = ('a'..='j').map(|symbol| format!("0 {symbol} _ r 0\n")).collect();
    assert!(why(sparse(&wide)).contains("11 symbols"));
    let long: String = (0..27).map(|state| format!("{state} _ _ r 0\n")).collect();
    assert!(why(sparse(&long)).contains("27 states"));
}
