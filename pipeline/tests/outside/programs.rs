//! Real consumers of the output: E, Coq, pdfLaTeX, CaDiCaL, a shell, and a terminal.

use itertools::{Itertools, iproduct};
use serde_json::json;

use crate::harness::Folder;

const FORMS: [&str; 3] = ["shared", "expanded", "compact"];

/// A folder with a three-tile system under a hostile file name, and a machine with a hostile name.
fn hostile() -> (Folder, &'static str) {
    let (folder, name) = (Folder::new(), "<script> *) (* % \\ \" \u{1b} é\nfalse");
    let system =
        json!({"tiles": 3, "horizontal": [[0, 1], [1, 0]], "vertical": [[0, 0], [1, 1], [1, 2]]});
    folder.write(name, system.to_string());
    folder.write("m.json", json!({"format": "machine", "version": 1, "name": name, "blank": "0", "start": "A", "rules": []}).to_string());
    (folder, name)
}

fn each_export(file: &str, consume: impl Fn(&Folder)) {
    let (folder, system) = hostile();
    for (form, names) in iproduct!(FORMS, ["roles", "numbers"]) {
        folder.run_with(&[system, "--form", form, "--names", names, "-o", file], b"").ends(0);
        consume(&folder);
    }
    folder.ok(&format!("m.json --form compact -o {file}"));
    consume(&folder);
}

#[test]
#[ignore = "needs eprover"]
fn e_proves_the_formula_classically() {
    // α is refuted on no frame of fewer than 4|T| + 8 points, so F_1, which is classical logic, validates it.
    each_export("alpha.p", |folder| {
        drop(
            folder.shell("eprover --auto --cpu-limit=120 -s alpha.p").says(&["SZS status Theorem"]),
        )
    });
    let folder = Folder::new();
    folder
        .shell(
            "pipeline machines/wang/one.ron --syntax tptp | grep -v '^fof(b_' | eprover --auto -s",
        )
        .says(&["SZS status CounterSatisfiable"]);
}

#[test]
#[ignore = "needs coqc"]
fn coq_accepts_the_definitions() {
    each_export("alpha.v", |folder| {
        drop(folder.shell("echo 'Check (alpha : Prop).' >> alpha.v; coqc alpha.v").ends(0))
    });
}

#[test]
#[ignore = "needs coqc"]
fn tauto_proves_each_of_the_papers_clauses_from_the_compact_ones_and_back() {
    let folder = Folder::new();
    let forbidden = |coq: &str| {
        let clauses = coq
            .lines()
            .skip_while(|line| !line.contains("(D6)"))
            .filter_map(|line| line.strip_prefix("/\\ "));
        clauses.chain(["True"]).join(" /\\ ")
    };
    let proves = |system: &serde_json::Value, change: &dyn Fn(String) -> String| {
        folder.write("d.json", system.to_string());
        let [paper, compact] = ["shared", "compact"]
            .map(|form| folder.ok(&format!("d.json --syntax coq --form {form}")));
        // What every antecedent shares stays folded. The result then holds for it by substitution.
        let names =
            compact.lines().filter_map(|line| line.strip_prefix("Definition ")?.split(' ').next());
        let unfolded = names.filter(|name| !name.starts_with("rest_")).join(" ");
        let goal = format!("Goal ({}) <-> ({}).", forbidden(&paper), change(forbidden(&compact)));
        folder.write("same.v", format!("{compact}{goal}\ncbv delta [{unfolded}]. split; intros; repeat split; tauto. Qed.\n"));
        folder.shell("timeout 300 coqc same.v")
    };
    let everything = json!([[0, 0], [0, 1], [1, 0], [1, 1]]);
    let alternate = json!({"tiles": 2, "horizontal": [[0, 1], [1, 0]], "vertical": everything});
    for system in [&alternate, &json!({"tiles": 2, "horizontal": everything, "vertical": [[0, 1]]})]
    {
        proves(system, &|clauses| clauses).ends(0);
    }
    proves(&alternate, &|clauses| clauses.replace("(x_h_0 /", "((x_h_0 \\/ x_h_1) /"))
        .ends(1)
        .says(&["tauto failed"]);
}

#[test]
#[ignore = "needs pdflatex"]
fn latex_compiles_and_breaks_its_lines() {
    each_export("alpha.tex", |folder| {
        folder.shell("pdflatex -interaction=batchmode -halt-on-error alpha.tex").ends(0);
        assert!(!folder.read("alpha.log").contains("Overfull \\hbox"));
    });
}

#[test]
#[ignore = "needs cadical"]
fn another_solver_reads_the_instances() {
    let folder = Folder::new();
    let solve = |formula: &str, points: u32| {
        folder
            .shell(&format!("pipeline refute '{formula}' --dimacs {points} | cadical -q --strict"))
    };
    solve("q | (q -> p | ~p)", 2).ends(20);
    solve("q | (q -> p | ~p)", 3).ends(10);
    solve("(~p -> q | r) -> (~p -> q) | (~p -> r)", 6).ends(20);
}

#[test]
#[ignore = "needs script, bash and man"]
fn a_terminal_gets_sizes_and_progress_and_the_generated_files_load() {
    let folder = Folder::new();
    let terminal = |command: &str| {
        folder.shell(&format!(
            "TERM=xterm script -qec 'stty cols 100 rows 30; pipeline {command}' /dev/null"
        ))
    };
    assert!(
        terminal("machines/bb2.ron")
            .ends(0)
            .says(&["too long for a terminal", "--form compact", "-o out.formula"])
            .out
            .len()
            < 2000
    );
    assert!(
        !terminal("machines/wang/one.ron").ends(0).says(&[") -> e_root"]).out.contains("Wrote")
    );
    for (rest, means) in [("bb2.ron > a", "never halts"), ("wang/one.ron -o a", "no torus")] {
        let ran = terminal(&format!("machines/{rest}")).ends(0);
        let size = folder.read("a").len();
        let size = format!("{},{:03} bytes", size / 1000 % 1000, size % 1000);
        ran.says(&["Wrote the formula α", &size, means, "pipeline verify"]);
    }
    terminal("tiling machines/wang/kari.ron --max-time 1").ends(3).says(&["searching for a torus"]);
    assert_eq!(folder.run("verify machines/bb2.ron").ends(0).err, "");
    folder
        .shell("pipeline completions bash > c; bash -c '. ./c; complete -p pipeline'")
        .ends(0)
        .says(&["_pipeline"]);
    folder.shell("pipeline man | man -l -").ends(0).says(&["Medvedev"]);
}
