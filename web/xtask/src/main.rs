//! `cargo xtask page` compiles the front end to WebAssembly, and puts it into one HTML file with
//! its scripts and its styles.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, ensure};
use base64::Engine;
use base64::prelude::BASE64_STANDARD;
use flate2::Compression;
use flate2::write::GzEncoder;
use sha2::{Digest, Sha256};
use wasm_bindgen_cli_support::Bindgen;

const TARGET: &str = "wasm32-unknown-unknown";

/// As much as the command has on Linux.
const STACK: usize = 8 << 20;

fn main() -> anyhow::Result<()> {
    ensure!(env::args().skip(1).eq(["page"]), "the only task is `cargo xtask page`");
    let root = Path::new(env!("CARGO_MANIFEST_DIR")).ancestors().nth(2).context("no workspace")?;
    let mut bound = Bindgen::new()
        .input_path(compile(root)?)
        .no_modules(true)?
        .remove_name_section(true)
        .remove_producers_section(true)
        .generate_output()?;
    let mut packed = GzEncoder::new(Vec::new(), Compression::best());
    packed.write_all(&bound.wasm_mut().emit_wasm())?;
    let page = page(root, bound.js(), &packed.finish()?)?;
    fs::write(root.join("target/pipeline.html"), &page)?;
    println!("target/pipeline.html has {} bytes.", page.len());
    Ok(())
}

fn compile(root: &Path) -> anyhow::Result<PathBuf> {
    let libraries =
        Command::new("rustc").args(["--print=target-libdir", "--target", TARGET]).output()?;
    ensure!(
        Path::new(str::from_utf8(&libraries.stdout)?.trim()).is_dir(),
        "the page needs Rust's target for WebAssembly: run `rustup target add {TARGET}`"
    );
    let cargo = |task: &str| {
        let mut cargo = Command::new(env::var_os("CARGO").unwrap_or("cargo".into()));
        cargo.current_dir(root.join("web")).args([task, "--locked", "--target", TARGET]);
        cargo
    };
    // The flags name the folders of the fetched crates, so those must exist first.
    ensure!(cargo("fetch").status()?.success(), "the crates were not fetched");
    let mut build = cargo("build");
    build.args(["--release", "--target-dir=../target/web"]);
    build.env("CARGO_ENCODED_RUSTFLAGS", flags(root)?.join("\x1f"));
    ensure!(build.status()?.success(), "the WebAssembly was not built");
    Ok(root.join("target/web").join(TARGET).join("release/web.wasm"))
}

/// A panic names its source file, and the page must not tell where its builder keeps those.
fn flags(root: &Path) -> anyhow::Result<Vec<String>> {
    let mut flags = vec![
        format!("-Clink-arg=-zstack-size={STACK}"),
        format!("--remap-path-prefix={}=", root.display()),
    ];
    let usual = || Some(env::home_dir()?.join(".cargo"));
    let home =
        env::var_os("CARGO_HOME").map(PathBuf::from).or_else(usual).context("cargo has no home")?;
    for registry in fs::read_dir(home.join("registry/src")).into_iter().flatten() {
        flags.push(format!("--remap-path-prefix={}=crates", registry?.path().display()));
    }
    Ok(flags)
}

fn page(root: &Path, glue: &str, program: &[u8]) -> anyhow::Result<String> {
    // A browser turns each CRLF into LF before it compares a script with its hash.
    let read = |paths: &[&str]| {
        let text = |path: &&str| fs::read_to_string(root.join(path)).context(path.to_string());
        anyhow::Ok(paths.iter().map(text).collect::<Result<String, _>>()?.replace('\r', ""))
    };
    let report =
        read(&["crates/show/src/report/comparison.js", "crates/show/src/report/script.js"])?;
    let own = read(&["web/runner.js", "web/answer.js", "web/page.js"])?;
    let script = format!("\"use strict\";\nfunction startReport() {{\n{report}}}\n{own}");
    let parts = [
        ("style", read(&["crates/show/src/report/style.css", "web/page.css"])?),
        ("hash", BASE64_STANDARD.encode(Sha256::digest(&script))),
        ("script", script),
        ("worker", glue.to_owned() + &read(&["web/worker.js"])?),
        ("program", BASE64_STANDARD.encode(program)),
    ];
    let mut page = read(&["web/page.html"])?;
    for (name, text) in parts {
        let hole = format!("{{{{{name}}}}}");
        ensure!(page.matches(&hole).count() == 1, "page.html must have {hole} once");
        ensure!(
            !text.contains("</script") && !text.contains("<!--"),
            "the {name} would end its element"
        );
        page = page.replace(&hole, &text);
    }
    Ok(page)
}
