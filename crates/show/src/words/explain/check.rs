//! The stages of `verify`, and the line for each check.

use reduction::{Check, Fault, Reason, Stage};

use super::grounds::{origin, reason};
use crate::words::code;
use crate::words::halt::Halt;
use crate::words::plain::{counted, grouped};

/// What to call a check that fails, though it cannot in a correct program.
pub const FAULT: &str = "a fault in this program";

pub(crate) fn stage(stage: Stage) -> &'static str {
    match stage {
        Stage::Run => "running the machine",
        Stage::Layout => "laying out the run",
        Stage::Search => "searching for a torus",
        Stage::Torus => "torus",
        Stage::Realization => "realization",
        Stage::Countermodel => "countermodel",
        Stage::Formula => "formula",
        Stage::Refutation => "refutation",
        Stage::RealizationBack => "realization back",
        Stage::TorusBack => "torus back",
        Stage::RunBack => "run back",
        Stage::CodeSearch => "searching for a realization",
        _ => "working",
    }
}

pub(crate) fn fault(fault: &Fault) -> String {
    format!("{FAULT}: {}: {fault}", stage(fault.stage()))
}

/// The name of a check, and what it covered.
pub(crate) fn check(check: &Check, halt: Option<Halt<'_>>) -> (&'static str, String) {
    let (at, size) = match *check {
        Check::Evidence(from) => return ("evidence", origin(from, halt)),
        Check::NoTorus(ref why @ Reason::NeverHalts(_)) => return ("certificate", reason(why)),
        Check::NoTorus(ref why) => return ("evidence", reason(why)),
        Check::Torus { width, height, .. } => (
            Stage::Torus,
            format!("{width} × {height}: all {} edges match", grouped(2 * width * height)),
        ),
        Check::Realization { sets, pairs, .. } => (
            Stage::Realization,
            format!(
                "(H0)-(H2) hold: {}, {}",
                counted(sets, "set"),
                counted(pairs, "demanded pair")
            ),
        ),
        Check::Countermodel { points, .. } => (
            Stage::Countermodel,
            format!("written as JSON and read back: {}", counted(points, "point")),
        ),
        Check::Formula { form, bytes, .. } => (
            Stage::Formula,
            format!("{form} form, printed and parsed back: {}", counted(bytes, "byte")),
        ),
        Check::Refutation { clauses, .. } => (
            Stage::Refutation,
            format!("a world forces all {} and not e_root", counted(clauses, "clause")),
        ),
        Check::RealizationBack { pairs, .. } => {
            let found = pairs.map_or("the same sets with the same roles".to_owned(), |pairs| {
                format!("(H0)-(H2) hold for {}", counted(pairs, "demanded pair"))
            });
            (Stage::RealizationBack, format!("from the countermodel: {found}"))
        }
        Check::TorusBack { width, height, .. } => (
            Stage::TorusBack,
            format!("by following responses: the same {width} × {height} tiling"),
        ),
        Check::RunBack { lead, steps, .. } => (
            Stage::RunBack,
            format!(
                "from the torus, and replayed: it halts after {lead} + {}",
                counted(steps, "step")
            ),
        ),
        Check::Argument { given, responses, .. } => {
            return ("argument", code::argument_checked(given, responses));
        }
        ref other => return ("check", format!("{other:?}")),
    };
    (stage(at), size)
}
