//! A code as the input.

use std::collections::BTreeSet;

use itertools::{Itertools, iproduct};
use serde_json::{Value, json};

use crate::harness::{Folder, ROOT};

const LONELY: &str = "machines/wang/lonely.ron";
const TOY: &str = "machines/toy.json";
const TOY_DEMAND: &str = "machines/toy-demand.json";

/// A formula without its comments, which name the input.
fn clauses(formula: &str) -> Vec<&str> {
    formula.lines().filter(|line| !line.starts_with('#')).collect()
}

/// Writes the code of `input` without one demand that is about the vertical step.
fn without_a_demand(folder: &Folder, input: &str, file: &str) {
    let mut code = folder.json(&format!("code {input}"));
    let demands = code["demands"].as_array_mut().unwrap();
    demands.retain(|demand| demand["roles"] != json!(["source_v_0", "row_step"]));
    folder.write(file, code.to_string());
}

#[test]
fn a_released_code_opens_whole_as_its_wang_system() {
    let folder = Folder::new();
    for end in ["json", "ron"] {
        let file = format!("{ROOT}/pipeline/tests/released/lonely-code.{end}");
        std::fs::copy(file, folder.path("in")).unwrap();
        let system = folder.json("tiles in");
        assert_eq!([&system["horizontal"], &system["vertical"]], [&json!([]), &json!([[0, 0]])]);
        assert_eq!(
            clauses(&folder.ok("in --names numbers")),
            clauses(&folder.ok(&format!("{LONELY} --names numbers")))
        );
        let verified = folder.run("verify in").ends(0);
        assert_eq!(verified.err, "");
        verified.says(&["the code of a Wang system", "strip", "α is in ML"]);
    }
}

#[test]
fn a_plain_code_is_read_back_as_it_was_written() {
    let folder = Folder::new();
    folder.ok(&format!("code {LONELY} --without D2 --without D5 -o first.ron"));
    let [first, again] = [format!("{LONELY} --without D2 --without D5"), "first.ron".into()]
        .map(|input| folder.json(&format!("code {input}")));
    assert!(["roles", "demands", "responses"].iter().all(|key| first[key] == again[key]));
    let families =
        again["demands"].as_array().unwrap().iter().map(|it| it["family"].as_str().unwrap());
    assert_eq!(
        families.dedup_with_count().collect_vec(),
        [(4, "D1"), (4, "D3"), (2, "D4"), (1, "D6")]
    );
    // (M11).
    assert_eq!(again["responses"][10]["admissible"], json!(["not_next_col", "not_same_row"]));
    assert_eq!(folder.json("code first.ron --without D3")["demands"].as_array().unwrap().len(), 7);
    folder
        .run("code first.ron --without D5")
        .ends(2)
        .says(&["no family \"D5\"; it has D1, D3, D4, D6"]);

    // By hand, in a fence, with no header and no names of structs.
    folder.write(
        "notes.md",
        "My code:\n```\n(roles: [(name: \"a\", support: [\"s\"])])\n```\nTry it.\n",
    );
    assert_eq!(folder.json("stats notes.md")["roles"], 3);
}

#[test]
fn without_any_family_the_lonely_tile_has_a_countermodel_that_check_accepts() {
    let folder = Folder::new();
    for (family, names) in
        ["D1", "D2", "D3", "D4", "D5", "D6"].iter().zip(["roles", "numbers"].iter().cycle())
    {
        folder.ok(&format!("code {LONELY} --without {family} -o code.json"));
        let verified = folder.json("verify code.json");
        assert_eq!(verified["verdict"], "not in ML");
        assert_eq!(verified["countermodel_checked"], true);
        folder.ok(&format!("code.json --names {names} -o alpha.formula"));
        folder.ok(&format!("countermodel code.json --names {names} -o model.json"));
        assert_eq!(folder.json("check alpha.formula model.json")["points"], verified["points"]);
    }
}

#[test]
fn every_form_is_written_out_and_has_the_size_that_stats_gives() {
    let folder = Folder::new();
    for (syntax, form) in iproduct!(["text", "tptp", "coq", "latex"], ["shared", "compact"]) {
        let [written, expanded] = [form, "expanded"]
            .map(|form| folder.ok(&format!("{TOY_DEMAND} --syntax {syntax} --form {form}")));
        assert_eq!(written, expanded);
        assert_eq!(
            folder.json(&format!("stats {TOY_DEMAND} --syntax {syntax}"))["bytes"][form],
            written.len()
        );
    }
    let stats = folder.json(&format!("stats {TOY_DEMAND}"));
    assert_eq!(
        ["roles", "mid", "max", "demands", "clauses"].map(|key| &stats[key]),
        [6, 3, 2, 1, 13]
    );
    assert!(stats.get("tiles").is_none());
}

