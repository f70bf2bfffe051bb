//! `decide`: its three answers, and the check of a saved one.

use serde_json::{Value, json};

use crate::harness::{Folder, ROOT};

const KREISEL_PUTNAM: &str = "(~p->q|r)->(~p->q)|(~p->r)";
const DEPTH_2: &str = "q|(q->p|~p)";

/// Runs `--certificate` on a decision that `spoil` has changed.
fn spoilt(formula: &str, spoil: impl FnOnce(&mut Value)) -> crate::harness::Ran {
    let folder = Folder::new();
    let mut decision = folder.json(&format!("decide {formula}"));
    spoil(&mut decision);
    folder.write("saved.json", decision.to_string());
    folder.run(&format!("decide {formula} --certificate saved.json"))
}

#[test]
fn each_answer_says_why_and_is_a_certificate_for_its_own_formula() {
    let folder = Folder::new();
    for (formula, verdict, why, other) in [
        ("p->p", "in ML", "a theorem of intuitionistic logic", "q->q"),
        (KREISEL_PUTNAM, "in ML", "1 instance of the axiom su", "(p->q|r)->(p->q)|(p->r)"),
        (DEPTH_2, "not in ML", "A valuation on F_3", "q->q"),
    ] {
        let text = folder.run(&format!("decide {formula}")).ends(0).says(&[why]).out;
        let data = folder.json(&format!("decide {formula}"));
        assert_eq!((&data["format"], &data["verdict"]), (&json!("decision"), &json!(verdict)));
        for file in ["saved.json", "saved.ron"] {
            folder.ok(&format!("decide {formula} -o {file}"));
            assert_eq!(folder.ok(&format!("decide {formula} --certificate {file}")), text);
            folder.run(&format!("decide {other} --certificate {file}")).ends(1).says(&["refused"]);
        }
    }
}

#[test]
fn a_file_for_a_paper_needs_evidence_of_its_kind() {
    let folder = Folder::new();
    folder.run("decide p->p -o a.svg").ends(2).says(&["in ML", "no countermodel", ".tex"]);
    for file in ["a.svg", "a.tex"] {
        let hurried = format!("decide p|~p --max-time 0 -o {file}");
        folder.run(&hurried).ends(3).says(&["unknown", "Nothing was written"]);
        assert!(!folder.path(file).exists());
    }
    folder.ok("decide p->p -o a.tex");
    assert_eq!(folder.read("a.tex"), folder.ok("decide p->p --format latex"));
}

#[test]
fn a_spoilt_certificate_is_refused() {
    let drop_first = |list: &mut Value| drop(list.as_array_mut().unwrap().remove(0));
    spoilt(KREISEL_PUTNAM, |it| drop_first(&mut it["derivation"]["steps"]))
        .ends(1)
        .says(&["does not follow"]);
    spoilt(DEPTH_2, |it| it["countermodel"]["fails"]["q"] = json!({"sets": []}))
        .ends(1)
        .says(&["every world", "Read as: q ∨ (q → (p ∨ ¬p))"]);
    spoilt(DEPTH_2, |it| it["verdict"] = json!("in ML"))
        .ends(2)
        .says(&["saved.json:1:", "no certificate"]);
    spoilt(DEPTH_2, |it| it["version"] = json!(2)).ends(2).says(&["decision version 2"]);
    spoilt("p->p", |it| it["derivation"]["steps"][0]["rule"] = json!({"trust": 1}))
        .ends(2)
        .says(&["/derivation/steps/0/rule"]);
}

#[test]
fn an_unknown_names_its_limit_and_the_command_that_may_help() {
    let folder = Folder::new();
    let hurried = format!("decide {KREISEL_PUTNAM} --max-time 0.000000001");
    folder.run(&hurried).ends(3).says(&["unknown", "--max-time"]);
    folder.run(&format!("{hurried} -o unknown.json")).ends(3);
    let saved: Value = serde_json::from_str(&folder.read("unknown.json")).unwrap();
    assert_eq!(saved["verdict"], "unknown");
    folder.run("decide p --certificate unknown.json").ends(2).says(&["no certificate"]);
    folder.run("refute p->p").ends(3).says(&["pipeline decide"]);

    folder.ok("machines/bb2.ron --construction small --form compact -o alpha.p");
    folder.run("decide alpha.p").ends(3).says(&["--max-time", "pipeline verify"]);
    folder.write("deep.formula", "p -> ".repeat(1_000_000) + "q");
    folder.run("decide deep.formula").ends(3).says(&["100,000 distinct subformulas"]);
}

#[test]
fn decisions_of_version_1_open_whole() {
    let folder = Folder::new();
    for (name, formula) in [("kreisel-putnam", KREISEL_PUTNAM), ("depth-2", DEPTH_2)] {
        let path = |end: &str| format!("{ROOT}/pipeline/tests/released/{name}-decision.{end}");
        let saved: Value = serde_json::from_slice(&std::fs::read(path("json")).unwrap()).unwrap();
        for end in ["json", "ron"] {
            let args = ["decide", formula, "--certificate", &path(end), "--format", "json"];
            let read = folder.run_with(&args, b"").ends(0).json();
            for key in ["verdict", "derivation", "countermodel"] {
                assert_eq!(read[key], saved[key]);
            }
        }
    }
}

#[test]
fn the_derivation_in_the_manual_is_right() {
    let page = std::fs::read_to_string(format!("{ROOT}/docs/formats.md")).unwrap();
    let example = page.split("```").find(|block| block.contains("\"decision\"")).unwrap();
    let example = example.strip_prefix("json").unwrap().as_bytes();
    Folder::new().run_with(&["decide", "p & q -> p", "--certificate", "-"], example).ends(0);
}
