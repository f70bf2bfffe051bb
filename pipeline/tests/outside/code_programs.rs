//! E, Coq, pdfLaTeX and Graphviz read what is written for a code with awkward names.

use itertools::Itertools;
use serde_json::json;

use crate::harness::Folder;

#[test]
#[ignore = "needs eprover, coqc, pdflatex and dot"]
fn each_program_takes_a_code_with_awkward_names() {
    let folder = Folder::new();
    // With the others, these give more clauses than Coq gets in one batch.
    let awkward = ["_", "__", "0", "a_", "A", "r", "Prop", "node", "gamma_0"].map(String::from);
    let names = awkward.into_iter().chain((0..70).map(|k| format!("x{k}")));
    let roles = names.map(|name| json!({"name": name, "support": ["edge"]})).collect_vec();
    let demands = json!([{"family": "my_own", "roles": ["_", "0"]}, {"roles": ["A", "r"]}]);
    folder.write("code.json", json!({"roles": roles, "demands": demands}).to_string());
    for file in ["alpha.p", "alpha.v", "alpha.tex"] {
        folder.ok(&format!("code.json -o {file}"));
    }
    folder.ok("code code.json -o code.dot");
    // No realization has a single point, so α holds on F_1, which is classical logic.
    folder.shell("eprover --auto --cpu-limit=120 -s alpha.p").says(&["SZS status Theorem"]);
    folder.shell("echo 'Check (gamma_1 -> alpha : Prop).' >> alpha.v; coqc alpha.v").ends(0);
    folder.shell("pdflatex -interaction=nonstopmode -halt-on-error alpha.tex").ends(0);
    assert_eq!(folder.shell("dot -Tsvg code.dot").ends(0).err, "");
}
