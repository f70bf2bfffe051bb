//! `--construction small`, through every stage.

use itertools::{Itertools, iproduct};
use serde_json::json;

use crate::harness::Folder;

const SMALL: &str = "--construction small";

/// The figures are those of an independent implementation.
#[test]
fn the_examples_have_the_figures_of_the_manual() {
    let folder = Folder::new();
    // Tiles and demands; the pairs in H and V; the shared and expanded forms, in tenths of a
    // megabyte and in megabytes.
    for (machine, counts, pairs, shared, expanded) in [
        ("bb2", [83, 12_401], ["847", "1,035"], 13, 339..340),
        ("bb3", [89, 14_147], ["1,013", "1,223"], 14, 412..413),
        ("bb4", [95, 16_029], ["1,179", "1,419"], 15, 496..497),
        ("bb5", [97, 16_679], ["1,237", "1,491"], 16, 526..527),
        ("goldbach25", [179, 56_475], ["3,531", "5,157"], 45, 3150..3250),
    ] {
        let input = format!("machines/{machine}.ron {SMALL}");
        let stats = folder.json(&format!("stats {input}"));
        assert_eq!(json!([stats["tiles"], stats["demands"]]), json!(counts));
        let rounded =
            |form: &str, unit: u64| (stats["bytes"][form].as_u64().unwrap() + unit / 2) / unit;
        assert_eq!(rounded("shared", 100_000), shared);
        assert!(expanded.contains(&rounded("expanded", 1_000_000)), "{stats}");
        let [h, v] = pairs;
        folder.run(&format!("tiles {input}")).says(&[&format!("H  {h} "), &format!("V  {v} ")]);
    }
    for (n, figures) in [(2, [17, 9, 37_400]), (3, [47, 24, 58_604]), (4, [219, 110, 164_900])] {
        let line = format!("verify machines/bb{n}.ron {SMALL} --max-formula 0 --format json");
        let found = folder.run(&line).ends(3).json();
        assert_eq!(json!([found["width"], found["height"], found["points"]]), json!(figures));
    }
}

#[test]
fn the_round_trip_closes_over_every_background() {
    let folder = Folder::new();
    for (options, steps) in [
        ("machines/bb2.ron", "2 + 6"),
        ("machines/halt.ron --form compact --background machines/wang/culik.ron", "2 + 0"),
        ("machines/increment.ron --input 1 --background kari", "3 + 4"),
        ("1RB---_1LB1RZ --background jeandel-rao", "2 + 3"),
    ] {
        let halts = format!("it halts after {steps} steps");
        folder.run(&format!("verify {options} {SMALL}")).ends(0).says(&[&halts, "α is not in ML"]);
    }
    folder.run(&format!("verify machines/cycler.ron {SMALL}")).ends(0).says(&["α is in ML"]);

    folder.ok(&format!("machines/bb2.ron {SMALL} -o alpha.p"));
    folder.ok(&format!("countermodel machines/bb2.ron {SMALL} -o model.json"));
    folder.ok("check alpha.p model.json");
    let back = folder.json(&format!("extract machines/bb2.ron model.json {SMALL}"));
    assert_eq!(json!([back["width"], back["height"], back["run"]["steps"]]), json!([17, 9, 6]));
}

#[test]
fn the_tiles_are_saved_as_a_wang_system_with_the_same_formula() {
    let folder = Folder::new();
    let body = |input: &str| folder.ok(input).lines().filter(|l| !l.starts_with('#')).join("\n");
    let expected = body(&format!("machines/bb2.ron {SMALL}"));
    for file in ["tiles.json", "tiles.ron"] {
        folder.ok(&format!("tiles machines/bb2.ron {SMALL} -o {file}"));
        assert!(body(file) == expected);
        let stats = folder.run(&format!("stats {file}")).says(&["says: Construction: small"]);
        assert_eq!(stats.err, "");
        folder.run(&format!("stats {file} {SMALL}")).ends(2).says(&["is for a machine"]);
    }
    let tiles = folder.json(&format!("tiles machines/bb2.ron {SMALL}"));
    assert_eq!(json!([tiles["format"], tiles["tiles"]]), json!(["wang-system", 83]));
    // 13 outside, 52 copy, 2 grow, and the two rules of the padding come before it.
    let rule = json!({"west": "(left,*)", "south": "((A,0),*)", "north": "(1,*)", "east": "(R:B,*)",
        "kind": "rule", "meaning": "rule (A,0) -> (1,R,B)"});
    assert_eq!(tiles["meanings"][69], rule);
}

#[test]
fn stats_gives_the_size_in_every_syntax() {
    let folder = Folder::new();
    for syntax in ["text", "tptp", "coq", "latex"] {
        let options = format!("machines/bb2.ron {SMALL} --syntax {syntax}");
        let sizes = &folder.json(&format!("stats {options}"))["bytes"];
        for form in ["shared", "compact"] {
            assert_eq!(sizes[form], folder.ok(&format!("{options} --form {form}")).len());
        }
    }
}

