//! `realization`: the sets of §4, the response function ρ, and the argument of §3 for one cell.

mod cell;
mod data;
pub(crate) mod plain;
mod states;
mod story;
mod trial;
mod view;

use anyhow::Context;
use formula::Form;
use reduction::plain::Reduction;
use wang::Torus;
use wmcode::{Code, Construction, Role, State};

use super::advice;
pub use super::edge::Place;
use super::witness::Witness;
use crate::input::{AnySubject, Subject, needs_tiles};
use crate::output::{Data, Encoding, Output, formats};
use crate::status::Status;
use cell::Cell;
use trial::{Checkers, Trial};
use view::{Asked, View};

formats!(Text, Ron, Json);

/// The part to show, each named as its flag is. With none of them, it is the whole.
#[derive(Default)]
pub struct Options<'a> {
    pub state: Option<&'a str>,
    pub role: Option<&'a str>,
    pub cell: Option<Place>,
    /// The tile to try in that cell, against α in this form.
    pub tile: Option<usize>,
    pub form: Form,
}

pub fn write(
    subject: &AnySubject,
    witness: &Witness<'_>,
    options: &Options<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    match subject {
        AnySubject::Tiles(subject) => advice::on_refusal(subject, out, |subject, out| {
            written(subject, witness, options, format, out)
        }),
        AnySubject::Code(reduction) => of_code(reduction, witness, options, format, out),
    }
}

fn of_code(
    reduction: &Reduction,
    witness: &Witness<'_>,
    options: &Options<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    if options.cell.is_some() {
        return Err(needs_tiles("--cell"));
    }
    let (realization, about) = (witness.realization(reduction, out)?, reduction.comments());
    let view =
        plain::View::new(reduction.code(), &realization).narrowed(options.role, options.state)?;
    let data = |encoding| out.data(encoding, Data { value: &view.data(), about, depth: 2 });
    match format {
        Format::Ron => data(Encoding::Ron)?,
        Format::Json => data(Encoding::Json)?,
        Format::Text => out.text(about, |page| view.text(page))?,
    }
    Ok(Status::Done)
}

fn written(
    subject: &Subject,
    witness: &Witness<'_>,
    options: &Options<'_>,
    format: Format,
    out: &Output<'_>,
) -> anyhow::Result<Status> {
    let code = subject.code();
    let tile = options.tile.map(|number| cell::tile(code.system(), number)).transpose()?;
    let tiling = witness.realizable_torus(subject, out.listener)?;
    let changed = options.cell.map(|at| cell::with_tile(&tiling, at, tile)).transpose()?;
    let torus = changed.as_ref().unwrap_or(&tiling);
    let construction = &Construction::attempt(code, torus)?;

    let asked = if let Some(at) = options.cell {
        let mut cell = Cell::new(code, construction, torus, at);
        if tile.is_some() {
            let replaced = at.tile(&tiling);
            let checkers = Checkers {
                subject,
                form: options.form,
                limits: witness.limits.limits(),
                listener: out.listener,
            };
            cell.trial = Some(checkers.run(construction, &cell.edges, replaced)?);
        }
        Asked::Cell(Box::new(cell))
    } else if let Some(name) = options.role {
        Asked::Role(role(code, name)?)
    } else if let Some(name) = options.state {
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
