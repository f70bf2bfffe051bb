//! Where output goes, and what happens when it cannot.

use crate::harness::Folder;

#[test]
fn output_past_the_limit_is_refused_before_a_byte_is_written() {
    let folder = Folder::new();
    folder.write("out", "kept");
    let ran = folder
        .run("machines/bb5.ron --form expanded -o out")
        .ends(3)
        .says(&["--max-size", "--form shared"]);
    let size = folder.json("stats machines/bb5.ron")["bytes"]["expanded"].to_string();
    assert!(ran.err.replace(',', "").contains(&size));
    for command in [
        "machines/wang/one.ron",
        "countermodel machines/wang/one.ron",
        "code machines/wang/one.ron --all",
    ] {
        let size = folder.ok(command).len();
        assert_eq!(folder.run(&format!("{command} --max-size {}", size - 1)).ends(3).out, "");
        folder.run(&format!("{command} --max-size {} -o out", size - 1)).ends(3);
        assert_eq!(folder.ok(&format!("{command} --max-size {size}")).len(), size);
    }
    assert_eq!(folder.read("out"), "kept");
}

#[test]
fn the_extension_picks_the_format_unless_a_flag_does() {
    let folder = Folder::new();
    for (line, file, start) in [
        ("stats machines/halt.ron -o x.json", "x.json", "{"),
        ("stats machines/halt.ron -o x.RON", "x.RON", "Stats("),
        ("stats machines/halt.ron -o x.json --format text", "x.json", "Input:"),
        ("machines/wang/one.ron -o x.v", "x.v", "(*"),
        ("machines/wang/one.ron -o x.v --syntax text", "x.v", "#"),
    ] {
        assert_eq!(folder.ok(line), "");
        assert!(folder.read(file).starts_with(start), "{line}");
    }
    folder.run("stats machines/halt.ron -o x.svg").ends(2).says(&["does not write svg"]);
}

#[test]
fn an_input_is_never_overwritten() {
    let folder = Folder::new();
    let before = folder.read("machines/bb2.ron");
    folder.run("machines/bb2.ron -o ./machines/bb2.ron").ends(2).says(&["also an input"]);
    #[cfg(unix)]
    folder
        .shell("pipeline - -o machines/bb2.ron < machines/bb2.ron")
        .ends(2)
        .says(&["also an input"]);
    assert_eq!(folder.read("machines/bb2.ron"), before);
}

#[cfg(target_os = "linux")]
#[test]
fn a_failed_write_is_an_error_and_keeps_the_old_file() {
    let folder = Folder::new();
    for command in [
        "machines/bb2.ron",
        "stats machines/bb2.ron",
        "countermodel machines/bb2.ron --format ron",
        "verify machines/wang/one.ron",
    ] {
        folder.shell(&format!("pipeline {command} > /dev/full")).ends(2).says(&["No space left"]);
    }
    // A limit on file size fails a write part of the way through, as a full disk does.
    folder.write("out", "kept");
    folder
        .shell("trap '' XFSZ; ulimit -f 64; pipeline machines/bb2.ron -o out")
        .ends(2)
        .says(&["cannot write out"]);
    assert_eq!(folder.shell("ls -A; cat out").out, "machines\nout\nkept");
    folder.run("machines/bb2.ron -o nowhere/out").ends(2).says(&["cannot write nowhere/out"]);
}

#[cfg(target_os = "linux")]
#[test]
fn limits_hold_in_little_memory() {
    let folder = Folder::new();
    let limited = |command: &str| folder.shell(&format!("ulimit -v 64000; pipeline {command}"));
    std::fs::File::create(folder.path("huge")).unwrap().set_len(1 << 30).unwrap();
    limited("huge").ends(2).says(&["file size limit"]);
    limited("/dev/zero").ends(2).says(&["file size limit"]);
    folder.write("long", "9".repeat(200_000));
    limited("--index long").ends(2).says(&["limit"]);
    folder.write(
        "wide",
        (0..3000)
            .map(|i| format!("{i} {} * r 0\n", char::from_u32(0x4e00 + i).unwrap()))
            .collect::<String>(),
    );
    limited("wide").ends(2).says(&["limit"]);
    folder.write("deep", "(".repeat(2_000_000));
    limited("refute deep").ends(2).says(&["nesting limit"]);
    folder.write("points", r#"{"points": 4000000000, "fails": {}}"#);
    limited("check p points").ends(2).says(&["limit of 100000000 points"]);
    limited("tiling machines/wang/kari.ron").ends(3).says(&["unknown", "memory limit"]);
    // Both forms of the 5-state beaver's formula are streamed.
    limited("machines/bb5.ron > /dev/null").ends(0);
    assert_eq!(
        limited("machines/bb5.ron --form expanded --max-size 1TB | head -c 200000000 | wc -c")
            .out
            .trim(),
        "200000000"
    );
}
