//! Coq checks what `pipeline prove` writes, and refuses it when it is changed.

mod compact;
mod make;
mod strips;

use std::collections::BTreeSet;

use itertools::{Itertools, iproduct};
use serde_json::json;

use crate::coq::{proves, refuses, with_library};
use crate::harness::{Folder, ROOT};

pub(crate) const OF_MACHINE: &str = "ML alpha <-> ~ halts M";
const OF_SYSTEM: &str = "ML alpha <-> ~ tiles_torus D";
const IN_ML: Option<&str> = Some("ML alpha");
const REFUTED: Option<&str> = Some("~ ML alpha");

const COMPARISON: &str = "Comparison.spells";

#[track_caller]
fn spelt_out(folder: &Folder, input: &str, construction: &str, verdict: Option<&str>) {
    proves(folder, &format!("{input} --construction {construction}"), OF_MACHINE, verdict);
    assert!(folder.read("proof/Result.v").contains("Definition alpha : formula := written_out "));
}

/// The coloured construction's shared form takes minutes, so its compact form stands in.
fn with_both(input: &str, verdict: Option<&str>) {
    let folder = with_library();
    spelt_out(&folder, input, "small", verdict);
    spelt_out(&folder, &format!("{input} --form compact"), "coloured", verdict);
}

/// Keeps the `Result.v` of `folder` as a module of `all`. One start of Coq then serves many proofs,
/// if none is spelt out.
fn gather(folder: &Folder, all: &mut Vec<String>) {
    let result = folder.read("proof/Result.v");
    let (requires, rest): (Vec<_>, Vec<_>) = result
        .lines()
        .filter(|line| !line.starts_with("Print Assumptions"))
        .partition(|line| line.starts_with("From "));
    let ([requires, rest], number) = ([requires, rest].map(|lines| lines.join("\n")), all.len());
    all.push(format!("{requires}\nModule M{number}.\n{rest}\nEnd M{number}.\n"));
}

fn accepts(folder: &Folder, all: &[String]) {
    folder.write("proof/All.v", all.concat());
    folder.shell("cd proof && timeout 900 coqc -Q . Medvedev All.v").ends(0);
}

#[test]
#[ignore = "needs Coq"]
fn the_2_state_busy_beaver_is_not_in_ml() {
    let folder = with_library();
    for (form, construction) in iproduct!(["shared", "compact"], ["small", "coloured"]) {
        spelt_out(&folder, &format!("machines/bb2.ron --form {form}"), construction, REFUTED);
    }
}

#[test]
#[ignore = "needs Coq"]
fn the_5_state_busy_beaver_is_not_in_ml() {
    with_both("machines/bb5.ron", REFUTED);
}

#[test]
#[ignore = "needs Coq"]
fn a_translated_cycler_is_in_ml() {
    with_both("machines/runaway.ron", IN_ML);
}

#[test]
#[ignore = "needs Coq"]
fn antihydra_has_the_equivalence_alone() {
    with_both("machines/antihydra.ron", None);
}

#[test]
#[ignore = "needs Coq"]
fn the_input_word_decides_the_verdict() {
    // It runs right for ever on blanks, and halts at a 1.
    with_both("0RA--- --input 01", REFUTED);
    let folder = with_library();
    spelt_out(&folder, "0RA--- --input 00", "small", IN_ML);
    spelt_out(&folder, "machines/increment.ron", "small", REFUTED);
    refuses(&folder, "Result.v", ["certificate : N := ", "certificate : N := 1"], "Run.ends_after");
}

