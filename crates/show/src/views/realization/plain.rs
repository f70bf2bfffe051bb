//! The realization that the search finds for a plain code. It has no markers, so its sets are listed.

use std::collections::BTreeSet;
use std::io;

use anyhow::Context;
use itertools::{Itertools, iproduct};
use medvedev::PointSet;
use serde::Serialize;
use wmcode::Level;
use wmcode::plain::{self, Code, RoleId};

use crate::output::Page;
use crate::words::argument::set_name;
use crate::words::{counted, grouped};

/// The rows of a table that are shown without `--all`.
const ROWS: usize = 60;

/// A labelled set of two points or more.
pub(crate) struct Named {
    pub(crate) name: String,
    pub(crate) role: RoleId,
    points: BTreeSet<u32>,
}

pub(crate) struct View<'a> {
    code: &'a Code,
    points: u32,
    /// Each Max-role, with the points whose singletons have it.
    pub(crate) blocks: Vec<(RoleId, PointSet)>,
    pub(crate) sets: Vec<Named>,
    /// The only role, or the only set, that is asked for.
    role: Option<RoleId>,
    state: Option<&'a str>,
}

/// A set of points, as half-open ranges.
type Ranges = Vec<(u32, u32)>;

#[derive(Serialize)]
pub(super) struct Realization {
    format: &'static str,
    version: u32,
    points: u32,
    blocks: Vec<String>,
    singletons: Vec<(String, Ranges)>,
    states: Vec<Entry>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    sets: Vec<Ranges>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    responses: Vec<(String, String)>,
}

#[derive(Serialize)]
struct Entry {
    state: String,
    role: String,
    set: Ranges,
}

fn point_set(points: impl IntoIterator<Item = u32>) -> PointSet {
    PointSet::from_ranges(points.into_iter().map(|k| k..k + 1))
}

fn ranges(set: &PointSet) -> Ranges {
    set.ranges().map(|range| (range.start, range.end)).collect()
}

impl Named {
    pub(crate) fn set(&self) -> PointSet {
        point_set(self.points.iter().copied())
    }
}

impl<'a> View<'a> {
    pub(crate) fn new(code: &'a Code, realization: &plain::Realization) -> Self {
        let (singletons, larger): (Vec<_>, Vec<_>) =
            realization.sets().partition(|(set, _)| set.size() == 1);
        let block = |chi: RoleId| {
            let own = singletons.iter().filter(|(_, role)| *role == chi);
            (chi, point_set(own.flat_map(|(set, _)| set.points())))
        };
        let (points, mut names) = (realization.points(), (0..).map(set_name));
        let named = |(set, role): &(wmcode::Subset, RoleId)| {
            let name = if set.size() == points as usize { None } else { names.next() };
            Named { name: name.unwrap_or("K".into()), role: *role, points: set.points().collect() }
        };
        let blocks = code.on_level(Level::Max).map(block).collect();
        let sets = larger.iter().map(named).collect();
        Self { code, points, blocks, sets, role: None, state: None }
    }

    /// With only what `--role` or `--state` names.
    pub(super) fn narrowed(
        self,
        role: Option<&str>,
        state: Option<&'a str>,
    ) -> anyhow::Result<Self> {
        let named = |name: &str| {
            let by_variable = || self.code.role(name.strip_prefix("e_")?);
            self.code.role(name).or_else(by_variable).with_context(|| {
                format!("the code has no role {name:?}; `pipeline code` lists the roles")
            })
        };
        if let Some(name) = state.filter(|&name| self.sets.iter().all(|set| set.name != name)) {
            anyhow::bail!("this realization has no set {name:?}; without --state they are listed");
        }
        Ok(Self { role: role.map(named).transpose()?, state, ..self })
    }

    fn is_shown(&self, set: &Named) -> bool {
        self.role.is_none_or(|role| role == set.role) && self.state.is_none_or(|it| it == set.name)
    }

    /// Each demanded pair with a set that is shown, and then a response to it.
    pub(crate) fn responses(&self) -> Vec<[&Named; 3]> {
        let of = |role: RoleId| self.sets.iter().filter(move |set| set.role == role);
        let pairs =
            self.code.demands().iter().flat_map(|it| iproduct!(of(it.roles[0]), of(it.roles[1])));
        let shown = pairs.filter(|(x, y)| self.is_shown(x) || self.is_shown(y));
        let responses = shown.filter_map(|(x, y)| {
            let (union, roles) = (&x.points | &y.points, self.code.admissible([x.role, y.role]));
            Some([x, y, roles.into_iter().flat_map(of).find(|z| z.points.is_subset(&union))?])
        });
        responses.collect()
    }

    pub(super) fn text(&self, page: &mut Page<'_>) -> io::Result<()> {
        let (name, responses) = (|role: RoleId| self.code.name(role).to_owned(), self.responses());
        page.heading(format_args!(
            "A realization with {} on {}, which passes the check of (H0)-(H2).",
            counted(self.sets.len(), "set"),
            counted(self.points, "point")
        ))?;
        let mut table = |title: &str, headings: &[&str], rows: Vec<Vec<String>>| {
            if rows.is_empty() {
                return Ok(());
            }
            page.heading(title)?;
            page.table_up_to(ROWS, headings, rows.len() as u128, rows.into_iter())
        };
        let is_asked = |chi: RoleId| self.role.is_none_or(|role| self.code.is_below(role, chi));
        let blocks = self.blocks.iter().filter(|(chi, _)| is_asked(*chi));
        let blocks = blocks.map(|(chi, points)| vec![name(*chi), points.to_string()]);
        table("Each single point has a Max-role.", &["role", "points"], blocks.collect())?;
        let sets = self.sets.iter().filter(|set| self.is_shown(set));
        let sets = sets.map(|set| vec![set.name.clone(), name(set.role), set.set().to_string()]);
        table("The larger sets", &["set", "role", "points"], sets.collect())?;
        let row = |[x, y, z]: &[&Named; 3]| {
            let [x, y, z] = [x, y, z].map(|set| format!("{} ({})", set.name, name(set.role)));
            vec![format!("{x} and {y}"), z]
        };
        let title = format!("The demanded pairs, of which there are {}", grouped(responses.len()));
        table(&title, &["pair", "response"], responses.iter().map(row).collect())
    }

    pub(super) fn data(&self) -> Realization {
        let name = |role: RoleId| self.code.name(role).to_owned();
        let shown = || self.sets.iter().filter(|set| self.is_shown(set));
        let entry = |set: &Named| Entry {
            state: set.name.clone(),
            role: name(set.role),
            set: ranges(&set.set()),
        };
        let of_role = |role: RoleId| {
            let block = self.blocks.iter().filter(|(chi, _)| *chi == role);
            let singletons =
                block.flat_map(|(_, points)| points.points()).map(|k| vec![(k, k + 1)]);
            singletons.chain(shown().map(|set| ranges(&set.set()))).collect()
        };
        let to_state = |state: &str| {
            let partner = |[x, y, z]: [&Named; 3]| {
                (if x.name == state { y } else { x }.name.clone(), z.name.clone())
            };
            self.responses().into_iter().map(partner).collect_vec()
        };
        Realization {
            format: "realization",
            version: 1,
            points: self.points,
            blocks: self.blocks.iter().map(|(chi, _)| name(*chi)).collect(),
            singletons: self.blocks.iter().map(|(chi, set)| (name(*chi), ranges(set))).collect(),
            states: shown().map(entry).collect(),
            sets: self.role.map(of_role).unwrap_or_default(),
            responses: self.state.map(to_state).unwrap_or_default(),
        }
    }
}
