//! The top line: machine, tiles, code, formula, stats.

use itertools::{Itertools, iproduct};
use serde_json::json;

use crate::harness::Folder;

fn without_comments(formula: &str) -> String {
    formula.lines().filter(|line| !line.starts_with('#')).join("\n")
}

#[test]
fn the_busy_beavers_have_the_figures_of_the_manual() {
    let folder = Folder::new();
    for (n, steps, tiles, roles, demands) in [
        (2, 6, 357, 5_376, 248_139),
        (3, 21, 435, 6_546, 369_195),
        (4, 107, 513, 7_716, 514_163),
        (5, 47_176_870, 539, 8_106, 567_551),
    ] {
        let (run, stats) = (
            folder.json(&format!("run machines/bb{n}.ron")),
            folder.json(&format!("stats machines/bb{n}.ron")),
        );
        assert_eq!(json!([run["halted"], run["steps"]]), json!([true, steps]));
        assert_eq!(
            json!([stats["tiles"], stats["roles"], stats["demands"]]),
            json!([tiles, roles, demands])
        );
        // (N); (O) for the Mid-roles and for their supports; (B); (S).
        assert_eq!(
            stats["clauses"],
            1 + (12 + 11 * tiles) + (24 + 28 * tiles) + (roles - 1) + demands
        );
    }
    let bytes = &folder.json("stats machines/bb5.ron")["bytes"];
    assert!(bytes["shared"].as_u64().unwrap() < 50_000_000);
    assert_eq!(bytes["expanded"].as_u64().unwrap() / 1_000_000_000, 96);
}

#[test]
fn stats_gives_the_size_that_formula_writes() {
    let folder = Folder::new();
    let small = iproduct!(["machines/wang/culik.ron"], ["shared", "expanded", "compact"]);
    let cases = small.chain(iproduct!(["machines/increment.ron"], ["compact"]));
    for ((input, form), syntax, names) in
        iproduct!(cases, ["text", "tptp", "coq", "latex"], ["roles", "numbers"])
    {
        let options = format!("{input} --syntax {syntax} --names {names}");
        assert_eq!(
            folder.json(&format!("stats {options}"))["bytes"][form],
            folder.ok(&format!("{options} --form {form}")).len()
        );
    }
}

#[test]
fn every_way_into_the_chain_gives_the_same_formula() {
    let folder = Folder::new();
    let expected = without_comments(&folder.ok("machines/bb2.ron"));
    for save in [
        "machine machines/bb2.ron -o m.json",
        "tiles machines/bb2.ron -o t.ron",
        "tiles machines/bb2.ron -o t.json",
        "tiles machines/bb2.ron --relations -o s.json",
        "tiles t.json --relations -o s.ron",
    ] {
        folder.ok(save);
    }
    for input in [
        "formula machines/bb2.ron",
        "1RB1LB_1LA1RZ",
        "--index 49355926",
        "m.json",
        "t.ron",
        "t.json",
        "s.json",
        "s.ron",
    ] {
        assert!(without_comments(&folder.ok(input)) == expected, "{input}");
    }
    let piped = folder.run_with(&["-"], folder.read("machines/bb2.ron").as_bytes()).ends(0);
    assert!(without_comments(&piped.out) == expected);

    folder.ok("machine machines/increment.ron -o word.index");
    let compact = |input: &str| without_comments(&folder.ok(&format!("{input} --form compact")));
    assert!(compact("--index word.index") == compact("machines/increment.ron"));
    assert!(compact("--index word.index") != compact("machines/increment.ron --input 1010"));
}

#[test]
fn every_output_says_which_word_it_is_about() {
    let folder = Folder::new();
    for command in [
        "formula --form compact",
        "formula --form compact --syntax coq",
        "machine",
        "run",
        "run --format ron",
        "tiles",
        "tiles --format json",
        "code",
        "stats",
        "stats --format json",
        "tiling --format json",
        "realization",
        "countermodel",
    ] {
        folder
            .run(&format!("{command} machines/increment.ron --input 11"))
            .ends(0)
            .says(&["Word: 11"]);
    }
    assert_eq!(
        folder.json("run machines/increment.ron --input 111")["tape"],
        json!(["1", "0", "0", "0"])
    );
    // From `carry` it turns the first 1 into 0, and the blank before it into 1.
    assert_eq!(
        folder.json("run machines/increment.ron --start carry")["tape"],
        json!(["1", "0", "0", "1", "1"])
    );
    assert_eq!(
        folder.json("run --index 49355926 --input 1")["steps"],
        folder.json("run 1RB1LB_1LA1RZ --input 1")["steps"]
    );
}

#[test]
fn the_code_lists_what_it_counts() {
    let folder = Folder::new();
    let code = folder.json("code machines/wang/checkerboard.ron");
    let demands = code["demands"].as_array().unwrap();
    assert_eq!(
        (code["roles"].as_array().unwrap().len(), demands.len()),
        (15 * 2 + 21, 6 * 2 + 7 + 2 + 2)
    );
    assert_eq!(demands[22], json!({"family": "D7", "roles": ["expected_v_1", "candidate_v_1"]}));
    let listed =
        |text: String| text.lines().filter(|line| line.starts_with("  {Expected^h")).count();
    let forbidden = 13 * 13
        - folder.json("tiles machines/wang/culik.ron --relations")["horizontal"]
            .as_array()
            .unwrap()
            .len();
    assert_eq!(listed(folder.ok("code machines/wang/culik.ron --all")), forbidden);
    assert_eq!(listed(folder.ok("code machines/wang/culik.ron")), 8);
}

#[test]
fn ron_is_well_formed_and_says_what_it_is() {
    let folder = Folder::new();
    for command in
        ["run", "tiles", "code", "stats", "tiling", "realization", "countermodel", "verify"]
    {
        let text = folder.ok(&format!("{command} machines/halt.ron --format ron"));
        let ron::Value::Map(fields) = ron::from_str(&text).unwrap() else { panic!("{command}") };
        let json = folder.json(&format!("{command} machines/halt.ron"));
        let keys = fields.keys().map(|key| key.clone().into_rust::<String>().unwrap()).sorted();
        assert!(keys.eq(json.as_object().unwrap().keys().cloned().sorted()), "{command}");
    }
}
