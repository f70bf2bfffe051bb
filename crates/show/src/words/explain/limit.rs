//! The limit that was reached. This is where a limit gets the name of its flag.

use reduction::Limit;
use tm::SearchLimit;
use wang::search;

use crate::words::code;
use crate::words::plain::{bytes, counted, grouped};

/// A clause, if the limit leaves the answer unknown. Otherwise, what a torus is past.
pub(crate) fn limit(limit: Limit) -> String {
    match limit {
        Limit::Steps { steps, search, .. } => format!(
            "the machine is still running at the step limit of {} (--max-steps){}",
            counted(steps, "step"),
            no_automata(search)
        ),
        Limit::Tape { steps, cells, search, .. } => format!(
            "the machine is still running after {}, at the tape limit of {} cells (--max-tape){}",
            counted(steps, "step"),
            grouped(cells),
            no_automata(search)
        ),
        Limit::Replay { steps, limit, .. } => format!(
            "the certificate was not checked, since its replay takes {} and the limit is {} (--max-steps)",
            counted(steps, "step"),
            grouped(limit)
        ),
        Limit::Search { limit, heights, widths, .. } => format!(
            "the search reached its {}, having excluded heights up to {heights} and widths up to {widths}",
            flagged(limit)
        ),
        Limit::Background(limit) => {
            format!("the {} of the search for its background", flagged(limit))
        }
        Limit::Cells(cells) => format!("the limit of {} cells (--max-cells)", grouped(cells)),
        Limit::Points => format!("the limit of {} points", grouped(medvedev::MAX_POINTS)),
        Limit::Formula { form, bytes: size, limit, .. } => format!(
            "the limit of {} on the formula (--max-formula), whose {form} form has {}",
            bytes(limit),
            bytes(size)
        ),
        Limit::Lists => "the checker's limit on its lists".to_owned(),
        Limit::Code(unknown) => code::limit(unknown),
        other => format!("{other:?}"),
    }
}

/// Why the search for a certificate ended, as the end of a clause.
fn no_automata(search: Option<SearchLimit>) -> &'static str {
    match search {
        Some(SearchLimit::Time) => {
            ", and the search for a certificate ran out of time (a larger --max-time tries harder)"
        }
        Some(SearchLimit::Size) => ", and the search for a certificate has nothing more to try",
        _ => "",
    }
}

fn flagged(limit: search::Limit) -> String {
    match limit {
        search::Limit::Height => format!("{limit} (--max-height)"),
        search::Limit::Time => format!("{limit} (--max-time)"),
        search::Limit::Memory => format!("{limit} (--max-memory, or the system's)"),
        _ => limit.to_string(),
    }
}
