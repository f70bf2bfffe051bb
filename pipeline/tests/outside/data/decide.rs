//! `decide` on formulas whose answers are known.

use std::fs;

use itertools::Either::{Left, Right};
use itertools::Itertools;
use medvedev::{Formula, Node, NodeId};
use serde_json::Value;

use super::{data, rows};
use crate::harness::Folder;

/// A busy computer must not change an answer.
const PATIENT: &[&str] = &["--max-time", "300"];

/// The decision, once its evidence has been read back and checked.
fn decision(folder: &Folder, formula: &str, options: &[&str]) -> Value {
    let ran = folder.run_with(&[&["decide", formula, "--format", "json"], options].concat(), b"");
    let decision = ran.json();
    let ran = ran.ends(if decision["verdict"] == "unknown" { 3 } else { 0 });
    if decision["verdict"] != "unknown" {
        folder.run_with(&["decide", formula, "--certificate", "-"], ran.out.as_bytes()).ends(0);
    }
    decision
}

/// The row's least frame is found up to F_5, and no other is ever called the least.
fn has_the_least_frame(decision: &Value, least: &str) -> bool {
    let (least, claimed) = (least.parse::<u64>().ok(), decision["least_frame"].as_u64());
    match claimed {
        Some(_) => claimed == least && decision["countermodel"]["points"].as_u64() == least,
        None => least.is_none_or(|points| points > 5),
    }
}

#[test]
#[ignore = "needs outside data"]
fn named_formulas_are_in_ml_unless_a_frame_refutes_them() {
    let folder = Folder::new();
    for row in rows("formulas.tsv") {
        let expected = if row[1] == "-" { "in ML" } else { "not in ML" };
        let found = decision(&folder, &row[3], &[]);
        assert!(found["verdict"] == expected && has_the_least_frame(&found, &row[1]), "{}", row[0]);
    }
}

#[test]
#[ignore = "needs outside data"]
fn each_jankov_formula_gets_its_answer() {
    let folder = Folder::new();
    for row in rows("frames.tsv") {
        let found = decision(&folder, &row[3], PATIENT);
        // No frame that was tried refutes an open one.
        let expected = if row[1] == "open" { "in ML" } else { &row[1] };
        assert!(found["verdict"] == expected && has_the_least_frame(&found, &row[2]), "{}", row[0]);
    }
}

#[test]
#[ignore = "needs outside data"]
fn each_theorem_that_su_does_not_reach_is_proved() {
    let folder = Folder::new();
    for row in rows("points.tsv").iter().filter(|row| row[1] != "open") {
        assert_eq!(decision(&folder, &row[3], PATIENT)["verdict"], row[1], "{}", row[0]);
    }
}

#[test]
#[ignore = "needs outside data"]
fn the_iltp_library_is_answered_but_for_the_largest_pigeonhole_problems() {
    let (folder, mut answered) = (Folder::new(), 0);
    for row in rows("iltp-all/verdicts.tsv") {
        let is_hard = ("SYJ202+1.010.p"..="SYJ202+1.020.p").contains(&row[0].as_str());
        let options: &[&str] = if is_hard { &["--max-time", "1"] } else { &[] };
        let found =
            decision(&folder, &data(&format!("iltp-all/{}", row[0])), options)["verdict"].take();
        assert!(found == row[1] || (is_hard && found == "unknown"), "{}: {found}", row[0]);
        answered += usize::from(found == row[1]);
    }
    assert!(answered >= 263, "{answered}");
}

/// The published status of `nishimura_29.p` is the intuitionistic one. It is in ML, because it follows
/// intuitionistically from Scott's axiom, and the test shows that it does.
#[test]
#[ignore = "needs outside data"]
fn the_hard_problems_of_intuit_are_answered_with_their_premises_in_either_order() {
    let folder = Folder::new();
    for row in rows("intuit/verdicts.tsv") {
        let problem = fs::read_to_string(data(&format!("intuit/{}", row[0]))).unwrap();
        let is_above_scott = row[0] == "nishimura_29.p";
        if is_above_scott {
            let scott = "fof(scott, axiom, ((~~p => p) => (p | ~p)) => (~p | ~~p)).";
            let ran = folder.run_with(&["decide", "-"], format!("{scott}\n{problem}").as_bytes());
            assert!(ran.ends(0).out.contains("is a theorem of intuitionistic logic"));
        }
        let expected = if is_above_scott { "in ML" } else { &row[1] };
        for text in [with_premises_reversed(&problem), problem] {
            let ran = folder.run_with(&["decide", "-"], text.as_bytes()).ends(0);
            assert!(ran.out.starts_with(&format!("The formula is {expected}:")), "{}", row[0]);
        }
    }
}

/// The problem in the text syntax, with the conjuncts of its antecedent from the last to the first.
fn with_premises_reversed(problem: &str) -> String {
    let formula = Formula::parse(problem).unwrap();
    let Node::Implies(antecedent, goal) = formula.node(formula.root()) else {
        return problem.to_owned();
    };
    let (mut pending, mut premises) = (vec![antecedent], Vec::new());
    while let Some(id) = pending.pop() {
        if let Node::And(conjuncts) = formula.node(id) {
            pending.extend(conjuncts);
        } else {
            premises.push(id);
        }
    }
    let premises = premises.into_iter().map(|id| spelt(&formula, id)).join(" & ");
    format!("{premises} -> {}", spelt(&formula, goal))
}

/// A disjunction of thousands is nested as deep, so this keeps a stack of its own.
fn spelt(formula: &Formula, top: NodeId) -> String {
    let (mut text, mut pending) = (String::new(), vec![Right(top)]);
    while let Some(piece) = pending.pop() {
        let (sign, operands) = match piece.map_right(|id| formula.node(id)) {
            Left(sign) => (sign, Vec::new()),
            Right(Node::False) => ("false", Vec::new()),
            Right(Node::Variable(number)) => (&*formula.variables()[number], Vec::new()),
            Right(Node::And([])) => ("true", Vec::new()),
            Right(Node::And(conjuncts)) => (" & ", conjuncts.to_vec()),
            Right(Node::Or(a, b)) => (" | ", vec![a, b]),
            Right(Node::Implies(a, b)) => (" -> ", vec![a, b]),
        };
        if operands.is_empty() {
            text += sign;
        } else {
            text += "(";
            pending.push(Left(")"));
            pending
                .extend(itertools::intersperse(operands.into_iter().rev().map(Right), Left(sign)));
        }
    }
    text
}

#[test]
#[ignore = "needs outside data"]
fn each_disguised_theorem_is_proved() {
    let folder = Folder::new();
    for row in rows("disguised.tsv") {
        let ran = folder.run_with(&["decide", &row[1]], b"").ends(0);
        assert!(ran.out.starts_with("The formula is in ML:"), "{}", row[1]);
    }
}
