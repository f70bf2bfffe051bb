//! The other half of the theorem: searches, non-halting, and backgrounds.

use serde_json::{Value, json};

use crate::harness::Folder;

#[test]
fn refute_writes_a_countermodel_that_check_accepts() {
    let folder = Folder::new();
    folder.write("depth.p", "fof(a, conjecture, q | (q => (p | ~p))).");
    for (formula, points) in [("p->q", 1), ("~p|~~p", 2), ("depth.p", 3)] {
        folder.ok(&format!("refute {formula} -o model.json"));
        assert_eq!(folder.json(&format!("check {formula} model.json"))["points"], points);
    }
    folder.run("refute p|~p --format text").ends(0).says(&["holds at the subsets of"]);
    folder.run("refute p->p --max-points 4").ends(3).says(&["unknown", "F_4"]);
    folder
        .run("refute p->p --max-points 40")
        .ends(3)
        .says(&["unknown", "1099511627775 worlds times 2 subformulas"]);
    folder.run("refute p->p --dimacs 40").ends(3).says(&["worlds times"]);
    // p, ⊥, ¬p and the whole, at three worlds.
    folder.run("refute p|~p --dimacs 2").ends(0).says(&["p cnf 12 "]);
    folder.run("refute p|~p -o z.cnf").ends(2).says(&["--dimacs N"]);
    assert!(!folder.path("z.cnf").exists());
    folder.ok("refute p|~p --dimacs 2 -o z.cnf");
    folder.run("refute p&|q").ends(2).says(&["<argument>:1:3:"]);
    folder.run("refute missing.formula").ends(2).says(&["cannot read missing.formula"]);
}

#[test]
fn the_search_for_a_torus_has_three_outcomes() {
    let folder = Folder::new();
    let found = folder.json("tiling machines/wang/checkerboard.ron");
    assert_eq!(json!([found["width"], found["height"]]), json!([2, 2]));
    folder
        .run("verify machines/wang/one.ron --form expanded")
        .ends(0)
        .says(&["not in ML", "n = 48"]);
    for command in ["tiling", "countermodel"] {
        folder
            .run(&format!("{command} machines/wang/lonely.ron"))
            .ends(1)
            .says(&["strip", "α is in ML"]);
    }
    folder.run("verify machines/wang/lonely.ron").ends(0).says(&["α is in ML"]);
    for command in ["tiling", "verify"] {
        folder.run(&format!("{command} machines/wang/kari.ron --max-height 5")).ends(3).says(&[
            "unknown",
            "heights up to 5",
            "--max-height",
        ]);
    }
}

const BY_CULIK: &str = "This rests on Culik's theorem";

#[test]
fn every_command_that_needs_a_torus_knows_that_culiks_tiles_have_none() {
    let folder = Folder::new();
    for (command, status) in
        [("tiling", 1), ("realization", 1), ("countermodel", 1), ("verify", 0), ("report", 0)]
    {
        let ran = folder.run(&format!("{command} machines/wang/culik.ron")).ends(status);
        ran.says(&["exactly as Culik's 13 tiles", BY_CULIK, "Verdict: α is in ML"]);
    }
    let verified = folder.json("verify machines/wang/culik.ron");
    assert_eq!(
        json!([verified["verdict"], verified["rests_on_search"], verified["assumes_aperiodic"]]),
        json!(["in ML", false, false])
    );
    assert_eq!(verified["checks"][0]["name"], "evidence");
}

#[test]
fn culiks_tiles_are_known_by_how_they_fit_together() {
    let folder = Folder::new();
    folder.ok("tiles machines/wang/culik.ron --relations -o system.json");
    folder.run("verify system.json").ends(0).says(&[BY_CULIK]);

    let tiles = folder.json("tiles machines/wang/culik.ron");
    let row = |tile: &Value| ["north", "east", "south", "west"].map(|it| tile[it].to_string());
    let mut rows: Vec<_> = tiles["tiles"].as_array().unwrap().iter().map(row).collect();
    rows.remove(6);
    folder.write("rows", rows.iter().rev().map(|row| row.join(" ") + "\n").collect::<String>());
    folder.run("verify rows --edges nesw").ends(0).says(&["as 12 of Culik's 13", BY_CULIK]);

    // With one zero in place of two, the tiles have a torus.
    folder.write("culik.ron", folder.read("machines/wang/culik.ron").replace("0'", "0"));
    folder.run("tiling culik.ron").ends(0).says(&["every edge matches"]);
}

