//! Runs the binary in a scratch folder that has a copy of the example machines.

use std::fs;
use std::path::{Path, PathBuf};

use serde_json::Value;

pub(crate) const ROOT: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/..");

pub(crate) struct Folder(tempfile::TempDir);

pub(crate) struct Ran {
    pub(crate) status: Option<i32>,
    pub(crate) out: String,
    pub(crate) err: String,
}

impl Folder {
    pub(crate) fn new() -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        for part in ["machines", "machines/wang"] {
            fs::create_dir(folder.path(part)).unwrap();
            for file in
                fs::read_dir(Path::new(ROOT).join(part)).unwrap().map(|entry| entry.unwrap().path())
            {
                if file.is_file() {
                    fs::copy(&file, folder.path(part).join(file.file_name().unwrap())).unwrap();
                }
            }
        }
        folder
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub(crate) fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.path(name), content).unwrap();
    }

    pub(crate) fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// Arguments are parted by spaces.
    pub(crate) fn run(&self, line: &str) -> Ran {
        self.run_with(&line.split(' ').collect::<Vec<_>>(), b"")
    }

    pub(crate) fn run_with(&self, args: &[&str], stdin: &[u8]) -> Ran {
        self.program(env!("CARGO_BIN_EXE_pipeline"), args, stdin)
    }

    pub(crate) fn program(&self, program: &str, args: &[&str], stdin: &[u8]) -> Ran {
        let binaries = Path::new(env!("CARGO_BIN_EXE_pipeline")).parent().unwrap().to_owned();
        let path = std::env::var_os("PATH").unwrap_or_default();
        let path = std::env::join_paths([binaries].into_iter().chain(std::env::split_paths(&path)))
            .unwrap();
        let mut command = assert_cmd::Command::new(program);
        let output = command
            .args(args)
            .current_dir(self.0.path())
            .env("PATH", path)
            .write_stdin(stdin)
            .output();
        let output = output.unwrap_or_else(|error| panic!("cannot run {program}: {error}"));
        let [out, err] = [output.stdout, output.stderr]
            .map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        Ran { status: output.status.code(), out, err }
    }

    #[cfg(unix)]
    pub(crate) fn shell(&self, script: &str) -> Ran {
        self.program("sh", &["-c", script], b"")
    }

    /// The output of a command that succeeds.
    #[track_caller]
    pub(crate) fn ok(&self, line: &str) -> String {
        self.run(line).ends(0).out
    }

    #[track_caller]
    pub(crate) fn json(&self, line: &str) -> Value {
        self.run(&format!("{line} --format json")).ends(0).json()
    }
}

impl Ran {
    #[track_caller]
    pub(crate) fn ends(self, status: i32) -> Self {
        assert_eq!(self.status, Some(status), "{:.2000}\n{}", self.out, self.err);
        self
    }

    /// Each of `parts` is in the output or in the messages.
    #[track_caller]
    pub(crate) fn says(self, parts: &[&str]) -> Self {
        for part in parts {
            assert!(
                self.out.contains(part) || self.err.contains(part),
                "no {part:?} in\n{:.4000}\n{}",
                self.out,
                self.err
            );
        }
        self
    }

    #[track_caller]
    pub(crate) fn json(&self) -> Value {
        serde_json::from_str(&self.out).unwrap()
    }
}
