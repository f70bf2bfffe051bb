//! Tables of states against symbols. Each is checked against the same machine in another format.

use fastrand::Rng;
use itertools::Itertools;
use tm::{Advice, Assumption, Format, Machine};

use crate::support::*;

const BB2: &str = "| | 0 | 1 |\n|---|---|---|\n| A | 1RB | 1LB |\n| B | 1LA | 1RZ |\n";

/// Marks an a with X and a b with Y, in turn. On `ab` it takes 5 steps.
const PAIRS: &str = "\
State   a           b           X           Y           _
q0      (q1, X, R)                          (q3, Y, R)
q1      (q1, a, R)  (q2, Y, L)              (q1, Y, R)
q2      (q2, a, L)              (q0, X, R)  (q2, Y, L)
q3                                          (q3, Y, R)  (q4, _, R)
*q4
";

#[test]
fn every_layout_gives_the_same_machine() {
    for text in [
        BB2,
        ",0,1\nA,1RB,1LB\nB,1LA,1RH",
        "0,1\nA,1RB,1LB\nB,1LA,1RH",
        ";A;B\n0;1RB;1LA\n1;1LB;1RH",
        "Busy beaver,,,\n,,,\n,,0,1,\n,A,1RB,1LB,\n,,,\n,B,1LA,1RH,\n",
        "δ,0,1\nA,\"B, 1, R\",\"B, 1, L\"\nB,\"A, 1, L\",\"H, 1, R\"",
        "δ,0,1\nA,(B,1,R),(B,1,L)\nB,(A,1,L),(H,1,R)",
        "0\t1\nA\t1 R B\t1 L B\nB\t1 L A\t1 R H",
        "   0    1\nA  1RB  1LB\n# the halt\nB  1LA  1RZ",
        "A B\n0 1RB 1LA\n1 1LB 1RH",
        "state  read 0  read 1\nA:  1 R B  1 L B\nB:  1 L A  1 R halt",
        "  | 0 | 1\n--+---+--\nA | B1R | B1L\nB | A1L | H1R",
        "  0 1\nA BR1 BL1\nB AL1 HR1",
        "┌───┬─────┬─────┐\n│   │ 0   │ 1   │\n│ A │ 1RB │ 1LB │\n│ B │ 1LA │ --- │\n└───┴─────┴─────┘",
        "# Title\n\nSome words.\n\n| | 0 | 1 | note |\n|-|-|-|-|\n| **A** | `1RB` | <b>1LB</b> | go |\n\
         | **B** | `1LA` | 1R**H** | |\n\nIt halts.",
        "\\begin{array}{c|cc} & 0 & 1 \\\\ q_{1} & 1Rq_2 & 1Lq_2 \\\\ q_2 & 1Lq_1 & 1Rq_h \\end{array}",
        "| state | 0 | 1 |\n| 0 | 1R1 | 1L1 |\n| 1 | 1L0 | 1RH |",
        "| symbol | 0 | 1 |\n| 0 | 1R1 | 1L0 |\n| 1 | 1L1 | 1RH |",
        include_str!("../samples/bb2.tex"),
    ] {
        assert_eq!(reading(text, &options()).format, Format::Table, "{text}");
        assert_eq!(index(&machine(text)), "49355926", "{text}");
    }
}

#[test]
fn aligned_cells_belong_to_the_heading_above_them() {
    assert_eq!(end(&on("ab", PAIRS)), "5 q4 XY_[_]");
    assert_eq!(end(&on("b", PAIRS)), "0 q0 [b]");
    let shifted = PAIRS.replace("\nq3           ", "\nq3");
    refused(&shifted, "not aligned", &["(q3, Y, R)"]);
}

#[test]
fn an_empty_cell_has_no_rule_but_three_dashes_take_a_step_as_in_standard_text() {
    for halt in ["", "-", "—", "halt"] {
        assert_eq!(end(&machine(&BB2.replace("1RZ", halt))), "5 B 1[1]11");
    }
    let dashes = reading(&BB2.replace("1RZ", "---"), &options());
    assert_eq!(dashes.machine, machine("1RB1LB_1LA---"));
    assert!(dashes.assumed.contains(&Assumption::HaltingStep));
    assert_eq!(end(&machine("| | _ | x |\n| q0 | (q0, x, S) | --- |")), "1 q0 [x]");
}

