//! Each link of docs/paper.md names something that its file defines.

use std::fs;
use std::path::Path;

use crate::harness::ROOT;

fn words(line: &str) -> Vec<&str> {
    let is_letter = |c: char| c.is_alphanumeric() || "_'".contains(c);
    line.split(|c| !is_letter(c)).filter(|word| !word.is_empty()).collect()
}

/// Whether the line opens, after any qualifiers, with one of `keywords` and then `name`.
fn declares(line: &str, keywords: &[&str], name: &str) -> bool {
    let qualifiers = ["pub", "crate", "super", "const"];
    let mut words = words(line).into_iter().skip_while(|word| qualifiers.contains(word));
    line.trim_start().starts_with(char::is_alphabetic)
        && words.next().is_some_and(|word| keywords.contains(&word))
        && words.next() == Some(name)
}

/// An item, `Type::method` or `Enum::Variant`. The source is formatted, so a block ends in column 0.
fn defines(source: &str, name: &str) -> bool {
    let Some((owner, member)) = name.split_once("::") else {
        return source.lines().any(|line| declares(line, &["fn", "struct", "enum"], name));
    };
    source.split("\n}\n").any(|item| {
        let inside = |opens: &dyn Fn(&str) -> bool| -> Vec<&str> {
            item.lines().skip_while(|line| !opens(line)).skip(1).collect()
        };
        let methods = inside(&|line| line.starts_with("impl") && words(line).contains(&owner));
        let variants = inside(&|line| declares(line, &["enum"], owner));
        methods.iter().any(|line| declares(line, &["fn"], member))
            || variants
                .iter()
                .any(|line| line.trim_start().split(['(', ',', ' ']).next() == Some(member))
    })
}

fn has_test(source: &str, name: &str) -> bool {
    let function = |rest: &str| rest.lines().find(|line| line.contains("fn ")).map(str::to_owned);
    source.split("#[test]").skip(1).filter_map(function).any(|line| declares(&line, &["fn"], name))
}

fn states_in_coq(source: &str, name: &str) -> bool {
    let keywords = [
        "Definition",
        "Fixpoint",
        "Inductive",
        "Record",
        "Fact",
        "Lemma",
        "Proposition",
        "Theorem",
        "Corollary",
    ];
    source.lines().any(|line| declares(line, &keywords, name))
}

#[test]
fn the_map_of_the_paper_names_real_items_and_tests() {
    let read = |path: &str| fs::read_to_string(Path::new(ROOT).join(path)).unwrap();
    let (map, mut named) = (read("docs/paper.md"), 0);
    // A link is [`name`](../path).
    for link in map.split("[`").skip(1) {
        let (name, rest) = link.split_once("`](../").unwrap();
        let path = rest.split(')').next().unwrap();
        let is_there = match path {
            _ if path.ends_with(".v") => states_in_coq,
            _ if path.contains("/tests/") => has_test,
            _ => defines,
        };
        assert!(is_there(&read(path), name), "{path} does not define {name}");
        named += 1;
    }
    assert!(named >= 50, "{named}");
}

#[test]
fn a_mention_is_not_a_definition() {
    let source = "// fn check\nimpl Torus {\n    pub fn check_all() { run(); }\n}\n\n\
                  impl Row {\n    fn check() {}\n}\n\n#[test]\nfn runs() {}\n";
    assert!(["check_all", "Torus::check_all", "Row::check"].iter().all(|n| defines(source, n)));
    assert!(!["run", "Torus", "Torus::check", "Row::check_all"].iter().any(|n| defines(source, n)));
    assert!(has_test(source, "runs") && !has_test(source, "run") && !has_test(source, "check"));
    let coq = "(* Lemma run *)\nTheorem check_all : run.";
    assert!(states_in_coq(coq, "check_all") && !states_in_coq(coq, "run"));
}
