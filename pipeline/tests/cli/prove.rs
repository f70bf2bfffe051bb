//! `prove`, as far as it can be tested without Coq. `outside/proofs.rs` has the rest.

use std::fs;

use itertools::Itertools;
use serde_json::json;

use crate::harness::Folder;

const ONE: &str = "prove machines/wang/one.ron --dir p";
const SMALL: &str = "--construction small --dir p";

/// Every file under `p`, with its text.
fn contents(folder: &Folder) -> Vec<(String, String)> {
    let (mut files, mut folders) = (Vec::new(), vec!["p".to_owned()]);
    while let Some(parent) = folders.pop() {
        for entry in fs::read_dir(folder.path(&parent)).unwrap().map(Result::unwrap) {
            let name = format!("{parent}/{}", entry.file_name().display());
            if entry.file_type().unwrap().is_dir() {
                folders.push(name);
            } else {
                files.push((name.clone(), folder.read(&name)));
            }
        }
    }
    files.into_iter().sorted().collect()
}

#[test]
fn the_status_and_the_theorems_follow_what_is_known() {
    let folder = Folder::new();
    let (machine, system) = ("ML alpha <-> ~ halts M", "ML alpha <-> ~ tiles_torus D");
    for (input, reduction, verdict, says) in [
        ("machines/bb2.ron", machine, Some("~ ML alpha"), "halts after 6 steps"),
        ("machines/cycler.ron", machine, Some("ML alpha"), "is a cycler"),
        ("machines/bb2.ron --max-steps 5", machine, None, "--max-steps"),
        ("machines/wang/checkerboard.ron", system, Some("~ ML alpha"), "finds a tiling"),
        ("machines/wang/checkerboard.ron --max-cells 1", system, None, "--max-cells"),
        ("machines/wang/lonely.ron", system, Some("ML alpha"), "has no tiling"),
        ("machines/wang/culik.ron", system, Some("ML alpha"), "rests on Culik's theorem"),
        ("machines/wang/kari.ron --max-height 3", system, None, "--max-height"),
        (
            "machines/bb2.ron --background kari",
            "aperiodic B -> (ML alpha <-> ~ halts M)",
            Some("aperiodic B -> ~ ML alpha"),
            "is a hypothesis",
        ),
        ("machines/bb2.ron --background machines/wang/culik.ron", machine, Some("~ ML alpha"), ""),
    ] {
        let ran = folder.run(&format!("prove {input} --dir p --max-formula 1MB"));
        let ran = ran.ends(if verdict.is_some() { 0 } else { 3 });
        let ran = ran.says(&[says, "Coq has not been run", "\n  make -C p\n"]);
        let expected = [format!("Theorem reduction : {reduction}.")]
            .into_iter()
            .chain(verdict.map(|verdict| format!("Theorem verdict : {verdict}.")))
            .collect_vec();
        for text in [&ran.out, &folder.read("p/Result.v")] {
            let stated = text.lines().map(str::trim).filter(|line| line.starts_with("Theorem "));
            assert_eq!(stated.collect_vec(), expected, "{input}");
        }
    }
}

#[test]
fn the_reason_is_that_of_run_and_only_a_machine_has_one() {
    let folder = Folder::new();
    let proof = |input: &str| folder.json(&format!("prove {input} --dir p"));
    for (machine, says) in [("bb2", "halts after 6 steps"), ("cycler", "is a cycler")] {
        let reason = &proof(&format!("machines/{machine}.ron --max-formula 0"))["reason"];
        assert!(reason.as_str().unwrap().contains(says), "{reason}");
        assert_eq!(*reason, folder.json(&format!("run machines/{machine}.ron"))["reason"]);
    }
    for input in ["machines/wang/one.ron", "--formula p->p"] {
        assert_eq!(proof(input).get("reason"), None, "{input}");
    }
}

#[test]
fn the_machine_is_its_normal_form_and_the_certificate_counts_the_preamble() {
    let folder = Folder::new();
    // Two states write the word 01, and then the machine makes two steps.
    folder.ok(&format!("prove 0RA--- --input 01 {SMALL}"));
    let result = folder.read("p/Result.v");
    let rules = result.lines().filter_map(|line| line.strip_prefix("  Rule ")?.split("  ").next());
    assert_eq!(
        rules.collect_vec(),
        ["0 0 1 Left 1", "1 0 0 Stay 2", "2 0 0 Right 2", "2 1 1 Right 3"]
    );
    assert!(result.contains("Machine 4 2 [") && result.contains("certificate : N := 4."));
    assert!(result.contains("(* Word: 01 *)") && result.contains("(* Construction: small *)"));
}

#[test]
fn the_data_is_the_printed_form_line_for_line() {
    ["shared", "compact"].into_iter().for_each(is_line_for_line);
}

