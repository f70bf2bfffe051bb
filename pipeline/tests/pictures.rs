//! Pictures and the report, read back as XML and as text. `.ci/pictures` gives them to other programs.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::Path;

use itertools::Itertools;
use roxmltree::{Document, Node};

const BB2: &str = "1RB1LB_1LA1RZ";
const BB4: &str = "1RB1LB_1LA0LC_1RZ1LD_1RD0RA";
const BB5: &str = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA";
const ANTIHYDRA: &str = "1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA";

/// u may stand to the right of t if u = t + 1 mod 3, and above t if u = t.
const STRIPES: &str = r#"{"format": "wang-system", "version": 1, "tiles": 3,
    "horizontal": [[0, 1], [1, 2], [2, 0]], "vertical": [[0, 0], [1, 1], [2, 2]]}"#;

const HOSTILE: &str = r#"Machine(name: "</script> *) % \\ \" \u{1b} \n ^^M \u{fffe}\u{ffff} 忙",
    blank: "%", start: "</script>", halt: ["\u{1}\n"],
    rules: [("</script>", "%", "\\", R, "\""), ("\"", "%", "\u{ffff}", L, "\u{1}\n")])"#;

const HOSTILE_TILES: &str = r#"{"format": "tileset", "version": 1, "tiles": [
    {"west": "</script>", "east": "</script>", "south": "\u001b\n\uffff", "north": "\u001b\n\uffff"}]}"#;

/// The output of a command that ends with `status`. Arguments are parted by spaces.
#[track_caller]
fn run(line: &str, stdin: &str, status: i32) -> String {
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pipeline"));
    let ran = command.args(line.split(' ')).write_stdin(stdin).assert().code(status);
    String::from_utf8(ran.get_output().stdout.clone()).unwrap()
}

#[track_caller]
fn svg(line: &str, stdin: &str) -> String {
    run(&format!("{line} --format svg"), stdin, 0)
}

fn words(node: Node<'_, '_>) -> String {
    node.descendants().filter(Node::is_text).filter_map(|piece| piece.text()).collect()
}

/// Every line of text that a picture shows.
fn labels(svg: &str) -> Vec<String> {
    let document = Document::parse(svg).unwrap();
    document.descendants().filter(|node| node.has_tag_name("text")).map(words).collect()
}

fn numbers(text: &str) -> Vec<f64> {
    text.split(|c: char| c.is_alphabetic() || ", ".contains(c)).flat_map(str::parse).collect()
}

/// The filled cells of the first grid as rows from the top, with each colour as a letter.
fn cells(svg: &str, side: f64) -> Vec<String> {
    let letter = |fill: &str| match fill {
        "#1a1a1a" => '#',
        "#009e73" => 's',
        "#dda0c2" => 'e',
        "#fbf0c4" => '0',
        "#7dbbe8" => '1',
        "#e8701a" => 'H',
        _ => '*',
    };
    let document = Document::parse(svg).unwrap();
    let grid = document.descendants().find(|node| node.attribute("class") == Some("grid")).unwrap();
    let mut found = BTreeMap::new();
    for area in grid.descendants().filter(|node| node.has_attribute("shape-rendering")) {
        for (x, y, width, _, _) in numbers(area.attribute("d").unwrap()).into_iter().tuples() {
            let [x, y, width] = [x, y, width].map(|length| (length / side) as usize);
            found.extend((x..x + width).map(|x| ((y, x), letter(area.attribute("fill").unwrap()))));
        }
    }
    let (rows, columns) = found.keys().fold((0, 0), |(a, b), &(y, x)| (y.max(a), x.max(b)));
    (0..=rows)
        .map(|y| (0..=columns).map(|x| found.get(&(y, x)).unwrap_or(&' ')).collect())
        .collect()
}

#[test]
fn a_run_and_its_torus_show_the_busy_beaver_step_by_step() {
    // Worked out from the four rules.
    let steps = ["011H10", "01H110", "0H1110", "00H110", "000H10", "0001H0", "000H00"];
    assert_eq!(cells(&svg(&format!("run {BB2}"), ""), 28.0), steps);
    let torus = [
        "#eeeeeeeeeeeeeeeee#",
        "#00000011H10000000#",
        "# 000001H11000000 #",
        "#  0000H11100000  #",
        "#   0000H110000   #",
        "#    0000H1000    #",
        "#     0001H00     #",
        "#      00H00      #",
        "#       0H0       #",
        "#ssssssssHssssssss#",
    ];
    let picture = svg(&format!("tiling {BB2}"), "");
    assert_eq!(cells(&picture, 44.0), torus);
    let states = labels(&picture).into_iter().filter(|label| ["A", "B", "Z"].contains(&&**label));
    assert_eq!(states.collect::<String>(), "ABABABZ");
}

