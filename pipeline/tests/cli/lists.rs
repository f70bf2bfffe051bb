//! `--each`: a row for each machine of a list.

use itertools::Itertools;
use serde_json::{Value, json};

use crate::enumeration::machines;
use crate::harness::{Folder, Ran};

const BB2: &str = "1RB1LB_1LA1RZ";
const BB5: &str = "1RB1LC_1RC1RB_1RD0LE_1LA1LD_1RZ0LA";
const CYCLER: &str = "1RB---_1LB0LA";
const ANTIHYDRA: &str = "1RB1RA_0LC1LE_1LD1LC_1LA0LB_1LF1RE_---0RA";

fn each(command: &str, list: impl AsRef<[u8]>) -> Ran {
    let line = format!("{command} - --each");
    Folder::new().run_with(&line.split(' ').collect_vec(), list.as_ref())
}

fn objects(ran: &Ran) -> Vec<Value> {
    ran.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
}

/// The counts for 2 × 2 are those of Coq-BB5, and the others those of an independent implementation.
#[test]
fn every_small_machine_gets_its_verdict() {
    for (states, symbols, count, halting) in [(2, 2, 61, 19), (3, 2, 5417, 1772), (2, 3, 3013, 909)]
    {
        let all = machines(states, symbols);
        assert_eq!((all.len(), all.iter().filter(|it| it.1.is_some()).count()), (count, halting));
        let list = all.iter().map(|it| &it.0).join("\n");
        let rows = objects(&each("run --format json --max-time 600", &list).ends(0));
        for ((line, (text, steps)), row) in (1..).zip(&all).zip_eq(&rows) {
            assert_eq!(json!([row["line"], row["machine"]]), json!([line, text]));
            match steps {
                Some(steps) => {
                    assert_eq!(json!([row["halted"], row["steps"]]), json!([true, steps]))
                }
                None => assert!(row["verdict"] == "never halts" && row["certificate"].is_object()),
            }
        }
    }
}

#[test]
fn a_halt_that_the_step_limit_hides_stays_unknown() {
    let late = |it: &(String, Option<usize>)| it.1.is_some_and(|steps| steps > 3);
    let all = [machines(3, 2), machines(2, 3)].concat().into_iter().filter(late).collect_vec();
    let list = all.iter().map(|it| &it.0).join("\n");
    let ran = each("run --format json --max-steps 3 --max-time 0.002", list).ends(3);
    assert!(
        all.len() > 2000
            && objects(&ran).iter().zip_eq(&all).all(|it| it.0["verdict"] == "unknown")
    );
}

#[test]
fn an_object_has_the_keys_of_the_single_answer() {
    let folder = Folder::new();
    for command in ["run", "stats --construction small", "verify --construction small"] {
        let rows =
            objects(&each(&format!("{command} --format json"), [BB2, CYCLER].join("\n")).ends(0));
        for ((line, machine), mut row) in (1..).zip([BB2, CYCLER]).zip_eq(rows) {
            let mut single = folder.json(&format!("{command} {machine}"));
            (single["line"], single["machine"]) = (json!(line), json!(machine));
            for object in [&mut row, &mut single] {
                let checks = object.get_mut("checks").and_then(Value::as_array_mut);
                checks.into_iter().flatten().for_each(|check| check["seconds"] = json!(0));
            }
            assert_eq!(row, single);
        }
    }
}

#[test]
fn the_machine_is_found_among_other_columns() {
    let list = [
        "TM number,description of the machine,status",
        &format!("7,{BB2},halt"),
        "",
        "# A comment",
        &format!("{BB2} Halt 6 4"),
        &format!("12\t\"{BB2}\"\t1e3"),
        &format!("| 3rd | [{BB2}](https://bbchallenge.org/{BB2}&status=halt) |"),
        "1RB 1LB  1LA 1RH | Halt 6 4",
        " ,,",
    ];
    let utf16 = |text: String| {
        format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect_vec()
    };
    for bytes in
        [list.join("\n").into_bytes(), list.join("\r").into_bytes(), utf16(list.join("\r\n"))]
    {
        let ran = each("run", bytes).ends(0);
        let rows = ran.out.lines().map(|row| row.split('\t').collect_vec()).collect_vec();
        assert_eq!(rows.iter().map(|row| row[0]).collect_vec(), ["2", "5", "6", "7", "8"]);
        assert!(rows.iter().all(|row| row[2..4] == ["halts", "6"]), "{}", ran.out);
        assert_eq!(ran.err, "5 lines: 5 halts, 0 never halts, 0 unknown, 0 bad.\n");
    }
}

