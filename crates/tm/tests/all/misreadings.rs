//! The rules that catch a misreading, whatever things are called. Each expected run is worked out from
//! the rules.

use itertools::Itertools;
use tm::{Advice, Assumption, Format};

use crate::rules::{BB2, spelt};
use crate::support::*;

const TABLE: &str = "| | 0 | 1 |\n|---|---|---|\n| A | 1RB | 1LB |\n| B | 1LA | 1RZ |\n";

fn messages(text: &str) -> Vec<String> {
    reading(text, &options()).warnings.iter().map(|it| it.message().to_owned()).collect()
}

#[test]
fn shape_a_machine_with_no_missing_rule_may_have_another_blank() {
    for text in ["p 0 1 R q\np 1 1 R p\nq 0 0 L p\nq 1 0 L q", "| | 0 |\n| A | 0RB |\n| B | 0LA |"]
    {
        warned(text, "no rule is missing", &[""]);
        assert_eq!(advice(text), [Advice::Blank]);
        assert!(
            reading(text, &options().blank("_"))
                .warnings
                .iter()
                .all(|it| !it.message().contains("missing"))
        );
    }
    // Standard text names its blank.
    machine("0RB0RB_0LA0LA");
}

#[test]
fn shape_a_state_that_is_never_left_may_be_final() {
    let list = "p _ x R ende\nende _ _ S ende\n";
    warned(list, "the line \"accept: ende\"", &["ende _"]);
    assert_eq!(end(&reading(&format!("accept: ende\n{list}"), &options()).machine), "1 ende x[_]");
    warned(&format!("#! fill _\n{list}"), "\"#! end ende\"", &["ende _"]);
    for text in [
        &format!("state read write move next\n{list}"),
        "| | _ |\n| p | ende,x,R |\n| ende | ende,_,S |",
    ] {
        warned(text, "mark it as \"*ende\"", &[""]);
        let (above, last) = text.trim_end().rsplit_once('\n').unwrap();
        let marked = format!("{above}\n{}", last.replacen("ende", "*ende", 1));
        assert_eq!(end(&reading(&marked, &options()).machine), "1 ende x[_]");
    }
    machine(&format!("{list}p x x R z"));
}

#[test]
fn shape_a_state_without_rules_is_assumed_to_halt_whatever_its_name() {
    for name in ["halt", "fertig", "q7"] {
        let text = format!("p _ x R {name}");
        assert!(reading(&text, &options()).assumed.contains(&Assumption::Halting));
        assert_eq!(end(&machine(&text)), format!("1 {name} x[_]"));
        let declared = reading(&format!("accept: {name}\n{text}"), &options());
        assert!(!declared.assumed.contains(&Assumption::Halting));
    }
}

#[test]
fn shape_names_that_are_alike_get_a_warning() {
    let with = |next: &str| format!("q0,_,x,R,q_1\nq_1,_,x,R,{next}");
    for name in ["Q_1", "q1", "q₁"] {
        warned(&with(name), "different states", &["q_1,_", "q_1,_"]);
    }
    machine(&with("q_1'"));
    warned("p,_,X,S,q\nq,x,x,R,z", "different symbols", &["", ""]);
    machine("p,_,X,S,q\nq,X,x,S,q\nq,x,x,R,z");
}

#[test]
fn whole_no_word_that_may_change_a_label_or_a_heading_is_dropped() {
    refused(&TABLE.replace("| 1 |", "| symbol not 0 |"), "\"symbol not 0\"", &["symbol not"]);
    refused(&TABLE.replace("| 0 | 1 |", "| 2 or 0 | 2 or 1 |"), "2 or 0", &["2 or 0"]);
    refused("| | symbol not 0 |\n| A | 1RZ |", "symbol not 0", &["symbol not"]);
    for label in ["B (state 2)", "B (not final)"] {
        refused(&TABLE.replace("| B", &format!("| {label}")), label, &[label]);
    }
    assert_eq!(index(&machine(&TABLE.replace("| A", "| A (start state)"))), "49355926");
    let rules = spelt(&BB2, "①,②,③,④,⑤");
    warned(&format!("state,read,write,paper moves,next\n{rules}"), "\"paper moves\"", &["paper"]);
    warned(&format!("# state read write paper_moves next\n{rules}"), "paper_moves", &[""]);
    machine(&format!("Current state,Scanned symbol,Symbol to write,Move (L/R),Go to\n{rules}"));
}

#[test]
fn whole_no_cell_is_split_and_no_two_names_are_merged_in_silence() {
    let order = options().columns("write,move,next".parse().unwrap());
    for pattern in ["| ① | ② | ③ | ④ (+) | ⑤ |", "①,②,③,④[x],⑤"] {
        assert!(tm::read(&spelt(&BB2, pattern), &order).is_err(), "{pattern}");
    }
    for marked in [r"\mathbf{1}", r"\underline{1}", "**1**", "<u>1</u>"] {
        let text = TABLE.replace("1LB", &format!("{marked}LB"));
        warned(&text, "two fonts", &[marked, "1RB"]);
    }
    machine(&TABLE.replace(" 1R", r" \mathtt{1}R").replace(" 1L", r" \mathtt{1}L"));
}