#[test]
fn layers_are_chosen() {
    let classes = |layer: &str| {
        let picture = svg(&format!("tiling {BB2} --layer {layer}"), "");
        ["machine", "background"].map(|class| picture.contains(&format!("class=\"{class}\"")))
    };
    assert_eq!(
        ["machine", "background", "both"].map(classes),
        [[true, false], [false, true], [true; 2]]
    );
    // The background fills the step rows, and neither the wall nor the two reset rows.
    let rows = cells(&svg(&format!("tiling {BB2} --layer background"), ""), 44.0);
    assert_eq!(rows[1..], vec![format!(" {}", "*".repeat(17)); 8]);
    assert_eq!(run(&format!("tiling {BB2} --layer both"), "", 2), "");
}

#[test]
fn extract_draws_the_torus_that_it_reads_back() {
    let folder = tempfile::tempdir().unwrap();
    let model = folder.path().join("model.json");
    fs::write(&model, run("countermodel -", STRIPES, 0)).unwrap();
    let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pipeline"));
    command.args(["extract", "-", "model.json", "-o", "torus.svg"]).current_dir(&folder);
    command.write_stdin(STRIPES).assert().success();
    let extracted = fs::read_to_string(folder.path().join("torus.svg")).unwrap();
    assert_eq!(extracted, svg("tiling -", STRIPES));
}

#[test]
fn tiles_are_grouped_and_all_can_be_drawn() {
    let (few, all) = (svg(&format!("tiles {BB2}"), ""), svg(&format!("tiles {BB2} --all"), ""));
    // Six rules, two of them padding, over Culik's 13 tiles.
    for label in ["rule: 78 tiles", "wall: 27 tiles", "((A,0),1)", "(R:B,-1)"] {
        assert!(labels(&few).contains(&label.to_owned()), "{label}");
    }
    // Four triangles and a plate for each tile, and for each tile of the background.
    assert_eq!(all.matches("<polygon").count(), 5 * (357 + 13));
    // t counts upward, and u to the right.
    assert_eq!(cells(&svg("tiles -", STRIPES), 32.0), ["*  ", "  *", " * "]);
}

#[test]
fn the_poset_has_the_lines_of_the_papers_figures() {
    let dot = run("code - --format dot", STRIPES, 0);
    let above = |role: &str| -> BTreeSet<&str> {
        let edges =
            dot.lines().filter_map(|line| line.trim().strip_suffix(';')?.split_once(" -> "));
        let edges = edges.filter(|(_, to)| !to.contains("invis"));
        let bare = |node| str::split_once(node, '_').unwrap().1;
        edges.filter(|&(from, _)| bare(from) == role).map(|(_, to)| bare(to)).collect()
    };
    assert_eq!(above("column_sep"), ["same_col", "tag_col", "next_col"].into());
    let expected = ["next_col", "same_row", "kappa_source_h_t", "kappa_col_step"];
    assert_eq!(above("expected_h_t"), expected.into());
    // The figures have 16 lines for the generators, 4 for the cell, and 16 for each comparison.
    let picture = svg("code -", STRIPES);
    let document = Document::parse(&picture).unwrap();
    let lines = document.descendants().filter_map(|node| node.attribute("d"));
    assert_eq!(lines.map(|path| path.matches('L').count()).sum::<usize>(), 16 + 4 + 2 * 16);
    // 11|T| + 12 Mid-roles lie above the root.
    assert_eq!(run("code - --format dot --all", STRIPES, 0).matches("root -> ").count(), 45);
}

#[test]
fn a_hasse_diagram_shows_where_a_variable_holds() {
    // Weak excluded middle fails on F_2 just if p holds at one singleton and nowhere else.
    for command in ["refute", "decide"] {
        let shown = labels(&svg(&format!("{command} ~p|~~p"), ""));
        for line in ["Formula: ~p|~~p", "Read as: ¬p ∨ ¬¬p"] {
            assert!(shown.contains(&line.to_owned()), "{command}: {line}");
        }
        let worlds = shown.iter().filter(|label| label.starts_with('{') || *label == "p").join(" ");
        assert!(["{0} p {1} {0,1}", "{0} {1} p {0,1}"].contains(&&*worlds), "{worlds}");
    }
}

#[test]
fn the_countermodel_of_alpha_is_an_excerpt_with_the_world_where_it_fails() {
    let text = run("countermodel -", STRIPES, 0);
    let points = serde_json::from_str::<serde_json::Value>(&text).unwrap()["points"].as_u64();
    let shown = labels(&svg("countermodel -", STRIPES));
    // Every role is visible at the set of all points.
    let root = [format!("{{0-{}}}", points.unwrap() - 1), "all fail".to_owned()];
    assert!(shown.windows(2).any(|lines| lines == root), "{shown:?}");
    assert!(shown.iter().any(|line| line.starts_with("This is an excerpt")));
}

