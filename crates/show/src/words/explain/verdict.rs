//! The verdict on α, as `verify`, the report and the page give it.

use reduction::{Evidence, Finding, Reason, Reduction, Unbuilt, Verdict};

use super::check::fault;
use super::grounds::{no_torus, origin};
use super::limit::limit;
use crate::words::code;
use crate::words::halt::Halt;
use crate::words::plain::{capitalised, grouped};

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
