//! Lists the Coq sources for `src/folder.rs`, so that a new one is shipped without being named.

use std::path::{Path, PathBuf};
use std::{env, fs, io};

fn main() -> io::Result<()> {
    println!("cargo::rerun-if-changed=coq");
    let mut paths = sources("")?;
    paths.sort();
    let entry = |path: &String| {
        format!(
            "({path:?}, include_str!(concat!(env!(\"CARGO_MANIFEST_DIR\"), \"/coq/\", {path:?}))),"
        )
    };
    let out = PathBuf::from(env::var_os("OUT_DIR").expect("cargo sets OUT_DIR"));
    fs::write(out.join("library.rs"), format!("&[{}]", paths.iter().map(entry).collect::<String>()))
}

/// The `.v` files under `coq/{folder}`, by their paths from `coq`.
fn sources(folder: &str) -> io::Result<Vec<String>> {
    let mut paths = Vec::new();
    for entry in fs::read_dir(Path::new("coq").join(folder))? {
        let entry = entry?;
        let name = entry.file_name().to_string_lossy().into_owned();
        if name.starts_with('.') {
            continue;
        } else if entry.file_type()?.is_dir() {
            paths.extend(sources(&format!("{folder}{name}/"))?);
        } else if name.ends_with(".v") {
            paths.push(format!("{folder}{name}"));
        }
    }
    Ok(paths)
}
