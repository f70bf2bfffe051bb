//! Closed pipes, links, permissions and signals.
#![cfg(unix)]

use std::fs;
use std::os::unix::fs::{MetadataExt, PermissionsExt};
use std::os::unix::process::ExitStatusExt;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};
use std::time::{Duration, Instant};

use crate::harness::Folder;

/// The status and the messages of a command whose output is closed before it starts.
fn unheard(folder: &Folder, line: &str) -> (Option<i32>, String) {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let mut command = Command::new(env!("CARGO_BIN_EXE_pipeline"));
    let ran = command.args(line.split(' ')).current_dir(folder.path("")).stdout(writer).output();
    let ran = ran.unwrap();
    (ran.status.code(), String::from_utf8(ran.stderr).unwrap())
}

#[test]
fn a_closed_pipe_changes_no_answer() {
    let folder = Folder::new();
    folder.write("m.json", r#"{"points": 1, "fails": {"p": {"sets": [[]]}}}"#);
    for (line, status) in [
        ("check p m.json", 0),
        ("check p->p m.json", 1),
        ("run machines/bb2.ron", 0),
        ("run machines/bb2.ron --max-steps 1", 3),
        ("verify machines/wang/one.ron", 0),
        ("verify machines/wang/lonely.ron", 0),
        ("verify machines/wang/kari.ron --max-height 2", 3),
    ] {
        for format in ["text", "json", "ron"] {
            let line = format!("{line} --format {format}");
            assert_eq!(unheard(&folder, &line), (Some(status), String::new()), "{line}");
        }
    }
    assert_eq!(unheard(&folder, "run machines/bb2.ron --max-steps 1 --format svg").0, Some(3));
}

#[test]
fn a_closed_pipe_ends_the_writing_quietly() {
    let folder = Folder::new();
    for line in [
        // This has 28 GB, so the test ends only if the writing does.
        "machines/bb2.ron --form expanded --max-size 1TB",
        "countermodel machines/bb2.ron",
        "countermodel machines/bb2.ron --format ron",
        "code machines/bb2.ron --all",
        "completions bash",
        "man",
    ] {
        assert_eq!(unheard(&folder, line), (Some(0), String::new()), "{line}");
    }
    assert_eq!(folder.shell("(pipeline machines/bb2.ron; echo $? >&2) | head -c 1").err, "0\n");
}

#[cfg(target_os = "linux")]
#[test]
fn a_link_to_an_open_descriptor_writes_to_that_stream() {
    let folder = Folder::new();
    let link = |target: &str, name| std::os::unix::fs::symlink(target, folder.path(name)).unwrap();
    link("/proc/self/fd/1", "one");
    link("one", "to-one");
    link("/proc/self/fd", "fd");
    let write = "pipeline machine 1RZ1RZ --format standard -o";
    for script in [
        "echo before > log; WRITE one >> log; echo after >> log; cat log",
        "{ echo before; WRITE to-one; echo after; } > log; cat log",
        "{ echo before >&2; WRITE fd/2; echo after >&2; } 2> log; cat log",
        "echo before > log; WRITE fd/3 3>> log; echo after >> log; cat log",
        "{ echo before; WRITE one; echo after; } | cat",
        // The file is deleted while it is open.
        "exec 3> log 4< log; rm log; { echo before; WRITE one; echo after; } >&3; cat <&4",
    ] {
        let ran = folder.shell(&script.replace("WRITE", write)).ends(0);
        assert_eq!(ran.out, "before\n1RZ1RZ\nafter\n", "{script}");
    }
    assert_eq!(folder.shell("ls -A").out, "fd\nmachines\none\nto-one\n");
    assert!(folder.path("one").is_symlink() && folder.path("to-one").is_symlink());

    folder.write("log", "kept");
    folder.shell(&format!("{write} fd/3 3< log")).ends(2).says(&["only for reading"]);
    assert_eq!(folder.read("log"), "kept");
    assert_eq!(unheard(&folder, "run machines/bb2.ron --max-steps 1 -o one").0, Some(3));
}

#[test]
fn a_link_is_followed_even_if_it_dangles() {
    let folder = Folder::new();
    folder.shell(
        "mkdir d; ln -s d/link first; ln -s new d/link; ln -s loop loop; ln -s no/file lost",
    );
    for machine in ["1RZ1RZ", "0LZ0LZ"] {
        folder.ok(&format!("machine {machine} --format standard -o first"));
        assert_eq!(folder.read("d/new"), format!("{machine}\n"));
    }
    for name in ["loop", "lost"] {
        folder.run(&format!("machine 1RZ1RZ -o {name}")).ends(2).says(&["cannot write"]);
    }
    assert!(["first", "d/link", "loop", "lost"].iter().all(|name| folder.path(name).is_symlink()));
}

#[test]
fn a_replaced_file_keeps_its_mode_and_a_new_one_follows_the_umask() {
    let folder = Folder::new();
    let write = "pipeline machine 1RZ1RZ -o";
    folder
        .shell(&format!("echo > old; chmod 640 old; umask 002; {write} old; {write} new"))
        .ends(0);
    assert!(folder.read("old").starts_with("Input"));
    let mode = |name| folder.path(name).metadata().unwrap().mode() & 0o777;
    assert_eq!((mode("old"), mode("new")), (0o640, 0o664));
}

/// A command that takes minutes to replace the private file `out`. It is killed when this is dropped.
struct Writing(Child);

impl Drop for Writing {
    fn drop(&mut self) {
        let _ = (self.0.kill(), self.0.wait());
    }
}

fn part(folder: &Folder) -> Option<PathBuf> {
    let mut paths = fs::read_dir(folder.path("")).unwrap().map(|entry| entry.unwrap().path());
    paths.find(|path| path.extension().is_some_and(|end| end == "part"))
}

impl Writing {
    /// Returns once the temporary file exists. `shell` is run before the command.
    fn start(folder: &Folder, shell: &str) -> Self {
        folder.write("out", "kept");
        fs::set_permissions(folder.path("out"), fs::Permissions::from_mode(0o600)).unwrap();
        let script =
            format!("{shell}; exec \"$0\" machines/bb2.ron --form expanded --max-size 1TB -o out");
        let mut command = Command::new("sh");
        command.args(["-c", &script, env!("CARGO_BIN_EXE_pipeline")]).stderr(Stdio::null());
        let (writing, start) =
            (Self(command.current_dir(folder.path("")).spawn().unwrap()), Instant::now());
        while part(folder).is_none() {
            assert!(start.elapsed() < Duration::from_secs(60));
            std::thread::sleep(Duration::from_millis(1));
        }
        writing
    }

    /// Sends the signals, and gives the number of the one that ends the command.
    fn killed_by(mut self, folder: &Folder, signals: &str) -> Option<i32> {
        folder.shell(&format!("for s in {signals}; do kill -s $s {}; done", self.0.id())).ends(0);
        self.0.wait().unwrap().signal()
    }
}

#[test]
fn the_temporary_file_is_private_and_a_signal_removes_it() {
    let folder = Folder::new();
    for (name, number) in [("HUP", 1), ("INT", 2), ("TERM", 15)] {
        let writing = Writing::start(&folder, "umask 000");
        assert_eq!(part(&folder).unwrap().metadata().unwrap().mode() & 0o777, 0o600);
        // A test that runs in the background or under nohup hands down a signal that is ignored.
        let is_ignored = folder.shell(&format!("kill -s {name} $$")).status.is_some();
        let (name, number) = if is_ignored { ("TERM", 15) } else { (name, number) };
        assert_eq!(writing.killed_by(&folder, name), Some(number));
        assert_eq!((part(&folder), folder.read("out")), (None, "kept".to_owned()));
    }
    // What nohup has asked for still holds.
    assert_eq!(Writing::start(&folder, "trap '' HUP").killed_by(&folder, "HUP TERM"), Some(15));
}
