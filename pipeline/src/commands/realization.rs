//! The arguments of `realization`.

use itertools::Itertools;
use show::input::amounts;
use show::status::Status;
use show::views::realization::{self, Format, Options, Place};

use crate::args::{FormulaArgs, OutputArgs, WitnessArgs};

#[derive(clap::Args)]
#[command(mut_arg("form", |arg| arg.requires("tile")))]
#[command(mut_arg("max_formula", |arg| arg.requires("tile")))]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    /// Show one state with its responses: p_3, c_3_2, o_h_3_2, c_bar_7 (a seed), f_source_h_7
    #[arg(long, value_name = "NAME", conflicts_with = "role")]
    state: Option<String>,
    /// Show the sets of one role: column, cell_7, next_col
    #[arg(long, value_name = "NAME")]
    role: Option<String>,
    /// Show how the sets compare the cell in column I and row J with its neighbours; both count from 0
    #[arg(long, value_name = "I,J", value_parser = place, allow_hyphen_values = true, conflicts_with_all = ["state", "role"])]
    cell: Option<Place>,
    /// Put this tile into the cell first, and check the sets and α; the status is 1 if it does not fit
    #[arg(long, value_name = "N", value_parser = amounts::count::<usize>, allow_negative_numbers = true, requires = "cell")]
    tile: Option<usize>,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?);
    let options = Options {
        state: args.state.as_deref(),
        role: args.role.as_deref(),
        cell: args.cell,
        tile: args.tile,
        form: args.formula.form,
    };
    let witness = args.witness.options(Some(&args.formula));
    realization::write(&subject, &witness, &options, format, &args.out.output())
}

fn place(text: &str) -> Result<Place, &'static str> {
    let numbers = text.trim_matches(['(', ')']).split(',').map(|part| part.trim().parse().ok());
    let place = numbers.collect_tuple().and_then(|(i, j)| Some(Place { i: i?, j: j? }));
    place.ok_or("expected a column and a row, counted from 0, such as 9,3")
}