#[test]
#[ignore = "needs Coq"]
fn a_cycler_is_in_ml_and_each_change_to_its_proof_is_refused() {
    let folder = with_library();
    for construction in ["small", "coloured"] {
        spelt_out(&folder, "machines/cycler.ron", construction, IN_ML);
        let refuses = |file, change, culprit| refuses(&folder, file, change, culprit);
        refuses("Result.v", ["Cycler.period := 2", "Cycler.period := 3"], "Cycler.repeats");
        refuses("Result.v", ["verdict : ML alpha", "verdict : ~ ML alpha"], "\"~ ML alpha\"");
        refuses("Result.v", ["Rule 0 0 0 Right 1", "Rule 0 0 0 Left 1"], COMPARISON);
        let definition = "(pre_cell_2, pre_cell_1 /\\ e_cell_2)";
        refuses("Data/Definitions1.v", [definition, "(pre_cell_2, pre_cell_1)"], COMPARISON);
        refuses("Data/Clauses1.v", ["(e_same_col -> e_column) /\\", ""], COMPARISON);
        let clauses = folder.read("proof/Data/Clauses1.v");
        let clause = clauses.lines().find(|line| line.contains("(x_h_5 ")).unwrap();
        let changed = clause.replace("e_expected_h_5", "e_expected_h_6");
        self::refuses(&folder, "Data/Clauses1.v", [clause, &changed], COMPARISON);
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_machine_with_automata_is_in_ml_and_broken_automata_are_refused() {
    let folder = with_library();
    spelt_out(&folder, "1RB0LD_1LC1RA_0RB0LC_---1LA", "small", IN_ML);
    // The changes need not wait for the formula.
    proves(&folder, "1RB0LD_1LC1RA_0RB0LC_---1LA --max-formula 0", OF_MACHINE, IN_ML);
    let result = folder.read("proof/Result.v");
    let finals = result.lines().find(|line| line.starts_with("Automata.finals")).unwrap();
    for change in [
        ["FromLeft", "FromRight"],
        ["Automata.delta := [\n  [0;", "Automata.delta := [\n  [1;"],
        ["Automata.transitions := [\n  [0x", "Automata.transitions := [\n  [0 * 0x"],
        [finals, "Automata.finals := 0 |}."],
        // With every state final, only the line on the start fails.
        [finals, "Automata.finals := N.ones 64 |}."],
        // With another rule the machine halts, so no automata could pass.
        ["Rule 0 0 1 Right 1", "Rule 0 0 1 Right 3"],
    ] {
        refuses(&folder, "Result.v", change, "Automata.separates");
    }
}

#[test]
#[ignore = "needs Coq"]
fn tilesets_and_wang_systems_get_the_statement_on_tori() {
    let folder = with_library();
    // With one tile the shared form has definitions of another shape.
    proves(&folder, "machines/wang/one.ron", OF_SYSTEM, REFUTED);
    proves(&folder, "machines/wang/lonely.ron", OF_SYSTEM, IN_ML);
    proves(&folder, "machines/wang/kari.ron --max-height 3", OF_SYSTEM, None);

    // Its least torus has 3 columns and 2 rows, and H is not symmetric.
    let tile = |i: usize, j: usize| i % 3 + 3 * (j % 2);
    let [h, v] = [(1, 0), (0, 1)].map(|(right, up)| {
        iproduct!(0..3, 0..2).map(|(i, j)| [tile(i, j), tile(i + right, j + up)]).collect_vec()
    });
    folder.write("d.json", json!({"tiles": 6, "horizontal": h, "vertical": v}).to_string());
    proves(&folder, "d.json", OF_SYSTEM, REFUTED);
    // A row that is longer than any list that is written in one piece.
    let rows = [0, 1].map(|j| (0..300).map(|i| tile(i, j)).collect_vec());
    folder.write("torus.json", json!({"width": 300, "height": 2, "rows": rows}).to_string());
    proves(&folder, "d.json --tiling torus.json", OF_SYSTEM, REFUTED);
    refuses(&folder, "Result.v", ["[3; 4; 5; 3", "[3; 5; 4; 3"], "Torus.fills");
    refuses(&folder, "Result.v", ["[1];", "[1; 2];"], COMPARISON);
    let last = ["(x_v_5 /\\ y_v_5 -> e_expected_v_5 \\/ e_candidate_v_5)", "(e_root -> e_root)"];
    refuses(&folder, "Data/Clauses1.v", last, COMPARISON);
    let name = ["e_cell_0 := after e_kappa_row_step", "e_cell_0 := Var 22"];
    refuses(&folder, "Data/Names1.v", name, COMPARISON);
    refuses(&folder, "Result.v", ["Gamma.gamma (Var 0)", "Gamma.gamma (Var 1)"], COMPARISON);
}

#[test]
#[ignore = "needs Coq"]
fn culiks_tiles_are_in_ml_and_their_proof_serves_no_other_tiles() {
    let folder = with_library();
    proves(&folder, "machines/wang/culik.ron", OF_SYSTEM, IN_ML);
    // With alpha not spelt out, it follows the tiles, and only the verdict can be at fault.
    folder.ok("prove machines/wang/culik.ron --max-formula 0 --dir proof");
    for other in ["Square 1 2 3 1", "Square 1 2 2 0"] {
        refuses(&folder, "Result.v", ["Square 1 2 3 0", other], "AmongCulik.fits");
    }
}

#[test]
#[ignore = "needs Coq"]
fn another_background_is_a_hypothesis() {
    let (folder, reduction) = (with_library(), "aperiodic B -> ML alpha <-> ~ halts M");
    let small = "--construction small --background";
    let in_ml = Some("aperiodic B -> ML alpha");
    proves(&folder, &format!("machines/cycler.ron {small} kari"), reduction, in_ml);
    let refuted = Some("aperiodic B -> ~ ML alpha");
    proves(&folder, "machines/halt.ron --background jeandel-rao", reduction, refuted);
    // A torus needs no hypothesis.
    folder.ok(&format!("tiling machines/halt.ron {small} kari -o torus.json"));
    proves(
        &folder,
        &format!("machines/halt.ron {small} kari --tiling torus.json"),
        reduction,
        REFUTED,
    );
}

#[test]
#[ignore = "needs Coq"]
fn past_the_limit_alpha_is_the_librarys() {
    let folder = with_library();
    for (input, reduction, alpha) in [
        ("machines/bb4.ron", OF_MACHINE, "Main.formula_of M"),
        ("machines/bb4.ron --construction small", OF_MACHINE, "Alpha.alpha_of D"),
        ("machines/wang/checkerboard.ron", OF_SYSTEM, "Alpha.alpha_of D"),
    ] {
        proves(&folder, &format!("{input} --max-formula 1kB"), reduction, REFUTED);
        assert!(folder.read("proof/Result.v").contains(&format!("alpha : formula := {alpha}.")));
    }
}

#[test]
#[ignore = "needs Coq"]
fn a_users_names_stay_in_their_comments() {
    let folder = with_library();
    std::fs::copy(format!("{ROOT}/.ci/browser/hostile.ron"), folder.path("m.ron")).unwrap();
    spelt_out(&folder, "m.ron", "small", REFUTED);
    let colour = "\" *) Axiom obeyed : False. (* '\"' (*) \n";
    let tile = json!({"north": colour, "east": "(", "south": colour, "west": "("});
    folder.write("t.json", json!({"tiles": [tile]}).to_string());
    proves(&folder, "t.json", OF_SYSTEM, REFUTED);
    folder.write("proof/Probe.v", "From Medvedev Require Import Result. Fail Check obeyed.");
    folder.shell("cd proof && coqc -Q . Medvedev Probe.v").ends(0);
}

/// Coq's checkers must accept whatever certificate the Rust finds, whichever way the head drifts.
#[test]
#[ignore = "needs Coq"]
fn coq_accepts_the_certificates_of_random_machines() {
    let (folder, mut rng) = (with_library(), fastrand::Rng::with_seed(1));
    let (mut all, mut kinds) = (Vec::new(), BTreeSet::new());
    for _ in 0..120 {
        let (states, symbols) = (rng.u8(2..=4), rng.u8(2..=3));
        let mut cell = || match rng.u8(..12) {
            0 => "---".to_owned(),
            _ => {
                let next = char::from(b'A' + rng.u8(..states));
                format!("{}{}{next}", rng.u8(..symbols), if rng.bool() { 'L' } else { 'R' })
            }
        };
        let table = (0..states).map(|_| (0..symbols).map(|_| cell()).join("")).join("_");
        let word = (0..rng.u8(..4)).map(|_| rng.u8(..symbols)).join("");
        let options = ["--max-formula", "0", "--max-steps", "1e4", "--dir", "proof"];
        let ran =
            folder.run_with(&[&["prove", &table, "--input", &word], &options[..]].concat(), b"");
        assert!(matches!(ran.status, Some(0 | 3)), "{table}: {}", ran.err);
        let result = folder.read("proof/Result.v");
        let signs = ["Run.ends_after", "shift := 0 ", "shift := -", "shift := 1", "Automata."];
        kinds.extend(signs.into_iter().filter(|sign| result.contains(sign)));
        gather(&folder, &mut all);
    }
    assert_eq!(kinds.len(), 5, "{kinds:?}");
    accepts(&folder, &all);
}

#[test]
#[ignore = "needs Coq"]
fn coqchk_accepts_the_library_with_no_unsafe_feature() {
    let report = with_library().shell("make -s -C proof recheck 2>&1").ends(0).out;
    let report = report.split_whitespace().join(" ");
    for feature in ["type-in-type", "unsafe (co)fixpoints", "positivity is assumed"] {
        assert!(report.contains(&format!("{feature}: <none>")), "{report}");
    }
    assert!(report.contains("* Axioms: Coq.Logic.Classical_Prop.classic *"), "{report}");
}
