//! The sections on the code WM(D) and on the formula α.

use formula::{Form, Part};
use maud::{Markup, html};
use wmcode::{Code, Family, Level};

use super::parts::{caption, facts, roles, scripted};
use crate::input::Subject;
use crate::pictures::poset;
use crate::words::{bytes, capitalised, grouped};

/// What the demands of a family are for.
fn purpose(family: Family) -> &'static str {
    match family {
        Family::D1 => "columns alternate with separators in a cycle, and so do rows",
        Family::D2 => "there is a cell, with a tile, wherever a column meets a row",
        Family::D3 => "a cell has a source and a candidate in each direction",
        Family::D4 => "a separator gives a step to the next column or row",
        Family::D5 => "a source and a step give the expected neighbour",
        Family::D6 => "no pair outside H stands side by side",
        Family::D7 => "no pair outside V stands one above the other",
    }
}

pub(super) fn code(code: Code<'_>) -> Markup {
    let [mid, max] = [Level::Mid, Level::Max].map(|level| grouped(code.level_count(level)));
    let all = grouped(code.role_count());
    html! {
        p {
            "The Wang-Medvedev code (§2) restates the tiling problem as one about sets of points. A "
            em { "role" } " is a label for a set, such as “a column” or “a cell that holds tile 0”. \
             The " em { "Max-roles" } " are the kinds of point. Each " em { "Mid-role" } " labels \
             sets that are made of certain kinds, which are its " em { "support" } ". The "
            em { "root" } " labels the set of all points."
        }
        p {
            "A " em { "demand" } " is a pair of Mid-roles. The union of any two sets with those roles \
             must contain a third labelled set, the " em { "response" } ". For example, a column and \
             a row together must contain a cell. A family of labelled sets that keeps to the \
             supports and meets every demand is a "
            em { "realization" } ", and there is one iff the tiles tile a torus."
        }
        (facts([
            ("roles", format!("{all}: the root, {mid} Mid-roles, {max} Max-roles")),
            ("demands", grouped(code.demand_count())),
        ]))
        figure {
            @let panels = poset::panels();
            @let (first, rest) = panels.split_at(3);
            @let cards = |panels: &[poset::Panel]| html! {
                div.cards { @for panel in panels { (panel.drawing().svg(&panel.title, None)) } }
            };
            (cards(first))
            details { summary { "The roles that compare neighbours" } (cards(rest)) }
            (caption(&[], &[poset::note(code)]))
        }
        div.scrolls {
            table.stacks {
                thead { tr { th { "family" } th.number { "demands" } th { "the first" } th { "they ensure that" } } }
                @for family in Family::ALL {
                    tr {
                        th scope="row" { "(" (family) ")" }
                        td.number data-label="demands" { (grouped(code.family_count(family))) }
                        td { @if let Some(pair) = code.demands(family).next() { (roles(&pair)) } @else { "none" } }
                        td { (purpose(family)) }
                    }
                }
            }
        }
    }
}

/// The label of a family of clauses, and what its clauses say.
fn meaning(part: Part) -> (String, String) {
    let says = match part {
        Part::N => "Some role is visible at every world.",
        Part::O => "Where a role is visible, so is every role above it.",
        Part::B => {
            "Where a role is visible, some successor sees just that role and those above it."
        }
        Part::S(family) => {
            return (format!("(S) for ({family})"), format!("{}.", capitalised(purpose(family))));
        }
    };
    (format!("({part})"), says.to_owned())
}

pub(super) fn formula(subject: &Subject) -> Markup {
    let forms = [
        (Form::Shared, "the paper's formula, with repeated subformulas named"),
        (Form::Expanded, "the paper's formula, written out"),
        (Form::Compact, "an intuitionistic equivalent, not the paper's formula"),
    ];
    html! {
        p {
            (scripted("α is Γ → e_r")) ", where Γ is a conjunction of clauses (§5). Each role λ has a variable "
            (scripted("e_λ")) ", and λ is " em { "visible" } " at a world where that variable fails. \
             Here is a real clause of each family, from the shared form. A name that does not start with "
            code { "e_" } " stands for a conjunction of variables."
        }
        @for (part, clause) in subject.alpha().form(Form::Shared).samples() {
            @let (label, says) = meaning(part);
            @if part == Part::S(Family::D1) {
                p {
                    "Each demand has a clause (S). Where its two roles are both visible, so is a role \
                     that lies above neither: the role of a response."
                }
            }
            div.clause { p { strong { (label) } " " (says) } (folded(&clause)) }
        }
        h3 { "Its three forms" }
        div.scrolls {
            table.stacks {
                thead { tr { th { "form" } th.number { "clauses" } th.number { "size" } th { "what it is" } } }
                @for (form, what) in forms {
                    @let alpha = subject.alpha().form(form);
                    tr {
                        th scope="row" { (form) }
                        td.number data-label="clauses" { (grouped(alpha.clauses())) }
                        td.number { (bytes(alpha.size())) }
                        td { (what) }
                    }
                }
            }
        }
    }
}

/// A long conjunction shows its two ends until it is opened.
fn folded(clause: &str) -> Markup {
    let conjuncts: Vec<&str> = clause.split(" & ").collect();
    html! {
        @if let [first, second, _, _, _, .., last] = conjuncts[..] {
            details {
                summary { code { (first) " & " (second) " & … & " (last) } }
                code.whole { (clause) }
            }
        } @else {
            code { (clause) }
        }
    }
}
