//! What the command line says of machines as people write them. `tm` tests how they are read.

use crate::harness::{Folder, ROOT, Ran};

fn run(file: &str, options: &[&str]) -> Ran {
    let path = format!("{ROOT}/crates/tm/tests/written/{file}");
    Folder::new().run_with(&[&["run", &path], options].concat(), b"")
}

#[test]
fn a_warning_names_the_option_that_helps() {
    run("zero-is-blank.txt", &["--from", "morphett"]).says(&[
        "no rule reads the blank",
        "--blank",
        "after 0 steps",
    ]);
    let ran = run("zero-is-blank.txt", &["--blank", "0"]);
    assert_eq!(ran.says(&["after 6 steps", "zero-is-blank.txt, with the blank 0"]).err, "");
    run("unreached-start.txt", &[]).says(&["no run reaches the state \"start\"", "--start"]);
    assert_eq!(run("unreached-start.txt", &["--start", "start"]).says(&["after 2 steps"]).err, "");
}

#[test]
fn what_was_assumed_is_said_and_what_was_given_is_not() {
    let assumed = ["the start is A", "the blank is 0", "the order is state,read,write,move,next"];
    run("table-states-down.md", &[]).ends(0).says(&assumed).says(&["after 6 steps"]);
    let given = ["--start", "A", "--blank", "0", "--columns", "write,move,next"];
    let ran = run("table-states-down.md", &given).says(&["after 6 steps"]);
    assert!(ran.err.ends_with(" is a halting state, since it has no rules\n"), "{}", ran.err);
    assert!(assumed.iter().all(|clause| !ran.err.contains(clause)));
}

#[test]
fn two_orders_that_fit_are_refused_until_one_is_given() {
    let folder = Folder::new();
    folder.write("m.txt", "0,0,0,1,R\n0,1,1,1,R\n1,0,1,1,L\n");
    folder.run("run m.txt").ends(2).says(&["m.txt:1:", "--columns"]);
    // It writes 0 and enters state 1, which writes 1, turns back, and does so for ever.
    let first = folder.json("run m.txt --columns write,next,move");
    let second = folder.json("run m.txt --columns next,write,move");
    assert_eq!([&first["certificate"]["shift"], &second["certificate"]["shift"]], [-1, 1]);
    for option in ["--columns next,write,move", "--blank 0"] {
        folder
            .run(&format!("stats machines/wang/one.ron {option}"))
            .ends(2)
            .says(&["for a machine"]);
    }
}

#[test]
fn the_head_is_said_to_start_where_it_does() {
    run("head-offset.ron", &[]).says(&["having started on cell 2"]);
}

#[test]
fn standard_text_may_start_with_an_undefined_cell() {
    let folder = Folder::new();
    for line in ["run ---1LB_1RA0LA", "run --max-steps 5 ---1LB_1RA0LA", "run -- ---1LB_1RA0LA"] {
        folder.run(line).ends(0).says(&["Input: ---1LB_1RA0LA\n", "after 1 step"]);
    }
    assert!(folder.ok("---1LB_1RA0LA --construction small").ends_with("-> e_root\n"));
    folder.write("m.txt", "a - x R a\n");
    folder.run("run m.txt --blank _ --input ---").says(&["Word: ---\n", "after 3 steps"]);
    folder.run("run --max-step 5 1RZ---").ends(2).says(&["--max-steps"]);
}

#[test]
fn what_was_assumed_travels_with_every_result() {
    let folder = Folder::new();
    folder.write("m.txt", "1 _ x r 0\n0 _ y r halt\n0 x x l 1\n");
    folder.write("t.md", "| | 0 |\n|-|-|\n| A | 1RZ |\n");
    folder.run("run m.txt").ends(0).says(&[
        "the format is morphett",
        "\"rules\" may be meant",
        "--from",
    ]);
    let assumed = [
        "the order is state,read,write,move,next (--columns)",
        "the start is A (--start)",
        "the blank is 0 (--blank)",
        "Z is a halting state, since it has no rules",
    ];
    let line = format!("Assumed: {}", assumed.join("; "));
    assert!(folder.ok("machine t.md").contains(&line) && folder.ok("run t.md").contains(&line));
    for command in [
        "formula",
        "formula --syntax coq",
        "tiles --format svg",
        "code",
        "tiling",
        "countermodel",
        "stats",
        "verify",
        "report",
    ] {
        assert!(
            folder.ok(&format!("{command} t.md --construction small")).contains(&line),
            "{command}"
        );
    }
    for command in ["run", "verify --construction small", "prove --construction small --dir proof"]
    {
        assert_eq!(folder.json(&format!("{command} t.md"))["assumed"], serde_json::json!(assumed));
        assert!(
            !folder.ok(&format!("{command} machines/halt.ron --format json")).contains("ssumed")
        );
    }
    folder.ok("prove t.md --construction small --dir proof");
    assert!(folder.read("proof/Result.v").contains(&line));
}

#[test]
fn machine_shows_the_format_that_was_read() {
    for (file, format) in
        [("hash-comment.txt", "rules"), ("table.tex", "table"), ("head-offset.ron", "ron")]
    {
        let path = format!("{ROOT}/crates/tm/tests/written/{file}");
        let shown = Folder::new().run_with(&["machine", &path], b"").ends(0).out;
        assert!(
            shown.lines().any(|line| line.split_whitespace().eq(["format", format])),
            "{shown}"
        );
    }
}