fn is_line_for_line(form: &str) {
    let folder = Folder::new();
    folder.ok(&format!("prove machines/bb2.ron {SMALL} --form {form}"));
    let coq =
        folder.ok(&format!("machines/bb2.ron --construction small --syntax coq --form {form}"));
    let data = |stem: &str| {
        let files = contents(&folder).into_iter();
        files
            .filter(|(name, _)| name.starts_with(&format!("p/Data/{stem}")))
            .map(|it| it.1)
            .join("")
    };
    let entries = |text: &str| -> Vec<String> {
        let lines =
            text.lines().filter(|line| line.starts_with("  (") && !line.starts_with("  (*"));
        lines.map(|line| line[2..=line.rfind(')').unwrap()].replace(")])", ")")).collect()
    };
    let clauses =
        coq.lines().filter_map(|line| line.strip_prefix("/\\ ").or(line.strip_prefix("   ")));
    assert!(clauses.eq(entries(&data("Clauses"))));
    let definitions = coq.lines().filter_map(|line| {
        let (name, body) = line.strip_prefix("Definition ")?.split_once(" : Prop := ")?;
        let is_part = !name.starts_with("gamma_") && name != "alpha";
        is_part.then(|| format!("({name}, {})", body.trim_end_matches('.')))
    });
    assert!(definitions.eq(entries(&data("Definitions")).iter().map(|it| it.replace(")]])", ")"))));
    // 21 roles name no tile, and each family has 83 roles.
    let names = data("Names");
    assert!(names.contains(" e_root := Var 0.") && names.contains(" e_candidate_h_13 := Var 200."));
    assert!(names.contains(" e_candidate_h_14 := after e_candidate_h_13."));
}

#[test]
#[cfg(unix)]
fn where_the_compact_form_fits_the_note_gives_a_command_that_spells_it_out() {
    let folder = Folder::new();
    folder.ok("tiling machines/bb2.ron -o torus.json");
    // The compact form has between 2 and 3 MB, and under 1 MB in the small construction.
    for (options, added) in [
        ("--max-formula 3MB", Some("3MB --form compact")),
        ("--form=shared --max-size 3MB", Some("3MB --form compact")),
        (
            "--construction coloured --form compact --max-formula 1MB",
            Some("1MB --construction small --form compact"),
        ),
        ("--tiling torus.json --max-formula 1MB", None),
        ("--max-formula 1kB", None),
    ] {
        let ran = folder.shell(&format!("pipeline prove machines/bb2.ron --dir 'a b' {options}"));
        let command = ran.err.lines().find(|line| line.starts_with("  pipeline prove"));
        assert_eq!(command.is_some(), added.is_some(), "{}", ran.err);
        let Some((command, added)) = command.zip(added) else { continue };
        assert!(command.ends_with(added), "{command}");
        assert_eq!(folder.shell(command).ends(0).err, "");
        assert!(folder.read("a b/Result.v").contains("written_out Gamma.definitions compact."));
    }
    folder.run(&format!("{ONE} --form expanded")).ends(2).says(&["shared, compact"]);
}

#[test]
fn past_the_limit_both_the_file_and_a_note_say_that_alpha_is_not_spelt_out() {
    let folder = Folder::new();
    let ran =
        folder.run("prove machines/goldbach25.ron --max-steps 9 --dir p --format json").ends(3);
    assert!(
        ran.err.contains("not spelt out") && ran.err.contains("64,000,000 bytes"),
        "{}",
        ran.err
    );
    let (answer, result) = (ran.json(), folder.read("p/Result.v"));
    assert_eq!((&answer["spelt_out"], &answer["verdict"]), (&json!(false), &json!("unknown")));
    assert!(result.contains("not spelt out") && result.contains(":= Main.formula_of M."));
    assert!(!folder.path("p/Data").exists());
}

#[test]
fn a_users_names_stay_text() {
    let folder = Folder::new();
    let colour = "*) Axiom a : False. (* \"\n";
    let tile = json!({"north": colour, "east": "e", "south": colour, "west": "e"});
    folder.write("t.json", json!({"tiles": [tile]}).to_string());
    let ran = folder.run_with(&["prove", "t.json", "--dir", "it's here"], b"").ends(0);
    ran.says(&[r"make -C 'it'\''s here'"]);
    let shown = r#"* ) Axiom a : False. ( * ""\n"#;
    assert!(folder.read("it's here/Result.v").contains(&format!("(* e {shown} {shown} e *)")));
}

#[test]
fn a_second_run_leaves_nothing_of_the_first_result_and_keeps_the_compiled_library() {
    let (folder, fresh) = (Folder::new(), Folder::new());
    folder.ok(ONE);
    let kept = ["p/Statement.vo", "p/notes.txt", "p/Data/Mine.v"];
    for name in ["p/Result.vo", "p/Data/Gamma.vo", "p/Data/Clauses1.vo"].iter().chain(&kept) {
        folder.write(name, "other");
    }
    let written = || fs::metadata(folder.path("p/Statement.v")).unwrap().modified().unwrap();
    let (before, second) = (written(), "prove machines/cycler.ron --dir p --max-formula 0");
    folder.ok(second);
    assert_eq!(written(), before);
    kept.iter().for_each(|name| fs::remove_file(folder.path(name)).unwrap());
    fresh.ok(second);
    assert!(contents(&folder) == contents(&fresh));
}