#[test]
fn a_bad_line_gets_its_own_error_and_decides_the_status() {
    let limits = "run --max-steps 1000 --max-time 0";
    // The limits hold for each machine, so the one after a machine that meets them is unharmed.
    let ran = each(limits, [ANTIHYDRA, BB2].join("\n")).ends(3);
    ran.says(&[
        "--max-steps",
        "\thalts\t6\t",
        "2 lines: 1 halts, 0 never halts, 1 unknown, 0 bad.",
    ]);

    let list =
        [ANTIHYDRA, "x 1RB1LB_1LA1R", "no machine", &format!("{BB2} {CYCLER}"), BB2].join("\n");
    let ran = each(&format!("{limits} --format json"), list).ends(2);
    let has_error = objects(&ran).iter().map(|row| row["error"].is_string()).collect_vec();
    assert_eq!(has_error, [false, true, true, true, false]);
    ran.says(&[
        "error: <stdin>:2:",
        "error: <stdin>:3:1",
        "error: <stdin>:4:",
        "1 unknown, 3 bad.",
    ]);

    let long = format!("{} {BB2}\n{BB2}", "x".repeat(40_000));
    each("stats --max-read 20kB", long)
        .ends(2)
        .says(&["--max-read", "2\t1RB1LB_1LA1RZ\t357 tiles"]);
    each("verify", BB5).ends(3).says(&["no countermodel was checked", "1 not in ML (unchecked)"]);
}

#[test]
fn a_list_needs_the_option_and_the_option_a_list() {
    let folder = Folder::new();
    for list in [format!("{BB2}\n{CYCLER}\n"), format!("1,{BB2},halt\n2,{CYCLER},loop\n")] {
        folder.write("list.txt", list);
        folder.run("run list.txt").ends(2).says(&["--each"]);
        folder.ok("run list.txt --each -o rows.txt");
        assert_eq!(folder.read("rows.txt").lines().count(), 2);
    }
    for (line, says) in [
        ("run holdouts --each", "cannot read holdouts"),
        ("run machines --each -o rows.txt", "cannot read machines"),
        ("run list.txt --each --format svg", "text or json"),
        ("run list.txt --each --from ron", "standard text"),
        ("run list.txt --each --certificate list.txt", "cannot be used with"),
        ("verify list.txt --each --tiling list.txt", "cannot be used with"),
    ] {
        folder.run(line).ends(2).says(&[says]);
    }
    assert_eq!(folder.read("rows.txt").lines().count(), 2);
}

/// The writer of the list waits for the first row, so nothing happens unless rows come as they can.
#[cfg(unix)]
#[test]
fn a_row_comes_before_the_list_has_ended() {
    let script = format!(
        "mkfifo seen; {{ echo {BB2}; timeout 60 cat seen; }} | pipeline run - --each | \
         {{ read -r row; timeout 60 sh -c 'echo {CYCLER} > seen'; cat; }}"
    );
    Folder::new().shell(&script).ends(0).says(&[&format!("2\t{CYCLER}\tnever halts")]);
}

