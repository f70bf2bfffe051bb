//! The sections on a machine: its table and index, and its run.

use maud::{Markup, html};
use reduction::{Halting, Simulation};
use tm::{Machine, Run, StateId};

use super::parts::{facts, figure};
use crate::input::quick_index;
use crate::pictures;
use crate::pictures::text::{name, printable};
use crate::words::explain;
use crate::words::halt::{Halt, has_no_rules};
use crate::words::{counted, cut, grouped};

const MAX_STATES: usize = 30;
const MAX_SYMBOLS: usize = 12;

pub(super) fn table(simulation: &Simulation) -> Markup {
    let (machine, table) = (&simulation.machine, simulation.machine.table());
    let (state, symbol) = (|q| name(table.state_name(q)), |a| name(table.symbol_name(a)));
    let symbols = || table.symbols().take(MAX_SYMBOLS);
    let halting = table.states().filter(|&q| has_no_rules(table, q));
    let halting = match halting.count() {
        0 => String::new(),
        count => format!(" ({} without rules)", grouped(count)),
    };
    let (index, is_whole) = index(machine);
    let size = [
        counted(table.state_count(), "state") + &halting,
        counted(table.symbol_count(), "symbol"),
        counted(table.rules().count(), "rule"),
    ];
    let known = [
        machine.about().map(|about| ("about", cut(about, 2000).into_owned())),
        Some(("size", size.join(", "))),
        Some(("start state", state(StateId::START))),
        Some(("blank", symbol(tm::SymbolId::BLANK))),
        machine.to_standard().ok().map(|text| ("standard text", text)),
        Some(("index", index)),
    ];
    html! {
        (facts(known.into_iter().flatten()))
        div.scrolls {
            table.rules {
                tr { th scope="col" { "state" } @for a in symbols() { th scope="col" { "reads " code { (symbol(a)) } } } }
                @for q in table.states().take(MAX_STATES) {
                    tr {
                        th scope="row" { code { (state(q)) } }
                        @for a in symbols() {
                            @if let Some(rule) = table.rule(q, a) {
                                td { code { (symbol(rule.write)) " " (rule.movement) " " (state(rule.next)) } }
                            } @else {
                                td.muted { "halts" }
                            }
                        }
                    }
                }
            }
        }
        p.muted {
            "An entry gives the symbol to write, the move, and the next state."
            @if table.state_count() > MAX_STATES || table.symbol_count() > MAX_SYMBOLS {
                " Cropped to at most " (MAX_STATES) " states and " (MAX_SYMBOLS) " symbols; "
                code { "pipeline machine --all" } " lists every rule."
            }
            @if !is_whole { " For the whole index, use " code { "pipeline machine --format index" } "." }
        }
    }
}

/// What is shown of the index, and whether that is all of it.
fn index(machine: &Machine) -> (String, bool) {
    match quick_index(machine) {
        Some(digits) if digits.len() > 400 => {
            (format!("{} ({} digits)", cut(&digits, 40), grouped(digits.len())), false)
        }
        Some(digits) => (digits, true),
        None => ("not computed, since it has thousands of digits".to_owned(), false),
    }
}

pub(super) fn run(machine: &Machine, (halting, run): &(Halting, Run)) -> Markup {
    html! {
        p { (printable(&explain::ending(halting, Halt::of(machine, run)))) }
        (figure(&pictures::run::picture(machine, run)))
    }
}
