//! `completions` and `man`, both generated from the definition of the command line.

use std::path::PathBuf;

use anyhow::Context;
use show::status::Status;

use crate::files::Destination;

#[derive(clap::Args)]
pub(crate) struct CompletionsArgs {
    /// The shell
    shell: clap_complete::Shell,
}

#[derive(clap::Args)]
pub(crate) struct ManArgs {
    /// Write pipeline.1 and a page for each command into this folder
    #[arg(long, value_name = "FOLDER")]
    dir: Option<PathBuf>,
}

pub(super) fn completions(
    args: &CompletionsArgs,
    mut definition: clap::Command,
) -> anyhow::Result<Status> {
    // The generator panics on a failed write, so it writes to memory.
    let mut script = Vec::new();
    clap_complete::generate(args.shell, &mut definition, "pipeline", &mut script);
    Destination::default().stream(|out| out.write_all(&script))?;
    Ok(Status::Done)
}

pub(super) fn man(args: &ManArgs, definition: clap::Command) -> anyhow::Result<Status> {
    match &args.dir {
        None => {
            let page = clap_mangen::Man::new(definition);
            Destination::default().stream(|out| page.render(out))?;
        }
        Some(folder) => std::fs::create_dir_all(folder)
            .and_then(|()| clap_mangen::generate_to(definition, folder))
            .with_context(|| format!("cannot write into {}", folder.display()))?,
    }
    Ok(Status::Done)
}
