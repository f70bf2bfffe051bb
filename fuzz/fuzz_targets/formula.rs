//! Any text, in the text syntax or in TPTP, is refused at a place inside it, or is a formula whose
//! nodes come after their parts.
#![no_main]

use libfuzzer_sys::fuzz_target;
use medvedev::{Formula, Node};

fuzz_target!(|text: &str| {
    let formula = match Formula::parse(text) {
        Ok(formula) => formula,
        Err(error) => return assert!(text.get(error.place()).is_some()),
    };
    assert!(formula.nodes().any(|node| node == formula.root()));
    for node in formula.nodes() {
        match formula.node(node) {
            Node::False => {}
            Node::Variable(number) => assert!(number < formula.variables().len()),
            Node::And(parts) => assert!(parts.iter().all(|&part| part < node)),
            Node::Or(left, right) | Node::Implies(left, right) => assert!(left.max(right) < node),
        }
    }
});