#[test]
fn a_file_that_it_did_not_write_is_never_touched() {
    let refused = |folder: &Folder, name: &str| {
        let before = contents(folder);
        let ran = folder.run("prove machines/wang/checkerboard.ron --dir p").ends(2);
        ran.says(&[&format!("{name} is in the way"), "Nothing was written"]);
        assert!(contents(folder) == before, "{name}");
    };
    for name in ["p/Makefile", "p/Result.v", "p/Result.vo", "p/Statement.v", "p/.pipeline-files"] {
        let folder = Folder::new();
        fs::create_dir(folder.path("p")).unwrap();
        folder.write(name, "mine");
        refused(&folder, name);
    }

    let folder = Folder::new();
    folder.ok(ONE);
    let result = folder.read("p/Result.v");
    folder.write("p/Result.v", format!("{result}Lemma mine : True.\n"));
    refused(&folder, "p/Result.v");
    #[cfg(unix)]
    {
        fs::remove_file(folder.path("p/Result.v")).unwrap();
        folder.write("elsewhere", &result);
        std::os::unix::fs::symlink("../elsewhere", folder.path("p/Result.v")).unwrap();
        refused(&folder, "p/Result.v");
    }
    fs::remove_file(folder.path("p/Result.v")).unwrap();

    // A changed file that is no longer needed stays, and is no part of the proof.
    folder.write("p/Data/Gamma.v", "mine");
    folder.ok(&format!("{ONE} --max-formula 0"));
    assert!(
        folder.read("p/Data/Gamma.v") == "mine" && !folder.read("p/_CoqProject").contains("Data")
    );

    let record = folder.read("p/.pipeline-files");
    folder.write("p/.pipeline-files", record.replace("  Result.v", "  ../Result.v"));
    refused(&folder, "p/.pipeline-files");
    folder
        .run("prove machines/wang/one.ron --dir machines/bb2.ron")
        .ends(2)
        .says(&["not a folder"]);
}

#[test]
fn the_summary_never_takes_the_place_of_a_file_of_the_proof() {
    let folder = Folder::new();
    let prove = "prove machines/halt.ron --construction small --dir p -o";
    for file in ["p/Result.v", "p/Data/../Makefile", "p/.pipeline-files"] {
        folder.run(&format!("{prove} {file}")).ends(2).says(&["is a file of the proof"]);
        assert!(!folder.read(file).contains("Coq has not been run"));
    }
    folder.ok(&format!("{prove} p/summary.txt"));
    assert!(folder.read("p/summary.txt").contains("Coq has not been run"));
}

#[test]
fn bad_input_and_a_limit_on_the_output_leave_no_folder() {
    let folder = Folder::new();
    folder.run("prove missing.ron --dir p").ends(2);
    folder.run("prove machines/bb2.ron --dir p --max-size 1MB").ends(3).says(&["--max-size"]);
    assert!(!folder.path("p").exists());
}

#[test]
fn a_verdict_that_rests_on_the_theorem_points_to_prove() {
    let folder = Folder::new();
    for input in ["machines/cycler.ron", "machines/bb2.ron --max-cells 1"] {
        for command in ["verify", "report"] {
            folder.run(&format!("{command} {input}")).says(&["pipeline prove"]);
        }
    }
    assert!(!folder.ok("verify machines/wang/one.ron").contains("pipeline prove"));
}

#[test]
fn a_formula_gets_either_verdict_in_the_folder_of_a_machine() {
    let (folder, fresh) = (Folder::new(), Folder::new());
    folder.ok(ONE);
    let machine = contents(&folder);
    for (formula, theorem, verdict) in
        [("p->p", "verdict : ML phi", "in ML"), ("p|~p", "verdict : ~ ML phi", "not in ML")]
    {
        let line = format!("prove --formula {formula} --dir p");
        let written = folder.json(&line);
        assert_eq!(
            (&written["theorems"], &written["verdict"]),
            (&json!([theorem]), &json!(verdict))
        );
        assert!(folder.read("p/Result.v").contains(&format!("Theorem {theorem}.\n")));
        fresh.run(&line).ends(0).says(&[&format!("Formula: {formula}"), theorem, "make -C p"]);
        assert_eq!(contents(&folder), contents(&fresh));
    }
    folder.ok(ONE);
    assert_eq!(contents(&folder), machine);
}

#[test]
fn nothing_is_written_for_a_formula_with_no_answer_or_with_an_option_for_machines() {
    let folder = Folder::new();
    for (options, status, says) in [
        ("p|~p --max-time 0", 3, "--max-time"),
        ("p|~p --max-size 1kB", 3, "--max-size"),
        ("p|", 2, "p|"),
        ("p machines/bb2.ron", 2, "cannot be used with"),
        ("p --index 7", 2, "cannot be used with"),
        ("p --construction small", 2, "cannot be used with"),
        ("p --form compact", 2, "cannot be used with"),
    ] {
        folder.run(&format!("prove --dir p --formula {options}")).ends(status).says(&[says]);
        assert!(!folder.path("p").exists(), "{options}");
    }
    folder.run("prove --dir p").ends(2).says(&["INPUT"]);
}
