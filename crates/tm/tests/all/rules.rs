//! Lists of rules, and Tursi's files. Each expected run is worked out from the rules.

use fastrand::Rng;
use itertools::Itertools;
use tm::{Advice, Assumption, Columns, Format, Machine, Move, ReadOptions};

use crate::support::*;
use crate::tables::{named_rules, rules};

pub(crate) const BB2: [[&str; 5]; 4] = [
    ["A", "0", "1", "R", "B"],
    ["A", "1", "1", "L", "B"],
    ["B", "0", "1", "L", "A"],
    ["B", "1", "1", "R", "H"],
];

/// Rules in a pattern where ①, ②, ③, ④ and ⑤ stand for state, read, write, move and next.
pub(crate) fn spelt<S: AsRef<str>>(rules: &[[S; 5]], pattern: &str) -> String {
    let line = |rule: &[S; 5]| {
        "①②③④⑤"
            .chars()
            .zip(rule)
            .fold(format!("{pattern}\n"), |line, (mark, field)| line.replace(mark, field.as_ref()))
    };
    rules.iter().map(line).collect()
}

fn in_order(order: &str) -> ReadOptions {
    options().columns(order.parse().unwrap())
}

pub(crate) const PATTERNS: [&str; 16] = [
    "① ② ③ ④ ⑤ # a comment",
    "① ② ⑤ ③ ④",
    "①\t②\t④\t③\t⑤",
    "①,②,③,④,⑤",
    "①;②;⑤;③;④",
    "①, ② -> ⑤, ③, ④ // a comment",
    "① ② → ③ ④ ⑤ ; a comment",
    "(①, ②, ③, ⑤, ④),",
    "<①, ②, ③, ④, ⑤>",
    "δ(①,②) = (⑤,③,④)",
    "- δ( ①, ② ) = ( ⑤, ③, ④ )   and so on",
    "('①', '②'): ('⑤', '③', '④'),",
    "\"①\",\"②\",\"③\",\"④\",\"⑤\"",
    "| ① | ② | ③ | ④ | ⑤ |",
    r"\delta(①, ②) &= (⑤, ③, ④) \\",
    "①: ②/③,④ => ⑤",
];

