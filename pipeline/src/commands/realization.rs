//! `realization`: the sets of §4, and the response function ρ.

use std::io;

use anyhow::{Context, ensure};
use itertools::Itertools;
use serde::Serialize;
use wang::Torus;
use wmcode::{Code, Construction, Family, Level, Role, Site, State};

use crate::advice;
use crate::output::{Data, Encoding, OutputArgs, Page, Streamed, formats};
use crate::status::Status;
use crate::subject::Subject;
use crate::witness::WitnessArgs;
use crate::words::{counted, grouped};

formats!(Text, Ron, Json);

#[derive(clap::Args)]
pub(crate) struct Args {
    #[command(flatten)]
    witness: WitnessArgs,
    /// Show one state with its responses: p_3, c_3_2, o_h_3_2, c_bar_7 (a seed), f_source_h_7
    #[arg(long, value_name = "NAME", conflicts_with = "role")]
    state: Option<String>,
    /// Show the sets of one role: column, cell_7, next_col
    #[arg(long, value_name = "NAME")]
    role: Option<String>,
    #[command(flatten)]
    out: OutputArgs<Format>,
}

struct View<'a> {
    code: Code<'a>,
    construction: Construction<'a>,
    /// The states that were asked for.
    states: Vec<State>,
    /// Each b with ρ(a, b), if one state a was asked for.
    responses: Vec<(State, State)>,
}

pub(super) fn run(args: &Args) -> anyhow::Result<Status> {
    let (format, subject) = (args.out.format()?, args.witness.subject.load()?);
    advice::on_refusal(&subject, &args.out.to, |subject| write(args, subject, format))
}

fn write(args: &Args, subject: &Subject, format: Format) -> anyhow::Result<Status> {
    let (code, torus) = (subject.code(), args.witness.realizable_torus(subject)?);
    let construction = Construction::new(code, &torus)?;
    let role = args.role.as_deref().map(|name| {
        let is_named = |role: &Role| {
            role.to_string() == name.strip_prefix("e_").unwrap_or(name) || role.paper_name() == name
        };
        code.roles().find(is_named).with_context(|| {
            format!("the code has no role {name:?}; `pipeline code` lists the roles")
        })
    });
    let role = role.transpose()?;
    let is_wanted = |state: &State| {
        args.state.as_ref().is_none_or(|name| state.to_string() == *name)
            && role.is_none_or(|role| construction.role(*state) == role)
    };
    let states = construction.states().filter(is_wanted).collect_vec();
    let mut responses = Vec::new();
    if let Some(name) = &args.state {
        ensure!(
            !states.is_empty(),
            "this {} × {} torus has no state {name:?}; --help shows how states are named",
            torus.width(),
            torus.height()
        );
        responses.extend(
            construction.states().filter_map(|b| Some((b, construction.response(states[0], b)?))),
        );
    }
    let view = View { code, construction, states, responses };
    match format {
        Format::Ron => view.data(args, subject, Encoding::Ron)?,
        Format::Json => view.data(args, subject, Encoding::Json)?,
        Format::Text => args.out.text(subject.about(), |page| {
            view.summary(page, &torus)?;
            match (role, &args.state) {
                (Some(role), _) => view.role(page, role),
                (None, Some(_)) => view.state(page, view.states[0]),
                (None, None) => view.overview(page),
            }
        })?,
    }
    Ok(Status::Done)
}

/// Whether this is one of the barred states.
fn is_seed(state: State) -> bool {
    use State::{Candidate, Cell, Expected, Source};
    matches!(
        state,
        Cell(Site::Seed(_))
            | Source(_, Site::Seed(_))
            | Candidate(_, Site::Seed(_))
            | Expected(_, Site::Seed(_))
    )
}

const HEADINGS: [&str; 3] = ["state a", "role λ(a)", "blocklists B_χ(a)"];

