//! No guess that has a rival is silent, and neither is a line that is skipped. Each expected run is
//! worked out from the rules.

use tm::{Advice, Assumption, Format};

use crate::rules::{BB2, spelt};
use crate::support::*;

#[test]
fn a_second_format_that_gives_another_machine_is_named() {
    // From 0 it halts at once. From 2 it takes one step more.
    let text = "2 _ x r 0\n0 _ y r halt\n0 x x l 2\n";
    let listing = reading(text, &options());
    assert_eq!(
        (&*end(&listing.machine), &*listing.assumed),
        ("1 halt y[_]", &[Assumption::Format(Format::Morphett)][..])
    );
    warned(text, "starts in \"2\", the first state listed", &["2 _"]);
    let list = reading(&format!("// mine\n{text}"), &options());
    assert_eq!((&*end(&list.machine), list.format), ("2 halt xy[_]", Format::Rules));
    assert!(list.warnings[0].message().contains("as a Morphett file, it is another machine"));
    assert_eq!([&listing, &list].map(|it| it.warnings[0].advice()), [Some(Advice::Format); 2]);

    let named = reading(text, &options().format(Format::Morphett));
    assert_eq!((named.warnings, named.assumed), (vec![], vec![]));
    assert_eq!(reading("0 _ y r halt", &options()).assumed, []);
}

#[test]
fn a_listing_without_its_blank_is_a_list_of_rules() {
    let text = "0 0 1 r 1\n1 0 1 l 1\n1 1 0 l halt";
    assert_eq!(end(&machine(text)), "3 halt [0]01");
    let commented = reading(&format!("# mine\n{text}"), &options().input("1"));
    assert_eq!(commented.warnings[0].advice(), Some(Advice::Format));
    // On a word, the simulator's machine may halt by reaching the blank.
    let listing = reading(text, &options().input("0"));
    assert_eq!(
        (&*end(&listing.machine), listing.warnings[0].advice()),
        ("1 1 1[_]", Some(Advice::Format))
    );
}

#[test]
fn zero_is_only_a_fallback_for_the_blank() {
    let with = |symbol: &str| format!("p,0,1,R,p\np,1,0,R,p\np,{symbol},1,L,halt");
    for symbol in ["x", "e", "#", "⊠", "0'"] {
        let text = with(symbol).replace("p,1,0", &format!("p,1,{symbol}"));
        warned(&text, &format!("but \"{symbol}\" may be meant"), &["p,1"]);
    }
    assert_eq!(advice(&with("2")), []);
    assert_eq!(advice(&format!("{}\np,#,B,L,p", with("B"))), [Advice::Blank]);
    assert_eq!(end(&machine(&with("B"))), "1 halt [B]1");
    assert_eq!(advice(&format!("{}\np,A,B,L,p", with("B"))), [Advice::Blank]);
    refused("p,a,b,R,p\np,b,a,R,p\np,⊠,a,L,halt", "is it \"⊠\"?", &["p,⊠"]);
}

#[test]
fn a_state_that_comes_earlier_in_its_series_may_be_the_start() {
    for [first, other] in
        [["s2", "s1"], ["C", "A"], ["7", "3"], ["loop", "q_init"], ["q₂", "q₁"], ["q0", "start"]]
    {
        let text = format!("{first},_,x,R,{other}\n{other},_,x,R,{first}");
        warned(&text, &format!("but \"{other}\" may be meant"), &[other]);
        assert_eq!(reading(&text, &options().start(other)).warnings, []);
    }
}