#[test]
fn the_start_and_the_blank_are_marked_given_or_assumed() {
    let order = Assumption::Columns("write,move,next".parse().unwrap());
    let assumed = [order, Assumption::Start, Assumption::Blank, Assumption::Halting];
    assert_eq!(reading(BB2, &options()).assumed, assumed);
    let marked = BB2.replace("| B", "| →B").replace("| 1 |", "| 1 (blank) |");
    let given = reading(BB2, &options().start("B").blank("1"));
    assert_eq!(
        (&machine(&marked), given.assumed),
        (&given.machine, vec![order, Assumption::Halting])
    );
    assert_eq!(end(&given.machine), "1 Z [1]");

    let hopcroft = PAIRS.replace('_', "B");
    assert_eq!(refused(&hopcroft, "is it \"B\"?", &["B"]).advice(), Some(Advice::Blank));
    let binary = hopcroft.replace("  a  ", "  0  ").replace("a,", "0,").replace("  b  ", "  c  ");
    warned(&binary, "\"B\" may be meant", &["B"]);
    refused(&PAIRS.replace('X', "□"), "could be \"□\" or \"_\"", &["_"]);
    warned(&format!("{BB2}\nStart state: B"), "not read", &["Start state"]);
    warned("| | _ |\n| q1 | (q0, 1, R) |\n| q0 | (q1, 1, R) |", "\"q0\" may be meant", &["q0"]);
}

#[test]
fn a_hash_may_be_a_symbol() {
    let text = "\tq0\n_\t(q0, #, S)\n#\t(halt, x, R)\n# a comment";
    assert_eq!(end(&machine(text)), "2 halt x[_]");
    let short = "   q0      q1\n_  q1,#,S  q0,_,R\n#          halt,x,R\n# a comment";
    for mark in ["#", "%"] {
        assert_eq!(end(&machine(&short.replace('#', mark))), "2 halt x[_]");
    }
    assert_eq!(end(&machine("symbol;q0\n_;q0,%,S\n%;halt,x,R")), "2 halt x[_]");
    let latex = "& 0 & 1 \\\\[2pt]\n% & 0LA & 0LA \\\\\nA & 1RB & 1LB \\\\[.5ex]\nB & 1LA & 1RZ";
    assert_eq!(index(&warned(latex, "looks like a rule", &["%"])), "49355926");
}

#[test]
fn a_few_long_names_do_not_outweigh_the_corner() {
    let text = "| State | _ | x' |\n| 0 | (1,x',R) | (1,x',L) |\n| 1 | (0,x',L) | (H,_,R) |";
    let lettered = reading(&text.replace('_', "b"), &options().blank("b")).machine;
    assert_eq!(index(&lettered), index(&machine(text)));
    refused(&text.replace('_', "b"), "is it \"b\"?", &["b"]);
    let across = "| State | q0 | q1 |\n| 0 | (q1,1,R) | (q0,1,L) |\n| 1 | (q1,1,L) | (qh,1,R) |";
    assert_eq!(index(&warned(across, "but \"0\" may be meant", &["0"])), "49355926");
}

#[test]
fn what_has_two_readings_is_refused() {
    refused("| | 0 | 1 |\n| 0 | 1R1 | 1L1 |\n| 1 | 1L0 | 1R0 |", "in the corner", &["0"]);
    let text = "| state | 0 | 1 |\n| 0 | 1,0,R | - |\n| 1 | - | 0,0,L |";
    assert_eq!(refused(text, "could be", &["1,0,R"]).advice(), Some(Advice::Columns));
    let run = |order: &str| end(&reading(text, &options().columns(order.parse().unwrap())).machine);
    assert_eq!(run("next,write,move"), "1 1 [0]");
}