#[test]
fn the_labels_of_a_countermodel_in_latex_are_mathematics_and_as_large_as_a_footnote() {
    let wide = (0..9).map(|k| {
        format!(
            "(the_weather_{k} -> {})",
            (0..9).filter(|&j| j != k).map(|j| format!("the_weather_{j}")).join(" | ")
        )
    });
    for (command, formula, label) in [
        ("refute", "p3 | (p3 -> p2 | (p2 -> p1 | ~p1))".to_owned(), r"$p_{3}\ p_{2}$"),
        ("decide", "p4 | (p4 -> p3 | (p3 -> p2 | (p2 -> p1 | ~p1)))".to_owned(), r"$p_{4}\ p_{3}$"),
        ("decide", "(p1 -> p_1) | (p_1 -> p1)".to_owned(), r"$\mbox{\ttfamily p1}$"),
        ("decide", wide.collect_vec().join(" | "), r"\mbox{\ttfamily 8}"),
    ] {
        let latex = run(&format!("{command} - --format latex"), &formula, 0);
        assert!(latex.contains(label), "{latex}");
        // Labels are set in 10 pt and then scaled, and a footnote has 8 pt.
        let mut scales =
            latex.split("scale=").skip(1).map(|rest| rest[..5].parse::<f32>().unwrap());
        assert!(scales.all(|scale| scale >= 0.8), "{latex}");
    }
}

#[test]
fn the_variables_of_a_formula_stay_text() {
    let name = r"'</g>$%^^M\\def¬'";
    let problem = |formula: String| format!("fof(c, conjecture, {formula}).");
    let (refuted, derived) =
        (problem(format!("{name} | ~{name}")), problem(format!("{name} => {name}")));
    assert!(labels(&svg("decide -", &refuted)).contains(&name.replace('\'', "")));
    for problem in [refuted, derived] {
        let latex = run("decide - --format tikz", &problem, 0);
        let obeyed = latex.lines().filter(|line| !line.starts_with('%')).join("\n");
        assert!(obeyed.contains(r"{\ttfamily\char36}{\ttfamily\char37}{\ttfamily\char94}"));
        assert!(
            !latex.contains("^^") && !obeyed.contains(r"\def¬") && obeyed.is_ascii(),
            "{latex}"
        );
    }
}

#[test]
fn a_plain_name_is_set_as_mathematics_unless_two_would_look_alike() {
    let latex = |formula: &str| run("decide - --format tikz", formula, 0);
    assert!(latex(r"p_12' -> φ -> p_12'").contains(r"p_{12}' \to (\varphi \to p_{12}')"));
    let ornate = latex(r"p′_{i, j} -> \mathsf{q}^1 -> p′_{i, j}");
    assert!(ornate.contains(r"p_{i,j}'") && ornate.contains(r"\mathsf{q}^{1}"), "{ornate}");
    assert!(latex("rain -> rain").contains(r"\mbox{\ttfamily rain} \to"));
    let twins = latex(r"α -> \alpha -> α");
    assert!(twins.contains(r"\mbox{\ttfamily {\ttfamily\char92}alpha}"), "{twins}");
}

#[test]
fn a_cropped_picture_says_so_and_a_whole_one_does_not() {
    let says_cropped = |picture: &str| picture.to_lowercase().contains("cropped");
    let word = "1".repeat(250);
    for line in [
        format!("run {BB5} --format svg"),
        format!("run 1RB1LB_1RZ1RZ --input {word}{word} --format svg"),
        format!("tiling {BB2} --input {word} --format svg"),
        format!("tiling {BB4} --layer both --format tikz"),
        format!("tiles {BB2} --input {word} --format svg"),
        format!("machine {BB2} --input {word} --padded --format dot"),
    ] {
        assert!(says_cropped(&run(&line, STRIPES, 0)), "{line}");
    }
    for line in [
        format!("run {BB4} --format svg"),
        format!("tiling {BB4} --layer both --format svg"),
        format!("tiling {BB4} --format tikz"),
        format!("tiles {BB4} --all --format tikz"),
        format!("machine {BB2} --input {word} --padded --all --format dot"),
    ] {
        assert!(!says_cropped(&run(&line, "", 0)), "{line}");
    }
}

#[test]
fn names_stay_text_in_svg() {
    let name = r#"Input: </script> *) % \ " \u{1b} \n ^^M \u{fffe}\u{ffff} 忙 (standard input)"#;
    for command in ["run", "tiles", "tiling", "code", "countermodel"] {
        let picture = svg(&format!("{command} -"), HOSTILE);
        let document = Document::parse(&picture).unwrap();
        let first = document.root_element().children().take(3).collect_vec();
        assert_eq!(first.iter().map(|node| node.tag_name().name()).join(" "), "title desc rect");
        assert_eq!(first[2].attribute("fill"), Some("#ffffff"));
        assert!(labels(&picture).join(" ").contains(name), "{command}");
        assert_eq!(picture.contains("Background: Culik"), command != "run");
    }
    for command in ["tiles -", "tiling -"] {
        assert!(labels(&svg(command, HOSTILE_TILES)).contains(&"</script>".to_owned()));
    }
}

