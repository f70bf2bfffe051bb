//! The top of the command line.

use std::io::{self, Write};
use std::path::Path;

use anyhow::{Context, ensure};
use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};
use same_file::Handle;
use show::status::Status;
use show::words::safe;

use super::formula;
use super::list::Command;
use crate::args::shield_dashes;
use crate::help;

/// From a Turing machine to a formula that is in Medvedev logic iff the machine never halts
///
/// Computes each object in Pawlowski's proof that Medvedev logic is undecidable (arXiv:2609.11576):
/// machine -> Wang tileset -> Wang-Medvedev code -> formula. With no command, it writes the formula.
#[derive(Parser)]
#[command(name = "pipeline", bin_name = "pipeline", version, max_term_width = 100)]
#[command(help_template = help::whole(), after_help = help::after_the_lists())]
#[command(
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    arg_required_else_help = true
)]
struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    formula: formula::Args,
}

pub(crate) fn run() -> anyhow::Result<Status> {
    parse()?.map_or(Ok(Status::Done), |command| command.run(Cli::command))
}

/// `None` if the help or the version was asked for.
fn parse() -> anyhow::Result<Option<Command>> {
    let matches = Cli::command().try_get_matches_from(shield_dashes(std::env::args_os()));
    let matches = match matches.map_err(reworded) {
        Ok(matches) => matches,
        Err(help) if !help.use_stderr() => return show_help(&help).map(|()| None),
        Err(error) => error.exit(),
    };
    protect_inputs(matches.subcommand().map_or(&matches, |(_, inner)| inner))?;
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    Ok(Some(cli.command.unwrap_or(Command::Formula(cli.formula))))
}

/// Clap's own `exit` would pass over a failed write. A closed pipe is no failure.
fn show_help(help: &clap::Error) -> anyhow::Result<()> {
    match help.print().and_then(|()| io::stdout().flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(()),
        written => written.context("cannot write to standard output"),
    }
}

/// Clap calls any argument after INPUT a subcommand, which blames the wrong word.
fn reworded(error: clap::Error) -> clap::Error {
    let (ErrorKind::ArgumentConflict, Some(extra)) =
        (error.kind(), error.get(ContextKind::InvalidSubcommand))
    else {
        return error;
    };
    let arguments = || std::env::args_os().skip(1);
    let is_command = |word: &String| Command::has_subcommand(word);
    if let Some(command) = arguments().filter_map(|word| word.into_string().ok()).find(is_command) {
        let message = format!("the command '{command}' must come first");
        return Cli::command().error(ErrorKind::ArgumentConflict, message);
    }
    let is_input = arguments().next().is_some_and(|first| Path::new(&first).exists());
    match Command::augment_subcommands(clap::Command::new("pipeline")).try_get_matches() {
        Err(mistyped) if mistyped.kind() == ErrorKind::InvalidSubcommand && !is_input => mistyped,
        _ => {
            let message =
                format!("unexpected argument '{}': give one INPUT", safe(&extra.to_string()));
            Cli::command().error(ErrorKind::UnknownArgument, message)
        }
    }
}

/// Refuses an `-o` that would replace a file that the command reads, be it as standard input.
fn protect_inputs(matches: &ArgMatches) -> anyhow::Result<()> {
    let path = |id: &str| matches.try_get_raw(id).ok()??.next().map(Path::new);
    // Opening anything but a file could block.
    let file = |path: &Path| path.is_file().then(|| Handle::from_path(path).ok())?;
    let input = |path: &Path| if path == "-" { Handle::stdin().ok() } else { file(path) };
    if let Some(name) = path("output").filter(|name| *name != "-")
        && let Some(output) = file(name)
    {
        let inputs =
            ["source", "index", "background", "tiling", "certificate", "formula", "countermodel"];
        let is_read =
            inputs.into_iter().filter_map(path).filter_map(input).any(|read| read == output);
        ensure!(
            !is_read,
            "{} is also an input, and would be lost: give -o another name",
            name.display()
        );
    }
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_is_consistent() {
        Cli::command().debug_assert();
    }
}