/// Each line is a spelling of a random machine, perhaps among other columns or with a slip.
#[test]
fn a_line_means_the_same_alone_and_in_a_list() {
    let mut rng = fastrand::Rng::with_seed(18);
    let mut line = || {
        let mut cell = || match rng.usize(..8) {
            0 => rng.choice(["---", "1L-", "..."]).unwrap().to_owned(),
            _ => ["01", "LR", "ABZ"]
                .map(|all| rng.choice(all.as_bytes()).map(|&b| b as char).unwrap())
                .iter()
                .collect(),
        };
        let rows = [[cell(), cell()], [cell(), cell()]];
        let (cells, between) = rng
            .choice([
                ("", "_"),
                ("", "_"),
                (" ", "  "),
                ("", " "),
                (" ", " _ "),
                ("", "\\_"),
                ("", ";"),
                (",", ","),
                ("", "|"),
            ])
            .unwrap();
        let mut text = rows.map(|row| row.join(cells)).join(between);
        match rng.usize(..8) {
            0 => text.make_ascii_lowercase(),
            1 => text.truncate(rng.usize(4..text.len())),
            _ => {}
        }
        let (before, after) = rng
            .choice([
                ("", ""),
                ("", ""),
                ("", " Halt 6"),
                ("7,", ",x"),
                ("| ", " |"),
                ("https://bbchallenge.org/", "&s=1"),
                ("`", "` # é"),
            ])
            .unwrap();
        format!("{before}{text}{after}")
    };
    let (folder, lines) = (Folder::new(), (0..150).map(|_| line()).collect_vec());
    let list = lines.join("\n");
    let rows = each("run --format json", &list).ends(2);
    let mut read = 0;
    for (line, row) in lines.iter().zip_eq(objects(&rows)) {
        let alone = folder.run_with(&["run", "-", "--format", "json"], line.as_bytes());
        assert_eq!(
            alone.status == Some(2),
            row["error"].is_string(),
            "{line}\n{row}\n{}",
            alone.err
        );
        if alone.status != Some(2) {
            let keys = ["verdict", "steps", "tape", "state"];
            assert_eq!(
                keys.map(|key| alone.json()[key].clone()),
                keys.map(|key| row[key].clone()),
                "{line}"
            );
            read += 1;
        }
    }
    assert!(read > 60, "{read}");
    let utf16 = list.encode_utf16();
    let latin = list.chars().map(|c| c as u8).collect_vec();
    for bytes in [
        utf16.clone().flat_map(u16::to_le_bytes).collect(),
        utf16.flat_map(u16::to_be_bytes).collect(),
        latin,
    ] {
        let verdicts =
            |ran: &Ran| objects(ran).iter().map(|row| row["verdict"].clone()).collect_vec();
        assert_eq!(verdicts(&each("run --format json", bytes)), verdicts(&rows));
    }
}

#[test]
fn a_line_that_is_cut_short_is_bad_and_a_fence_is_no_line() {
    let list =
        format!("~~~\n1RB0LB;1LA1RZ\n1RB,0LB,1LA,1RZ\n1RB0LB_1LA\n0RB0R-_1L-1R-\n{BB2}\n~~~");
    each("run", list).ends(2).says(&[
        ":2:8: these cells are cut off",
        "5 lines: 2 halts",
        "3 bad.",
    ]);
    each("run", format!("#1,{BB2}\n// {BB2}\n{BB2}"))
        .ends(0)
        .says(&[":1: this comment has a machine", "1 line:"]);
}

#[test]
fn a_border_is_no_machine() {
    let list = format!("---\n{BB2}\n...\n+----+\n{CYCLER},nonhalt,CPS_IMPL2\n------_------");
    each("run", list).ends(0).says(&["3 lines: 2 halts, 1 never halts"]);
}

#[test]
fn a_bad_line_stays_text_in_a_spreadsheet() {
    let bad = ["=SUM(A1)", "+2", "-A1", "@x", "\"x", "＝1"];
    let list = format!("{}\nwords\n---0LA_1RA1RA\n", bad.join("\n"));
    let run = |format| {
        Folder::new().run_with(&["run", "-", "--each", "--format", format], list.as_bytes())
    };
    let rows = run("text").ends(2).out;
    let cells: Vec<_> = rows.lines().map(|row| row.split('\t').nth(1).unwrap()).collect();
    assert_eq!(cells[..6], bad.map(|line| format!("'{line}")));
    assert_eq!(cells[6..], ["words", "---0LA_1RA1RA"]);
    assert!(run("json").out.contains(r#""machine":"=SUM(A1)""#));
}
