//! The finite-automata certificate in each command, and `run --certificate`.

use serde_json::json;

use crate::harness::{Folder, ROOT};

/// It has a cell that halts, and is no cycler.
const COUNTER: &str = "1RB0LD_1LC1RA_0RB0LC_---1LA";

#[test]
fn a_counter_has_its_verdict_in_every_command() {
    let (folder, sentence) = (Folder::new(), "wo finite automata");
    folder.run(&format!("run {COUNTER}")).ends(0).says(&[sentence, "so it never halts"]);
    for command in ["verify", "report"] {
        folder.run(&format!("{command} {COUNTER}")).ends(0).says(&[sentence, "α is in ML"]);
    }
    let line = format!("prove {COUNTER} --dir p --max-formula 0");
    folder.run(&line).ends(0).says(&[sentence, "Theorem verdict : ML alpha."]);
}

#[test]
fn a_saved_certificate_is_checked_again_with_no_search() {
    let folder = Folder::new();
    for (machine, file) in
        itertools::iproduct!([COUNTER, "machines/cycler.ron"], ["c.json", "c.ron"])
    {
        folder.ok(&format!("run {machine} -o {file}"));
        let again = folder.json(&format!("run {machine} --certificate {file} --max-time 0"));
        assert_eq!(again["certificate"], folder.json(&format!("run {machine}"))["certificate"]);
        folder
            .run(&format!("run machines/bb2.ron --certificate {file}"))
            .ends(1)
            .says(&["is refused"]);
        folder
            .run(&format!("run {machine} --certificate {file} -o {file}"))
            .ends(2)
            .says(&["also an input"]);
    }
}

#[test]
fn released_certificates_are_accepted() {
    for (machine, name) in [("1RB---_1LB0LA", "translated-cycler"), (COUNTER, "counter")] {
        for end in ["json", "ron"] {
            let file = format!("{ROOT}/pipeline/tests/released/{name}-run.{end}");
            let ran = Folder::new().run_with(&["run", machine, "--certificate", &file], b"");
            assert_eq!(ran.ends(0).says(&["so it never halts"]).err, "");
        }
    }
}

#[test]
fn a_wrong_certificate_is_no_and_a_malformed_one_is_an_error() {
    let folder = Folder::new();
    let cycle = |period: u64| json!({"kind": "translated-cycler", "start": 0, "period": period, "shift": -1});
    let mut automata = folder.json(&format!("run {COUNTER}"))["certificate"].take();
    automata["final"] = json!([]);
    for (machine, certificate, status, says) in [
        ("1RB---_1LB0LA", cycle(3), 0, "never halts"),
        ("1RB---_1LB0LA", cycle(4), 1, "is refused"),
        ("1RB---_1LB0LA", cycle(u64::MAX), 3, "--max-steps"),
        (COUNTER, automata, 1, "is not final"),
        (COUNTER, json!({"kind": "cycler", "start": 0, "peroid": 3, "shift": 0}), 2, "c.json:1:"),
        (COUNTER, folder.json("run machines/bb2.ron"), 2, "no certificate here"),
    ] {
        folder.write("c.json", certificate.to_string());
        folder.run(&format!("run {machine} --certificate c.json")).ends(status).says(&[says]);
    }
}

#[test]
fn a_search_that_gives_up_names_the_option_that_tries_harder() {
    let line = "run machines/antihydra.ron --max-steps 1e4 --max-time 0.01";
    Folder::new().run(line).ends(3).says(&["a larger --max-time tries harder", "is unknown"]);
}

#[test]
fn every_command_says_why_a_machine_halts() {
    let folder = Folder::new();
    let rules = |rules: &str| format!(r#"Machine(start: "go", blank: " ", rules: [{rules}])"#);
    folder.write("typo.ron", rules(r#"("go", " ", "l", S, "on"), ("on", "1", "1", R, "on")"#));
    folder.write("blank.ron", rules(r#"("go", "_", "1", R, "go")"#));
    folder.write("final.tm", "0 _ x r 1\n1 _ y l halt-accept\n* * * r *\n");
    for (input, why) in [
        ("1RB1LB_1LA1RH", "6 steps, in the state H, which has no rules"),
        ("1RB1LB_1LA---", "6 steps, in the state Z, which has no rules"),
        ("final.tm", "2 steps, in the state halt-accept, which has no rules"),
        ("typo.ron", r#"1 step, because on has no rule for "l""#),
        ("blank.ron", r#"0 steps, because go has no rule for " ", the blank"#),
        // The states that write the word, and those of the padding, are not the user's.
        ("typo.ron --input 1", r#"0 steps, because go has no rule for "1""#),
    ] {
        let reason = format!("the machine halts after {why}");
        let (sentence, small) = (format!("T{}.", &reason[1..]), "--construction small");
        folder.run(&format!("run {input}")).ends(0).says(&[&sentence]);
        assert_eq!(folder.json(&format!("run {input}"))["reason"], reason);
        folder.run(&format!("prove {input} {small} --dir proof")).ends(0).says(&[&sentence]);
        let unbuilt = format!("{input} {small} --max-cells 0");
        let verified = folder.run(&format!("verify {unbuilt} --format json")).ends(3).json();
        assert_eq!([&verified["reason"], &verified["checks"][0]["size"]], [&reason; 2]);
        folder.run(&format!("countermodel {unbuilt}")).ends(3).says(&[&reason]);
        assert!(folder.ok(&format!("report {unbuilt}")).contains(&sentence.replace('"', "&quot;")));
    }
    for command in ["run", "verify --construction small"] {
        folder.write("list", "1RH---\n");
        let row = folder.ok(&format!("{command} list --each"));
        assert!(row.ends_with("1 step, in the state H, which has no rules\n"), "{row}");
    }
}

#[test]
fn the_names_in_a_reason_stay_text() {
    let folder = Folder::new();
    let (state, symbol) = ("<b>\u{1b}[2J\nq", "</p>\u{7}\t.");
    let rules = [[state, "0", symbol, "S", state]];
    folder.write("m.json", json!({"start": state, "blank": "0", "rules": rules}).to_string());
    let why = r#"because <b>\u{1b}[2J\nq has no rule for "</p>\u{7}\t.""#;
    for line in ["run m.json", "verify m.json --construction small"] {
        folder.run(line).ends(0).says(&[why]);
    }
    for line in ["run m.json --format svg", "report m.json --max-cells 0"] {
        let page = folder.ok(line);
        assert!(page.contains("because &lt;b&gt;"), "{line}");
        assert!(!page.contains(['\u{1b}', '\u{7}']) && !page.contains("<b>\\"), "{line}");
    }
}