#[test]
fn names_stay_text_in_tikz_and_dot() {
    let tikz = run("tiling - --format tikz", HOSTILE, 0);
    let spelt = r"*) {\ttfamily\char37} {\ttfamily\char92} {\ttfamily\char34} {\ttfamily\char92}u";
    assert!(tikz.contains(spelt) && tikz.contains("[U+5FD9]") && !tikz.contains("^^"));
    let dot = run("machine - --format dot", HOSTILE, 0);
    assert!(dot.contains(r#"q1 [label="\"", peripheries=1]"#), "{dot}");
    assert!(dot.contains(r#"q0 -> q1 [label="% → \\, R"]"#), "{dot}");
    assert!(!(tikz + &dot).contains(|c: char| c.is_control() && c != '\n'));
}

#[test]
fn names_stay_text_in_the_report() {
    for input in [HOSTILE, HOSTILE_TILES] {
        let page = run("report - --max-formula 1", input, 0);
        // The data and the script.
        assert_eq!(page.matches("</script").count(), 2);
        assert!(page.contains("&lt;/script&gt;") && page.contains(r"\u003c/script>"));
        assert!(!page.contains(|c: char| c.is_control() && c != '\n'));
    }
}

#[test]
fn the_report_claims_only_what_was_checked() {
    let all =
        "evidence,torus,realization,countermodel,formula,refutation,realization back,torus back";
    for (input, checks, verdict) in [
        (BB2.to_owned(), format!("{all},run back"), "refutes it for n = 554,296.<"),
        ("-".to_owned(), all.to_owned(), "α is not in ML"),
        (format!("{BB4} --max-formula 1"), "evidence,torus".into(), "no countermodel was checked"),
        (BB5.to_owned(), "evidence".into(), "no countermodel was checked"),
        ("0RB---_0LA---".to_owned(), "certificate".into(), "Verdict: α is in ML"),
        (format!("{ANTIHYDRA} --max-steps 1e4 --max-time 0"), String::new(), "Verdict: unknown"),
    ] {
        let page = run(&format!("report {input}"), STRIPES, 0);
        let passed = page.split("✓ ").skip(1).map(|rest| rest.split('<').next().unwrap()).join(",");
        assert_eq!(passed, checks, "{input}");
        assert!(page.contains(verdict) && page.len() < 5_000_000, "{input}");
        assert_eq!(
            page.contains("sets passed the check"),
            checks.contains("realization"),
            "{input}"
        );
    }
}

#[test]
fn the_report_has_every_stage_and_is_the_same_each_time() {
    let line = format!("report {BB2} --max-formula 1");
    let page = run(&line, "", 0);
    let stages = page.split("<section id=\"").skip(1).map(|rest| rest.split('"').next().unwrap());
    assert_eq!(stages.format(" ").to_string(), "machine run tiles code torus formula checks");
    // (N), (O), (B), and (S) for seven families of demands.
    assert_eq!(page.matches("class=\"clause\"").count(), 10);
    assert!(page.contains("<dd>49355926</dd>"));
    assert_eq!(page, run(&line, "", 0));
    // Each word is introduced, in italics, before any other use.
    let text = page.split_once("<main>").unwrap().1.replace(" role=", " ");
    for word in ["role", "Max-role", "Mid-role", "support", "demand", "marker", "blocklist"] {
        assert!(text[..text.find(word).unwrap()].ends_with("<em>"), "{word}");
    }
}

#[test]
fn the_pictures_in_the_manual_are_current() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).join("..");
    for (file, line) in [
        ("docs/torus.svg", "tiling machines/bb2.ron"),
        ("docs/small-torus.svg", "tiling machines/bb2.ron --construction small"),
        ("docs/countermodel.svg", "decide ~p|~~p"),
        ("docs/merged.svg", "decide p5|(p5->p4|(p4->p3|(p3->p2|(p2->p1|~p1))))"),
    ] {
        // A package that is built outside the repository has no manual.
        let Ok(kept) = fs::read_to_string(root.join(file)) else {
            return assert!(!root.join("docs/pictures.md").exists(), "{file} is missing");
        };
        let mut command = assert_cmd::Command::new(env!("CARGO_BIN_EXE_pipeline"));
        command.args(line.split(' ')).args(["--format", "svg"]).current_dir(&root);
        let made = command.output().unwrap().stdout;
        assert!(made == kept.as_bytes(), "run `pipeline {line} -o {file}`");
    }
}
