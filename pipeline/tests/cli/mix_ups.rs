//! The wrong file, key or word in the right place is named, and never misread.

use crate::harness::Folder;

#[test]
fn fields_go_by_name() {
    let folder = Folder::new();
    folder.write("list.json", r#"{"tiles": [["a", "b", "b", "a"]]}"#);
    folder.run("verify list.json").ends(2).says(&["list.json:1:", "named edges"]);
    folder.write("list.json", r#"["tiling", 1, 1, 1, [[0]]]"#);
    folder.run("verify machines/wang/one.ron --tiling list.json").ends(2).says(&["named fields"]);

    let check = |entry: &str| {
        folder.write("model.json", format!(r#"{{"points": 1, "fails": {{"p": {entry}}}}}"#));
        folder.run("check p model.json")
    };
    check(r#"{"sets": [[[0, 1]]]}"#).ends(0);
    check(r#"{"sets": [[[0, 1]]], "note": 1}"#).ends(2).says(&["`note`"]);
    for entry in ["[]", "[[[[0, 1]]]]", r#"{"set": [[[0, 1]]]}"#, r#"{"singleton": [[0, 1]]}"#] {
        check(entry).ends(2).says(&["model.json:1:", "`sets`", "`singletons`"]);
    }
    check(r#"{"sets": [[[0, 1]]], "sets": []}"#).ends(2).says(&["duplicate"]);
}

#[test]
fn a_file_of_another_kind_is_named() {
    let folder = Folder::new();
    folder.ok("machines/wang/one.ron -o one.formula");
    folder.ok("countermodel machines/wang/one.ron -o one.json");
    folder.run("check one.json one.formula").ends(2).says(&["countermodel file", "a formula"]);
    folder.ok("tiling machines/halt.ron -o view.txt");
    folder.run("verify machines/halt.ron --tiling view.txt").ends(2).says(&["--format json"]);
}

#[test]
fn a_misplaced_word_on_the_command_line_is_named() {
    let folder = Folder::new();
    folder.run("verfy machines/bb2.ron").ends(2).says(&["'verfy'", "'verify'"]);
    folder.run("--names numbers stats machines/bb2.ron").ends(2).says(&["'stats' must come first"]);
    folder
        .run("machines/bb2.ron machines/bb3.ron")
        .ends(2)
        .says(&["'machines/bb3.ron'", "one INPUT"]);
}

#[test]
fn every_answer_says_what_it_is_about() {
    let folder = Folder::new();
    for command in ["formula", "run", "stats", "tiles", "verify"] {
        folder.run(&format!("{command} 1RA1RA_1RZ1RZ --start B")).ends(0).says(&["started in B"]);
    }
    for command in [
        "tiling --max-cells 10",
        "countermodel --max-steps 1",
        "realization --max-cells 10",
        "formula --max-size 1",
    ] {
        let line = format!("{command} machines/increment.ron --input 111");
        folder.run(&line).ends(3).says(&["Word: 111"]);
    }
    for file in ["tiles.json", "tiles.ron", "system.json --relations"] {
        folder.ok(&format!("tiles machines/increment.ron --input 110 -o {file}"));
        let name = file.split(' ').next().unwrap();
        folder.run(&format!("stats {name}")).ends(0).says(&["Word: 110", "Culik's 13 tiles"]);
    }
    folder.ok("machine machines/increment.ron --padded --input 110 -o padded.ron");
    folder.run("stats padded.ron").ends(0).says(&["with the word 110 built in"]);
}

#[test]
fn tiles_with_a_mistake_get_a_message_about_tiles() {
    let folder = Folder::new();
    for text in ["top,right,bottom,left\nsky,sea,sky\n", "a b a b\nb a b\n", "[(a,b,a,b), (a,b)]"] {
        folder.write("in", text);
        folder.run("tiling in").ends(2).says(&["a tile has four colours"]);
    }
    folder.write("in", "# west east north south\na a b b\n");
    folder.run("tiling in --edges nsew").says(&["warning", "# west east north south"]);
}