#[test]
fn a_second_order_or_orientation_that_fits_is_named() {
    let text = "0,0,1,R,0\n0,1,0,L,1\n1,0,1,L,0";
    warned(text, "\"state,read,next,move,write\" may be meant", &["0,0"]);
    assert_eq!(advice(text), [Advice::Columns]);
    // Signs that rules read are symbols, beside a column of letters.
    assert_eq!(end(&machine("p _ < S q\nq < > L halt")), "2 halt [_]>");
    assert_eq!(advice("p 0 -> q 1\nq 0 -> p 1"), [Advice::Columns]);

    assert_eq!(index(&machine("| | 0 | 1 |\n| a | 1Rb | 1Lb |\n| b | 1La | 1Rh |")), "49355926");
    let table = "| | 0 | x |\n| p | xRq | 0Lp |\n| q | xLp | - |";
    let turned = reading(table, &options().blank("0"));
    assert_eq!(turned.warnings, []);
    let guessed = reading(table, &options());
    assert_eq!(guessed.assumed[0], Assumption::StatesDown);
    assert!(guessed.warnings[0].message().contains("is taken to be \"p\", but \"0\" may be meant"));
    assert!(!reading(table, &options().start("p")).assumed.contains(&Assumption::StatesDown));
}

#[test]
fn a_cell_for_several_symbols_is_never_silently_one() {
    let with = |read: &str, write: &str| {
        format!("state;read;write;move;next\np;_;a;S;q\nq;{read};{write};R;halt")
    };
    for set in ["a,b", "a, b", "{a,b}"] {
        refused(&with(set, set), "several symbols", &["q;"]);
    }
    for wide in ["any", "else", "a/b", "a or b", "[a,b]", "?", "Σ", "*"] {
        warned(&with(wide, wide), "one ordinary symbol", &["q;"]);
    }
    warned("| | _ | other |\n| p | q,x,S | - |\n| q | - | halt,x,R |", "one ordinary", &["other"]);
    assert_eq!(end(&machine(&with("a", "a*"))), "2 halt a*[_]");
    refused(
        "δ(p,_) = (p,x,R)\nδ(p,1) = (p,1,R)\nδ(p,x) = (p,x,R), x in {0,1}",
        "several symbols",
        &["δ(p,x"],
    );
    // A name that is written, or is in the word, is a symbol.
    assert_eq!(end(&machine(&with("a,b", "x").replace("_;a;", "_;a,b;"))), "2 halt x[_]");
    assert_eq!(reading(&with("any", "x"), &options().input("any")).warnings, []);
}

#[test]
fn a_skipped_line_that_is_a_rule_or_mentions_a_guess_gets_a_warning() {
    let list = spelt(&BB2, "①,②,③,④,⑤");
    let table = "| | 0 | 1 |\n| A | 1RB | 1LB |\n| B | 1LA | 1RZ |\n";
    for text in [&*list, table, "0 _ 1 r halt\n", "0 * 1 r halt\n", "1RB1LB_1LA1RZ\n"] {
        for line in [
            "# A moves to the left",
            "# q0: scan right over 0 and 1",
            "# n = 2 states",
            "# State A: 0 -> right",
            "# the tape is infinite",
        ] {
            machine(&format!("{line}\n{text}"));
        }
    }
    for line in
        ["#C,0,1,R,A", "#q7,1,1,R,done", "#! B,1,1,R,halt", "% 1 1 L B", "// δ(B,1) = (A,0,L)"]
    {
        warned(&format!("{list}{line}"), "looks like a rule", &[line]);
    }
    warned(&table.replace("| B", "# C | 1RA | 0LB |\n| B"), "looks like a rule", &["# C"]);
    warned(&format!("```\n{list}```\nC,0,1,R,A"), "looks like a rule", &["C,0"]);
    warned(&format!("start,B,,,\nstate,read,write,move,next\n{list}"), "mentions it", &["start,B"]);
    warned("1RB1LB_1LA0RA\n```\n1RB1LB_1LA1RZ\n```", "looks like a rule", &["1RB1LB_1LA0RA"]);
    machine("; It starts in state 0.\n0 * 1 r halt");
    warned("; start state: q\n0 * 1 r q\nq * 1 r halt", "sets nothing", &["; start"]);
}

