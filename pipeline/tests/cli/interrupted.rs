//! What is left when the time is up, a write fails, or the program is killed.

#![cfg(unix)]

use std::fs;

use crate::harness::Folder;

const FIRST: &str = "prove machines/wang/one.ron --dir p";
const SECOND: &str = "prove machines/wang/checkerboard.ron --dir p";

#[test]
fn the_time_for_a_formula_includes_its_reading() {
    let folder = Folder::new();
    // A reader that went on to the end would find the mistake there.
    folder.write("long.formula", "(a -> b) & ".repeat(50_000) + "&");
    for command in ["decide", "refute", "prove --dir p --formula"] {
        let late = folder.run(&format!("{command} long.formula --max-time 0.000001"));
        late.ends(3).says(&["unknown", "while it was being read (--max-time)"]);
        folder.run(&format!("{command} long.formula")).ends(2);
    }
    // The program holds the other end of this pipe itself, so the text never ends.
    let waiting = folder.shell("mkfifo f && pipeline decide - --max-time 0.01 --format json <>f");
    assert_eq!(waiting.ends(3).json()["verdict"], "unknown");
}

#[test]
fn a_failed_or_killed_write_leaves_the_earlier_proof_whole() {
    let folder = Folder::new();
    folder.ok(FIRST);
    folder.write("p/Result.vo", "compiled");
    folder.shell("cp -R p before").ends(0);
    let failed = folder.shell(&format!("trap '' XFSZ; ulimit -f 1; pipeline {SECOND}"));
    failed.ends(2).says(&["cannot write p/"]);
    folder.shell("diff -r before p").ends(0);

    assert_ne!(
        folder.shell(&format!("ulimit -c 0; ulimit -f 1; pipeline {SECOND}")).status,
        Some(0)
    );
    folder.shell("diff -r -x .pipeline-new before p").ends(0);
    folder.ok(SECOND);
    folder.shell(&format!("mv p after && pipeline {SECOND} && diff -r after p")).ends(0);
}

#[test]
fn a_proof_that_stopped_halfway_in_cannot_be_checked_and_can_be_replaced() {
    let folder = Folder::new();
    folder.ok(FIRST);
    // This cannot be removed as a file, which stops the run among the outdated ones.
    fs::create_dir(folder.path("p/Data/Names1.vo")).unwrap();
    folder.run(SECOND).ends(2).says(&["Names1.vo"]);
    assert!(!folder.path("p/Result.v").exists() && !folder.path("p/_CoqProject").exists());
    fs::remove_dir(folder.path("p/Data/Names1.vo")).unwrap();
    folder.ok(FIRST);
    folder.shell(&format!("mv p after && pipeline {FIRST} && diff -r after p")).ends(0);
}

#[test]
#[cfg(target_os = "linux")]
fn help_that_cannot_be_written_is_an_error() {
    let folder = Folder::new();
    for words in ["--help", "run -h", "help decide", "--version"] {
        folder.shell(&format!("pipeline {words} >/dev/full")).ends(2).says(&["cannot write"]);
        folder.ok(words);
    }
}
