//! Text as people save it, and mistakes with their places.

use serde_json::json;

use crate::harness::Folder;

fn utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(bytes).collect()
}

#[test]
fn encodings_and_line_ends_make_no_difference() {
    let folder = Folder::new();
    let morphett = "; a comment\n0 _ é r début\ndébut _ ß l halt\n";
    let tileset = "{\"tiles\": [\n {\"north\": \"é\", \"east\": \"b\", \"south\": \"é\", \"west\": \"ß\"}]}\n";
    let ron = "// (a comment\nTileset(tiles: [\n (north: \"é\", east: \"b\", south: \"é\", west: \"ß\")])\n";
    let tiles = json!([{"north": "é", "east": "b", "south": "é", "west": "ß"}]);
    for (text, command, key, expected) in [
        (morphett, "run", "tape", json!(["é", "ß"])),
        (tileset, "tiles", "tiles", tiles.clone()),
        (ron, "tiles", "tiles", tiles),
    ] {
        let marked = format!("\u{feff}{text}");
        let spellings = [
            marked.clone(),
            text.replace('\n', "\r\n"),
            text.replace('\n', "\r"),
            text.replace(' ', "\t"),
            text.replace(' ', "\u{a0}"),
            text.replace('\n', "  \n"),
            text.trim_end().to_owned(),
            format!("```text\n{text}```\n"),
        ];
        let wide = [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            utf16(text, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
        ];
        let read =
            |bytes: &[u8]| folder.run_with(&[command, "-", "--format", "json"], bytes).ends(0);
        for bytes in spellings.map(String::into_bytes).into_iter().chain(wide) {
            assert_eq!(read(&bytes).json()[key], expected, "{:?}", String::from_utf8_lossy(&bytes));
        }
        let legacy: Vec<u8> = text.chars().map(|c| c as u8).collect();
        assert_eq!(read(&legacy).says(&["Windows-1252", "is 'é'"]).json()[key], expected);
    }
}

#[test]
fn colour_codes_from_a_terminal_get_a_warning() {
    Folder::new()
        .run_with(&["run", "-"], b"0 _ 1 r \x1b[31mhalt\x1b[0m")
        .says(&["line 1", "escape code"]);
}

#[test]
fn a_non_breaking_space_in_a_colour_is_part_of_it() {
    let folder = Folder::new();
    folder.write("t.json", "{\"tiles\": [{\"north\": \"a\", \"east\": \"x y\", \"south\": \"a\", \"west\": \"x\u{a0}y\"}]}");
    assert_eq!(folder.json("tiles t.json --relations")["horizontal"], json!([]));
}

#[test]
fn a_mistake_is_shown_with_its_file_line_column_and_text() {
    let folder = Folder::new();
    let deep = format!("{{\"tiles\": {}", "[".repeat(100_000));
    for (text, parts) in [
        (
            "Machine(blank: \"0\", start: \"A\", rules: [\n  (\"A\", \"0\", \"1\", X, \"A\")])",
            &["in:2:19:", "\"1\", X,"][..],
        ),
        (
            "Machine(blank: \"0\", start: \"A\", rules: [\n(\"A\", \"0\", \"1\", L, \"A\"),\n(\"A\", \"0\", \"0\", R, \"A\")])",
            &["2 | (\"A\"", "3 | (\"A\""],
        ),
        ("1RB1LB_1XA1RZ", &["in:1:", "1XA"]),
        (
            "{\"tiles\": 2,\n \"horizontal\": [[0, 1], [1, 2]], \"vertical\": []}",
            &["in:2:25:", "names tile 2"],
        ),
        (
            "WangSystem(tiles: 2, horizontal: [],\n vertical: [(0, 0), /* ( */ (5, 0)])",
            &["in:2:29:", "names tile 5"],
        ),
        ("{\"tiles\": 2, \"horizontal\": []}", &["in:1:", "missing field `vertical`"]),
        (
            "{\"tiles\": [{\"north\": true, \"east\": \"a\", \"south\": \"a\", \"west\": \"a\"}]}",
            &["in:1:22:", "expected a colour"],
        ),
        ("{\"tiles\": -1, \"horizontal\": [], \"vertical\": []}", &["in:1:11:"]),
        ("{\"tiles\": 1e30, \"horizontal\": [], \"vertical\": []}", &["in:1:11:"]),
        (
            "{\"tiles\": 99999999999, \"horizontal\": [], \"vertical\": []}",
            &["in:1:11:", "limit of 4000000 tiles"],
        ),
        (
            "{\"format\": \"tileset\", \"version\": 2, \"shapes\": {}}",
            &["in:1:34:", "tileset version 2"],
        ),
        ("{\"format\": \"tiling\", \"version\": 1}", &["in:1:12:", "this is a tiling file"]),
        ("{“tiles”: 1}", &["in:1:2:", "curly quote"]),
        (&deep, &["in:1:74:", "nesting limit"]),
        ("1RB\0", &["not a text file"]),
        ("", &["in"]),
    ] {
        folder.write("in", text);
        let ran = folder.run("in").ends(2).says(parts);
        assert!(ran.out.is_empty() && ran.err.len() < 1000, "{}", ran.err);
    }
}

#[test]
fn arguments_that_are_no_input_say_why() {
    let folder = Folder::new();
    folder.run("12345").ends(2).says(&["--index"]);
    folder.run("https://bbchallenge.org/12345").ends(2).says(&["database"]);
    folder.run("machines/bb9.ron").ends(2).says(&["cannot read machines/bb9.ron"]);
    folder.run("verfy").ends(2).says(&["not a file, a command, or a machine"]);
    folder.run("machines").ends(2).says(&["cannot read machines"]);
    folder.run("--index 12x").ends(2).says(&["--index"]);
    folder.run("run machines/wang/one.ron").ends(2).says(&["needs a machine"]);
    folder.run("machines/wang/one.ron --input 1").ends(2).says(&["for a machine"]);
    folder.run("machines/bb2.ron --from morphett").ends(2);
    folder.run("machines/bb2.ron --max-read 100").ends(2).says(&["file size limit of 100 bytes"]);
    folder.run_with(&["check", "-", "-"], b"p").ends(2).says(&["only one argument"]);
    assert_eq!(folder.json("run https://bbchallenge.org/1RB1LB_1LA1RZ&status=halt")["steps"], 6);
}

#[test]
fn names_cannot_steer_the_terminal_or_leave_a_comment() {
    let folder = Folder::new();
    let name = "</script> *) % \\ \" \u{1b}[2J \nfalse";
    let rules = json!([[name, "0", name, "R", "\u{1b}]0;"]]);
    folder.write("m.json", json!({"format": "machine", "version": 1, "name": name, "about": name, "blank": "0", "start": name, "rules": rules}).to_string());
    folder.ok("countermodel m.json -o model.json");
    for command in [
        "machine m.json",
        "run m.json",
        "tiles m.json --all",
        "stats m.json",
        "extract m.json model.json",
        "m.json --form compact",
    ] {
        let ran = folder.run(command).ends(0);
        for text in [ran.out, ran.err] {
            assert!(
                !text.contains('\u{1b}') && !text.contains("\nfalse"),
                "{command}: {text:.2000}"
            );
        }
    }
    for file in ["m.formula", "m.p"] {
        folder.ok(&format!("m.json -o {file}"));
        folder.ok(&format!("check {file} model.json"));
    }
}

#[test]
fn no_mutated_file_causes_a_panic() {
    let (folder, mut rng) = (Folder::new(), fastrand::Rng::with_seed(1));
    let alphabet = "{}[]()\",:'\\/*#r09-e \né\u{a0}".as_bytes();
    for (writer, reader) in [
        ("tiles machines/wang/one.ron", "stats in"),
        ("tiles machines/wang/checkerboard.ron", "stats in"),
        (
            "tiling machines/wang/checkerboard.ron",
            "tiling machines/wang/checkerboard.ron --tiling in",
        ),
        ("refute p|~p", "check p|~p in"),
    ] {
        for format in ["json", "ron"] {
            let valid = folder.ok(&format!("{writer} --format {format}")).into_bytes();
            for _ in 0..40 {
                let mut bytes = valid.clone();
                for _ in 0..rng.usize(1..4) {
                    bytes[rng.usize(..valid.len())] = alphabet[rng.usize(..alphabet.len())];
                }
                bytes.truncate(rng.usize(..valid.len() * 6));
                folder.write("in", &bytes);
                let ran = folder.run(reader);
                assert!(
                    matches!(ran.status, Some(0..=2)),
                    "{}\n{}",
                    String::from_utf8_lossy(&bytes),
                    ran.err
                );
            }
        }
    }
}