#[test]
fn declarations_above_a_list_are_read() {
    let rules = "p, x: q, y, R\nq, x: p, y, L\np, y: r, x, R\n";
    let declared =
        reading(&format!("Start state: q\nblank = x\nfinal: r, s\n\n{rules}"), &options());
    assert_eq!((&*end(&declared.machine), declared.warnings), ("2 q y[y]", vec![]));
    assert!(matches!(declared.assumed[..], [Assumption::Columns(_)]));
    assert_eq!(end(&machine("start: p\nblank: 'x'\naccept: end\np,x,y,R,end")), "1 end y[x]");
    refused(&format!("accept: R1\nblank: x\n{rules}"), "not a rule", &["accept"]);
    refused(&format!("start: p\nstart: q\n{rules}"), "not a rule", &["start: q"]);
    refused("blank_symbol: x\n\np\nx y R p\ny x L p\nz x L p", "program's own layout", &["blank"]);
}

#[test]
fn markup_and_quotes_are_no_part_of_a_name() {
    let table = |a: &str, halt: &str| {
        format!("| | 0 | 1 |\n|-|-|-|\n| {a} | 1,R,B | 1,L,B |\n| B | 1,L,A | {halt} |")
    };
    for a in ["__A__", "_A_", "***A***", "&#65;", r"\textcolor{teal}{A}", r"{\color{red}A}"] {
        for halt in ["---", "- - -", "-,-,-", "1,R,Z"] {
            assert_eq!(index(&machine(&table(a, halt))), "49355926", "{a} {halt}");
        }
    }
    let strange = reading(&table(r"\shiny{A}", "---"), &options());
    assert!(strange.warnings.iter().any(|it| it.message().contains("the LaTeX in")));
    assert_eq!(end(&machine("a__b,_,1,R,c__d\nc__d,_,1,R,a__d\na__d,_,1,S,halt")), "3 halt 11[1]");

    for header in ["", "| state | read | move | next | write\n|-|-|-|-|-\n"] {
        let text = format!("{header}| p | _ | S | q | \\|\n| q | \\| | &lt; | halt | \\|");
        assert_eq!(end(&machine(&text)), "2 halt [_]|", "{text}");
    }
    for header in ["", "state,read,write,move,next\r\n"] {
        let text = format!("{header}p,\" \",\"\"\"\",S,q\r\nq,\"\"\"\",\",\",R,halt\r\n");
        assert_eq!(end(&machine(&text)), "2 halt ,[ ]", "{text}");
    }
}

#[test]
fn arrows_brackets_and_marks_may_be_names() {
    assert_eq!(end(&machine("[p _ x -> q]\n[q _ y <- halt]")), "2 halt [x]y");
    assert_eq!(end(&machine(";_\np);x R q}\nq};y L halt")), "2 halt [x]y");
    for label in ["@end", "end!", "[end]"] {
        let marked = machine(&format!(";_\np;end,x,R\n{label};"));
        assert_eq!((&*end(&marked), marked.table().state_count()), ("1 end x[_]", 2));
    }
}

#[test]
fn a_file_of_tursi_is_read_by_its_own_rules() {
    let with = |rules: &str| format!("#! fill . #! end z\n{rules}");
    let unnamed = reading(&with("b . y L z\na . x R b"), &options());
    assert_eq!((&*end(&unnamed.machine), unnamed.assumed), ("2 z [x]y", vec![Assumption::Start]));
    assert!(unnamed.warnings[0].message().contains("\"b\" may be meant"));
    for rules in [
        "a . x R ##1\n##1 . y L z",
        "[a,1] . x R (b,2)\n(b,2) . y L z",
        "# read state move next write\na . x R b\nb . y L z",
    ] {
        assert_eq!(end(&machine(&with(rules))), "2 z [x]y", "{rules}");
    }
    refused(&with("a . x -3 z"), "moves of several cells", &["a ."]);
}
