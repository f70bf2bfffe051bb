//! A cell and its neighbours, as text.

use std::io;

use itertools::{Itertools, chain};
use wang::Axis::{Horizontal as H, Vertical as V};
use wmcode::{Construction, Marker, Role, Site, State};

use super::cell::Cell;
use super::trial::{Alpha, Trial};
use crate::output::Page;
use crate::views::check::both_ends;
use crate::views::edge::{Comparison, Edge, Place, SharedBlock, blocklist};
use crate::words::explain;
use crate::words::grouped;

/// The blocks that record a column or a row.
const BLOCKS: [Role; 4] = [Role::Same(H), Role::Next(H), Role::Same(V), Role::Next(V)];

pub(super) fn tell(
    page: &mut Page<'_>,
    construction: &Construction<'_>,
    cell: &Cell,
) -> io::Result<()> {
    let Cell { at, tile, edges, trial } = cell;
    page.heading(match trial {
        Some(Trial { replaced, .. }) => {
            format!("Tile {tile} is put into cell {at}, in place of tile {replaced}.")
        }
        None => format!("Cell {at} has tile {tile}."),
    })?;
    let shown = trial.as_ref().and_then(|trial| trial.blamed).unwrap_or(0);
    for edge in if page.all { &edges[..] } else { &edges[shown..=shown] } {
        derivation(page, construction, edge)?;
        comparison(page, edge)?;
    }

    let more = if page.all { "" } else { " (--all shows each in full)" };
    page.heading(format_args!("The four edges{more}"))?;
    let row = |edge: &Edge| {
        let [o, b] = edge.neighbour.states;
        let mut row =
            vec![edge.side.to_string(), edge.tiles.iter().join(", "), format!("{o}, {b}")];
        row.extend(outcome(edge, &edge.neighbour));
        row
    };
    page.table(&["edge", "tiles", "sets", "response", "demand"], edges.iter().map(row))?;
    trial.as_ref().map_or(Ok(()), |trial| findings(page, cell, trial))
}

fn braced(markers: &[Marker]) -> String {
    format!("{{{}}}", markers.iter().format(", "))
}

fn intersection(SharedBlock { blocklists: [ours, theirs], lacking, .. }: &SharedBlock) -> String {
    format!("{} ∩ {} = {}", braced(ours), braced(theirs), braced(lacking))
}

/// The response, and whether one is needed.
fn outcome(edge: &Edge, comparison: &Comparison) -> [String; 2] {
    let demand = match (comparison.is_demanded, comparison.response) {
        (false, _) => "no".to_owned(),
        (true, Some(_)) => format!("({}), met", edge.family()),
        (true, None) => format!("({}), NOT MET", edge.family()),
    };
    [comparison.response.map_or("none".to_owned(), |d| d.to_string()), demand]
}

fn derivation(page: &mut Page<'_>, construction: &Construction<'_>, edge: &Edge) -> io::Result<()> {
    let ([first, second], [t, u]) = (edge.cells, edge.tiles);
    page.heading(format_args!(
        "Its {} edge: cell {first} has tile {t}, and its neighbour {}, cell {second}, has tile {u}.",
        edge.side,
        edge.axis.pick("on the right", "above")
    ))?;
    page.line("A column and a row give a cell. The cell gives its Source, which with the step gives Expected.")?;
    page.line("The neighbour gives its Candidate. Braces hold the markers that a set leaves out of a block.")?;
    page.line("")?;
    let row = |(a, inputs): (State, Option<[State; 2]>)| {
        let inputs = inputs.map_or_else(String::new, |[x, y]| format!("{x}, {y}"));
        let lists = BLOCKS.map(|chi| blocklist(construction, a, chi).map(|list| braced(&list)));
        let names = [a.to_string(), construction.role(a).paper_name(), inputs];
        chain(names, lists.map(|list| list.unwrap_or("-".to_owned()))).collect()
    };
    let given = edge.steps[0].inputs.map(|a| (a, None));
    let made = edge.steps.iter().map(|step| (step.response, Some(step.inputs)));
    let blocks = BLOCKS.map(Role::paper_name);
    let headings = chain(["set", "role", "responds to"], blocks.iter().map(String::as_str));
    page.table(&headings.collect_vec(), chain(given, made).map(row))?;
    page.line("  A dash is a block that the set does not use. Its tags and keys are not shown: each lacks z.")
}

fn comparison(page: &mut Page<'_>, edge: &Edge) -> io::Result<()> {
    let [o, _] = edge.neighbour.states;
    let [next, same] = edge.neighbour.shared.each_ref().map(|block| block.chi.paper_name());
    page.heading(format_args!(
        "A response to {o} and a Candidate can only be a whole block, {next} or {same}, by ({}).",
        edge.axis.pick("M11", "M12")
    ))?;
    page.line(
        "So it exists iff the two sets, in one of these blocks, leave out no marker in common.",
    )?;
    page.line("")?;
    let row = |(place, it): (usize, &Comparison)| {
        let from = match it.site {
            Site::At(..) if place == 0 => "the neighbour".to_owned(),
            Site::At(i, j) => format!("cell {}", Place { i, j }),
            Site::Seed(t) => format!("the seed of tile {t}"),
        };
        let lists = it.shared.iter().map(intersection);
        chain![[it.states[1].to_string(), from], lists, outcome(edge, it)].collect()
    };
    let headings = ["Candidate", "of", &next, &same, "response", "demand"];
    page.table(&headings, edge.comparisons().enumerate().map(row))?;

    if edge.neighbour.response.is_some() {
        return Ok(());
    }
    let Comparison { states, roles, is_demanded, .. } = edge.neighbour;
    page.heading(explain::no_response(states))?;
    page.line(format_args!("Hence {} must not be a demand.", explain::demand(roles)))?;
    page.line(match is_demanded {
        true => format!("But it is one, since {}.", explain::forbidden(edge.axis, edge.tiles)),
        false => format!("It is none, since {}.", explain::allowed(edge.axis, edge.tiles)),
    })
}

fn findings(page: &mut Page<'_>, cell: &Cell, trial: &Trial) -> io::Result<()> {
    page.heading("All the sets were built and checked.")?;
    match trial.blamed.map(|edge| &cell.edges[edge]) {
        None => page.line("(H0)-(H2) hold, so they are a realization.")?,
        Some(edge) => {
            let ([o, b], demand) = (edge.neighbour.states, explain::demand(edge.neighbour.roles));
            let family = edge.family();
            page.line(format_args!(
                "(H2) fails: {o} and {b} have no response to the demand {demand} of ({family})."
            ))?
        }
    }
    match &trial.alpha {
        Alpha::Refuted => page.line("Their countermodel refutes α.")?,
        Alpha::Holds(clause) => {
            let [o, b] = cell.edges[clause.edge].neighbour.states;
            page.line(format_args!(
                "Their would-be countermodel does not refute α: the clause on line {} fails at the world {o} ∪ {b}.",
                grouped(clause.line)
            ))?;
            page.line(format_args!("  {}", both_ends(&clause.text)))?
        }
        Alpha::Unchecked(limit) => {
            page.line(format_args!("α was not checked: that is past {}.", explain::limit(*limit)))?
        }
    }
    let verdict = if trial.fits() { "fits" } else { "does not fit" };
    page.heading(format_args!("Tile {} {verdict} in cell {}.", cell.tile, cell.at))
}
