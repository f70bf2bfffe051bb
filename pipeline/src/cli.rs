//! The top of the command line, and the parsers of its values.

use std::fmt::Display;
use std::path::Path;
use std::time::Duration;

use anyhow::ensure;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::error::{ContextKind, ErrorKind};
use clap::{ArgMatches, CommandFactory, FromArgMatches, Parser, Subcommand};
use same_file::Handle;

use crate::commands::{Command, formula};
use crate::output::safe;

const EXAMPLES: &str = "\
Examples:
  pipeline machines/bb2.ron > bb2.formula      write the formula of a machine
  pipeline stats 1RB1LB_1LA1RZ                 the size of every stage
  pipeline tiles machines/bb2.ron --all        study one stage
  pipeline verify machines/bb2.ron             build a countermodel, check it, and read the run back
  pipeline refute '~p | ~~p' --format text     the least frame that refutes a formula
  pipeline report machines/bb2.ron -o bb2.html every stage on one page

Exit status:
  0  done, or yes
  1  a definite no
  2  bad input or usage, or a failed read or write
  3  a limit was reached, so the answer is unknown";

/// From a Turing machine to a formula that is in Medvedev logic iff the machine never halts
///
/// Computes each object in Pawlowski's proof that Medvedev logic is undecidable (arXiv:2609.11576):
/// machine -> Wang tileset -> Wang-Medvedev code -> formula. With no command, it writes the formula.
#[derive(Parser)]
#[command(name = "pipeline", bin_name = "pipeline", version, after_help = EXAMPLES, max_term_width = 100)]
#[command(
    args_conflicts_with_subcommands = true,
    subcommand_negates_reqs = true,
    arg_required_else_help = true
)]
pub(crate) struct Cli {
    #[command(subcommand)]
    command: Option<Command>,
    #[command(flatten)]
    formula: formula::Args,
}

pub(crate) fn parse() -> anyhow::Result<Command> {
    let matches = Cli::command().try_get_matches().unwrap_or_else(|error| reworded(error).exit());
    protect_inputs(matches.subcommand().map_or(&matches, |(_, inner)| inner))?;
    let cli = Cli::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    Ok(cli.command.unwrap_or(Command::Formula(cli.formula)))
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
        let inputs = ["source", "index", "background", "tiling", "formula", "countermodel"];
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

/// One of `all`, by its displayed name.
pub(crate) fn choice<T>(all: &'static [T]) -> impl TypedValueParser<Value = T>
where
    T: Copy + Display + Send + Sync,
{
    let named = move |name: String| {
        all.iter().copied().find(|value| value.to_string() == name).ok_or("no such value")
    };
    PossibleValuesParser::new(all.iter().map(T::to_string)).try_map(named)
}

/// A whole number, which may be written `1_000`, `1,000` or `1e9`.
pub(crate) fn count<T: TryFrom<u128>>(text: &str) -> Result<T, String> {
    let number = scaled(text, 1).filter(|_| !text.contains('.') || text.contains(['e', 'E']));
    let number = number.ok_or("expected a whole number, such as 1000000 or 1e6")?;
    T::try_from(number).map_err(|_| format!("it is past the limit of 2^{} - 1", 8 * size_of::<T>()))
}

/// A number of bytes, perhaps with a unit: `50MB`, `1.5GiB`.
pub(crate) fn size(text: &str) -> Result<u128, String> {
    let lower = text.trim().to_lowercase();
    let (number, unit) = lower.split_at(lower.trim_end_matches(char::is_alphabetic).len());
    let unit = unit.strip_suffix('b').unwrap_or(unit);
    let (prefix, base) = unit.strip_suffix('i').map_or((unit, 1000_u128), |prefix| (prefix, 1024));
    let power = ["", "k", "m", "g", "t", "p", "e"].into_iter().position(|known| known == prefix);
    let bytes = power.and_then(|power| scaled(number.trim(), base.pow(power as u32)));
    bytes.ok_or_else(|| "expected a size, such as 50MB or 4GiB".to_owned())
}

/// A decimal number times `unit`, rounded down.
fn scaled(text: &str, unit: u128) -> Option<u128> {
    let is_grouped = text.split(',').skip(1).all(|group| group.len() == 3);
    let plain = text.replace(['_', ','], "");
    let (digits, exponent) = plain.split_once(['e', 'E']).unwrap_or((&plain, "0"));
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let number = format!("{whole}{fraction}").parse::<u128>().ok().filter(|_| is_grouped)?;
    let product =
        number.checked_mul(unit)?.checked_mul(10_u128.checked_pow(exponent.parse().ok()?)?)?;
    Some(product / 10_u128.checked_pow(fraction.len() as u32)?)
}

pub(crate) fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.strip_suffix('s').unwrap_or(text).parse().ok();
    seconds
        .and_then(|s| Duration::try_from_secs_f64(s).ok())
        .ok_or_else(|| "expected a number of seconds".to_owned())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_definition_is_consistent() {
        Cli::command().debug_assert();
    }

    #[test]
    fn numbers_and_sizes() {
        assert_eq!(
            ["12", "1_000", "47,176,870", "1e8", "2.5e3"].map(count::<u64>),
            [12, 1000, 47_176_870, 100_000_000, 2500].map(Ok)
        );
        assert!(
            ["", "-1", "1.5", "1,5", "1e99", "1e20", "x"]
                .into_iter()
                .all(|text| count::<u64>(text).is_err())
        );
        assert_eq!(
            ["7", "7B", "2k", "50 MB", "4GiB", "1.5KiB", "1e3"].map(size),
            [7, 7, 2000, 50_000_000, 4 << 30, 1536, 1000].map(Ok)
        );
        assert!(["", "GB", "1 parsec", "-1MB"].into_iter().all(|text| size(text).is_err()));
    }
}
