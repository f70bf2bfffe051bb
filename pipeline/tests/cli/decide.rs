//! `decide`: its three answers, and the check of a saved one.

use serde_json::{Value, json};

use crate::harness::{Folder, ROOT};

const KREISEL_PUTNAM: &str = "(~p->q|r)->(~p->q)|(~p->r)";
const FOURTEEN: &str = "((p->q)|(((p->r)->s|~s)->(s->p)|(r->s))->r|q)->r|q";
const DEPTH_2: &str = "q|(q->p|~p)";

/// Runs `--certificate` on a decision that `spoil` has changed.
fn spoilt(formula: &str, spoil: impl FnOnce(&mut Value)) -> crate::harness::Ran {
    let folder = Folder::new();
    let mut decision = folder.json(&format!("decide {formula} --max-time 300"));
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
fn a_proof_by_points_says_who_they_are_and_is_version_2() {
    let folder = Folder::new();
    let decide = |options: &str| {
        folder.run(format!("decide {FOURTEEN} --max-time 300 {options}").trim_end())
    };
    let text = decide("").ends(0).says(&[
        "The formula is in ML:",
        "X_1 is a least subset of X_0 that forces ((p → q) ∨ (A → B)) → (r ∨ q) and not r ∨ q.",
        "x_1 is a point of X_",
        "more (--all shows them)",
    ]);
    assert!(text.out.find("x_1 is a point") < text.out.find(" ⊢ "));
    for file in ["saved.json", "saved.ron"] {
        decide(&format!("-o {file}")).ends(0);
        let saved = |options: &str| {
            folder.run(format!("decide {FOURTEEN} --certificate {file} {options}").trim_end())
        };
        assert_eq!(saved("").ends(0).out, text.out);
        saved("--all").ends(0).says(&["⊢ X_0 ⊩ ", "leastness: ", "part: "]);
        saved("--format latex")
            .ends(0)
            .says(&["$X_{1}$ is a least subset of $X_{0}$ that forces $", r"\subseteq"]);
        saved("--format svg").ends(2).says(&["in ML", ".tex"]);
        folder
            .run(&format!("decide {KREISEL_PUTNAM} --certificate {file}"))
            .ends(1)
            .says(&["refused"]);
    }
    let saved: Value = serde_json::from_str(&folder.read("saved.json")).unwrap();
    assert_eq!((&saved["version"], &saved["verdict"]), (&json!(2), &json!("in ML")));
    assert_eq!(folder.json(&format!("decide {KREISEL_PUTNAM}"))["version"], 1);
}

#[test]
fn no_set_or_point_has_the_name_of_a_variable() {
    let formula = FOURTEEN.replace('p', "X_1").replace('q', "x_1");
    let ran = Folder::new().run(&format!("decide {formula} --max-time 300")).ends(0);
    let ran = ran.says(&["  X_2 is a least subset of X_0 ", "  x_2 is a point of "]);
    assert!(!ran.out.contains("  X_1 is ") && !ran.out.contains("  x_1 is "), "{}", ran.out);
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
    spoilt(DEPTH_2, |it| it["version"] = json!(3))
        .ends(2)
        .says(&["decision version 3", "versions 1 to 2"]);
    spoilt(FOURTEEN, |it| it["point_proof"]["terms"][1]["least"][1] = json!([2]))
        .ends(1)
        .says(&["in its proof, term 2 is not chosen by a formula and earlier terms"]);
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
fn released_decisions_open_whole() {
    let folder = Folder::new();
    for (name, formula) in
        [("kreisel-putnam", KREISEL_PUTNAM), ("depth-2", DEPTH_2), ("fourteen", FOURTEEN)]
    {
        let path = |end: &str| format!("{ROOT}/pipeline/tests/released/{name}-decision.{end}");
        let saved: Value = serde_json::from_slice(&std::fs::read(path("json")).unwrap()).unwrap();
        for end in ["json", "ron"] {
            let args = ["decide", formula, "--certificate", &path(end), "--format", "json"];
            let read = folder.run_with(&args, b"").ends(0).json();
            for key in ["version", "verdict", "derivation", "point_proof", "countermodel"] {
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