#[test]
fn every_output_names_its_construction() {
    let folder = Folder::new();
    let commands = [
        "formula --form compact --syntax coq",
        "tiles --format tikz",
        "code --format dot",
        "stats --format ron",
        "tiling --format svg",
        "realization --max-cells 1",
        "countermodel --max-cells 1",
        "verify --max-formula 0",
        "report --max-formula 0",
    ];
    let choices = [("", "coloured"), (" --construction small", "small")];
    for (command, (option, name)) in iproduct!(commands, choices) {
        let line = format!("{command} machines/halt.ron{option}");
        folder.run(&line).says(&[&format!("Construction: {name}")]);
    }
    folder.run("stats machines/bb2.ron --construction tiny").ends(2).says(&["coloured, small"]);
}

#[test]
fn the_report_and_the_pictures_speak_of_floors_and_not_of_walls() {
    let folder = Folder::new();
    for command in ["report --max-formula 0", "tiling --format svg", "tiles --format svg"] {
        let page = folder.ok(&format!("{command} machines/bb2.ron {SMALL}"));
        // The report's script is the same for both.
        let shown = page.split("<script>").next().unwrap();
        assert!(shown.contains("floor") && !shown.contains("wall"), "{command}");
    }
}

#[test]
fn a_refusal_gives_the_size_in_the_small_construction() {
    let folder = Folder::new();
    let stats = folder.run(&format!("stats machines/bb2.ron {SMALL}")).out;
    let size = stats.lines().find_map(|line| line.strip_prefix("  expanded form")).unwrap().trim();
    let fits = format!("{size}, which fits");
    folder.run("machines/bb2.ron --form expanded").ends(3).says(&[&format!("{SMALL}  {fits}")]);
    let advice = format!("With {SMALL}, the expanded form has {fits}.");
    folder.run("verify machines/bb2.ron --form expanded").ends(3).says(&[&advice]);
    for command in ["code --format json", "tiles --relations --format json", "formula"] {
        let line = format!("{command} machines/bb2.ron --max-size 1kB");
        folder.run(&line).ends(3).says(&[SMALL]);
        assert!(!folder.run(&format!("{line} {SMALL}")).ends(3).err.contains(SMALL));
    }
    // The size that is given is that of the real output, and measuring it writes nothing.
    for command in ["tiles", "code", "tiling", "realization", "countermodel"] {
        let line = format!("{command} machines/bb2.ron --format json");
        let size = folder.ok(&format!("{line} {SMALL}")).len();
        let ran = folder.run(&format!("{line} --max-size {size} -o out")).ends(3);
        let advice = ran.err.lines().last().unwrap().replace(',', "");
        assert!(advice.starts_with(&format!("With {SMALL} it is {size} bytes")), "{advice}");
        assert!(advice.ends_with(" which fits.") && !folder.path("out").exists(), "{advice}");
    }
    for (limit, status) in [("--max-size", 3), ("--max-formula", 0)] {
        let ran = folder.run(&format!("prove machines/bb2.ron --dir proof {limit} 2MB"));
        ran.ends(status).says(&[SMALL, "(1.3 MB), which fits"]);
    }
}

#[test]
fn a_list_in_text_names_its_construction() {
    let folder = Folder::new();
    folder.write("list", "0RA---\n");
    for command in ["stats", "verify"] {
        folder
            .run(&format!("{command} list --each {SMALL}"))
            .ends(0)
            .says(&["Construction: small"]);
    }
}

#[test]
fn a_witness_for_the_other_construction_is_told_so() {
    let folder = Folder::new();
    for (made, used) in [("small", "coloured"), ("coloured", "small")] {
        let [maker, user] = [made, used].map(|it| format!("machines/halt.ron --construction {it}"));
        let says =
            [format!("was made with --construction {made}"), format!("the {used} construction")];
        let says = says.each_ref().map(String::as_str);
        folder.ok(&format!("{user} --form compact -o alpha.p"));
        folder.ok(&format!("tiling {maker} -o torus.json"));
        folder.ok(&format!("countermodel {maker} -o model.json"));
        folder.run("check alpha.p model.json").ends(1).says(&says);
        // With its header, and then by its content alone.
        for _ in 0..2 {
            folder.run(&format!("verify {user} --tiling torus.json")).ends(2).says(&says);
            folder.run(&format!("extract {user} model.json --form compact")).ends(1).says(&says);
            for file in ["torus.json", "model.json"] {
                let text = folder.read(file);
                folder.write(file, text.lines().filter(|l| !l.contains("\"about\"")).join("\n"));
            }
        }
        let other = format!("tiling machines/bb2.ron --construction {made} --tiling torus.json");
        assert!(!folder.run(&other).ends(2).err.contains("was made with"));
    }
}
