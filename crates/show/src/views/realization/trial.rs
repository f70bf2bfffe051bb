//! What the two checkers make of the sets of a torus in which one tile was changed.
//!
//! Neither checker is told of the torus or of the cell. Each is given all the sets, and what it
//! finds is traced back to an edge only afterwards.

use anyhow::{anyhow, bail, ensure};
use formula::{Form, Names};
use medvedev::{PointSet, Reason};
use reduction::{Extraction, Limit, Limits, Stage};
use wang::TileId;
use wmcode::{Construction, Realization, Subset, Violation};

use crate::input::Subject;
use crate::listener::{Listener, Task, counting, stages};
use crate::views::edge::Edge;
use crate::views::witness::faulty;
use crate::words::{FAULT, explain};

pub(super) struct Trial {
    /// The tile that the cell had.
    pub(super) replaced: TileId,
    /// The number of the edge whose two sets the checker of (H0)-(H2) found without a response.
    pub(super) blamed: Option<usize>,
    pub(super) alpha: Alpha,
}

impl Trial {
    pub(super) fn fits(&self) -> bool {
        self.blamed.is_none()
    }
}

/// What the valuation of Proposition 5.3 does to α.
pub(super) enum Alpha {
    Refuted,
    Holds(Clause),
    Unchecked(Limit),
}

/// The first clause of Γ that the carrier does not force.
pub(super) struct Clause {
    /// Its line in what `pipeline INPUT` prints.
    pub(super) line: usize,
    pub(super) text: String,
    pub(super) world: PointSet,
    /// The number of the edge whose two sets have that world as their union.
    pub(super) edge: usize,
}

pub(super) struct Checkers<'a> {
    pub(super) subject: &'a Subject,
    pub(super) form: Form,
    pub(super) limits: Limits,
    pub(super) listener: &'a dyn Listener,
}

impl Checkers<'_> {
    pub(super) fn run(
        &self,
        construction: &Construction<'_>,
        edges: &[Edge],
        replaced: TileId,
    ) -> anyhow::Result<Trial> {
        let sets: Vec<[Subset; 2]> =
            edges.iter().map(|edge| edge.neighbour.states.map(|a| construction.set(a))).collect();
        let realization = construction.realization();
        let blamed = self.check_sets(&realization, &sets)?;
        let alpha = self.check_alpha(realization, &sets)?;

        let is_unmet = |edge: usize| edges[edge].neighbour.is_unmet();
        let fits = !(0..edges.len()).any(is_unmet);
        let alpha_agrees = match &alpha {
            Alpha::Refuted => fits,
            Alpha::Holds(clause) => is_unmet(clause.edge),
            Alpha::Unchecked(_) => true,
        };
        ensure!(blamed.map_or(fits, is_unmet) && alpha_agrees, "{FAULT}: the checks disagree");
        Ok(Trial { replaced, blamed, alpha })
    }

    fn check_sets(
        &self,
        realization: &Realization,
        edges: &[[Subset; 2]],
    ) -> anyhow::Result<Option<usize>> {
        let _task = Task::new(self.listener, explain::stage(Stage::Realization));
        let Err(violation) = realization.check(self.subject.code(), &counting(self.listener))
        else {
            return Ok(None);
        };
        let is_blamed = |pair: &[Subset; 2]| matches!(&violation, Violation::NoResponse { sets, .. } if sets == pair);
        edges.iter().position(is_blamed).map(Some).ok_or_else(|| anyhow!("{FAULT}: {violation}"))
    }

    fn check_alpha(
        &self,
        realization: Realization,
        edges: &[[Subset; 2]],
    ) -> anyhow::Result<Alpha> {
        let model = formula::countermodel(self.subject.code(), &realization, Names::Roles)?;
        drop(realization);
        let found = self.subject.extract(&model, self.form, &self.limits, &stages(self.listener));
        match found.map_err(faulty)? {
            Extraction::Torus(_) => Ok(Alpha::Refuted),
            Extraction::Holds(Reason::ClauseFails { offset, world, .. }, printed) => {
                let (before, from) = printed.text.split_at(offset);
                let text = from.lines().next().unwrap_or_default().to_owned();
                let is_union = |pair: &[Subset; 2]| {
                    PointSet::from_ranges(pair.iter().flat_map(Subset::ranges).cloned()) == world
                };
                let Some(edge) = edges.iter().position(is_union) else {
                    bail!("{FAULT}: the clause {text} fails at no edge of the cell")
                };
                Ok(Alpha::Holds(Clause {
                    line: before.matches('\n').count() + 1,
                    text,
                    world,
                    edge,
                }))
            }
            Extraction::Holds(..) => bail!("{FAULT}: e_root holds everywhere"),
            Extraction::Unknown(limit) => Ok(Alpha::Unchecked(limit)),
            other => bail!("{FAULT}: {other:?}"),
        }
    }
}
