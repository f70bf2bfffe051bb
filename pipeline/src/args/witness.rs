//! The options that say where a witness comes from, and how much work it may take.

use std::path::PathBuf;
use std::time::Duration;

use formula::Form;
use reduction::Limits;
use show::input::Fetch;
use show::input::amounts::{self, spelt_size};
use show::views::witness::{LimitOptions, MOST_CELLS, MOST_TILING_CELLS, TILING_CELLS, Witness};
use show::words::grouped;

use super::input::SubjectArgs;
use super::values::choice;

#[derive(clap::Args)]
pub(crate) struct RunArgs {
    /// Stop a machine after this many steps
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_STEPS, value_parser = amounts::count::<u64>, help_heading = "Limits")]
    max_steps: u64,
    /// Stop a machine once it has used this many cells of tape
    #[arg(long, value_name = "N", default_value_t = tm::DEFAULT_TAPE, value_parser = amounts::count::<usize>, help_heading = "Limits")]
    max_tape: usize,
    #[arg(long, value_name = "SECONDS", value_parser = amounts::seconds, help = time_help(), help_heading = "Limits")]
    pub(crate) max_time: Option<Duration>,
}

#[derive(clap::Args)]
pub(crate) struct WitnessArgs {
    #[command(flatten)]
    pub(crate) subject: SubjectArgs,
    /// Start from this torus, rather than from a run or a search
    #[arg(long, value_name = "FILE", help_heading = "Input")]
    tiling: Option<PathBuf>,
    #[command(flatten)]
    pub(crate) run: RunArgs,
    #[arg(long, value_name = "N", value_parser = amounts::count::<u64>, help = cells_help(), help_heading = "Limits")]
    max_cells: Option<u64>,
    /// The thickest strip that the search for a torus tries
    #[arg(long, value_name = "N", default_value_t = Limits::default().search.max_height(), value_parser = amounts::count::<usize>, help_heading = "Limits")]
    max_height: usize,
    /// The memory for a search
    #[arg(long, value_name = "SIZE", default_value = spelt_size(Limits::default().search.max_memory() as u128), value_parser = amounts::size, help_heading = "Limits")]
    max_memory: u128,
}

#[derive(clap::Args)]
pub(crate) struct FormulaArgs {
    /// The form of the formula that is checked
    #[arg(long, default_value_t, value_parser = choice(Form::ALL))]
    pub(crate) form: Form,
    /// The largest formula to print into memory and check
    #[arg(long, value_name = "SIZE", default_value = spelt_size(Limits::default().formula), value_parser = amounts::size, help_heading = "Limits")]
    max_formula: u128,
}

fn time_help() -> String {
    let Limits { effort, search, .. } = Limits::default();
    let [machine, tiles] = [effort.max_time(), search.max_time()].map(|time| time.as_secs());
    format!(
        "The time for a search [default: {machine} for a certificate that a machine never halts, {tiles} for tiles or a code]"
    )
}

fn cells_help() -> String {
    let [tiling, other] = [TILING_CELLS, Limits::default().cells].map(grouped);
    format!(
        "The largest torus to build on [default: {tiling} cells for `tiling`, otherwise {other}; at most {MOST_TILING_CELLS:e} and {MOST_CELLS:e}]"
    )
}

impl RunArgs {
    pub(crate) fn limits(&self) -> LimitOptions {
        LimitOptions {
            max_steps: Some(self.max_steps),
            max_tape: Some(self.max_tape),
            max_time: self.max_time,
            ..LimitOptions::default()
        }
    }
}

impl FormulaArgs {
    pub(crate) fn limits(&self) -> LimitOptions {
        LimitOptions { max_formula: Some(self.max_formula), ..LimitOptions::default() }
    }
}

impl WitnessArgs {
    /// `formula` is for a command that checks α.
    pub(crate) fn options(&self, formula: Option<&FormulaArgs>) -> Witness<'_> {
        let limits = LimitOptions {
            max_cells: self.max_cells,
            max_height: Some(self.max_height),
            max_memory: Some(self.max_memory),
            max_formula: formula.map(|it| it.max_formula),
            ..self.run.limits()
        };
        let read = &self.subject.input.read;
        let tiling = self.tiling.as_ref().map(|path| Box::new(|| read.file(path)) as Fetch<'_>);
        Witness { tiling, limits }
    }
}