#[test]
fn mistakes_are_named() {
    let changed = |from, to| BB2.replace(from, to);
    refused(&changed("1LA", "1XA"), "expected a cell", &["1XA"]);
    refused(&changed("1LA | 1RZ", "1XA | 1XZ"), "no rule that can be read", &["| B"]);
    assert!(
        tm::read("| | 0 | 1 |\n| A | 1XB | 1XA |\n| B | 1LA | 1RB |", &options().blank("1XB"))
            .is_err()
    );
    refused(&changed("1LA", "1LA("), "expected a cell", &["1LA("]);
    refused(&changed("1LA", "(A , L)"), "expected a cell", &["(A"]);
    refused(&changed("1RZ", "1RZ | 0LA"), "no heading", &["0LA"]);
    refused(&changed("| B", "| A"), "heads two rows", &["A", "A"]);
    refused(&changed("1RZ", "(A, 1, R), (B, 0, L)"), "nondeterministic", &["(A"]);
    refused(&changed("1RZ", "(A, 1, 0, R, L)"), "2 tapes", &["(A"]);
    refused(&changed("| 1 |", "| 1, 2 |"), "one state or one symbol", &["1, 2"]);
    warned(&changed(" 1LB |", ""), "short of cells", &["| A"]);
    refused("state,0,note\nA,,1RB", "no cell", &["state"]);
    let spread = "\tA\t\t\tB\nread\twrite\tmove\tnext state\twrite\tmove\tnext state\tstate\n0\t1\tR\tB\t1\tL\tA";
    refused(spread, "three columns", &["read"]);
    assert!(tm::read(&format!("{BB2}\n{BB2}"), &options()).is_err());
}

/// The rules by name, which is all that a table or a list fixes.
pub(crate) fn rules(machine: &Machine) -> Vec<[String; 5]> {
    let table = machine.table();
    let (state, symbol) = (|s| table.state_name(s).to_owned(), |s| table.symbol_name(s).to_owned());
    let rules = table.rules().map(|(from, read, rule)| {
        [state(from), symbol(read), symbol(rule.write), rule.movement.to_string(), state(rule.next)]
    });
    rules.sorted().collect()
}

/// Rules whose states and symbols have names of one of several kinds, some of which look alike.
pub(crate) fn named_rules(rng: &mut Rng) -> Vec<[String; 5]> {
    let states = rng.choice(["q0 q1 q2 q3", "A B C D", "0 1 2 3", "L R S N", "a b c d"]).unwrap();
    let symbols = rng.choice(["_ 0 1", "0 1 2", "□ a b", "_ # $", "_ L R", "0 A B"]).unwrap();
    let name = |names: &str, number: &str| {
        names.split(' ').nth(number.parse().unwrap()).unwrap().to_owned()
    };
    let rename = |[s, r, w, m, n]: [String; 5]| {
        [name(states, &s), name(symbols, &r), name(symbols, &w), m, name(states, &n)]
    };
    rules(&random_machine(rng)).into_iter().map(rename).collect()
}

#[test]
fn a_random_table_is_read_as_written_or_refused() {
    let (mut rng, mut read) = (Rng::with_seed(15), 0);
    for _ in 0..3000 {
        let written = named_rules(&mut rng);
        // Labels such as A and 0 are a state and a symbol, whatever the corner says.
        if written.iter().any(|rule| rule[0].parse::<u8>().is_ok() && rule[1] == "A") {
            continue;
        }
        let (down, order) =
            (rng.usize(..2), rng.choice([[2, 3, 4], [4, 2, 3], [2, 4, 3]]).unwrap());
        let labels = |field: usize| written.iter().map(move |rule| &*rule[field]).unique();
        let (delimiter, glue) =
            rng.choice([(" | ", ", "), ("\t", " "), (";", ","), (" & ", "")]).unwrap();
        let cell = |row: &str, column: &str| {
            let rule = written.iter().find(|rule| rule[down] == row && rule[1 - down] == column);
            rule.map_or("-".to_owned(), |rule| order.map(|field| &*rule[field]).join(glue))
        };
        let mut text =
            format!("{}{delimiter}{}", ["state", "symbol"][down], labels(1 - down).join(delimiter));
        for row in labels(down) {
            text += &format!(
                "\n{row}{delimiter}{}",
                labels(1 - down).map(|column| cell(row, column)).join(delimiter)
            );
        }
        let Ok(reading) = tm::read(&text, &options()) else { continue };
        assert_eq!(rules(&reading.machine), written.into_iter().sorted().collect_vec(), "{text}");
        read += 1;
    }
    assert!(read > 2000, "{read}");
}
