//! The bottom line: tiling, realization, countermodel, check, extract, verify.

use serde_json::{Value, json};

use crate::harness::Folder;

#[test]
fn verify_goes_round_for_quick_machines() {
    let folder = Folder::new();
    // Steps of the padded machine: two dummy ones, one for each letter of a word, and the published ones.
    for (input, s) in [
        ("machines/halt.ron", 2),
        ("machines/bb2.ron", 2 + 6),
        ("machines/bb2.ron --form compact", 2 + 6),
        ("machines/bb3.ron", 2 + 21),
        ("machines/bb2x3.ron", 2 + 38),
        ("machines/increment.ron", 2 + 4 + 8),
        ("1RB1RB_1LA---_------_------_------ --background kari", 2 + 4),
        ("1RB---_1LB1RZ --background jeandel-rao", 2 + 3),
    ] {
        let result = folder.json(&format!("verify {input}"));
        let tiles =
            folder.json(&format!("stats {}", input.replace(" --form compact", "")))["tiles"]
                .as_u64()
                .unwrap();
        let (m, n) = (2 * s + 2, s + 2);
        assert_eq!(
            json!([result["verdict"], result["countermodel_checked"]]),
            json!(["not in ML", true])
        );
        assert_eq!(
            json!([result["width"], result["height"], result["points"]]),
            json!([m, n, (m + n + tiles + 1) * (4 * tiles + 8)])
        );
        assert_eq!(result["checks"].as_array().unwrap().last().unwrap()["name"], "run back");
    }
}