impl View<'_> {
    fn summary(&self, page: &mut Page<'_>, torus: &Torus) -> io::Result<()> {
        page.facts([
            ("torus", format!("m × n = {} × {}", torus.width(), torus.height())),
            (
                "markers",
                format!("|J| = m + n + |T| + 1 = {}", grouped(self.construction.marker_count())),
            ),
            (
                "blocks",
                format!("|Max| = 4|T| + 8 = {}", grouped(self.code.level_count(Level::Max))),
            ),
            ("points", format!("|K| = {}", grouped(self.construction.points()))),
            ("states", format!("|I| = {}", grouped(self.construction.states().count()))),
        ])
    }

    fn row(&self, state: State) -> Vec<String> {
        let lists = self.construction.blocklists(state);
        let mut lists = lists
            .iter()
            .map(|(chi, list)| format!("{} {{{}}}", chi.paper_name(), list.iter().format(", ")));
        vec![state.to_string(), self.construction.role(state).paper_name(), lists.join("  ")]
    }

    fn overview(&self, page: &mut Page<'_>) -> io::Result<()> {
        page.heading(
            "E_a is the blocks J × {χ} of its support, less the markers in their blocklists.",
        )?;
        let family = |state: &State| (self.construction.role(*state).family(), is_seed(*state));
        let samples = self.states.iter().copied().unique_by(family).collect_vec();
        page.table(
            &HEADINGS,
            if page.all { &self.states } else { &samples }.iter().map(|&state| self.row(state)),
        )?;
        if !page.all {
            page.line("  … that is one state of each kind (--all shows all; --state and --role look one up)")?;
        }
        page.heading("One response for each family of demands")?;
        let first = |role: Role| {
            self.states.iter().copied().find(|&state| self.construction.role(state) == role)
        };
        let example = |family: Family| {
            let [a, b] = self.code.demands(family).next()?.map(first);
            Some(vec![
                format!("({family})"),
                format!("ρ({}, {}) = {}", a?, b?, self.construction.response(a?, b?)?),
            ])
        };
        page.table(&[], Family::ALL.into_iter().filter_map(example))
    }

    fn role(&self, page: &mut Page<'_>, role: Role) -> io::Result<()> {
        let name = role.paper_name();
        match (role.level(), self.construction.block(role)) {
            (Level::Root, _) => page.heading("The role r is borne by the carrier K alone."),
            (_, Some(block)) => page.heading(format_args!(
                "{name} is borne by the singleton of each point in [{}, {}).",
                block.start, block.end
            )),
            (_, None) => {
                page.heading(format_args!(
                    "{name} is borne by {}.",
                    counted(self.states.len(), "set")
                ))?;
                page.table_up_to(
                    30,
                    &HEADINGS,
                    self.states.len() as u128,
                    self.states.iter().map(|&state| self.row(state)),
                )
            }
        }
    }

    fn state(&self, page: &mut Page<'_>, a: State) -> io::Result<()> {
        page.line("")?;
        page.table(&HEADINGS, [self.row(a)])?;
        let set = self.construction.set(a);
        let ranges = set.ranges().iter().map(|range| format!("[{}, {})", range.start, range.end));
        page.heading(format_args!(
            "E_a has {}: {}",
            counted(set.size(), "point"),
            ranges.format(" ∪ ")
        ))?;
        page.heading(format_args!(
            "It is demanded with {}.",
            counted(self.responses.len(), "state")
        ))?;
        let rows = self.responses.iter().map(|&(b, d)| {
            vec![b.to_string(), d.to_string(), self.construction.role(d).paper_name()]
        });
        page.table_up_to(
            20,
            &["state b", "ρ(a, b)", "its role"],
            self.responses.len() as u128,
            rows,
        )
    }

    fn data(&self, args: &Args, subject: &Subject, encoding: Encoding) -> anyhow::Result<()> {
        #[derive(Serialize)]
        struct Realization<S> {
            format: &'static str,
            version: u32,
            points: u32,
            markers: u32,
            blocks: Vec<String>,
            states: S,
            #[serde(skip_serializing_if = "Vec::is_empty")]
            responses: Vec<(String, String)>,
        }
        #[derive(Serialize)]
        struct Entry {
            state: String,
            role: String,
            blocklists: Vec<(String, Vec<String>)>,
            set: Vec<(u32, u32)>,
        }
        let construction = &self.construction;
        let list = |(chi, list): (Role, Vec<wmcode::Marker>)| {
            (chi.to_string(), list.iter().map(ToString::to_string).collect())
        };
        let entry = |&state: &State| Entry {
            state: state.to_string(),
            role: construction.role(state).to_string(),
            blocklists: construction.blocklists(state).into_iter().map(list).collect(),
            set: construction
                .set(state)
                .ranges()
                .iter()
                .map(|range| (range.start, range.end))
                .collect(),
        };
        let value = Realization {
            format: "realization",
            version: 1,
            points: construction.points(),
            markers: construction.marker_count(),
            blocks: self.code.level(Level::Max).map(|chi| chi.to_string()).collect(),
            states: Streamed(|| self.states.iter().map(entry)),
            responses: self.responses.iter().map(|(b, d)| (b.to_string(), d.to_string())).collect(),
        };
        args.out.data(encoding, Data { value: &value, about: subject.about(), depth: 2 })
    }
}
