//! Each stated limit admits what is within it and names itself past it.

use itertools::Itertools;
use tm::*;

use crate::support::*;

// As the manual states them.
const MAX_TABLE: usize = 1_048_576;
const MAX_INPUT: usize = 65_536;
const MAX_NAME: usize = 1_000;
const MAX_NODES: usize = 4_194_304;
const MAX_ALIAS_EXPANSION: usize = 4_194_304;
const MAX_XML_ATTRIBUTES: usize = 64;

#[track_caller]
fn past(text: &str, options: &ReadOptions, limit: usize) {
    let error = read(text, options).map(drop).unwrap_err();
    assert!(error.is_limit() && error.message().contains(&format!("limit of {limit}")), "{error}");
}

/// A short listing with a large table.
fn diagonal(size: u32) -> String {
    let symbol = |n| if n == 0 { '_' } else { char::from_u32(0x4e00 + n).unwrap() };
    (0..size).map(|n| format!("{n} {} _ r 0", symbol(n))).join("\n")
}

#[test]
fn states_times_symbols() {
    assert_eq!(sparse(&diagonal(1024)).table().state_count().pow(2), MAX_TABLE);
    past(&diagonal(1025), &options(), MAX_TABLE);
    past(&diagonal(1024), &options().input("丁"), MAX_TABLE);
    past(&"0 _ _ r 0\n".repeat(MAX_TABLE + 1), &options().format(Format::Morphett), MAX_TABLE);
}

#[test]
fn words_and_names() {
    assert_eq!(on(&"1".repeat(MAX_INPUT), "1RA1RA").input().len(), MAX_INPUT);
    past("1RA1RA", &options().input(&"1".repeat(MAX_INPUT + 1)), MAX_INPUT);
    let named = |length| format!("0 _ _ r halt{}", "é".repeat(length - 4));
    assert_eq!(machine(&named(MAX_NAME)).table().state_count(), 2);
    past(&named(MAX_NAME + 1), &options(), MAX_NAME);
}

#[test]
fn nesting() {
    let nest = |open: &str, close: &str, depth| open.repeat(depth) + &close.repeat(depth);
    for depth in [MAX_NESTING + 1, 50_000] {
        past(&format!("Machine(x: {})", nest("[", "]", depth)), &options(), MAX_NESTING);
        past(&format!("Machine(x: {})", nest("(a:", ")", depth)), &options(), MAX_NESTING);
        past(&format!("table: {}", nest("[", "]", depth)), &options(), MAX_NESTING);
        past(&format!("table:\n  {}", nest("- ", "", depth)), &options(), MAX_NESTING);
        past(
            &format!("<structure>{}</structure>", nest("<a>", "</a>", depth)),
            &options(),
            MAX_NESTING,
        );
    }
}

#[test]
fn aliases_entities_and_attributes() {
    let level = |n| format!("x{n}: &x{n} [{}]\n", format!("*x{}, ", n - 1).repeat(9));
    past(
        &format!("table: &x0 a\n{}", (1..12).map(level).join("")),
        &options(),
        MAX_ALIAS_EXPANSION,
    );

    let entities = "<?xml version=\"1.0\"?><!DOCTYPE structure [<!ENTITY a \"b\">]><structure/>";
    assert!(read(entities, &options()).unwrap_err().message().contains("entities"));
    let attributes = (0..=MAX_XML_ATTRIBUTES).map(|n| format!("a{n}=''")).join(" ");
    past(&format!("<structure {attributes}/>"), &options(), MAX_XML_ATTRIBUTES);
}

#[test]
fn nodes() {
    past(&format!("<structure>{}", "<a/>".repeat(MAX_NODES)), &options(), MAX_NODES);
    past(&format!("{{\"rules\": [{}0]}}", "0,".repeat(MAX_NODES)), &options(), MAX_NODES);
}

#[test]
fn markdown_nests_as_deep_as_the_others() {
    let table =
        |first: &str, others: &str| format!("{first}| | 0 |\n{others}|-|-|\n{others}| A | 1RZ |");
    for (mark, indent) in [(">", ">"), ("> ", "> "), ("- ", "  "), ("1. ", "   ")] {
        let nested = |depth: usize| table(&mark.repeat(depth), &indent.repeat(depth));
        assert_eq!(end(&machine(&nested(MAX_NESTING))), "1 Z 1[0]");
        past(&nested(MAX_NESTING + 1), &options(), MAX_NESTING);
    }
    let stairs = (0..=MAX_NESTING).map(|level| "  ".repeat(level) + "+ x\n").join("");
    past(&(stairs + &table("", "")), &options(), MAX_NESTING);
    machine(&format!("{}\n\n{}", "- ".repeat(100), table("", "")));
}

/// Were they read first, the mistake at the top of each would be found first.
#[test]
fn rules_and_letters_are_counted_before_they_are_read() {
    let rows = format!("q{}\n", ",1RB".repeat(64)).repeat(MAX_TABLE / 64 + 1);
    past(&format!("state,0,0\n{rows}"), &options(), MAX_TABLE);
    past(&format!(",0,0\nA,1RA,1R{}", "q".repeat(MAX_TABLE)), &options(), MAX_NAME);
}
