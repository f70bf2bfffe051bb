//! The states of §4 as text: all of them, those of one role, or one with its responses.

use std::io;

use itertools::Itertools;
use wang::Torus;
use wmcode::{Family, Level, Role, Site, State};

use super::view::View;
use crate::output::Page;
use crate::words::{counted, grouped};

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
    pub(super) fn summary(&self, page: &mut Page<'_>, torus: &Torus) -> io::Result<()> {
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

    pub(super) fn overview(&self, page: &mut Page<'_>) -> io::Result<()> {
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

    pub(super) fn role(&self, page: &mut Page<'_>, role: Role) -> io::Result<()> {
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

    pub(super) fn state(&self, page: &mut Page<'_>, a: State) -> io::Result<()> {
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
}