#[test]
fn whole_bare_punctuation_is_a_rule_unless_it_is_drawn() {
    let text = "#! fill +\np + + R ~\n~ + - = ~\n=========\n+:-:+:-:+\n~ ~ ~\n...";
    assert_eq!(end(&reading(text, &options()).machine), "2 ~ [-]");
}

#[test]
fn prose_that_mentions_a_guess_is_quoted_first() {
    let list = spelt(&BB2, "①,②,③,④,⑤");
    for text in [&*list, TABLE] {
        for (line, advice) in [
            ("# We begin on blanks, which are ones.", Advice::Blank),
            ("# 1 stands for the blank, not 0", Advice::Blank),
            ("# B is where it starts", Advice::Start),
            ("<!-- initially B -->", Advice::Start),
        ] {
            let text = format!("{line}\n\n{text}");
            warned(&text, "mentions it", &[line.trim_matches(['<', '!', '-', '>', ' '])]);
            assert_eq!(crate::support::advice(&text), [advice]);
        }
        for line in ["# It starts in A.", "# halt: never", "# L = { a | a = a^R }", "# input: 01"] {
            machine(&format!("{line}\n{text}"));
        }
    }
    let text = format!("# B is where it starts\n{list}");
    for start in ["A", "B"] {
        assert_eq!(reading(&text, &options().start(start)).warnings, []);
    }
    machine(&format!("start: A\n{text}"));

    let both = messages("# the blank is written 2\np 0 0 R p\np 2 2 R p");
    assert!(both[0].contains("mentions it") && both[1].contains("no rule is missing"), "{both:?}");
}

#[test]
fn prose_is_skipped_but_neither_a_final_state_nor_a_tape() {
    let list = spelt(&BB2, "①,②,③,④,⑤");
    warned(&format!("{TABLE}\naccept: B"), "the run goes on", &["accept"]);
    machine(&format!("{TABLE}\naccept: Z"));
    machine(&format!("Exercise 1\nAlphabet: 0 1\nFinal exam\n{list}"));
    refused(&format!("Wort: 0 1 1\n{list}"), "five fields", &["Wort"]);
}

#[test]
fn library_markdown_is_read_as_it_is_shown() {
    let quoted = |text: &str| text.lines().map(|line| format!("> {line}\n")).join("");
    for text in [
        format!("{TABLE}\n<!-- é\n\n| Z | 0RZ | 0RZ |\n-->"),
        TABLE.replace("1LA", "1LA <!-- was 0LA -->"),
        quoted(TABLE),
        quoted(&quoted("```\n1RB1LB_1LA1RZ\n```")),
        "1. This one:\n\n   ```\n   1RB1LB_1LA1RZ\n   ```\n\n<!--\n```\n1RA1RA\n```\n-->"
            .to_owned(),
    ] {
        assert_eq!(index(&reading(&text, &options()).machine), "49355926", "{text}");
    }
    for sign in "~^@!?$=#[".chars() {
        let rules = format!("| p | _ | \\{sign} | S | q |\n| q | `{sign}` | _ | R | z |");
        let text = format!("| state | read | write | move | next |\n|-|-|-|-|-|\n{rules}");
        assert_eq!(end(&machine(&text)), "2 z [_]", "{text}");
    }
    assert_eq!(end(&machine("| | _ |\n|-|-|\n| p | (_,R,q_) |\n| q_ | _,R,z |")), "2 z [_]");
}

#[test]
fn library_a_rectangle_of_commas_has_its_own_cells() {
    assert_eq!(end(&machine("state,(,_\np,)Lz,(Sp\n")), "2 z [_])");
}

#[test]
fn twin_a_star_alone_is_a_guess_of_the_format() {
    let wild = reading("0 _ x r 1\n1 * * l halt", &options());
    assert_eq!((wild.assumed, wild.warnings), (vec![Assumption::Format(Format::Morphett)], vec![]));
    let marks = "0 _ * l 1\n1 _ _ r 2\n2 * x r halt";
    warned(marks, "has * as an ordinary symbol", &["0 _"]);
    assert_eq!(advice(marks), [Advice::Format]);
    // No list of rules has `*` for a state.
    assert_eq!(reading("0 _ * r *\n0 x x r halt", &options()).assumed, []);
}

#[test]
fn twin_standard_text_has_the_comments_and_the_columns_of_a_list() {
    for text in [
        "// mine\n1RB1LB_1LA1RZ",
        "% mine\n1RB1LB_1LA1RZ // not 1RB1LB_1LA0RZ",
        "1RB1LB_1LA1RZ_(champion)",
        "1RB1LB_1LA1RZ,halt,NGRAM_CPS_IMPL2_params_2_2_2_200",
        "IMPL1;1RB1LB_1LA1RZ",
    ] {
        assert_eq!(index(&machine(text)), "49355926", "{text}");
    }
    refused("1RB1LB_(1LA1RZ)", "cut off", &["1LA1RZ", "1RB1LB"]);
}