/// Definition 2.4, on the two files alone.
#[test]
fn the_realization_that_is_written_obeys_the_code_that_is_written() {
    let folder = Folder::new();
    folder.ok(&format!("code {LONELY} --without D1 -o code.json"));
    let (code, found) = (folder.json("code code.json"), folder.json("realization code.json"));
    let list = |value: &Value| value.as_array().unwrap().clone();
    let points = |ranges: &Value| -> BTreeSet<u64> {
        list(ranges)
            .iter()
            .flat_map(|it| it[0].as_u64().unwrap()..it[1].as_u64().unwrap())
            .collect()
    };
    let mut sets = list(&found["states"])
        .iter()
        .map(|it| (it["role"].clone(), points(&it["set"])))
        .collect_vec();
    let larger = sets.len();
    for block in list(&found["singletons"]) {
        sets.extend(points(&block[1]).into_iter().map(|k| (block[0].clone(), [k].into())));
    }
    let carrier: BTreeSet<u64> = (0..found["points"].as_u64().unwrap()).collect();
    assert!(
        sets.contains(&(json!("root"), carrier.clone())) && sets.len() - larger == carrier.len()
    );

    let roles = list(&code["roles"]);
    let is_below = |lambda: &Value, gamma: &Value| {
        let support = &roles.iter().find(|role| role["name"] == *lambda).unwrap()["support"];
        lambda == "root" || lambda == gamma || list(support).contains(gamma)
    };
    let of =
        |role: &Value| sets.iter().filter(|(it, _)| it == role).map(|(_, set)| set).collect_vec();
    for ((lambda, a), gamma) in iproduct!(&sets, &roles) {
        let contains = of(&gamma["name"]).iter().any(|b| b.is_subset(a));
        assert_eq!(contains, is_below(lambda, &gamma["name"]));
    }
    for demand in list(&code["demands"]) {
        let [lambda, gamma] = [0, 1].map(|side| &demand["roles"][side]);
        for (x, y) in iproduct!(of(lambda), of(gamma)) {
            let is_legal = |delta| !is_below(lambda, delta) && !is_below(gamma, delta);
            assert!(sets.iter().any(|(delta, z)| is_legal(delta) && z.is_subset(&(x | y))));
        }
    }

    let column = folder.json("realization code.json --role e_column");
    assert!(list(&column["sets"]).iter().map(points).eq(of(&json!("column")).into_iter().cloned()));
    let name = column["states"][0]["state"].as_str().unwrap();
    // Only (D2) is left to ask anything of a column.
    let responses = &folder.json(&format!("realization code.json --state {name}"))["responses"];
    let role = |name: &Value| {
        list(&found["states"]).into_iter().find(|it| it["state"] == *name).unwrap()["role"].clone()
    };
    assert_eq!(
        list(responses).iter().flat_map(list).map(|it| role(&it)).collect_vec(),
        ["row", "cell_0"]
    );
    folder.run("realization code.json --role nobody").ends(2).says(&["no role"]);
    folder.run("realization code.json --state p_0").ends(2).says(&["no set"]);
}

#[test]
fn with_no_realization_each_command_says_so_with_its_status() {
    let folder = Folder::new();
    without_a_demand(&folder, LONELY, "code.json");
    let grounds =
        ["Its role is not_next_col or not_same_row.", "Verdict: α is in ML, by the theorem."];
    for (command, status) in [("verify", 0), ("report", 0), ("realization", 1), ("countermodel", 1)]
    {
        let ran = folder.run(&format!("{command} code.json")).ends(status).says(&grounds);
        assert_eq!(ran.out.is_empty(), status == 1);
    }
    let verified = folder.json("verify code.json");
    assert_eq!([&verified["verdict"], &verified["checks"][0]["name"]], ["in ML", "argument"]);
    folder.run(&format!("code {TOY_DEMAND}")).ends(0).says(&["No role is admissible for {a, b}."]);
    assert_eq!(folder.json(&format!("code {TOY_DEMAND}"))["responses"][0]["admissible"], json!([]));
}

#[test]
fn a_long_argument_is_cut_unless_all_is_given() {
    let folder = Folder::new();
    let system = json!({"tiles": 2, "horizontal": [[0, 1]], "vertical": [[0, 1], [1, 0]]});
    folder.write("system.json", system.to_string());
    without_a_demand(&folder, "system.json", "code.json");
    let [short, whole] = ["", " --all"].map(|all| folder.ok(&format!("verify code.json{all}")));
    let hidden = whole.lines().count() + 1 - short.lines().count();
    assert!(short.contains(&format!("… and {hidden} more lines")) && !whole.contains('…'));
    assert!(whole.contains("Suppose that X") && short.ends_with("α is in ML, by the theorem.\n"));
}

