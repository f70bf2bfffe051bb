//! `realization`: the sets of §4, the response function ρ, and the argument of §3 for one cell.

mod cell;
mod data;
mod states;
mod story;
mod trial;
mod view;

use anyhow::Context;
use itertools::Itertools;
use wang::Torus;
use wmcode::{Code, Construction, Role, State};

use crate::edge::Place;
use crate::output::{Data, Encoding, OutputArgs, formats};
use crate::status::Status;
use crate::subject::Subject;
use crate::witness::{FormulaArgs, WitnessArgs};
use crate::{advice, cli};
use cell::Cell;
use trial::Trial;
use view::{Asked, View};

formats!(Text, Ron, Json);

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
    #[arg(long, value_name = "N", value_parser = cli::count::<usize>, allow_negative_numbers = true, requires = "cell")]
    tile: Option<usize>,
    #[command(flatten)]
    formula: FormulaArgs,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

fn place(text: &str) -> Result<Place, &'static str> {
    let numbers = text.trim_matches(['(', ')']).split(',').map(|part| part.trim().parse().ok());
    let place = numbers.collect_tuple().and_then(|(i, j)| Some(Place { i: i?, j: j? }));
    place.ok_or("expected a column and a row, counted from 0, such as 9,3")
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?);
    advice::on_refusal(&subject, &args.out, |subject, out| write(args, out, subject, format))
}

fn write(
    args: &Args,
    out: &OutputArgs<Format>,
    subject: &Subject,
    format: Format,
) -> anyhow::Result<Status> {
    let code = subject.code();
    let tile = args.tile.map(|number| cell::tile(code.system(), number)).transpose()?;
    let tiling = args.witness.realizable_torus(subject)?;
    let changed = args.cell.map(|at| cell::with_tile(&tiling, at, tile)).transpose()?;
    let torus = changed.as_ref().unwrap_or(&tiling);
    let construction = &Construction::attempt(code, torus)?;

    let asked = if let Some(at) = args.cell {
        let mut cell = Cell::new(code, construction, torus, at);
        if tile.is_some() {
            let replaced = at.tile(&tiling);
            cell.trial =
                Some(trial::run(subject, construction, &cell.edges, replaced, &args.formula)?);
        }
        Asked::Cell(Box::new(cell))
    } else if let Some(name) = &args.role {
        Asked::Role(role(code, name)?)
    } else if let Some(name) = &args.state {
        Asked::State(state(construction, torus, name)?)
    } else {
        Asked::Everything
    };

    let view = View::new(code, construction, asked);
    let data = |encoding: Encoding| {
        let value = data::realization(&view);
        out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })
    };
    match format {
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
        Format::Text => out.text(subject.about(), |page| {
            view.summary(page, torus)?;
            match &view.asked {
                Asked::Everything => view.overview(page),
                Asked::Role(role) => view.role(page, *role),
                Asked::State(a) => view.state(page, *a),
                Asked::Cell(cell) => story::tell(page, construction, cell),
            }
        })?,
    }
    let trial = view.cell().and_then(|cell| cell.trial.as_ref());
    Ok(if trial.is_none_or(Trial::fits) { Status::Done } else { Status::No })
}

fn role(code: Code<'_>, name: &str) -> anyhow::Result<Role> {
    let is_named = |role: &Role| {
        role.to_string() == name.strip_prefix("e_").unwrap_or(name) || role.paper_name() == name
    };
    code.roles()
        .find(is_named)
        .with_context(|| format!("the code has no role {name:?}; `pipeline code` lists the roles"))
}

fn state(construction: &Construction<'_>, torus: &Torus, name: &str) -> anyhow::Result<State> {
    construction.states().find(|state| state.to_string() == name).with_context(|| {
        let (m, n) = (torus.width(), torus.height());
        format!("this {m} × {n} torus has no state {name:?}; --help shows how states are named")
    })
}
