//! The manual says what the program does.

use std::collections::BTreeSet;
use std::fs;
use std::path::Path;

use crate::harness::{Folder, ROOT};
use crate::sizes;

fn page(name: &str) -> String {
    fs::read_to_string(Path::new(ROOT).join(name)).unwrap()
}

/// A line `...` stands for any lines.
#[cfg(unix)]
fn matches(expected: &[String], found: &[String]) -> bool {
    match expected.split_first() {
        None => found.is_empty(),
        Some((line, rest)) if line == "..." => {
            (0..=found.len()).any(|skip| matches(rest, &found[skip..]))
        }
        Some((line, rest)) => found.first() == Some(line) && matches(rest, &found[1..]),
    }
}

#[cfg(unix)]
#[test]
fn the_manual_shows_real_output() {
    let untimed =
        |line: &str| match line.starts_with("  ok  ").then(|| line.split_once(" s  ")).flatten() {
            Some((start, size)) => {
                format!("{} {size}", start.trim_end_matches(|c: char| !c.is_alphabetic()))
            }
            None => line.to_owned(),
        };
    let docs =
        fs::read_dir(Path::new(ROOT).join("docs")).unwrap().map(|it| it.unwrap().file_name());
    let names = docs.map(|name| format!("docs/{}", name.display())).chain(["README.md".to_owned()]);
    let manual: String =
        names.filter(|name| name.ends_with(".md")).map(|name| page(&name)).collect();
    let (folder, mut commands) = (Folder::new(), 0);
    for block in manual.split("```console").skip(1).map(|rest| rest.split("\n```").next().unwrap())
    {
        for example in block.split("\n$ ").skip(1) {
            let mut lines = example.lines();
            let command = lines.next().unwrap();
            let found = folder.shell(&format!("exec 2>&1; {command}")).ends(0).out;
            let expected: Vec<String> = lines.map(untimed).collect();
            assert!(
                matches(&expected, &found.lines().map(untimed).collect::<Vec<_>>()),
                "$ {command}\n{found}"
            );
            commands += 1;
        }
    }
    assert!(commands >= 30, "{commands}");
}

#[test]
fn the_table_of_sizes_and_the_headline_are_true() {
    let (folder, table) = (Folder::new(), sizes::table());
    // The other rows are for the tests on published data.
    let ours = table.iter().filter(|row| row[0] != "zf2.tm");
    assert_eq!(
        ours.map(|row| sizes::check(&folder, &format!("machines/{}", row[0]), row)).count(),
        6
    );

    let [file, construction, _, expanded, shared, _] = &table[0];
    assert_eq!([file, construction], ["bb2.ron", "coloured"]);
    let readme = page("README.md").replace('\n', " ");
    assert!(readme.contains(&format!("a file of **{shared}**")), "{shared}");
    assert!(readme.contains(&format!("would have {expanded}")), "{expanded}");
    let [.., compact] = table.iter().find(|row| row[..2] == ["zf2.tm", "small"]).unwrap();
    assert!(readme.contains(&format!("a formula of {compact}")), "{compact}");
}

/// Whole words, so that `--format` does not pass for `--form`.
fn options(text: &str) -> BTreeSet<&str> {
    let words = text.split(|c: char| !c.is_ascii_alphanumeric() && c != '-');
    words.filter(|word| word.starts_with("--")).collect()
}

#[test]
fn an_option_is_not_found_inside_a_longer_one() {
    assert_eq!(
        options("`--format json`, --max-size=1 and x--form"),
        ["--format", "--max-size"].into()
    );
}

#[test]
fn every_command_and_option_is_in_the_manual_the_man_pages_and_the_completions() {
    let (folder, manual) = (Folder::new(), page("docs/commands.md") + &page("docs/limits.md"));
    let (help, completions) = (folder.ok("-h"), folder.ok("completions bash"));
    folder.ok("man --dir man");
    let pages = fs::read_dir(folder.path("man")).unwrap().map(|it| it.unwrap().file_name());
    let pages: Vec<String> = pages.map(|name| name.display().to_string()).collect();
    let commands = pages.iter().filter_map(|it| it.strip_prefix("pipeline-")?.strip_suffix(".1"));
    assert!(commands.clone().count() >= 18);
    for command in commands.filter(|&command| command != "help") {
        assert!(help.contains(&format!("\n  {command}  ")), "the help lacks {command}");
        assert!(
            manual.contains(&format!("`{command} ")) || manual.contains(&format!("`{command}`")),
            "{command}"
        );
        let (help, man) = (
            folder.ok(&format!("{command} --help")),
            folder.read(&format!("man/pipeline-{command}.1")),
        );
        assert!(help.contains("Example"), "{command}");
        // Roff escapes a hyphen, and its changes of font touch the word.
        let man = man.replace("\\-", "-").replace("\\f", " ").replace(" B--", " --");
        for (place, text) in [("manual", &manual), ("completions", &completions), ("man", &man)] {
            let missing = &options(&help) - &options(text);
            assert!(missing.is_empty(), "{command}: the {place} lacks {missing:?}");
        }
    }
    assert!(folder.ok("man").contains(".TH pipeline 1"));
}
