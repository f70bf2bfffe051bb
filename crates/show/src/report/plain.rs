//! The sections of the report on a plain code, which has no tiles and no torus.

use maud::{Markup, html};
use reduction::{Verdict, plain};
use wmcode::plain::{Code, Realization};

use super::parts::{caption, facts, scripted};
use crate::pictures::supports;
use crate::views::realization::plain::{Named, View};
use crate::words::code::{admissible, grounds, levels, roles};
use crate::words::{bytes, counted, cut, grouped};

/// The rows of a table that are shown.
const ROWS: usize = 200;

/// A formula of up to this many bytes is shown whole.
const WHOLE: u128 = 4_000;

pub(super) const INTRODUCTION: &str = "A code is a poset of roles with a list of demands, and it becomes a \
    formula α. The code has a realization iff α is not in Medvedev logic (ML).";

/// `command` lists the rows that are left out.
fn table(headings: &[&str], rows: Vec<Vec<String>>, command: &str) -> Markup {
    html! {
        @if !rows.is_empty() {
            div.scrolls {
                table {
                    thead { tr { @for heading in headings { th { (heading) } } } }
                    @for row in rows.iter().take(ROWS) { tr { @for cell in row { td { (cell) } } } }
                }
            }
        }
        @if rows.len() > ROWS {
            p.muted {
                "There are " (grouped(rows.len() - ROWS)) " more, which "
                code { "pipeline " (command) " --all" } " shows."
            }
        }
    }
}

pub(super) fn code(code: &Code) -> Markup {
    let demands = code.demands().iter().map(|demand| {
        let family = demand.family.as_ref().map(|name| format!("({name}) ")).unwrap_or_default();
        vec![family + &roles(code, &demand.roles), admissible(code, demand.roles)]
    });
    html! {
        p {
            "A demand is a pair of Mid-roles: the union of any two sets that bear them must contain a \
             response. The supports decide which roles are admissible for it (Lemma 2.8)."
        }
        (facts([("roles", levels(code)), ("demands", grouped(code.demands().len()))]))
        figure {
            div.cards { @for panel in supports::panels(code) { (panel.svg("Supports", None)) } }
            (caption(&[], &[supports::note(code)]))
        }
        (table(&["demand", "admissible response roles"], demands.collect(), "code"))
    }
}

pub(super) fn realization(code: &Code, found: Option<&Realization>, verdict: &Verdict) -> Markup {
    let Some(realization) = found else {
        let lines = grounds(code, verdict, false);
        return html! {
            @if lines.is_empty() {
                p { "It is unknown whether there is one: a limit was reached." }
            } @else {
                p { "There is none. This argument has passed its checker." }
                div.scrolls { pre { code { (lines.join("\n")) } } }
            }
        };
    };
    let (view, name) = (View::new(code, realization), |role| code.name(role).to_owned());
    let blocks = view.blocks.iter().map(|(chi, points)| vec![name(*chi), points.to_string()]);
    let sets =
        view.sets.iter().map(|it| vec![it.name.clone(), name(it.role), it.set().to_string()]);
    let pair =
        |sets: [&Named; 3]| sets.map(|it| format!("{} ({})", it.name, name(it.role))).to_vec();
    let pairs = view.responses().into_iter().map(pair);
    html! {
        p {
            "The search found one on " (counted(realization.points(), "point")) ". Each single point has a \
             Max-role, and some larger sets have the other roles."
        }
        (table(&["Max-role", "points"], blocks.collect(), "realization"))
        h3 { "The larger sets" }
        (table(&["set", "role", "points"], sets.collect(), "realization"))
        @if !code.demands().is_empty() { h3 { "The demanded pairs" } }
        (table(&["one set", "the other", "a response"], pairs.collect(), "realization"))
    }
}

pub(super) fn formula(reduction: &plain::Reduction) -> anyhow::Result<Markup> {
    let (alpha, mut whole) = (reduction.alpha(), Vec::new());
    let size = alpha.size();
    if size <= WHOLE {
        alpha.write(&mut whole)?;
    }
    Ok(html! {
        p {
            (scripted("α is Γ → e_r")) ", where Γ is a conjunction of clauses (§5). Each role λ has a variable "
            (scripted("e_λ")) ", and λ is " em { "visible" } " at a world where that variable fails."
        }
        (facts([("clauses", grouped(alpha.clauses())), ("size", bytes(size))]))
        @if whole.is_empty() {
            p { "Here is the first clause of each kind." }
            @for (heading, clause) in alpha.examples() {
                div.clause { p { (heading) } code { (cut(&clause, 1000)) } }
            }
        } @else {
            div.scrolls { pre { code { (String::from_utf8(whole)?) } } }
        }
    })
}
