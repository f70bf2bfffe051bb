//! Why there is a torus, or why there is none.

use reduction::{Halting, Origin, Reason};
use tm::AnyCertificate;

use super::limit::limit;
use crate::words::halt::Halt;
use crate::words::plain::{capitalised, counted};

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

pub(super) fn reason(reason: &Reason) -> String {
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
