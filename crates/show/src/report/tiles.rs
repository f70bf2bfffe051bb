//! The sections on the tileset and on the torus.

use jeandel::Kind;
use maud::{Markup, PreEscaped, html};
use reduction::{Check, Verdict, Verification};
use wang::{Axis, Torus};
use wmcode::Construction;

use super::cells::Cells;
use super::comparison;
use super::parts::{caption, facts, scripted};
use crate::input::Subject;
use crate::pictures::Medium;
use crate::pictures::tiles::Sheet;
use crate::pictures::torus::{Layer, View};
use crate::words::explain;
use crate::words::{counted, grouped};

pub(super) fn tileset(subject: &Subject) -> Markup {
    let (system, sheet) = (subject.system(), Sheet::new(subject, Medium::Svg, false));
    html! {
        @if let Some(simulation) = subject.simulation() {
            @let barrier = simulation.tiles.construction().barrier();
            p {
                "The tiles are made from the rules alone. First the machine is padded with two \
                 steps that do nothing"
                @if simulation.lead > 2 { ", and " (grouped(simulation.lead - 2)) " more for writing its word" }
                ". Each row of tiles makes one step. Behind the machine lies an aperiodic background, which \
                 cannot repeat by itself. So every periodic tiling needs lines of " (barrier) " tiles, \
                 and between two such lines the run has to end."
            }
        }
        (facts([
            ("tiles T", grouped(system.tile_count())),
            ("side by side, H", subject.pairs(Axis::Horizontal)),
            ("one above another, V", subject.pairs(Axis::Vertical)),
        ]))
        figure {
            @for group in &sheet.groups {
                details open[sheet.groups.len() <= 2 || group.kind == Some(Kind::Rule)] {
                    summary { (group.heading) }
                    div.cards { @for card in &group.cards { (card.drawing.svg(&card.description, None)) } }
                }
            }
            (caption(&sheet.legend, &sheet.notes))
        }
    }
}

pub(super) fn torus(
    subject: &Subject,
    torus: Option<&Torus>,
    verification: &Verification,
) -> anyhow::Result<Markup> {
    Ok(match (torus, &verification.verdict) {
        (Some(torus), _) => explorer(subject, torus, verification)?,
        (None, Verdict::Unchecked { torus, .. }) => html! {
            p {
                "There is a " (grouped(torus.width)) " × " (grouped(torus.height)) " torus. It is past "
                (explain::limit(torus.limit))
                ", so it is not shown, and no realization was built from it."
            }
        },
        (None, Verdict::InMl { reason, .. }) => html! { p { (explain::no_torus(reason)) } },
        (None, _) => {
            html! { p { "No torus was found within the limits. It is unknown whether there is one." } }
        }
    })
}

fn explorer(
    subject: &Subject,
    torus: &Torus,
    verification: &Verification,
) -> anyhow::Result<Markup> {
    let view = View::new(subject, torus, Layer::Both, Medium::Svg);
    let picture = view.picture();
    // Too many points leave the tiles to be shown without their sets.
    let construction = Construction::new(subject.code(), torus).ok();
    // With no `<` in it, the data cannot end its element.
    let data = serde_json::to_string(&Cells::new(subject, torus, &view, construction.as_ref()))?
        .replace('<', r"\u003c");
    let is_checked =
        verification.checks.iter().any(|passed| matches!(passed.check, Check::Realization { .. }));
    Ok(html! {
        p {
            (picture.title) ". Click a cell, or move with the arrow keys; with Shift they move ten cells. \
             A zoomed picture scrolls."
        }
        noscript { p { "Selecting a cell and toggling a layer need JavaScript." } }
        div.controls {
            @if subject.simulation().is_some() {
                label { input #layer-machine type="checkbox" checked autocomplete="off"; " machine" }
                label { input #layer-background type="checkbox" autocomplete="off"; " background" }
            }
            label { input #zoom type="checkbox" autocomplete="off"; " zoom" }
            label { "column " input #column type="number"; }
            label { "row " input #row type="number"; }
        }
        figure {
            div #board .scrolls tabindex="0" role="application"
                aria-label="The torus. The arrow keys select a cell." {
                (picture.body.svg(&picture.title, None))
            }
            (caption(&picture.legend, &picture.notes))
        }
        div #cell {
            div {
                h3 #cell-title aria-live="polite" {}
                p #cell-meaning {}
                p #cell-rule {}
                div #cell-tile {}
            }
            @if let Some(construction) = &construction {
                div {
                    h3 { "Its sets in the realization" }
                    p {
                        "The torus gives a realization (§4) on " (counted(construction.points(), "point"))
                        ". Each Max-role has a " em { "block" } " of them, with one point for each of "
                        (grouped(construction.marker_count())) " " em { "markers" } ", such as "
                        (scripted("x_i")) " for the column i and " (scripted("y_j")) " for the row j. \
                         A set takes the blocks of its role's support, and leaves out the markers in its "
                        em { "blocklists" } ". The name of a set is its " em { "state" } "."
                    }
                    div.scrolls {
                        table.stacks {
                            thead { tr {
                                th { "state a" } th { "role" } th { "blocklists" } th { (scripted("set E_a")) }
                            } }
                            tbody #cell-sets {}
                        }
                    }
                    p.muted {
                        @if is_checked { "These sets passed the check of (H0)-(H2)." }
                        @else { strong { "These sets were not checked." } }
                    }
                }
            } @else {
                p { "The realization has too many points to be built." }
            }
        }
        @if construction.is_some() { (comparison::frame(subject)) }
        script #cells type="application/json" { (PreEscaped(data)) }
    })
}