#[test]
fn a_proof_has_a_verdict_only_where_coq_can_check_it() {
    let folder = Folder::new();
    for (code, theorem) in [(TOY, "verdict : ~ ML phi"), (TOY_DEMAND, "verdict : ML phi")] {
        assert_eq!(folder.json(&format!("prove {code} --dir proof"))["theorems"], json!([theorem]));
        assert!(folder.read("proof/Result.v").contains(&format!("Theorem {theorem}.")));
    }
    // `decide` is not run on a formula that is past the limit.
    without_a_demand(&folder, LONELY, "code.json");
    let ran = folder.run("prove code.json --dir none --max-formula 1000").ends(3);
    ran.says(&["Coq cannot check its argument", "Nothing was written."]);
    assert!(!folder.path("none").exists());
}

#[test]
fn a_limit_is_named_and_is_no_verdict() {
    let folder = Folder::new();
    without_a_demand(&folder, "machines/wang/kari.ron", "kari.json");
    for command in ["verify", "countermodel", "prove --dir proof"] {
        let ran = folder.run(&format!("{command} kari.json --max-time 0.05"));
        ran.ends(3).says(&["Verdict: unknown", "--max-time"]);
    }
    let unchecked = folder.run(&format!("verify {TOY} --max-formula 10")).ends(3);
    unchecked.says(&["--max-formula", "n = 5; no countermodel was checked"]);
    folder
        .run(&format!("{TOY} --max-size 10"))
        .ends(3)
        .says(&["Nothing was written", "--max-size"]);

    let roles = (0..1999).map(|k| json!({"name": format!("a{k}"), "support": ["s"]}));
    folder.write("large.json", json!({"roles": roles.collect_vec()}).to_string());
    folder.run("stats large.json").ends(3).says(&["may have 2000 roles", "this one has 2001"]);
    folder.run("code machines/bb2.ron --without D5").ends(3).says(&["this one has 5376"]);
    folder.run("code machines/bb2.ron --without D6").ends(0).says(&["(D6) 0 demands"]);
}

#[test]
fn what_needs_tiles_or_a_machine_says_so() {
    let folder = Folder::new();
    for command in ["tiles", "tiling", "realization --cell 0,0", "verify --tiling t.json"] {
        folder.run(&format!("{command} {TOY}")).ends(2).says(&["needs tiles"]);
    }
    folder.run(&format!("extract {TOY} model.json")).ends(2).says(&["needs tiles"]);
    folder.run(&format!("run {TOY}")).ends(2).says(&["holds a code", "needs a machine"]);
    for option in ["--background kari", "--construction small", "--input 1", "--edges nswe"] {
        folder.run(&format!("{TOY} {option}")).ends(2).says(&["is for"]);
    }
}

#[test]
fn a_mistake_has_its_place_and_a_doubt_its_warning() {
    let folder = Folder::new();
    let changed = |old: &str, new: &str| {
        folder.write("in", folder.read(TOY_DEMAND).replacen(old, new, 1));
        folder.run("stats in")
    };
    changed(r#"["t"]"#, "[]").ends(2).says(&["in:2:78:", "support of c is empty", "Theorem 5.8"]);
    changed(r#"["t"]"#, r#"["a"]"#).ends(2).says(&["in:2:104:", "not a Max-role"]);
    changed(r#""b"]"#, r#""a"]"#).ends(2).says(&["in:3:30:", "a twice"]);
    changed(r#""c""#, r#""c -> c""#).ends(2).says(&["in:2:87:", "cannot be a name"]);
    changed(r#"["t"]"#, r#"["S"]"#)
        .ends(0)
        .says(&["warning", r#""s" and "S" differ only in case"#]);
    changed("demands", "demand").ends(0).says(&["warning", r#"unknown key "demand""#]);
    changed(r#"{"roles": ["a""#, r#"{"famly": "F", "roles": ["a""#)
        .ends(0)
        .says(&[r#"key "famly""#]);
    let stale = changed(r#""version": 1,"#, r#""tiles": 7, "responses": [{"row": "M1"}],"#).ends(0);
    assert_eq!(stale.err, "");
}

#[test]
fn the_pictures_and_the_report_show_each_role() {
    let folder = Folder::new();
    let [svg, dot] = ["svg", "dot"].map(|it| folder.ok(&format!("code {TOY} --format {it}")));
    let report = folder.ok(&format!("report {TOY}"));
    for role in ["a", "b", "c", "s", "t"] {
        let label = format!(">{role}</text>");
        assert!(svg.contains(&label) && report.contains(&label));
        assert!(dot.contains(&format!("label=\"{role}\"")));
    }
    // Three lines from the root, and three to the supports.
    assert_eq!(dot.matches(" -> ").count(), 6);
    assert!(report.contains("refutes it for n = 5") && report.contains("(e_s -&gt; e_a)"));
}