#[test]
fn cyclers_are_decided_and_other_machines_stay_unknown() {
    let folder = Folder::new();
    for (machine, kind) in [("cycler", "is a cycler"), ("runaway", "is a translated cycler")] {
        let run = folder.json(&format!("run machines/{machine}.ron"));
        assert_eq!(
            json!([run["halted"], run["verdict"], run["certificate"].is_object()]),
            json!([false, "never halts", true])
        );
        folder.run(&format!("verify machines/{machine}.ron")).ends(0).says(&[kind, "α is in ML"]);
        folder.run(&format!("tiling machines/{machine}.ron")).ends(1);
    }
    for limit in ["--max-steps 1e5 --max-time 0.05", "--max-tape 50 --max-time 0"] {
        let run = folder
            .run(&format!("run machines/antihydra.ron {limit} --format json"))
            .ends(3)
            .says(&[&limit[..10], "--max-time"]);
        assert_eq!(run.json()["verdict"], "unknown");
        assert!(
            !folder
                .run(&format!("verify machines/antihydra.ron {limit}"))
                .ends(3)
                .says(&["unknown"])
                .out
                .contains("in ML")
        );
    }
}

#[test]
fn a_background_from_a_file_is_screened_and_its_assumption_recorded() {
    let folder = Folder::new();
    // Kari's set has 14 tiles, 3 north and south colours and 6 east and west ones.
    assert_eq!(
        folder.json("stats machines/bb2.ron --background kari")["tiles"],
        14 * 22 + 3 * 11 + 6 * 6 + 2
    );
    folder
        .run("verify machines/halt.ron --background machines/wang/culik.ron")
        .ends(0)
        .says(&["assumed to be aperiodic", "not in ML"]);
    folder
        .run("verify machines/cycler.ron --background machines/wang/culik.ron")
        .ends(0)
        .says(&["provided that the background is aperiodic"]);
    folder
        .run("machines/bb2.ron --background machines/wang/one.ron")
        .ends(2)
        .says(&["not aperiodic", "1 × 1 torus"]);
    folder.write(
        "stuck.json",
        r#"{"tiles": [{"north": "a", "east": "b", "south": "a", "west": "c"}]}"#,
    );
    folder
        .run("machines/bb2.ron --background stuck.json")
        .ends(2)
        .says(&["not aperiodic", "strip"]);
    folder.run("machines/bb2.ron --background robinson").ends(2).says(&["jeandel-rao"]);
    folder.run("machines/wang/one.ron --background kari").ends(2).says(&["for a machine"]);
}

#[test]
fn a_verdict_says_what_it_rests_on() {
    let folder = Folder::new();
    let assumed = folder.json("verify machines/cycler.ron --background machines/wang/culik.ron");
    assert_eq!(assumed["assumes_aperiodic"], true);
    assert!(assumed["explanation"][2].as_str().unwrap().starts_with("Verdict: provided that"));
    assert_eq!(folder.json("verify machines/cycler.ron")["assumes_aperiodic"], false);

    // Its least torus, 257 × 257, is past the default height of a search.
    let tile = |i: usize| json!({"west": i.to_string(), "south": i.to_string(), "east": ((i + 1) % 257).to_string(), "north": ((i + 1) % 257).to_string()});
    folder.write(
        "diagonal.json",
        json!({"tiles": (0..257).map(tile).collect::<Vec<_>>()}).to_string(),
    );
    folder
        .run("verify machines/cycler.ron --background diagonal.json")
        .ends(2)
        .says(&["257 × 257 torus"]);

    folder.ok("tiling machines/bb2.ron -o t.json");
    folder
        .run("verify machines/bb2.ron --tiling t.json --max-cells 10 --max-steps 1")
        .ends(3)
        .says(&["rests on the tiling"]);
}
