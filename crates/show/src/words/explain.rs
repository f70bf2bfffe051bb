//! The library's results in words. This is where a limit gets the name of its flag.
//!
//! The library's enums may grow, so each match ends with an arm that shows the bare value.

use std::fmt::Display;

use reduction::{
    Check, Evidence, Fault, Finding, Halting, Limit, Origin, Reason, Reduction, Stage, Unbuilt,
    Verdict,
};
use tm::{AnyCertificate, SearchLimit};
use wang::{Axis, search};
use wmcode::Role;

use super::code;
use super::halt::Halt;
use super::plain::{bytes, capitalised, counted, grouped};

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

/// What a run has settled, as a clause.
pub(crate) fn halting(halting: &Halting, halt: Option<Halt<'_>>) -> String {
    match halting {
        Halting::Halts(steps) => origin(Origin::Run(*steps), halt),
        Halting::Never(certificate) => never_halts(certificate),
        Halting::Unknown(reached) => limit(*reached),
        other => format!("{other:?}"),
    }
}

/// How a run ended, and what that leaves open, in sentences.
pub(crate) fn ending(end: &Halting, halt: Option<Halt<'_>>) -> String {
    let open = if let Halting::Unknown(_) = end { " Whether it halts is unknown." } else { "" };
    format!("{}.{open}", capitalised(&halting(end, halt)))
}

/// How a torus is known, as a clause. A run has a `halt`, which the library's results leave out.
pub(crate) fn origin(origin: Origin, halt: Option<Halt<'_>>) -> String {
    match origin {
        Origin::Run(steps) => {
            let steps = counted(steps, "step");
            match halt {
                Some(halt) => format!("the machine halts after {steps}, {halt}"),
                None => format!("the machine halts after {steps}"),
            }
        }
        Origin::Search => "the search finds a tiling that passes the checker".to_owned(),
        Origin::Given => "the given tiling passes the checker".to_owned(),
        other => format!("{other:?}"),
    }
}

fn never_halts(certificate: &AnyCertificate) -> String {
    format!("{certificate}, so it never halts")
}

fn reason(reason: &Reason) -> String {
    match reason {
        Reason::NeverHalts(certificate) => never_halts(certificate),
        Reason::NoStrip { axis, thickness, .. } => {
            format!(
                "the {axis} strip of {} {thickness} has no tiling",
                axis.pick("height", "width")
            )
        }
        Reason::Culik { places, .. } => match places.len() {
            13 => "the tiles fit together exactly as Culik's 13 tiles do".to_owned(),
            some => format!("the tiles fit together exactly as {some} of Culik's 13 tiles do"),
        },
        other => format!("{other:?}"),
    }
}

/// The grounds of "α is in ML", in sentences.
pub(crate) fn no_torus(why: &Reason) -> String {
    let rests_on = match why {
        Reason::NoStrip { checked: false, .. } => {
            " This rests on the search alone: the strip is too large for the independent checker."
        }
        Reason::Culik { .. } => {
            " This rests on Culik's theorem that his tiles have none, which our Coq library proves."
        }
        Reason::NeverHalts(_) | Reason::NoStrip { .. } | _ => "",
    };
    format!("{}. There is no torus.{rests_on}", capitalised(&reason(why)))
}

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

/// Two roles, as the paper writes a demand.
pub(crate) fn demand<T: Copy + Eq + Display>(roles: [Role<T>; 2]) -> String {
    format!("{{{}}}", roles.map(Role::paper_name).join(", "))
}

/// The sentence on the Expected of a cell and the Candidate of its neighbour.
pub(crate) fn no_response([o, b]: [impl Display; 2]) -> String {
    format!("{o} and {b} leave out the same markers, so their union holds no response.")
}

/// That (t, u) is in H or in V, as a clause.
pub(crate) fn allowed(axis: Axis, [t, u]: [impl Display; 2]) -> String {
    format!("tile {u} may stand {} tile {t}", after(axis))
}

/// That it is not.
pub(crate) fn forbidden(axis: Axis, [t, u]: [impl Display; 2]) -> String {
    format!("tile {u} may not stand {} tile {t}", after(axis))
}

fn after(axis: Axis) -> &'static str {
    axis.pick("to the right of", "above")
}

