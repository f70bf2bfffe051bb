//! The arguments of `prove`.

use std::ffi::OsString;
use std::path::PathBuf;

use anyhow::ensure;
use formula::Form;
use itertools::Itertools;
use medvedev::decide::Limits;
use show::input::amounts::{self, spelt_size};
use show::status::Status;
use show::views::decide::Clock;
use show::views::prove::{self, Folder, Format, Options};
use show::words::for_shell;

use crate::args::{OutputArgs, WitnessArgs, choice};
use crate::files::folder;

#[derive(clap::Args)]
#[command(mut_arg("source", |arg| arg.required_unless_present("formula")))]
#[command(mut_args(with_conflict))]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    #[arg(long, value_name = "FORMULA", help = formula_help(), help_heading = "Input")]
    formula: Option<OsString>,
    /// Write the proof into this folder. Only files that this command wrote there are ever replaced
    #[arg(long, value_name = "FOLDER")]
    dir: PathBuf,
    /// The form in which alpha is spelt out; compact is an equivalent that is linear in the tiles
    #[arg(long, default_value_t, value_parser = choice(&[Form::Shared, Form::Compact]))]
    form: Form,
    /// The largest formula to spell out; past it, alpha is the Coq library's own definition
    #[arg(long, value_name = "SIZE", default_value = spelt_size(proof::DEFAULT_MAX_FORMULA), value_parser = amounts::size, help_heading = "Limits")]
    max_formula: u128,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, out) = (args.out.format()?, args.out.output());
    ensure!(
        !args.dir.exists() || args.dir.is_dir(),
        "--dir {} is not a folder",
        args.dir.display()
    );
    let folder = Folder {
        path: &args.dir,
        write: &|files| folder::write(files, &args.dir, args.out.to.file.path()),
    };
    if let Some(formula) = &args.formula {
        let clock = Clock::start(args.witness.run.max_time);
        let text = args.witness.subject.input.read.formula_within(formula, clock.left())?;
        return prove::of_formula(&text, &clock, &folder, format, &out);
    }
    let subject = args.witness.subject.load()?;
    let options =
        Options { form: args.form, max_formula: args.max_formula, command_with: &command_with };
    prove::of_input(&subject, &args.witness.options(None), &options, &folder, format, &out)
}

fn formula_help() -> String {
    let seconds = Limits::default().max_time().as_secs();
    format!(
        "In place of INPUT, prove what `decide` answers for this formula, in {seconds} s unless --max-time is given: a file, `-`, or the formula itself"
    )
}

/// Every option but these is about a machine or tiles, and is refused with `--formula`.
fn with_conflict(arg: clap::Arg) -> clap::Arg {
    let general = ["formula", "dir", "max_time", "max_read", "output", "format", "all", "max_size"];
    if general.contains(&arg.get_id().as_str()) { arg } else { arg.conflicts_with("formula") }
}

/// The running command, with these values for these options.
fn command_with(options: &[[&str; 2]]) -> String {
    let (mut words, mut kept) = (std::env::args_os().skip(1), Vec::new());
    let is_replaced = |name: &str| options.iter().any(|[option, _]| *option == name);
    while let Some(word) = words.next().filter(|word| word != "--") {
        let text = word.to_string_lossy();
        if is_replaced(&text) {
            words.next();
        } else if !text.split_once('=').is_some_and(|(name, _)| is_replaced(name)) {
            kept.push(for_shell(&text));
        }
    }
    kept.extend(options.iter().map(|option| option.join(" ")));
    let operands = words.map(|word| for_shell(&word.to_string_lossy())).collect_vec();
    let separator = (!operands.is_empty()).then(|| "--".to_owned());
    format!("pipeline {}", kept.into_iter().chain(separator).chain(operands).join(" "))
}