#[test]
fn any_usual_punctuation_gives_the_same_machine() {
    for text in PATTERNS.map(|pattern| format!("Busy beaver\n\n{}", spelt(&BB2, pattern))) {
        assert_eq!(reading(&text, &options()).format, Format::Rules, "{text}");
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
    for (left, right) in [("left", "RIGHT"), ("<", ">"), ("←", "→"), ("-1", "1"), ("<-", "->")]
    {
        let text = spelt(&BB2, "①,②,③,④,⑤").replace('L', left).replace(",R", &format!(",{right}"));
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
    assert_eq!(end(&on("1011", include_str!("../samples/increment.rules"))), "8 done 1[1]00");
}

#[test]
fn punctuation_may_be_a_symbol() {
    assert_eq!(end(&machine("a _ b ( S\nb ( c , S\nc , d # S\nd # halt ) R")), "4 halt )[_]");
    let text =
        "δ(a, _) = (b, (, S)\nδ(b, () = (c, ',', S)\nδ(c, ',') = (d, $, S)\nδ(d, $) = (halt, $, R)";
    assert_eq!(end(&machine(text)), "4 halt $[_]");
    refused("δ(a, 0) = (b, 1, R)\nδ(b, ) = (a, 1, R)", "five fields", &["δ(b"]);
    warned("a,_,*,S,b\nb,*,1,R,halt", "ordinary symbol", &["a,_"]);
}

#[test]
fn a_header_or_an_option_gives_the_order() {
    let body = spelt(&BB2, "④,⑤,②,①,③");
    for header in [
        "move,next,read,state,write",
        "Direction,New state,Symbol,From,New symbol",
        "# move next read state write",
    ] {
        let reading = reading(&format!("{header}\n{body}"), &options());
        assert_eq!(index(&reading.machine), "49355926");
        assert_eq!(reading.assumed, [Assumption::Start, Assumption::Blank, Assumption::Halting]);
    }
    assert_eq!(index(&reading(&body, &in_order("move,next,read,state,write")).machine), "49355926");
    let ditto = "Notes\n\n| State | Read | Write | Move | Next |\n|-|-|-|-|-|\n| `a` | blank | 1 | stay | `a` |\n\
                 | | 1 | 0 | left | `done` |\n| | 0 | - | - | - |\n\nMore notes.";
    assert_eq!(end(&machine(ditto)), "2 done [blank]0");
    warned(
        &format!("state,read,write,move,next,weight\n{}", spelt(&BB2, "①,②,③,④,⑤,1")),
        "unknown field",
        &["weight"],
    );
    let hash = "_ a # S a\n# a 1 R halt\n# a comment";
    assert_eq!(end(&reading(hash, &in_order("read,state,write,move,next")).machine), "2 halt 1[_]");
    for wrong in ["", "state,read", "next,next,move", "state,read,write,move,next,tape"] {
        assert!(wrong.parse::<Columns>().is_err(), "{wrong}");
    }
    let ron = "Machine(blank: 0, start: 0, rules: [])";
    refused_with(ron, &in_order("next,write,move"), "fixes the order", &[]);
}

#[test]
fn what_has_two_readings_is_refused() {
    let text = "0 0 1 0 R\n1 1 0 0 L";
    assert_eq!(refused(text, "could be", &["0 0 1 0 R"]).advice(), Some(Advice::Columns));
    assert_eq!(end(&reading(text, &in_order("next,write,move")).machine), "1 1 [0]");
    refused("0 q0 1 q1 R\n1 q1 1 q0 L", "before the state", &["0 q0"]);
    refused("a,0,1,R,b; b,0,1,L,a", "one rule", &["a,0"]);
    assert_eq!(
        refused("q0,a,b,R,q0", "which symbol is the blank", &["q0"]).advice(),
        Some(Advice::Blank)
    );
    assert!(tm::read("a,_,1,0,b\nb,_,1,1,a", &options()).unwrap_err().is_unrecognised());
}

#[test]
fn nothing_but_a_title_or_a_comment_is_skipped() {
    let list = spelt(&BB2, "①,②,③,④,⑤");
    assert_eq!(
        refused(&format!("{list}start: B"), "own layouts", &["start"]).advice(),
        Some(Advice::Start)
    );
    for line in ["B", "0110", "Tape 0110", "input = 1", "Begin in B"] {
        refused(&format!("{line}\n{list}"), "own layouts", &[line]);
    }
    refused(&list.replace("A,0,1,R", "A,0,1,X"), "five fields", &["A,0,1,X"]);
    refused(&list.replace("R,H", "X,H"), "expected a move", &["B,1"]);
    refused(&list.replace("R,H", "R"), "five fields", &["B,1"]);
    refused(&format!("{list}A,0,0,L,A"), "nondeterministic", &["A,0,0", "A,0,1"]);
    refused(&format!("{list}A,0,0,1,1,L,R,A"), "2 tapes", &["A,0,0"]);
    refused(&format!("{list}δ(A,2) = {{(A,0,L), (B,1,R)}}"), "nondeterministic", &["δ"]);
    let headed = format!("state,read,write,move,next\n{list}");
    refused(&headed.replace("R,H", "X,H"), "no rule that can be read", &["B,1"]);
    refused(
        "state,read1,read2,write1,write2,move1,move2,next\na,0,0,1,1,R,L,a",
        "2 tapes",
        &["state"],
    );
    warned("a,_,1,R,halt\nhalt,_,_,S,halt", "is never left", &["halt,_"]);
}

#[test]
fn a_second_rule_on_a_line_is_read_or_refused_and_never_dropped() {
    for (pattern, glue, (left, right)) in itertools::iproduct!(
        ["① ② ③ ④ ⑤", "(① ② ③ ④ ⑤)", "①,②,③,④,⑤", "① ② -> ⑤ ③ ④", "δ(①,②) = (⑤,③,④)"],
        ["; ", " ", ", ", ", and "],
        [("L", "R"), ("left", "right"), ("←", "→"), ("-1", "+1"), ("-1", "1")]
    ) {
        let text = spelt(&BB2, pattern).replace('L', left).replace('R', right);
        let text = text.lines().tuples().map(|(one, two)| [one, two].join(glue)).join("\n");
        match tm::read(&text, &options()) {
            Ok(reading) => assert_eq!(index(&reading.machine), "49355926", "{text}"),
            Err(_) => assert!(!pattern.starts_with('δ') || glue == "; ", "{text}"),
        }
    }
    let remarks = spelt(&BB2, "① ② ③ ④ ⑤ ; ① moves to the left end");
    assert_eq!(index(&machine(&remarks)), "49355926");
    let actions = format!("| State | Read | Action |\n{}", spelt(&BB2, "| ① | ② | (⑤, ③, ④) |"));
    assert_eq!(index(&machine(&actions)), "49355926");
    let angled = spelt(&BB2, r"\langle ①, ②, ③, ④, ⑤ \rangle \\[2pt]");
    assert_eq!(index(&machine(&angled)), "49355926");
}

#[test]
fn what_would_change_a_rule_is_not_taken_for_a_remark() {
    let first = "δ(q0,_) = (q1,1,R)\nδ(q1,1) = (q0,1,L)\n";
    for condition in [
        "for all a",
        "for a = 0, 1",
        "where a ∈ {0,1}",
        "(a ≠ _)",
        "| (q0,1,left)",
        "or (q0,1,←)",
        r"$\forall a$",
    ] {
        let text = format!("{first}δ(q1,a) = (q1,a,R) {condition}");
        assert!(tm::read(&text, &options()).is_err(), "{text}");
    }
    refused(&format!("{first}δ(q1,a) = (q1,a,R) for all a"), "several symbols", &["δ(q1,a"]);
    refused(&format!("{first}δ(q1,_) = {{(q1,1,→), (q0,1,←)}}"), "nondeterministic", &["δ(q1,_"]);
    refused(&format!("δ(init, _) = halt\n{first}"), "not a rule", &["δ(init"]);
    refused("start,_,1,H,halt\nloop,_,1,R,loop\nloop,1,1,R,loop", "five fields", &["start"]);
}

#[test]
fn a_setting_in_a_comment_or_outside_the_fence_gets_a_warning() {
    let list = spelt(&BB2, "①,②,③,④,⑤");
    for line in ["# Start state: B", "# blank: 1", "// startState: B"] {
        warned(&format!("{line}\n{list}"), "not read", &[line]);
    }
    warned(&format!("Start state: B\n```\n{list}```\n"), "not read", &["Start"]);
}

#[test]
fn a_command_in_a_comment_of_morphetts_is_no_command() {
    let listing = "; old: #! start a\n0 _ 1 r halt ; #! end 0\na _ 1 l a";
    assert_eq!(end(&sparse(listing)), "1 halt 1[_]");
}

#[test]
fn a_random_list_is_read_as_written_or_refused() {
    let (mut rng, mut read) = (Rng::with_seed(16), 0);
    for _ in 0..3000 {
        let written = named_rules(&mut rng);
        let text = spelt(&written, rng.choice(PATTERNS).unwrap());
        let Ok(reading) = tm::read(&text, &options().format(Format::Rules)) else { continue };
        assert_eq!(rules(&reading.machine), written.into_iter().sorted().collect_vec(), "{text}");
        read += 1;
    }
    assert!(read > 1800, "{read}");
}

#[test]
fn tursi_commands() {
    let sample = include_str!("../samples/increment.tursi");
    assert_eq!(end(&machine(sample)), "8 done 1[1]00");
    assert_eq!(reading(sample, &options()).assumed, []);
    let with =
        |commands: &str| format!("#! fill . #! end z\n{commands}\na . ## 1 b # go\nb x ## 0 z");
    assert_eq!(end(&machine(&with("#! write -1< xx 1 .x #! write 1 x"))), "2 z xx#[#]x");
    assert_eq!(end(&warned(&with("#! end b"), "is final", &["b x"])), "1 b #[.]");
    warned(&with("#! strat b"), "unknown field", &["strat"]);
    refused(&with("#! fill 0"), "given twice", &["0", "."]);
    refused("#! fill 01\na 0 1 R z", "pattern", &["01"]);
    refused("#! fill 0\na 0 1 2 z", "expected a move", &["a 0"]);
    assert!(tm::read(&with("#! write 70000 x"), &options()).unwrap_err().is_limit());
}

#[test]
fn rules_in_code() {
    let rule = |[state, read, write, movement, next]: [&'static str; 5]| {
        (state, read, write, if movement == "L" { Move::L } else { Move::R }, next)
    };
    assert_eq!(index(&Machine::from_rules("A", "0", BB2.map(rule)).unwrap()), "49355926");
    assert_eq!(index(&Machine::from_rules("A", "0", []).unwrap()), "0");
    assert!(Machine::from_rules("Q", "0", BB2.map(rule)).is_err());
    let clash = [BB2[0], ["A", "0", "0", "L", "A"]].map(rule);
    assert!(
        Machine::from_rules("A", "0", clash).unwrap_err().message().contains("nondeterministic")
    );
}
