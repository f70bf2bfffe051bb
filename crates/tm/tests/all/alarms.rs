//! A warning needs a second reading that gives another machine, and that the user has not ruled out.

use tm::{Advice, Assumption, Format};

use crate::rules::{BB2, spelt};
use crate::support::*;

#[test]
fn a_heading_that_can_be_only_one_column_may_have_any_other_words() {
    for (header, pattern) in [
        ("Present state;Symbol on the tape;Symbol we print;Tape head motion;Next one", "①;②;③;④;⑤"),
        ("# <old_state> <seen_symbol> <new_state> <new_symbol> <direction>", "① ② ⑤ ③ ④"),
    ] {
        assert_eq!(index(&machine(&format!("{header}\n{}", spelt(&BB2, pattern)))), "49355926");
    }
    let turned = format!("state,read,write,Move tape,next\n{}", spelt(&BB2, "①,②,③,④,⑤"));
    warned(&turned, "the tape's may be meant", &["Move tape"]);
}

#[test]
fn words_that_all_labels_share_are_no_part_of_a_name() {
    for [zero, one, a, b] in [
        ["If the cell holds 0", "If the cell holds 1", "A", "B"],
        ["0 gelesen", "1 gelesen", "Zustand A", "Zustand B"],
        ["old symbol 0 (blank)", "old symbol 1", "→ Card A", "Card B"],
    ] {
        let text = format!(",{zero},{one}\n{a},1RB,1LB\n{b},1LA,1RZ");
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
}

#[test]
fn a_blank_that_is_given_or_that_nothing_else_could_be_is_not_doubted() {
    let total = |blank: &str| "p,#,1,R,q\np,1,#,L,q\nq,#,1,L,p\nq,1,1,R,p".replace('#', blank);
    assert_eq!(advice(&total("0")), [Advice::Blank]);
    assert_eq!(reading(&total("0"), &options().blank("0")).warnings, []);
    machine(&format!("blank: 0\n{}", total("0")));
    machine(&format!("# skip each 1 up to the blank\n{}", total("□")));
    warned(&format!("# blank: 1\n{}", total("□")), "mentions it", &["# blank"]);

    let unread = |input: &str, write: &str| {
        format!(
            r#"Machine(blank: "_", start: 0, input: "{input}", rules: [(0, 1, "{write}", R, 0)])"#
        )
    };
    assert_eq!(advice(&unread("", "1")), [Advice::Blank]);
    machine(&unread("11", "1"));
    machine(&unread("", "_"));
}

#[test]
fn a_star_that_no_rule_would_read_is_no_reason_for_a_second_format() {
    let reading = reading("0 _ x l 1\n1 _ * r 2\n2 x * r halt", &options());
    assert_eq!(end(&reading.machine), "3 halt x[_]");
    let format = Assumption::Format(Format::Morphett);
    assert_eq!((reading.assumed, reading.warnings), (vec![format], vec![]));
}