#[test]
fn a_witness_that_is_too_large_is_measured_and_not_checked() {
    let folder = Folder::new();
    // s = 47,176,872 and |T| = 539.
    let figures = [
        "94,353,746 × 47,176,874",
        "n = 306,273,430,240",
        "rests on the run and the theorem",
        "no countermodel was checked",
    ];
    for command in ["verify", "tiling", "realization", "countermodel"] {
        folder.run(&format!("{command} machines/bb5.ron")).ends(3).says(&figures);
    }
    folder
        .run("verify machines/bb2.ron --form expanded")
        .ends(3)
        .says(&["--max-formula", "no countermodel was checked"]);
    folder.run("verify machines/bb2.ron --max-steps 5").ends(3).says(&["unknown", "--max-steps"]);
    folder.run("tiling machines/bb5.ron --max-cells 1e18").ends(3).says(&["100,000,000 cells"]);
    folder.write("wide.json", r#"{"tiles": 6000, "horizontal": [[0, 0]], "vertical": [[0, 0]]}"#);
    for command in ["verify", "countermodel"] {
        folder.run(&format!("{command} wide.json")).ends(3).says(&["limit of 100,000,000 points"]);
    }
}

#[test]
fn the_files_check_and_give_the_run_back() {
    let folder = Folder::new();
    for (formula, model, options) in
        [("a.formula", "a.json", ""), ("b.p", "b.ron", " --names numbers")]
    {
        folder.ok(&format!("machines/bb2.ron -o {formula}{options}"));
        folder.ok(&format!("countermodel machines/bb2.ron -o {model}{options}"));
        folder.run(&format!("check {formula} {model}")).ends(0).says(&["F_554296"]);
    }
    let extracted = folder.json("extract machines/bb2.ron a.json");
    assert_eq!(extracted["rows"], folder.json("tiling machines/bb2.ron")["rows"]);
    assert_eq!(extracted["run"]["steps"], 6);
    folder.ok("extract --index 49355926 b.ron -o back.ron");
    assert_eq!(folder.json("tiling machines/bb2.ron --tiling back.ron")["rows"], extracted["rows"]);

    // Another machine with as many tiles, so with the same variables.
    folder.ok("1RB0LB_1LA1RZ -o other.formula");
    let refusal = folder.run("check other.formula a.json --format json").ends(1).json();
    let clause = folder
        .read("other.formula")
        .lines()
        .nth(refusal["line"].as_u64().unwrap() as usize - 1)
        .unwrap()
        .to_owned();
    assert!(clause.contains("e_expected_") && refusal["world"].is_array(), "{clause}");
    folder.run("extract 1RB0LB_1LA1RZ a.json").ends(1).says(&[&clause[2..]]);
    folder.run("check a.formula b.ron").ends(1).says(&["does not list 5,376 variables"]);
}

#[test]
fn one_fault_in_a_countermodel_is_blamed_on_a_clause() {
    let folder = Folder::new();
    folder.write(
        "d.json",
        r#"{"tiles": 3, "horizontal": [[0, 1], [1, 0]], "vertical": [[0, 0], [1, 1]]}"#,
    );
    folder.ok("d.json -o d.formula");
    let whole = folder.json("countermodel d.json");
    type Damage = fn(&mut Vec<Value>);
    let faults: [(&str, Damage, &str); 4] = [
        ("e_column_sep", |sets| drop(sets.remove(0)), "e_column | e_not_next_col"),
        ("e_cell_2", Vec::clear, "(e_cell_2 -> e_root)"),
        // The point 0 is (x_0, same_col), which p_0 omits; the point 1 is (x_1, same_col).
        ("e_column", |sets| sets[0][0][0] = json!(0), "-> e_column) -> e_column"),
        ("e_column", |sets| sets[0][0][0] = json!(2), "e_column | e_not_next_col"),
    ];
    for (variable, damage, clause) in faults {
        let mut model = whole.clone();
        damage(model["fails"][variable]["sets"].as_array_mut().unwrap());
        folder.write("bad.json", model.to_string());
        folder.run("check d.formula bad.json").ends(1).says(&["No:", "line", "world {", clause]);
        folder.run("extract d.json bad.json").ends(1).says(&[clause]);
    }
}

#[test]
fn a_given_tiling_is_used_or_refused_at_its_place() {
    let folder = Folder::new();
    let run = |command: &str, tiling: &str| {
        folder.write("t.json", tiling);
        folder.run(&format!("{command} machines/wang/checkerboard.ron --tiling t.json"))
    };
    run("verify", r#"{"width": 4, "height": 2, "rows": [[0,1,0,1], [1,0,1,0]]}"#)
        .ends(0)
        .says(&["n = 144"]);
    for command in ["verify", "realization", "countermodel"] {
        run(command, "{\"width\": 3, \"height\": 2,\n \"rows\": [[0,1,0], [1,0,1]]}")
            .ends(2)
            .says(&["t.json:2:16:", "column 2 of row 0", "wraps"]);
    }
    run("verify", r#"{"width": 2, "height": 2, "rows": [[0,1], [1,7]]}"#)
        .ends(2)
        .says(&["t.json:1:46:", "tile 7"]);
    run("verify", r#"{"width": 2, "height": 2, "rows": [[0,1], [1]]}"#)
        .ends(2)
        .says(&["t.json:1:43:", "row 1"]);
    run("verify", r#"{"format": "countermodel", "points": 1, "fails": {}}"#)
        .ends(2)
        .says(&["expected a tiling file"]);
}

#[test]
fn a_state_and_a_role_can_be_looked_up() {
    let folder = Folder::new();
    let realization = "realization machines/wang/checkerboard.ron";
    let p = folder.json(&format!("{realization} --state p_1"));
    assert_eq!(
        p["states"][0]["blocklists"],
        json!([["same_col", ["x_1"]], ["next_col", ["x_0", "z"]], ["tag_col", ["z"]]])
    );
    assert_eq!(p["responses"], json!([["v_0", "c_1_0"], ["v_1", "c_1_1"], ["r_h", "q_1"]]));
    folder.run(&format!("{realization} --role Cell_0")).ends(0).says(&["3 sets", "c_bar_0"]);
    folder.run(&format!("{realization} --role next_col")).ends(0).says(&["[7, 14)"]);
    folder.run(&format!("{realization} --state p_2")).ends(2).says(&["no state \"p_2\""]);
    folder.run(&format!("{realization} --role cell_2")).ends(2).says(&["no role \"cell_2\""]);
}

/// Proposition 4.4. Two tiles on a 2 × 2 torus have |J| = 2 + 2 + 2 + 1 and |Max| = 4 · 2 + 8.
#[test]
fn a_role_of_any_level_has_its_sets_in_the_data() {
    let (folder, markers, max) = (Folder::new(), 7, 16);
    let line = |role: &str| format!("realization machines/wang/checkerboard.ron --role {role}");
    let root = folder.json(&line("r"));
    assert_eq!(root["sets"], json!([[[0, markers * max]]]));

    let blocks = root["blocks"].as_array().unwrap();
    assert_eq!(blocks.len(), max);
    for (block, chi) in blocks.iter().enumerate() {
        let answer = folder.json(&line(chi.as_str().unwrap()));
        let points = block * markers..(block + 1) * markers;
        assert_eq!(answer["sets"], points.map(|k| json!([[k, k + 1]])).collect::<Value>());
        // λ maps I onto the Mid-roles, so no state has this role.
        assert_eq!(answer["states"], json!([]));
    }

    // (4.5), in the blocks same_col, next_col and tag_col, each with x_0, x_1, y_0, y_1, z, z_0, z_1.
    let p_0 = json!([[1, 8], [9, 11], [12, 18], [19, 21]]);
    let p_1 = json!([[0, 1], [2, 7], [8, 11], [12, 18], [19, 21]]);
    assert_eq!(folder.json(&line("Column"))["sets"], json!([p_0, p_1]));

    folder.run(&line("same_col --format ron")).ends(0).says(&["sets: [", "[(6, 7)]"]);
}
