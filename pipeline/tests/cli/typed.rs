//! Tiles, formulas and countermodels as people and other programs write them.

use itertools::Itertools;
use serde_json::json;

use crate::harness::{Folder, ROOT};

/// A folder with the files of `tests/typed`.
fn folder() -> Folder {
    let folder = Folder::new();
    for file in
        std::fs::read_dir(format!("{ROOT}/pipeline/tests/typed")).unwrap().map(Result::unwrap)
    {
        std::fs::copy(file.path(), folder.path("").join(file.file_name())).unwrap();
    }
    folder
}

#[test]
fn other_programs_tiles_are_read_in_the_order_that_is_given() {
    let folder = folder();
    folder.write("lists.json", r#"{"tiles": [[1, 0, 2, 0], [2, 0, 1, 0]]}"#);
    folder.write("lists.ron", "Tileset(tiles: [(1, 0, 2, 0), (2, 0, 1, 0)])");
    folder.write("call.py", "WangTileSet([('b','a','c','a'), ('c','a','b','a')])");
    folder.write("headed.csv", "west,east,north,south\n1,2,0,0\n2,1,0,0\n");
    folder.write("numbered.csv", "tile,top,left,right,bottom\n7,0,1,2,0\n8,0,2,1,0\n");
    folder.write("notes.md", "My tiles:\n\n~~~\nx x p q\nx x q p\n~~~\n");
    folder.write("json.md", format!("My tiles:\n```json\n{}\n```\n", folder.read("lists.json")));
    for (input, size) in [
        ("numbered.csv", [2, 1]),
        ("notes.md --edges nswe", [2, 1]),
        ("json.md --edges enws", [2, 1]),
        ("number-colours.json", [1, 1]),
        ("tile-rows.tiles --edges nswe", [2, 1]),
        ("tile-rows.tiles --edges wens", [1, 2]),
        ("tile-tuples.txt --edges enws", [2, 1]),
        ("lists.json --edges enws", [2, 1]),
        ("lists.ron --edges enws", [2, 1]),
        ("call.py --edges enws", [2, 1]),
        ("headed.csv", [2, 1]),
    ] {
        let torus = folder.json(&format!("tiling {input}"));
        assert_eq!(json!([torus["width"], torus["height"]]), json!(size), "{input}");
    }
    folder.run("stats tile-rows.tiles --edges nswe").ends(0).says(&["in the order nswe"]);
    for input in ["tile-rows.tiles", "tile-tuples.txt", "lists.json", "lists.ron", "call.py"] {
        folder.run(&format!("tiling {input}")).ends(2).says(&[input, "give it with --edges"]);
    }
    folder.run("tiling tile-rows.tiles --edges nsww").ends(2).says(&["each of the letters"]);
    folder.run("tiling number-colours.json --edges nswe").ends(0).says(&["changes nothing"]);
    folder.run("run tile-rows.tiles").ends(2).says(&["holds tiles"]);
    for input in
        ["machines/bb2.ron", "1RB1LB_1LA1RZ --background kari", "machines/wang/checkerboard.ron"]
    {
        folder.run(&format!("stats {input} --edges nswe")).ends(2).says(&["--edges is for"]);
    }
    folder.write("short", "0 0 1 2\n0 0 2\n");
    folder.run("tiling short --edges nswe").ends(2).says(&["short:2:1:", "this has 3"]);
}

#[test]
fn a_background_may_be_in_rows() {
    let folder = folder();
    let line = "stats machines/halt.ron --background tile-rows.tiles";
    folder.run(line).ends(2).says(&["give it with --edges"]);
    folder.run(&format!("{line} --edges nswe")).ends(2).says(&["not aperiodic", "2 × 1"]);
    folder.run(&format!("{line} --edges wens")).ends(2).says(&["not aperiodic", "1 × 2"]);
}

#[test]
fn formulas_get_the_answer_that_their_authors_mean() {
    let folder = folder();
    for input in ["coq-connectives.txt", "intuitr-bare-false.p", r"p\/~p", r"$p\lor\neg(p)$."] {
        let ran = folder.run(&format!("refute {input}")).ends(0);
        assert_eq!((ran.json()["points"].clone(), &*ran.err), (json!(2), ""), "{input}");
    }
    let valid = |file: &str| {
        folder.run(&format!("refute {file} --max-points 3")).ends(3).says(&["No frame up to F_3"])
    };
    valid("capital-false.txt");
    valid("tptp-roles.p");
    valid("tptp-cnf-negated-conjecture.p").says(&["note: ", ":3:8:", "the premises imply $false"]);
    folder
        .run("refute bot->p")
        .ends(0)
        .says(&["warning: <argument>:1:1: `bot` is read as a variable"]);
}

#[test]
fn a_rule_typed_with_two_arrows_is_told_how_to_ask_what_it_means() {
    let (folder, meant) = (Folder::new(), "(¬p → q ∨ r) ⇒ (¬p → q) ∨ (¬p → r)");
    let decide = |text: &str| folder.run_with(&["decide", text], b"").ends(0);
    decide("¬p → q ∨ r ⇒ (¬p → q) ∨ (¬p → r)").says(&["warning: <argument>:1:12:", meant]);
    assert_eq!(decide(meant).says(&["1 instance of the axiom su"]).err, "");
}

#[test]
fn names_from_papers_survive_in_every_file() {
    let folder = Folder::new();
    let names = ["p_{i,j}", "p^1", "p'", r"\mathsf{q}", "r^{(*)}"];
    let premises = r"p_{i, j}, p^{1}, p′, \mathsf q, r^{(*)}";
    folder.write("valid", format!("{premises} ⊢ p_{{i,j}}"));
    folder.write("invalid", format!("⊢ {premises}"));
    folder.ok("decide valid -o saved.json");
    folder.ok("decide valid --certificate saved.json");
    for model in ["model.json", "model.ron"] {
        folder.ok(&format!("refute invalid -o {model}"));
        assert_eq!(folder.run(&format!("check invalid {model}")).ends(0).err, "");
    }
    folder.ok("prove --formula invalid --dir proof");
    let (model, coq) = (folder.json("refute invalid"), folder.read("proof/Result.v"));
    let instance = folder.ok("refute invalid --dimacs 1");
    for name in names {
        assert!(model["fails"].get(name).is_some(), "{name}");
        assert!(instance.contains(&format!(" {}\n", name.escape_debug())), "{name}");
    }
    for (number, name) in names[..4].iter().enumerate() {
        assert!(coq.contains(&format!("Var {number} is {name}")), "{coq}");
    }
    assert!(coq.contains("Var 4 is r^") && !coq.contains("(*)"), "{coq}");
}

#[test]
fn no_clause_has_a_variable_twice() {
    let instance = folder().ok("refute dimacs-tautology.formula --dimacs 1");
    let clauses = instance.lines().filter(|line| !line.starts_with(['c', 'p'])).collect_vec();
    assert!(instance.contains(&format!("p cnf 5 {}\n", clauses.len())));
    for clause in clauses {
        assert!(clause.split(' ').map(|n| n.trim_start_matches('-')).all_unique(), "{clause}");
    }
}

#[test]
fn an_unknown_key_gets_a_warning_and_in_a_variable_an_error() {
    let folder = folder();
    folder.run("check p|~p misspelt-key.json").ends(2).says(&["json:1:63:", "`singeltons`"]);
    let tile = r#"{"north": 0, "east": 0, "south": 0, "west": 0, "odd": 1}"#;
    for (line, text) in [
        ("stats in", format!(r#"{{"tiles": [{tile}, {tile}]}}"#)),
        ("stats in", "Tileset(odd: [1], tiles: [(north: 0, east: 0, south: 0, west: 0)])".into()),
        ("stats in", r#"{"tiles": 1, "horizontal": [], "vertical": [], "odd": {"a": 1}}"#.into()),
        (
            "tiling machines/wang/one.ron --tiling in",
            "(width: 1, height: 1, rows: [[0]], odd: 1)".into(),
        ),
        ("check false in", r#"{"points": 1, "odd": null, "fails": {}}"#.into()),
    ] {
        folder.write("in", &text);
        let column = text.find("odd").unwrap() + usize::from(text.starts_with(['(', 'T']));
        let warning = format!("warning: in:1:{column}: the unknown key \"odd\"");
        assert_eq!(folder.run(line).ends(0).says(&[&warning]).err.matches("warning").count(), 1);
    }
    folder.write("in", r#"{"tiles": 1, "horizontal": [], "verticle": []}"#);
    folder.run("stats in").ends(2).says(&["key \"verticle\"", "missing field `vertical`"]);
}

#[test]
fn what_we_write_has_no_unknown_key() {
    let folder = Folder::new();
    let (machine, small) = ("machines/halt.ron", "--construction small");
    folder.ok(&format!("countermodel {machine} {small} -o model.json"));
    for (writer, reader) in [
        (format!("tiles {machine}"), "stats in".to_owned()),
        (format!("tiles {machine} {small}"), "stats in".to_owned()),
        (format!("tiles {machine} {small} --relations"), "stats in".to_owned()),
        (format!("tiling {machine}"), format!("tiling {machine} --tiling in")),
        (
            format!("extract {machine} model.json {small}"),
            format!("tiling {machine} {small} --tiling in"),
        ),
        ("refute p".to_owned(), "check p in".to_owned()),
    ] {
        for format in ["json", "ron"] {
            folder.ok(&format!("{writer} --format {format} -o in"));
            assert_eq!(folder.run(&reader).ends(0).err, "", "{writer}");
        }
    }
}

#[test]
fn a_file_that_is_not_read_is_told_so() {
    let folder = folder();
    folder.run("tiling no-tiles.json").ends(2).says(&[":1:10:", "the list of tiles is empty"]);
    for (line, text, parts) in [
        ("tiling in", r#"{"tiles": [{"id": 0, "image": "a"}]}"#, ["another program's", "`north`"]),
        (
            "tiling in",
            r#"[{"north": 0, "east": 0, "south": 0, "west": 0}]"#,
            ["bare list", "\"tiles\""],
        ),
        ("check p in", r#"{"worlds": [], "valuation": {}}"#, ["another program's", "`fails`"]),
        ("check p in", "s SATISFIABLE\nv 1 -2 0", ["SAT solver", "countermodel file"]),
        (
            "tiling machines/wang/one.ron --tiling in",
            "0 0\n0 0",
            ["rows of numbers", "tiling file"],
        ),
        ("stats machines/halt.ron --background in", "1RB1LB_1LA1RZ", ["expected tiles", "--edges"]),
        ("refute in", "p cnf 1 1\n1 0", ["DIMACS", "TPTP"]),
        ("refute in", &folder.ok("machines/wang/one.ron --syntax coq"), ["a Coq file", "TPTP"]),
        (
            "refute in",
            &folder.ok("machines/wang/one.ron --syntax latex"),
            ["a LaTeX document", "TPTP"],
        ),
    ] {
        folder.write("in", text);
        assert!(!folder.run(line).ends(2).says(&parts).err.contains("warning"));
    }
}

#[test]
fn three_negations_are_no_code_fence() {
    for text in ["~~~p ->\np | ~p\n", "~~~p -> ~p", "~~~text\n~~~p -> ~p\n~~~\n"] {
        let ran = Folder::new().run_with(&["decide", "-", "--format", "json"], text.as_bytes());
        assert_eq!(ran.ends(0).json()["verdict"], "in ML", "{text}");
    }
}
