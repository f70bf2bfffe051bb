//! `decide` on formulas whose answers are known.

use serde_json::Value;

use super::{data, rows};
use crate::harness::Folder;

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
fn each_jankov_formula_that_is_not_open_gets_its_answer() {
    let folder = Folder::new();
    for row in rows("frames.tsv").iter().filter(|row| row[1] != "open") {
        let found = decision(&folder, &row[3], &[]);
        assert!(found["verdict"] == row[1] && has_the_least_frame(&found, &row[2]), "{}", row[0]);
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