/// Whether α is in ML, as JSON and RON have it.
pub(crate) const fn membership(in_ml: Option<bool>) -> &'static str {
    match in_ml {
        Some(true) => "in ML",
        Some(false) => "not in ML",
        None => "unknown",
    }
}

/// For a verdict that rests on the theorem.
const TO_PROVE: &str =
    "`pipeline prove` writes a proof of the theorem for this input, for Coq to check.";

/// Whether only the search vouches for the strip that has no tiling.
pub(crate) fn rests_on_search(verdict: &Verdict) -> bool {
    matches!(verdict, Verdict::InMl { reason: Reason::NoStrip { checked: false, .. }, .. })
}

/// What a torus shows before its countermodel is built. That needs no aperiodic background.
pub(crate) fn early_verdict(reduction: &Reduction, evidence: &Evidence<'_>) -> Option<Vec<String>> {
    let Finding::Torus(_, from) = evidence.finding() else { return None };
    let grounds = capitalised(&origin(*from, Halt::in_evidence(reduction, evidence)));
    Some(vec![
        format!("{grounds}. So there is a torus."),
        "Verdict: α is not in ML, by the theorem; no countermodel has been checked yet.".to_owned(),
    ])
}

/// The grounds, and last the verdict itself.
pub(crate) fn verdict(verdict: &Verdict, halt: Option<Halt<'_>>) -> Vec<String> {
    let proviso = match (verdict.is_assumed(), rests_on_search(verdict)) {
        (true, _) => "provided that the background is aperiodic, ",
        (_, true) => "provided that the search is right, ",
        _ => "",
    };
    let refuted =
        |points: u128| format!("α is not in ML, and F_n refutes it for n = {}", grouped(points));
    match verdict {
        Verdict::Refuted { points, .. } => vec![format!("Verdict: {}.", refuted((*points).into()))],
        Verdict::Unchecked { torus, points, .. } => {
            let &Unbuilt { width, height, tiled, .. } = torus;
            vec![
                format!(
                    "The torus is {} × {}, or {} cells. Its witness is past {}.",
                    grouped(width),
                    grouped(height),
                    grouped(u128::from(width) * u128::from(height)),
                    limit(torus.limit)
                ),
                format!(
                    "This rests on the {} and the theorem: {}.",
                    if tiled { "tiling" } else { "run" },
                    origin(torus.origin, halt)
                ),
                TO_PROVE.to_owned(),
                format!("Verdict: {proviso}{}; no countermodel was checked.", refuted(*points)),
            ]
        }
        Verdict::InMl { reason, .. } => {
            vec![
                no_torus(reason),
                TO_PROVE.to_owned(),
                format!("Verdict: {proviso}α is in ML, by the theorem."),
            ]
        }
        Verdict::Realized { points, limit: past, .. } => vec![
            format!("This rests on a realization and the theorem: α is past {}.", limit(*past)),
            format!("Verdict: {}; no countermodel was checked.", refuted((*points).into())),
        ],
        Verdict::Unrealizable { .. } => {
            vec![code::NO_REALIZATION.into(), "Verdict: α is in ML, by the theorem.".into()]
        }
        Verdict::Unknown(reached) => vec![format!("Verdict: unknown; {}.", limit(*reached))],
        Verdict::Failed(failure) => {
            vec![format!("No verdict. A check failed, which is {}.", fault(failure))]
        }
        other => vec![format!("{other:?}")],
    }
}

#[cfg(test)]
mod tests {
    use reduction::{Limits, Reduction};

    /// No option lowers the limit of the strip's checker, so the tests of the commands cannot do this.
    #[test]
    fn a_verdict_from_an_unchecked_strip_says_so_in_its_last_line() {
        // The one tile may not stand beside itself.
        let reduction = Reduction::from(wang::System::from_relations(1, &[], &[(0, 0)]).unwrap());
        for (work, proviso) in [(0, "provided that the search is right, "), (1000, "")] {
            let mut limits = Limits::default();
            limits.strip = work;
            let lines = super::verdict(&reduction.verify(&limits, &|_| ()).unwrap().verdict, None);
            assert_eq!(lines[0].contains("rests on the search alone"), work == 0);
            assert_eq!(lines[2], format!("Verdict: {proviso}α is in ML, by the theorem."));
        }
    }
}
