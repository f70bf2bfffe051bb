//! A cell of a Markdown table is what a renderer shows, and CSV has no markup.

use itertools::Itertools;

use crate::support::*;

const TABLE: &str = "| | 0 | 1 |\n|---|---|---|\n| A | 1,R,B | 1,L,B |\n| B | 1,L,@ | 1,R,Z |\n";
const LIST: &str =
    "| A | 0 | 1 | R | B |\n| A | 1 | 1 | L | B |\n| B | 0 | 1 | L | @ |\n| B | 1 | 1 | R | Z |\n";

fn layouts() -> [String; 3] {
    let under = |header: &str| format!("{header}\n|-|-|-|-|-|\n{LIST}");
    // The second header is passed over as a title, so its rules are read a line at a time.
    [
        TABLE.to_owned(),
        under("| state | read | write | move | next |"),
        under("| von | liest | setzt | geht | nach |"),
    ]
}

#[test]
fn links_tags_entities_and_code_show_their_text() {
    let names = [
        "[A](#state-a)",
        "[**A**](https://example.org/a_b 'title')",
        "<a href=\"#a\">A</a>",
        "<kbd>A</kbd><br>",
        "<span style='color: red'>*A*</span>",
        "&#x41;",
        "`` A ``",
        "_A_ <!-- or B -->",
    ];
    for (layout, name) in layouts().iter().cartesian_product(names) {
        let text = layout.replace('@', name);
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
    for name in ["[A][first]", "[A]"] {
        let text = TABLE.replace('@', name) + "\n[first]: #a\n[A]: #a\n";
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
}

#[test]
fn a_table_may_stand_in_lists_and_quotes() {
    for (layout, (first, others)) in
        layouts().iter().cartesian_product([("* ", "  "), ("> 12. ", ">     ")])
    {
        let text =
            first.to_owned() + &layout.replace('@', "A").lines().join(&format!("\n{others}"));
        assert_eq!(index(&machine(&text)), "49355926", "{text}");
    }
}

#[test]
fn any_symbol_may_stand_in_backticks() {
    for (typed, symbol) in
        [(r"`\|`", "|"), ("`,`", ","), ("`*`", "*"), ("`$`", "$"), (r"`\`", r"\")]
    {
        let text = format!(
            "| | ` ` | {typed} |\n|-|-|-|\n| p | (q, {typed}, S) | |\n| q | (z, {typed}, L) | (q, ` `, S) |"
        );
        assert_eq!(end(&reading(&text, &options()).machine), format!("3 z [ ]{symbol}"), "{text}");
    }
}

#[test]
fn what_only_looks_like_markup_is_a_name() {
    let text = "| | _ | a*b | <b> |\n|-|-|-|-|\n| p_ | (p_,a*b,S) | (p_, <b>, S) | (*z, a*b, R) |";
    assert_eq!(end(&machine(text)), "3 z a*b[_]");
}

#[test]
fn a_mistake_keeps_its_place_and_a_comment_its_end() {
    let table = TABLE.replace('@', "A");
    refused(&table.replace("1,R,Z", "[é](#z)"), "found \"é\"", &["[é](#z)"]);
    refused(&table.replace("1,R,Z", "1,R,Z | 0,L,A"), "no heading", &["0,L,A"]);
    let hidden = format!("{table}<!-- to do\n| Z | 0,R,Z | 0,R,Z |");
    assert_eq!(index(&warned(&hidden, "looks like a rule", &["| Z"])), "49355926");
}

#[test]
fn csv_has_no_markup() {
    for name in ["__p__", "`p`", "<i>p", "$p$", r"p\_"] {
        for text in [
            format!("p,_,x,S,{name}\np,x,x,R,z"),
            format!("state,read,write,move,next\np,_,x,S,{name}\np,x,x,R,z"),
        ] {
            assert_eq!(end(&reading(&text, &options()).machine), format!("1 {name} [x]"));
        }
    }
    assert_eq!(end(&reading("p _ x S __p__\np x x R z", &options()).machine), "1 __p__ [x]");
}
